//! The edges that no others imply, by the poset's own numbers.

use std::convert::Infallible;

use super::Poset;
use crate::order::covers::ByLevel;
use crate::order::lists::Lists;

pub(crate) struct Covers {
    /// What each point covers, in increasing order.
    pub lower: Vec<Vec<usize>>,
    /// What covers each point, in increasing order.
    pub upper: Vec<Vec<usize>>,
}

impl Covers {
    /// Takes linear memory, and at most one pass over the edges for every 64 points that have an
    /// edge past the next level.
    pub fn new(poset: &Poset) -> Self {
        let (all, free) = (vec![true; poset.len()], &mut |_| Ok::<(), Infallible>(()));
        let Ok(graph) = ByLevel::new(poset.bottom_up(), |point| poset.needs(point), &all, free);
        let lower = transposed(&graph.needed_by, &graph.points);
        Self { lower, upper: transposed(&graph.needs, &graph.points) }
    }
}

/// For each point, the lists that hold it, in increasing order. Both go by their `old` numbers.
fn transposed(lists: &Lists, old: &[u32]) -> Vec<Vec<usize>> {
    let mut new = vec![0; old.len()];
    for point in 0..old.len() {
        new[old[point] as usize] = point as u32;
    }
    let mut holders = vec![Vec::new(); old.len()];
    for (list, &own) in new.iter().enumerate() {
        for &point in lists.of(own) {
            holders[old[point as usize] as usize].push(list);
        }
    }
    holders
}
