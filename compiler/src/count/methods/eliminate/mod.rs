//! Sums the points out of the cover graph one by one, with a table for each.
//!
//! The *context* of a point is the later points that it is joined to through earlier ones. Its
//! table has a row for each way that a down-set can meet the context, and for no other subset.
//! This suits graphs that are close to trees, and is linear in the points at a fixed width.
//!
//! Take `c` needs `a`, and `d` needs `a` and `b`, in the sequence `c`, `a`, `b`, `d`:
//!
//! ```text
//! point  context  ways to decide it and the points summed into it
//! c      a        a out: 1      a in: 2
//! a      d        d out: 1 + 2  d in: 2
//! b      d        d out: 2      d in: 1
//! d               3 · 2 + 2 · 1 = 8
//! ```
//!
//! [`pendants`] folds the leaves away, [`sequence`] lines up the other points, [`plan`] turns that
//! sequence into a tree of steps, and [`rows`] finds the rows of each.

mod pendants;
mod plan;
mod queue;
mod rows;
mod sequence;

pub(crate) use pendants::Pendants;
pub(crate) use rows::Elimination;
pub(crate) use sequence::{eliminate_by_fill, eliminate_point, min_fill};

use super::cover_graph::CoverGraph;
use super::heuristics::Heuristics;
use crate::meter::{Meter, Metered};
use plan::Contexts;

/// The elimination of a connected graph, with the fewest rows that its tables can have in all.
/// `None` if some table would be too large to build.
pub(crate) fn set_up(
    graph: &CoverGraph,
    pendants: &Pendants,
    heuristics: &'static Heuristics,
    meter: &mut Meter,
) -> Metered<Option<(Elimination, u64)>> {
    let choices = &heuristics.eliminate;
    let core = graph.induced(&pendants.core);
    let Some(sequence) = (choices.rule)(&core, (choices.tries)(graph), heuristics, meter)? else {
        return Ok(None);
    };
    let Some(contexts) = Contexts::new(&core, sequence, choices, meter)? else { return Ok(None) };
    let steps = plan::steps(&core, &pendants.is_weighted, &contexts, choices, meter)?;
    Ok(Some((Elimination::new(steps, &heuristics.prices, meter)?, contexts.fewest_rows)))
}
