//! Finds the two columns of a table that hold the edges.

use std::collections::BTreeSet;

use super::cells::Lists;
use super::choice::{Choice, ambiguous};
use super::header::Table;
use super::headings::directions;
use super::layout::Layout;
use super::rows::Row;
use super::strays::check_first_row;
use crate::Error;

/// Each candidate costs a pass over the table, so more than these are left to the user.
const MOST_CANDIDATES: usize = 12;

pub fn find_layout(table: Table, choice: Option<&Choice>) -> Result<Layout, Error> {
    let columns = match (choice, table.header) {
        (Some(choice), _) => choice.positions(table.header, table.data())?,
        (None, Some(header)) => by_header(header, table)?,
        (None, None) => only_two(table)?,
    };
    check_first_row(table, columns)?;
    Ok(Layout::new(columns, table.header))
}

/// With `id,name,depends_on`, the subject is the column that the dependencies refer to.
fn by_header(header: Row, table: Table) -> Result<[usize; 2], Error> {
    let mut candidates = directions(header);
    let has_no_edges = |[a, b]: [usize; 2]| {
        table.data().all(|row| row.cell(a).is_empty() || row.cell(b).is_empty())
    };
    if candidates.len() <= MOST_CANDIDATES && candidates.iter().copied().all(has_no_edges) {
        candidates.truncate(1);
    }
    if (2..=MOST_CANDIDATES).contains(&candidates.len()) {
        let references = |&columns: &[usize; 2]| {
            Lists::new(table, Layout::new(columns, Some(header))).references()
        };
        let mut found: Vec<_> =
            candidates.iter().map(|columns| (references(columns), *columns)).collect();
        let most = found.iter().map(|(references, _)| *references).max();
        found.retain(|(references, _)| Some(*references) == most);
        candidates = found.into_iter().map(|(_, columns)| columns).collect();
    }
    match candidates[..] {
        [columns] => Ok(columns),
        _ => Err(ambiguous(format!(
            "the header {} does not settle which column comes first and which needs it",
            header.listed()
        ))
        .on_line(header.line)),
    }
}

fn only_two(table: Table) -> Result<[usize; 2], Error> {
    let mut filled = BTreeSet::new();
    for row in table.data() {
        filled.extend((0..row.width()).filter(|&column| !row.cell(column).is_empty()));
        if filled.len() > 2 {
            let cause = format!(
                "there are more than two columns ({}), and no known header to say which comes \
                 first and which needs it",
                row.listed()
            );
            return Err(ambiguous(cause).on_line(row.line));
        }
    }
    let first = filled.pop_first().unwrap_or(0);
    Ok([first, filled.pop_first().unwrap_or(first + 1)])
}
