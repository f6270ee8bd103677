//! What people and programs write for "no name".

use super::headings::heads_links;
use crate::read::text::folded;

const SIGNS: [&str; 7] = ["", "-", "--", "–", "—", "n/a", "(none)"];
/// At an end of an edge these may be names, as at the bottom of `none < read < write`.
const WORDS: [&str; 2] = ["none", "null"];
/// What R and pandas write for a missing value.
const MISSING_VALUES: [&str; 4] = ["NA", "nan", "NaN", "<NA>"];
const OTHER_CODES: [&str; 4] = ["nil", "Nil", "---", "∅"];
/// Folded. Each could also be a name, so the rest of the table must bear it out.
const PLACEHOLDERS: [&str; 27] = [
    "none",
    "null",
    "nil",
    "na",
    "nan",
    "no",
    "nothing",
    "notapplicable",
    "nonerequired",
    "kein",
    "keine",
    "keiner",
    "aucun",
    "aucune",
    "néant",
    "ninguno",
    "ninguna",
    "nenhum",
    "nenhuma",
    "nessuno",
    "nessuna",
    "geen",
    "brak",
    "нет",
    "无",
    "なし",
    "없음",
];

/// A sign that is a name only where it stands at both ends of edges.
pub fn is_sign(cell: &str) -> bool {
    SIGNS.iter().any(|sign| sign.eq_ignore_ascii_case(cell))
}

pub fn is_word(cell: &str) -> bool {
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

pub fn is_missing_value(cell: &str) -> bool {
    MISSING_VALUES.contains(&cell)
}

/// In a list of needs, these mean nothing unless they have a row.
pub fn is_blank_in_list(cell: &str) -> bool {
    is_sign(cell) || is_word(cell) || is_missing_value(cell) || OTHER_CODES.contains(&cell)
}

/// Such as `Nothing`, `N.A.`, `no prerequisites`, `-1` or `___`.
pub fn may_be_placeholder(cell: &str) -> bool {
    // No placeholder is long, and most names with a digit end here without a copy.
    if cell.len() > 40 || cell.contains(|c: char| c.is_ascii_digit()) {
        return cell == "-1";
    }
    let word = folded(cell);
    let denies_links = || word.strip_prefix("no").is_some_and(heads_links);
    PLACEHOLDERS.contains(&&*word)
        || denies_links()
        || cell == "\\N"
        || cell.chars().all(|c| "-–—−_./()[]{}".contains(c))
}
