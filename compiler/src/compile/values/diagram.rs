//! A decision diagram in levels, whose result is the sum of the constants along a path.

use super::nodes::ABSENT;
use super::sharing::Equal;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Edge {
    /// A node of the next level down. Below the last level there is only node 0.
    pub to: u32,
    pub add: u64,
}

impl Edge {
    pub const ABSENT: Self = Self { to: ABSENT, add: 0 };

    #[inline(always)]
    pub fn plus(self, constant: u64) -> Self {
        Self { to: self.to, add: self.add.wrapping_add(constant) }
    }
}

/// The nodes that decide one bit, each with its edge for a clear and for a set bit.
pub(super) struct Level {
    pub bit: usize,
    pub nodes: Vec<[Edge; 2]>,
}

/// The entries that states can reach, each after its index, in increasing order.
pub(super) type SparseRow = Vec<(usize, Edge)>;

/// Sums wrap at 2⁶⁴.
pub(super) struct Diagram {
    /// From the lowest bit up, without the bits that never matter. The last has one node.
    pub levels: Vec<Level>,
    pub constant: u64,
}

impl Diagram {
    /// Drops each level in which no node has two different edges.
    ///
    /// A diagram of exact runs keeps its constants on the last level, so that the others need no
    /// load for them. In any other they move up, until the lesser of each node is 0: then they are
    /// narrow, and have no sign.
    pub fn new(all_levels: Vec<Level>, constant: u64, equal: Equal) -> Self {
        let mut levels = Vec::new();
        // What an edge to each node of the level below has become.
        let mut moved = vec![Edge { to: 0, add: 0 }];
        for mut level in all_levels {
            let mut matters = false;
            let mut lesser_edges = Vec::with_capacity(level.nodes.len());
            for [clear, set] in &mut level.nodes {
                let follow = |edge: Edge| match edge.to {
                    ABSENT => edge,
                    to => moved[to as usize].plus(edge.add),
                };
                (*clear, *set) = (follow(*clear), follow(*set));
                let both = clear.to != ABSENT && set.to != ABSENT;
                let falls = both && (set.add.wrapping_sub(clear.add) as i64) < 0;
                lesser_edges.push(if falls || clear.to == ABSENT { *set } else { *clear });
                matters |= both && clear != set;
            }
            moved = lesser_edges;
            if !matters {
                continue;
            }
            for (node, [clear, set]) in level.nodes.iter_mut().enumerate() {
                let add = if equal == Equal::Exactly { 0 } else { moved[node].add };
                moved[node] = Edge { to: node as u32, add };
                (*clear, *set) = (clear.plus(add.wrapping_neg()), set.plus(add.wrapping_neg()));
            }
            levels.push(level);
        }
        Self { levels, constant: constant.wrapping_add(moved[0].add) }
    }

    pub fn nodes(&self) -> usize {
        self.levels.iter().map(|level| level.nodes.len()).sum()
    }

    /// Each path from a node through the levels `low..high`: its bits, shifted down to the lowest
    /// of those levels, and the edge that it amounts to.
    pub fn row(&self, low: usize, high: usize, node: usize) -> SparseRow {
        let mut row = Vec::new();
        extend(&mut row, &self.levels[low..high], 0, Edge { to: node as u32, add: 0 });
        row
    }
}

fn extend(row: &mut SparseRow, levels: &[Level], bits: usize, path: Edge) {
    let [lower @ .., level] = levels else { return row.push((bits, path)) };
    let [clear, set] = level.nodes[path.to as usize];
    if clear.to != ABSENT {
        extend(row, lower, bits, clear.plus(path.add));
    }
    if set.to != ABSENT {
        let bits = bits | 1 << (level.bit - levels[0].bit);
        extend(row, lower, bits, set.plus(path.add));
    }
}
