//! Antichains by size, as down-sets of a poset with every point doubled.
//!
//! Make each point a chain of two. A down-set of that poset is a down-set D of the first, with
//! some set S of its maximal points only half in. If a lower half gains 1 and an upper half −1,
//! its size is |S|. The maximal points of the D are the antichains A, each once, so the doubled
//! poset has the polynomial Σ (1 + z)^|A|.

use num_bigint::BigUint;

use super::distinct::Distinct;
use super::polynomial::{coefficients, shifted};
use crate::Poset;
use crate::count::arithmetic::Pivot;
use crate::count::arithmetic::limbs::words;
use crate::count::conditions::{self, Conditions};
use crate::count::methods::cover_graph::{CoverGraph, working_bytes};
use crate::count::{methods, tuning};
use crate::meter::{Meter, Metered};
use crate::order::lists::Lists;

/// The number of antichains of each size, up to the largest, that hold and avoid the given points.
pub(crate) fn of_antichains(
    poset: &Poset,
    conditions: &Conditions,
    meter: &mut Meter,
) -> Metered<Vec<BigUint>> {
    let mut held = conditions.with.clone();
    held.sort_unstable();
    held.dedup();
    let lower: Vec<usize> = held.iter().flat_map(|&point| poset.needs(point)).copied().collect();
    let (below, above) = (conditions::below(poset, &lower), conditions::above(poset, &held));
    let mut avoided = vec![false; poset.len()];
    conditions.without.iter().for_each(|&point| avoided[point] = true);
    if held.iter().any(|&point| below[point] || avoided[point]) {
        return Ok(Vec::new());
    }
    let open: Vec<bool> =
        (0..poset.len()).map(|at| !(below[at] || above[at] || avoided[at])).collect();
    let graph = CoverGraph::of_open(poset, &open, &conditions.without, meter)?;
    meter.hold(working_bytes(2 * graph.len(), graph.size() as usize))?;

    let mut distinct = Distinct::new();
    let term = methods::of_graph(&doubled(&graph), &tuning::SIZES, &mut distinct, meter)?;
    let mut coefficients = coefficients(distinct, term, meter)?;
    substitute_z_minus_one(&mut coefficients, meter)?;
    Ok(shifted(coefficients, held.len()))
}

/// Point `i` becomes `2i` below `2i + 1`.
pub(crate) fn doubled(graph: &CoverGraph) -> CoverGraph {
    let mut needs = Lists::with_capacity(2 * graph.len(), graph.size() as usize);
    for point in graph.points() {
        needs.push(graph.needs.of(point).iter().map(|need| 2 * need + 1));
        needs.push([2 * point]);
    }
    let halves = graph.pivots.iter().flat_map(|&pivot| [pivot, Pivot { gain: -1, ..pivot }]);
    CoverGraph::new(halves.collect(), needs)
}

/// Turns A(1 + z) into A(z) by dividing by 1 + z again and again. No number on the way is negative,
/// as A has no negative coefficient.
fn substitute_z_minus_one(coefficients: &mut [BigUint], meter: &mut Meter) -> Metered<()> {
    let steps = |coefficient: &BigUint| 5 + words(coefficient) / 2;
    let all_steps =
        (0..).zip(&*coefficients).map(|(passes, coefficient)| passes * steps(coefficient));
    meter.foresee(all_steps.fold(0, u64::saturating_add) / 2)?;
    for done in 0..coefficients.len() {
        meter.spend(coefficients[done..].iter().map(steps).sum())?;
        for index in (done + 1..coefficients.len()).rev() {
            let (lower, higher) = coefficients.split_at_mut(index);
            lower[index - 1] -= &higher[0];
        }
    }
    Ok(())
}
