//! Each run of adjacent levels that could be a chunk, and the slots that its rows take.
//!
//! A chunk has a row for each node of its highest level, with an entry for each path down through
//! its levels. Those paths are counted without being listed, which gives a first guess at its slots.

use super::diagram::{Diagram, Level, SparseRow};
use super::nodes::ABSENT;
use super::rows::{Overlap, overlap};
use crate::lattice::cuts::MAX_WIDTH;

/// The greatest narrow start.
pub(super) const MAX_NARROW_START: usize = u8::MAX as usize;
/// Rows can share a start, but more than these hardly ever fit 256. Trying more takes time.
const MAX_NARROW_ROWS: usize = 384;
/// How many shifts are tried for narrow starts. Each doubles the holes that a row may leave.
const SHIFTS: u32 = 4;
/// What listing one entry is worth, in tries of a start.
pub(super) const ENTRY_WORK: usize = 16;

/// What the starts of a chunk's rows may be. The chunk above holds one in each entry.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Starts {
    /// One of 256 multiples of a power of two. These fit a byte, and leave more holes.
    Narrow,
    /// Any slot.
    Wide,
}

/// What is known of how a chunk's rows overlap.
pub(super) enum Fit {
    /// As if they left no hole.
    Guess {
        slots: usize,
    },
    Tried(Overlap),
    Impossible,
}

/// The levels from `low` up to some cut.
pub(super) struct LevelSpan {
    pub low: usize,
    entries: usize,
    /// The greatest constant of an entry.
    pub most: u64,
    /// By [`Starts`].
    pub fits: [Fit; 2],
}

impl LevelSpan {
    pub fn slots(&self, starts: Starts, with_guesses: bool) -> Option<usize> {
        match &self.fits[starts as usize] {
            Fit::Guess { slots } if with_guesses => Some(*slots),
            Fit::Tried(overlap) => Some(overlap.slots.len()),
            _ => None,
        }
    }

    /// Replaces a guess by the truth, and adds to `work`. Returns whether it was a guess.
    pub fn try_guess(
        &mut self,
        diagram: &Diagram,
        high: usize,
        starts: Starts,
        work: &mut usize,
    ) -> bool {
        let Fit::Guess { slots } = self.fits[starts as usize] else { return false };
        let nodes = 0..diagram.levels[high - 1].nodes.len();
        let rows: Vec<SparseRow> = nodes.map(|node| diagram.row(self.low, high, node)).collect();
        *work += ENTRY_WORK * self.entries;
        let found = match starts {
            Starts::Wide => overlap(&rows, 0, usize::MAX, work),
            Starts::Narrow => {
                // Below this shift, the starts would reach fewer than half of the slots.
                let least = (slots / 512).checked_ilog2().map_or(0, |log| log + 1);
                (least..least + SHIFTS)
                    .find_map(|shift| overlap(&rows, shift, MAX_NARROW_START, work))
            }
        };
        self.fits[starts as usize] = found.map_or(Fit::Impossible, Fit::Tried);
        true
    }
}

/// Of the paths from one node down to a cut.
#[derive(Clone, Copy, Default)]
struct PathSummary {
    count: usize,
    /// The greatest sum of constants.
    most: u64,
    /// The greatest value of their bits, which is an index in the node's row.
    last_index: usize,
}

/// For each cut, the spans just below it, from the shortest up. Constants wrap after `max_sum`.
pub(super) fn all(levels: &[Level], max_sum: u64) -> Vec<Vec<LevelSpan>> {
    let mut spans: Vec<Vec<LevelSpan>> = (0..=levels.len()).map(|_| Vec::new()).collect();
    for low in (0..levels.len()).rev() {
        let targets = if low == 0 { 1 } else { levels[low - 1].nodes.len() };
        let mut paths = vec![PathSummary { count: 1, ..PathSummary::default() }; targets];
        for (level, high) in levels[low..].iter().zip(low + 1..) {
            let offset = level.bit - levels[low].bit;
            // No chunk spans two words of a mask.
            if offset >= MAX_WIDTH || level.bit / 64 != levels[low].bit / 64 {
                break;
            }
            let all;
            (paths, all) = paths_through(level, offset, &paths);
            let guess = || Fit::Guess { slots: all.count.max(all.last_index + 1) };
            let narrow = if paths.len() <= MAX_NARROW_ROWS { guess() } else { Fit::Impossible };
            let most = all.most.min(max_sum);
            spans[high].push(LevelSpan { low, entries: all.count, most, fits: [narrow, guess()] });
        }
    }
    spans
}

/// The paths from each node of the level, and from all of them. Its bit is `offset` in an index.
fn paths_through(
    level: &Level,
    offset: usize,
    below: &[PathSummary],
) -> (Vec<PathSummary>, PathSummary) {
    let mut each = vec![PathSummary::default(); level.nodes.len()];
    let mut all = PathSummary::default();
    // An indexed loop with no call, since build scripts run unoptimised.
    let (nodes, found, edges) = (&level.nodes[..], &mut each[..], 2 * level.nodes.len());
    let mut index = 0;
    while index < edges {
        let (edge, own) = (&nodes[index / 2][index % 2], &mut found[index / 2]);
        if edge.to != ABSENT {
            let rest = &below[edge.to as usize];
            let sum = if edge.add > !rest.most { u64::MAX } else { edge.add + rest.most };
            own.count += rest.count;
            own.most = if sum > own.most { sum } else { own.most };
            own.last_index = (index % 2) << offset | rest.last_index;
            all.count += rest.count;
            all.most = if sum > all.most { sum } else { all.most };
            if own.last_index > all.last_index {
                all.last_index = own.last_index;
            }
        }
        index += 1;
    }
    (each, all)
}
