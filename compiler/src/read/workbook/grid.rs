//! Collects the cells of a sheet, which come by their positions, into rows.

use std::collections::BTreeMap;

use crate::Error;
use crate::read::cells::Rows;
use crate::read::cells::choice::Choice;
use crate::read::cells::headings::has_headings;
use crate::read::cells::marks::EXACT;
use crate::read::header::has_words_of_header;
use crate::read::invalid;
use crate::read::limits::Limits;
use crate::read::table::SAMPLED_ROWS;
use crate::read::text::trim;

pub struct Grid<'a> {
    pub rows: Rows,
    /// Counted from 1.
    pub last_row: usize,
    /// In a workbook that has number formats, each number, be it stored as one or as text.
    pub numbers: Vec<Number>,
    /// Whether a row at the top has the words of a header.
    pub has_header: bool,
    pub limits: Limits,
    choice: Option<&'a Choice<'a>>,
    /// Those of the row that is being filled.
    cells: Vec<Cell>,
    cell_bytes: u64,
    /// The merged cells that reach down from earlier rows, by their columns.
    merged: BTreeMap<usize, Cell>,
    /// The bytes of all cells that a repeat stands for.
    repeated: u64,
}

struct Cell {
    column: usize,
    text: String,
    /// Where it ends, if it is merged with those below.
    last_row: usize,
}

/// A cell that is read as `stored`, and shown in a way that its format decides.
pub struct Number {
    pub column: usize,
    pub row: usize,
    pub stored: String,
    pub shown: String,
}

impl<'a> Grid<'a> {
    pub fn new(limits: Limits, choice: Option<&'a Choice<'a>>) -> Self {
        Self {
            rows: Rows::new(),
            last_row: 0,
            numbers: Vec::new(),
            limits,
            choice,
            cells: Vec::new(),
            cell_bytes: 0,
            merged: BTreeMap::new(),
            has_header: false,
            repeated: 0,
        }
    }

    /// Refuses repeated cells before they are made.
    pub fn expect(&mut self, bytes: u64) -> Result<(), Error> {
        self.repeated = self.repeated.saturating_add(bytes);
        self.limits.check_table(self.repeated)
    }

    /// `column` is counted from 0. A merged cell counts in each row down to `last_row`, but only in
    /// its first column: a title across the sheet is still one cell.
    pub fn cell(&mut self, column: usize, text: &str, last_row: usize) -> Result<(), Error> {
        let text = trim(text);
        if text.is_empty() {
            return Ok(());
        }
        if self.cells.last().is_some_and(|last| last.column >= column) {
            return Err(invalid("the cells of this row are out of sequence"));
        }
        self.cell_bytes += (text.len() + 1) as u64;
        self.limits.check_table(self.rows.bytes() + self.cell_bytes)?;
        let text = text.replace("\r\n", "\n").replace(['\r', EXACT], "\n");
        self.cells.push(Cell { column, text, last_row });
        Ok(())
    }

    /// `number` is counted from 1. Rows that the file leaves out are blank.
    pub fn end_row(&mut self, number: usize) -> Result<(), Error> {
        if number > self.last_row.saturating_add(1) {
            self.rows.end_ragged_row(number - 1);
        }
        (self.last_row, self.cell_bytes) = (number, 0);
        let mut own = std::mem::take(&mut self.cells);
        // A merged cell hides what the file may still hold under it.
        own.retain(|cell| self.merged.get(&cell.column).is_none_or(|it| it.last_row < number));
        let is_marked = own.first().is_some_and(|cell| cell.text.starts_with("# "));
        let is_header = !self.has_header && self.rows.len() < SAMPLED_ROWS && {
            let mut alone = Rows::new();
            own.iter().for_each(|cell| alone.push_cell(&cell.text));
            alone.end_ragged_row(number);
            self.has_header = alone.iter().any(|row| has_words_of_header(row, self.choice));
            self.has_header || !is_marked && alone.iter().any(has_headings)
        };
        if is_marked && !is_header {
            self.rows.comments.push(number);
            return Ok(());
        }
        if !own.is_empty() {
            self.merged.retain(|_, cell| cell.last_row >= number);
            // A heading that is two rows high is no task in the second.
            own.iter_mut().filter(|_| is_header).for_each(|cell| cell.last_row = 0);
            self.merged.extend(own.into_iter().map(|cell| (cell.column, cell)));
            self.push_cells()?;
        }
        self.rows.end_ragged_row(number);
        Ok(())
    }

    fn push_cells(&mut self) -> Result<(), Error> {
        let mut width = 0;
        for (&column, Cell { text, .. }) in &self.merged {
            let added = (column - width).saturating_add(text.len()) as u64;
            self.limits.check_table(self.rows.bytes().saturating_add(added))?;
            (width..column).for_each(|_| self.rows.push_cell(""));
            self.rows.push_cell(text);
            width = column + 1;
        }
        Ok(())
    }
}
