//! Each setting of `optimize` keeps its word.

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Compiled, Lang, Optimize};
use fastrand::Rng;

use crate::cases::{Edges, chain, matching, poset, random};

/// Each point needs up to two of the `reach` before it, as the tasks of an assembly line do.
fn assembly_line(points: usize, reach: usize, seed: u64) -> Poset {
    let mut rng = Rng::with_seed(seed);
    let edge = |edge: usize| (edge / 2 - 1 - rng.usize(..reach.min(edge / 2)), edge / 2);
    poset(points, &(2..2 * points).map(edge).collect::<Edges>())
}

fn posets() -> impl Iterator<Item = Poset> {
    let lines = (0..14).map(|seed| assembly_line(4 + 5 * seed, 4 + 2 * seed, seed as u64));
    let shuffled = (0..6).map(|seed| random(6 + 5 * seed, 4, seed as u64));
    lines.chain(shuffled).chain([chain(1), chain(70), matching(3), matching(16), poset(40, &[])])
}

fn builder(optimize: Optimize) -> Builder {
    Builder::new("A").optimize(optimize)
}

#[test]
fn no_setting_or_limit_gives_smaller_tables_than_size() {
    let mut layouts = Vec::new();
    for (index, poset) in posets().enumerate() {
        let size = builder(Optimize::Size).compile(&poset).unwrap();
        let bytes = size.table_bytes();
        layouts.push(size.layout().0);
        for builder in [Optimize::Balanced, Optimize::Speed].map(builder) {
            let within = |limit| builder.clone().max_table_bytes(limit).compile(&poset);
            assert!(within(bytes - 1).is_err(), "poset {index}");
            assert_eq!(within(bytes).unwrap().table_bytes(), bytes, "poset {index}");
        }
    }
    assert!(layouts.contains(&"by point") && layouts.contains(&"linked"), "{layouts:?}");
}

#[test]
fn speed_reads_a_fifth_less_than_balanced_or_is_the_same() {
    let mut outcomes = [0; 2];
    for (index, poset) in posets().enumerate() {
        let [balanced, speed] =
            [Optimize::Balanced, Optimize::Speed].map(|o| builder(o).compile(&poset).unwrap());
        let source = |compiled: &Compiled| compiled.source(Lang::C).unwrap();
        let is_same = source(&speed) == source(&balanced);
        let (own, other) = (speed.layout().1, balanced.layout().1);
        let saves_a_fifth = (0..2).any(|lookup| 5 * own[lookup] <= 4 * other[lookup]);
        assert!(is_same || (own[0] <= other[0] && saves_a_fifth), "poset {index}");
        outcomes[usize::from(is_same)] += 1;
    }
    assert!(outcomes[0] > 10 && outcomes[1] > 0, "{outcomes:?}");
}

/// Linked tables of this tree take 800 KB. They read fewer entries, but each after a miss of the
/// cache, and rank more slowly.
#[test]
fn speed_takes_factored_tables_in_the_cache_over_linked_ones_far_past_it() {
    let mut bits = 88_172_645_463_325_252_u64;
    let mut edge = |task: usize| {
        bits ^= bits << 13;
        bits ^= bits >> 7;
        bits ^= bits << 17;
        (task - 1 - (bits % task.min(20) as u64) as usize, task)
    };
    let tree = poset(60, &(1..60).map(&mut edge).collect::<Edges>());
    let speed = builder(Optimize::Speed).compile(&tree).unwrap();
    assert_eq!((speed.layout().0, speed.table_bytes() < 64 << 10), ("factored", true));
}
