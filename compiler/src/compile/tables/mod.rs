//! The tables that rank, as plain numbers that know nothing of any language.
//!
//! The rank of a state is the number of states with a smaller mask. Each of the three layouts adds
//! it up from the highest bit down, and [`choice`] picks one.
//!
//! | Layout | A step decides | Made from | Suits |
//! |---|---|---|---|
//! | [`linked`], with or without [`guided`] | a [`chunk`] of up to 15 bits | [layers](crate::lattice::layers) | narrow posets |
//! | [`factored`] | a chunk of up to 6 bits | [parts](crate::lattice::parts) | independent regions |
//! | [`by_point`] | one point | parts | all others |
//!
//! Each file shows its tables for one example. The points `a` to `e` are at bits 0 to 4; `c` needs
//! `a`, and both `d` and `e` need `b`. A mask is written `ed cba`, in the two chunks that the
//! examples cut it into. There are 15 states, and {a, b, e} has the mask `10 011` and the rank 10.
//!
//! ```text
//! c    d   e
//! |     \ /
//! a      b
//! ```

mod by_point;
mod choice;
mod chunk;
mod column;
#[cfg(test)]
mod example;
mod factored;
mod guided;
mod layout;
mod linked;

pub(super) use chunk::{Chunk, Coding};
pub(super) use column::{Column, Columns};
pub(super) use factored::FactoredStep;
pub(super) use guided::Guided;
pub(super) use layout::RankLayout;
pub(super) use linked::LinkedStep;

use super::Optimize;
use super::refusal::Refusal;
use crate::Poset;
use crate::lattice::placement::Placement;
use crate::lattice::{narrowest, wide_antichain};
use crate::meter::Meter;

#[derive(Clone, Debug)]
pub(super) struct Tables {
    pub count: u128,
    pub layout: RankLayout,
}

impl Tables {
    /// Refuses, before any set is built, what no layout or order could fit.
    pub fn screen(poset: &Poset, keeps_masks: bool, meter: &Meter) -> Result<(), Refusal> {
        if wide_antichain(poset) >= 128 {
            return Err(Refusal::TooManyDownSets);
        }
        let least = if keeps_masks { choice::cone_bytes(poset.len()) } else { 0 };
        meter.has_room(least as u64).map_err(|_| Refusal::TooManyPoints)
    }

    /// Other tables have `taken` some bytes of the meter's memory.
    pub fn new(
        placement: &Placement,
        optimize: Optimize,
        taken: usize,
        meter: &mut Meter,
    ) -> Result<Self, Refusal> {
        let (count, layout) = choice::choose(placement, optimize, taken, meter.left())?;
        let tables = Self { count, layout };
        meter.has_room((taken + tables.bytes()) as u64)?;
        Ok(tables)
    }

    pub fn rank_bytes(&self) -> usize {
        narrowest(self.count)
    }

    pub fn bytes(&self) -> usize {
        self.layout.bytes()
    }
}
