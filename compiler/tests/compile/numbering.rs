//! `Numbering` against the same oracles as the tables.

#![cfg(feature = "count")]

use downsets_compiler::compile::{BitOrder, Builder, Numbering, Optimize};
use downsets_compiler::count::{BigUint, Counter};
use downsets_compiler::{ErrorKind, Poset};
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
        let maximal = |set: &Vec<usize>| -> Vec<usize> {
            let is_needed = |point| set.iter().any(|&other| poset.needs(other).contains(&point));
            set.iter().copied().filter(|&point| !is_needed(point)).collect()
        };
        assert!(numbering.antichains().unwrap().eq(expected.iter().map(maximal)), "seed {seed}");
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

fn fence(points: usize) -> Poset {
    let zigzag =
        |point: usize| if point % 2 == 1 { (point - 1, point) } else { (point, point - 1) };
    poset(points, &(1..points).map(zigzag).collect::<Edges>())
}

/// Each point needs the one before it along each side.
fn grid(sides: [usize; 3]) -> Poset {
    let (points, strides) = (sides.iter().product(), [1, sides[0], sides[0] * sides[1]]);
    let needs = |point: usize| {
        let has_one = move |&axis: &usize| !(point / strides[axis]).is_multiple_of(sides[axis]);
        (0..3).filter(has_one).map(move |axis| (point - strides[axis], point))
    };
    poset(points, &(0..points).flat_map(needs).collect::<Edges>())
}

/// The definition: for each point, the down-sets that agree on the higher bits and lack it.
fn rank_by_counts(poset: &Poset, set: &[usize]) -> BigUint {
    let (mut agreeing, mut rank) = (Counter::new(poset), BigUint::ZERO);
    for point in (0..poset.len()).rev() {
        if set.contains(&point) {
            rank += agreeing.clone().without(point).count().unwrap();
            agreeing = agreeing.with(point);
        } else {
            agreeing = agreeing.without(point);
        }
    }
    rank
}

/// Trees with some more edges, many components, grids and dense posets: each method wins on some.
#[test]
fn agrees_with_a_count_for_each_point() {
    let mut rng = Rng::with_seed(1);
    let mut sparse = |points: usize, edges: usize| {
        let levels: Vec<_> = (0..points).map(|point| (rng.u8(..3), point)).collect();
        let pairs = (0..edges).map(|_| [0; 2].map(|_| levels[rng.usize(..points)]));
        poset(points, &pairs.map(|[a, b]| (a.min(b).1, a.max(b).1)).collect::<Edges>())
    };
    let posets =
        [sparse(150, 170), sparse(200, 110), sparse(40, 200), grid([3, 3, 9]), random(270, 9, 1)];
    for (case, poset) in posets.iter().enumerate() {
        let (numbering, count) = (Numbering::new(poset), Counter::new(poset).count().unwrap());
        // Near an end, long rows of decisions are made with no count.
        let (near, last) = (&count >> (count.bits() / 2), &count - 1_u8);
        for rank in [&count * 3_u8 / 7_u8, &last - &near, near, BigUint::ZERO, last] {
            let set = numbering.unrank(&rank).unwrap();
            assert_eq!(rank_by_counts(poset, &set), rank, "case {case}");
            assert_eq!(numbering.rank(&set).unwrap(), rank, "case {case}");
        }
    }
}

#[test]
fn less_memory_gives_the_same_rank_or_a_refusal() {
    let poset = grid([4, 4, 8]);
    let set = Counter::new(&poset).samples(1).unwrap().next().unwrap();
    let rank = rank_by_counts(&poset, &set);
    let passes = |&kibibytes: &u64| {
        let numbering = Numbering::new(&poset).max_memory(kibibytes << 10);
        match numbering.rank(&set).and_then(|own| Ok((own, numbering.unrank(&rank)?))) {
            Ok(found) => assert_eq!(found, (rank.clone(), set.clone())),
            Err(error) => {
                assert_eq!(error.setting(), Some("max_memory"));
                return false;
            }
        }
        true
    };
    let passed: Vec<_> = [4, 64, 256, 384, 512, 1024].into_iter().filter(passes).collect();
    assert!(passed.contains(&1024) && !passed.contains(&4), "{passed:?}");
}

#[test]
fn a_rank_takes_the_steps_of_a_few_counts() {
    for (poset, steps) in [(fence(4000), 60_000_000), (grid([1, 30, 30]), 20_000_000)] {
        let numbering = Numbering::new(&poset).max_work(steps);
        let rank = Counter::new(&poset).count().unwrap() * 3_u8 / 7_u8;
        assert_eq!(numbering.rank(&numbering.unrank(&rank).unwrap()).unwrap(), rank);
    }
}

#[test]
fn the_last_rank_of_a_fence_is_a_fibonacci_number_less_one() {
    let start = (BigUint::from(1_u8), BigUint::from(2_u8));
    let (fibonacci, _) = (0..600).fold(start, |(a, b), _| (b.clone(), a + b));
    assert_eq!(
        Numbering::new(&fence(600)).rank(&Vec::from_iter(0..600)).unwrap() + 1_u8,
        fibonacci
    );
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
fn a_list_takes_linear_memory() {
    let fence = fence(20_000);
    for order in [BitOrder::Declared, BitOrder::Compact] {
        let list = |bytes| Numbering::new(&fence).order(order).max_memory(bytes).list();
        assert_eq!(list(200 * 20_000).unwrap().take(100).count(), 100);
        assert_eq!(list(20 * 20_000).err().unwrap().setting(), Some("max_memory"));
    }
}

#[test]
fn counting_is_limited_in_work_and_in_memory() {
    let (poset, all) = (random(64, 6, 1), Vec::from_iter(0..64));
    let error = Numbering::new(&poset).max_work(19_999).rank(&all).unwrap_err();
    assert_eq!(error.to_string(), "this poset takes more than 19999 steps (set `max_work`)");
    // Enough for a list, but not for the counts.
    let numbering = Numbering::new(&poset).max_memory(10_000);
    assert!(numbering.list().is_ok());
    let error = numbering.rank(&all).unwrap_err();
    assert_eq!(
        error.to_string(),
        "this poset takes more than 10000 bytes of memory (set `max_memory`)"
    );
}

#[test]
fn a_number_that_is_no_point_has_no_rank() {
    let chain = chain(3);
    for stray in [3, 64, usize::MAX] {
        let error = Numbering::new(&chain).rank(&[0, stray]).unwrap_err();
        assert_eq!(error.to_string(), format!("there is no point {stray}: each is below 3"));
    }
}
