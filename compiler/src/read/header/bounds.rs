//! Where a table starts and ends, once its header is known.

use std::collections::HashSet;

use crate::Error;
use crate::read::cells::headings::{has_direction, has_headings, is_heading};
use crate::read::cells::{Row, RowIter, Rows, Table};
use crate::read::text::folded;

/// The table whose header is the row with this index.
pub fn table_at(rows: &Rows, index: usize) -> Result<Table<'_>, Error> {
    check_title(rows, index)?;
    let end = next_table(rows, index).unwrap_or(rows.len());
    let recurs = heading_recurs(rows.get(index), rows.iter().take(end).skip(index));
    Ok(Table::within(rows, index..end, recurs))
}

/// Whether a heading in the row with this index is a name in another row of its table, or above it.
pub fn is_among_names(rows: &Rows, index: usize) -> bool {
    let end = next_table(rows, index).unwrap_or(rows.len());
    heading_recurs(rows.get(index), rows.iter().take(end))
}

pub fn check_no_later_header(table: Table) -> Result<(), Error> {
    match table.data().find(|&row| has_direction(row)) {
        Some(row) if !table.heading_recurs && !heading_recurs(row, table.data()) => {
            Err(row.error("this looks like a header, but there is data above it"))
        }
        _ => Ok(()),
    }
}

/// Where a table with no edges starts, as planners put resources under tasks: after a blank row
/// and perhaps a title, a header in words that are no names, and unlike a row of the first table.
fn next_table(rows: &Rows, header: usize) -> Option<usize> {
    let first = rows.get(header);
    let headings: HashSet<_> =
        first.filled_cells().filter(|cell| is_heading(cell)).map(folded).collect();
    let is_shared = |cell: &str| is_heading(cell) && headings.contains(&folded(cell));
    let is_title = |row: Row| row.after_gap && row.filled_cells().count() == 1;
    let index = (header + 2..rows.len()).find(|&index| {
        let row = rows.get(index);
        let is_unlike_data =
            || row.written_cells != first.written_cells || row.cells().any(is_shared);
        (row.after_gap || is_title(rows.get(index - 1)))
            && row.filled_cells().count() > 1
            && (has_headings(row) && is_unlike_data() || is_shared(row.cell(0)))
            && !row.repeats(first)
    })?;
    let words: HashSet<_> = rows.get(index).filled_cells().collect();
    let data = (header + 1..rows.len()).filter(|&other| other != index);
    let is_table = !data.flat_map(|other| rows.get(other).cells()).any(|cell| words.contains(cell))
        && index + 1 < rows.len()
        && !rows.iter().skip(index).any(has_direction);
    let has_title = !rows.get(index).after_gap;
    is_table.then_some(index - usize::from(has_title))
}

fn heading_recurs<'a>(header: Row, rows: impl RowIter<'a>) -> bool {
    let mut headings: Vec<_> = header.cells().filter(|cell| is_heading(cell)).collect();
    headings.sort_unstable();
    let has_heading = |row: &Row| row.cells().any(|cell| headings.binary_search(&cell).is_ok());
    rows.filter(has_heading).any(|row| !row.repeats(header) && !has_direction(row))
}

/// A row above the header is a title, unless it is as wide as the header and either shares a name
/// with the data, or is bare words on the line above.
fn check_title(rows: &Rows, index: usize) -> Result<(), Error> {
    let header = rows.get(index);
    let width = header.filled_cells().count();
    for row in rows.iter().take(index).filter(|row| row.filled_cells().count() == width) {
        let cells: HashSet<_> = row.filled_cells().collect();
        let is_phrase = !row.separated && row.cell(0).starts_with(char::is_uppercase)
            || cells.iter().any(|cell| cell.contains(' '));
        let mut names = rows.iter().skip(index + 1).flat_map(Row::cells);
        if !is_phrase && row.line + 1 == header.line || names.any(|name| cells.contains(name)) {
            return Err(row.error(format!(
                "this looks like data, but line {} looks like the header; put `#` before a title",
                header.line
            )));
        }
    }
    Ok(())
}
