//! Takes the covers of a stage to the loops that call the user's step.

use super::diagram::{Diagram, Node, Run};
use super::leaves::LEAF_STATES;
use super::loops::{self, Reads};
use super::pairs::{self, Pair};
use super::stage::{Stage, Work};

/// The most down-sets in a run that is replayed, so that an index within it fits a byte.
pub(super) const REPLAY_STATES: usize = 256;

/// Where a stepper may find the covers of a run that it has met before.
pub(super) trait Replays {
    /// The covers of `point` in an aligned pair of different nodes, as [`loops::listed`] takes them.
    fn across(&mut self, diagram: &Diagram, point: usize, nodes: [u32; 2]) -> Option<&[[u8; 2]]>;

    /// A sweep within a run of `node`, as [`loops::by_value`] takes it.
    fn sweep(&mut self, diagram: &Diagram, node: u32) -> Option<(&[Reads], &[[u8; 4]])>;
}

/// Has the stepper find every cover afresh.
pub(super) struct NoReplays;

impl Replays for NoReplays {
    fn across(&mut self, _: &Diagram, _: usize, _: [u32; 2]) -> Option<&[[u8; 2]]> {
        None
    }

    fn sweep(&mut self, _: &Diagram, _: u32) -> Option<(&[Reads], &[[u8; 4]])> {
        None
    }
}

/// With `UP`, a step changes the value of the larger down-set of a cover; without, of the smaller.
pub(super) struct Stepper<'a, F, R, const UP: bool> {
    diagram: &'a Diagram,
    replays: R,
    step: F,
    // Scratch for the two kinds of descent.
    pairs: Vec<Pair>,
    work: Vec<Work>,
}

impl<'a, F, R: Replays, const UP: bool> Stepper<'a, F, R, UP> {
    pub fn new(diagram: &'a Diagram, replays: R, step: F) -> Self {
        Self { diagram, replays, step, pairs: Vec::new(), work: Vec::new() }
    }

    /// Does all that `stage` has within a run of `node`, whose values these are.
    pub fn inside<T>(&mut self, stage: Stage, node: u32, values: &mut [T])
    where
        F: FnMut(&mut T, &T, usize),
    {
        let (diagram, mut pending) = (self.diagram, std::mem::take(&mut self.work));
        stage.descend::<UP>(diagram, Run { node, start: 0 }, &mut pending, |work| match work {
            Work::Inside(run) => self.take_whole(stage, run, values),
            Work::Across(run) => {
                self.across_halves(run, values);
                true
            }
        });
        self.work = pending;
    }

    /// Does a run in one loop, if it is a leaf or can be replayed. Returns whether it has.
    #[inline(always)]
    fn take_whole<T>(&mut self, stage: Stage, run: Run, values: &mut [T]) -> bool
    where
        F: FnMut(&mut T, &T, usize),
    {
        let node = self.diagram.node(run.node);
        if node.count > REPLAY_STATES {
            return false;
        }
        let values = &mut values[run.start..run.start + node.count];
        if node.count <= LEAF_STATES {
            loops::leaf::<T, UP>(stage, &self.diagram.leaf(node), values, &mut self.step);
            return true;
        }
        let Stage::Sweep = stage else { return false };
        let Some((reads, points)) = self.replays.sweep(self.diagram, run.node) else {
            return false;
        };
        loops::by_value::<T, UP>(reads, points, values, &mut self.step);
        true
    }

    #[inline(always)]
    fn across_halves<T>(&mut self, run: Run, values: &mut [T])
    where
        F: FnMut(&mut T, &T, usize),
    {
        let [lower, upper] = self.diagram.halves(run);
        let (lowers, uppers) = values.split_at_mut(upper.start);
        let (here, other) = if UP { (uppers, &*lowers) } else { (lowers, &*uppers) };
        let pair = [lower, Run { node: upper.node, start: 0 }];
        self.across(self.diagram.node(run.node).point as usize, pair, here, other);
    }

    /// Takes the covers of `point` in `pair`. Each of its runs starts at an index of its own side.
    ///
    /// The pair is split until its nodes are equal, or it can be replayed, or both are leaves.
    #[inline(never)]
    pub fn across<T>(&mut self, point: usize, pair: Pair, here: &mut [T], other: &[T])
    where
        F: FnMut(&mut T, &T, usize),
    {
        let Self { diagram, replays, step, pairs, .. } = self;
        let (to, from) = (UP as usize, !UP as usize);
        pairs::split(diagram, pair, pairs, |pair| {
            let nodes = [diagram.node(pair[0].node), diagram.node(pair[1].node)];
            let are_equal = pair[0].node == pair[1].node;
            let larger = if nodes[0].count > nodes[1].count { nodes[0] } else { nodes[1] };
            if !are_equal && larger.count > REPLAY_STATES {
                return false;
            }
            let here = &mut here[pair[to].start..pair[to].start + nodes[to].count];
            let other = &other[pair[from].start..pair[from].start + nodes[from].count];
            if are_equal {
                loops::side_by_side(here, other, point, step);
            } else if let Some(indices) =
                replays.across(diagram, point, [pair[0].node, pair[1].node])
            {
                loops::listed(indices, here, other, point, step);
            } else if larger.count <= LEAF_STATES {
                across_leaves::<T, UP>(diagram, point, nodes, here, other, step);
            } else {
                return false;
            }
            true
        });
    }
}

/// The covers of `point` join the lower down-sets that hold all below it to the upper ones that hold
/// nothing above it.
#[inline(always)]
fn across_leaves<T, const UP: bool>(
    diagram: &Diagram,
    point: usize,
    nodes: [&Node; 2],
    here: &mut [T],
    other: &[T],
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    let lower = diagram.leaf(nodes[0]).states::<true>(nodes[0].count, &diagram.below[point]);
    let Some(above) = &diagram.above[point] else {
        return loops::embedded::<T, UP>(lower, here, other, point, step);
    };
    let upper = diagram.leaf(nodes[1]).states::<false>(nodes[1].count, above);
    loops::masked(if UP { [upper, lower] } else { [lower, upper] }, here, other, point, step);
}
