//! The family of all down-sets of a poset, in any arithmetic, by the method that suits each part.

pub(crate) mod branch;
pub(crate) mod cover_graph;
pub(crate) mod eliminate;
pub(crate) mod heuristics;
pub(crate) mod memo;
pub(crate) mod method;
pub(crate) mod race;
mod row_set;
pub(crate) mod sweep;
pub(crate) mod tables;
#[cfg(test)]
mod tests;

use super::arithmetic::columns::Columns;
use super::arithmetic::{Arithmetic, product, with_scratch};
use super::conditions::Conditions;
use crate::Poset;
use crate::meter::{Meter, Metered};
use crate::order::PointSet;
use crate::order::bits::Bits;
use branch::{Brancher, Unlabelled};
use cover_graph::CoverGraph;
use heuristics::{Branching, Heuristics, Method};
use race::race;

/// The down-sets of `poset` that meet `conditions`, which must not contradict each other.
pub(crate) fn down_sets<A: Columns>(
    poset: &Poset,
    conditions: &Conditions,
    heuristics: &'static Heuristics,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<A::Value> {
    match of_small(poset, conditions, heuristics, arithmetic, meter)? {
        Some((value, forced)) => Ok(arithmetic.shift(forced as i32, &value)),
        None => of_any(poset, conditions, heuristics, arithmetic, meter),
    }
}

/// Branches on a small poset with no plan. Gives the down-sets of the open points and the number of
/// points that are forced in, or `None` if the poset is not small or that takes long.
pub(crate) fn of_small<A: Arithmetic>(
    poset: &Poset,
    conditions: &Conditions,
    heuristics: &'static Heuristics,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<Option<(A::Value, u32)>> {
    if poset.len() > heuristics.branch.small {
        return Ok(None);
    }
    with_scratch(arithmetic, meter, |arithmetic, meter| match poset.len().div_ceil(64) {
        ..=1 => branch_at_once::<1, A>(poset, conditions, heuristics, arithmetic, meter),
        2 => branch_at_once::<2, A>(poset, conditions, heuristics, arithmetic, meter),
        _ => branch_at_once::<4, A>(poset, conditions, heuristics, arithmetic, meter),
    })
}

fn branch_at_once<const WORDS: usize, A: Arithmetic>(
    poset: &Poset,
    conditions: &Conditions,
    heuristics: &'static Heuristics,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<Option<(A::Value, u32)>> {
    let order = poset.order::<Bits<WORDS>>();
    let (mut open, mut forced) = (Bits::first(poset.len()), Bits::EMPTY);
    conditions.with.iter().for_each(|&point| forced.insert_all(order.below(point)));
    conditions.without.iter().for_each(|&point| open.remove_all(order.above(point)));
    open.remove_all(&forced);
    let Branching { tiny, head_start, .. } = heuristics.branch;
    let steps = if poset.len() <= tiny { u64::MAX } else { head_start * poset.len() as u64 };
    let pause_at = meter.work().saturating_add(steps);
    let value = Brancher::new(heuristics).resume(
        &open,
        (&order, &Unlabelled),
        arithmetic,
        pause_at,
        meter,
    )?;
    Ok(value.map(|value| (value, forced.len())))
}

/// As [`down_sets`], for a poset that [`of_small`] has not finished.
pub(crate) fn of_any<A: Columns>(
    poset: &Poset,
    conditions: &Conditions,
    heuristics: &'static Heuristics,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<A::Value> {
    with_scratch(arithmetic, meter, |arithmetic, meter| {
        let (open, forced) = conditions.open_points(poset);
        let graph = CoverGraph::of_open(poset, &open, &[], meter)?;
        let value = of_graph(&graph, heuristics, arithmetic, meter)?;
        Ok(arithmetic.shift(forced as i32, &value))
    })
}

/// The down-sets of `graph`: the product over its components.
pub(crate) fn of_graph<A: Columns>(
    graph: &CoverGraph,
    heuristics: &'static Heuristics,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<A::Value> {
    let Some(components) = graph.components() else {
        return of_connected(graph, heuristics, arithmetic, meter);
    };
    let mut values = Vec::with_capacity(components.len());
    for index in 0..components.len() as u32 {
        values.push(match components.of(index) {
            &[point] => {
                let one = arithmetic.one();
                arithmetic.choose(graph.pivots[point as usize], &one, &one, meter)?
            }
            members => of_connected(&graph.induced(members), heuristics, arithmetic, meter)?,
        });
    }
    product(values, arithmetic, meter)
}

fn of_connected<A: Columns>(
    graph: &CoverGraph,
    heuristics: &'static Heuristics,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<A::Value> {
    with_scratch(arithmetic, meter, |arithmetic, meter| {
        if graph.len() <= heuristics.branch.tiny {
            let (order, labels) = branch::closure::<Bits<1>>(graph, meter)?;
            return Brancher::new(heuristics).count(
                &order.all(),
                (&order, &labels),
                arithmetic,
                meter,
            );
        }
        let set_up = |method: Method, meter: &mut Meter| method.set_up(graph, heuristics, meter);
        let (solution, _) = race(graph, &heuristics.race, &set_up, meter)?;
        meter.hold(solution.bytes())?;
        solution.evaluate(graph, arithmetic, meter)
    })
}
