//! `downsets sample`.

use std::hash::{BuildHasher, RandomState};
use std::io::Write;

use super::question::Question;
use crate::failure::Failure;
use crate::names::NamePrinter;
use crate::output::Output;

#[derive(clap::Args)]
pub struct Args {
    /// How many to print
    #[arg(short = 'n', long, value_name = "K", default_value_t = 1)]
    samples: u64,
    /// The same seed gives the same samples [default: a new one for each run]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    #[command(flatten)]
    question: Question,
}

pub fn run(args: &Args, output: &mut Output) -> Result<(), Failure> {
    let poset = args.question.poset.load()?;
    // The standard library keys its hashers from the system's source of randomness.
    let seed = args.seed.unwrap_or_else(|| RandomState::new().hash_one(()));
    let samples = args.question.ask(&poset, |counter| counter.samples(seed))?;
    let samples = (0..args.samples).zip(samples).map(|(_, sample)| sample);
    let mut names = NamePrinter::new(&poset, output.json);
    if output.json {
        write!(output, r#"{{"seed":"{seed}","samples":"#)?;
        output.write_array(samples, |output, sample| names.write(output, sample))?;
        writeln!(output, "}}")?;
    } else {
        for sample in samples {
            names.write_line(output, sample)?;
        }
    }
    Ok(())
}
