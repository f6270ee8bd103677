//! The covers and the rules of a poset, in linear space.

use crate::Poset;
use crate::count::conditions::Conditions;
use crate::count::methods::cover_graph::{CoverGraph, PASS_STEPS, working_bytes};
use crate::meter::{Exceeded, Meter, Metered};
use crate::order::lists::Lists;

/// Points go by their numbers in `covers`. A *vertex* is a point, or a choice after all points.
pub(crate) struct RuleGraph {
    pub covers: CoverGraph,
    pub excludes: Lists,
    /// For each choice, the point that has it.
    pub owners: Vec<u32>,
    /// For each choice, the points of which its owner needs one.
    pub sources: Lists,
    /// For each point, the choices that it owns or is a source of.
    pub choices: Lists,
    /// For each point of the poset, its number here.
    numbers: Vec<u32>,
}

impl RuleGraph {
    pub fn new(poset: &Poset, meter: &mut Meter) -> Metered<Self> {
        let covers = CoverGraph::of_open(poset, &vec![true; poset.len()], &[], meter)?;
        let (mut choice_count, mut mentions) = (0, 0);
        for point in 0..poset.len() {
            choice_count += poset.choices(point).len();
            mentions += poset.choices(point).iter().map(Vec::len).sum::<usize>();
            mentions += poset.excludes(point).len();
        }
        u32::try_from(poset.len() + choice_count).map_err(|_| Exceeded::Memory)?;
        meter.hold(working_bytes(choice_count, mentions))?;
        meter.spend(PASS_STEPS * (choice_count + mentions) as u64)?;

        let mut numbers = vec![0; poset.len()];
        (0..).zip(&covers.pivots).for_each(|(own, pivot)| numbers[pivot.point as usize] = own);
        let number = |&point: &usize| numbers[point];
        let (mut excludes, mut sources) = (Lists::with_capacity(0, 0), Lists::with_capacity(0, 0));
        let mut owners = Vec::new();
        for (own, pivot) in (0..).zip(&covers.pivots) {
            excludes.push(poset.excludes(pivot.point as usize).iter().map(number));
            // Samples are not to depend on the sequence of a point's choices, or on repeats.
            let mut lists = Vec::from_iter(poset.choices(pivot.point as usize));
            lists.sort();
            lists.dedup();
            for list in lists {
                owners.push(own);
                sources.push(list.iter().map(number));
            }
        }
        let choices = choices_by_point(covers.len(), &owners, &sources);
        Ok(Self { covers, excludes, owners, sources, choices, numbers })
    }

    pub fn points(&self) -> usize {
        self.covers.len()
    }

    pub fn vertices(&self) -> usize {
        self.points() + self.owners.len()
    }

    /// The choice that a vertex is, unless it is a point.
    #[inline]
    pub fn as_choice(&self, vertex: u32) -> Option<u32> {
        vertex.checked_sub(self.points() as u32)
    }

    /// The owner of a choice, and then its sources.
    #[inline]
    pub fn members(&self, choice: u32) -> impl Iterator<Item = u32> {
        [self.owners[choice as usize]].into_iter().chain(self.sources.of(choice).iter().copied())
    }

    /// Each point of the conditions, and whether it is in.
    pub fn decisions(&self, conditions: &Conditions) -> Vec<(u32, bool)> {
        let with = conditions.with.iter().map(|&point| (self.numbers[point], true));
        let without = conditions.without.iter().map(|&point| (self.numbers[point], false));
        let mut decisions = Vec::from_iter(with.chain(without));
        decisions.sort_unstable();
        decisions.dedup();
        decisions
    }
}

fn choices_by_point(points: usize, owners: &[u32], sources: &Lists) -> Lists {
    let mut by_point = vec![Vec::new(); points];
    for (choice, owner) in (0..).zip(owners) {
        for &member in sources.of(choice).iter().chain([owner]) {
            by_point[member as usize].push(choice);
        }
    }
    let mut lists = Lists::with_capacity(points, owners.len() + sources.total());
    by_point.into_iter().for_each(|choices| lists.push(choices));
    lists
}
