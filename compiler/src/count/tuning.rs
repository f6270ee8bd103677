//! The heuristics of counts and sizes, which ranks start from. Change them freely: no result depends on them.

use super::methods::cover_graph::CoverGraph;
use super::methods::eliminate::min_fill;
use super::methods::heuristics::{
    Branching, Eliminating, Heuristics, LookUpPrice, Method, PivotRule, Price, Prices, Racing,
    Searching, Strategy, Sweeping,
};
use super::methods::sweep::row_by_row;

pub(crate) static COUNT: Heuristics = Heuristics {
    race: Racing {
        methods: &[Method::Eliminate, Method::Sweep, Method::Branch],
        handicap,
        // Where a table method finishes soon, branching seldom beats it. So it starts slowly.
        charged: |method, steps| match method {
            Method::Branch => steps.saturating_add(3 * steps.min(1 << 22)),
            _ => steps,
        },
        // Taking up a paused branching costs some steps again.
        turn: |steps| (1 << 14) + steps / 4,
        may_drop_methods: true,
    },
    branch: Branching {
        // Most small posets are counted in less time than any plan takes.
        small: 256,
        head_start: 400,
        tiny: 64,
        inline: 256,
        max_depth: 128,
        pivot: PivotRule::LargestProduct,
    },
    eliminate: Eliminating {
        // Leaves go in one by one, which is only quick while the values are short. Past this, the
        // balanced products of a plan take over.
        max_folded: 2048,
        rule: min_fill,
        // Planning cannot pause, so it is kept short where another method is likely to win.
        tries: |graph| if is_sparse(graph) { 64 } else { 1 },
        // Ties decide much: sequences that differ only in them can differ tenfold in their rows.
        rows_per_step: 8,
        // A wider context has too many rows, unless the order is so dense that a sweep does better.
        max_context: 48,
        // More would give more rows than a table can number.
        max_antichain: 31,
        join_candidates: 64,
        handicap_per_row: 10,
    },
    sweep: Sweeping { rule: row_by_row, max_width: 1024 },
    rules: Searching {
        strategies: &[Strategy::Narrow, Strategy::RulesFirst, Strategy::Shallow],
        // Enough for a real clock tree, which then needs no second strategy.
        first_turn: 1 << 22,
        // Below this, setting up a method costs more than it saves.
        small: 16,
        // Joining k points takes k³ steps.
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

/// Polynomials are long from the start.
pub(super) static SIZES: Heuristics =
    Heuristics { eliminate: Eliminating { max_folded: 16, ..COUNT.eliminate }, ..COUNT };

fn handicap(method: Method, graph: &CoverGraph) -> u64 {
    let (points, size) = (graph.len() as u64, graph.size());
    match method {
        Method::Eliminate if is_sparse(graph) => 0,
        Method::Eliminate => 1000 * size,
        Method::Sweep => 300 * size,
        // Branching takes 2n² bits. On so many points it is tried only as the last method left.
        Method::Branch if points > 1 << 15 => u64::MAX,
        Method::Branch => 4 * (4 * size * (10 + points / 64) + points * points),
    }
}

/// Whether a connected graph has not many more edges than a tree. Elimination is then all but sure
/// to be the best method.
fn is_sparse(graph: &CoverGraph) -> bool {
    graph.needs.total() + 1 - graph.len() < graph.len() / 4 * 3
}
