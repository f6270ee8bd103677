//! Lines cut into cells, in one buffer, so that a million rows take a few allocations.

use crate::Error;
use crate::quoting::Quoted;
use crate::read::invalid;

/// How many cells a message lists.
const LISTED_CELLS: usize = 12;

#[derive(Clone, Debug)]
pub struct Rows {
    text: String,
    /// Where each cell starts in the text, and where the last one ends.
    bounds: Vec<usize>,
    rows: Vec<Entry>,
    /// The lines that hold only a comment.
    pub comments: Vec<usize>,
    /// Whether a blank row came after the last one.
    in_gap: bool,
}

#[derive(Clone, Debug)]
struct Entry {
    line: usize,
    /// The number of cells up to the end of this row.
    end: usize,
    written_cells: usize,
    separated: bool,
    after_gap: bool,
}

/// A row with at least one cell. Its last cell is not empty.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub line: usize,
    /// Whether it had a separator, or in an edge list an arrow.
    pub separated: bool,
    /// Whether a blank row is right above it.
    pub after_gap: bool,
    /// Its width with the empty cells at its end.
    pub written_cells: usize,
    text: &'a str,
    bounds: &'a [usize],
}

impl Rows {
    pub fn new() -> Self {
        Self {
            text: String::new(),
            bounds: vec![0],
            rows: Vec::new(),
            comments: Vec::new(),
            in_gap: false,
        }
    }

    /// A no-break space becomes a plain one, since nobody can see the difference.
    pub fn push_cell(&mut self, cell: &str) {
        if cell.is_ascii() {
            self.text.push_str(cell);
        } else {
            self.text.push_str(&cell.replace(['\u{a0}', '\u{202f}'], " "));
        }
        self.bounds.push(self.text.len());
    }

    /// Makes a row of the cells since the last one, unless it is blank or a rule like `---|---`.
    pub fn end_row(&mut self, line: usize, separated: bool) {
        let first = self.rows.last().map_or(0, |row| row.end);
        let written_cells = self.bounds.len() - 1 - first;
        let content = &self.text[self.bounds[first]..];
        let is_rule = content.bytes().all(|byte| b"-=+:".contains(&byte))
            && (content.contains("---") || content.contains("==="));
        if is_rule {
            self.text.truncate(self.bounds[first]);
        }
        let filled = self.bounds[first..].partition_point(|&bound| bound < self.text.len());
        self.bounds.truncate(first + filled + 1);
        let after_gap = std::mem::replace(&mut self.in_gap, filled == 0 && !is_rule);
        if filled > 0 {
            self.rows.push(Entry {
                line,
                end: first + filled,
                written_cells,
                separated,
                after_gap,
            });
        }
    }

    /// For a source that does not store the empty cells at the end of a row.
    #[cfg(feature = "workbook")]
    pub fn end_ragged_row(&mut self, line: usize) {
        self.end_row(line, true);
        self.rows.last_mut().into_iter().for_each(|row| row.written_cells = 0);
    }

    /// As much as the cells would take in a file, each with its separator.
    pub fn bytes(&self) -> u64 {
        (self.text.len() + self.bounds.len() - 1) as u64
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn get(&self, index: usize) -> Row<'_> {
        let first = index.checked_sub(1).map_or(0, |above| self.rows[above].end);
        let Entry { line, end, written_cells, separated, after_gap } = self.rows[index];
        let bounds = &self.bounds[first..=end];
        Row { line, separated, after_gap, written_cells, text: &self.text, bounds }
    }

    pub fn iter(&self) -> impl RowIter<'_> {
        (0..self.len()).map(|index| self.get(index))
    }
}

/// Rows that can be gone through more than once.
pub trait RowIter<'a>: Iterator<Item = Row<'a>> + Clone {}

impl<'a, I: Iterator<Item = Row<'a>> + Clone> RowIter<'a> for I {}

impl<'a> Row<'a> {
    pub fn width(self) -> usize {
        self.bounds.len() - 1
    }

    /// Empty beyond the end of the row.
    pub fn cell(self, column: usize) -> &'a str {
        match self.bounds.get(column..) {
            Some(&[start, end, ..]) => &self.text[start..end],
            _ => "",
        }
    }

    pub fn without_first(self) -> Self {
        Self { bounds: &self.bounds[1..], ..self }
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    pub fn filled_cells(self) -> impl Iterator<Item = &'a str> + Clone {
        self.cells().filter(|cell| !cell.is_empty())
    }

    pub fn filled_columns(self) -> impl Iterator<Item = usize> {
        (0..self.width()).filter(move |&column| !self.cell(column).is_empty())
    }

    /// Whether the cells are the same, letter case aside.
    pub fn repeats(self, other: Row) -> bool {
        self.width() == other.width()
            && self.cells().zip(other.cells()).all(|(a, b)| a.eq_ignore_ascii_case(b))
    }

    /// The first cells, for a message.
    pub fn listed(self) -> String {
        let cells = self.cells().take(LISTED_CELLS).map(|cell| Quoted(cell).to_string());
        let more = (self.width() > LISTED_CELLS).then(|| "…".to_owned());
        cells.chain(more).collect::<Vec<_>>().join(", ")
    }

    pub fn error(self, cause: impl Into<String>) -> Error {
        invalid(cause).on_line(self.line)
    }
}
