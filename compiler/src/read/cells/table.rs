//! Rows, divided into a title, a header, the data under it, and another table below.

use std::ops::Range;

use super::rows::{Row, RowIter, Rows};

#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub header: Option<Row<'a>>,
    /// Whether a heading is also a name in the data, so that the header might be an edge.
    pub heading_recurs: bool,
    rows: &'a Rows,
    first_data: usize,
    /// Where another table starts, or else the number of rows.
    end: usize,
}

impl<'a> Table<'a> {
    /// Every row is data. A header comes from elsewhere, such as a comment.
    pub fn all_data(rows: &'a Rows, header: Option<Row<'a>>) -> Self {
        Self { header, heading_recurs: false, rows, first_data: 0, end: rows.len() }
    }

    /// The first of the rows in `range` is the header.
    pub fn within(rows: &'a Rows, range: Range<usize>, heading_recurs: bool) -> Self {
        let header = Some(rows.get(range.start));
        Self { header, heading_recurs, rows, first_data: range.start + 1, end: range.end }
    }

    /// For rows that a program wrote, with the header first and only there.
    pub fn with_header(rows: &'a Rows) -> Self {
        Self::within(rows, 0..rows.len(), true)
    }

    /// The rows under the header. Joined files repeat it.
    pub fn data(self) -> impl RowIter<'a> {
        self.range(self.first_data..self.end).filter(move |&row| !self.is_repeated_header(row))
    }

    pub fn title(self) -> impl RowIter<'a> {
        self.range(0..self.first_data.saturating_sub(1))
    }

    pub fn repeated_headers(self) -> impl RowIter<'a> {
        self.range(self.first_data..self.end).filter(move |&row| self.is_repeated_header(row))
    }

    pub fn next_table(self) -> impl RowIter<'a> {
        self.range(self.end..self.rows.len())
    }

    fn is_repeated_header(self, row: Row) -> bool {
        !self.heading_recurs && self.header.is_some_and(|header| row.repeats(header))
    }

    fn range(self, range: Range<usize>) -> impl RowIter<'a> {
        range.map(|index| self.rows.get(index))
    }
}
