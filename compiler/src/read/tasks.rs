//! What the formats that number their tasks from 1 have in common.

use super::by_point::PointRows;
use super::draft::Draft;
use super::invalid;
use super::text::{count_line_ends, is_space};
use crate::Error;
use crate::quoting::Quoted;

/// A point, a line, and the time that the line gives it.
pub(super) type Time<'a> = (usize, usize, &'a str);

/// Tasks 1 to n, as the points 0 to n − 1.
#[derive(Clone, Copy)]
pub(super) struct Tasks {
    pub count: usize,
}

impl Tasks {
    /// Adds as many points as a line of the file says that there are tasks.
    pub fn declare(count: &str, line: usize, draft: &mut Draft) -> Result<Self, Error> {
        let count = number(count, line)?;
        draft.limits.check_points(count as u64).map_err(|error| error.on_line(line))?;
        for task in 1..=count {
            draft.point(&task.to_string(), line)?;
        }
        Ok(Self { count })
    }

    /// Keeps the times, each after its point and its line. They play no part in the order, so a
    /// fault in them counts only once they are asked for.
    pub fn keep_times<'a>(
        self,
        times: impl Iterator<Item = Result<Time<'a>, Error>>,
        draft: &mut Draft,
    ) {
        let keep = || {
            let mut rows = PointRows::new(["time", "duration"].into_iter(), 1);
            let mut has_time = vec![false; self.count];
            for time in times {
                let (point, line, time) = time?;
                rows.push(point, [time, time].into_iter(), line);
                has_time[point] |= !time.is_empty();
            }
            match has_time.iter().position(|&has_time| !has_time) {
                Some(point) => Err(invalid(format!("task {} has no time", point + 1))),
                None => Ok(rows),
            }
        };
        draft.point_rows = keep().unwrap_or_else(PointRows::lacking);
    }

    /// The point of the task with this number.
    pub fn point(self, task: &str, line: usize) -> Result<usize, Error> {
        match number(task, line)? {
            task if (1..=self.count).contains(&task) => Ok(task - 1),
            task => {
                let cause = format!("there is no task {task}: the tasks are 1 to {}", self.count);
                Err(invalid(cause).on_line(line))
            }
        }
    }
}

pub(super) fn number(word: &str, line: usize) -> Result<usize, Error> {
    word.parse().map_err(|_| expected("a whole number", word, line))
}

/// The words of a line, up to a comment.
pub(super) fn fields(line: &str) -> impl Iterator<Item = &str> {
    let content = line.split('#').next().unwrap_or_default();
    content.split(|c| is_space(c) || c == ',' || c == ';').filter(|field| !field.is_empty())
}

/// The fields of a line that has exactly `N`.
pub(super) fn exact_fields<const N: usize>(line: &str) -> Option<[&str; N]> {
    fields(line).take(N + 1).collect::<Vec<_>>().try_into().ok()
}

pub(super) fn expected(what: &str, found: &str, line: usize) -> Error {
    invalid(format!("expected {what}, found {}", Quoted(found))).on_line(line)
}

pub(super) fn truncated(text: &str, missing: &str) -> Error {
    let cause = format!("the file is truncated: it ends before {missing}");
    invalid(cause).on_line(count_line_ends(text.trim_end()) + 1)
}

/// The numbers of some lines, wherever those end.
pub(super) struct Numbers<'a> {
    text: &'a str,
    words: Box<dyn Iterator<Item = (usize, &'a str)> + 'a>,
}

impl<'a> Numbers<'a> {
    pub fn new(text: &'a str, lines: impl Iterator<Item = (usize, &'a str)> + 'a) -> Self {
        let words = lines.flat_map(|(line, row)| fields(row).map(move |word| (line, word)));
        Self { text, words: Box::new(words) }
    }

    /// The next number after its line. `missing` says what a file that ends here lacks.
    pub fn next(&mut self, missing: &dyn Fn() -> String) -> Result<(usize, &'a str), Error> {
        match self.words.next() {
            Some((line, word)) if word.parse::<f64>().is_err() => {
                Err(expected("a number", word, line))
            }
            next => next.ok_or_else(|| truncated(self.text, &missing())),
        }
    }

    pub fn count(&mut self, missing: &dyn Fn() -> String) -> Result<usize, Error> {
        self.next(missing).and_then(|(line, word)| number(word, line))
    }

    pub fn end(mut self, what: &str) -> Result<(), Error> {
        self.words.next().map_or(Ok(()), |(line, word)| Err(expected(what, word, line)))
    }
}
