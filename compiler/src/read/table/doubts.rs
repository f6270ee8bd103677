//! Signs that a table which can be read may still mean something else. Each becomes a warning.

use super::lists::{Keys, Link};
use super::task_rows::TaskRows;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::choice::ambiguous;
use crate::read::cells::headings::{Role, heads_exclusions, roles, stem};
use crate::read::cells::{Row, Table};
use crate::read::text::folded;

/// Parts of headings that speak of other tasks, even over plain numbers.
const LINK_WORDS: [&str; 9] =
    ["depend", "prereq", "predec", "preced", "succe", "block", "after", "parent", "wait"];

/// A row such as `(days)` right under the header, where no other row starts with a bracket.
pub fn units_doubt(table: Table) -> Option<Error> {
    let is_unit = |cell: &str| cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
    let first = table
        .data()
        .next()
        .filter(|row| table.header.is_some() && row.filled_cells().all(is_unit))?;
    let mut rest = table.data().skip(1).peekable();
    let is_alone = rest.peek().is_some()
        && !rest.any(|row| first.filled_columns().next().is_some_and(|i| is_unit(row.cell(i))));
    is_alone
        .then(|| first.error("this row is read as data, but may give units; put `# ` before it"))
}

/// What the cells of one unread column name.
#[derive(Clone, Default)]
struct Unread {
    filled: usize,
    matched: usize,
    /// Whether a name that it matches is no plain number, as a duration would be.
    has_word: bool,
    names_own_row: bool,
}

/// A column that is not read, though its cells name other rows.
pub fn unread_list_doubt<'a>(rows: &'a TaskRows, keys: &Keys<'a>) -> Option<Error> {
    let header = rows.table.header?;
    let is_open = |role| !matches!(role, Some(Role::Subject | Role::Other));
    let mut columns: Vec<_> =
        roles(header).into_iter().map(|role| is_open(role).then(Unread::default)).collect();
    for column in rows.layout.lists.iter().map(|list| list.column).chain([rows.layout.subject]) {
        columns.get_mut(column).map(Option::take);
    }
    let mut names = Vec::new();
    for (key, row) in rows.iter() {
        for (cell, unread) in row.cells().zip(&mut columns) {
            let Some(unread) = unread else { continue };
            names.clear();
            let is_list = keys.names_in(cell, Link::Needs, &mut names).is_ok();
            unread.filled += usize::from(!is_list || !names.is_empty());
            unread.matched +=
                usize::from(is_list && names.iter().any(|(_, name)| keys.contains(name)));
            unread.has_word |=
                names.iter().any(|(_, name)| keys.contains(name) && name.parse::<f64>().is_err());
            unread.names_own_row |= names.iter().any(|&(_, name)| name == key);
        }
    }
    let count = rows.table.data().count();
    let looks_like_list = |column: usize| {
        let Some(Unread { filled, matched, has_word, names_own_row: false }) = columns[column]
        else {
            return false;
        };
        let heading = folded(header.cell(column));
        let says_so = LINK_WORDS.iter().any(|word| heading.contains(word));
        // Some row of an order lists nothing.
        let is_number_list =
            matched == filled && (heading.is_empty() || heading.starts_with("unnamed"));
        matched > 0
            && !heads_exclusions(&heading)
            && matched < count
            && (says_so || is_number_list || has_word && 2 * matched > filled)
    };
    (0..columns.len()).find(|&column| looks_like_list(column)).map(|column| unread(header, column))
}

/// A column beside the two ends that is headed like one of them, as `to 2` is.
pub fn unread_end_doubt(table: Table, columns: [usize; 2]) -> Option<Error> {
    let header = table.header?;
    let stems = columns.map(|column| stem(header.cell(column)));
    let column = (0..header.width())
        .find(|column| !columns.contains(column) && stems.contains(&stem(header.cell(*column))))?;
    table.data().any(|row| !row.cell(column).is_empty()).then(|| unread(header, column))
}

fn unread(header: Row, column: usize) -> Error {
    let cause = format!(
        "column {} ({}) names other points, but is not read; give it the heading of the needs, or \
         pick the columns",
        column + 1,
        Quoted(header.cell(column))
    );
    ambiguous(cause).on_line(header.line)
}

/// After a blank row, rows that link to nothing, under one that is unlike the rows above.
pub fn later_block_doubt<'a>(rows: &'a TaskRows, keys: &Keys<'a>) -> Option<Error> {
    let data: Vec<_> = rows.table.data().collect();
    let has_link = |&row: &Row<'a>| {
        let mut names = Vec::new();
        rows.list_cells(row).any(|(list, cell)| {
            keys.names_in(cell, list.link, &mut names).is_ok()
                && names.drain(..).any(|(_, name)| keys.contains(name))
        })
    };
    let last_link = data.iter().rposition(has_link)?;
    let gap = (last_link + 1..data.len()).find(|&index| data[index].after_gap)?;
    let start = (gap..data.len() - 1).find(|&index| data[index].filled_cells().count() > 1)?;
    let (above, first) = (&data[..gap], data[start]);
    let is_numeric = |cell: &str| cell.starts_with(|c: char| c.is_ascii_digit());
    let heads_numbers = |column: usize| {
        !is_numeric(first.cell(column))
            && (above.iter().all(|row| is_numeric(row.cell(column)))
                || data[start + 1..].iter().all(|row| is_numeric(row.cell(column))))
    };
    let has_other_width = above.iter().all(|row| row.written_cells == above[0].written_cells)
        && first.written_cells != above[0].written_cells;
    (has_other_width || first.filled_columns().any(heads_numbers)).then(|| {
        first.error(
            "this row and those below are read as points, but may be another table; remove it, or \
             the blank row above",
        )
    })
}
