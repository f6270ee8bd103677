//! Columns of exclusions. `conflicts` may as well head remarks or counts, so such a column is read
//! only if each name in it has a row.

use std::collections::HashSet;

use super::layout::Layout;
use super::lists::{Keys, Link};
use super::task_rows::{List, TaskColumns, TaskRows};
use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::blanks::may_be_placeholder;
use crate::read::cells::headings::heads_exclusions;
use crate::read::cells::marks::shown;
use crate::read::cells::{Row, Table};
use crate::read::draft::Draft;
use crate::read::text::{folded, is_number};

/// Each costs a pass over the table.
const MOST_COLUMNS: usize = 64;

pub fn lists(header: Row) -> Vec<List> {
    let columns = (0..header.width()).filter(|&column| heads_exclusions(header.cell(column)));
    columns.map(|column| List { column, link: Link::Excludes }).collect()
}

/// Adds to the layout each column of exclusions that fits its keys, and warns of the others.
pub fn extend(layout: Layout, table: Table, draft: &mut Draft) -> Result<Layout, Error> {
    let Some(header) = table.header else { return Ok(layout) };
    let mut unread = lists(header);
    let read: HashSet<_> = layout.pairs().into_iter().flatten().collect();
    unread.retain(|list| !read.contains(&list.column));
    if unread.len() > MOST_COLUMNS {
        return Err(header.error(format!("more than {MOST_COLUMNS} columns hold exclusions")));
    } else if unread.is_empty() {
        return Ok(layout);
    }
    let mut warn = |list: List, row: Row, cause: &str| {
        let [heading, cell] = [header, row].map(|row| shown(row.cell(list.column)));
        let (heading, cell) = (Quoted(&heading), Quoted(&cell));
        draft.warn(row.error(format!("{heading} is not read as exclusions, since {cell} {cause}")));
    };
    let Layout::Tasks(tasks) = &layout else {
        let ends = table.data().flat_map(|row| layout.first_pair().map(|column| row.cell(column)));
        let keys = Keys::new(ends.collect(), HashSet::new());
        for list in unread {
            let fit = Fit::new(table, &keys, list);
            if let Some(row) = fit.first_match {
                warn(
                    list,
                    row,
                    "stands in the row of an edge; head the columns `name` and `needs`",
                );
            }
        }
        return Ok(layout);
    };
    let (rows, mut lists) = (TaskRows::new(table, tasks), tasks.lists.clone());
    let keys = rows.keys();
    for list in unread {
        let fit = Fit::new(table, &keys, list);
        match fit.first_miss {
            None if fit.first_match.is_some() => lists.push(list),
            Some(row) if fit.first_match.is_some() || fit.has_name => {
                warn(
                    list,
                    row,
                    "is no list of rows; correct it, or give the column another heading",
                );
            }
            _ => {}
        }
    }
    lists.sort_by_key(|list| list.column);
    Ok(Layout::Tasks(TaskColumns { lists, ..**tasks }.into()))
}

/// How the cells of a column fit the keys.
#[derive(Default)]
struct Fit<'a> {
    first_match: Option<Row<'a>>,
    first_miss: Option<Row<'a>>,
    /// Whether what has no row could be a misspelt key, as a remark, a count or `yes` could not.
    has_name: bool,
}

impl<'a> Fit<'a> {
    fn new(table: Table<'a>, keys: &Keys<'a>, list: List) -> Self {
        let (mut fit, mut names) = (Self::default(), Vec::new());
        for row in table.data() {
            let cell = row.cell(list.column);
            let mut misses = keys.names_in(cell, list.link, &mut names).is_err();
            fit.has_name |= misses && (keys.is_no_order.take() || keys.is_near_key(cell));
            for (_, name) in names.drain(..) {
                if keys.contains(name) {
                    fit.first_match.get_or_insert(row);
                } else if !may_be_placeholder(name) {
                    misses = true;
                    let is_answer = ["yes", "true", "false"].contains(&&*folded(name));
                    fit.has_name |= !is_answer && is_number(name) == keys.are_numbers;
                }
            }
            fit.first_miss = fit.first_miss.or(misses.then_some(row));
        }
        fit
    }
}
