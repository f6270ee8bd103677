//! Tables for `from_rank` alone, which replace its search: the high bits of a rank point at an
//! entry, and that or the next one is nearly always right.
//!
//! Each row of [the linked example](super::linked) gets an entry for each of its valid bits, and one
//! that ends it. Rows this short have a guide for every rank:
//!
//! ```text
//! e d    guides  0 0 0 0 0 0 1 1 1 2 2 2 3 3 3       c b a   guides  0 1 2 3 4 5 | 7 8 9
//!        entry    0   1   2   3   4                          entry   0 … 6 |  7    8    9   10
//!        firsts   0   6   9  12  15                          firsts  0 … 6 |  0    1    2    3
//!        bits    00  01  10  11                              bits          | 010  011  111
//!        starts   0   6   6   6
//! ```
//!
//! For rank 10, guide 10 names entry 2: the bits `10`, with 1 left of the rank. The next row's guides
//! start at 6, and guide 6 + 1 names entry 8: the bits `011`. With a `shift` of 2, the first guides
//! would be `0 0 1 3`. Guide 10 >> 2 would name entry 1, and the lookup would step on to entry 2.
//!
//! On an assembly line of 45 tasks, `from_rank` measured 4.6 times as fast as the search, for a
//! fifth more bytes.

use super::column::Column;
use super::linked::LinkedStep;
use crate::lattice::cuts::{self, Allowance, MAX_WIDTH, Span};
use crate::lattice::layers::Layer;
use crate::lattice::links::{self, Link};
use crate::lattice::narrowest;

/// A row has between half this many guides for each entry and this many. Fewer take fewer bytes,
/// but then a lookup often steps on twice, which is a branch that cannot be predicted.
const GUIDES_PER_ENTRY: usize = 4;
/// The cycles that a guided step waits for its loads, and those of a searching step and its rounds.
const STEP_TIME: usize = 20;
const SEARCH_STEP_TIME: usize = 6;
const ROUND_TIME: usize = 10;

/// A row has an entry for each of its valid bits, and one more that ends it.
#[derive(Clone, Debug)]
pub(in crate::compile) struct GuidedStep {
    pub low: usize,
    /// At `start + (rank >> shift)` of a row: the entry of the least such rank.
    pub guides: Column,
    /// The first rank of each entry, within its row.
    pub firsts: Column,
    pub bits: Column,
    /// The `start` and the `shift` of the next row. The last step has none.
    pub next: Option<[Column; 2]>,
}

#[derive(Clone, Debug)]
pub(in crate::compile) struct Guided {
    /// Of the first step's only row.
    pub shift: u32,
    pub steps: Vec<GuidedStep>,
}

impl Guided {
    /// `None` unless tables within the allowance are faster than a search of the `linked` ones.
    pub(super) fn new(
        layers: &[Layer],
        linked: &[LinkedStep],
        allowance: Allowance,
    ) -> Option<Self> {
        let plan = plan(layers, allowance)?;
        let search_time =
            |step: &LinkedStep| SEARCH_STEP_TIME + ROUND_TIME * step.chunk.search().len();
        if cuts::totals(&plan).1 >= linked.iter().map(search_time).sum() {
            return None;
        }
        Some(Self::fill(layers, &plan))
    }

    pub(super) fn fill(layers: &[Layer], plan: &[Span]) -> Self {
        let (mut steps, mut places) = (Vec::new(), Vec::new());
        for span in plan.iter().rev() {
            steps.push(step(layers, span, &mut places));
        }
        steps.reverse();
        Self { shift: places[0].1, steps }
    }
}

/// The bytes of each span are an upper bound.
fn plan(layers: &[Layer], allowance: Allowance) -> Option<Vec<Span>> {
    let mut spans = Vec::new();
    // No step has more guides than the room has bytes.
    let start_bytes = narrowest(allowance.room.min(u16::MAX.into()) as u128);
    for high in 1..layers.len() {
        let rows = &layers[high];
        let (most, total) = rows.iter().fold((0, 0_u128), |(most, total), row| {
            (row.count.max(most), total.saturating_add(row.count))
        });
        let mut ways = vec![1; rows.len()];
        for low in (cuts::lowest(high, MAX_WIDTH)..high).rev() {
            ways = one_bit_further(&ways, &layers[low + 1], layers[low].len());
            let valid: usize = ways.iter().sum();
            let entries = valid + rows.len();
            let guides = total.min((GUIDES_PER_ENTRY * valid) as u128) as usize;
            let next_bytes = if low == 0 { 0 } else { start_bytes + 1 };
            let entry_bytes = narrowest(most) + (high - low).div_ceil(8) + next_bytes;
            let bytes = entries * entry_bytes + guides * narrowest(entries as u128);
            if bytes > allowance.room || guides > u16::MAX.into() {
                break;
            }
            spans.push(Span { low, high, is_coded: false, bytes, time: STEP_TIME });
        }
        spans.last().filter(|span| span.high == high)?;
    }
    cuts::fastest(&spans, layers.len() - 1, allowance)
}

/// From the number of `ways` to each remainder of a layer, those to each of the layer below.
fn one_bit_further(ways: &[usize], layer: &Layer, remainders_below: usize) -> Vec<usize> {
    let mut further = vec![0; remainders_below];
    for (index, remainder) in layer.iter().enumerate() {
        for is_on in [0, 1] {
            if let Some(next) = remainder.next[is_on] {
                further[next] += ways[index];
            }
        }
    }
    further
}

/// The least shift that leaves a row of `count` ranks few enough guides for its `entries`.
fn least_shift(count: u128, entries: usize) -> u32 {
    let mut shift = 0;
    while (count - 1) >> shift >= (GUIDES_PER_ENTRY * entries) as u128 {
        shift += 1;
    }
    shift
}

/// `places` has the start and the shift of each row of the step below, and then of this one.
fn step(layers: &[Layer], span: &Span, places: &mut Vec<(usize, u32)>) -> GuidedStep {
    let below = std::mem::take(places);
    let [mut guides, mut firsts, mut bits, mut starts, mut shifts] = [const { Vec::new() }; 5];
    for (row, remainder) in layers[span.high].iter().enumerate() {
        let mut ways = Vec::new();
        links::for_each(&layers[span.low..=span.high], row, &mut |link| ways.push(link));
        let (start, shift) = (guides.len(), least_shift(remainder.count, ways.len()));
        places.push((start, shift));
        for Link { bits: value, next, offset: first } in ways {
            let end = first + layers[span.low][next].count;
            guides.resize(start + ((end - 1) >> shift) as usize + 1, firsts.len() as u128);
            let (next_start, next_shift) = below.get(next).copied().unwrap_or_default();
            firsts.push(first);
            bits.push(value as u128);
            starts.push(next_start as u128);
            shifts.push(next_shift.into());
        }
        firsts.push(remainder.count);
        bits.push(0);
        starts.push(0);
        shifts.push(0);
    }
    let [guides, firsts, bits, starts, shifts] =
        [guides, firsts, bits, starts, shifts].map(Column::new);
    GuidedStep {
        low: span.low,
        guides,
        firsts,
        bits,
        next: (span.low > 0).then_some([starts, shifts]),
    }
}
