//! The tables of a poset, as plain numbers that know nothing of any language.

mod by_point;
mod choice;
mod chunk;
mod factored;
mod guided;
mod layout;
mod linked;
mod rows;

pub(super) use by_point::ByPoint;
pub(super) use chunk::{Chunk, Coding};
pub(super) use factored::FactoredStep;
pub(super) use guided::Guided;
pub(super) use layout::{Columns, Layout};
pub(super) use linked::LinkedStep;

use super::Optimize;
use super::refusal::Refusal;
use crate::Poset;
use crate::compile::register::mask_bytes;
use crate::lattice::placement::Placement;
use crate::lattice::{all_ones, narrowest, wide_antichain};
use crate::meter::Meter;

#[derive(Clone, Debug)]
pub(super) struct Tables {
    pub count: u128,
    pub layout: Layout,
}

/// An array of unsigned integers.
#[derive(Clone, Debug)]
pub(super) struct Column {
    pub values: Vec<u128>,
    /// The bytes of the integer type that holds each value.
    pub entry_bytes: usize,
}

impl Tables {
    /// Refuses, before any set is built, what no layout or order could fit.
    pub fn screen(poset: &Poset, keeps_masks: bool, meter: &Meter) -> Result<(), Refusal> {
        if wide_antichain(poset) >= 128 {
            return Err(Refusal::TooManyDownSets);
        }
        let least = if keeps_masks { cone_bytes(poset.len()) } else { 0 };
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

impl Column {
    fn new(values: Vec<u128>) -> Self {
        let mut all_bits = 0;
        for value in &values {
            all_bits |= value;
        }
        Self { values, entry_bytes: narrowest(all_bits) }
    }

    /// Entries with every bit set, which stands for none.
    fn of_ones(entries: usize, entry_bytes: usize) -> Self {
        Self { values: vec![all_ones(entry_bytes); entries], entry_bytes }
    }

    pub fn bytes(&self) -> usize {
        self.values.len() * self.entry_bytes
    }

    pub fn ones(&self) -> u128 {
        all_ones(self.entry_bytes)
    }

    fn of_indices(indices: &[usize]) -> Self {
        Self::new(indices.iter().map(|&index| index as u128).collect())
    }
}

fn cone_bytes(points: usize) -> usize {
    (2 * points).saturating_mul(mask_bytes(points))
}
