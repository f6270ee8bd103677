//! Tables. Text is cut into rows (`scan`), the header is found (`header`), and the headings and
//! the cells together settle which columns hold the order (`columns`, `key`). A row is then either an
//! edge (`edges`), or a task with lists of other tasks (`tasks`).
//!
//! Edge lists with a header, JSON records and workbooks bring their own rows.

mod blanks;
mod cell;
mod choice;
mod columns;
mod detect;
mod doubts;
mod edges;
mod exclusions;
mod header;
mod headings;
mod key;
mod layout;
mod lists;
mod planner;
mod references;
mod rows;
mod sample;
mod scan;
mod strays;
mod tasks;

pub(super) use blanks::{is_blank_in_list, may_be_placeholder};
pub(super) use cell::{EXACT, check_value, foreign, is_spreadsheet_error, shown};
pub(super) use choice::{Choice, find_heading};
pub(super) use detect::{is_loose_words, likely_format, starts_with_header};
pub(super) use doubts::first_row_doubt;
pub(super) use header::{Table, leading_comments};
pub(super) use headings::{
    has_direction, heads_exclusions, heads_links, is_heading, names_two_columns,
};
pub(super) use layout::runs_backwards;
pub(super) use rows::{Row, Rows};
pub(super) use sample::SAMPLED_ROWS;

use super::comments::{HashNames, scan_settling_hashes};
use super::draft::Draft;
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
    read_rows(&rows, &leading_comments(text, |comment| scan(comment, HashNames::None)), draft)
}

/// Reads rows that people may have typed. `comments` are those at the top, which may hold the header.
pub(super) fn read_rows(rows: &Rows, comments: &Rows, draft: &mut Draft) -> Result<(), Error> {
    draft.skip("comment", rows.comments.iter().copied());
    if read_if_matrix(rows, draft)? {
        return Ok(());
    }
    let columns = draft.settings.columns.clone();
    let choice = columns.as_deref().map(Choice::parse).transpose()?;
    let table = Table::new(rows, comments, choice.as_ref())?;
    if choice.is_none() {
        strays::check_notation(table)?;
    }
    let layout = columns::find_layout(table, choice.as_ref(), draft)?;
    strays::check_lone_names(table, layout.first_pair())?;
    strays::check_total(table, layout.first_pair())?;
    add_rows(table, &layout, draft)
}

/// Reads a table whose header is settled, and whose rows are all data.
pub(super) fn read_table(table: Table, draft: &mut Draft) -> Result<(), Error> {
    let columns = draft.settings.columns.clone();
    let choice = columns.as_deref().map(Choice::parse).transpose()?;
    let layout = columns::find_layout(table, choice.as_ref(), draft)?;
    add_rows(table, &layout, draft)
}

fn add_rows(table: Table, layout: &Layout, draft: &mut Draft) -> Result<(), Error> {
    table.account_for_rows(draft);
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
