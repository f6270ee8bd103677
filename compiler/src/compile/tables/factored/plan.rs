//! Finds the chunks that factored tables could have, and picks among them.

use super::fill::CountedParts;
use super::rows::{Cut, MAX_WIDTH};
use super::step::{FactoredStep, columns};
use crate::compile::tables::chunk::Patterns;
use crate::compile::tables::column::bytes;
use crate::lattice::cuts::{self, Allowance, Span};
use crate::lattice::{narrowest, together};
use crate::meter::Meter;

/// The instructions of a step, and of one whose bits are [coded](crate::compile::tables::chunk).
/// They decide where these tables replace linked ones, whose steps take 7.
const STEP_TIME: usize = 18;
const CODED_STEP_TIME: usize = STEP_TIME + 2;
/// No layout of this kind takes less time for each point.
pub(in crate::compile::tables) const LEAST_TIME_PER_POINT: usize = STEP_TIME / MAX_WIDTH;
/// What a cut costs for each part of the poset, and beside that, in steps of the meter. Lower
/// prices would plan larger posets, and let a build run longer than `max_work` says.
const PART_WORK: u64 = 16;
const CUT_WORK: u64 = 8192;

pub(in crate::compile::tables) struct Planner<'a> {
    source: CountedParts<'a>,
    /// From the cut above bit 0 up.
    cuts: Vec<Cut>,
    spans: Vec<Span>,
}

impl<'a> Planner<'a> {
    /// `None` if some point is the top of too many parts, if the work runs out, or if there are
    /// rules: whether a choice forces a point is no flag that one bit raises.
    pub fn new(source: CountedParts<'a>, meter: &mut Meter) -> Option<Self> {
        let CountedParts { placement, parts, counts } = source;
        let by_top = parts.by_top();
        if parts.has_rules
            || parts.points == 0
            || by_top.iter().any(|parts| parts.len() > together::MOST)
        {
            return None;
        }
        let mut planner = Self { source, cuts: Vec::new(), spans: Vec::new() };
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

    /// The chunks below a cut, from the narrowest up.
    fn spans(&self, cut: &Cut, high: usize) -> Vec<Span> {
        let CountedParts { placement, parts, counts } = self.source;
        let (mut patterns, mut spans) = (Patterns::below(high), Vec::new());
        for low in (cut.low..high).rev() {
            patterns.widen(placement);
            let Some((rows, read)) = cut.rows(parts, counts, &patterns) else { break };
            let offset_bytes = narrowest(rows.iter().fold(0, |most, row| row.count.max(most)));
            let row_bytes = 1 + narrowest(counts[0]) + offset_bytes;
            let fixed = (1 << read.count_ones()) + rows.len() * row_bytes;
            let code_bytes = rows.len() * offset_bytes + guessed_flag_bytes(low);
            let bytes = fixed + (code_bytes << (high - low));
            spans.push(Span { low, high, is_coded: false, bytes, time: STEP_TIME });
            let coded = fixed + code_bytes * patterns.values.len() + patterns.coding_bytes();
            if coded < bytes {
                spans.push(Span { low, high, is_coded: true, bytes: coded, time: CODED_STEP_TIME });
            }
        }
        spans
    }

    pub fn fill(&self, plan: &[Span]) -> Vec<FactoredStep> {
        self.source.fill(&self.cuts, plan)
    }

    /// The steps of least bytes, if they fit the room.
    pub fn smallest(&self, room: usize) -> Option<Vec<FactoredStep>> {
        // A guess is too high by less than half.
        let allowance = Allowance { room: room.saturating_add(room / 2), price: 0, cache: 0 };
        let steps = self.fill(&cuts::fastest(&self.spans, self.cuts.len(), allowance)?);
        (bytes(&columns(&steps)) <= room).then_some(steps)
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
            let bytes = bytes(&columns(&steps));
            if bytes <= allowance.room {
                return Some((steps, own_time));
            }
            room = guessed.checked_sub(bytes - allowance.room)?;
        }
    }
}

/// The bytes of the flags that one code raises for the `lower_bits`. The true number depends on
/// where those are cut, so a plan is filled and measured before it is taken.
fn guessed_flag_bytes(lower_bits: usize) -> usize {
    lower_bits.div_ceil(5).min(12)
}
