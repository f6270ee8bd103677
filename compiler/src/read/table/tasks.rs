//! Tables in which a row is a task, with lists of what it needs or of what needs it.

use super::blanks::may_be_placeholder;
use super::cell::check_names;
use super::choice::ambiguous;
use super::doubts::{later_block_doubt, unread_list_doubt};
use super::header::Table;
use super::layout::{List, TaskLayout};
use super::lists::{Keys, Link};
use super::references::Tally;
use super::rows::Row;
use super::strays::check_width;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::by_point::PointRows;
use crate::read::draft::Draft;
use crate::read::formula::Sense;
use crate::read::invalid;

/// The data of a table, as a layout sees it.
pub struct TaskRows<'a> {
    pub table: Table<'a>,
    pub layout: &'a TaskLayout,
    /// The keys, where they are row numbers.
    numbers: Vec<String>,
    /// Whether the last list runs to the end of the row, as in `c,a,b` under `task,needs`.
    is_open: bool,
}

impl<'a> TaskRows<'a> {
    pub fn new(table: Table<'a>, layout: &'a TaskLayout) -> Self {
        let count = if layout.by_row_number { table.data().count() } else { 0 };
        let width = table.header.map_or(0, Row::width);
        // If every row is longer than the header, it is more likely that a heading is missing.
        let is_open = layout
            .lists
            .last()
            .is_some_and(|list| list.column + 1 == width && list.link != Link::Excludes)
            && table.data().any(|row| row.width() <= width);
        Self { table, layout, numbers: (1..=count).map(|n| n.to_string()).collect(), is_open }
    }

    /// Each row after its key.
    pub fn iter(&self) -> impl Iterator<Item = (&str, Row<'_>)> {
        self.table.data().enumerate().map(|(index, row)| {
            (self.numbers.get(index).map_or(row.cell(self.layout.subject), String::as_str), row)
        })
    }

    /// The cells of a row that hold lists, from left to right.
    pub fn list_cells<'r>(&self, row: Row<'r>) -> impl Iterator<Item = (List, &'r str)> {
        let lists = &self.layout.lists;
        let last = lists[lists.len() - 1];
        let end = if self.is_open { row.width() } else { 0 };
        let overflow = (last.column + 1..end).map(move |column| List { column, ..last });
        let within = lists.iter().copied().take_while(move |list| list.column < row.width());
        within.chain(overflow).map(move |list| (list, row.cell(list.column)))
    }

    pub fn keys(&self) -> Keys<'_> {
        let cells = self.iter().flat_map(|(_, row)| self.list_cells(row)).map(|(_, cell)| cell);
        Keys::new(self.iter().map(|(key, _)| key).collect(), cells.collect())
    }
}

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
                    plain_lists.push((name, row.line));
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
