//! FROZEN: all that decides which samples a seed gives. Users keep seeds, so none of it may change.
//!
//! A sample is a walk down the sums and products of a count, with a random draw at each sum. So it
//! depends on:
//!
//! - the random numbers, from [`generator`];
//! - the walk, in which a product's second factor goes first, and a pivot is in if the draw is
//!   below its share;
//! - the choices of the methods, which are [`HEURISTICS`];
//! - what the rules named there return, and what the methods and the search under
//!   [rules](crate::count::rules) build from those choices.
//!
//! Counting has heuristics of its own, in [`tuning`](crate::count::tuning). They began as a copy of
//! these and may go anywhere. A better rule or method gets a new name, and is listed only there.
//! The tests pin the samples, and also the steps that each method takes, since a step more or less
//! can turn a race that no test runs.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::SeedableRng;

use crate::count::methods::cover_graph::CoverGraph;
use crate::count::methods::eliminate::min_fill;
use crate::count::methods::heuristics::{
    Branching, Eliminating, Heuristics, LookUpPrice, Method, PivotRule, Price, Prices, Racing,
    Searching, Strategy, Sweeping,
};
use crate::count::methods::sweep::row_by_row;

pub(super) fn generator(seed: u64) -> ChaCha8Rng {
    let mut key = [0; 32];
    key[..8].copy_from_slice(&seed.to_le_bytes());
    ChaCha8Rng::from_seed(key)
}

pub(super) static HEURISTICS: Heuristics = Heuristics {
    race: Racing {
        methods: &[Method::Eliminate, Method::Sweep, Method::Branch],
        handicap,
        charged: |method, steps| match method {
            Method::Branch => steps.saturating_add(3 * steps.min(1 << 22)),
            _ => steps,
        },
        turn: |steps| (1 << 14) + steps / 4,
        may_drop_methods: false,
    },
    branch: Branching {
        small: 256,
        head_start: 400,
        tiny: 64,
        inline: 256,
        max_depth: 128,
        pivot: PivotRule::LargestProduct,
    },
    eliminate: Eliminating {
        max_folded: 2048,
        rule: min_fill,
        tries: |graph| if is_sparse(graph) { 64 } else { 1 },
        rows_per_step: 8,
        max_context: 48,
        max_antichain: 31,
        join_candidates: 64,
        handicap_per_row: 10,
    },
    sweep: Sweeping { rule: row_by_row, max_width: 1024 },
    rules: Searching {
        strategies: &[Strategy::Narrow, Strategy::RulesFirst, Strategy::Shallow],
        first_turn: 1 << 22,
        small: 16,
        max_clique: 16,
        branch: Price { base: 150, each: 8 },
        visit: 3,
    },
    prices: Prices {
        gate: 10,
        look_up: LookUpPrice { from: [0x8000, 0x8_0000], steps: [10, 30, 100] },
        copy: [5, 40],
        isolated: Price { base: 4, each: 2 },
        cone: Price { base: 3, each: 2 },
        candidate: Price { base: 1, each: 1 },
        table: Price { base: 100, each: 2 },
        row: |prices, words, rows| words as u64 + prices.look_up.among(rows / 4) / 3,
        eliminated: 150,
        edge: |prices, points, edges| if points <= 1024 { 4 } else { prices.look_up.among(edges) },
    },
};

fn handicap(method: Method, graph: &CoverGraph) -> u64 {
    let (points, size) = (graph.len() as u64, graph.size());
    match method {
        Method::Eliminate if is_sparse(graph) => 0,
        Method::Eliminate => 1000 * size,
        Method::Sweep => 300 * size,
        Method::Branch if points > 1 << 15 => u64::MAX,
        Method::Branch => 4 * (4 * size * (10 + points / 64) + points * points),
    }
}

fn is_sparse(graph: &CoverGraph) -> bool {
    graph.needs.total() + 1 - graph.len() < graph.len() / 4 * 3
}
