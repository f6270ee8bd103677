//! A sequence of elimination that joins few points, for graphs that are close to trees.

use super::queue::Queue;
use crate::count::methods::cover_graph::CoverGraph;
use crate::count::methods::heuristics::{Heuristics, Prices};
use crate::meter::{Meter, Metered};
use crate::order::elimination::{EDGE_BYTES, EliminationGraph};

/// Always takes the point whose neighbours lack the fewest edges to be a clique, then adds them.
///
/// Gives the best of at most `tries` sequences, or `None` if the contexts get too wide. Seeded
/// samples depend on every tie of this rule. A better one needs a new name.
pub(crate) fn min_fill(
    graph: &CoverGraph,
    tries: u32,
    heuristics: &Heuristics,
    meter: &mut Meter,
) -> Metered<Option<Vec<u32>>> {
    let (start, rows_per_step) = (meter.work(), heuristics.eliminate.rows_per_step);
    let attempt =
        |seed, meter: &mut Meter| meter.scoped(|meter| attempt(graph, seed, heuristics, meter));
    let Some(mut best) = attempt(0, meter)? else { return Ok(None) };
    for seed in 1..tries {
        if (meter.work() - start).saturating_mul(rows_per_step) > best.dense_rows {
            break;
        }
        let other = attempt(seed, meter)?;
        best = other.filter(|other| other.dense_rows < best.dense_rows).unwrap_or(best);
    }
    Ok(Some(best.sequence))
}

struct Attempt {
    sequence: Vec<u32>,
    /// The subsets of all contexts, of which the rows are a part.
    dense_rows: u64,
}

fn attempt(
    graph: &CoverGraph,
    seed: u32,
    heuristics: &Heuristics,
    meter: &mut Meter,
) -> Metered<Option<Attempt>> {
    meter.hold(EDGE_BYTES * graph.size())?;
    let mut rest = EliminationGraph::new(graph.len(), |point| graph.neighbours(point).collect());
    let (mut sequence, mut dense_rows) = (Vec::with_capacity(graph.len()), 0u64);
    eliminate_by_fill(&mut rest, seed, heuristics, meter, |point, context| {
        dense_rows = dense_rows.saturating_add(1 << context.len());
        sequence.push(point);
    })?;
    Ok((sequence.len() == graph.len()).then_some(Attempt { sequence, dense_rows }))
}

/// Takes points out until all that are left have too many neighbours, and hands each to `note` with
/// those that it had. Unless `seed` is 0, it adds a little to some costs.
pub(crate) fn eliminate_by_fill(
    rest: &mut EliminationGraph,
    seed: u32,
    Heuristics { eliminate, prices, .. }: &Heuristics,
    meter: &mut Meter,
    mut note: impl FnMut(u32, Vec<u32>),
) -> Metered<()> {
    // A point goes to the back when a neighbour goes. That takes every other point of a path,
    // round after round, which keeps the long numbers few.
    let mut queue = Queue::new(rest.points());
    loop {
        while let Some(point) = rest.next_changed() {
            let cost = match rest.degree(point) {
                0..=2 => Some(0),
                degree if degree > eliminate.max_context => None,
                // From 1 to 1.5 times, in quarters of an edge.
                _ => Some(1 + rest.fill(point) as u32 * (64 + noise(point, seed)) / 16),
            };
            queue.set(point, cost.map(|cost| cost as usize));
        }
        let Some(point) = queue.pop() else { return Ok(()) };
        note(point, eliminate_point(rest, point, prices, meter)?);
    }
}

/// [`EliminationGraph::eliminate`], paid for.
#[inline]
pub(crate) fn eliminate_point(
    rest: &mut EliminationGraph,
    point: u32,
    prices: &Prices,
    meter: &mut Meter,
) -> Metered<Vec<u32>> {
    meter.hold(EDGE_BYTES * rest.fill(point))?;
    meter.spend(prices.eliminated)?;
    let points = rest.points();
    rest.eliminate(point, |look_ups, edges| {
        meter.spend(look_ups * (prices.edge)(prices, points, edges))
    })
}

/// A number below 32 that looks random, or 0 if the seed is.
fn noise(point: u32, seed: u32) -> u32 {
    let mixed = (point + 1).wrapping_mul(0x9E37_79B9);
    (mixed ^ mixed >> 15).wrapping_mul(seed.wrapping_mul(0x85EB_CA6B)) >> 27
}
