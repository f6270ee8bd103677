//! Which point of a part to decide first, so that the rest soon falls apart.
//!
//! An elimination takes the points out of the graph from its edges inwards, so the search takes them
//! the other way round. Seeded samples depend on every tie here. A better rule needs a new name.

use std::cmp::Reverse;

use super::graph::RuleGraph;
use crate::count::methods::cover_graph::PASS_STEPS;
use crate::count::methods::eliminate::{eliminate_by_fill, eliminate_point};
use crate::count::methods::heuristics::Heuristics;
use crate::meter::{Meter, Metered, bytes_of};
use crate::order::elimination::{EDGE_BYTES, EliminationGraph};

/// For each point its place. The lowest of a part is decided first.
pub(super) type Places = Vec<u32>;

/// Each point as it went, with the neighbours that it then had.
type Eliminated = Vec<(u32, Vec<u32>)>;

/// By least fill, which leaves the fewest different parts.
pub(super) fn narrow(
    graph: &RuleGraph,
    heuristics: &Heuristics,
    meter: &mut Meter,
) -> Metered<Places> {
    meter.scoped(|meter| {
        let (mut rest, mut eliminated) = (joined(graph, heuristics, meter)?, Eliminated::new());
        let note = |point, context| eliminated.push((point, context));
        eliminate_by_fill(&mut rest, 0, heuristics, meter, note)?;
        Ok(places(&rest, &eliminated))
    })
}

/// In rounds, each of which takes many points that are no neighbours. The search then cuts a long
/// strip in halves, where least fill would peel it from one end and copy the rest each time.
pub(super) fn shallow(
    graph: &RuleGraph,
    heuristics: &Heuristics,
    meter: &mut Meter,
) -> Metered<Places> {
    meter.scoped(|meter| {
        let (mut rest, mut eliminated) = (joined(graph, heuristics, meter)?, Eliminated::new());
        let mut left = Vec::from_iter(graph.covers.points());
        let mut last_touched = vec![0; graph.points()];
        for round in 1_u32.. {
            meter.spend(PASS_STEPS * left.len() as u64)?;
            left.sort_by_key(|&point| rest.degree(point));
            let Some(&middle) = left.get(left.len() / 2) else { break };
            let most = rest.degree(middle).min(heuristics.eliminate.max_context);
            if rest.degree(left[0]) > most {
                break;
            }
            for point in std::mem::take(&mut left) {
                if last_touched[point as usize] == round || rest.degree(point) > most {
                    left.push(point);
                    continue;
                }
                let context = eliminate_point(&mut rest, point, &heuristics.prices, meter)?;
                context.iter().for_each(|&other| last_touched[other as usize] = round);
                eliminated.push((point, context));
            }
        }
        Ok(places(&rest, &eliminated))
    })
}

/// The covers, and an edge for each two points that share a rule.
///
/// A long rule is only a star. The search carries little of it along: that it is met, or not yet.
fn joined(
    graph: &RuleGraph,
    heuristics: &Heuristics,
    meter: &mut Meter,
) -> Metered<EliminationGraph> {
    let (covers, longest) = (&graph.covers, heuristics.rules.max_clique);
    meter.hold(EDGE_BYTES * covers.size() + bytes_of::<(u32, Vec<u32>)>(covers.len()))?;
    let mut rest = EliminationGraph::new(covers.len(), |point| covers.neighbours(point).collect());
    let mut join = |first, second| {
        meter.hold(EDGE_BYTES)?;
        rest.connect(first, second);
        let look_ups = rest.degree(first).min(rest.degree(second));
        meter.spend(heuristics.rules.visit * u64::from(look_ups))
    };
    for (choice, &owner) in (0..).zip(&graph.owners) {
        let sources = graph.sources.of(choice);
        for (index, &source) in sources.iter().enumerate() {
            join(owner, source)?;
            if sources.len() < longest {
                sources[..index].iter().try_for_each(|&other| join(other, source))?;
            }
        }
    }
    let is_crowded = |point: u32| graph.excludes.of(point).len() >= longest;
    for point in covers.points() {
        let mut has_centre = false;
        for &rival in graph.excludes.of(point).iter().take_while(|&&rival| rival < point) {
            let is_long = is_crowded(point) && is_crowded(rival);
            if !(is_long && has_centre) {
                join(rival, point)?;
            }
            has_centre |= is_long;
        }
    }
    Ok(rest)
}

/// First the points that had too many neighbours to go. Then the tree of the others, depth first, so
/// that the search finishes one branch before it starts the next even while a long rule joins them.
fn places(rest: &EliminationGraph, eliminated: &Eliminated) -> Places {
    // A point's parent is the first of its neighbours to go after it, or else this.
    let root = eliminated.len();
    let mut position = vec![root; rest.points()];
    for (index, &(point, _)) in eliminated.iter().enumerate() {
        position[point as usize] = index;
    }
    let parent = |index: usize| {
        eliminated[index].1.iter().map(|&other| position[other as usize]).min().unwrap_or(root)
    };
    let mut sizes = vec![1; root + 1];
    (0..root).for_each(|index| sizes[parent(index)] += sizes[index]);

    let mut places = vec![0; rest.points()];
    let mut core = Vec::from_iter((0..rest.points()).filter(|&point| position[point] == root));
    core.sort_by_key(|&point| Reverse(rest.degree(point as u32)));
    (0..).zip(&core).for_each(|(place, &point)| places[point] = place);
    let mut next_free = vec![core.len() as u32; root + 1];
    for index in (0..root).rev() {
        let place = next_free[parent(index)];
        next_free[parent(index)] += sizes[index];
        (places[eliminated[index].0 as usize], next_free[index]) = (place, place + 1);
    }
    places
}
