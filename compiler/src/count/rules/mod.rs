//! The states of a poset with choices and exclusions, in any arithmetic.
//!
//! Theorem 1 carries over: a point is in or out, each way forces others, and what stays open falls
//! into parts whose counts multiply. A large part with no rule left in it is a plain poset, and goes
//! to the [methods](super::methods).
//!
//! Take `pll: rc or xtal` and `xtal: !rc`, and branch on `rc`:
//!
//! | `rc` | Forces | Leaves | States |
//! |---|---|---|---|
//! | out | nothing | one part: `xtal`, `pll` and the choice, which is not yet met | 3 |
//! | in | `xtal` out | `pll` alone, since the choice is met | 2 |
//!
//! [`graph`] holds the rules, [`assignment`] draws the consequences of a decision, [`parts`] splits
//! what is left, [`precedence`] says which point to decide next, and [`search`] puts these together.

mod assignment;
mod graph;
mod parts;
mod precedence;
mod search;
#[cfg(test)]
mod tests;

pub(crate) use graph::RuleGraph;
pub(crate) use search::Search;

use super::arithmetic::columns::Columns;
use super::arithmetic::with_scratch;
use super::conditions::Conditions;
use super::methods;
use super::methods::heuristics::Heuristics;
use crate::Poset;
use crate::meter::{Meter, Metered};

/// The states of any poset that meet `conditions`, or `None` if there are none.
pub(super) fn states<A: Columns>(
    poset: &Poset,
    conditions: &Conditions,
    heuristics: &'static Heuristics,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<Option<A::Value>> {
    if conditions.conflict(poset).is_some() {
        return Ok(None);
    }
    if !poset.has_rules() {
        return methods::down_sets(poset, conditions, heuristics, arithmetic, meter).map(Some);
    }
    with_scratch(arithmetic, meter, |arithmetic, meter| {
        let graph = RuleGraph::new(poset, meter)?;
        Search::new(&graph, heuristics, arithmetic, meter)?.states(conditions, meter)
    })
}
