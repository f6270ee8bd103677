//! The measures of a Hasse diagram, without the drawing.

use crate::Poset;
use crate::order::covers::ByLevel;
use crate::order::paths::{components, levels};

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
    /// As they were given.
    pub choices: usize,
    /// The pairs of points that exclude each other.
    pub exclusions: usize,
    /// The points of a longest chain, which may lead through choices.
    pub height: usize,
    /// The parts that no edge and no rule joins.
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
        let covers = ByLevel::new(poset.bottom_up(), |point| poset.needs(point), &all, pay);
        let points = || 0..poset.len();
        let lower =
            |point| poset.needs(point).iter().chain(poset.choices(point).iter().flatten()).copied();
        let mut upper = vec![Vec::new(); poset.len()];
        points().for_each(|point| lower(point).for_each(|other| upper[other].push(point)));
        let neighbours = |point: usize| {
            lower(point).chain(upper[point].iter().chain(poset.excludes(point)).copied())
        };
        let levels = levels(poset.bottom_up().iter().copied(), lower);
        Self {
            points: poset.len(),
            edges: poset.edge_count(),
            covers: covers.ok().map(|covers| covers.needs.entries().len()),
            choices: points().map(|point| poset.choices(point).len()).sum(),
            exclusions: points().map(|point| poset.excludes(point).len()).sum::<usize>() / 2,
            height: levels.into_iter().max().map_or(0, |edges| edges + 1),
            components: components(0..poset.len(), neighbours).1,
        }
    }
}
