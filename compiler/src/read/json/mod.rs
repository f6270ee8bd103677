//! JSON: networkx's node-link form, a map from each name to what it needs, pairs, or a table.

mod comments;
mod node_link;
mod records;
mod value;

use std::collections::HashSet;

use super::cells::Rows;
use super::draft::Draft;
use super::formula::{self, Sense};
use super::header::{self, Notation};
use super::table;
use super::text::content_lines;
use crate::Error;
use records::Frame;
use value::{Document, Numbers, Value};

/// A brace alone is not enough: `{} {1}` and `{1} < {1,2}` are edge lists of sets.
pub(super) fn recognises(text: &str) -> bool {
    let comment = text.trim_start().strip_prefix("/*").and_then(|rest| rest.split_once("*/"));
    let text = comment.map_or(text, |(_, rest)| rest);
    let mut start = content_lines(text).flat_map(|(_, line)| line.chars());
    let mut next = || start.find(|c| !c.is_whitespace());
    matches!(
        (next(), next(), next()),
        (Some('{'), Some('"' | '\'' | '/' | '#') | None, _)
            | (Some('{'), Some('}'), None)
            | (Some('['), Some('"' | '[' | '{') | None, _)
            | (Some('['), Some(']'), None)
            | (Some('/'), Some('*'), _)
    )
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let text = comments::without_comments(text, draft.limits)?;
    let document = Document::new(&text);
    let root = document.root()?;
    if root.is_array() {
        return read_list(root, draft);
    }
    let entries = root.entries().map_err(|_| root.expected("an object or an array"))?;
    let has_columns = draft.settings.columns.is_some();
    let field = |key: &str| entries.iter().find(|entry| entry.0.text == key).map(|entry| entry.1);
    if node_link::recognises(&entries) && !has_columns {
        return node_link::read(root, draft);
    }
    if let (Some(columns), Some(data)) = (field(r#""columns""#), field(r#""data""#))
        && data.is_nested_array()
    {
        return records::read_headed_rows(columns, data, draft);
    }
    let frame = Frame::of(root, &entries);
    if let Some(frame) = frame.as_ref().filter(|frame| has_columns || frame.has_direction()) {
        return frame.read(draft);
    }
    if records::are_named_records(&entries) {
        let records: Vec<_> = entries.iter().map(|&(name, record)| (Some(name), record)).collect();
        return records::read_named(root, &records, draft);
    }
    let mut lists = entries.iter().filter(|(_, value)| value.is_nested_array());
    if let (Some(&(_, list)), None) = (lists.next(), lists.next())
        && !is_among_needs(list, &entries)
    {
        let others = entries.iter().filter(|(_, value)| !value.is_nested_array());
        draft.skip("entry beside the list", others.map(|(key, _)| key.line()));
        return read_list(list, draft);
    }
    if has_columns {
        return Err(root.expected("records, rows or columns to pick from"));
    }
    if frame.is_some_and(|frame| frame.is_unlike_needs()) {
        let cause = "this is read as a map from each name to what it needs, but may be the \
                     columns of a table; pick them by their keys";
        draft.warn(root.error(cause).with_setting("columns"));
    }
    read_map(&entries, draft)
}

/// Whether the list names other keys, as `[["a", "b"]]` does when it is a guess at a choice.
fn is_among_needs(list: Value, entries: &[(Value, Value)]) -> bool {
    let keys: HashSet<_> =
        entries.iter().filter(|(_, value)| !value.is_nested_array()).map(|it| it.0.text).collect();
    let inner = list.elements().into_iter().flatten().filter(|element| element.is_array());
    let mut names = inner.flat_map(|names| names.elements().into_iter().flatten()).peekable();
    names.peek().is_some() && names.all(|name| keys.contains(name.text))
}

fn read_list(list: Value, draft: &mut Draft) -> Result<(), Error> {
    if list.elements()?.next().is_some_and(Value::is_object) {
        return records::read_records(list, draft);
    }
    let rows = records::rows(list, draft.limits)?;
    let no_comments = Rows::new();
    let judgement = header::judge(&rows, &no_comments, None, Notation::Pairs)?;
    let has_header = judgement.table.header.is_some();
    if has_header || draft.settings.columns.is_some() || rows.iter().any(|row| row.width() > 2) {
        return table::read_rows(&rows, &no_comments, draft);
    }
    let mut numbers = Numbers::default();
    for pair in list.elements()? {
        let mut points = Vec::new();
        for end in pair.elements()?.filter(|end| end.text != "null") {
            points.push(draft.point(&numbers.name(end)?, end.line())?);
        }
        let (before, after) = points.split_at(points.len().min(1));
        draft.edges(before, after, pair.line())?;
    }
    if let Some(doubt) = judgement.doubt {
        draft.warn(doubt);
    }
    Ok(())
}

/// A map from each name to what it needs.
fn read_map<'a>(entries: &[(Value<'a>, Value<'a>)], draft: &mut Draft) -> Result<(), Error> {
    let mut numbers = Numbers::default();
    let mut keys = Vec::new();
    for &(name, _) in entries {
        numbers.prefer(name.text.trim_matches('"'));
        keys.push(name.name()?);
    }
    let keys: HashSet<&str> = keys.iter().map(|key| &**key).collect();
    let mut strangers = Vec::new();
    for &(name, needs) in entries {
        let after = draft.point(&name.name()?, name.line())?;
        let mut add = |need: Value<'a>| {
            let (text, line) = (numbers.name(need)?, need.line());
            let formula = formula::parse(&text, &|name| keys.get(name).copied());
            let formula = formula.map_err(|error| error.on_line(line))?;
            let is_stranger = formula.is_none() && !keys.contains(&*text);
            let mentions = formula.unwrap_or_else(|| vec![(Sense::Need, &text)]);
            let names = mentions.iter().map(|&(_, name)| name);
            draft.check_any_of(&text, names).map_err(|error| error.on_line(line))?;
            let mut listed = Vec::new();
            for (sense, name) in mentions {
                listed.push((sense, draft.point(name, line)?));
            }
            strangers.extend(is_stranger.then_some((text, line)));
            draft.require(after, &listed, line)
        };
        match needs.text {
            "null" | "\"\"" => Ok(()),
            _ if needs.is_array() => needs.elements()?.try_for_each(add),
            _ if needs.is_object() => {
                Err(needs.expected("an array of the names that this one needs"))
            }
            _ => add(needs),
        }?;
    }
    draft.doubt_formulas(strangers.iter().map(|(text, line)| (&**text, *line)));
    Ok(())
}
