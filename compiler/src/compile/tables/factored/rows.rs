//! The rows of the [factored](super) layout, and the flags that tell them apart.
//!
//! A row is the parts that have points in a chunk, and the values of the chunk's other points. Two
//! different rows disagree on whether some point is open, so a few such facts identify each.
//!
//! In [the example](crate::compile::tables), the bits of `e` and `d` leave the chunk of `c`, `b` and
//! `a` one of two combinations of parts. Each knows some of the candidate flags:
//!
//! ```text
//! parts      open   forced in  count  a forced  b forced  c forced
//! {a,c}      c - a  b          3      no        yes       no
//! {a,c} {b}  c b a             6      no        no        no
//! ```
//!
//! They disagree on "b forced", so the step reads that flag alone. If a higher bit could also clear
//! `b`, the first line would be two rows, and the flag "b forced in" would tell them apart.

use crate::compile::tables::chunk::{Patterns, field};
use crate::lattice::parts::Parts;
use crate::lattice::together::Together;
use crate::order::{Order, PointSet, WideSet};

/// The widest chunk, so that a `u64` holds a set of its patterns.
pub(super) const MAX_WIDTH: usize = 6;
/// A table has a byte for each value of a chunk's flags, so this allows 4 KiB. Each flag more would
/// double that, for a chunk that is seldom even one bit wider.
const MAX_FLAGS: u32 = 12;
/// The number of a row is a byte. Choosing the flags takes time in the square of the rows.
const MAX_ROWS: usize = 256;

/// A fact about a point below a cut, which the bits above it settle.
#[derive(Clone, Copy, Debug)]
pub(super) enum Flag {
    /// It is forced, one way or the other.
    Forced(usize),
    ForcedIn(usize),
}

/// Flags that are known to be raised, and those known not to be.
#[derive(Clone, Copy, Default)]
pub(super) struct Known {
    pub raised: u64,
    pub lowered: u64,
}

impl Known {
    fn conflicts(self, other: Self) -> u64 {
        self.raised & other.lowered | self.lowered & other.raised
    }
}

/// What the higher bits leave of one chunk.
pub(super) struct ChunkRow {
    /// Bit `i` is the [`Cut`]'s part `i`.
    pub parts: u64,
    /// The bits of the chunk that those parts hold, and the value of the others.
    pub open: usize,
    pub forced_in: usize,
    /// The down-sets of the parts together.
    pub count: u128,
    pub known: Known,
}

/// What the chunks below one cut share.
pub(super) struct Cut {
    pub low: usize,
    high: usize,
    pub together: Together,
    /// The candidates: both facts of each point in `low..high`, and then those that tell apart
    /// parts with one top.
    pub flags: Vec<Flag>,
    /// What each part says of them.
    known: Vec<Known>,
    /// The bits of `low..high` that higher bits can clear, and those that they can set.
    forcible: [usize; 2],
}

impl Cut {
    /// `None` if the parts are too many or too alike.
    pub fn new(
        order: &Order<WideSet>,
        all: &Parts,
        by_top: &[Vec<usize>],
        low: usize,
        high: usize,
    ) -> Option<Self> {
        let together = Together::find(all, by_top, low, high)?;
        let known = vec![Known::default(); together.parts.len()];
        let mut cut = Self { low, high, together, flags: Vec::new(), known, forcible: [0; 2] };
        for point in low..high {
            cut.add_flag(order, all, point)?;
            for (value, cone) in [order.below(point), order.above(point)].into_iter().enumerate() {
                cut.forcible[value] |= usize::from(cone.highest() >= Some(high)) << (point - low);
            }
        }
        cut.flags.extend((low..high).map(Flag::ForcedIn));
        cut.tell_parts_apart(order, all)?;
        Some(cut)
    }

    /// Adds flags until each two parts with one top disagree on some. They can differ below `low`.
    fn tell_parts_apart(&mut self, order: &Order<WideSet>, all: &Parts) -> Option<()> {
        let met = self.together.combinations.iter().fold(0, |met, parts| met | parts);
        for first in ones(met) {
            for second in ones(met >> first >> 1 << 1 << first) {
                let [one, other] = [self.together.parts[first], self.together.parts[second]];
                if all.tops[one] != all.tops[other] {
                    break;
                }
                if self.known[first].conflicts(self.known[second]) == 0 {
                    let [one, other] = [&all.sets[one], &all.sets[other]];
                    let rim = neighbour(order, one, other).or_else(|| neighbour(order, other, one));
                    self.add_flag(order, all, rim.expect("connected sets that meet have a rim"))?;
                }
            }
        }
        Some(())
    }

    /// Adds "`point` is forced". A part that holds the point lowers it, and one beside it raises it.
    fn add_flag(&mut self, order: &Order<WideSet>, all: &Parts, point: usize) -> Option<()> {
        let flag = 1_u64.checked_shl(self.flags.len() as u32)?;
        self.flags.push(Flag::Forced(point));
        for (index, &part) in self.together.parts.iter().enumerate() {
            if all.sets[part].contains(point) {
                self.known[index].lowered |= flag;
            } else if touches(order, point, &all.sets[part]) {
                self.known[index].raised |= flag;
            }
        }
        Some(())
    }

    /// The rows of the chunk of these patterns, and which of the flags it reads.
    pub fn rows(
        &self,
        all: &Parts,
        counts: &[u128],
        patterns: &Patterns,
    ) -> Option<(Vec<ChunkRow>, u64)> {
        let mut rows = Vec::new();
        let valid = patterns.values.iter().fold(0_u64, |valid, value| valid | 1 << value);
        for parts in self.combinations_from(all, patterns.low) {
            let open = self.open_row(parts, all, counts, patterns.low);
            self.add_forced_values(&open, patterns.low, valid, &mut rows);
        }
        if rows.len() > MAX_ROWS {
            return None;
        }
        let read = telling_flags(&rows);
        (read.count_ones() <= MAX_FLAGS).then_some((rows, read))
    }

    /// The different combinations of those parts whose tops are at least `low`.
    fn combinations_from(&self, all: &Parts, low: usize) -> Vec<u64> {
        let inside = self.together.parts.partition_point(|&part| all.tops[part] >= low);
        let inside = u64::MAX.checked_shr(64 - inside as u32).unwrap_or(0);
        let mut combinations = Vec::new();
        for parts in &self.together.combinations {
            if !combinations.contains(&(parts & inside)) {
                combinations.push(parts & inside);
            }
        }
        combinations
    }

    /// What one combination of `parts` says of the chunk from `low` up, with no point forced in.
    fn open_row(&self, parts: u64, all: &Parts, counts: &[u128], low: usize) -> ChunkRow {
        let mut row = ChunkRow { parts, open: 0, forced_in: 0, count: 1, known: Known::default() };
        for index in ones(parts) {
            let part = self.together.parts[index];
            row.open |= field(&all.sets[part], low, self.high);
            row.count *= counts[part];
            row.known.raised |= self.known[index].raised;
            row.known.lowered |= self.known[index].lowered;
        }
        row
    }

    /// Adds `row` once for each value that its forced points can have. Bit `v` of `valid` says
    /// whether the chunk can have the bits `v`.
    fn add_forced_values(&self, row: &ChunkRow, low: usize, valid: u64, rows: &mut Vec<ChunkRow>) {
        // Where the chunk's points start among the flags `Forced`, and among the flags `ForcedIn`.
        let (first_forced, first_in) = (low - self.low, low - self.low + self.high - self.low);
        let can_clear = self.forcible[0] >> first_forced;
        let forced = ((1 << (self.high - low)) - 1) & !row.open;
        let either_way = forced & can_clear & self.forcible[1] >> first_forced;
        for set in subsets(either_way) {
            let forced_in = set | forced & !can_clear;
            if valid >> forced_in & valid >> (forced_in | row.open) & 1 == 1 {
                let mut known = row.known;
                known.raised |= (forced as u64) << first_forced | (set as u64) << first_in;
                known.lowered |= ((either_way & !set) as u64) << first_in;
                rows.push(ChunkRow { forced_in, known, ..*row });
            }
        }
    }
}

/// Flags on which each two rows disagree at least once.
fn telling_flags(rows: &[ChunkRow]) -> u64 {
    let mut chosen = 0;
    for (index, row) in rows.iter().enumerate() {
        for other in &rows[..index] {
            let conflicts = row.known.conflicts(other.known);
            assert!(conflicts != 0, "different rows disagree on a flag");
            if conflicts & chosen == 0 {
                chosen |= 1 << conflicts.trailing_zeros();
            }
        }
    }
    chosen
}

/// A point of `within` that must be forced for `part` to be a part.
fn neighbour(order: &Order<WideSet>, within: &WideSet, part: &WideSet) -> Option<usize> {
    let mut others = within.clone();
    others.remove_all(part);
    while let Some(point) = others.highest() {
        if touches(order, point, part) {
            return Some(point);
        }
        others.remove(point);
    }
    None
}

fn touches(order: &Order<WideSet>, point: usize, part: &WideSet) -> bool {
    order.below(point).meets(part) || order.above(point).meets(part)
}

/// The positions of the set bits, from the lowest up.
pub(super) fn ones(mut bits: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = bits.trailing_zeros() as usize;
        bits &= bits.checked_sub(1)?;
        Some(bit)
    })
}

/// The subsets of these bits, from the whole down.
pub(super) fn subsets(bits: usize) -> impl Iterator<Item = usize> {
    let mut next = Some(bits);
    std::iter::from_fn(move || {
        let subset = next?;
        next = if subset == 0 { None } else { Some((subset - 1) & bits) };
        Some(subset)
    })
}
