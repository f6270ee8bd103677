//! `order = compact`: points that separate the cover graph get the high bits, and each part that
//! they separate gets adjacent bits.
//!
//! This decides ranks that users store, so no result may ever change, ties included. A better
//! rule needs a new name.

use crate::Poset;
use crate::meter::{Exceeded, Meter, Metered};
use crate::order::elimination::{EDGE_BYTES, EliminationGraph};
use crate::order::lists::Lists;
use crate::poset::Covers;

/// The cost of finding a point's new place among the candidates.
const CANDIDATE_STEPS: u64 = 20;

/// The point at each bit: the min-fill elimination forest in post-order.
///
/// A lookup goes from the high bits down, and must remember a parent until it enters its last
/// subtree. So the largest goes last, on the lowest bits. Of equal ones, that whose root was removed
/// first is lower.
///
/// The graph may take `max_bytes`. That is apart from the meter, whose memory can be that of tables.
pub(crate) fn points_by_bit(
    poset: &Poset,
    max_bytes: u64,
    meter: &mut Meter,
) -> Metered<Vec<usize>> {
    let (sequence, neighbours) = eliminate(poset, max_bytes, meter)?;
    let (position, root) = (inverse(&sequence), poset.len());
    // From here on, points go by their position in the sequence.
    let (mut parents, mut sizes) = (vec![root; root], vec![1; root + 1]);
    let mut by_size = vec![0; root];
    for own in 0..root {
        for &other in neighbours.of(own as u32) {
            parents[own] = parents[own].min(position[other as usize]);
        }
        sizes[parents[own]] += sizes[own];
        by_size[own] = (root - sizes[own]) as u32;
    }
    // The lowest bit of each subtree that is still free. A parent is larger, so it comes first.
    let (mut free, mut points) = (vec![0; root + 1], vec![0; root]);
    for &own in Lists::grouping(root, &by_size).entries() {
        let own = own as usize;
        free[own] = free[parents[own]];
        free[parents[own]] += sizes[own];
        points[free[own] + sizes[own] - 1] = sequence[own];
    }
    Ok(points)
}

/// Removes the points of the Hasse diagram one by one, so that implied edges change nothing. Each
/// exclusion is an edge too, and so is each source of a choice with the point that has the choice.
/// Next is always the point that adds the fewest edges, then has the fewest neighbours, then was
/// declared first.
///
/// Returns the sequence, and the neighbours that each of its points had when it was removed.
fn eliminate(poset: &Poset, max_bytes: u64, meter: &mut Meter) -> Metered<(Vec<usize>, Lists)> {
    // The edges of a large graph outgrow the caches.
    let edge_steps = if poset.len() <= 1024 { 4 } else { 30 };
    let mut graph = graph_of_covers_and_rules(poset, edge_steps, meter)?;
    let mut candidates = Tournament(vec![Tournament::NONE; 2 * poset.len()]);
    let (mut sequence, mut neighbours) = (Vec::new(), Lists::with_capacity(poset.len(), 0));
    while sequence.len() < poset.len() {
        while let Some(point) = graph.next_changed() {
            meter.spend(CANDIDATE_STEPS)?;
            let (fill, degree) = (u128::from(graph.fill(point)), u128::from(graph.degree(point)));
            candidates.set(point, fill << 64 | degree << 32 | u128::from(point));
        }
        let point = candidates.least() as u32;
        candidates.set(point, Tournament::NONE);
        sequence.push(point as usize);
        let pay = |look_ups, edges| match EDGE_BYTES * edges as u64 <= max_bytes {
            true => meter.spend(edge_steps * look_ups),
            false => Err(Exceeded::Memory),
        };
        for &other in &graph.eliminate(point, pay)? {
            neighbours.add(other);
        }
        neighbours.end_list();
    }
    Ok((sequence, neighbours))
}

fn graph_of_covers_and_rules(
    poset: &Poset,
    edge_steps: u64,
    meter: &mut Meter,
) -> Metered<EliminationGraph> {
    let Covers { lower, upper } = Covers::new(poset);
    let mut graph = EliminationGraph::new(poset.len(), |point| {
        let mut neighbours = Vec::new();
        for side in [&lower, &upper] {
            for &other in &side[point as usize] {
                neighbours.push(other as u32);
            }
        }
        neighbours
    });
    let mut join = |point: usize, others: &[usize]| {
        for &other in others {
            let degree = graph.degree(point as u32).min(graph.degree(other as u32));
            meter.spend(edge_steps * u64::from(degree + 1))?;
            graph.connect(point as u32, other as u32);
        }
        Ok(())
    };
    for point in 0..poset.len() {
        for sources in poset.choices(point) {
            join(point, sources)?;
        }
        join(point, poset.excludes(point))?;
    }
    Ok(graph)
}

/// A key for each point in the second half. Entry `i` of the first is the least of `2i` and `2i + 1`.
struct Tournament(Vec<u128>);

impl Tournament {
    const NONE: u128 = u128::MAX;

    fn set(&mut self, point: u32, key: u128) {
        let mut entry = self.0.len() / 2 + point as usize;
        self.0[entry] = key;
        while entry > 1 {
            self.0[entry / 2] = self.0[entry].min(self.0[entry ^ 1]);
            entry /= 2;
        }
    }

    fn least(&self) -> u128 {
        self.0[1]
    }
}

/// The inverse of a permutation.
pub(crate) fn inverse(permutation: &[usize]) -> Vec<usize> {
    let mut inverse = vec![0; permutation.len()];
    for (index, &value) in permutation.iter().enumerate() {
        inverse[value] = index;
    }
    inverse
}
