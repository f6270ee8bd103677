//! Finds what the lists of a table refer to: a subject, or failing that another column or the
//! numbers of the rows.

use std::collections::HashSet;

use super::layout::TaskLayout;
use super::task_rows::{List, TaskColumns};
use crate::quoting::Quoted;
use crate::read::cells::choice::ambiguous;
use crate::read::cells::headings::{Role, columns_with};
use crate::read::cells::{Row, Table};
use crate::read::draft::Draft;
use crate::read::text::is_number;

/// Each candidate costs a pass over the table, so more subjects than these are left to the user.
const MOST_SUBJECTS: usize = 12;
/// How far to the right a key with an unknown heading may be.
const SEARCHED_COLUMNS: usize = 64;

pub fn find_key(
    header: Row,
    table: Table,
    roles: &[Option<Role>],
    lists: &[List],
    draft: &mut Draft,
) -> Option<TaskLayout> {
    let subjects = columns_with(roles, &[Role::Subject]);
    if subjects.len() > MOST_SUBJECTS {
        return None;
    }
    let keyed_by = |subject| TaskLayout::new(subject, lists.to_vec());
    let known: Vec<_> = subjects.iter().copied().map(keyed_by).collect();
    let matched = known.iter().map(|it| it.tally(table).matched).max().unwrap_or(0);
    let best_known = best(table, known);
    if best_known.as_ref().is_some_and(|it| it.tally(table).is_whole()) {
        return best_known;
    }

    let unknown: Vec<_> =
        (0..header.width().min(SEARCHED_COLUMNS)).filter(|&i| roles[i].is_none()).collect();
    // With no other column, the one beside the lists is the subject, however often it repeats.
    let may_be_key =
        |&column: &usize| subjects.is_empty() && unknown.len() == 1 || is_distinct(table, column);
    let fits_better = |layout: &TaskLayout| {
        let tally = layout.tally(table);
        let is_likely = matched == 0 && (subjects.is_empty() || tally.matched > tally.unmatched());
        tally.matched > matched && tally.to_own_row == 0 && (tally.is_whole() || is_likely)
    };
    let others: Vec<_> =
        unknown.iter().copied().filter(may_be_key).map(keyed_by).filter(fits_better).collect();
    let named = subjects.iter().chain(&unknown).next().filter(|_| matched == 0);
    let numbered = named.and_then(|&subject| by_row_number(table, &keyed_by(subject)));
    if others.is_empty() {
        // Lists in both directions that do not fit the rows are no reading at all.
        let is_one_way = lists.iter().all(|list| list.link == lists[0].link);
        return numbered.or(best_known.filter(|_| is_one_way));
    }
    let layout = best(table, others)?;
    if numbered.is_some() && !is_plain_key(header, table, layout.subject) {
        let cause = format!(
            "the lists are read as referring to column {} ({}), but may be row numbers",
            layout.subject + 1,
            Quoted(header.cell(layout.subject))
        );
        draft.warn(ambiguous(cause).on_line(header.line));
    }
    Some(layout)
}

/// The layout with row numbers, if they all fit and cannot be meant as subjects.
pub fn by_row_number(table: Table, layout: &TaskLayout) -> Option<TaskLayout> {
    if table.data().all(|row| is_number(row.cell(layout.subject))) {
        return None;
    }
    let layout =
        TaskLayout::from(TaskColumns { by_row_number: true, ..TaskColumns::clone(layout) });
    let tally = layout.tally(table);
    let fits = tally.matched > 0 && tally.is_whole() && tally.to_own_row == 0 && tally.has_bare_row;
    fits.then_some(layout)
}

/// The candidate that most names refer to, unless another column ties with it.
fn best(table: Table, candidates: Vec<TaskLayout>) -> Option<TaskLayout> {
    let most = candidates.iter().map(|it| it.tally(table).matched).max()?;
    let mut tied = candidates.into_iter().filter(|it| it.tally(table).matched == most);
    let first = tied.next()?;
    let is_copy = |other: TaskLayout| {
        table.data().all(|row| row.cell(other.subject) == row.cell(first.subject))
    };
    let has_no_links = most == 0 && first.tally(table).is_whole();
    (has_no_links || tied.all(is_copy)).then_some(first)
}

/// Whether each row has a cell of its own in the column.
fn is_distinct(table: Table, column: usize) -> bool {
    let mut seen = HashSet::new();
    table.data().all(|row| !row.cell(column).is_empty() && seen.insert(row.cell(column)))
}

/// Whether the column stands where IDs do, or holds the row numbers themselves.
fn is_plain_key(header: Row, table: Table, column: usize) -> bool {
    column == 0 && !header.cell(0).is_empty()
        || (1_usize..).zip(table.data()).all(|(number, row)| row.cell(column).parse() == Ok(number))
}
