//! What `#` and `//` start in an edge list or a table: a comment, a name or a spreadsheet's error.

use std::collections::HashSet;

use super::cells::headings::has_direction;
use super::cells::marks::is_spreadsheet_error;
use super::cells::{Row, Rows};
use super::draft::Draft;
use super::invalid;
use super::text::{is_number, is_space, trim};
use crate::Error;
use crate::quoting::Quoted;

/// Which words that start with `#` are names. Before any other, it starts a comment.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum HashNames {
    None,
    /// As in `#12`.
    Numbers,
    /// As in `#general`, too.
    All,
}

/// Such as `#12` or `#general`, but not a colour.
pub(super) fn is_hash_name(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|name| {
        let is_colour = name.bytes().take_while(u8::is_ascii_hexdigit).count() == 6;
        name.starts_with(char::is_alphanumeric) && !is_colour
    })
}

/// Whether a comment starts here.
pub(super) fn starts_comment(text: &str, hash_names: HashNames) -> bool {
    match text.strip_prefix('#') {
        Some(_) if is_spreadsheet_error(text) => false,
        Some(rest) => match hash_names {
            HashNames::None => true,
            HashNames::Numbers => !rest.starts_with(|c: char| c.is_ascii_digit()),
            HashNames::All => !rest.starts_with(char::is_alphanumeric),
        },
        None => {
            text.strip_prefix("//").is_some_and(|rest| rest.chars().next().is_none_or(is_space))
        }
    }
}

/// Scans text in which no name after the start of a line has a `#`. A line that starts with one
/// and has the shape of a row is then either data or a row that is commented out.
pub(super) fn scan_settling_hashes(
    text: &str,
    scan: &dyn Fn(&str, HashNames) -> Result<Rows, Error>,
    draft: &mut Draft,
) -> Result<Rows, Error> {
    let mut rows = scan(text, HashNames::None)?;
    let mut dropped = dropped_rows(text, &rows, scan);
    let is_only_header = rows.len() > 0 && has_direction(rows.get(rows.len() - 1));
    let is_ticket = |(_, name): &(usize, String)| is_number(&name[1..]);
    if !dropped.is_empty() && is_only_header {
        return scan(text, HashNames::All);
    } else if dropped.iter().any(is_ticket) {
        rows = scan(text, HashNames::Numbers)?;
        dropped = dropped_rows(text, &rows, scan);
    }
    if let Some((line, name)) = dropped.first() {
        let cause = format!(
            "this line is skipped as a comment, but {} may be a name; quote a name, or put a \
             space after the `#` of a comment",
            Quoted(name)
        );
        draft.warn(invalid(cause).on_line(*line));
    }
    Ok(rows)
}

/// The line and the first cell of each comment that would fit among the rows with its `#`, and
/// not without it.
fn dropped_rows(
    text: &str,
    rows: &Rows,
    scan: &dyn Fn(&str, HashNames) -> Result<Rows, Error>,
) -> Vec<(usize, String)> {
    let is_candidate = |&(line, text): &(usize, &str)| {
        text.strip_prefix('#').is_some_and(|rest| rest.starts_with(char::is_alphanumeric))
            && rows.comments.binary_search(&line).is_ok()
    };
    let mut candidates = (1..).zip(text.lines().map(trim)).filter(is_candidate).peekable();
    if rows.comments.is_empty() || candidates.peek().is_none() {
        return Vec::new();
    }
    let names: HashSet<_> = rows.iter().flat_map(Row::filled_cells).collect();
    let has_bare_numbers = rows.iter().any(|row| !row.cell(0).is_empty() && is_number(row.cell(0)));
    let header = rows.iter().find(|&row| has_direction(row));
    let fits = |line: usize, row: Row| {
        let bare = &row.cell(0)[1..];
        let is_commented_out = names.contains(bare) || has_bare_numbers && is_number(bare);
        let is_linked = row.filled_cells().skip(1).any(|cell| names.contains(cell));
        let is_under_header = header
            .is_some_and(|header| header.line < line && row.written_cells == header.written_cells);
        !is_commented_out
            && !has_direction(row)
            && (row.separated || row.width() == 2)
            && (is_linked || row.separated && (is_under_header || is_number(bare)))
    };
    let dropped = |(line, text)| {
        let rows = scan(text, HashNames::All).ok()?;
        let row = rows.iter().next().filter(|row| row.cell(0).starts_with('#'))?;
        fits(line, row).then(|| (line, row.cell(0).to_owned()))
    };
    candidates.filter_map(dropped).collect()
}
