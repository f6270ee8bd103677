//! Refuses rows that would be read as points or edges, but are more likely something else.

use std::cell::LazyCell;
use std::collections::HashSet;

use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::{Row, Table};
use crate::read::text::{folded, is_space};

/// `a: b, c` and `(a, b)` fall into cells, but are no table. With a header, such cells are names.
pub fn check_notation(table: Table) -> Result<(), Error> {
    let has_colon = |cell: &str| cell.ends_with(':') || cell.contains(": ");
    let colons_elsewhere =
        LazyCell::new(|| table.data().any(|row| row.cells().skip(1).any(has_colon)));
    let is_foreign = |row: &Row| {
        let (first, last) = (row.cell(0), row.cell(row.width() - 1));
        let is_tuple = first.starts_with(['(', '['])
            && !first.contains([')', ']'])
            && last.ends_with([')', ']']);
        is_tuple || has_colon(first) && !*colons_elsewhere
    };
    let Some(row) = table.data().find(|row| table.header.is_none() && is_foreign(row)) else {
        return Ok(());
    };
    Err(row.error(format!(
        "{} looks like another notation; write `a -> b` lines, or put a header such as from/to \
         above a table",
        Quoted(row.cell(0))
    )))
}

/// A name alone on its row is a point, unless it reads like a title, a footer or an edge.
pub fn check_lone_names(table: Table, columns: [usize; 2]) -> Result<(), Error> {
    let is_lone = |row: &Row| row.filled_cells().count() == 1;
    let linked = LazyCell::new(|| {
        let rows = table.data().filter(|row| !is_lone(row));
        rows.flat_map(|row| columns.map(|column| row.cell(column))).collect::<HashSet<_>>()
    });
    let others_have_spaces = LazyCell::new(|| linked.iter().any(|name| name.contains(is_space)));
    for (index, row) in table.data().enumerate().filter(|(_, row)| is_lone(row)) {
        let name = row.cell(row.width() - 1);
        let is_stray = match (index == 0 && table.header.is_none(), row.separated) {
            (_, false) if name.contains([',', ';', '|', '\t', '<', '>']) => true,
            // As in `a,b;`, where the wrong separator leaves no edge at all.
            _ if table.header.is_none() && linked.is_empty() && name.contains([',', ';']) => true,
            (true, false) => name.contains(is_space),
            (true, true) | (false, false) => name.contains(is_space) && !*others_have_spaces,
            (false, true) => false,
        };
        if is_stray && !linked.contains(name) {
            return Err(row.error(format!(
                "{} may be a point or a remark; put `#` before a remark, or a header above a \
                 point and a separator after it",
                Quoted(name)
            )));
        }
    }
    Ok(())
}

/// A spreadsheet's last row of sums would pass for a task with no edges.
pub fn check_total(table: Table, columns: [usize; 2]) -> Result<(), Error> {
    let Some(row) = table.data().last().filter(|row| row.width() > 1) else { return Ok(()) };
    let is_total = |cell: &str| ["total", "totals", "sum", "grandtotal"].contains(&&*folded(cell));
    let has_edge = columns.iter().all(|&column| !row.cell(column).is_empty());
    if has_edge || !row.filled_cells().next().is_some_and(is_total) {
        return Ok(());
    }
    let cause = "this looks like a row of sums; put `#` before it, or move it up if it is a point";
    Err(row.error(cause))
}

pub fn check_width(row: Row, table: Table) -> Result<(), Error> {
    match table.header.map(Row::width) {
        Some(headings) if row.width() > headings => Err(
            row.error(format!("this row has {} cells, but the header has {headings}", row.width()))
        ),
        _ => Ok(()),
    }
}
