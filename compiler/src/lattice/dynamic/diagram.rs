//! The lattice as a decision diagram, with one node for each set of open points.
//!
//! A node stands for a run of ranks: first the down-sets without its highest open point, then those
//! with it. The layers have a remainder for each forced bit too, and tell apart remainders that
//! differ only in what is forced. Here both are gone, so equal runs have equal nodes.

use super::leaves::{Half, LEAF_STATES, Leaf, Leaves};
use super::set::{FIRST_WORDS, Set};
use crate::lattice::layers::Layer;
use crate::lattice::numbered::Numbered;
use crate::meter::{Exceeded, Meter, Metered, bytes_of};
use crate::order::{Order, PointSet, WideSet};

/// The node with no open point, and so with one down-set.
pub(super) const END: u32 = 0;

#[derive(Clone, Copy)]
pub(super) struct Node {
    /// The number of down-sets.
    pub count: usize,
    /// The open point on the highest bit.
    pub point: u32,
    /// The nodes that are left without the point and with it.
    pub next: [u32; 2],
    /// Its place among the leaves, if it has few enough down-sets for one.
    pub leaf: u32,
}

/// A run of ranks: the down-sets of a node, under one choice of the higher bits.
#[derive(Clone, Copy)]
pub(super) struct Run {
    pub node: u32,
    pub start: usize,
}

#[derive(Clone)]
pub(super) struct Diagram {
    /// In increasing order of their points' bits, so the last is the whole poset.
    pub nodes: Vec<Node>,
    leaves: Leaves,
    /// ↓x of each point x.
    pub below: Vec<Set>,
    /// ↑x of each point x, if it has a point on a lower bit.
    pub above: Vec<Option<Set>>,
}

impl Diagram {
    /// `points` has the point at each bit, and `bits` the bit of each point. `order` is among points.
    pub fn new(
        layers: &[Layer],
        points: &[usize],
        bits: &[usize],
        order: &Order<WideSet>,
        meter: &mut Meter,
    ) -> Metered<Self> {
        let (below, above) = cones(points, order);
        let nodes = vec![Node { count: 1, point: u32::MAX, next: [END; 2], leaf: 0 }];
        let mut diagram = Self { nodes, leaves: Leaves::new(), below, above };
        let mut lower_nodes = vec![END];
        for (layer, &point) in layers[1..].iter().zip(points) {
            lower_nodes = diagram.add_layer(layer, point as u32, &lower_nodes, bits, meter)?;
        }
        diagram.nodes.shrink_to_fit();
        diagram.leaves.shrink_to_fit();
        Ok(diagram)
    }

    /// Returns the node of each remainder of the layer. `lower_nodes` has those of the layer below.
    fn add_layer(
        &mut self,
        layer: &Layer,
        point: u32,
        lower_nodes: &[u32],
        bits: &[usize],
        meter: &mut Meter,
    ) -> Metered<Vec<u32>> {
        let first = self.nodes.len();
        u32::try_from(first + layer.len()).map_err(|_| Exceeded::Memory)?;
        let mut known = Numbered::with_capacity(layer.len());
        let mut layer_nodes = Vec::with_capacity(layer.len());
        for remainder in layer {
            let next = match remainder.next {
                [Some(clear), Some(set)] => [lower_nodes[clear], lower_nodes[set]],
                [Some(forced), None] | [None, Some(forced)] => {
                    layer_nodes.push(lower_nodes[forced]);
                    continue;
                }
                [None, None] => unreachable!("each remainder has a down-set"),
            };
            let number = first + known.number(&[(next[0] as u64) << 32 | next[1] as u64]);
            layer_nodes.push(number as u32);
            if number == self.nodes.len() {
                let mut node = Node { count: remainder.count as usize, point, next, leaf: 0 };
                if node.count <= LEAF_STATES {
                    let halves = [self.half(next[0]), self.half(next[1])];
                    node.leaf = self.leaves.join(point, halves, bits, meter)?;
                }
                self.nodes.push(node);
            }
        }
        meter.hold(bytes_of::<Node>(known.len()))?;
        Ok(layer_nodes)
    }

    fn half(&self, node: u32) -> Half {
        let node = self.node(node);
        Half { place: node.leaf, count: node.count }
    }

    #[inline(always)]
    pub fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    /// For a node of at most [`LEAF_STATES`] down-sets.
    #[inline(always)]
    pub fn leaf(&self, node: &Node) -> Leaf<'_> {
        self.leaves.get(node.leaf)
    }

    /// The number of down-sets.
    #[inline]
    pub fn len(&self) -> usize {
        self.node(self.whole().node).count
    }

    /// The empty set, with a word for every point.
    pub fn empty_set(&self) -> Set {
        let words = self.below.len().div_ceil(64).saturating_sub(FIRST_WORDS);
        Set { rest: vec![0; words], ..Set::new() }
    }

    /// The down-set of a rank below [`len`](Self::len).
    pub fn unrank(&self, rank: usize) -> Set {
        let (mut run, mut set) = (self.whole(), self.empty_set());
        while run.node != END {
            let halves = self.halves(run);
            let taken = rank >= halves[1].start;
            if taken {
                set.insert_all(&self.below[self.node(run.node).point as usize]);
            }
            run = halves[usize::from(taken)];
        }
        set
    }

    /// All ranks.
    #[inline]
    pub fn whole(&self) -> Run {
        Run { node: self.nodes.len() as u32 - 1, start: 0 }
    }

    /// The down-sets of `run` without its highest open point, and those with it.
    #[inline(always)]
    pub fn halves(&self, run: Run) -> [Run; 2] {
        let [clear, set] = self.node(run.node).next;
        let middle = run.start + self.node(clear).count;
        [Run { node: clear, start: run.start }, Run { node: set, start: middle }]
    }
}

/// The fields `below` and `above` of a diagram.
fn cones(points: &[usize], order: &Order<WideSet>) -> (Vec<Set>, Vec<Option<Set>>) {
    let (mut below, mut above) = (vec![Set::new(); points.len()], vec![None; points.len()]);
    let mut on_lower_bits = order.none();
    for &point in points {
        below[point] = Set::from_words(order.below(point).words());
        if order.above(point).meets(&on_lower_bits) {
            above[point] = Some(Set::from_words(order.above(point).words()));
        }
        on_lower_bits.insert(point);
    }
    (below, above)
}
