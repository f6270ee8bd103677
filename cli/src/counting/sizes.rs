//! `downsets sizes`.

use std::io::Write;

use downsets_compiler::count::BigUint;

use super::question::Question;
use crate::failure::Failure;
use crate::output::Output;

#[derive(clap::Args)]
pub struct Args {
    /// Count antichains in place of down-sets
    #[arg(long)]
    antichains: bool,
    #[command(flatten)]
    question: Question,
}

pub fn run(args: &Args, output: &mut Output) -> Result<(), Failure> {
    let poset = args.question.poset.load()?;
    let counts = args.question.ask(&poset, |counter| {
        if args.antichains { counter.antichain_sizes() } else { counter.sizes() }
    })?;
    let sizes = counts.iter().enumerate().filter(|&(_, count)| *count != BigUint::ZERO);
    if output.json {
        write!(output, r#"{{"sizes":"#)?;
        output.write_array(sizes, |output, (size, count)| {
            write!(output, r#"{{"size":{size},"count":"{count}"}}"#)
        })?;
        writeln!(output, "}}")?;
    } else {
        for (size, count) in sizes {
            writeln!(output, "{size} {count}")?;
        }
    }
    Ok(())
}
