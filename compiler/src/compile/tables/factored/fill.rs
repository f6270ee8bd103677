//! Writes the columns of each chunk of a plan.

use super::rows::{ChunkRow, Cut, Flag, MAX_WIDTH, ones, subsets};
use super::step::FactoredStep;
use crate::compile::tables::chunk::{Chunk, Patterns, field};
use crate::compile::tables::column::Column;
use crate::lattice::cuts::Span;
use crate::lattice::parts::Parts;
use crate::lattice::placement::Placement;
use crate::lattice::{all_ones, narrowest};

/// What factored tables are made from.
#[derive(Clone, Copy)]
pub(in crate::compile::tables) struct CountedParts<'a> {
    pub placement: &'a Placement,
    pub parts: &'a Parts,
    /// The down-sets of each part.
    pub counts: &'a [u128],
}

/// The flags of all steps, as a lookup keeps them in words of 64. `None` pads a word.
type Flags = Vec<Option<Flag>>;

impl CountedParts<'_> {
    /// From the lowest chunk up, since a step raises the flags of those below it. `cuts` go from
    /// the cut above bit 0 up.
    pub(super) fn fill(&self, cuts: &[Cut], plan: &[Span]) -> Vec<FactoredStep> {
        let (mut steps, mut flags) = (Vec::new(), Flags::new());
        for span in plan.iter().rev() {
            steps.push(self.step(&cuts[span.high - 1], span, &mut flags));
        }
        steps.reverse();
        steps
    }

    fn step(&self, cut: &Cut, span: &Span, flags: &mut Flags) -> FactoredStep {
        let patterns = Patterns::of(self.placement, span);
        let (rows, read) = cut.rows(self.parts, self.counts, &patterns).expect("it was planned");
        let (chunk, bits) = Chunk::new(self.placement, span);
        let raises = self.raises(span, &bits, flags);
        let first_flag = add_flags(cut, read, flags);
        let [twos, inverses] = self.divisors(&rows);
        let mut offsets = Vec::new();
        for row in &rows {
            self.add_offsets(cut, row, &patterns, &bits, &mut offsets);
        }
        let (rows, offsets) = (rows_by_flags(&rows, read), Column::new(offsets));
        FactoredStep { chunk, first_flag, rows, twos, inverses, offsets, raises }
    }

    /// For each word of `flags` in which this chunk can raise any, those that each code raises.
    fn raises(&self, span: &Span, bits: &[usize], flags: &Flags) -> Vec<(usize, Column)> {
        let mut columns = Vec::new();
        for (word, flags) in flags.chunks(64).enumerate() {
            let by_bit = self.raised_by_bit(span, flags);
            if by_bit == [[0; 2]; MAX_WIDTH] {
                continue;
            }
            let mut column = Vec::new();
            for value in bits {
                let raised = (0..MAX_WIDTH).fold(0, |all, bit| all | by_bit[bit][value >> bit & 1]);
                column.push(raised.into());
            }
            columns.push((word, Column::new(column)));
        }
        columns
    }

    /// Those of one word of flags that each bit of the chunk raises if it is clear, and if it is set.
    fn raised_by_bit(&self, span: &Span, flags: &[Option<Flag>]) -> [[u64; 2]; MAX_WIDTH] {
        let (order, mut by_bit) = (&self.placement.order, [[0; 2]; MAX_WIDTH]);
        for (index, flag) in flags.iter().enumerate() {
            let Some(Flag::Forced(point) | Flag::ForcedIn(point)) = *flag else { continue };
            if matches!(flag, Some(Flag::Forced(_))) {
                for need in ones(field(order.below(point), span.low, span.high) as u64) {
                    by_bit[need][0] |= 1 << index;
                }
            }
            for user in ones(field(order.above(point), span.low, span.high) as u64) {
                by_bit[user][1] |= 1 << index;
            }
        }
        by_bit
    }

    /// The columns `twos` and `inverses`, which divide by the count of each row.
    fn divisors(&self, rows: &[ChunkRow]) -> [Column; 2] {
        let (mut twos, mut inverses) = (Vec::new(), Vec::new());
        let rank_ones = all_ones(narrowest(self.counts[0]));
        for row in rows {
            twos.push(row.count.trailing_zeros().into());
            inverses.push(inverse(row.count >> row.count.trailing_zeros()) & rank_ones);
        }
        [Column::new(twos), Column::new(inverses)]
    }

    fn add_offsets(
        &self,
        cut: &Cut,
        row: &ChunkRow,
        patterns: &Patterns,
        bits: &[usize],
        offsets: &mut Vec<u128>,
    ) {
        let mut open = [0; MAX_WIDTH];
        for part in ones(row.parts).map(|index| cut.together.parts[index]) {
            open[self.parts.tops[part] - patterns.low] = part;
        }
        let (mut offset, mut pattern) = (0, 0);
        for &value in bits {
            offsets.push(offset);
            if patterns.values[pattern] == value {
                pattern += 1;
                if value & !row.open == row.forced_in {
                    offset += self.count_after(open, patterns, value);
                }
            }
        }
        offsets.push(offset);
    }

    /// The down-sets that go on from these valid bits. `open` has the part with each top, or 0.
    fn count_after(&self, mut open: [usize; MAX_WIDTH], patterns: &Patterns, value: usize) -> u128 {
        let (mut count, mut bit) = (1, patterns.high - patterns.low);
        while bit > 0 {
            bit -= 1;
            if open[bit] == 0 {
                continue;
            }
            for &part in self.parts.branch(2 * open[bit] + (value >> bit & 1)) {
                match self.parts.tops[part].checked_sub(patterns.low) {
                    Some(top) => open[top] = part,
                    None => count *= self.counts[part],
                }
            }
        }
        count
    }
}

/// Appends the flags that a step has `read` of its cut, all in one word. Returns where they start.
fn add_flags(cut: &Cut, read: u64, flags: &mut Flags) -> usize {
    if read == 0 {
        return 0;
    }
    if flags.len() % 64 + read.count_ones() as usize > 64 {
        flags.resize(flags.len().next_multiple_of(64), None);
    }
    let first = flags.len();
    for flag in ones(read) {
        flags.push(Some(cut.flags[flag]));
    }
    first
}

/// Values that fit no row follow only invalid bits, and get the first.
fn rows_by_flags(rows: &[ChunkRow], read: u64) -> Column {
    let packed = |flags: u64| {
        ones(read).enumerate().fold(0, |all, (bit, flag)| all | (flags >> flag & 1) << bit)
    };
    let mut table = vec![0; 1 << read.count_ones()];
    for (number, row) in rows.iter().enumerate() {
        let raised = packed(row.known.raised) as usize;
        let unknown = packed(!(row.known.raised | row.known.lowered)) as usize;
        for subset in subsets(unknown) {
            table[raised | subset] = number as u128;
        }
    }
    Column::new(table)
}

/// Modulo 2¹²⁸, by Newton's method. An odd number is its own inverse in three bits, and each round
/// doubles them.
fn inverse(odd: u128) -> u128 {
    (0..6).fold(odd, |guess, _| guess.wrapping_mul(2_u128.wrapping_sub(odd.wrapping_mul(guess))))
}
