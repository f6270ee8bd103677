//! Goes through the down-sets in rank order, from any rank.
//!
//! It descends the diagram to a leaf, and makes all the sets of that leaf at once, each from an
//! earlier one and one point. Descending to each single set would take `map` 3 to 4 times as long.

use std::fmt;
use std::iter::FusedIterator;

use super::diagram::Diagram;
use super::leaves::{Cover, LEAF_STATES};
use super::set::{FIRST_WORDS, Set};

/// One down-set, and the way to the next.
#[derive(Clone)]
pub(super) struct Cursor<'a> {
    diagram: &'a Diagram,
    pub set: Set,
    /// The first words of each down-set in the run that `set` is in.
    run: [[u64; FIRST_WORDS]; LEAF_STATES],
    index: usize,
    count: usize,
    /// The most down-sets in such a run. Sets with more words come one by one.
    most: usize,
    /// The nodes on the way to the run whose second half is still to come, each with the first
    /// words of the set that led to it.
    pending: Vec<(u32, [u64; FIRST_WORDS])>,
    /// The other words of those sets.
    pending_rest: Vec<u64>,
}

impl<'a> Cursor<'a> {
    /// `rank` is below the number of down-sets.
    pub fn at(diagram: &'a Diagram, rank: usize) -> Self {
        let set = diagram.empty_set();
        let mut cursor = Self {
            diagram,
            most: if set.rest.is_empty() { LEAF_STATES } else { 1 },
            set,
            run: [[0; FIRST_WORDS]; LEAF_STATES],
            index: 0,
            count: 0,
            pending: Vec::new(),
            pending_rest: Vec::new(),
        };
        cursor.enter(diagram.whole().node, rank);
        cursor
    }

    /// Moves to the next down-set, if there is one.
    #[inline(always)]
    pub fn advance(&mut self) {
        self.index += 1;
        if self.index < self.count {
            self.set.first = self.run[self.index];
        } else {
            self.next_run();
        }
    }

    fn next_run(&mut self) {
        let Some((node, first)) = self.pending.pop() else { return };
        self.set.first = first;
        if !self.set.rest.is_empty() {
            let start = self.pending_rest.len() - self.set.rest.len();
            self.set.rest.copy_from_slice(&self.pending_rest[start..]);
            self.pending_rest.truncate(start);
        }
        let node = self.take(node);
        self.enter(node, 0);
    }

    /// Goes from the first down-set of `node` to the one at `index`.
    #[inline]
    fn enter(&mut self, mut node: u32, mut index: usize) {
        let diagram = self.diagram;
        while diagram.node(node).count > self.most {
            let middle = diagram.node(diagram.node(node).next[0]).count;
            if index < middle {
                node = self.leave_out(node);
            } else {
                (node, index) = (self.take(node), index - middle);
            }
        }
        (self.index, self.count) = (index, diagram.node(node).count);
        if self.count > 1 {
            self.list_run(node);
            self.set.first = self.run[index];
        }
    }

    /// Makes each down-set of a leaf, from the first.
    #[inline(always)]
    fn list_run(&mut self, node: u32) {
        let leaf = self.diagram.leaf(self.diagram.node(node));
        self.run[0] = self.set.first;
        for &Cover { lower, upper, slot, .. } in leaf.tree() {
            let ([low, high], point) = (self.run[lower as usize], leaf.points[slot as usize]);
            let bit = 1_u128 << point;
            self.run[upper as usize] = [low | bit as u64, high | (bit >> 64) as u64];
        }
    }

    #[inline(always)]
    fn take(&mut self, node: u32) -> u32 {
        let node = self.diagram.node(node);
        self.set.insert_all(&self.diagram.below[node.point as usize]);
        node.next[1]
    }

    #[inline(always)]
    fn leave_out(&mut self, node: u32) -> u32 {
        self.pending.push((node, self.set.first));
        if !self.set.rest.is_empty() {
            self.pending_rest.extend_from_slice(&self.set.rest);
        }
        self.diagram.node(node).next[0]
    }
}

/// The iterator of [`Lattice::iter`](super::Lattice::iter).
#[derive(Clone)]
#[must_use]
pub struct Iter<'a> {
    /// At the down-set that comes next.
    cursor: Cursor<'a>,
    left: usize,
}

impl<'a> Iter<'a> {
    pub(super) fn new(diagram: &'a Diagram) -> Self {
        Self { cursor: Cursor::at(diagram, 0), left: diagram.len() }
    }
}

impl Iterator for Iter<'_> {
    type Item = Set;

    #[inline]
    fn next(&mut self) -> Option<Set> {
        self.left = self.left.checked_sub(1)?;
        let set = self.cursor.set.clone();
        self.cursor.advance();
        Some(set)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }

    fn count(self) -> usize {
        self.left
    }

    fn last(mut self) -> Option<Set> {
        self.nth(self.left.checked_sub(1)?)
    }

    fn nth(&mut self, skipped: usize) -> Option<Set> {
        self.left = self.left.saturating_sub(skipped);
        if self.left > 0 && skipped > 0 {
            let diagram = self.cursor.diagram;
            self.cursor = Cursor::at(diagram, diagram.len() - self.left);
        }
        self.next()
    }
}

impl ExactSizeIterator for Iter<'_> {}

impl FusedIterator for Iter<'_> {}

impl fmt::Debug for Iter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Iter").field("left", &self.left).finish_non_exhaustive()
    }
}
