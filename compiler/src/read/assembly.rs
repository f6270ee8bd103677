//! Precedence graphs of assembly lines: the tagged `.alb` format and the older `.IN2`.

use super::draft::Draft;
use super::invalid;
use super::tasks::{Tasks, exact_fields, expected, fields, truncated};
use super::text::{content_lines, trim};
use crate::Error;

const TASK_COUNT: &str = "number of tasks";
const TASK_TIMES: &str = "task times";
const RELATIONS: &str = "precedence relations";
const END: &str = "end";

/// A `<tag>`, and the lines up to the next one.
struct Section<'a> {
    line: usize,
    rows: Vec<(usize, &'a str)>,
}

pub(super) fn recognises_alb(text: &str) -> bool {
    content_lines(text).take(50).any(|(_, line)| is_tag(line, TASK_COUNT))
}

pub(super) fn read_alb(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let end = section(text, END)?.ok_or_else(|| truncated(text, "`<end>`"))?;
    if let Some((line, rest)) = content_lines(text).find(|&(line, _)| line > end.line) {
        return Err(expected("nothing after `<end>`", rest, line));
    }
    let required = |name| {
        section(text, name)?.ok_or_else(|| invalid(format!("the section `<{name}>` is missing")))
    };
    let count = required(TASK_COUNT)?;
    let tasks = match count.rows[..] {
        [(line, row)] => declare(row, line, draft)?,
        _ => return Err(invalid("expected one number under this tag").on_line(count.line)),
    };
    if let Some(Section { line, rows }) = section(text, TASK_TIMES)? {
        if rows.len() != tasks.count {
            let cause = format!("there are {} tasks, but {} task times", tasks.count, rows.len());
            return Err(invalid(cause).on_line(line));
        }
        let times = rows.into_iter().map(|(line, row)| {
            let row = row.split('#').next().unwrap_or_default();
            let (task, time) = row.split_once([' ', '\t', ',', ';', ':']).unwrap_or((row, ""));
            Ok((tasks.point(task, line)?, line, trim(time)))
        });
        tasks.keep_times(times, draft);
    }
    required(RELATIONS)?.rows.iter().try_for_each(|&(line, row)| relation(row, line, tasks, draft))
}

fn section<'a>(text: &'a str, name: &str) -> Result<Option<Section<'a>>, Error> {
    let mut lines = content_lines(text);
    let Some((line, _)) = lines.find(|(_, line)| is_tag(line, name)) else { return Ok(None) };
    if let Some((again, _)) = lines.clone().find(|(_, line)| is_tag(line, name)) {
        return Err(invalid(format!("`<{name}>` is on line {line} already")).on_line(again));
    }
    Ok(Some(Section { line, rows: lines.take_while(|(_, line)| tag(line).is_none()).collect() }))
}

fn tag(line: &str) -> Option<&str> {
    Some(trim(line.strip_prefix('<')?.split_once('>')?.0))
}

fn is_tag(line: &str, name: &str) -> bool {
    let words = |tag| str::split_whitespace(tag).map(str::to_lowercase);
    tag(line).is_some_and(|tag| words(tag).eq(words(name)))
}

/// Lone numbers and then a pair with a comma: an edge list would not mix the two.
pub(super) fn recognises_in2(text: &str) -> Result<bool, Error> {
    let is_number = |word: &str| word.parse::<i64>().is_ok();
    let mut lines = content_lines(text).map(|(_, line)| line);
    let first = lines.next().unwrap_or_default();
    let Ok(count) = first.parse::<usize>() else { return Ok(false) };
    let times = lines.clone().take_while(|line| is_number(line)).count();
    match lines.nth(times) {
        Some(pair) => Ok(times > 0 && pair.contains(',') && fields(pair).all(is_number)),
        // The rows of a matrix, with nothing between their digits.
        None if first.len() == times + 1 && first.trim_matches(['0', '1']).is_empty() => Ok(false),
        None if (2..=count).contains(&times) => {
            let cause = "one number a line may be a truncated `in2`, or pairs for `tsort`";
            Err(invalid(cause).with_setting("format"))
        }
        None => Ok(false),
    }
}

/// The number of tasks, the time of each, the relations, and an optional end mark `-1,-1`.
pub(super) fn read_in2(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut lines = content_lines(text);
    let (line, count) = lines.next().ok_or_else(|| truncated(text, "the number of tasks"))?;
    let tasks = declare(count, line, draft)?;
    let mut times = Vec::new();
    for task in 1..=tasks.count {
        let what = || format!("the time of task {task}");
        let (line, time) = lines.next().ok_or_else(|| truncated(text, &what()))?;
        match exact_fields(time) {
            Some([time]) if time.parse::<f64>().is_ok() => times.push(Ok((task - 1, line, time))),
            _ => return Err(expected(&what(), time, line)),
        }
    }
    tasks.keep_times(times.into_iter(), draft);
    let mut has_relations = false;
    while let Some((line, row)) = lines.next() {
        if exact_fields(row) == Some(["-1", "-1"]) {
            let rest = lines.next();
            return rest
                .map_or(Ok(()), |(line, row)| Err(expected("nothing after `-1,-1`", row, line)));
        }
        relation(row, line, tasks, draft)?;
        has_relations = true;
    }
    // Without the end mark, these are the only signs of a cut.
    if has_relations && text.ends_with('\n') {
        Ok(())
    } else {
        Err(truncated(text, "the end mark `-1,-1`"))
    }
}

fn declare(row: &str, line: usize, draft: &mut Draft) -> Result<Tasks, Error> {
    let [count] = exact_fields(row).ok_or_else(|| expected("the number of tasks", row, line))?;
    Tasks::declare(count, line, draft)
}

fn relation(row: &str, line: usize, tasks: Tasks, draft: &mut Draft) -> Result<(), Error> {
    let [before, after] =
        exact_fields(row).ok_or_else(|| expected("two tasks, as in `1,2`", row, line))?;
    draft.edges(&[tasks.point(before, line)?], &[tasks.point(after, line)?], line)
}
