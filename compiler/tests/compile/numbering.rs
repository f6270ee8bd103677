//! `Numbering` against the same oracles as the tables.

#![cfg(feature = "count")]

use downsets_compiler::ErrorKind;
use downsets_compiler::compile::{BitOrder, Builder, Numbering, Optimize};
use downsets_compiler::count::BigUint;
use fastrand::Rng;

use crate::cases::{Edges, chain, edges_by_bit, poset, random, sorted_down_sets};

#[test]
fn agrees_with_sorted_brute_force() {
    for seed in 0..120 {
        let mut rng = Rng::with_seed(seed);
        let poset = random(rng.usize(..13), rng.usize(..8), seed);
        let order = if rng.bool() { BitOrder::Compact } else { BitOrder::Declared };
        let optimize = if rng.bool() { Optimize::Size } else { Optimize::Speed };
        let compiled = Builder::new("A").order(order).optimize(optimize).compile(&poset).unwrap();
        let masks = sorted_down_sets(poset.len(), &edges_by_bit(&poset, compiled.names()));
        let bit = |point: usize| compiled.names().position(|n| n == poset.names()[point]).unwrap();
        let points = |mask: &Vec<bool>| (0..poset.len()).filter(|&p| mask[bit(p)]).collect();
        let expected: Vec<Vec<usize>> = masks.iter().map(points).collect();

        let numbering = Numbering::new(&poset).order(order);
        assert_eq!(compiled.count(), expected.len() as u128, "seed {seed}");
        assert_eq!(numbering.list().unwrap().collect::<Vec<_>>(), expected, "seed {seed}");
        for rank in (0..8).map(|_| rng.usize(..expected.len())) {
            assert_eq!(numbering.rank(&expected[rank]).unwrap(), rank.into(), "seed {seed}");
            assert_eq!(numbering.unrank(&rank.into()).unwrap(), expected[rank], "seed {seed}");
        }
        assert_eq!(numbering.unrank(&expected.len().into()).unwrap_err().kind(), ErrorKind::Input);
    }
}

#[test]
fn ranks_have_any_size() {
    // In 150 chains of two points, a rank is the lengths taken from them, as digits in base 3.
    let pairs = poset(300, &(0..150).map(|pair| (2 * pair, 2 * pair + 1)).collect::<Edges>());
    let mut rng = Rng::with_seed(1);
    let digits: Vec<u8> = (0..150).map(|_| rng.u8(..3)).collect();
    let points: Vec<_> = (0..300).filter(|point| point % 2 < digits[point / 2].into()).collect();
    let rank = BigUint::from_radix_le(&digits, 3).unwrap();
    assert_eq!(Numbering::new(&pairs).rank(&points).unwrap(), rank);
    assert_eq!(Numbering::new(&pairs).unrank(&rank).unwrap(), points);
}

#[test]
fn a_long_fence_takes_little_work() {
    let zigzag =
        |point: usize| if point % 2 == 1 { (point - 1, point) } else { (point, point - 1) };
    let fence = poset(600, &(1..600).map(zigzag).collect::<Edges>());
    let start = (BigUint::from(1_u8), BigUint::from(2_u8));
    let (fibonacci, _) = (0..600).fold(start, |(a, b), _| (b.clone(), a + b));
    let numbering = Numbering::new(&fence).max_work(50_000_000);
    assert_eq!(numbering.rank(&Vec::from_iter(0..600)).unwrap() + 1_u8, fibonacci);
}

#[test]
fn badly_placed_bits_take_little_work() {
    // Each of the points 1 to 40 needs point 0 and one of the 40 high bits. Those bits leave 2⁴⁰
    // different remainders, all connected through point 0.
    let edges: Edges = (1..=40).flat_map(|point| [(0, point), (point + 40, point)]).collect();
    let comb = poset(81, &edges);
    let numbering = Numbering::new(&comb).max_work(50_000_000);
    // Without the last bit: 39 free points, or point 0 and 39 chains of two.
    let rank = BigUint::from(2_u64.pow(39) + 3_u64.pow(39));
    assert_eq!(numbering.rank(&[80]).unwrap(), rank);
    assert_eq!(numbering.unrank(&rank).unwrap(), [80]);
    assert!(Builder::new("A").max_work(50_000_000).compile(&comb).is_err());
}

#[test]
fn the_memory_of_the_order_is_limited_to_the_byte() {
    let poset = chain(640);
    let list = |bytes| Numbering::new(&poset).max_memory(bytes).list().map(Iterator::count);
    assert_eq!(list(640 * 640 / 2), Ok(641));
    assert_eq!(list(640 * 640 / 2 - 1).unwrap_err().setting(), Some("max_memory"));
}

#[test]
fn counting_is_limited_in_work_and_in_memory() {
    let poset = random(64, 6, 1);
    let error = Numbering::new(&poset).max_work(19_999).rank(&[]).unwrap_err();
    assert_eq!(error.to_string(), "this poset takes more than 19999 steps (set `max_work`)");
    // Enough for the order, and so for a list, but not for the counts.
    let numbering = Numbering::new(&poset).max_memory(64 * 64 / 2);
    assert!(numbering.list().is_ok());
    assert_eq!(numbering.rank(&[]).unwrap_err().setting(), Some("max_memory"));
}

#[test]
fn a_number_that_is_no_point_has_no_rank() {
    let chain = crate::cases::chain(3);
    for stray in [3, 64, usize::MAX] {
        let error = Numbering::new(&chain).rank(&[0, stray]).unwrap_err();
        assert_eq!(error.to_string(), format!("there is no point {stray}: each is below 3"));
    }
}
