//! Merges the nodes of a cut that agree wherever both are defined.
//!
//! A lookup starts from a valid state, so it never asks a node about a mask that its remainder
//! rules out. The fewest nodes are NP-hard to find; this is greedy, from the root down.
//!
//! In the example of `packer`, the minutes of a and b go `0 1 . 3` where e is off, and `. . . 3`
//! where it is on. These agree wherever both are defined, so one row serves for both.

use std::cmp::Reverse;

use super::diagram::{Diagram, Edge, Level};
use super::nodes::{ABSENT, Node, hash};
use super::sharing::{Equal, Shared};

/// Of each cache. A larger one repeats fewer comparisons, and takes longer to clear.
const MAX_CACHE_ENTRIES: usize = 1 << 16;

/// Stops merging after `effort` comparisons of nodes, so with none it only copies.
pub(super) fn merge(shared: &mut Shared, equal: Equal, effort: usize) -> Diagram {
    let (root, constant) = (shared.root, shared.constant);
    let points = shared.nodes.all[root as usize].place as usize;
    let cache_entries = (effort / 16).min(MAX_CACHE_ENTRIES).next_power_of_two();
    let mut merger = Merger {
        shared,
        masks: Vec::new(),
        effort: 0,
        compared: vec![([ABSENT; 2], Agreement::Disjoint); cache_entries],
        united: vec![([ABSENT; 2], 0, (0, 0)); cache_entries],
    };
    let (mut levels, mut indices) = (Vec::new(), Vec::new());
    let mut classes = vec![Class { node: root, first: 0 }];
    for bit in (0..points).rev() {
        merger.effort += effort / points;
        let parents: Vec<_> = classes.iter().map(|class| merger.node(class.node)).collect();
        // Numbers the children as they come. `indices` is by node, and a node has just one cut.
        indices.resize(merger.shared.nodes.all.len(), usize::MAX);
        let mut children = Vec::new();
        for parent in &parents {
            for child in parent.next {
                if child != ABSENT && indices[child as usize] == usize::MAX {
                    indices[child as usize] = children.len();
                    children.push(child);
                }
            }
        }
        let homes;
        (classes, homes) = match bit {
            0 => (Vec::new(), children.iter().map(|&leaf| merger.leaf_edge(leaf)).collect()),
            _ => merger.classes(&children),
        };
        let edge = |child: u32, gain: u64| match child {
            ABSENT => Edge::ABSENT,
            _ => homes[indices[child as usize]].plus(gain),
        };
        let edges = |parent: &Node| [edge(parent.next[0], 0), edge(parent.next[1], parent.gain)];
        levels.push(Level { bit, nodes: parents.iter().map(edges).collect() });
    }
    levels.reverse();
    Diagram::new(levels, constant, equal)
}

/// A union of nodes. Its values are those of `node`, plus `first`.
struct Class {
    node: u32,
    first: u64,
}

#[derive(Clone, Copy)]
enum Agreement {
    /// No mask is in both nodes.
    Disjoint,
    /// On the masks in both, the first node is the second plus this.
    Offset(u64),
    Conflict,
}

struct Merger<'a> {
    shared: &'a mut Shared,
    /// How many masks each node is defined on, or `u64::MAX` if more.
    masks: Vec<u64>,
    effort: usize,
    // Caches, where a new entry replaces an old one.
    compared: Vec<([u32; 2], Agreement)>,
    united: Vec<([u32; 2], u64, (u32, u64))>,
}

impl Merger<'_> {
    #[inline(always)]
    fn node(&self, number: u32) -> Node {
        self.shared.nodes.all[number as usize]
    }

    fn leaf_edge(&self, leaf: u32) -> Edge {
        Edge { to: 0, add: self.node(leaf).gain }
    }

    fn count_masks(&mut self) {
        for node in &self.shared.nodes.all[self.masks.len()..] {
            let of = |child: u32| if child == ABSENT { 0 } else { self.masks[child as usize] };
            self.masks.push(of(node.next[0]).saturating_add(of(node.next[1])).max(1));
        }
    }

    /// The classes, and for each node the edge that stands for it.
    fn classes(&mut self, nodes: &[u32]) -> (Vec<Class>, Vec<Edge>) {
        let mut waiting: Vec<_> = (0..nodes.len()).collect();
        if self.effort > 0 {
            // The largest first, since a smaller node is often just a part of one.
            self.count_masks();
            waiting.sort_by_key(|&index| Reverse(self.masks[nodes[index] as usize]));
        }
        let mut classes: Vec<Class> = Vec::new();
        let mut homes = vec![Edge::ABSENT; nodes.len()];
        for index in waiting {
            let node = nodes[index];
            homes[index] = match self.first_to_agree(&classes, node) {
                Some((number, offset)) => {
                    let class = &mut classes[number];
                    let add = class.first.wrapping_add(offset).wrapping_neg();
                    let (union, first) = self.unite(class.node, node, offset);
                    *class = Class { node: union, first: class.first.wrapping_add(first) };
                    Edge { to: number as u32, add }
                }
                None => {
                    classes.push(Class { node, first: 0 });
                    Edge { to: classes.len() as u32 - 1, add: 0 }
                }
            };
        }
        for home in &mut homes {
            *home = home.plus(classes[home.to as usize].first);
        }
        (classes, homes)
    }

    /// A class that the node can join, and their offset. Joining a disjoint class would save
    /// nothing, and would fix an offset that later nodes contradict.
    fn first_to_agree(&mut self, classes: &[Class], node: u32) -> Option<(usize, u64)> {
        let mut number = 0;
        while number < classes.len() && self.effort > 0 {
            self.effort -= 1;
            if let Agreement::Offset(offset) = self.compare(classes[number].node, node) {
                return Some((number, offset));
            }
            number += 1;
        }
        None
    }

    fn compare(&mut self, first: u32, second: u32) -> Agreement {
        if first == ABSENT || second == ABSENT {
            return Agreement::Disjoint;
        }
        if first == second {
            return Agreement::Offset(0);
        }
        let slot = hash(first, second, 0) & (self.compared.len() - 1);
        let (key, known) = self.compared[slot];
        if key[0] == first && key[1] == second {
            return known;
        }
        let (one, other) = (self.node(first), self.node(second));
        if one.place == 0 || self.effort == 0 {
            return Agreement::Conflict;
        }
        self.effort -= 1;
        let agreement = match self.compare(one.next[0], other.next[0]) {
            Agreement::Conflict => Agreement::Conflict,
            clear => match (clear, self.compare(one.next[1], other.next[1])) {
                (_, Agreement::Disjoint) => clear,
                (_, Agreement::Conflict) => Agreement::Conflict,
                (_, Agreement::Offset(below)) => {
                    let set = below.wrapping_add(one.gain).wrapping_sub(other.gain);
                    match clear {
                        Agreement::Offset(clear) if clear != set => Agreement::Conflict,
                        _ => Agreement::Offset(set),
                    }
                }
            },
        };
        self.compared[slot] = ([first, second], agreement);
        agreement
    }

    /// The node that, plus the returned constant, is `first` and also `second + offset`.
    fn unite(&mut self, first: u32, second: u32, offset: u64) -> (u32, u64) {
        if second == ABSENT || second == first {
            return (first, 0);
        }
        if first == ABSENT {
            return (second, offset);
        }
        let slot = hash(first, second, offset) & (self.united.len() - 1);
        let (key, known_offset, known) = self.united[slot];
        if key[0] == first && key[1] == second && known_offset == offset {
            return known;
        }
        self.effort = self.effort.saturating_sub(1);
        let (one, other) = (self.node(first), self.node(second));
        let (clear, at_clear) = self.unite(one.next[0], other.next[0], offset);
        let set_offset = offset.wrapping_add(other.gain).wrapping_sub(one.gain);
        let (set, at_set) = self.unite(one.next[1], other.next[1], set_offset);
        let at_set = at_set.wrapping_add(one.gain);
        let constant = if clear == ABSENT { at_set } else { at_clear };
        let gain = if set == ABSENT { 0 } else { at_set.wrapping_sub(constant) };
        let union = self.shared.nodes.number(Node { place: one.place, next: [clear, set], gain });
        self.united[slot] = ([first, second], offset, (union, constant));
        (union, constant)
    }
}
