//! What a layout costs: its bytes, plus a price for each unit of effort in a lookup.
//!
//! A unit is a load, or as much arithmetic: taking a chunk from the mask, or an entry from bytes
//! that it does not fill.

use super::lookup::{Column, Route};
use crate::compile::Optimize;

/// What `rank` costs a lookup that starts from it.
#[derive(Clone, Copy)]
pub(in crate::compile) struct Ranking {
    pub bytes: usize,
    pub effort: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Goal {
    /// The bytes worth paying to save one unit of effort.
    pub price: u64,
    pub max_effort: usize,
    pub max_bytes: usize,
}

impl Goal {
    pub fn new(optimize: Optimize, ranking: Ranking, max_bytes: usize) -> Self {
        // A quarter more than a rank and a load, and always enough for two loads.
        let near_plain = (ranking.effort + 1) * 5 / 4 + 1;
        let (price, max_effort) = match optimize {
            // About the bytes of the instructions. Each higher price buys fewer loads with larger
            // tables.
            Optimize::Size => (8, usize::MAX),
            Optimize::Balanced => (128, near_plain),
            Optimize::Speed => (2048, near_plain),
        };
        Self { price, max_effort, max_bytes }
    }

    pub fn cost(self, bytes: usize, effort: usize) -> u64 {
        bytes as u64 + self.price * effort as u64
    }

    /// The bits of each entry: the fewest that hold `most`, if they are worth the effort, or else
    /// those of an integer type.
    pub fn entry_bits(self, entries: usize, most: u128) -> usize {
        let needed = (128 - most.leading_zeros() as usize).max(1);
        let fewest = if needed < 8 { needed.next_power_of_two() } else { needed.div_ceil(8) * 8 };
        let round = needed.next_power_of_two().max(8);
        let saved_bytes = entries as u64 * (round - fewest) as u64 / 8;
        if saved_bytes > self.price { fewest } else { round }
    }
}

/// The effort of reading one entry.
pub(super) fn read_effort(entry_bits: usize) -> usize {
    match entry_bits {
        0 => 0,
        8 | 16 | 32 | 64 | 128 => 1,
        _ => 2,
    }
}

pub(super) fn effort(route: &Route, ranking: Ranking) -> usize {
    let reads: usize = route.columns().map(|column: &Column| read_effort(column.entry_bits)).sum();
    reads + if route.uses_rank() { ranking.effort } else { route.steps().len() }
}
