//! Tries each layout of a table, and keeps the one that costs least.
//!
//! Take five tasks on the bits 0 to 4, where b needs a, d needs c, and e needs b and d. They take
//! 10, 20, 30, 10 and 50 minutes. Each layout below looks up the state {a, c, d}: 01101, of rank 7.
//!
//! ```text
//! rank         0      1      2      3      4      5      6      7      8      9
//! edc ba    000 00 000 01 000 11 001 00 001 01 001 11 011 00 011 01 011 11 111 11
//! minutes      0     10     30     30     40     60     40     50     70    120
//! next         a      b      c      a      b      d      a      b      e    none
//! ```
//!
//! **Plain.** The minutes are 10 times their [codes](Codes), which fit four bits. A lookup ranks the
//! state and loads `codes[7]`, which is 5.
//!
//! ```text
//! codes        0  1  3  3  4  6  4  5  7  12
//! ```
//!
//! **Diagram.** A lookup takes the mask in chunks, here `edc` and `ba`, and needs no rank. The
//! first picks the start of a row, and the second an entry of that row. No state reads a dot, so
//! the last row, `. . . none`, starts at 3 and has its one entry in a hole of the second. For 011 and
//! 01 that is `entries[starts[3] + 1]`, which is b.
//!
//! ```text
//! starts       0  4  .  8  .  .  .  3
//! entries      a  b  .  c  a  b  none  d  a  b  .  e
//! ```
//!
//! **Diagram with constants.** Each entry also adds to a sum, so runs of ranks that differ only by
//! a constant share a row. The codes 0 1 3, 3 4 6 and 4 5 7 all become one. With a single row there
//! are no starts: the code is `high[3] + low[1]`, which is 4 + 1. Merging has filled the dots.
//!
//! ```text
//! high         0  3  1  4  5  8  6  9
//! low          0  1  2  3
//! ```
//!
//! **Through another table.** The minutes decide whether a state is late, say from 50 on. So a
//! table `is_late` finds the code of the minutes in their arrays, and reads `late[5]`.
//!
//! ```text
//! late         0  0  .  0  0  1  1  1  .  .  .  .  1
//! ```
//!
//! A *palette* may follow the first two. It lists the different codes, so that a few wide ones,
//! such as floats, are stored once and the layout holds their narrow indices.

use std::sync::Arc;

use super::codes::Codes;
use super::goal::{Goal, Ranking, effort, read_effort};
use super::lookup::{Column, PathSum, Route, Start};
use super::merging::merge;
use super::sharing::{Equal, Shared, share};
use super::steps::path_sum;
use crate::compile::Optimize;
use crate::lattice::layers::Layer;
use crate::lattice::narrowest;

/// A table may be read through another whose results are below this. It needs an entry for each,
/// so larger ones would seldom beat its own layouts.
const MAX_KEYS: u64 = 1 << 16;
/// The comparisons that merging may take for each node, and in all. More finds more rows to merge,
/// and makes the build longer.
const MERGES_PER_NODE: usize = 512;
const MAX_MERGES: usize = 4 << 20;
/// With fewer comparisons for each node, merging would stop before it found much.
const LEAST_MERGES_PER_NODE: usize = 64;
/// A diagram may have half as many nodes as there are values, and these. So a small table gets a
/// full search, and a large one is given up early where it would gain little.
const SPARE_NODES: u64 = 1 << 16;

/// Packs the tables of one poset, one after another.
pub(super) struct Packer<'a> {
    /// Without them there is no diagram.
    layers: Option<&'a [Layer]>,
    ranking: Ranking,
    optimize: Optimize,
    /// The bytes that are left for arrays.
    room: usize,
    /// Those of the tables so far, which later ones get for nothing.
    arrays: Vec<Arc<[u8]>>,
    earlier: Vec<Keyed>,
}

/// A route, with its result for each rank.
struct Keyed {
    route: Route,
    keys: Vec<u64>,
}

/// The best route so far.
struct Choice {
    goal: Goal,
    cost: u64,
    /// That of the best route that needs no new diagram.
    cost_without_diagrams: u64,
    route: Option<Route>,
    ends_in_palette: bool,
}

/// What a diagram is to give for each rank: the code, or its index in a palette.
#[derive(Clone, Copy)]
struct Results<'a> {
    by_rank: &'a [u64],
    most: u64,
    palette: Option<&'a Column>,
}

impl<'a> Packer<'a> {
    pub fn new(
        layers: Option<&'a [Layer]>,
        ranking: Ranking,
        optimize: Optimize,
        room: usize,
    ) -> Self {
        Self { layers, ranking, optimize, room, arrays: Vec::new(), earlier: Vec::new() }
    }

    /// `None` if no layout fits the room that is left.
    pub fn pack(&mut self, codes: Codes) -> Option<Route> {
        if codes.most == 0 {
            let zero = PathSum { constant: 0, sum_bytes: 1, steps: Vec::new() };
            return Some(Route { start: Start::Path(zero), maps: Vec::new() });
        }
        let by_rank = codes.by_rank();
        let mut choice = self.choose(&codes, by_rank.as_deref(), self.optimize);
        if choice.route.is_none() && self.optimize != Optimize::Size {
            choice = self.choose(&codes, by_rank.as_deref(), Optimize::Size);
        }
        let route = choice.route?;
        self.pay_for(&route);
        // Later tables may be read through this one, up to its palette.
        let mut to_keys = route.clone();
        let keys = if choice.ends_in_palette {
            to_keys.maps.pop().and(Some(codes.indices))
        } else {
            by_rank
        };
        self.earlier.extend(keys.map(|keys| Keyed { route: to_keys, keys }));
        Some(route)
    }

    /// What a route reads is free for later tables, the tables that rank included.
    fn pay_for(&mut self, route: &Route) {
        self.room -= route.bytes_beyond(&self.arrays);
        route.add_arrays(&mut self.arrays);
        if route.uses_rank() {
            self.ranking.bytes = 0;
        }
    }

    /// The quick layouts come first, so that the search for a diagram knows what it must beat.
    /// `by_rank` has the codes, if they fit 64 bits.
    fn choose(&self, codes: &Codes, by_rank: Option<&[u64]>, optimize: Optimize) -> Choice {
        let goal = self.goal(codes, optimize);
        let mut choice = Choice {
            goal,
            cost: u64::MAX,
            cost_without_diagrams: u64::MAX,
            route: None,
            ends_in_palette: false,
        };
        let palette = column(goal, codes.palette.len(), codes.most, &|index| codes.palette[index]);
        self.offer_plain(&mut choice, codes, &palette);
        self.offer_through_earlier(&mut choice, codes, by_rank);
        choice.cost_without_diagrams = choice.cost;
        self.offer_diagrams(&mut choice, codes, by_rank, &palette);
        choice
    }

    /// No layout may be larger than the plain array.
    fn goal(&self, codes: &Codes, optimize: Optimize) -> Goal {
        let (goal, states) = (Goal::new(optimize, self.ranking, self.room), codes.indices.len());
        let plain_bytes = (states as u64 * goal.entry_bits(states, codes.most) as u64).div_ceil(8);
        Goal { max_bytes: plain_bytes.min(self.room as u64) as usize, ..goal }
    }

    fn offer_plain(&self, choice: &mut Choice, codes: &Codes, palette: &Column) {
        let (goal, states, last_index) = (choice.goal, codes.indices.len(), codes.last_index());
        let plain =
            column(goal, states, codes.most, &|rank| codes.palette[codes.indices[rank] as usize]);
        let indices_are_narrower = goal.entry_bits(states, last_index) < plain.entry_bits;
        self.offer(choice, Route { start: Start::Rank, maps: vec![plain] }, None);
        if indices_are_narrower {
            let maps = vec![column(goal, states, last_index, &|rank| codes.indices[rank].into())];
            self.offer(choice, Route { start: Start::Rank, maps }, Some(palette));
        }
    }

    fn offer_through_earlier(&self, choice: &mut Choice, codes: &Codes, by_rank: Option<&[u64]>) {
        for Keyed { route, keys } in &self.earlier {
            if Some(&keys[..]) == by_rank {
                self.offer(choice, route.clone(), None);
            } else if let Some(indices) = function_of(keys, &codes.indices) {
                let mut route = route.clone();
                let code = |key: usize| indices[key].map_or(0, |at| codes.palette[at as usize]);
                route.maps.push(column(choice.goal, indices.len(), codes.most, &code));
                self.offer(choice, route, None);
            }
        }
    }

    /// Constants suit sums over the points, and exact runs suit choices. In the benchmark `values`,
    /// sums take 10 to 540 times the bytes without the first, and policies up to 1.9 without the second.
    fn offer_diagrams(
        &self,
        choice: &mut Choice,
        codes: &Codes,
        by_rank: Option<&[u64]>,
        palette: &Column,
    ) {
        let last_index = codes.last_index();
        let of_codes =
            by_rank.map(|by_rank| Results { by_rank, most: codes.most as u64, palette: None });
        let of_indices =
            Results { by_rank: &codes.indices, most: last_index as u64, palette: Some(palette) };
        if let Some(of_codes) = of_codes {
            self.offer_diagram(choice, of_codes, Equal::UpToConstant);
        }
        // Codes and indices have the same equal runs, so a palette pays only by narrower entries.
        let as_narrow = of_codes.filter(|_| narrowest(last_index) == narrowest(codes.most));
        self.offer_diagram(choice, as_narrow.unwrap_or(of_indices), Equal::Exactly);
    }

    /// Merged nodes are fewer, but their rows are fuller, so either diagram can cost less. In the
    /// benchmark `values`, sums take up to 8 times the bytes unmerged, and policies up to 2.3. The
    /// unmerged diagram has the quicker lookup for two of nine tables.
    fn offer_diagram(&self, choice: &mut Choice, results: Results, equal: Equal) {
        let Some(mut shared) = self.share_if_promising(choice, results, equal) else { return };
        let mut goal = choice.goal;
        if let Some(palette) = results.palette {
            goal.max_effort -= read_effort(palette.entry_bits);
            goal.max_bytes = goal.max_bytes.saturating_sub(palette.array.len());
        }
        let nodes = shared.nodes.all.len();
        let may_merge = nodes < MAX_MERGES / LEAST_MERGES_PER_NODE;
        let merges = may_merge.then(|| MAX_MERGES.min(MERGES_PER_NODE * nodes));
        for merges in merges.into_iter().chain([0]) {
            let diagram = merge(&mut shared, equal, merges);
            if let Some(sum) = path_sum(&diagram, results.most, goal, choice.cost) {
                self.offer(
                    choice,
                    Route { start: Start::Path(sum), maps: Vec::new() },
                    results.palette,
                );
            }
        }
    }

    /// Noise has no diagram worth finding, and must be given up on early. Each fork takes about an
    /// entry, and four nodes take at least a byte. So the routes so far bound both.
    fn share_if_promising(
        &self,
        choice: &Choice,
        results: Results,
        equal: Equal,
    ) -> Option<Shared> {
        let (layers, max_bytes) = (self.layers?, choice.goal.max_bytes as u64);
        let entry_bytes = u64::from(results.most.ilog2() / 8 + 1);
        let max_forks = choice.cost_without_diagrams.min(max_bytes) * 3 / 4 / entry_bytes;
        let max_nodes =
            (4 * choice.cost.min(max_bytes)).min(results.by_rank.len() as u64 / 2 + SPARE_NODES);
        // Even the simplest values have a few nodes in each layer.
        let [max_forks, max_nodes] =
            [max_forks.min(max_nodes), max_nodes].map(|most| most as usize + 4 * layers.len());
        share(layers, results.by_rank, equal, max_forks, max_nodes)
    }

    /// Takes the route if it is within the goal's limits and the cheapest so far. The plain array
    /// is always quick enough.
    fn offer(&self, choice: &mut Choice, mut route: Route, palette: Option<&Column>) {
        route.maps.extend(palette.cloned());
        let (bytes, effort) = (route.bytes_beyond(&self.arrays), effort(&route, self.ranking));
        let rank_bytes = if route.uses_rank() { self.ranking.bytes } else { 0 };
        let cost = choice.goal.cost(bytes + rank_bytes, effort);
        let is_plain = route.uses_rank() && route.maps.len() == 1;
        let is_quick = is_plain || effort <= choice.goal.max_effort;
        if cost < choice.cost && is_quick && bytes <= choice.goal.max_bytes {
            (choice.cost, choice.route, choice.ends_in_palette) =
                (cost, Some(route), palette.is_some());
        }
    }
}

/// An array of entries up to `most`, as narrow as is worth the effort.
fn column(goal: Goal, entries: usize, most: u128, entry: &dyn Fn(usize) -> u128) -> Column {
    Column::new(entries, goal.entry_bits(entries, most), entry)
}

/// The result for each key, if the keys are small and equal keys have equal results.
fn function_of(keys: &[u64], results: &[u64]) -> Option<Vec<Option<u64>>> {
    let mut function = Vec::new();
    for (&key, &result) in keys.iter().zip(results) {
        if key >= MAX_KEYS {
            return None;
        }
        if key as usize >= function.len() {
            function.resize(key as usize + 1, None);
        }
        if *function[key as usize].get_or_insert(result) != result {
            return None;
        }
    }
    Some(function)
}

#[cfg(test)]
mod tests {
    use super::super::diagram::SparseRow;
    use super::super::rows::overlap;
    use super::*;
    use crate::Poset;
    use crate::lattice::layers;
    use crate::meter::{Limits, Meter};

    /// Of a row, each after its index.
    type Constants = Vec<(usize, u64)>;

    /// The rows of the chunks `edc` and `ba`, and the starts of the latter.
    fn chunks(values: &[u64], equal: Equal, merges: usize) -> ([Vec<Constants>; 2], Vec<usize>) {
        let mut tasks = Poset::builder();
        let tasks =
            tasks.edge("a", "b").edge("c", "d").edge("b", "e").edge("d", "e").build().unwrap();
        let meter = &mut Meter::new(Limits { work: u64::MAX, memory: u64::MAX }, None);
        let layers = layers::find(&tasks.order(), None, meter).ok().flatten().unwrap();
        let diagram = merge(&mut share(&layers, values, equal, 99, 99).unwrap(), equal, merges);
        let rows = [(2, 5), (0, 2)].map(|(low, high)| {
            Vec::from_iter(
                (0..diagram.levels[high - 1].nodes.len()).map(|node| diagram.row(low, high, node)),
            )
        });
        let starts = overlap(&rows[1], 0, 99, &mut 0).unwrap().starts;
        let entries = |row: SparseRow| row.iter().map(|(at, edge)| (*at, edge.add)).collect();
        (rows.map(|rows| rows.into_iter().map(entries).collect()), starts)
    }

    #[test]
    fn the_example_has_these_rows() {
        let ([_, next], starts) = chunks(&[0, 1, 2, 0, 1, 3, 0, 1, 4, 5], Equal::Exactly, 0);
        let row = |last| vec![(0, 0), (1, 1), (3, last)];
        assert_eq!((next, starts), (vec![row(2), row(3), row(4), vec![(3, 5)]], vec![0, 4, 8, 3]));

        let ([high, low], _) = chunks(&[0, 1, 3, 3, 4, 6, 4, 5, 7, 12], Equal::UpToConstant, 999);
        let only_row =
            |constants: &[u64]| vec![Vec::from_iter(constants.iter().copied().enumerate())];
        assert_eq!((high, low), (only_row(&[0, 3, 1, 4, 5, 8, 6, 9]), only_row(&[0, 1, 2, 3])));
    }
}
