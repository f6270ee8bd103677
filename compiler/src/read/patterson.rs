//! Projects in Patterson's `.rcp` format: the numbers of tasks and of resources, what there is of
//! each resource, and for each task its time, its demands and its successors after their number.

use super::draft::Draft;
use super::tasks::{Numbers, Tasks, exact_fields, fields};
use super::text::{content_lines, is_number};
use crate::Error;

/// Two counts, as many capacities as the second says, and then a line too long to be a pair.
pub(super) fn recognises(text: &str) -> bool {
    let mut lines = content_lines(text).map(|(_, line)| line);
    let counts = lines.next().and_then(exact_fields).map(|counts| counts.map(str::parse::<usize>));
    let Some([Ok(2..), Ok(resources @ 1..)]) = counts else { return false };
    let mut width =
        || lines.next().filter(|line| fields(line).all(is_number)).map(|line| fields(line).count());
    width() == Some(resources)
        && width().is_some_and(|width| width > resources + 2)
        && is_whole(text, resources)
}

/// Whether each line of a task has as many successors as it says.
fn is_whole(text: &str, resources: usize) -> bool {
    content_lines(text).skip(2).take(3).all(|(_, line)| {
        let mut rest = fields(line).skip(resources + 1);
        rest.next().and_then(|count| count.parse().ok()) == Some(rest.count())
    })
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut numbers = Numbers::new(text, content_lines(text));
    let (line, count) = numbers.next(&|| "the number of tasks".into())?;
    let tasks = Tasks::declare(count, line, draft)?;
    let resources = numbers.count(&|| "the number of resources".into())?;
    for _ in 0..resources {
        numbers.next(&|| "the capacity of each resource".into())?;
    }
    let mut times = Vec::new();
    for task in 0..tasks.count {
        let what = || format!("the end of task {}", task + 1);
        times.push(numbers.next(&what).map(|(line, time)| (task, line, time))?);
        for _ in 0..resources {
            numbers.next(&what)?;
        }
        for _ in 0..numbers.count(&what)? {
            let (line, successor) = numbers.next(&what)?;
            draft.edges(&[task], &[tasks.point(successor, line)?], line)?;
        }
    }
    tasks.keep_times(times.into_iter().map(Ok), draft);
    numbers.end("nothing after the last task")
}
