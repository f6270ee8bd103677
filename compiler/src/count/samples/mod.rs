//! Exactly uniform samples, from a walk down the circuit of a count.
//!
//! At each choice the pivot is in if U < with / (with + without), for a uniform U in [0, 1) whose
//! bits are drawn as they are needed. The first 64 and an estimate of the share nearly always
//! settle that. Where they might not, the exact counts do. So no long number is kept, and the
//! estimates have no effect on any sample. [`frozen`] holds what does.

mod frozen;
#[cfg(all(test, feature = "read"))]
mod frozen_tests;

use std::fmt;

use num_bigint::BigUint;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::Rng;

use super::arithmetic::circuit::{Circuit, Gate, ONE, Term};
use super::arithmetic::estimate::Estimate;
use super::arithmetic::exact::Exact;
use super::conditions::{self, Conditions};
use super::methods::heuristics::Heuristics;
use super::rules;
use crate::Poset;
use crate::meter::{Limits, Meter, Metered, bytes_of};

/// How far an estimated share can be from the true one, in units of 2⁻⁶⁴.
///
/// An estimate has been through under 2n roundings of 2⁻⁶² each, for n < 2³⁰ points.
const MARGIN: u64 = 1 << 35;

/// An endless iterator of independent, exactly uniform down-sets, from
/// [`Counter::samples`](super::Counter::samples).
///
/// Each sample lists its points in increasing order, and takes time linear in the poset.
#[derive(Clone)]
pub struct Samples<'a> {
    poset: &'a Poset,
    /// The points that the conditions put in.
    with: Vec<usize>,
    circuit: Circuit,
    root: u32,
    /// For each choice of the circuit, about the share of its down-sets that hold the pivot.
    shares: Vec<u64>,
    margin: u64,
    random: ChaCha8Rng,
}

impl<'a> Samples<'a> {
    /// `None` if no state meets the conditions.
    pub(super) fn new(
        poset: &'a Poset,
        conditions: &Conditions,
        seed: u64,
        meter: &mut Meter,
    ) -> Metered<Option<Self>> {
        Self::planned_by(&frozen::HEURISTICS, poset, conditions, seed, meter)
    }

    fn planned_by(
        heuristics: &'static Heuristics,
        poset: &'a Poset,
        conditions: &Conditions,
        seed: u64,
        meter: &mut Meter,
    ) -> Metered<Option<Self>> {
        let mut circuit = Circuit::new(heuristics.prices.gate);
        let Some(root) = rules::states(poset, conditions, heuristics, &mut circuit, meter)? else {
            return Ok(None);
        };
        let shares = estimate_shares(&circuit, meter)?;
        // If the whole count is within the limits, so is any part that a close call asks for.
        circuit.replay(root, &mut Exact, meter)?;
        let (with, random) = (conditions.with.clone(), frozen::generator(seed));
        Ok(Some(Self { poset, with, circuit, root: root.gate, shares, margin: MARGIN, random }))
    }

    /// Whether the pivot of the choice `gate` is in.
    fn toss(&mut self, gate: u32, with: u32) -> bool {
        let (drawn, share) = (self.random.next_u64(), self.shares[gate as usize - 1]);
        if drawn.abs_diff(share) > self.margin {
            return drawn < share;
        }
        let (with, all) = (self.exact(with), self.exact(gate));
        is_below(drawn, || self.random.next_u64(), with, &all)
    }

    fn exact(&self, gate: u32) -> BigUint {
        let mut meter = Meter::new(Limits::NONE, None);
        let count = self.circuit.replay(Term { gate, shift: 0 }, &mut Exact, &mut meter);
        count.expect("there is no limit").into()
    }
}

impl Iterator for Samples<'_> {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        let mut chosen = self.with.clone();
        let mut pending = vec![self.root];
        while let Some(gate) = pending.pop() {
            if gate == ONE {
                continue;
            }
            match self.circuit.gates()[gate as usize - 1] {
                Gate { pivot: None, inputs: [rest, ONE] } => {
                    chosen.push(self.circuit.forced_by(gate) as usize);
                    pending.push(rest);
                }
                Gate { pivot: None, inputs } => pending.extend(inputs),
                Gate { pivot: Some(pivot), inputs: [without, with] } => {
                    let is_in = self.toss(gate, with);
                    chosen.extend(is_in.then_some(pivot.point as usize));
                    pending.push(if is_in { with } else { without });
                }
            }
        }
        let is_in = conditions::below(self.poset, &chosen);
        Some((0..self.poset.len()).filter(|&point| is_in[point]).collect())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (usize::MAX, None)
    }
}

impl std::iter::FusedIterator for Samples<'_> {}

impl fmt::Debug for Samples<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Samples").finish_non_exhaustive()
    }
}

fn estimate_shares(circuit: &Circuit, meter: &mut Meter) -> Metered<Vec<u64>> {
    let gates = circuit.gates();
    meter.spend(20 * gates.len() as u64)?;
    meter.hold(bytes_of::<u64>(gates.len()))?;
    meter.has_room(bytes_of::<Estimate>(gates.len()))?;
    let mut counts = Vec::with_capacity(gates.len() + 1);
    counts.push(Estimate::ONE);
    let shares = gates.iter().map(|gate| {
        let [left, right] = gate.inputs.map(|input| counts[input as usize]);
        let count = if gate.pivot.is_some() { left + right } else { left * right };
        counts.push(count);
        gate.pivot.map_or(0, |_| right.share_of(count))
    });
    Ok(shares.collect())
}

/// Whether 0.`first` `more()` `more()` …, in base 2⁶⁴, is below `part / whole`.
fn is_below(first: u64, mut more: impl FnMut() -> u64, mut part: BigUint, whole: &BigUint) -> bool {
    let mut digit = first;
    loop {
        part <<= 64;
        let lowest = whole * digit;
        if part <= lowest {
            return false;
        }
        part -= lowest;
        if part >= *whole {
            return true;
        }
        digit = more();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_tie_draws_more_digits() {
        const THIRD: u64 = u64::MAX / 3;
        let below_a_third = |first, more: &[u64]| {
            let mut more = more.iter().copied();
            is_below(first, || more.next().unwrap(), 1u8.into(), &3u8.into())
        };
        assert!(below_a_third(THIRD - 1, &[]));
        assert!(!below_a_third(THIRD + 1, &[]));
        assert!(below_a_third(THIRD, &[THIRD, THIRD - 1]));
        assert!(!below_a_third(THIRD, &[THIRD, THIRD + 1]));
        assert!(!is_below(1 << 63, || unreachable!(), 1u8.into(), &2u8.into()));
    }

    #[test]
    fn estimates_have_no_effect_on_samples() {
        let mut builder = Poset::builder();
        for point in 1..200 {
            builder.edge(&(point / 3).to_string(), &point.to_string());
        }
        let poset = builder.build().unwrap();
        let meter = &mut Meter::new(Limits::NONE, None);
        let quick = Samples::new(&poset, &Conditions::default(), 7, meter).unwrap().unwrap();
        let exact = Samples { margin: u64::MAX, ..quick.clone() };
        assert!(quick.clone().take(5).eq(exact.take(5)));

        for (gate, choice) in
            (1..).zip(quick.circuit.gates()).filter(|(_, gate)| gate.pivot.is_some())
        {
            let share = (quick.exact(choice.inputs[1]) << 64) / quick.exact(gate);
            let error =
                u64::try_from(share).unwrap_or(u64::MAX).abs_diff(quick.shares[gate as usize - 1]);
            assert!(error <= 16 * poset.len() as u64, "gate {gate} is off by {error}");
        }
    }
}
