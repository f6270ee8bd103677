//! The measures of a Hasse diagram, without the drawing.

use crate::Poset;
use crate::order::covers::ByHeight;
use crate::order::paths::components;

/// Finding the covers is not linear, so it stops after some seconds.
const MAX_STEPS: u64 = 4_000_000_000;

/// What `downsets info` says about a poset.
#[derive(Clone, Copy, Debug)]
pub struct Shape {
    /// Each merged cycle is one.
    pub points: usize,
    /// Distinct edges, implied ones included.
    pub edges: usize,
    /// The edges that no others imply, unless they take too long to find.
    pub covers: Option<usize>,
    /// The points of a longest chain.
    pub height: usize,
    /// The parts that no edge joins.
    pub components: usize,
}

impl Shape {
    /// Takes linear memory.
    pub fn of(poset: &Poset) -> Self {
        let (all, mut spent) = (vec![true; poset.len()], 0);
        let pay = &mut |steps| {
            spent += steps;
            if spent <= MAX_STEPS { Ok(()) } else { Err(()) }
        };
        let covers = ByHeight::new(poset.bottom_up(), |point| poset.needs(point), &all, pay);
        let neighbours = |point| poset.needs(point).iter().chain(poset.needed_by(point)).copied();
        Self {
            points: poset.len(),
            edges: poset.edge_count(),
            covers: covers.ok().map(|covers| covers.needs.entries().len()),
            height: poset.heights().into_iter().max().map_or(0, |edges| edges + 1),
            components: components(0..poset.len(), neighbours).1,
        }
    }
}
