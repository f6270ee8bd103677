//! Settles which columns hold the order. The headings propose, and the cells must agree: lists
//! have to refer to the column that is taken as the key.

use std::collections::{BTreeSet, HashSet};

use super::choice::{Choice, ambiguous};
use super::doubts::first_row_doubt;
use super::exclusions;
use super::header::Table;
use super::headings::{Role, columns_with, ends, is_about_subjects, is_plural, roles, stem};
use super::key::{by_row_number, find_key};
use super::layout::{Layout, List};
use super::lists::Link;
use super::rows::Row;
use super::strays::check_first_row;
use crate::Error;
use crate::read::draft::Draft;

pub fn find_layout(
    table: Table,
    choice: Option<&Choice>,
    draft: &mut Draft,
) -> Result<Layout, Error> {
    exclusions::extend(layout_of_order(table, choice, draft)?, table, draft)
}

fn layout_of_order(
    table: Table,
    choice: Option<&Choice>,
    draft: &mut Draft,
) -> Result<Layout, Error> {
    let columns = match (choice, table.header) {
        (Some(choice), _) => choice.positions(table.header, table.data())?,
        (None, Some(header)) => return by_header(header, table, draft),
        (None, None) => only_two(table)?,
    };
    check_first_row(table, columns)?;
    if let Some(doubt) = first_row_doubt(table, columns) {
        draft.warn(doubt);
    }
    Ok(match Layout::of_pair(columns, table.header) {
        Layout::Tasks(layout) if layout.tally(table).matched == 0 => {
            Layout::Tasks(by_row_number(table, &layout).unwrap_or(layout))
        }
        layout => layout,
    })
}

fn by_header(header: Row, table: Table, draft: &mut Draft) -> Result<Layout, Error> {
    let roles = roles(header);
    let subjects = columns_with(&roles, &[Role::Subject]);
    let pair = ends(&roles).filter(|_| !is_about_subjects(&roles));
    // `code,predecessors,successors` may well be about its first column.
    let has_two_lists = |pair: [usize; 2]| {
        pair.iter().all(|&i| roles[i].is_some_and(Role::is_link) && is_plural(header.cell(i)))
    };
    let lists = lists(header, table, &roles).filter(|_| pair.is_none_or(has_two_lists));
    let tasks = lists.and_then(|lists| find_key(header, table, &subjects, &lists, draft));
    let layout = tasks.map(Layout::Tasks).or(pair.map(|pair| Layout::of_pair(pair, Some(header))));
    layout.ok_or_else(|| {
        let cause = format!(
            "the header {} does not settle which column comes first and which needs it",
            header.listed()
        );
        ambiguous(cause).on_line(header.line)
    })
}

/// The columns of lists, if those of each direction have one heading between them.
fn lists(header: Row, table: Table, roles: &[Option<Role>]) -> Option<Vec<List>> {
    let mut links = columns_with(roles, &[Role::Needs, Role::NeededBy]);
    let filled = filled_columns(table);
    let mut narrow = |keep: &dyn Fn(usize) -> bool| {
        if links.iter().any(|&column| keep(column)) {
            links.retain(|&column| keep(column));
        }
    };
    narrow(&|column| filled.contains(&column) || column + 1 == header.width());
    // Beside links of another kind, a parent is what a task is part of.
    narrow(&|column| {
        !["parent", "child"].iter().any(|word| stem(header.cell(column)).starts_with(word))
    });
    let has_one_heading = |role| {
        let columns = links.iter().filter(|&&i| roles[i] == Some(role) && filled.contains(&i));
        columns.map(|&column| stem(header.cell(column))).collect::<HashSet<_>>().len() < 2
    };
    let list = |&column: &usize| {
        let link = if roles[column] == Some(Role::Needs) { Link::Needs } else { Link::NeededBy };
        List { column, link }
    };
    if links.is_empty() {
        return Some(exclusions::lists(header)).filter(|lists| !lists.is_empty());
    }
    (has_one_heading(Role::Needs) && has_one_heading(Role::NeededBy))
        .then(|| links.iter().map(list).collect())
}

fn filled_columns(table: Table) -> BTreeSet<usize> {
    let mut filled = BTreeSet::new();
    for row in table.data() {
        filled.extend(row.filled_columns());
    }
    filled
}

fn only_two(table: Table) -> Result<[usize; 2], Error> {
    let mut filled = BTreeSet::new();
    for row in table.data() {
        filled.extend(row.filled_columns());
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
