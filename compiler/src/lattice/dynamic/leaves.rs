//! Nodes of at most 64 down-sets, as tables of bits. Loops over these replace the last levels of
//! every descent, where most of its branches would be. Descending to single down-sets would take a
//! sweep 5 to 9 times as long.
//!
//! A leaf is a list of its open points, and a shape that says which down-sets hold each of them.
//! Leaves that differ only in their points share a shape, so even a large diagram has few.
//!
//! Node 3 of the example in [`dynamic`](super) has the down-sets `-`, `a`, `ab`, `c`, `ac` and `abc`:
//!
//! ```text
//! point   column   down-set 0 is the rightmost
//! c       111000
//! b       100100
//! a       110110
//! ```
//!
//! b can be added where a is and b is not, 010010, and taken from 100100. Adding a point keeps masks
//! in order, so the ones pair off from the right: the covers of b are 1 → 2 and 4 → 5.

use std::sync::OnceLock;

use super::set::Set;
use crate::lattice::numbered::Numbered;
use crate::meter::{BLOCK_OVERHEAD, Exceeded, Meter, Metered, bytes_of};

/// A column is one word.
pub(super) const LEAF_STATES: usize = u64::BITS as usize;

/// A down-set of 64 or fewer has at most six maximal points, and three on average.
const MOST_COVERS: usize = 3 * LEAF_STATES;

/// Two down-sets of a leaf that differ in one point, which is at `slot` of the leaf's list.
#[derive(Clone, Copy)]
pub(super) struct Cover {
    pub lower: u8,
    pub upper: u8,
    pub slot: u8,
    /// How many covers of the leaf have this point.
    pub of_point: u8,
}

/// The covers of a shape in several sequences, each made when it is first used.
#[derive(Clone, Default)]
struct Sequences {
    by_state: OnceLock<Box<[Cover]>>,
    by_point: OnceLock<Box<[Cover]>>,
    tree: OnceLock<Box<[Cover]>>,
}

#[derive(Clone)]
pub(super) struct Leaves {
    /// For each leaf its shape, and then its open points from the highest bit down.
    lists: Vec<u32>,
    /// For each open point a column, whose bit `i` says whether down-set `i` holds the point.
    shapes: Numbered,
    sequences: Vec<Sequences>,
}

pub(super) struct Leaf<'a> {
    pub points: &'a [u32],
    columns: &'a [u64],
    sequences: &'a Sequences,
}

/// The leaf of one half of a node.
#[derive(Clone, Copy)]
pub(super) struct Half {
    pub place: u32,
    /// Its number of down-sets.
    pub count: usize,
}

impl Leaves {
    /// Starts with the leaf of no points, at place 0.
    pub fn new() -> Self {
        let mut shapes = Numbered::with_capacity(16);
        Self {
            lists: vec![shapes.number(&[]) as u32],
            shapes,
            sequences: vec![Sequences::default()],
        }
    }

    #[inline(always)]
    pub fn get(&self, place: u32) -> Leaf<'_> {
        let place = place as usize;
        let shape = self.lists[place] as usize;
        let columns = self.shapes.row(shape);
        let points = &self.lists[place + 1..place + 1 + columns.len()];
        Leaf { points, columns, sequences: &self.sequences[shape] }
    }

    /// Adds the leaf whose down-sets without `point` and with it are `halves`. Returns its place.
    pub fn join(
        &mut self,
        point: u32,
        halves: [Half; 2],
        bits: &[usize],
        meter: &mut Meter,
    ) -> Metered<u32> {
        let (clear, set, middle) =
            (self.get(halves[0].place), self.get(halves[1].place), halves[0].count);
        let upper_half = first_states(halves[1].count) << middle;
        let (mut points, mut columns) = ([point; LEAF_STATES], [upper_half; LEAF_STATES]);
        let (mut in_clear, mut in_set, mut len) = (0, 0, 1);
        let (clear_len, set_len) = (clear.points.len(), set.points.len());
        // Merges the two lists of points, which go from the highest bit down. 0 is a list's end.
        while in_clear < clear_len || in_set < set_len {
            let clear_bit =
                if in_clear < clear_len { bits[clear.points[in_clear] as usize] + 1 } else { 0 };
            let set_bit = if in_set < set_len { bits[set.points[in_set] as usize] + 1 } else { 0 };
            // Where a point is not open, it is absent from the first half or present in the second.
            if set_bit >= clear_bit {
                (points[len], columns[len]) = (set.points[in_set], set.columns[in_set] << middle);
                in_set += 1;
            }
            if clear_bit >= set_bit {
                points[len] = clear.points[in_clear];
                columns[len] |= clear.columns[in_clear];
                in_clear += 1;
            }
            len += 1;
        }
        self.store(&points[..len], &columns[..len], meter)
    }

    /// Returns the place of the new leaf.
    fn store(&mut self, points: &[u32], columns: &[u64], meter: &mut Meter) -> Metered<u32> {
        let (shape, len) = (self.shapes.number(columns), points.len());
        if shape == self.sequences.len() {
            let covers = bytes_of::<Cover>(2 * MOST_COVERS + LEAF_STATES) + 3 * BLOCK_OVERHEAD;
            meter.hold(bytes_of::<u64>(len + 5) + bytes_of::<Sequences>(1) + covers)?;
            self.sequences.push(Sequences::default());
        }
        meter.hold(bytes_of::<u32>(1 + len))?;
        let place = u32::try_from(self.lists.len()).map_err(|_| Exceeded::Memory)?;
        self.lists.push(shape as u32);
        self.lists.extend_from_slice(points);
        Ok(place)
    }

    pub fn shrink_to_fit(&mut self) {
        self.lists.shrink_to_fit();
        self.sequences.shrink_to_fit();
    }
}

impl<'a> Leaf<'a> {
    /// The down-sets that hold all open points of `cone`, or with `HOLD` false none of them.
    #[inline(always)]
    pub fn states<const HOLD: bool>(&self, count: usize, cone: &Set) -> u64 {
        let (mut states, mut slot) = (first_states(count), 0);
        let columns = &self.columns[..self.points.len()];
        while slot < self.points.len() {
            let point = self.points[slot] as usize;
            let word = if point < 64 { cone.first[0] } else { cone.word(point / 64) };
            let unfit = if HOLD { !columns[slot] } else { columns[slot] };
            states &= !(unfit & (word >> (point % 64) & 1).wrapping_neg());
            slot += 1;
        }
        states
    }

    /// All covers, with those that end in a down-set before those that start from it.
    #[inline]
    pub fn covers_by_state(&self) -> &'a [Cover] {
        self.sequences.by_state.get_or_init(|| spread(covers(self.columns)))
    }

    /// All covers, with those of a point after those of each point below it.
    #[inline]
    pub fn covers_by_point(&self) -> &'a [Cover] {
        self.sequences.by_point.get_or_init(|| covers(self.columns).into())
    }

    /// One cover that ends in each down-set but the first, in rank order.
    pub fn tree(&self) -> &'a [Cover] {
        self.sequences.tree.get_or_init(|| {
            let mut covers = covers(self.columns);
            covers.sort_by_key(|cover| cover.upper);
            covers.dedup_by_key(|cover| cover.upper);
            covers.into()
        })
    }
}

/// All down-sets of a leaf that has `count`.
#[inline(always)]
fn first_states(count: usize) -> u64 {
    u64::MAX >> (LEAF_STATES - count)
}

/// The covers of a shape, by point from the bottom up.
fn covers(columns: &[u64]) -> Vec<Cover> {
    // A lower point is in more down-sets, so its column is a superset, and a larger number.
    let mut slots: Vec<usize> = (0..columns.len()).collect();
    slots.sort_unstable_by_key(|&slot| !columns[slot]);
    let mut covers = Vec::new();
    for slot in slots {
        let column = columns[slot];
        let (mut can_add, mut can_remove) = (!column, column);
        for &other in columns {
            if other != column && other & column == column {
                can_add &= other;
            } else if other != column && other & column == other {
                can_remove &= !other;
            }
        }
        let of_point = can_remove.count_ones() as u8;
        // Removing a point keeps the masks in order.
        while can_remove != 0 {
            let (lower, upper) = (can_add.trailing_zeros(), can_remove.trailing_zeros());
            covers.push(Cover {
                lower: lower as u8,
                upper: upper as u8,
                slot: slot as u8,
                of_point,
            });
            can_add &= can_add - 1;
            can_remove &= can_remove - 1;
        }
    }
    covers
}

/// Sorts covers by the earliest time at which each could run, if each takes one unit. Neighbours
/// then seldom wait for one another, so the processor overlaps them. That gains up to 1.08 times
/// in a sweep up.
fn spread(mut covers: Vec<Cover>) -> Box<[Cover]> {
    covers.sort_by_key(|cover| cover.upper);
    let mut finished = [0_u8; LEAF_STATES];
    let mut timed = Vec::with_capacity(covers.len());
    for arriving in covers.chunk_by_mut(|a, b| a.upper == b.upper) {
        arriving.sort_by_key(|cover| finished[usize::from(cover.lower)]);
        for &mut cover in arriving {
            let [lower, upper] = [cover.lower, cover.upper].map(usize::from);
            finished[upper] = finished[upper].max(finished[lower]) + 1;
            timed.push((finished[upper], cover));
        }
    }
    timed.sort_by_key(|&(time, _)| time);
    timed.into_iter().map(|(_, cover)| cover).collect()
}
