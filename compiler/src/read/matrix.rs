//! Square matrices of 0 and 1, bare or with names. A 1 in row i and column j puts i before j.

use std::collections::{HashMap, HashSet};

use super::Format;
use super::cells::headings::{has_direction, heads_links};
use super::cells::{Row, Rows};
use super::draft::Draft;
use super::text::is_number;
use crate::Error;
use crate::quoting::Quoted;

/// How many rows a title may take.
const TITLE_ROWS: usize = 20;
/// Two rows of two are more likely two edges, unless the format is given.
const SMALLEST_BARE: usize = 3;

pub(super) struct Matrix<'a> {
    rows: &'a Rows,
    /// The row of names above the entries, and the column of its first name.
    header: Option<(Row<'a>, usize)>,
    first_row: usize,
    /// Whether each row starts with its name.
    has_row_names: bool,
}

/// Reads the rows if they are a matrix, and says whether they were.
pub(super) fn read_if_matrix(rows: &Rows, draft: &mut Draft) -> Result<bool, Error> {
    let is_given = draft.format == Format::Matrix;
    let smallest = if is_given { 1 } else { SMALLEST_BARE };
    let starts = 0..rows.len().min(TITLE_ROWS);
    let named = starts.clone().find_map(|start| Matrix::named_on_both_sides(rows, start));
    let matrix =
        named.or_else(|| starts.clone().find_map(|start| Matrix::at(rows, start, smallest)));
    match matrix {
        Some(matrix) if draft.settings.columns.is_none() => matrix.add(draft).map(|()| true),
        None if rows.len() > 0
            && (is_given || is_grid(rows) && draft.settings.columns.is_none()) =>
        {
            Err(no_matrix(rows))
        }
        _ => Ok(false),
    }
}

impl<'a> Matrix<'a> {
    /// The names alone make it a matrix, so its entries may be blank or crosses.
    fn named_on_both_sides(rows: &'a Rows, start: usize) -> Option<Self> {
        let (header, size) = (rows.get(start), rows.len() - start - 1);
        let corner = header.width().checked_sub(size).filter(|&corner| corner < 2 && size > 1)?;
        let mut names: Vec<_> = header.cells().skip(corner).collect();
        let mut row_names: Vec<_> = rows.iter().skip(start + 1).map(|row| row.cell(0)).collect();
        names.sort_unstable();
        row_names.sort_unstable();
        // `a b`, `a c`, `b c` are three edges.
        let is_wide = rows.iter().skip(start).any(|row| row.width() > 2);
        let is_like_entry = |cell: &str| entry(cell).is_some() || cell.parse::<f64>().is_ok();
        let mut entries = rows.iter().skip(start + 1).flat_map(|row| row.cells().skip(1));
        let has_entries = entries.clone().any(|cell| !cell.is_empty())
            && entries.all(is_like_entry)
            && !rows.iter().take(start).any(has_direction);
        let is_distinct = names.windows(2).all(|pair| pair[0] != pair[1]);
        (names == row_names && is_distinct && is_wide && has_entries).then_some(Self {
            rows,
            header: Some((header, corner)),
            first_row: start + 1,
            has_row_names: true,
        })
    }

    /// Entries from the row `start` to the end, with names on at most one side.
    fn at(rows: &'a Rows, start: usize, smallest: usize) -> Option<Self> {
        let size = rows.len() - start;
        let width = entries(rows.get(start), 0, size).count();
        let has_row_names = width == size + 1;
        let is_digit = |cell: &str| matches!(cell.parse(), Ok(0.0 | 1.0));
        let is_full = |row: Row| {
            let entries = || entries(row, usize::from(has_row_names), size);
            entries().count() == size && entries().all(is_digit)
        };
        if size < smallest
            || width != size && !has_row_names
            || !rows.iter().skip(start).all(is_full)
        {
            return None;
        }
        // Rows of entries above, or a column of them in front, make a matrix that is not square.
        let is_entries = |row: Row| row.width() > 2 && row.cells().skip(1).all(is_digit);
        let above = start.checked_sub(1).map(|above| rows.get(above));
        if rows.iter().take(start).any(|row| is_entries(row) || has_direction(row))
            || has_row_names && rows.iter().skip(start).all(|row| is_digit(row.cell(0)))
            || has_row_names && above.is_some_and(|row| row.width() >= size && row.separated)
        {
            return None;
        }
        let header = above.filter(|row| !has_row_names && row.width() == size && size > 1);
        Some(Self { rows, header: header.map(|row| (row, 0)), first_row: start, has_row_names })
    }

    /// The points are in the sequence of the rows.
    fn add(&self, draft: &mut Draft) -> Result<(), Error> {
        draft.format = Format::Matrix;
        let title = self.rows.iter().take(self.first_row - usize::from(self.header.is_some()));
        draft.skip("title above the matrix", title.map(|row| row.line));
        let (rows, size) =
            (self.rows.iter().skip(self.first_row), self.rows.len() - self.first_row);
        let mut points = HashMap::new();
        for (index, row) in rows.clone().enumerate() {
            let name = match self.header {
                _ if self.has_row_names => row.cell(0).to_owned(),
                Some((header, _)) => header.cell(index).to_owned(),
                None => (index + 1).to_string(),
            };
            if draft.point(&name, row.line)? != index || name.is_empty() {
                return Err(
                    row.error(format!("this row needs a name of its own, not {}", Quoted(&name)))
                );
            }
            points.insert(name, index);
        }
        let columns: Vec<_> = match self.header {
            Some((header, corner)) => {
                header.cells().skip(corner).map(|name| points[name]).collect()
            }
            None => (0..size).collect(),
        };
        for (before, row) in rows.enumerate() {
            for (column, cell) in entries(row, usize::from(self.has_row_names), size).enumerate() {
                match (entry(cell), columns.get(column)) {
                    (Some(true), Some(&after)) if after != before => {
                        draft.edges(&[before], &[after], row.line)?
                    }
                    (Some(_), Some(_)) => {}
                    (_, None) => {
                        return Err(row.error(format!("this row has more than {size} entries")));
                    }
                    (None, _) => {
                        return Err(row.error(format!("expected 0 or 1, found {}", Quoted(cell))));
                    }
                }
            }
        }
        Ok(())
    }
}

/// The cells from `first` on. `0110` alone is four entries, in a matrix of that size.
fn entries(row: Row<'_>, first: usize, size: usize) -> impl Iterator<Item = &str> {
    let packed = Some(row.cell(0))
        .filter(|it| row.width() == 1 && it.len() == size && first == 0 && is_number(it));
    let digits = packed.into_iter().flat_map(|it| (0..it.len()).map(|at| &it[at..=at]));
    digits.chain(row.cells().skip(if packed.is_some() { 1 } else { first }))
}

fn entry(cell: &str) -> Option<bool> {
    match cell {
        "" | "0" | "-" | "." | "FALSE" | "False" | "false" => Some(false),
        "1" | "x" | "X" | "✓" | "TRUE" | "True" | "true" => Some(true),
        _ => match cell.parse() {
            Ok(0.0) => Some(false),
            Ok(1.0) => Some(true),
            _ => None,
        },
    }
}

/// Whether the rows are too wide for edges, and hold only 0 and 1, or little else below a row that
/// is no header of a table.
fn is_grid(rows: &Rows) -> bool {
    let is_digit = |cell: &&str| matches!(*cell, "0" | "1");
    let is_bare = |row: Row| row.width() > 2 && row.cells().all(|cell| is_digit(&cell));
    let is_named =
        |row: Row| row.width() > 3 && row.cells().filter(is_digit).count() + 2 >= row.width();
    rows.len() > 1 && rows.iter().all(is_bare)
        || rows.len() > 3
            && rows.iter().skip(1).all(is_named)
            && !rows.get(0).cells().any(heads_links)
            && !has_direction(rows.get(0))
}

fn no_matrix(rows: &Rows) -> Error {
    let header = rows.get(0);
    if header.cells().any(|cell| entry(cell).is_none()) {
        let names: HashSet<_> = header.cells().collect();
        let is_odd = |row: &Row| {
            !names.contains(row.cell(0)) || row.cells().skip(1).any(|cell| entry(cell).is_none())
        };
        let row = rows.iter().skip(1).find(is_odd).unwrap_or(header);
        let cause = "expected a square matrix of 0 and 1 with the same names for rows and columns";
        return row.error(format!("{cause}, found {}", row.listed())).with_setting("columns");
    }
    let size = rows.len();
    let is_odd = |row: &Row| row.width() != size || row.cells().any(|cell| entry(cell).is_none());
    let row = rows.iter().find(is_odd).unwrap_or(rows.get(0));
    row.error(format!(
        "expected a square matrix of 0 and 1; of its {size} rows, this one is {}",
        row.listed()
    ))
}
