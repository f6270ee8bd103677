//! The counts of a poset whose points are decided one after another, as a rank needs them.
//!
//! Two things make the next count cheaper than the first. Little has changed, so most of a plan's
//! [`tree`] of tables keeps its values. And the remainder has shrunk, so a new [`plan`] may be far
//! smaller. A plan is therefore used until it has cost as much again as making it did, or a few
//! times that while plans do not shrink. On a fence of 1000 points, `unrank` measured 80 times as fast
//! as with a new plan for each count.

mod plan;
mod regroup;
mod tree;

use num_bigint::BigUint;

use crate::Poset;
use crate::count::methods::cover_graph::CoverGraph;
use crate::meter::{Meter, Metered};
use tree::Tree;

/// The memory for values that the first plan may keep, for each point. More saves counting
/// again where plans stay large, and is wasted where the second plan is small.
const FIRST_ALLOWANCE: u64 = 1 << 10;

pub(super) struct Narrowing<'a> {
    poset: &'a Poset,
    tree: Option<Tree>,
    /// The memory that others held before there was a tree.
    others_held: u64,
    /// The steps of planning the tree.
    planned: u64,
    /// The steps that it may still take.
    credit: u64,
    /// How many plans in a row have cost more than half as much as the one before.
    stalls: u32,
    /// Keeping a large plan's values is slow, and in vain if the next plan is much smaller. So the
    /// allowance grows only when plans stop shrinking.
    allowance: u64,
}

impl<'a> Narrowing<'a> {
    pub fn new(poset: &'a Poset) -> Self {
        let allowance = FIRST_ALLOWANCE * poset.len() as u64;
        Self {
            poset,
            tree: None,
            others_held: 0,
            planned: u64::MAX,
            credit: 0,
            stalls: 0,
            allowance,
        }
    }

    /// Notes that an open point is in or out. The points that follow from it need no call.
    pub fn decide(&mut self, point: usize, is_in: bool) {
        if let Some(tree) = &mut self.tree {
            tree.decide(point, is_in);
        }
    }

    /// The number of down-sets that agree with all decisions, which leave the points that `is_open`
    /// says. `without` is one more open point to leave out, which must be the next to be decided.
    pub fn count(
        &mut self,
        is_open: impl Fn(usize) -> bool,
        without: Option<usize>,
        meter: &mut Meter,
    ) -> Metered<BigUint> {
        let is_new = self.credit == 0;
        if is_new {
            self.plan(&Vec::from_iter((0..self.poset.len()).map(is_open)), meter)?;
        }
        let (tree, start) = (self.tree.as_mut().expect("there is a plan"), meter.work());
        if let Some(point) = without {
            tree.decide(point, false);
        }
        let count = tree.count(meter)?;
        let steps = meter.work() - start;
        // Filling in the values that are kept is part of making the tree.
        self.credit = match is_new && tree.keeps_values() {
            true => self.credit + steps,
            false => self.credit.saturating_sub(steps),
        };
        Ok(count)
    }

    fn plan(&mut self, open: &[bool], meter: &mut Meter) -> Metered<()> {
        match self.tree.take() {
            Some(_) => meter.release(meter.held() - self.others_held),
            None => self.others_held = meter.held(),
        }
        let start = meter.work();
        let nodes = plan::nodes(&CoverGraph::of_open(self.poset, open, &[], meter)?, meter)?;
        let steps = meter.work() - start;
        if steps > self.planned / 2 {
            (self.stalls, self.allowance) = (self.stalls + 1, self.allowance.saturating_mul(4));
        } else {
            self.stalls = 0;
        }
        (self.planned, self.credit) = (steps, steps << self.stalls.min(3));
        let allowance = self.allowance.min(meter.left().memory / 2);
        self.tree = Some(Tree::new(nodes, self.poset.len(), allowance, meter)?);
        Ok(())
    }
}
