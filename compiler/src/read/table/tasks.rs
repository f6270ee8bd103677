//! Tables in which a row is a task, with lists of what it needs or of what needs it.

use super::doubts::{later_block_doubt, unread_list_doubt};
use super::layout::TaskLayout;
use super::lists::Link;
use super::references::Tally;
use super::strays::check_width;
use super::task_rows::TaskRows;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::by_point::PointRows;
use crate::read::cells::blanks::may_be_placeholder;
use crate::read::cells::choice::ambiguous;
use crate::read::cells::marks::check_names;
use crate::read::cells::{Row, Table};
use crate::read::draft::Draft;
use crate::read::formula::Sense;
use crate::read::invalid;

/// Adds the points of each row from left to right, and then its edges.
pub fn add(table: Table, layout: &TaskLayout, draft: &mut Draft) -> Result<(), Error> {
    let (rows, tally) = (TaskRows::new(table, layout), layout.tally(table));
    let keys = rows.keys();
    let (mut names, mut lead) = (Vec::new(), None);
    let (mut before, mut after) = (Vec::new(), Vec::new());
    let mut plain_lists = Vec::new();
    if let Some(header) = table.header {
        draft.point_rows = PointRows::new(header.cells(), header.line);
    }
    for (key, row) in rows.iter() {
        if !rows.is_open {
            check_width(row, table)?;
        }
        check_names(key).map_err(|error| error.on_line(row.line))?;
        if key.is_empty() {
            check_lists_are_empty(&rows, row)?;
            draft.skip("row with no name", [row.line]);
            continue;
        }
        let mut subject = None;
        for (list, cell) in rows.list_cells(row) {
            if list.column > layout.subject && subject.is_none() {
                subject = Some(draft.point(key, row.line)?);
            }
            let on_line = |error: Error| error.on_line(row.line);
            keys.names_in(cell, list.link, &mut names).map_err(on_line)?;
            let is_excluded = list.link == Link::Excludes;
            if !is_excluded {
                draft.check_any_of(cell, names.iter().map(|&(_, name)| name)).map_err(on_line)?;
            }
            if cell.contains("||")
                && names.iter().all(|it| it.0 == Sense::Need && !it.1.contains("||"))
            {
                plain_lists.push((cell, row.line));
            }
            for (sense, name) in names.drain(..) {
                if !keys.contains(name) {
                    if tally.placeholders.contains(name) || is_excluded && may_be_placeholder(name)
                    {
                        continue;
                    } else if is_excluded {
                        return Err(
                            row.error(format!("{} is excluded, but has no row", Quoted(name)))
                        );
                    }
                    plain_lists.extend((list.link == Link::Needs).then_some((name, row.line)));
                }
                match (list.link, draft.point(name, row.line)?) {
                    (Link::NeededBy, point) => after.push(point),
                    (_, point) => before.push((sense, point)),
                }
            }
        }
        let subject = subject.map_or_else(|| draft.point(key, row.line), Ok)?;
        draft.require(subject, &before, row.line)?;
        draft.point_rows.push(subject, row.cells(), row.line);
        draft.edges(&[subject], &after, row.line)?;
        before.clear();
        after.clear();
        if layout.by_row_number {
            draft.label(subject, row.cell(layout.subject))?;
        }
        lead = lead.or(keys.lead.get().map(|link| (link, row)));
    }

    draft.doubt_formulas(plain_lists.into_iter());
    let is_chosen = draft.settings.columns.is_some();
    let doubts = [
        stranger_doubt(&rows, tally, is_chosen),
        lead.map(|(link, row)| lead_doubt(link, row)),
        layout.by_row_number.then(|| row_number_doubt(table)).flatten(),
        later_block_doubt(&rows, &keys),
        (!is_chosen).then(|| unread_list_doubt(&rows, &keys)).flatten(),
    ];
    doubts.into_iter().flatten().for_each(|doubt| draft.warn(doubt));
    Ok(())
}

fn check_lists_are_empty(rows: &TaskRows, row: Row) -> Result<(), Error> {
    if rows.list_cells(row).all(|(_, cell)| cell.is_empty()) {
        return Ok(());
    }
    Err(row.error(format!("this row has no name under {}", Quoted(subject_heading(rows)))))
}

fn subject_heading<'a>(rows: &TaskRows<'a>) -> &'a str {
    rows.table.header.map_or("", |header| header.cell(rows.layout.subject))
}

fn stranger_doubt(rows: &TaskRows, tally: &Tally, is_chosen: bool) -> Option<Error> {
    let stranger = tally.doubtful_stranger(is_chosen)?;
    let others = match tally.strangers.len() - 1 {
        0 => String::new(),
        1 => ", like one more name".to_owned(),
        others => format!(", like {others} more names"),
    };
    let cause = format!(
        "{} has no row under {} and is read as a new point{others}; correct it, give it a row, or \
         leave the cell empty for none",
        Quoted(&stranger.name),
        Quoted(subject_heading(rows))
    );
    let is_settled_by_choice = !is_chosen && tally.doubtful_stranger(true).is_none();
    let names_setting = is_settled_by_choice || tally.matched == 0;
    Some(if names_setting { ambiguous(cause) } else { invalid(cause) }.on_line(stranger.line))
}

fn lead_doubt(link: &str, row: Row) -> Error {
    row.error(format!(
        "{} lets this task start before the other is done, but is read as a need; drop the \
         negative lag, or the link",
        Quoted(link)
    ))
}

/// Some planners number a blank row, and people do not.
fn row_number_doubt(table: Table) -> Option<Error> {
    let is_double_spaced = table.data().skip(1).all(|row| row.after_gap);
    let row = table.data().skip(1).find(|row| row.after_gap && !is_double_spaced)?;
    Some(row.error(
        "the lists hold row numbers, and the blank row above this one is not counted; remove it, \
         or add a column of IDs",
    ))
}
