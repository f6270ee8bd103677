//! A sheet stores a number, and shows it by a format. Names go by what is stored.

use std::collections::HashMap;

use super::grid::Number;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::invalid;

/// The most that a format is taken to add to a number, on either side.
const MOST_ZEROS: usize = 30;

/// A number as a cell with no format shows it: `1.1`, where the file has `1.1000000000000001`.
pub fn plain(stored: &str) -> String {
    let is_exact = stored.bytes().all(|byte| byte.is_ascii_digit());
    let rounded = |number: f64| format!("{number:.14e}").parse().unwrap_or(number);
    match stored.parse::<f64>() {
        Ok(number) if !is_exact => rounded(number).to_string(),
        _ => stored.to_owned(),
    }
}

/// What a format adds to a number, and so could tell two IDs apart by.
#[derive(Clone, Default, PartialEq)]
pub struct Padding {
    digits: usize,
    decimals: usize,
    /// The text in quotes or after a backslash, as in `"A-"0`.
    text: String,
}

impl Padding {
    /// From a format code such as `0.00`, of which the first section is for positive numbers.
    pub fn of(code: &str) -> Self {
        let (mut padding, mut previous) = (Self::default(), ' ');
        let (mut is_quoted, mut is_bracketed, mut has_point) = (false, false, false);
        for c in code.chars().take_while(|&c| c != ';').take(MOST_ZEROS) {
            match c {
                '"' => is_quoted = !is_quoted,
                _ if is_quoted || previous == '\\' => padding.text.push(c),
                '[' | ']' => is_bracketed = c == '[',
                _ if is_bracketed => {}
                '.' => has_point = true,
                '0' if has_point => padding.decimals += 1,
                '0' => padding.digits += 1,
                _ => {}
            }
            previous = c;
        }
        padding.digits = if padding.digits > 1 { padding.digits } else { 0 };
        padding
    }

    pub fn shown(&self, plain: &str) -> String {
        let Self { digits, decimals, text } = self;
        let (whole, fraction) = plain.split_once('.').unwrap_or((plain, ""));
        let point = if *decimals > 0 || !fraction.is_empty() { "." } else { "" };
        format!("{text}{whole:0>digits$}{point}{fraction:0<decimals$}")
    }
}

/// A warning if, in the columns that hold names, the cells that look alike are not those that are read
/// alike: `1.10` is the number 1.1, which `1.1` is too, and the text `1.10` is not.
pub fn twins_doubt(numbers: &[Number], columns: &[usize]) -> Option<Error> {
    let (mut by_stored, mut by_shown) = (HashMap::new(), HashMap::new());
    let mut names = numbers.iter().filter(|it| columns.binary_search(&it.column).is_ok());
    names.find_map(|Number { stored, shown, row, .. }| {
        let first_shown = *by_stored.entry(stored).or_insert(shown);
        let first_stored = *by_shown.entry(shown).or_insert(stored);
        let (cause, twins) = match (first_shown == shown, first_stored == stored) {
            (true, true) => return None,
            (false, _) => {
                ("one number in two formats, and are read as one point", [first_shown, shown])
            }
            (_, false) => ("shown alike, but are read as two points", [first_stored, stored]),
        };
        let [first, second] = twins.map(|it| Quoted(it));
        Some(invalid(format!("{first} and {second} are {cause}; store IDs as text")).on_line(*row))
    })
}
