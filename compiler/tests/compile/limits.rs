//! Each limit, from both sides.

use downsets_compiler::compile::{BitOrder, Builder, Optimize};
use downsets_compiler::{Error, ErrorKind, Poset};

use crate::cases::{Counted, Edges, chain, poset, random};

const LAYOUTS: [Optimize; 3] = [Optimize::Size, Optimize::Balanced, Optimize::Speed];

fn refusal(builder: &Builder, poset: &Poset) -> Error {
    let error = builder.compile(poset).expect_err("over a limit");
    assert_eq!(error.kind(), ErrorKind::Limit);
    error
}

/// Each point of the second half needs three of the first, so that no cut is narrow.
fn hard(half: usize) -> Poset {
    let mut rng = fastrand::Rng::with_seed(1);
    poset(
        2 * half,
        &(0..3 * half).map(|edge| (rng.usize(..half), half + edge / 3)).collect::<Edges>(),
    )
}

#[test]
fn table_bytes_are_limited_to_the_byte() {
    let poset = random(40, 6, 1);
    let builder = Builder::new("A").optimize(Optimize::Size);
    let bytes = builder.compile(&poset).unwrap().table_bytes();
    assert!(builder.clone().max_table_bytes(bytes).compile(&poset).is_ok());
    let error = refusal(&builder.max_table_bytes(bytes - 1), &poset);
    assert_eq!(error.setting(), Some("max_table_bytes"));
    assert!(error.to_string().contains("`order` to `compact`"), "{error}");
}

/// The size layout gives up early on an estimate, which must never be above the true size.
#[test]
fn tables_that_just_fit_are_never_refused() {
    for poset in (2..16).map(hard).chain((1..20).map(|seed| random(30, 2, seed))) {
        let bytes =
            Builder::new("A").optimize(Optimize::Size).compile(&poset).unwrap().table_bytes();
        for builder in LAYOUTS.map(|optimize| Builder::new("A").optimize(optimize)) {
            assert!(builder.max_table_bytes(bytes).compile(&poset).is_ok(), "{bytes} bytes");
        }
    }
}

#[test]
fn the_speed_layout_shrinks_to_fit() {
    let poset = random(30, 5, 2);
    let builder = |limit| Builder::new("A").optimize(Optimize::Speed).max_table_bytes(limit);
    let mut sizes = vec![builder(u64::MAX).compile(&poset).unwrap().table_bytes()];
    while let Ok(compiled) = builder(sizes.last().unwrap() - 1).compile(&poset) {
        assert!(compiled.table_bytes() < *sizes.last().unwrap());
        sizes.push(compiled.table_bytes());
    }
    let least = *sizes.last().unwrap();
    assert!(least < sizes[0] / 3, "{sizes:?}");
    assert_eq!(builder(least).compile(&poset).unwrap().table_bytes(), least);
    assert_eq!(refusal(&builder(least - 1), &poset).setting(), Some("max_table_bytes"));
}

#[test]
fn work_is_limited_to_the_step() {
    let poset = random(12, 3, 3);
    for builder in LAYOUTS.map(|optimize| Builder::new("A").optimize(optimize)) {
        let limits: Vec<u64> = (0..1 << 17).collect();
        let fails = |&steps: &u64| builder.clone().max_work(steps).compile(&poset).is_err();
        let enough = limits[limits.partition_point(fails)];
        assert_eq!(refusal(&builder.max_work(enough - 1), &poset).setting(), Some("max_work"));
    }
}

#[test]
fn hard_and_huge_posets_are_refused() {
    for optimize in LAYOUTS {
        for order in [BitOrder::Declared, BitOrder::Compact] {
            let builder = Builder::new("A").optimize(optimize).order(order).max_work(5_000_000);
            assert_eq!(refusal(&builder, &hard(60)).setting(), Some("max_work"));
        }
    }
    for longest in [chain(1984), chain(1984).reversed()] {
        assert_eq!(Builder::new("A").compile(&longest).unwrap().count(), 1985);
    }
    let error = refusal(&Builder::new("A"), &chain(20_000));
    assert_eq!(error.setting(), Some("max_table_bytes"));
}

#[test]
fn compact_order_rescues_scattered_points() {
    // A binary tree, declared level by level.
    let tree = poset(127, &(1..127).map(|point| ((point - 1) / 2, point)).collect::<Edges>());
    let builder = Builder::new("A").optimize(Optimize::Speed).max_table_bytes(64 << 10);
    assert_ne!(builder.compile(&tree).unwrap().layout().0, "linked");
    let count = (0..7).fold(1_u128, |subtree, _| subtree * subtree + 1);
    let compact = builder.order(BitOrder::Compact).compile(&tree).unwrap();
    assert_eq!((compact.count(), compact.layout().0), (count, "linked"));
}

#[test]
fn counts_stop_at_u128_and_point_to_the_command_line() {
    let half = Counted::new(1 << 127).poset();
    // 65 chains of three have 4⁶⁵ down-sets. In this order the speed layout never gets to count.
    let chains = poset(195, &(65..195).map(|point| (point - 65, point)).collect::<Edges>());
    let exactly =
        poset(192, &(0..192).filter(|p| p % 3 > 0).map(|p| (p - 1, p)).collect::<Edges>());
    for builder in LAYOUTS.map(|optimize| Builder::new("A").optimize(optimize).max_work(2_000_000))
    {
        assert_eq!(builder.compile(&half).unwrap().count(), 1 << 127);
        for too_many in [&poset(128, &[]), &exactly, &chains, &poset(100_000, &[])] {
            let error = refusal(&builder, too_many);
            assert_eq!(error.setting(), None);
            assert!(error.to_string().contains("`downsets rank`"), "{error}");
        }
    }
}

#[test]
fn a_wide_level_is_refused_before_any_work() {
    let under_a_top = |width| poset(width + 1, &(0..width).map(|p| (p, width)).collect::<Edges>());
    let builder = Builder::new("A").max_work(0);
    assert_eq!(refusal(&builder, &under_a_top(127)).setting(), Some("max_work"));
    assert_eq!(refusal(&builder, &under_a_top(128)).setting(), None);
}

#[test]
fn no_points_fit_in_no_bytes() {
    let builder = Builder::new("A").optimize(Optimize::Speed).max_table_bytes(0);
    assert_eq!(builder.compile(&chain(0)).unwrap().table_bytes(), 0);
    assert!(refusal(&builder, &chain(1)).to_string().contains("0 bytes, whatever the layout"));
}

#[test]
fn growing_tables_are_refused_before_the_work_runs_out() {
    for optimize in LAYOUTS {
        let builder = Builder::new("A").optimize(optimize).max_work(5_000_000);
        let error = refusal(&builder.max_table_bytes(4096), &hard(60));
        assert_eq!(error.setting(), Some("max_table_bytes"));
    }
}

#[test]
fn each_refusal_names_the_type_without_ranks_which_then_compiles() {
    let builder = || Builder::new("A").max_work(5_000_000);
    let too_much_work = (builder(), hard(60));
    let too_many_bytes = (builder().max_table_bytes(4096), hard(60));
    let too_many_points = (builder(), chain(5000));
    for (builder, poset) in
        [too_much_work, too_many_bytes, too_many_points, (builder(), poset(128, &[]))]
    {
        let error = refusal(&builder, &poset).to_string();
        assert!(error.contains("if you need no ranks, use `.ranks(false)`"), "{error}");
        assert_eq!(builder.ranks(false).compile(&poset).unwrap().count(), 0);
    }
    let error = refusal(&builder().ranks(false).max_table_bytes(0), &chain(9)).to_string();
    assert!(!error.contains("ranks"), "{error}");
}
