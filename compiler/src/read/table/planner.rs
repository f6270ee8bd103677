//! Links as project planners write them: `3FS+2 days` is task 3, finish to start, with a lag.

use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::Table;
use crate::read::invalid;
use crate::read::text::{folded, is_space};

/// How far from the end of a link its type may start, in bytes.
const LONGEST_SUFFIX: usize = 32;
const TYPES: [(&str, &str); 4] = [
    ("FS", "finish-to-start"),
    ("SS", "start-to-start"),
    ("FF", "finish-to-finish"),
    ("SF", "start-to-finish"),
];
const UNITS: [&str; 17] = [
    "", "%", "m", "min", "minute", "h", "hr", "hour", "d", "dy", "day", "w", "wk", "week", "mo",
    "mon", "month",
];

pub struct Link<'a> {
    pub task: &'a str,
    /// Whether the lag is negative, so that the two tasks overlap.
    pub has_lead: bool,
}

/// The link that the text spells, if `is_task` knows its task. Only finish-to-start is a need.
pub fn link<'a>(text: &'a str, is_task: &dyn Fn(&str) -> bool) -> Result<Option<Link<'a>>, Error> {
    for start in text.len().saturating_sub(LONGEST_SUFFIX).max(1)..text.len() {
        let Some((head, suffix)) = text.split_at_checked(start) else { continue };
        let has_code = |code: &str| suffix.get(..2).is_some_and(|it| it.eq_ignore_ascii_case(code));
        let kind = TYPES.iter().find(|(code, _)| has_code(code));
        let lag = suffix[kind.map_or(0, |_| 2)..].trim_end_matches(')').trim_matches(is_space);
        let is_link = match kind {
            // `CSS` is no link to `C`.
            Some(_) if lag.is_empty() => !head.ends_with(char::is_alphabetic),
            Some(_) => is_lag(lag) || head.ends_with(": ") && is_lag(&format!("+{lag}")),
            // `3+2` and `3-5` have no unit, and may be two tasks or a range.
            None => {
                lag.starts_with(['+', '-']) && lag.ends_with(char::is_alphabetic) && is_lag(lag)
            }
        };
        let task = head.trim_end_matches([' ', '-', ':', '(']);
        if is_link && is_task(task) {
            return match kind {
                Some((code, name)) if *code != "FS" => Err(no_need(text, name)),
                _ => Ok(Some(Link { task, has_lead: lag.contains('-') })),
            };
        }
    }
    Ok(None)
}

/// `+2 days`, `- 1.5w`, `+50%`, or GanttProject's `=P2D`.
fn is_lag(lag: &str) -> bool {
    let Some(amount) = lag.strip_prefix(['+', '-', '=', '>']) else { return false };
    let amount = amount.trim_start_matches([' ', 'P', '-']);
    let unit = amount.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.');
    let word = unit.trim_matches([' ', '?']).to_lowercase();
    // `e` stands for elapsed time.
    let word = word.trim_start_matches('e').trim_end_matches('s');
    unit.len() < amount.len() && UNITS.contains(&word)
}

/// Refuses a column of link types that has any but finish-to-start.
pub fn check_link_types(table: Table) -> Result<(), Error> {
    let Some(header) = table.header else { return Ok(()) };
    let kind = |cell: &str| {
        let word = folded(cell);
        let word = word.strip_prefix("pr").unwrap_or(&word).to_owned();
        TYPES.iter().find(|(code, name)| code.eq_ignore_ascii_case(&word) || folded(name) == word)
    };
    let is_about_links =
        |heading| ["type", "link", "relation"].iter().any(|word| folded(heading).contains(word));
    for column in (0..header.width()).filter(|&column| is_about_links(header.cell(column))).take(4)
    {
        let rows = table.data().filter(|row| !row.cell(column).is_empty());
        if !rows.clone().all(|row| kind(row.cell(column)).is_some()) {
            continue;
        }
        for row in rows {
            if let Some((_, name)) = kind(row.cell(column)).filter(|(code, _)| *code != "FS") {
                return Err(no_need(row.cell(column), name).on_line(row.line));
            }
        }
    }
    Ok(())
}

fn no_need(link: &str, kind: &str) -> Error {
    invalid(format!(
        "{} is a {kind} link, which does not say that one task must be done before another; only \
         finish-to-start links are read",
        Quoted(link)
    ))
}
