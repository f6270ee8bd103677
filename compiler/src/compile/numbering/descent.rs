//! From a down-set to its rank and back.
//!
//! The down-sets that agree with the decisions so far are one run of ranks. Leaving the next bit out
//! keeps the start of that run, and taking it keeps the end. So a row of like decisions needs a
//! count only before and after it.
//!
//! Take `a` to `e` at bits 0 to 4, where `c` needs `a`, and both `d` and `e` need `b`. The rank of
//! {a, b, e} jumps between the start of the run and its end whenever the decisions change:
//!
//! ```text
//! open bit  decision  count  run       the rank stands at
//! e         in        15     0..15     0 + 15, the end
//! d         out       6      9..15     15 − 6, the start
//! c         out              9..12
//! a         in        2      9..11     9 + 2, the end
//! ```
//!
//! The last run is 10..11, so the rank is 10. Taking `e` has forced `b`, which needs no decision.

use super::decisions::Decisions;
use super::narrowing::Narrowing;
use crate::Poset;
use crate::count::BigUint;
use crate::meter::{Meter, Metered};

/// The way down from the highest bit, with the counts that it has made so far.
pub(super) struct Descent<'a> {
    decisions: Decisions,
    counts: Narrowing<'a>,
}

impl<'a> Descent<'a> {
    pub fn new(poset: &'a Poset, decisions: Decisions) -> Self {
        Self { decisions, counts: Narrowing::new(poset) }
    }

    /// The rank of the down-set of the points that it `holds`.
    pub fn rank(mut self, holds: impl Fn(usize) -> bool, meter: &mut Meter) -> Metered<BigUint> {
        let (mut rank, mut is_taking) = (BigUint::ZERO, false);
        while let Some(bit) = self.decisions.next_bit() {
            if holds(self.decisions.point(bit)) != is_taking {
                is_taking = !is_taking;
                let count = self.count(None, meter)?;
                rank = if is_taking { rank + count } else { rank - count };
            }
            self.decide_within(bit, is_taking, usize::MAX);
        }
        Ok(rank - u8::from(is_taking))
    }

    /// The down-set with `before` others before it and `after` after it.
    pub fn unrank(
        mut self,
        mut before: BigUint,
        mut after: BigUint,
        meter: &mut Meter,
    ) -> Metered<Vec<usize>> {
        while let Some(bit) = self.decisions.next_bit() {
            let is_late = after < before;
            let (near, far) = if is_late { (&after, &mut before) } else { (&before, &mut after) };
            if self.skip(near, far, is_late) {
                *far = self.count(None, meter)? - near - 1_u8;
                continue;
            }
            let without = self.count(Some(self.decisions.point(bit)), meter)?;
            let is_in = before >= without;
            if is_in {
                before -= without;
            } else {
                after = without - &before - 1_u8;
            }
            self.decide_within(bit, is_in, usize::MAX);
        }
        Ok(self.decisions.down_set())
    }

    /// The number of down-sets that agree with the decisions, and lack the point `without`.
    pub fn count(&mut self, without: Option<usize>, meter: &mut Meter) -> Metered<BigUint> {
        self.counts.count(|point| self.decisions.is_open(point), without, meter)
    }

    /// Makes the decisions that are sure without a count, and says whether there were any. The
    /// down-set has `near` others between it and one end of the run, the last if `is_in`, and `far`
    /// on its other side.
    ///
    /// Closing k points leaves at least 2⁻ᵏ of the run. So while that is more than `near`, the
    /// decisions are those that keep that end. For a rank near an end, this measured 3 times as fast on
    /// a fence of 6000 points, and 6 times on a grid of 30 by 30.
    fn skip(&mut self, near: &BigUint, far: &BigUint, is_in: bool) -> bool {
        let allowed = match near.bits() {
            0 => usize::MAX,
            bits => far.bits().saturating_sub(bits + 1) as usize,
        };
        let mut left = allowed;
        while let Some(bit) = self.decisions.next_bit()
            && let Some(closed) = self.decide_within(bit, is_in, left)
        {
            left -= closed;
        }
        left < allowed
    }

    fn decide_within(&mut self, bit: usize, is_in: bool, most: usize) -> Option<usize> {
        let closed = self.decisions.decide_within(bit, is_in, most)?;
        self.counts.decide(self.decisions.point(bit), is_in);
        Some(closed)
    }
}
