//! Edge lists: words in pairs as `tsort` takes them, or lines with arrows.

mod arrows;
mod shapes;
mod words;

use super::cells::choice::Choice;
use super::cells::{Row, Rows};
use super::comments::{HashNames, scan_settling_hashes};
use super::draft::Draft;
use super::header::{self, Notation};
use super::invalid;
use super::matrix::read_if_matrix;
use super::table;
use super::text::content_lines;
use crate::Error;
use crate::quoting::Quoted;

/// Whether a line at the top has an arrow. A `<` must stand apart, or it may be part of a name.
pub(super) fn has_arrows(text: &str) -> bool {
    content_lines(text).take(table::SAMPLED_ROWS).any(|(_, line)| {
        words::ARROWS.iter().any(|&arrow| match arrow.starts_with('<') {
            true => line.split_whitespace().any(|word| word == arrow),
            false => line.contains(arrow),
        })
    })
}

/// Whether each comma and semicolon at the top is in brackets, quotes or a comment.
pub(super) fn explains_separators(text: &str) -> bool {
    let top: Vec<_> = content_lines(text).take(table::SAMPLED_ROWS).map(|(_, line)| line).collect();
    let top = top.join("\n");
    !top.contains('|')
        && words::rows(
            &top,
            if words::has_later_hash_name(&top) { HashNames::All } else { HashNames::None },
        )
        .is_ok()
}

/// Words in pairs, wherever the lines end. A word paired with itself is a point alone.
pub(super) fn read_tsort(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let lines = (1..).zip(text.lines());
    add_pairs(
        lines.flat_map(|(line, text)| text.split_ascii_whitespace().map(move |word| (line, word))),
        draft,
    )
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let columns = draft.settings.columns.clone();
    let choice = columns.as_deref().map(Choice::parse).transpose()?;
    let rows = match words::has_later_hash_name(text) {
        true => words::rows(text, HashNames::All)?,
        false => scan_settling_hashes(text, &words::rows, draft)?,
    };
    draft.skip("comment", rows.comments.iter().copied());
    if read_if_matrix(&rows, draft)? {
        return Ok(());
    }
    let comments =
        header::comments_at_the_top(text, |comment| words::rows(comment, HashNames::None));
    if rows.iter().any(|row| row.separated) && choice.is_none() {
        return arrows::read(&rows, draft);
    }
    let notation = if choice.is_some() { Notation::Cells } else { Notation::Words };
    let judgement = header::judge(&rows, &comments, choice.as_ref(), notation)?;
    let table = judgement.table;
    if let Some(header) = table.header.filter(|_| table.heading_recurs && choice.is_none()) {
        let cause = "this looks like a header, but its words are names below; put `#` before a \
                     header, or read it as an edge with the format `tsort`";
        return Err(header.error(cause).with_setting("format"));
    }
    if table.header.is_some() || choice.is_some() {
        return table::read_judged(judgement, draft);
    }
    shapes::check_pairs(&rows, judgement.refusal.is_some())?;
    add_pairs(rows.iter().flat_map(|row| row.cells().map(move |word| (row.line, word))), draft)?;
    if let Some(doubt) = shapes::pairs_doubt(text, &rows).or(judgement.doubt) {
        draft.warn(doubt);
    }
    if let Some(line) = go_module_graph(&rows) {
        draft.arrows_point_at_needs("`go mod graph`", line);
    }
    Ok(())
}

/// The first line, if each is a module and then a `module@version` that it requires.
fn go_module_graph(rows: &Rows) -> Option<usize> {
    let is_requirement = |row: Row| {
        let (module, version) = row.cell(1).split_once('@').unwrap_or_default();
        let is_version = version
            .strip_prefix('v')
            .is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
        row.width() == 2 && (is_version || ["go", "toolchain"].contains(&module))
    };
    rows.iter().next().filter(|_| rows.iter().all(is_requirement)).map(|row| row.line)
}

fn add_pairs<'a>(
    mut words: impl Iterator<Item = (usize, &'a str)>,
    draft: &mut Draft,
) -> Result<(), Error> {
    while let Some((line, before)) = words.next() {
        let Some((later_line, after)) = words.next() else {
            let cause = format!(
                "the words do not pair up: {} is left over; write a point alone as `a a`",
                Quoted(before)
            );
            return Err(invalid(cause).on_line(line));
        };
        let (before, after) = (draft.point(before, line)?, draft.point(after, later_line)?);
        draft.edges(&[before], &[after], line)?;
    }
    Ok(())
}
