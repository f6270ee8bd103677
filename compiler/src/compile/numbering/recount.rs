//! From a state to its rank and back, under choices and exclusions.
//!
//! It goes through the bits as a [descent](super::descent) does. The plans which that keeps between
//! counts rest on plain needs; here the counts share a memo instead.

use super::lookahead::Lookahead;
use crate::Poset;
use crate::count::arithmetic::exact::Exact;
use crate::count::conditions::Conditions;
use crate::count::rules::{RuleGraph, Search};
use crate::count::{BigUint, tuning};
use crate::meter::{Meter, Metered};

pub(super) struct Recount<'a> {
    counts: Search<'a, Exact>,
    /// Tells which bits are forced, and need no count.
    bits: Lookahead,
    decided: Conditions,
    /// The bit that was decided last.
    end: usize,
}

impl Recount<'_> {
    /// Runs `task` with no bit decided. `points` has the point at each bit.
    pub fn run<T>(
        poset: &Poset,
        points: Vec<usize>,
        meter: &mut Meter,
        task: impl FnOnce(Recount, &mut Meter) -> Metered<T>,
    ) -> Metered<T> {
        let (graph, exact) = (&RuleGraph::new(poset, meter)?, &mut Exact);
        let counts = Search::new(graph, &tuning::COUNT, exact, meter)?;
        let (bits, decided) = (Lookahead::new(poset, points), Conditions::default());
        task(Recount { counts, bits, decided, end: poset.len() }, meter)
    }

    /// The rank of the state of the points that it `holds`.
    pub fn rank(mut self, holds: impl Fn(usize) -> bool, meter: &mut Meter) -> Metered<BigUint> {
        let (mut rank, mut is_taking) = (BigUint::ZERO, false);
        while let Some(bit) = self.bits.open_below(self.end) {
            if holds(self.bits.point(bit)) != is_taking {
                is_taking = !is_taking;
                let count = self.count(meter)?;
                rank = if is_taking { rank + count } else { rank - count };
            }
            self.decide(bit, is_taking);
        }
        Ok(rank - u8::from(is_taking))
    }

    /// The state with `before` others before it. There must be one.
    pub fn unrank(mut self, mut before: BigUint, meter: &mut Meter) -> Metered<Vec<usize>> {
        while let Some(bit) = self.bits.open_below(self.end) {
            self.decided.without.push(self.bits.point(bit));
            let without = self.count(meter)?;
            self.decided.without.pop();
            let is_on = before >= without;
            if is_on {
                before -= without;
            }
            self.decide(bit, is_on);
        }
        Ok(self.bits.state())
    }

    /// The number of states that agree with the decisions.
    pub fn count(&mut self, meter: &mut Meter) -> Metered<BigUint> {
        Ok(self.counts.states(&self.decided, meter)?.map_or(BigUint::ZERO, BigUint::from))
    }

    fn decide(&mut self, bit: usize, is_on: bool) {
        let is_possible = self.bits.decide(bit, is_on);
        debug_assert!(is_possible, "some state agrees with the decisions");
        let points = if is_on { &mut self.decided.with } else { &mut self.decided.without };
        points.push(self.bits.point(bit));
        self.end = bit;
    }
}
