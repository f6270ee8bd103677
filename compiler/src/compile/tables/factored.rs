//! The factored layout: chunks whose [rows](super::rows) hold only the parts with points in them.
//!
//! The other open parts multiply every count of a row by one factor: the down-sets that agree with
//! the bits so far, over those of the row. That quotient is exact, so it is a shift and a
//! multiplication by an inverse modulo a power of two.
//!
//! No entry names the next row. The bits of each chunk raise flags, and flags pick the rows.

use super::Column;
use super::chunk::{Chunk, Patterns, field};
use super::layout::{bytes, factored_columns};
use super::rows::{Cut, Flag, MAX_WIDTH, Row, ones};
use crate::lattice::cuts::{self, Allowance, Span};
use crate::lattice::parts::Parts;
use crate::lattice::placement::Placement;
use crate::lattice::{all_ones, narrowest, together};
use crate::meter::Meter;

/// The instructions of a step that is not coded.
const STEP_TIME: usize = 18;
/// No layout of this kind takes less time for each point.
pub(super) const LEAST_TIME_PER_POINT: usize = STEP_TIME / MAX_WIDTH;
/// What a cut costs for each part of the poset, and beside that, in steps of the meter.
const PART_WORK: u64 = 16;
const CUT_WORK: u64 = 8192;

/// An entry's index is `row * (codes + 1) + code`.
#[derive(Clone, Debug)]
pub(in crate::compile) struct FactoredStep {
    pub chunk: Chunk,
    /// Where the flags that it reads start, among all the flags. They lie in one 64-bit word.
    pub first_flag: usize,
    /// The row for each value of those flags.
    pub rows: Column,
    /// The count of a row is an odd number times two to this power.
    pub twos: Column,
    /// The inverse of that odd number, in the arithmetic of ranks.
    pub inverses: Column,
    /// How many down-sets of the row have smaller bits here. The row's count ends it.
    pub offsets: Column,
    /// For a word of the flags, those that each code raises.
    pub raises: Vec<(usize, Column)>,
}

pub(super) struct Planner<'a> {
    placement: &'a Placement,
    parts: &'a Parts,
    counts: &'a [u128],
    /// From the cut above bit 0 up.
    cuts: Vec<Cut>,
    spans: Vec<Span>,
}

impl<'a> Planner<'a> {
    /// `None` if some point is the top of too many parts, if the work runs out, or if there are
    /// rules: whether a choice forces a point is no flag that one bit raises.
    pub fn new(
        placement: &'a Placement,
        parts: &'a Parts,
        counts: &'a [u128],
        meter: &mut Meter,
    ) -> Option<Self> {
        let by_top = parts.by_top();
        if parts.has_rules
            || parts.points == 0
            || by_top.iter().any(|parts| parts.len() > together::MOST)
        {
            return None;
        }
        let mut planner = Self { placement, parts, counts, cuts: Vec::new(), spans: Vec::new() };
        // Neighbouring cuts are alike, so each starts from the width that suited the last.
        let mut width = 0;
        for high in 1..=by_top.len() {
            meter.spend(CUT_WORK + PART_WORK * counts.len() as u64).ok()?;
            let mut lows = cuts::lowest(high, MAX_WIDTH.min(width + 1))..high;
            let cut = lows.find_map(|low| Cut::new(&placement.order, parts, &by_top, low, high))?;
            let spans = planner.spans(&cut, high);
            width = high - spans.last()?.low;
            planner.spans.extend_from_slice(&spans);
            planner.cuts.push(cut);
        }
        Some(planner)
    }

    /// Their bytes guess at the flags raised, which depend on the cuts below.
    fn spans(&self, cut: &Cut, high: usize) -> Vec<Span> {
        let (mut patterns, mut spans) = (Patterns::below(high), Vec::new());
        for low in (cut.low..high).rev() {
            patterns.widen(self.placement);
            let Some((rows, read)) = cut.rows(self.parts, self.counts, &patterns) else { break };
            let offset_bytes = narrowest(rows.iter().fold(0, |most, row| row.count.max(most)));
            let row_bytes = 1 + narrowest(self.counts[0]) + offset_bytes;
            let fixed = (1 << read.count_ones()) + rows.len() * row_bytes;
            let code_bytes = rows.len() * offset_bytes + low.div_ceil(5).min(12);
            let bytes = fixed + (code_bytes << (high - low));
            spans.push(Span { low, high, is_coded: false, bytes, time: STEP_TIME });
            let coded = fixed + code_bytes * patterns.values.len() + patterns.coding_bytes();
            if coded < bytes {
                spans.push(Span { low, high, is_coded: true, bytes: coded, time: STEP_TIME + 2 });
            }
        }
        spans
    }

    /// The steps of least bytes, if they fit the room.
    pub fn smallest(&self, room: usize) -> Option<Vec<FactoredStep>> {
        // A guess is too high by less than half.
        let allowance = Allowance { room: room.saturating_add(room / 2), price: 0, cache: 0 };
        let steps = self.fill(&cuts::fastest(&self.spans, self.cuts.len(), allowance)?);
        (bytes(&factored_columns(&steps)) <= room).then_some(steps)
    }

    /// The fastest steps that are allowed and their time, if that is less than `time`.
    pub fn fastest(&self, allowance: Allowance, time: usize) -> Option<(Vec<FactoredStep>, usize)> {
        let mut room = allowance.room;
        loop {
            let plan =
                cuts::fastest(&self.spans, self.cuts.len(), Allowance { room, ..allowance })?;
            let (guessed, own_time) = cuts::totals(&plan);
            if own_time >= time {
                return None;
            }
            let steps = self.fill(&plan);
            let bytes = bytes(&factored_columns(&steps));
            if bytes <= allowance.room {
                return Some((steps, own_time));
            }
            room = guessed.checked_sub(bytes - allowance.room)?;
        }
    }

    /// From the lowest chunk up, since a step raises the flags of those below it.
    fn fill(&self, plan: &[Span]) -> Vec<FactoredStep> {
        let (mut steps, mut flags) = (Vec::new(), Vec::new());
        for span in plan.iter().rev() {
            let cut = &self.cuts[span.high - 1];
            let patterns = Patterns::of(self.placement, span);
            let (rows, read) =
                cut.rows(self.parts, self.counts, &patterns).expect("it was planned");
            let (chunk, bits) = Chunk::new(self.placement, span);
            let raises = self.raises(span, &bits, &flags);
            let own = read.count_ones() as usize;
            if flags.len() % 64 + own > 64 {
                flags.resize(flags.len().next_multiple_of(64), None);
            }
            let first_flag = if own == 0 { 0 } else { flags.len() };
            flags.extend(ones(read).map(|flag| Some(cut.flags[flag])));
            let (mut twos, mut inverses, mut offsets) = (Vec::new(), Vec::new(), Vec::new());
            let rank_ones = all_ones(narrowest(self.counts[0]));
            for row in &rows {
                twos.push(row.count.trailing_zeros().into());
                inverses.push(inverse(row.count >> row.count.trailing_zeros()) & rank_ones);
                self.add_offsets(cut, row, &patterns, &bits, &mut offsets);
            }
            let [twos, inverses, offsets] = [twos, inverses, offsets].map(Column::new);
            let rows = rows_by_flags(&rows, read);
            steps.push(FactoredStep { chunk, first_flag, rows, twos, inverses, offsets, raises });
        }
        steps.reverse();
        steps
    }

    fn raises(&self, span: &Span, bits: &[usize], flags: &[Option<Flag>]) -> Vec<(usize, Column)> {
        let mut columns = Vec::new();
        for (word, flags) in flags.chunks(64).enumerate() {
            // The flags that each bit of the chunk raises if it is clear, and if it is set.
            let mut by_bit = [[0_u64; 2]; MAX_WIDTH];
            for (index, flag) in flags.iter().enumerate() {
                let Some(Flag::Forced(point) | Flag::ForcedIn(point)) = *flag else { continue };
                let needs = field(self.placement.order.below(point), span.low, span.high);
                let needed_by = field(self.placement.order.above(point), span.low, span.high);
                if needs != 0 && matches!(flag, Some(Flag::Forced(_))) {
                    ones(needs as u64).for_each(|bit| by_bit[bit][0] |= 1 << index);
                }
                if needed_by != 0 {
                    ones(needed_by as u64).for_each(|bit| by_bit[bit][1] |= 1 << index);
                }
            }
            if by_bit != [[0; 2]; MAX_WIDTH] {
                let raised = |value: &usize| {
                    (0..MAX_WIDTH).fold(0, |all, bit| all | by_bit[bit][value >> bit & 1])
                };
                columns.push((
                    word,
                    Column::new(bits.iter().map(|value| raised(value).into()).collect()),
                ));
            }
        }
        columns
    }

    fn add_offsets(
        &self,
        cut: &Cut,
        row: &Row,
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

/// Values that fit no row follow only invalid bits, and get the first.
fn rows_by_flags(rows: &[Row], read: u64) -> Column {
    let packed = |flags: u64| {
        ones(read).enumerate().fold(0, |all, (bit, flag)| all | (flags >> flag & 1) << bit)
    };
    let mut table = vec![0; 1 << read.count_ones()];
    for (number, row) in rows.iter().enumerate() {
        let raised = packed(row.known.raised) as usize;
        let unknown = packed(!(row.known.raised | row.known.lowered)) as usize;
        let mut some = Some(unknown);
        while let Some(subset) = some {
            table[raised | subset] = number as u128;
            some = subset.checked_sub(1).map(|less| less & unknown);
        }
    }
    Column::new(table)
}

/// Modulo 2¹²⁸, by Newton's method. An odd number is its own inverse in three bits, and each round
/// doubles them.
fn inverse(odd: u128) -> u128 {
    (0..6).fold(odd, |guess, _| guess.wrapping_mul(2_u128.wrapping_sub(odd.wrapping_mul(guess))))
}
