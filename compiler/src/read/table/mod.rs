//! Tables. Text is cut into rows (`scan`), `read::header` finds the header, and the headings and the
//! cells together settle which columns hold the order (`columns`, `key`, `exclusions`). A row is then
//! either an edge (`edges`), or a task with lists of other tasks (`tasks`).
//!
//! Edge lists with a header, JSON records and workbooks bring their own rows.
//!
//! A module uses only those of the groups above its own.

// Text, and single cells and rows.
mod planner;
mod scan;
mod strays;

mod lists;
mod sample;

mod detect;
mod task_rows;

// How well a choice of columns fits.
mod doubts;
mod references;

mod layout;

mod exclusions;
mod key;

// From rows to points.
mod columns;
mod edges;
mod tasks;

pub(super) use detect::{is_loose_words, likely_format, starts_with_header};
pub(super) use sample::SAMPLED_ROWS;

use super::cells::choice::Choice;
use super::cells::{Rows, Table};
use super::comments::{HashNames, scan_settling_hashes};
use super::draft::Draft;
use super::header::{Judgement, Notation, comments_at_the_top, judge};
use super::matrix::read_if_matrix;
use crate::Error;
use layout::Layout;
use sample::Sample;

pub(super) fn read(text: &str, usual_separator: char, draft: &mut Draft) -> Result<(), Error> {
    let separator = Sample::best(text, usual_separator).separator;
    let scan = |text: &str, hash_names| scan::rows(text, separator, hash_names);
    let rows = match scan::has_later_hash_name(text, separator) {
        true => scan(text, HashNames::All)?,
        false => scan_settling_hashes(text, &scan, draft)?,
    };
    if let Some(row) = rows.iter().next().filter(|_| !rows.iter().any(|row| row.separated)) {
        let cause = "no line has a comma, semicolon or tab between two cells; is it an edge list?";
        return Err(row.error(cause).with_setting("format"));
    }
    read_rows(&rows, &comments_at_the_top(text, |comment| scan(comment, HashNames::None)), draft)
}

/// Reads rows that people may have typed. `comments` are those at the top, which may hold the header.
pub(super) fn read_rows(rows: &Rows, comments: &Rows, draft: &mut Draft) -> Result<(), Error> {
    draft.skip("comment", rows.comments.iter().copied());
    if read_if_matrix(rows, draft)? {
        return Ok(());
    }
    let columns = draft.settings.columns.clone();
    let choice = columns.as_deref().map(Choice::parse).transpose()?;
    let judgement = judge(rows, comments, choice.as_ref(), Notation::Cells)?;
    let table = judgement.table;
    if choice.is_none() {
        strays::check_notation(table)?;
    }
    let layout = find_layout(judgement, draft)?;
    strays::check_lone_names(table, layout.first_pair())?;
    strays::check_total(table, layout.first_pair())?;
    add_rows(table, &layout, draft)
}

/// Reads a table whose rows are all data, but for what the judgement says of the first.
pub(super) fn read_judged(judgement: Judgement, draft: &mut Draft) -> Result<(), Error> {
    let table = judgement.table;
    add_rows(table, &find_layout(judgement, draft)?, draft)
}

/// Reads a table whose header is settled, and whose rows are all data.
pub(super) fn read_table(table: Table, draft: &mut Draft) -> Result<(), Error> {
    read_judged(Judgement { table, refusal: None, doubt: None }, draft)
}

fn find_layout(judgement: Judgement, draft: &mut Draft) -> Result<Layout, Error> {
    judgement.refusal.map_or(Ok(()), Err)?;
    judgement.doubt.into_iter().for_each(|doubt| draft.warn(doubt));
    let columns = draft.settings.columns.clone();
    let choice = columns.as_deref().map(Choice::parse).transpose()?;
    columns::find_layout(judgement.table, choice.as_ref(), draft)
}

fn add_rows(table: Table, layout: &Layout, draft: &mut Draft) -> Result<(), Error> {
    draft.skip_around(table);
    layout.account_for_columns(table, draft);
    if draft.settings.columns.is_none() {
        planner::check_link_types(table)?;
    }
    if let Some(doubt) = doubts::units_doubt(table) {
        draft.warn(doubt);
    }
    match layout {
        Layout::Edges(columns) => edges::add(table, *columns, draft),
        Layout::Tasks(layout) => tasks::add(table, layout, draft),
    }
}
