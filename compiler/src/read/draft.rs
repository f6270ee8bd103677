//! The poset as far as it is read. Every reader fills one, so that one place enforces the limits,
//! and keeps the account of what was skipped and what is in doubt.

use std::collections::HashMap;

use super::Format::{Csv, Edges, Json, Ods, Rules, Tsv, Xlsx};
use super::by_point::PointRows;
use super::cells::Table;
use super::formula::{self, Sense};
use super::limits::Limits;
use super::reading::{Account, Reading, Skipped};
use super::text::is_space;
use super::{Format, Reader, invalid, twins};
use crate::quoting::Quoted;
use crate::{Error, PosetBuilder};

pub(super) struct Draft {
    pub settings: Reader,
    pub limits: Limits,
    /// A reader may narrow it, as when a table turns out to be a matrix.
    pub format: Format,
    /// Whether the file is named as a Makefile is.
    pub has_make_name: bool,
    pub account: Account,
    pub point_rows: PointRows,
    /// The columns of a table that give the order, from left to right.
    pub columns_of_names: Vec<usize>,
    warnings: Vec<Error>,
    builder: PosetBuilder,
    edges: u64,
    labels: HashMap<usize, String>,
    label_bytes: u64,
    /// Nodes that only concern a drawing.
    left_out: Vec<usize>,
}

impl Draft {
    pub fn new(settings: &Reader, format: Format) -> Self {
        Self {
            settings: settings.clone(),
            limits: settings.limits,
            format,
            has_make_name: false,
            account: Account::default(),
            point_rows: PointRows::lacking(invalid(
                "only tables and JSON records have columns, and numbered tasks a `time`",
            )),
            columns_of_names: Vec::new(),
            warnings: Vec::new(),
            builder: PosetBuilder::default(),
            edges: 0,
            labels: HashMap::new(),
            label_bytes: 0,
            left_out: Vec::new(),
        }
    }

    /// The number of the point with this name, which is added if it is new.
    pub fn point(&mut self, name: &str, line: usize) -> Result<usize, Error> {
        let point = self.builder.number_on_line(name, Some(line));
        self.limits.check_points(point as u64 + 1).map_err(|error| error.on_line(line))?;
        Ok(point)
    }

    /// An edge from each point of `before` to each of `after`, refused before any is stored.
    pub fn edges(&mut self, before: &[usize], after: &[usize], line: usize) -> Result<(), Error> {
        let added = (before.len() as u64).saturating_mul(after.len() as u64);
        self.count_edges(added, line)?;
        for &before in before {
            for &after in after {
                self.builder.numbered_edge(before, after, Some(line));
            }
        }
        Ok(())
    }

    /// What `point` needs, has a choice of, and excludes. Each name counts as an edge.
    pub fn require(
        &mut self,
        point: usize,
        listed: &[(Sense, usize)],
        line: usize,
    ) -> Result<(), Error> {
        self.count_edges(listed.len() as u64, line)?;
        for rule in listed.chunk_by(|_, next| next.0 == Sense::Or) {
            match *rule {
                [(Sense::Not, other)] => {
                    self.builder.numbered_exclusive(vec![point, other], Some(line))
                }
                [(_, need)] => self.builder.numbered_edge(need, point, Some(line)),
                _ => {
                    let sources = rule.iter().map(|&(_, source)| source).collect();
                    self.builder.numbered_choice(point, sources, Some(line));
                }
            }
        }
        Ok(())
    }

    /// Refuses a list that says `and` where the user has said that lists mean "any of".
    pub fn check_any_of<'a>(
        &self,
        list: &str,
        names: impl Iterator<Item = &'a str>,
    ) -> Result<(), Error> {
        if self.settings.any_of && formula::has_conjunction(list, names) {
            return Err(invalid(format!("{} asks for all, so it is no \"any of\"", Quoted(list))));
        }
        Ok(())
    }

    /// Warns of the first of these lists that looks like a choice or an exclusion, which none is.
    pub fn doubt_formulas<'a>(&mut self, mut lists: impl Iterator<Item = (&'a str, usize)>) {
        // Beside other rules, `!a` is more likely a slip than a name.
        let is_point = |name: &str| self.builder.has_rules() || self.builder.has_point(name);
        let doubt =
            lists.find_map(|(text, line)| Some(formula::doubt(text, &is_point)?.on_line(line)));
        self.warnings.extend(doubt);
    }

    fn count_edges(&mut self, added: u64, line: usize) -> Result<(), Error> {
        self.edges = self.edges.saturating_add(added);
        self.limits.check_edges(self.edges).map_err(|error| error.on_line(line))
    }

    pub fn names(&self) -> &[String] {
        self.builder.names()
    }

    /// What comes first in each edge so far, and what needs it.
    pub fn ends(&self) -> impl Iterator<Item = [usize; 2]> {
        self.builder.ends()
    }

    /// Names the point in the end, on one line. An empty label leaves it its name.
    pub fn label(&mut self, point: usize, label: &str) -> Result<(), Error> {
        // One label can be given to many points.
        self.label_bytes += label.len() as u64;
        self.limits.check_names(self.label_bytes)?;
        let words: Vec<_> = label.split(is_space).filter(|word| !word.is_empty()).collect();
        if !words.is_empty() {
            self.labels.insert(point, words.join(" "));
        }
        Ok(())
    }

    pub fn leave_out(&mut self, point: usize) {
        self.left_out.push(point);
    }

    /// Notes a sign of a wrong reading. Callers give one for each kind, on its first line.
    pub fn warn(&mut self, doubt: Error) {
        self.warnings.push(doubt);
    }

    /// Notes parts of the input that play no part in the poset, by their lines.
    pub fn skip(&mut self, what: &str, lines: impl IntoIterator<Item = usize>) {
        let mut lines = lines.into_iter();
        let Some(line) = lines.next() else { return };
        let count = 1 + lines.count();
        match self.account.skipped.iter_mut().find(|skipped| skipped.what == what) {
            Some(skipped) => skipped.count += count,
            None => {
                self.account.skipped.push(Skipped { what: what.into(), line: Some(line), count })
            }
        }
    }

    /// Notes each row that is neither the header nor data.
    pub fn skip_around(&mut self, table: Table) {
        self.skip("title above the header", table.title().map(|row| row.line));
        self.skip("repeated header", table.repeated_headers().map(|row| row.line));
        self.skip("row of another table", table.next_table().map(|row| row.line));
    }

    /// Says that the file looks like the output of a program whose arrows point at what is needed.
    pub fn arrows_point_at_needs(&mut self, producer: &str, line: usize) {
        let Some(ends) = self.ends().last().filter(|_| !self.settings.reverse) else { return };
        let [before, after] = ends.map(|end| self.labels.get(&end).unwrap_or(&self.names()[end]));
        let cause = format!(
            "this looks like the output of {producer}, whose arrows point at what is needed; as \
             it stands, {} needs {}",
            Quoted(after),
            Quoted(before)
        );
        self.warn(invalid(cause).on_line(line).with_setting("reverse"));
    }

    pub fn finish(mut self) -> Result<Reading, Error> {
        if !self.labels.is_empty() || !self.left_out.is_empty() {
            self.rename()?;
        }
        let Self { settings, format, account, point_rows, mut warnings, builder, .. } = self;
        let merged = if settings.merge_cycles { builder.names().to_vec() } else { Vec::new() };
        let poset = settings.finish(builder)?;
        let places = merged.iter().filter_map(|name| poset.find(name)).collect();
        // The other formats have a specification that says which names are the same.
        if matches!(format, Edges | Csv | Tsv | Json | Rules | Xlsx | Ods) {
            twins::check_accents(&poset)?;
            warnings.extend(twins::whole_number_and_float(&poset));
            // A name with no row has a warning already, and a Makefile names files.
            if warnings.is_empty() && format != Rules {
                warnings.extend(twins::slip(&poset));
            }
        }
        warnings.sort_by_key(Error::line);
        match warnings.first() {
            Some(warning) if settings.strict => Err(warning.clone()),
            _ => Ok(Reading { poset, format, warnings, account, point_rows, places, file: None }),
        }
    }

    /// Points that share a label stay apart, each with its ID after the label.
    fn rename(&mut self) -> Result<(), Error> {
        let ids = self.builder.names();
        let label = |point| Some(self.labels.get(&point).unwrap_or(&ids[point]).clone());
        let mut names: Vec<_> = (0..ids.len()).map(label).collect();
        for &point in &self.left_out {
            names[point] = None;
        }
        for point in shared_names(&names) {
            names[point] = names[point].take().map(|label| format!("{label} ({})", ids[point]));
        }
        if let Some(name) = shared_names(&names).first().and_then(|&point| names[point].as_ref()) {
            return Err(invalid(format!("two points would have the label {}", Quoted(name))));
        }
        self.builder =
            self.builder.renamed(&names.iter().map(Option::as_deref).collect::<Vec<_>>());
        Ok(())
    }
}

/// The points whose name another has too.
fn shared_names(names: &[Option<String>]) -> Vec<usize> {
    let mut uses = HashMap::new();
    for name in names {
        *uses.entry(name).or_insert(0) += 1;
    }
    (0..names.len()).filter(|&point| names[point].is_some() && uses[&names[point]] > 1).collect()
}
