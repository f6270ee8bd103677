//! Settles which columns hold the order. The headings propose, and the cells must agree: lists
//! have to refer to the column that is taken as the key.

use std::collections::{BTreeSet, HashSet};

use super::exclusions;
use super::key::{by_row_number, find_key};
use super::layout::{Layout, TaskLayout};
use super::lists::Link;
use super::task_rows::List;
use crate::Error;
use crate::read::cells::choice::{Choice, ambiguous};
use crate::read::cells::headings::{
    Role, columns_with, ends, is_about_subjects, is_plural, roles, stem,
};
use crate::read::cells::{Row, Table, qualified};
use crate::read::draft::Draft;
use crate::read::header::two_columns;
use crate::read::text::is_number;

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
    Ok(match Layout::of_pair(columns, table.header) {
        Layout::Tasks(layout) if layout.tally(table).matched == 0 => {
            Layout::Tasks(by_row_number(table, &layout).unwrap_or(layout))
        }
        layout => layout,
    })
}

/// The plain headings go first, then those with words added, and then exclusions alone.
fn by_header(header: Row, table: Table, draft: &mut Draft) -> Result<Layout, Error> {
    let (plain, exclusions) = (roles(header), exclusions::lists(header));
    let has_links = plain.iter().flatten().any(|role| role.is_link());
    let layout = by_roles(header, table, &plain, draft)
        .or_else(|| {
            let roles = qualified::roles(header);
            by_roles(header, table, &roles, draft).filter(|it| bears_out(it, header, table, &roles))
        })
        .or_else(|| {
            let lists = Some(exclusions).filter(|lists| !lists.is_empty() && !has_links)?;
            find_key(header, table, &plain, &lists, draft).map(Layout::Tasks)
        })
        .or_else(|| beside_one_list(header, table));
    layout.ok_or_else(|| {
        let cause = format!(
            "the header {} does not settle which column comes first and which needs it",
            header.listed()
        );
        ambiguous(cause).on_line(header.line)
    })
}

/// Of two columns, the one before the list is its subject, even if no name in the list has a row.
fn beside_one_list(header: Row, table: Table) -> Option<Layout> {
    let roles = qualified::roles(header);
    let lists = lists(header, table, &roles).filter(|_| matches!(roles[..], [None, Some(_)]))?;
    Some(Layout::Tasks(TaskLayout::new(0, lists)))
}

fn by_roles(
    header: Row,
    table: Table,
    roles: &[Option<Role>],
    draft: &mut Draft,
) -> Option<Layout> {
    let pair = ends(roles).filter(|_| !is_about_subjects(roles));
    // `code,predecessors,successors` may well be about its first column.
    let has_two_lists = |pair: [usize; 2]| {
        pair.iter().all(|&i| roles[i].is_some_and(Role::is_link) && is_plural(header.cell(i)))
    };
    let lists = lists(header, table, roles).filter(|_| pair.is_none_or(has_two_lists));
    let tasks = lists.and_then(|lists| find_key(header, table, roles, &lists, draft));
    tasks.map(Layout::Tasks).or(pair.map(|pair| Layout::of_pair(pair, Some(header))))
}

/// Beside other columns, `parent company` or `from city` may be about something else than the rows.
/// So lists must name rows, and numbers could do that by chance.
fn bears_out(layout: &Layout, header: Row, table: Table, roles: &[Option<Role>]) -> bool {
    let Layout::Tasks(layout) = layout else { return !roles.contains(&Some(Role::Subject)) };
    let heads_keys =
        |list: &List| qualified::of(header.cell(list.column)).is_some_and(|it| it.heads_keys);
    let has_words =
        || !layout.by_row_number && table.data().any(|row| !is_number(row.cell(layout.subject)));
    header.width() == 2
        || layout.tally(table).matched > 0 && (layout.lists.iter().all(heads_keys) || has_words())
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
    (!links.is_empty() && has_one_heading(Role::Needs) && has_one_heading(Role::NeededBy))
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
    two_columns(table.data()).map_err(|row| {
        let cause = format!(
            "there are more than two columns ({}), and no known header to say which comes first \
             and which needs it",
            row.listed()
        );
        ambiguous(cause).on_line(row.line)
    })
}
