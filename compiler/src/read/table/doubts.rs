//! Signs that a table which can be read may still mean something else. Each becomes a warning.

use std::collections::{HashMap, HashSet};

use super::choice::ambiguous;
use super::header::Table;
use super::headings::{Role, heads_exclusions, roles, stem};
use super::lists::{Keys, Link};
use super::rows::Row;
use super::tasks::TaskRows;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::text::folded;

/// Parts of headings that speak of other tasks, even over plain numbers.
const LINK_WORDS: [&str; 9] =
    ["depend", "prereq", "predec", "preced", "succe", "block", "after", "parent", "wait"];

/// With no header, a first row that is unlike the rest may be one, or may give the sizes.
pub fn first_row_doubt(table: Table, columns: [usize; 2]) -> Option<Error> {
    let first = table.data().next().filter(|_| table.header.is_none())?;
    let cells = columns.map(|column| first.cell(column));
    let rest = table.data().skip(1).map(|row| columns.map(|column| row.cell(column)));
    let [left, right] = cells.map(Quoted);
    if gives_sizes(cells, rest.clone()) {
        return Some(first.error(format!(
            "{left} and {right} are read as an edge, but may be the numbers of points and edges; \
             put `#` before sizes, or a header such as from/to above an edge"
        )));
    }
    is_only_stray_edge(cells, rest).then(|| {
        let cause = format!(
            "{left} and {right} are read as an edge, but may be a header; pick the columns by \
             these headings, or put a header such as from/to above"
        );
        ambiguous(cause).on_line(first.line)
    })
}

/// Whether one number counts the other rows, and the other bounds their numbers.
fn gives_sizes<'a>(cells: [&str; 2], rest: impl Iterator<Item = [&'a str; 2]> + Clone) -> bool {
    let [Ok(first), Ok(second)] = cells.map(str::parse::<usize>) else { return false };
    let edges = rest.clone().count();
    let has_points = |points: usize| {
        let names = || rest.clone().flatten();
        let fits = |name: &str| name.parse::<usize>().ok().is_none_or(|number| number <= points);
        names().all(fits) && names().collect::<HashSet<_>>().len() <= points
    };
    edges > 1 && (second == edges && has_points(first) || first == edges && has_points(second))
}

/// Whether the cells are words that no other row has, in a table where most rows share a name.
fn is_only_stray_edge<'a>(
    cells: [&str; 2],
    rest: impl Iterator<Item = [&'a str; 2]> + Clone,
) -> bool {
    let names = || rest.clone().flatten().filter(|name| !name.is_empty());
    let has_digit = |name: &str| name.contains(|c: char| c.is_ascii_digit());
    let is_letter = |name: &str| name.chars().count() == 1;
    let is_like_rest =
        |like: &dyn Fn(&str) -> bool| cells.into_iter().all(like) && names().any(like);
    if cells[0] == cells[1]
        || cells.contains(&"")
        || names().any(|name| cells.contains(&name))
        || is_like_rest(&has_digit)
        || is_like_rest(&is_letter)
    {
        return false;
    }
    let mut mentions = HashMap::new();
    names().for_each(|name| *mentions.entry(name).or_insert(0) += 1);
    let edges = rest.filter(|[a, b]| !a.is_empty() && !b.is_empty() && a != b);
    let strays = edges.clone().filter(|ends| ends.iter().all(|end| mentions[end] == 1)).count();
    edges.count() >= 3.max(4 * strays + 1)
}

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
