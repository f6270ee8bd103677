//! What every counting command takes: a poset, conditions and limits.

use downsets_compiler::count::Counter;
use downsets_compiler::{Error, Poset};

use crate::amounts::CountingLimits;
use crate::failure::Failure;
use crate::input::PosetArgs;
use crate::progress::Progress;

#[derive(clap::Args)]
pub struct Question {
    /// Keep only the sets that hold this point; may be repeated
    #[arg(long, value_name = "NAME")]
    with: Vec<String>,
    /// Keep only the sets that do not hold this point; may be repeated
    #[arg(long, value_name = "NAME")]
    without: Vec<String>,
    #[command(flatten)]
    pub poset: PosetArgs,
    #[command(flatten)]
    limits: CountingLimits,
}

impl Question {
    /// Asks a counter with these conditions and limits, and shows progress meanwhile.
    pub fn ask<'a, T>(
        &self,
        poset: &'a Poset,
        ask: impl FnOnce(Counter<'a>) -> Result<T, Error>,
    ) -> Result<T, Failure> {
        let bar = Progress::new("counting; work limit used");
        let mut counter = Counter::new(poset)
            .max_work(self.limits.max_work)
            .max_memory(self.limits.max_memory)
            .progress(move |steps, limit| bar.update(steps, limit));
        for name in &self.with {
            counter = counter.with(poset.point(name)?);
        }
        for name in &self.without {
            counter = counter.without(poset.point(name)?);
        }
        Ok(ask(counter)?)
    }
}
