//! The flag `--exclusive`.

use std::collections::HashSet;

use downsets_compiler::Poset;

use crate::failure::Failure;

/// One name alone would be no rule, and nothing would say so.
pub fn parse_list(list: &str) -> Result<String, &'static str> {
    match list.contains(',') {
        true => Ok(list.into()),
        false => Err("expected two names or more with commas between them, as in unix,wasm"),
    }
}

pub fn add(poset: Poset, list: &str) -> Result<Poset, Failure> {
    let names = names(&poset, list);
    if names.len() < 2 {
        return Err(Failure::Input(format!("--exclusive needs two points, and {list:?} is one")));
    }
    poset.with_exclusive(&names).map_err(|error| error.in_file("--exclusive").into())
}

/// Cuts the list at each comma that ends a known name, so that a name may have commas of its own.
fn names<'a>(poset: &Poset, list: &'a str) -> Vec<&'a str> {
    let known: HashSet<&str> = poset.names().iter().map(String::as_str).collect();
    let (mut names, mut rest) = (Vec::new(), Some(list));
    while let Some(text) = rest {
        let ends = || text.match_indices(',').map(|(end, _)| end).chain([text.len()]);
        let name = |end: usize| {
            [&text[..end], text[..end].trim()].into_iter().find(|name| known.contains(name))
        };
        // Otherwise it is a member of a merged cycle, or unknown.
        let end = ends().find(|&end| name(end).is_some()).or(ends().next()).unwrap_or(text.len());
        names.push(name(end).unwrap_or(text[..end].trim()));
        rest = text.get(end + 1..);
    }
    names
}
