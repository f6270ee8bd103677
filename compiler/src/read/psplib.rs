//! Project networks in PSPLIB's `.sm` format, and `.mm`, whose precedence section is the same.

use super::draft::Draft;
use super::invalid;
use super::tasks::{Tasks, Time, expected, fields, number, truncated};
use super::text::content_lines;
use crate::Error;

const JOB_COUNT: &str = "jobs";
const RELATIONS: &str = "PRECEDENCE RELATIONS";
const DURATIONS: &str = "REQUESTS/DURATIONS";
const RESOURCES: &str = "RESOURCES";
const LAST_SECTION: &str = "RESOURCEAVAILABILITIES";

pub(super) fn recognises(text: &str) -> bool {
    let marks = ["file with basedata", "jobs (incl", "PRECEDENCE RELATIONS:"];
    content_lines(text).take(50).any(|(_, line)| marks.iter().any(|mark| begins(line, mark)))
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut lines = content_lines(text);
    let (line, count) = lines
        .find_map(|(line, row)| {
            Some((line, row.split_once(':').filter(|_| begins(row, JOB_COUNT))?.1))
        })
        .ok_or_else(|| truncated(text, "the line `jobs (incl. supersource/sink ):`"))?;
    let jobs = Tasks::declare(fields(count).next().unwrap_or_default(), line, draft)?;
    lines
        .find(|(_, row)| begins(row, RELATIONS))
        .ok_or_else(|| truncated(text, "`PRECEDENCE RELATIONS:`"))?;

    let mut lines = lines.skip_while(|(_, row)| begins(row, "jobnr"));
    let mut listed = vec![false; jobs.count];
    let closing_line = loop {
        match lines.next().ok_or_else(|| truncated(text, "the end of the precedence relations"))? {
            (line, row) if is_rule(row) => break line,
            (line, row) => listed[successors(row, line, jobs, draft)?] = true,
        }
    };
    if let Some(job) = listed.iter().position(|&listed| !listed) {
        let cause = format!("job {} of {} has no precedence line", job + 1, jobs.count);
        return Err(invalid(cause).on_line(closing_line));
    }

    jobs.keep_times(durations(lines.clone(), jobs), draft);

    // The resources play no part in the order, but a file that promises them must be whole.
    let has_resources = content_lines(text).any(|(_, row)| begins(row, RESOURCES));
    let mut last_section = lines.skip_while(|(_, row)| !begins(row, LAST_SECTION));
    if has_resources && !last_section.any(|(_, row)| is_rule(row)) {
        return Err(truncated(text, &format!("the end of `{LAST_SECTION}:`")));
    }
    Ok(())
}

/// From the lines `job mode duration demand…`. Those of a job's further modes lack its number.
fn durations<'a>(
    lines: impl Iterator<Item = (usize, &'a str)>,
    jobs: Tasks,
) -> impl Iterator<Item = Result<Time<'a>, Error>> {
    let section =
        lines.skip_while(|(_, row)| !begins(row, DURATIONS)).take_while(|(_, row)| !is_rule(row));
    let mut width = None;
    section.filter(|(_, row)| row.starts_with(|c: char| c.is_ascii_digit())).map(
        move |(line, row)| {
            let fields: Vec<_> = fields(row).collect();
            match fields[..] {
                [job, _, time, ..] if *width.get_or_insert(fields.len()) == fields.len() => {
                    Ok((jobs.point(job, line)?, line, time))
                }
                _ => Err(expected("a job with one mode and its duration", row, line)),
            }
        },
    )
}

/// Reads `job modes count successor…`, and returns the job's point.
fn successors(row: &str, line: usize, jobs: Tasks, draft: &mut Draft) -> Result<usize, Error> {
    let mut fields = fields(row);
    let (Some(job), Some(_modes), Some(count)) = (fields.next(), fields.next(), fields.next())
    else {
        return Err(expected("a job, its modes and its number of successors", row, line));
    };
    let (job, count) = (jobs.point(job, line)?, number(count, line)?);
    let after = fields.map(|job| jobs.point(job, line)).collect::<Result<Vec<_>, _>>()?;
    if after.len() != count {
        let cause = format!("job {} has {count} successors, but lists {}", job + 1, after.len());
        return Err(invalid(cause).on_line(line));
    }
    draft.edges(&[job], &after, line)?;
    Ok(job)
}

/// Whether the row starts with these words, letter case and spacing aside.
fn begins(row: &str, words: &str) -> bool {
    let letters = |text| str::chars(text).filter(|c: &char| !c.is_whitespace());
    let mut row = letters(row);
    letters(words).all(|letter| row.next().is_some_and(|c| c.eq_ignore_ascii_case(&letter)))
}

fn is_rule(row: &str) -> bool {
    row.starts_with('*')
}
