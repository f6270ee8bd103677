//! The flags that the numbering commands share.

use std::str::FromStr;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use downsets_compiler::compile::{BitOrder, Numbering};
use downsets_compiler::{Error, Poset};

use crate::amounts::CountingLimits;
use crate::input::PosetArgs;

#[derive(clap::Args)]
pub struct OrderArg {
    /// Which bit each point gets; `compact` keeps tables small, and gives other ranks
    #[arg(long, default_value = "declared", ignore_case = true)]
    #[arg(value_parser = one_of::<BitOrder>(["declared", "compact"]))]
    pub order: BitOrder,
}

#[derive(clap::Args)]
pub struct NumberingArgs {
    #[command(flatten)]
    order: OrderArg,
    #[command(flatten)]
    pub poset: PosetArgs,
    #[command(flatten)]
    limits: CountingLimits,
}

impl NumberingArgs {
    pub fn of<'a>(&self, poset: &'a Poset) -> Numbering<'a> {
        let numbering = Numbering::new(poset).order(self.order.order);
        numbering.max_work(self.limits.max_work).max_memory(self.limits.max_memory)
    }
}

/// Parses as the library does, and tells help and shell completions the words.
pub fn one_of<T>(words: [&'static str; 2]) -> impl TypedValueParser<Value = T>
where
    T: FromStr<Err = Error> + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(words).try_map(|word| word.parse::<T>())
}
