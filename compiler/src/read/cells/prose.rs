//! Lines that are sentences, in which a known word is a word like any other.

use super::rows::{Row, Rows};

/// Words that hold a sentence about needs together.
const LINKING_WORDS: [&str; 14] = [
    "after", "and", "before", "by", "depends", "follows", "is", "must", "needs", "on", "precedes",
    "requires", "the", "then",
];

/// Most lines have more than two words, and a word that links them or a full stop.
pub fn first_prose(rows: &Rows) -> Option<Row<'_>> {
    let has_full_stop = |row: Row| row.width() > 2 && row.cell(row.width() - 1).ends_with('.');
    let is_linking = |word: &str| LINKING_WORDS.contains(&word);
    let has_linking_word = |row: Row| row.cells().take(row.width() - 1).skip(1).any(is_linking);
    let mut prose = rows.iter().filter(|&row| has_full_stop(row) || has_linking_word(row));
    let count = prose.clone().count();
    prose.next().filter(|&first| {
        count * 2 > rows.len() && (count > 1 || has_full_stop(first) || first.width() > 4)
    })
}
