//! Splits what a decision leaves open into parts that no need and no rule joins.

use super::assignment::Assignment;
use super::graph::RuleGraph;
use crate::meter::{BLOCK_OVERHEAD, bytes_of};

/// Its open points and then its unmet choices, as vertices in increasing order.
///
/// That is all that its states depend on, however it came about: needs and exclusions bind while
/// both ends are open, and an unmet choice whose owner is not open has its owner in.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Part(Box<[u32]>);

impl Part {
    /// Everything, before any decision. It need not be connected.
    pub fn whole(graph: &RuleGraph) -> Self {
        Self((0..graph.vertices() as u32).collect())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn points(&self, graph: &RuleGraph) -> &[u32] {
        &self.0[..self.0.partition_point(|&vertex| graph.as_choice(vertex).is_none())]
    }

    pub fn bytes(&self) -> u64 {
        BLOCK_OVERHEAD + bytes_of::<u32>(self.len())
    }
}

/// What is left of a part.
#[derive(Default)]
pub(super) struct Remainder {
    /// The points that are free to be in or out.
    pub isolated: Vec<u32>,
    pub parts: Vec<Part>,
}

/// The label of a vertex that is decided or met, and of every vertex between two splits.
const GONE: u32 = u32::MAX;
const UNSEEN: u32 = u32::MAX - 1;

pub(super) struct Splitter<'a> {
    graph: &'a RuleGraph,
    /// For each vertex, the number of its part.
    labels: Vec<u32>,
    /// The vertices as they were reached.
    reached: Vec<u32>,
    /// The edges that were looked at since the caller last took this.
    pub visits: u64,
}

impl<'a> Splitter<'a> {
    pub fn new(graph: &'a RuleGraph) -> Self {
        Self { graph, labels: vec![GONE; graph.vertices()], reached: Vec::new(), visits: 0 }
    }

    pub fn split(&mut self, part: &Part, assignment: &Assignment) -> Remainder {
        let mut left = 0;
        for &vertex in &part.0 {
            let is_left = match self.graph.as_choice(vertex) {
                None => assignment.is_open(vertex),
                Some(choice) => assignment.is_unmet(choice),
            };
            if is_left {
                self.labels[vertex as usize] = UNSEEN;
                left += 1;
            }
        }
        self.reached.clear();
        let (mut isolated, mut lists) = (Vec::new(), Vec::<Vec<u32>>::new());
        // Vertices join their parts in this sequence, so no part needs sorting.
        for &vertex in &part.0 {
            if self.labels[vertex as usize] == UNSEEN {
                match self.flood(vertex, lists.len() as u32, left) {
                    1 => {
                        isolated.push(vertex);
                        self.labels[vertex as usize] = GONE;
                    }
                    size => lists.push(Vec::with_capacity(size)),
                }
            }
            match std::mem::replace(&mut self.labels[vertex as usize], GONE) {
                GONE => {}
                label => lists[label as usize].push(vertex),
            }
        }
        Remainder { isolated, parts: lists.into_iter().map(|list| Part(list.into())).collect() }
    }

    /// Labels all that `seed` is joined to, and says how many vertices that is.
    ///
    /// It stops once all that are `left` are reached, which spares it most pairs of an exclusive list.
    fn flood(&mut self, seed: u32, label: u32, left: usize) -> usize {
        let (graph, start) = (self.graph, self.reached.len());
        self.reach(seed, label);
        let mut next = start;
        while next < self.reached.len() && self.reached.len() < left {
            let vertex = self.reached[next];
            next += 1;
            if let Some(choice) = graph.as_choice(vertex) {
                graph.members(choice).for_each(|member| self.reach(member, label));
                continue;
            }
            graph.covers.neighbours(vertex).for_each(|other| self.reach(other, label));
            graph.excludes.of(vertex).iter().for_each(|&rival| self.reach(rival, label));
            for &choice in graph.choices.of(vertex) {
                self.reach(graph.points() as u32 + choice, label);
            }
        }
        self.reached.len() - start
    }

    #[inline]
    fn reach(&mut self, vertex: u32, label: u32) {
        self.visits += 1;
        if self.labels[vertex as usize] == UNSEEN {
            self.labels[vertex as usize] = label;
            self.reached.push(vertex);
        }
    }
}
