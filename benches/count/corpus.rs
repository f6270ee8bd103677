//! The posets of a folder: the rows of its `expected.tsv`, or else all of its files.

use std::fs;
use std::path::Path;

use downsets_compiler::read::Reader;
use downsets_compiler::{Error, Poset};

use crate::Failure;

pub struct Entry {
    /// A path within the folder, or a family.
    pub name: String,
    reader: Reader,
}

impl Entry {
    /// Its folder, or `families`.
    pub fn group(&self, folder: &Path) -> &str {
        let own_folder = self.name.rsplit_once('/').map_or(".", |(own_folder, _)| own_folder);
        if folder.join(&self.name).exists() { own_folder } else { "families" }
    }

    pub fn read(&self, folder: &Path) -> Result<Poset, Error> {
        let path = folder.join(&self.name);
        if path.exists() { self.reader.read_file(path) } else { self.reader.family(&self.name) }
    }
}

pub fn entries(folder: &Path) -> Result<Vec<Entry>, Failure> {
    if let Ok(table) = fs::read_to_string(folder.join("expected.tsv")) {
        let mut rows = table.lines().filter(|row| !row.is_empty());
        let has_options =
            rows.next().and_then(|header| header.split('\t').nth(1)) == Some("options");
        return rows.map(|row| listed(row, has_options)).collect();
    }
    let (mut entries, mut pending) = (Vec::new(), vec![folder.to_owned()]);
    while let Some(next) = pending.pop() {
        for child in fs::read_dir(&next).map_err(|error| format!("{}: {error}", next.display()))? {
            let path = child?.path();
            if path.is_dir() {
                pending.push(path);
            } else {
                let name = path.strip_prefix(folder)?.display().to_string();
                entries.push(Entry { name, reader: Reader::new() });
            }
        }
    }
    entries.sort_by(|left, right| left.name.cmp(&right.name));
    Ok(entries)
}

/// A row starts with the poset, and then has the flags that read it if the table `has_options`.
fn listed(row: &str, has_options: bool) -> Result<Entry, Failure> {
    let mut cells = row.split('\t');
    let name = cells.next().unwrap_or_default().to_owned();
    let options = cells.next().filter(|_| has_options).unwrap_or_default();
    let reader = match options.split_whitespace().collect::<Vec<_>>()[..] {
        [] => Reader::new(),
        ["--columns", columns] => Reader::new().columns(columns),
        _ => return Err(format!("{name}: only `--columns` is known as an option").into()),
    };
    Ok(Entry { name, reader })
}

/// Copies of a poset that share the points with no need and no choice, such as oscillators.
pub fn copies(poset: &Poset, copies: usize) -> Result<Poset, Error> {
    let mut builder = Poset::builder();
    for copy in 0..copies {
        let name = |&point: &usize| {
            let is_shared = poset.needs(point).is_empty() && poset.choices(point).is_empty();
            format!("{} {}", if is_shared { 0 } else { copy }, poset.names()[point])
        };
        for point in 0..poset.len() {
            let own = name(&point);
            builder.point(&own);
            for need in poset.needs(point) {
                builder.edge(&name(need), &own);
            }
            for sources in poset.choices(point) {
                builder.choice(&own, &Vec::from_iter(sources.iter().map(name)));
            }
            for rival in poset.excludes(point) {
                builder.exclusion(&own, &name(rival));
            }
        }
    }
    builder.build()
}
