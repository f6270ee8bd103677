//! The size layout: Theorem 1 on the highest point of each connected remainder.
//!
//! A node is a connected set of open points. Its two branches, without its top point and with it,
//! list the components of what stays open. Node 0 stands for the whole poset: its first branch
//! lists the poset's components, and no branch lists it.

use std::collections::HashMap;

use super::{Budget, Column, LOOKUP_COST, narrowest, too_many_down_sets};
use crate::Error;
use crate::order::{Order, PointSet, WideSet};

#[derive(Clone, Debug)]
pub(in crate::compile) struct Splits {
    /// The number of down-sets of each node.
    pub counts: Column,
    /// The highest point of each node.
    pub tops: Column,
    /// Branch `2 * node + taken` is `parts[starts[branch]..starts[branch + 1]]`.
    pub starts: Column,
    /// The nodes that the branches list.
    pub parts: Column,
}

impl Splits {
    pub(super) fn new(order: &Order<WideSet>, budget: &mut Budget) -> Result<Self, Error> {
        let graph = Graph::explore(order, budget)?;
        let counts = graph.counts(1, |a: &u128, b| a.checked_add(*b), |a, b| a.checked_mul(*b));
        Ok(Self {
            counts: Column::new(counts.ok_or_else(too_many_down_sets)?),
            tops: Column::of_indices(&graph.tops),
            starts: Column::of_indices(&graph.starts),
            parts: Column::of_indices(&graph.parts),
        })
    }
}

/// Addition or multiplication: `None` if it overflows.
type Operation<T> = fn(&T, &T) -> Option<T>;

pub(in crate::compile) struct Graph {
    sets: Vec<WideSet>,
    pub nodes_by_set: HashMap<WideSet, usize>,
    tops: Vec<usize>,
    starts: Vec<usize>,
    parts: Vec<usize>,
}

impl Graph {
    pub fn explore(order: &Order<WideSet>, budget: &mut Budget) -> Result<Self, Error> {
        let mut graph = Self {
            sets: vec![order.all()],
            nodes_by_set: HashMap::new(),
            tops: vec![0],
            starts: vec![0],
            parts: Vec::new(),
        };
        graph.add_branch(order, &order.all(), budget)?;
        graph.add_branch(order, &order.none(), budget)?;
        let mut node = 1;
        while node < graph.sets.len() {
            let top = graph.tops[node];
            for decided in [order.above(top), order.below(top)] {
                let mut open = graph.sets[node].clone();
                open.remove_all(decided);
                graph.add_branch(order, &open, budget)?;
            }
            budget.allow_tables(graph.least_bytes())?;
            node += 1;
        }
        Ok(graph)
    }

    fn add_branch(
        &mut self,
        order: &Order<WideSet>,
        open: &WideSet,
        budget: &mut Budget,
    ) -> Result<(), Error> {
        let (components, cost) = order.components_and_cost(open);
        budget.spend(cost + LOOKUP_COST * components.len())?;
        for component in components {
            let node = match self.nodes_by_set.get(&component) {
                Some(&node) => node,
                None => self.add_node(component),
            };
            self.parts.push(node);
        }
        self.starts.push(self.parts.len());
        Ok(())
    }

    fn add_node(&mut self, set: WideSet) -> usize {
        let node = self.sets.len();
        self.tops.push(set.highest().expect("a component has a point"));
        self.nodes_by_set.insert(set.clone(), node);
        self.sets.push(set);
        node
    }

    /// A lower bound on the finished tables.
    fn least_bytes(&self) -> usize {
        let (nodes, parts) = (self.sets.len(), self.parts.len());
        nodes * (2 + 2 * narrowest(parts as u128)) + parts * narrowest(nodes as u128 - 1)
    }

    /// The number of down-sets of each node, or `None` if the whole poset's overflows.
    pub fn counts<T: Clone>(
        &self,
        one: T,
        add: Operation<T>,
        times: Operation<T>,
    ) -> Option<Vec<T>> {
        let product = |branch: usize, counts: &[T]| {
            let mut product = one.clone();
            for &part in &self.parts[self.starts[branch]..self.starts[branch + 1]] {
                product = times(&product, &counts[part])?;
            }
            Some(product)
        };
        let mut nodes_by_top = vec![Vec::new(); self.sets[0].len()];
        for node in 1..self.sets.len() {
            nodes_by_top[self.tops[node]].push(node);
        }
        let mut counts = vec![one.clone(); self.sets.len()];
        for node in nodes_by_top.concat() {
            counts[node] = add(&product(2 * node, &counts)?, &product(2 * node + 1, &counts)?)?;
        }
        counts[0] = product(0, &counts)?;
        Some(counts)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Too high an estimate would refuse tables that fit, and too low a one would refuse late.
    #[test]
    fn the_estimate_lacks_only_the_last_start_and_the_width_of_counts_and_tops() {
        // Node numbers need a second byte from 256 points on.
        for points in [3, 255, 256, 300] {
            let bottom_up: Vec<usize> = (0..points).collect();
            let chain: Vec<Vec<usize>> =
                (0..points).map(|point| point.checked_sub(1).into_iter().collect()).collect();
            let order = Order::from_edges(&chain, &bottom_up);
            let budget = &mut Budget::new(points, u64::MAX, u64::MAX, "");
            let Splits { counts, tops, starts, parts } = Splits::new(&order, budget).unwrap();
            let bytes = (counts.values.len() + tops.values.len())
                + (starts.values.len() - 1) * starts.entry_bytes
                + parts.values.len() * parts.entry_bytes;
            assert_eq!(Graph::explore(&order, budget).unwrap().least_bytes(), bytes, "{points}");
        }
    }
}
