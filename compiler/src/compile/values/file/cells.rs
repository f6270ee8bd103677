//! Finds the text of each value: one a line, one after each rank, or all in a list.

use std::borrow::Cow;

use super::number::Integer;
use crate::Error;
use crate::compile::values::numbers::invalid;
use crate::quoting::Quoted;
use crate::read::text::trim;

const SEPARATORS: [char; 3] = [',', ';', '\t'];
const QUOTES: [char; 2] = ['"', '\''];

pub(super) struct Cell<'a> {
    pub line: usize,
    pub text: Cow<'a, str>,
}

/// A line that is neither blank nor a comment, after its number.
type Line<'a> = (usize, &'a str);

/// A line that `is_name` is one value, whatever signs are in it. The first cells may be headings.
pub(super) fn find<'a>(
    text: &'a str,
    states: u128,
    is_name: &dyn Fn(&str) -> bool,
) -> Result<Vec<Cell<'a>>, Error> {
    let content = |line: &'a str| {
        let value = line.trim_start_matches(|c: char| c.is_ascii_digit()).strip_prefix(SEPARATORS);
        let ends_in_name = is_name(line) || value.is_some_and(|value| is_name(trim(value)));
        if ends_in_name { line } else { without_comment(line) }
    };
    let lines = (1..).zip(text.lines().map(trim).map(content));
    let mut lines: Vec<Line> = lines.filter(|(_, line)| !is_blank(line) || is_name(line)).collect();
    let Some(&(_, first)) = lines.first() else { return Ok(Vec::new()) };
    let closing = [('[', ']'), ('{', '}')].into_iter().find(|pair| first.starts_with(pair.0));
    if let Some((_, closing)) = closing.filter(|_| !is_name(first)) {
        lines[0].1 = &first[1..];
        let last = lines.len() - 1;
        let (line, text) = &mut lines[last];
        let unclosed = || invalid(format!("the list does not end in `{closing}`")).on_line(*line);
        *text = text.trim_end_matches(';').strip_suffix(closing).ok_or_else(unclosed)?;
        return Ok(list(&lines));
    }
    if lines.len() == 1 && states > 1 {
        return Ok(list(&lines));
    }
    if let Some(cells) = after_ranks(&lines, is_name) {
        return cells;
    }
    let cell = |&(line, text): &Line<'a>| {
        let text =
            if is_name(text) { text.into() } else { unquoted(without_last_separators(text)) };
        Cell { line, text }
    };
    Ok(lines.iter().map(cell).collect())
}

/// Also a spreadsheet's empty row, and the line that tells Excel the separator.
fn is_blank(line: &str) -> bool {
    line.strip_prefix("sep=").unwrap_or(line).chars().all(|c| SEPARATORS.contains(&c))
}

fn list<'a>(lines: &[Line<'a>]) -> Vec<Cell<'a>> {
    let cells =
        |&(line, text): &Line<'a>| split(text).into_iter().map(move |text| Cell { line, text });
    lines.iter().flat_map(cells).collect()
}

/// Two columns, if the first starts as ranks do: from 0 as pandas counts, or from 1 as R does.
fn after_ranks<'a>(
    lines: &[Line<'a>],
    is_name: &dyn Fn(&str) -> bool,
) -> Option<Result<Vec<Cell<'a>>, Error>> {
    let row = |text: &'a str| {
        let mut cells = split(text);
        // The line `7,` has an empty value.
        cells.extend((cells.len() == 1 && text.ends_with(SEPARATORS)).then_some("".into()));
        let [rank, value] = <[Cow<str>; 2]>::try_from(cells).ok()?;
        Some((Integer::parse(&rank).and_then(Integer::as_index), value))
    };
    let is_heading = |(_, text): &&Line<'a>| {
        let is_title = split(text).first().is_some_and(|first| Integer::parse(first).is_none());
        is_title && !is_name(text)
    };
    let (headings, rows) = lines.split_at(lines.iter().take_while(is_heading).count());
    let has_heading = headings.iter().any(|(_, text)| row(text).is_some());
    let &(first_line, first_text) = rows.first().filter(|(_, text)| !is_name(text))?;
    let first_rank = row(first_text)?.0.filter(|&rank| rank <= 1)?;
    if !has_heading && rows.iter().all(|(_, text)| split(text).len() == 1) {
        return None;
    }
    let could_be_decimal = |(_, text): &Line| text.bytes().all(|b| b == b',' || b.is_ascii_digit());
    if !has_heading && rows.iter().all(could_be_decimal) {
        let cause = format!(
            "{} could be a decimal or a rank and a value; write `.` before decimals, or start with \
             the heading `rank,value`",
            Quoted(first_text)
        );
        return Some(Err(invalid(cause).on_line(first_line)));
    }
    let cell = |(expected, &(line, text)): (usize, &Line<'a>)| match row(text) {
        Some((rank, text)) if rank == Some(expected) => Ok(Cell { line, text }),
        _ => {
            let cause = format!("expected {expected} and a value, found {}", Quoted(text));
            Err(invalid(cause).on_line(line))
        }
    };
    Some((first_rank..).zip(rows).map(cell).collect())
}

/// At separators, or at spaces if there is none. A separator may also end the line.
fn split(text: &str) -> Vec<Cow<'_, str>> {
    let text = trim(text);
    let has_separator = outside_quotes(text).any(|(_, c)| SEPARATORS.contains(&c));
    let splits = |c: char| if has_separator { SEPARATORS.contains(&c) } else { c == ' ' };
    let ends = outside_quotes(text).filter(|&(_, c)| splits(c)).map(|(at, _)| at);
    let (mut cells, mut start) = (Vec::new(), 0);
    for end in ends.chain([text.len()]) {
        let cell = trim(&text[start..end]);
        if !cell.is_empty() || (has_separator && end < text.len()) {
            cells.push(unquoted(cell));
        }
        start = end + 1;
    }
    cells
}

/// A quote opens only at the start of a word, so that `o'clock` has none.
fn outside_quotes(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut open, mut previous) = (None, ' ');
    text.char_indices().filter(move |&(_, c)| {
        let was_outside = open.is_none();
        if open == Some(c) && previous != '\\' {
            open = None;
        } else if was_outside && QUOTES.contains(&c) && !previous.is_alphanumeric() {
            open = Some(c);
        }
        previous = if previous == '\\' { ' ' } else { c };
        was_outside && open.is_none()
    })
}

fn without_comment(line: &str) -> &str {
    let starts_comment = |&at: &usize| {
        (line[at..].starts_with('#') || line[at..].starts_with("//"))
            && line[..at].chars().next_back().is_none_or(char::is_whitespace)
    };
    // A spreadsheet's `#N/A` or `#DIV/0!` stands where a value should.
    let is_failure =
        |rest: &str| rest == "#N/A" || (rest.ends_with(['!', '?']) && !rest.contains(' '));
    if is_failure(line) {
        return line;
    }
    let start = outside_quotes(line).map(|(at, _)| at).find(starts_comment);
    trim(&line[..start.unwrap_or(line.len())])
}

/// A list has one after each value, and a spreadsheet one for each empty column.
fn without_last_separators(text: &str) -> &str {
    trim(text.trim_end_matches(SEPARATORS))
}

/// Takes the escapes of JSON, and the doubled quote of CSV.
fn unquoted(text: &str) -> Cow<'_, str> {
    let inside = |quote: char| text.strip_prefix(quote)?.strip_suffix(quote);
    match (inside('"'), inside('\'')) {
        (Some(inside), _) if !inside.contains(['\\', '"']) => inside.into(),
        (Some(inside), _) => serde_json::from_str::<String>(text)
            .unwrap_or_else(|_| inside.replace("\"\"", "\""))
            .into(),
        (None, inside) => inside.unwrap_or(text).into(),
    }
}
