//! What tables take: less with structure, never more than a plain array, and within their limit.

use downsets_compiler::compile::{Builder, Compiled, Optimize};
use downsets_compiler::{ErrorKind, Poset};
use fastrand::Rng;

use crate::cases::{Mask, chain, poset, sorted_down_sets};

/// A zigzag of 20 points, with 17711 states, whose bits are no linear extension.
fn fence() -> (Poset, Vec<Mask>) {
    let edge = |low: usize| if low.is_multiple_of(2) { (low, low + 1) } else { (low + 1, low) };
    let edges: Vec<_> = (0..19).map(edge).collect();
    (poset(20, &edges), sorted_down_sets(20, &edges))
}

fn added_bytes(poset: &Poset, optimize: Optimize, add: impl Fn(Builder) -> Builder) -> u64 {
    let bare = Builder::new("Plan").optimize(optimize);
    add(bare.clone()).compile(poset).unwrap().table_bytes()
        - bare.compile(poset).unwrap().table_bytes()
}

fn noise(states: usize, colours: u64) -> Vec<u64> {
    let mut rng = Rng::with_seed(colours);
    (0..states).map(|_| rng.u64(..colours)).collect()
}

#[test]
fn of_two_layouts_that_cost_the_same_the_smaller_wins() {
    // Four chunks of three bits take 32 bytes. Three of four bits take 48, and save as much.
    let weights = [3, 5, 11, 17, 7, 29, 13, 23, 37, 19, 31, 41];
    let sum = |mask: u16| (0..12).filter(|bit| mask >> bit & 1 == 1).map(|bit| weights[bit]).sum();
    let add = |builder: Builder| builder.table::<u8>("sum", (0..1 << 12).map(sum));
    let bytes = added_bytes(&poset(12, &[]), Optimize::Size, add);
    assert!(bytes <= 32, "{bytes}");
}

#[test]
fn structure_takes_few_bytes_and_no_rank() {
    let (poset, states) = fence();
    let bits = |mask: &Mask| (0..20).filter(|&bit| mask[bit]).collect::<Vec<_>>();
    let sums =
        states.iter().map(|mask| bits(mask).iter().map(|&bit| 99 - 7 * bit as i64).sum::<i64>());
    let first_clear =
        states.iter().map(|mask| (0..20).map(|at| at * 7 % 20).find(|&bit| !mask[bit]));
    let builder = Builder::new("Plan").table("sum", sums).point_table("first", first_clear);
    let builder = builder.table("same", states.iter().map(|_| 0.5));
    let compiled = builder.table("one", states.iter().map(|mask| mask[9])).compile(&poset).unwrap();
    let bytes = |name| compiled.lookup_bytes(name).unwrap();
    assert!(bytes("sum") <= 512 && bytes("first") <= 1024, "{} {}", bytes("sum"), bytes("first"));
    assert_eq!((bytes("same"), bytes("one"), compiled.lookup_bytes("other")), (0, 2, None));
}

#[test]
fn noise_takes_the_narrowest_plain_array() {
    let (poset, states) = fence();
    for optimize in [Optimize::Size, Optimize::default(), Optimize::Speed] {
        for (colours, bits) in [(2, 1), (16, 4), (256, 8), (1 << 16, 16), (1 << 24, 24)] {
            let values = noise(states.len(), colours).into_iter().map(|n| 1000 * n as i64 - 77);
            let bytes = added_bytes(&poset, optimize, |plan| plan.table("t", values.clone()));
            assert_eq!(bytes, (bits * states.len() as u64).div_ceil(8), "{optimize} {colours}");
        }
    }
}

#[test]
fn a_few_wide_values_take_a_palette() {
    let (poset, states) = fence();
    let roots = noise(states.len(), 200).into_iter().map(|n| (n as f64).sqrt());
    let bytes = added_bytes(&poset, Optimize::default(), |plan| plan.table("t", roots.clone()));
    assert_eq!(bytes, states.len() as u64 + 200 * 8);
}

#[test]
fn a_table_is_read_through_one_that_decides_it() {
    let (poset, states) = fence();
    let values = noise(states.len(), 256);
    let bytes = added_bytes(&poset, Optimize::default(), |plan| {
        let plan = plan.table("is_round", values.iter().map(|n| n % 10 == 0));
        plan.table("t", &values).table("again", values.iter().map(|&n| n as i16 - 9))
    });
    assert!(bytes <= states.len() as u64 + 256, "{bytes}");
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    let compile = |points: usize| -> Compiled {
        let squares = (0..=points as u32).map(|n| n * n);
        Builder::new("Plan")
            .max_table_bytes(1 << 22)
            .table("t", squares)
            .compile(&chain(points))
            .unwrap()
    };
    assert!([1024, 2000].map(compile).iter().all(|chain| chain.lookup_bytes("t") > Some(0)));
}

#[test]
fn values_count_towards_the_limit() {
    let (poset, states) = fence();
    let builder =
        Builder::new("Plan").optimize(Optimize::Size).table("t", noise(states.len(), 256));
    let bytes = builder.compile(&poset).unwrap().table_bytes();
    for optimize in [Optimize::Size, Optimize::default(), Optimize::Speed] {
        let builder = builder.clone().optimize(optimize);
        assert!(
            builder.clone().max_table_bytes(bytes).compile(&poset).unwrap().table_bytes() <= bytes
        );
        let error = builder.max_table_bytes(states.len() as u64).compile(&poset).unwrap_err();
        assert_eq!((error.kind(), error.setting()), (ErrorKind::Limit, Some("max_table_bytes")));
    }
}
