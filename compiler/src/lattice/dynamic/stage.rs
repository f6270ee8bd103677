//! When each cover of the lattice has its turn.
//!
//! The covers of a run lie inside its first half, inside its second, or across: (D − x, D) for its
//! highest open point x. A stage is one descent of the diagram, which says when those across come.
//!
//! A sweep takes them between the halves, so that each value is finished before it is read. A sum
//! must count each subset once, and so takes all the covers of one point before any of a point above
//! it. On the down-sets `-`, `a`, `ab`, `c`, `ac` and `abc`, where b needs a:
//!
//! ```text
//! at first     1  1  1  1  1  1
//! c            1  1  1  2  2  2    0 → 3, 1 → 4, 2 → 5: before the halves
//! a            1  2  1  2  4  2    0 → 1, 3 → 4
//! b            1  2  3  2  4  6    1 → 2, 4 → 5: after the halves, since a must come first
//! ```

use super::diagram::{Diagram, Run};
use crate::Poset;

/// When the covers across a run come, relative to its halves.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Turn {
    Before,
    Between,
    After,
    Never,
}

#[derive(Clone, Copy)]
pub(super) enum Work {
    /// All of the stage within a run.
    Inside(Run),
    /// The covers from one half of a run to the other.
    Across(Run),
}

#[derive(Clone, Copy)]
pub(super) enum Stage<'a> {
    /// Each value is finished before it is read.
    Sweep,
    /// Part of a transform.
    Pass(Pass<'a>),
}

/// The covers of some points: all those of one point, and then all those of the next.
#[derive(Clone, Copy)]
pub(super) struct Pass<'a> {
    phases: &'a Phases,
    number: u32,
    /// Whether the points go from the top of the order down.
    pub from_top: bool,
}

/// Puts the points in a linear extension that few descents can follow.
///
/// A transform must take each point after those below it. One descent takes some points before the
/// halves, so from the highest bit down, and then others after the halves, from the lowest bit up.
/// These are the phases 2p and 2p + 1 of pass p. One pass is enough if the bit order is a linear
/// extension, or the reverse of one.
#[derive(Clone)]
pub(super) struct Phases {
    of_point: Vec<u32>,
    passes: u32,
    /// For each node, the passes modulo 64 that have one of its open points. Empty for one pass.
    /// Skipping the other nodes gained 1.4 times in a sum over a chain with shuffled bits.
    of_node: Vec<u64>,
}

impl Phases {
    /// `bits` has the bit of each point.
    pub fn new(poset: &Poset, bits: &[usize], diagram: &Diagram) -> Self {
        let mut of_point = vec![0_u32; poset.len()];
        for &point in poset.bottom_up() {
            for &need in poset.needs(point) {
                let rises = of_point[need] % 2 == 1;
                let earliest = of_point[need] + u32::from(rises != (bits[point] > bits[need]));
                of_point[point] = of_point[point].max(earliest);
            }
        }
        let passes = of_point.iter().max().map_or(0, |last| last / 2 + 1);
        let mut of_node = Vec::new();
        if passes > 1 {
            of_node = vec![0; diagram.nodes.len()];
            for (number, node) in diagram.nodes.iter().enumerate().skip(1) {
                let [clear, set] = node.next.map(|next| of_node[next as usize]);
                of_node[number] = clear | set | 1 << (of_point[node.point as usize] / 2 % 64);
            }
        }
        Self { of_point, passes, of_node }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.of_point[..]) + size_of_val(&self.of_node[..])
    }

    /// The stages that take every point, from the top of the order down or from the bottom up.
    pub fn stages(&self, from_top: bool) -> Vec<Stage<'_>> {
        let stage = |index| {
            let number = if from_top { self.passes - 1 - index } else { index };
            Stage::Pass(Pass { phases: self, number, from_top })
        };
        (0..self.passes).map(stage).collect()
    }
}

impl Pass<'_> {
    #[inline]
    pub fn has_every_point(&self) -> bool {
        self.phases.passes == 1
    }

    #[inline]
    pub fn has(&self, point: u32) -> bool {
        self.phases.of_point[point as usize] / 2 == self.number
    }
}

impl Stage<'_> {
    #[inline(always)]
    fn turn(&self, point: u32) -> Turn {
        match self {
            Self::Sweep => Turn::Between,
            Self::Pass(pass) if !pass.has(point) => Turn::Never,
            Self::Pass(pass) => {
                let rises = pass.phases.of_point[point as usize] % 2 == 1;
                if rises == pass.from_top { Turn::Before } else { Turn::After }
            }
        }
    }

    #[inline(always)]
    fn is_idle_in(&self, node: u32) -> bool {
        let Self::Pass(pass) = self else { return false };
        !pass.has_every_point() && pass.phases.of_node[node as usize] >> (pass.number % 64) & 1 == 0
    }

    /// Gives `visit` the work within `run` in sequence, and splits each run that it does not take.
    /// It must take one with no open point. `UP` is whether values flow from the first half of a run
    /// to the second.
    ///
    /// `pending` is scratch: the diagram is as deep as the poset has points, too deep for recursion.
    #[inline]
    pub fn descend<const UP: bool>(
        &self,
        diagram: &Diagram,
        run: Run,
        pending: &mut Vec<Work>,
        mut visit: impl FnMut(Work) -> bool,
    ) {
        let mut work = Work::Inside(run);
        loop {
            let (Work::Inside(run) | Work::Across(run)) = work;
            if self.is_idle_in(run.node) || visit(work) {
                let Some(next) = pending.pop() else { return };
                work = next;
                continue;
            }
            let (halves, turn) = (diagram.halves(run), self.turn(diagram.node(run.node).point));
            if turn == Turn::After {
                pending.push(Work::Across(run));
            }
            pending.push(Work::Inside(halves[UP as usize]));
            work = Work::Inside(halves[!UP as usize]);
            if turn == Turn::Between {
                pending.push(Work::Across(run));
            } else if turn == Turn::Before {
                pending.push(std::mem::replace(&mut work, Work::Across(run)));
            }
        }
    }
}
