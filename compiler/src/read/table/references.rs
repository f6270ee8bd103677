//! How well the lists of a table fit its keys. That picks the key, and shows a doubtful reading.

use std::collections::{HashMap, HashSet};

use super::task_rows::{TaskColumns, TaskRows};
use crate::read::cells::Table;
use crate::read::cells::blanks::may_be_placeholder;
use crate::read::formula::Sense;
use crate::read::text::{folded, is_number};

/// Folded words that may stand for "no needs" as well as for a first task.
const VAGUE_WORDS: [&str; 12] = [
    "",
    "x",
    "tbd",
    "tba",
    "start",
    "begin",
    "root",
    "unknown",
    "empty",
    "blank",
    "false",
    "undefined",
];

#[derive(Default)]
pub struct Tally {
    /// The listed names that have a row.
    pub matched: usize,
    /// Those of them that are listed in that very row.
    pub to_own_row: usize,
    /// The cells that make no sense with this key.
    faults: usize,
    /// The listed names that have no row, by their first mention.
    pub strangers: Vec<Stranger>,
    /// The words that turned out to mean "no needs".
    pub placeholders: HashSet<String>,
    /// Whether some row lists nothing.
    pub has_bare_row: bool,
    /// Whether first tasks get rows too. In a table with a row for each edge, one that lists
    /// nothing may only be there for a point with no edge at all.
    has_rows_for_roots: bool,
    /// Whether the only stranger is unlike a first task that was left without a row.
    has_odd_stranger: bool,
}

pub struct Stranger {
    pub name: String,
    pub line: usize,
    mentions: usize,
    /// Whether no row lists it together with another name.
    is_always_alone: bool,
}

impl Tally {
    pub fn new(table: Table, layout: &TaskColumns) -> Self {
        let rows = TaskRows::new(table, layout);
        let keys = rows.keys();
        let mut tally = Self::default();
        let (mut bare, mut listed, mut strangers) = (Vec::new(), HashSet::new(), HashMap::new());
        let mut names = Vec::new();
        for (key, row) in rows.iter() {
            for (list, cell) in rows.list_cells(row) {
                match keys.names_in(cell, list.link, &mut names) {
                    Ok(()) => {}
                    // This key is the right one, and reading the table gives the error.
                    Err(_) if keys.is_no_order.take() => tally.matched += 1,
                    Err(_) => tally.faults += 1,
                }
            }
            if names.iter().all(|&(sense, _)| sense == Sense::Not) && !key.is_empty() {
                bare.push(key);
            }
            let mut needs = names.iter().filter(|&&(sense, _)| sense != Sense::Not);
            let is_alone = needs.next().is_none_or(|first| needs.all(|other| other == first));
            for (_, name) in names.drain(..) {
                if keys.contains(name) {
                    tally.matched += 1;
                    tally.to_own_row += usize::from(name == key);
                    listed.insert(name);
                    continue;
                }
                let index = *strangers.entry(name).or_insert(tally.strangers.len());
                if index == tally.strangers.len() {
                    let (name, line) = (name.to_owned(), row.line);
                    tally.strangers.push(Stranger {
                        name,
                        line,
                        mentions: 0,
                        is_always_alone: true,
                    });
                }
                tally.strangers[index].mentions += 1;
                tally.strangers[index].is_always_alone &= is_alone;
            }
        }
        tally.has_bare_row = !bare.is_empty();
        let has_row_for_each =
            keys.iter().count() == rows.iter().filter(|(key, _)| !key.is_empty()).count();
        tally.has_rows_for_roots = bare.iter().any(|key| has_row_for_each || listed.contains(key));
        if tally.strangers.iter().all(|it| it.is_always_alone && may_be_placeholder(&it.name)) {
            tally.has_bare_row |= !tally.strangers.is_empty();
            tally.placeholders = tally.strangers.drain(..).map(|stranger| stranger.name).collect();
        }
        if let [only] = &tally.strangers[..] {
            let keys: Vec<_> = keys.iter().collect();
            let is_task_list = tally.matched > 0 && has_row_for_each;
            tally.has_odd_stranger = only.is_always_alone && only.is_odd(&keys, is_task_list);
        }
        tally
    }

    pub fn unmatched(&self) -> usize {
        self.faults + self.strangers.iter().map(|stranger| stranger.mentions).sum::<usize>()
    }

    /// Whether every listed name has a row.
    pub fn is_whole(&self) -> bool {
        self.unmatched() == 0
    }

    /// A stranger that should not pass for a point in silence. A table may well leave out the rows
    /// of its first tasks, but then it leaves out all of them. With `is_chosen`, the user has
    /// vouched for the columns.
    pub fn doubtful_stranger(&self, is_chosen: bool) -> Option<&Stranger> {
        let placeholder = self.strangers.iter().find(|it| may_be_placeholder(&it.name));
        let has_wrong_key = self.matched == 0 && self.has_bare_row;
        let has_slip = !is_chosen && (self.has_rows_for_roots || self.has_odd_stranger);
        placeholder.or(self.strangers.first().filter(|_| has_wrong_key || has_slip))
    }
}

impl Stranger {
    /// Whether it may be a word for "no needs" that no list of such words has.
    fn is_odd(&self, keys: &[&str], is_task_list: bool) -> bool {
        let is_letter =
            |name: &str| name.chars().count() == 1 && name.chars().all(char::is_alphabetic);
        let has_digit = |name: &str| name.contains(|c: char| c.is_ascii_digit());
        let shape = |name: &str| {
            (
                is_number(name),
                has_digit(name),
                is_letter(name),
                name.starts_with(char::is_uppercase),
            )
        };
        if !keys.iter().any(|key| shape(key) == shape(&self.name)) {
            return keys.len() > 2 && is_task_list;
        }
        let is_word = !is_letter(&self.name) && !has_digit(&self.name);
        is_word
            && is_task_list
            && (self.mentions > 1 || VAGUE_WORDS.contains(&&*folded(&self.name)))
    }
}
