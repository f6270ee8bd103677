//! The commands for numbering down-sets.

mod compile;
mod layouts;
mod list;
mod numbers;
mod rank;
mod settings;
mod signals;
mod table;
mod unrank;

use crate::failure::Failure;
use crate::output::Output;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Print every down-set in rank order, one a line
    List(list::Args),
    /// Print the rank of a down-set
    Rank(rank::Args),
    /// Print the down-set with a rank
    Unrank(unrank::Args),
    /// Write lookup tables for the down-sets, as self-contained Rust or a C99 header
    Compile(compile::Args),
}

impl Command {
    pub fn run(self, output: &mut Output) -> Result<(), Failure> {
        match self {
            Self::List(args) => list::run(&args, output),
            Self::Rank(args) => rank::run(&args, output),
            Self::Unrank(args) => unrank::run(&args, output),
            Self::Compile(args) => compile::run(&args, output),
        }
    }
}
