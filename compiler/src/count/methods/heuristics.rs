//! Every choice that the methods make, as data.
//!
//! None changes a count. But each can change which sums and products make it up, and samples follow
//! those. So the methods hold no such number or rule themselves: the question brings them.

use super::cover_graph::CoverGraph;
use crate::meter::{Meter, Metered};

#[derive(Clone, Copy)]
pub(crate) struct Heuristics {
    pub race: Racing,
    pub branch: Branching,
    pub eliminate: Eliminating,
    pub sweep: Sweeping,
    pub rules: Searching,
    /// Turns are measured in steps, so prices decide races.
    pub prices: Prices,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Method {
    Eliminate,
    Sweep,
    Branch,
}

#[derive(Clone, Copy)]
pub(crate) struct Racing {
    /// The methods that take part. Of equals, the first goes first.
    pub methods: &'static [Method],
    /// The steps that the others get before a method is worth setting up.
    pub handicap: fn(Method, &CoverGraph) -> u64,
    /// Of the steps that a method has run for, how many are held against it.
    pub charged: fn(Method, u64) -> u64,
    /// The steps of a method's next turn, after it has run for so many.
    pub turn: fn(u64) -> u64,
    /// Whether a race that runs out of memory goes on with fewer methods. The limit then has a say
    /// in which one wins.
    pub may_drop_methods: bool,
}

#[derive(Clone, Copy)]
pub(crate) struct Branching {
    /// A poset of up to this many points, at most 256, is tried before anything is planned.
    pub small: usize,
    /// The steps for each point that it then gets.
    pub head_start: u64,
    /// A poset or component of up to this many points, at most 64, is left to branching alone.
    pub tiny: usize,
    /// Up to this many points, at most 256, regions are kept off the heap.
    pub inline: usize,
    /// A chain of branches can be as long as the poset, so the recursion starts afresh at this depth.
    pub max_depth: u32,
    pub pivot: PivotRule,
}

/// Not a function pointer like the other rules, since it is inlined for each kind of region.
#[derive(Clone, Copy)]
pub(crate) enum PivotRule {
    /// The point with the largest |↓x| · |↑x| in the region, which leaves the least on both sides.
    LargestProduct,
    #[cfg(all(test, feature = "read"))]
    Lowest,
}

/// Gives the sequence in which to sum out the points, or `None` if a table would get too wide. It
/// is asked for the best of at most so many tries.
pub(crate) type EliminationRule =
    fn(&CoverGraph, u32, &Heuristics, &mut Meter) -> Metered<Option<Vec<u32>>>;

#[derive(Clone, Copy)]
pub(crate) struct Eliminating {
    /// The most points of pendant trees that are folded into one.
    pub max_folded: u32,
    pub rule: EliminationRule,
    /// How many sequences to try at most.
    pub tries: fn(&CoverGraph) -> u32,
    /// Another one is tried while this many dense rows are at stake for each step of trying.
    pub rows_per_step: u64,
    /// The most points in a context, below 64.
    pub max_context: u32,
    /// The most points of one level in a context, below 32.
    pub max_antichain: usize,
    /// How many wider tables are looked at for one that a table fits into.
    pub join_candidates: usize,
    /// The steps that the others get for each row that the tables are sure to have.
    pub handicap_per_row: u64,
}

#[derive(Clone, Copy)]
pub(crate) struct Sweeping {
    /// Gives a linear extension.
    pub rule: fn(&CoverGraph) -> Vec<u32>,
    /// The most points on the frontier, at most 1024.
    pub max_width: usize,
}

/// How the search under choices and exclusions picks the point to branch on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// To leave few different parts. It suits clock trees, and most other graphs.
    Narrow,
    /// Only points that a rule binds, to reach a plain poset soon. It suits wide posets with few rules.
    RulesFirst,
    /// To halve each part. It suits long strips.
    Shallow,
}

#[derive(Clone, Copy)]
pub(crate) struct Searching {
    /// Those that take turns.
    pub strategies: &'static [Strategy],
    /// The steps of each one's first turn.
    pub first_turn: u64,
    /// A part of up to this many points is branched on even if it has no rule left.
    pub small: usize,
    /// The most points of a rule that an elimination treats as all joined to each other.
    pub max_clique: usize,
    /// Making and finishing one branch, by the points and choices of its part.
    pub branch: Price,
    /// Looking along one edge.
    pub visit: u64,
}

/// The steps of all that happens during a turn, or while sequences are tried.
#[derive(Clone, Copy)]
pub(crate) struct Prices {
    /// Recording a sum or a product.
    pub gate: u64,
    pub look_up: LookUpPrice,
    /// Copying a region, with the calls that go with that: off the heap, and on it.
    pub copy: [u64; 2],
    /// Taking an isolated point out of a region, by the words of that.
    pub isolated: Price,
    /// One cone of the search for a component, by words.
    pub cone: Price,
    /// Trying a point as the pivot, by words.
    pub candidate: Price,
    /// Making a table, by its rows.
    pub table: Price,
    /// Finding a row of so many words, among at most so many rows.
    pub row: fn(&Prices, usize, usize) -> u64,
    /// Taking a point out of a graph, apart from its edges.
    pub eliminated: u64,
    /// Finding an edge in a graph of so many points and edges.
    pub edge: fn(&Prices, usize, usize) -> u64,
}

#[derive(Clone, Copy)]
pub(crate) struct Price {
    pub base: u64,
    pub each: u64,
}

impl Price {
    #[inline]
    pub fn of(self, amount: usize) -> u64 {
        self.base + self.each * amount as u64
    }
}

/// The cost of a random access, which rises as the entries outgrow the caches.
#[derive(Clone, Copy)]
pub(crate) struct LookUpPrice {
    /// The numbers of entries from which the second and the third price hold.
    pub from: [usize; 2],
    pub steps: [u64; 3],
}

impl LookUpPrice {
    #[inline]
    pub fn among(&self, entries: usize) -> u64 {
        if entries < self.from[0] {
            self.steps[0]
        } else {
            self.steps[1 + usize::from(entries >= self.from[1])]
        }
    }
}
