//! `downsets count`.

use std::io::Write;

use downsets_compiler::Poset;
use downsets_compiler::count::{BigUint, Summand};
use serde_json::json;

use super::question::Question;
use crate::failure::Failure;
use crate::names::NamePrinter;
use crate::output::Output;

#[derive(clap::Args)]
pub struct Args {
    /// Show Theorem 1 on these points M: a line `summand N…` for each down-set N of M, then the sum
    #[arg(long, value_name = "NAME,…")]
    split: Vec<String>,
    #[command(flatten)]
    question: Question,
}

pub fn run(args: &Args, output: &mut Output) -> Result<(), Failure> {
    let poset = args.question.poset.load()?;
    if !args.split.is_empty() {
        let points = split_points(&poset, &args.split)?;
        let summands = args.question.ask(&poset, |counter| counter.split(&points))?;
        return Ok(write_summands(&poset, &summands, output)?);
    }
    let count = args.question.ask(&poset, |counter| counter.count())?;
    if output.json {
        output.write_json(&json!({ "count": count.to_string() }))?;
    } else {
        writeln!(output, "{count}")?;
    }
    Ok(())
}

/// A list is cut at its commas, unless the whole of it is a name.
fn split_points(poset: &Poset, lists: &[String]) -> Result<Vec<usize>, Failure> {
    let mut points = Vec::new();
    for list in lists {
        if let Ok(point) = poset.point(list) {
            points.push(point);
            continue;
        }
        for name in list.split(',') {
            points.push(poset.point(name).or_else(|_| poset.point(name.trim()))?);
        }
    }
    Ok(points)
}

fn write_summands(poset: &Poset, summands: &[Summand], output: &mut Output) -> std::io::Result<()> {
    let sum: BigUint = summands.iter().map(|summand| &summand.count).sum();
    let mut names = NamePrinter::new(poset, output.json);
    if output.json {
        write!(output, r#"{{"count":"{sum}","summands":"#)?;
        output.write_array(summands, |output, Summand { points, count, .. }| {
            write!(output, r#"{{"points":"#)?;
            names.write(output, points.iter().copied())?;
            write!(output, r#","count":"{count}"}}"#)
        })?;
        return writeln!(output, "}}");
    }
    for Summand { points, count, .. } in summands {
        write!(output, "{count}{}", if points.is_empty() { "" } else { " " })?;
        names.write_line(output, points.iter().copied())?;
    }
    writeln!(output, "{sum}")
}
