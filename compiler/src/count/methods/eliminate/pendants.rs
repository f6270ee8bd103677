//! Folds the trees that hang off a graph into the points that they hang from.
//!
//! A leaf's table has two rows, so it needs none of the planning that the rest does. Most points
//! of an ontology go this way.

use crate::count::arithmetic::columns::Columns;
use crate::count::methods::cover_graph::CoverGraph;
use crate::count::methods::tables::Weights;
use crate::meter::{Meter, Metered};

/// What looking for leaves costs for each point and edge, in steps of the meter.
const LEAF_STEPS: u64 = 30;

struct Leaf {
    point: u32,
    stem: u32,
}

#[derive(Default)]
pub(crate) struct Pendants {
    /// In the order of their removal.
    leaves: Vec<Leaf>,
    /// The points that are left, in increasing order. There is at least one.
    pub core: Vec<u32>,
    /// Whether anything hangs from each of them.
    pub is_weighted: Vec<bool>,
}

impl Pendants {
    /// Folds at most `max_folded` points of a connected graph into one.
    pub fn new(graph: &CoverGraph, max_folded: u32, meter: &mut Meter) -> Metered<Self> {
        meter.spend(LEAF_STEPS * graph.size())?;
        // The XOR of the neighbours that a leaf has left is its stem.
        let tally = |(degree, sum): (u32, u32), neighbour| (degree + 1, sum ^ neighbour);
        let mut neighbours: Vec<_> =
            graph.points().map(|point| graph.neighbours(point).fold((0, 0), tally)).collect();
        let mut folded = vec![1; graph.len()];
        let mut leaves = Vec::with_capacity(graph.len());
        for mut point in graph.points() {
            while let (1, stem) = neighbours[point as usize]
                && folded[point as usize] + folded[stem as usize] <= max_folded
            {
                folded[stem as usize] += std::mem::take(&mut folded[point as usize]);
                neighbours[point as usize] = (0, 0);
                neighbours[stem as usize].0 -= 1;
                neighbours[stem as usize].1 ^= point;
                leaves.push(Leaf { point, stem });
                point = stem;
            }
        }
        let core: Vec<u32> = graph.points().filter(|&point| folded[point as usize] > 0).collect();
        let is_weighted = core.iter().map(|&point| folded[point as usize] > 1).collect();
        Ok(Self { leaves, core, is_weighted })
    }

    /// The weights of each point of the core.
    pub fn weights<A: Columns>(
        &self,
        graph: &CoverGraph,
        arithmetic: &mut A,
        meter: &mut Meter,
    ) -> Metered<Vec<Weights<A::Value>>> {
        let mut weights = vec![None; graph.len()];
        let or_ones = |weights: Option<_>, arithmetic: &A| {
            weights.unwrap_or_else(|| (arithmetic.one(), arithmetic.one()))
        };
        // Along a path each stem is the next leaf, so one pair of weights is passed on.
        for path in self.leaves.chunk_by(|leaf, next| leaf.stem == next.point) {
            let (mut without, mut with) =
                or_ones(weights[path[0].point as usize].take(), arithmetic);
            for &Leaf { point, stem } in path {
                // Points are numbered from the bottom up, so the higher number needs the lower.
                let leaf = (graph.pivots[point as usize], point > stem);
                arithmetic.fold_leaf(leaf, [&mut without, &mut with], meter)?;
                if let Some((stem_without, stem_with)) = weights[stem as usize].take() {
                    without = arithmetic.multiply(&stem_without, &without, meter)?;
                    with = arithmetic.multiply(&stem_with, &with, meter)?;
                }
            }
            weights[path[path.len() - 1].stem as usize] = Some((without, with));
        }
        let of_point = |&point: &u32| or_ones(weights[point as usize].take(), arithmetic).into();
        Ok(self.core.iter().map(of_point).collect())
    }
}
