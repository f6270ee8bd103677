//! Finds the separator of a table from its first rows.

use super::scan::{declared_separator, first_rows};
use crate::read::cells::Rows;
use crate::read::cells::headings::has_headings;

const SEPARATORS: [char; 4] = ['\t', ',', ';', '|'];
/// How many rows decide the separator and the format.
pub const SAMPLED_ROWS: usize = 100;
const SAMPLED_BYTES: usize = 1 << 18;

/// A separator, and the first rows as it cuts them.
pub struct Sample {
    pub separator: char,
    pub rows: Rows,
}

impl Sample {
    /// The separator that the text declares, that gives a header, or that cuts most rows.
    pub fn best(text: &str, preferred: char) -> Self {
        let text = (SAMPLED_BYTES..text.len()).find_map(|end| text.get(..end)).unwrap_or(text);
        let candidates = match declared_separator(text) {
            Some(separator) => vec![separator],
            None => SEPARATORS.into_iter().rev().chain([preferred]).collect(),
        };
        let sample =
            |separator| Self { separator, rows: first_rows(text, separator, SAMPLED_ROWS) };
        candidates
            .into_iter()
            .map(sample)
            .max_by_key(Self::score)
            .unwrap_or_else(|| sample(preferred))
    }

    pub fn has_header(&self) -> bool {
        self.rows.iter().any(has_headings)
    }

    /// How many rows are cut, other than beside a comma, as in `a,⇥b`, or before a comment.
    pub fn separated_rows(&self) -> usize {
        let is_clean = |cell: &str| {
            !cell.starts_with([',', ';']) && !cell.ends_with([',', ';']) && !cell.starts_with("# ")
        };
        let needed_cells = if self.separator == '\t' { 2 } else { 1 };
        let rows = self.rows.iter().filter(|row| row.separated && row.cells().all(is_clean));
        rows.filter(|row| row.filled_cells().count() >= needed_cells).count()
    }

    fn score(&self) -> (bool, usize) {
        (self.has_header() && self.separated_rows() > 0, self.separated_rows())
    }
}
