//! The `downsets` command.

mod amounts;
mod counting;
mod dedekind;
mod draw;
mod exclusive;
mod failure;
mod info;
mod input;
mod names;
mod numbering;
mod output;
mod progress;
mod sheet;
mod sigma;
mod table;

use std::io::Write;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};

use failure::Failure;
use output::Output;

/// Count, number, sample, draw and compile the down-sets of a partial order.
#[derive(Parser)]
#[command(name = "downsets", version)]
#[command(
    after_help = "Exit status: 0 done, 1 bad input or a \"no\", 2 bad usage, 3 over a limit."
)]
struct Cli {
    /// Print results as JSON, with numbers that can be large as strings
    #[arg(long, global = true)]
    json: bool,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Print the Dedekind number b(N)
    Dedekind(dedekind::Args),
    /// Print σ of a down-set of Q₂₃
    Sigma(sigma::Args),
    /// Print one of the paper's tables
    Table(table::Args),
    #[command(flatten)]
    Counting(counting::Command),
    #[command(flatten)]
    Numbering(numbering::Command),
    /// Show what was read: the format, the columns, the direction, the sizes, and what was skipped
    Info(info::Args),
    /// Draw a Hasse diagram
    Draw(draw::Args),
    /// Print the completion script for a shell
    Completions {
        /// The shell that will load the script
        shell: clap_complete::Shell,
    },
}

fn run(cli: Cli) -> Result<(), Failure> {
    let mut output = Output::new(cli.json);
    match cli.command {
        Command::Dedekind(args) => args.run(&mut output),
        Command::Sigma(args) => args.run(&mut output),
        Command::Table(args) => args.run(&mut output),
        Command::Counting(command) => command.run(&mut output),
        Command::Numbering(command) => command.run(&mut output),
        Command::Info(args) => args.run(&mut output),
        Command::Draw(args) => args.run(&mut output),
        Command::Completions { shell } => write_completions(shell, &mut output),
    }?;
    Ok(output.flush()?)
}

fn write_completions(shell: clap_complete::Shell, output: &mut Output) -> Result<(), Failure> {
    // Through a buffer, since `generate` panics if its writer fails.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "downsets", &mut script);
    Ok(output.write_all(&script)?)
}

fn main() -> ExitCode {
    run(Cli::parse()).map_or_else(Failure::report, |()| ExitCode::SUCCESS)
}
