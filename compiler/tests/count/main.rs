//! `Counter` against brute force, known formulas and its own symmetries.

#![cfg(all(feature = "count", feature = "read"))]

mod brute_force;
mod formulas;
mod large;
mod limits;
mod properties;
mod rules;
mod sampling;

use downsets_compiler::Poset;
use downsets_compiler::count::{BigUint, Counter};
use downsets_compiler::read::Reader;

/// A lower point and an upper one.
type Edge = (usize, usize);

/// Point `i` is named `i`.
fn poset(points: usize, edges: &[Edge]) -> Poset {
    let names: Vec<String> = (0..points).map(|point| point.to_string()).collect();
    let mut builder = Poset::builder();
    for name in &names {
        builder.point(name);
    }
    for &(lower, upper) in edges {
        builder.edge(&names[lower], &names[upper]);
    }
    builder.build().unwrap()
}

fn family(name: &str) -> Poset {
    Reader::new().family(name).unwrap()
}

fn count(poset: &Poset) -> BigUint {
    Counter::new(poset).count().unwrap()
}

/// Each point needs up to `degree` of the `reach` points before it.
fn random_edges(
    random: &mut fastrand::Rng,
    points: usize,
    degree: usize,
    reach: usize,
) -> Vec<Edge> {
    let mut edges = Vec::new();
    for upper in 1..points {
        for _ in 0..random.usize(..=degree) {
            edges.push((random.usize(upper.saturating_sub(reach)..upper), upper));
        }
    }
    edges
}

fn relabelled(random: &mut fastrand::Rng, points: usize, edges: &[Edge]) -> Vec<Edge> {
    let mut labels: Vec<usize> = (0..points).collect();
    random.shuffle(&mut labels);
    edges.iter().map(|&(lower, upper)| (labels[lower], labels[upper])).collect()
}

/// The masks of all down-sets of a small poset, in increasing order.
fn down_sets(points: usize, edges: &[Edge]) -> Vec<u32> {
    let is_closed =
        |mask: &u32| edges.iter().all(|(lower, upper)| mask >> upper & 1 <= mask >> lower & 1);
    (0..1 << points).filter(is_closed).collect()
}

fn mask(points: &[usize]) -> u32 {
    points.iter().fold(0, |mask, point| mask | 1 << point)
}
