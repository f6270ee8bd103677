//! Choices and exclusions.

use std::collections::BTreeSet;

use downsets_compiler::count::{BigUint, Counter};
use downsets_compiler::{ErrorKind, Poset};

use crate::sampling::{digest, looks_uniform};
use crate::{count, family, mask};

/// Points `0..points` in a random bit order, each with needs and rules among the `reach` before it.
fn random_poset(random: &mut fastrand::Rng, points: usize, reach: usize) -> Poset {
    let mut names: Vec<String> = (0..points).map(|point| point.to_string()).collect();
    let mut builder = Poset::builder();
    names.iter().for_each(|name| _ = builder.point(name));
    random.shuffle(&mut names);
    for (point, name) in names.iter().enumerate().skip(1) {
        for _ in 0..random.u8(..3) {
            let mut others = names[point.saturating_sub(reach)..point].to_vec();
            random.shuffle(&mut others);
            others.truncate(random.usize(2..5));
            match random.u8(..8) {
                0..3 => builder.choice(name, &others),
                3 => builder.exclusion(name, &others[0]),
                4 => builder.exclusive(&others),
                _ => builder.edge(&others[0], name),
            };
        }
    }
    builder.build().unwrap()
}

fn is_state(poset: &Poset, is_in: impl Fn(&usize) -> bool + Copy) -> bool {
    (0..poset.len()).filter(is_in).all(|point| {
        poset.needs(point).iter().all(is_in)
            && poset.choices(point).iter().all(|sources| sources.iter().any(is_in))
            && !poset.excludes(point).iter().any(is_in)
    })
}

fn states(poset: &Poset) -> Vec<u32> {
    (0..1 << poset.len()).filter(|set| is_state(poset, |point| set >> point & 1 == 1)).collect()
}

/// Pairs of points, each of which needs one of the pair before it.
fn ladder(pairs: usize) -> Poset {
    let mut builder = Poset::builder();
    for pair in 1..pairs {
        let before = [format!("a{}", pair - 1), format!("b{}", pair - 1)];
        builder.choice(&format!("a{pair}"), &before).choice(&format!("b{pair}"), &before);
    }
    builder.build().unwrap()
}

/// An output needs one of `inputs` points, which exclude each other and have a source each.
fn multiplexer(inputs: usize) -> Poset {
    let names: Vec<String> = (0..inputs).map(|input| format!("from {input}")).collect();
    let mut builder = Poset::builder();
    (0..inputs).for_each(|input| _ = builder.edge(&input.to_string(), &names[input]));
    builder.choice("output", &names).exclusive(&names).build().unwrap()
}

/// A wide poset with one rule.
fn grid() -> Poset {
    let grid = family("box:20,20");
    let ends = [19, 380].map(|point| grid.names()[point].clone());
    grid.with_exclusive(&ends).unwrap()
}

#[test]
fn every_question_agrees_with_brute_force() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut contradictions = 0;
    for round in 0..400 {
        let points = 2 + round % 10;
        let poset = random_poset(&mut random, points, points);
        let (mut counter, mut sets) = (Counter::new(&poset), states(&poset));
        for _ in 0..round % 4 {
            let (point, is_in) = (random.usize(..points), random.u8(..3) > 0);
            counter = if is_in { counter.with(point) } else { counter.without(point) };
            sets.retain(|set| (set >> point & 1 == 1) == is_in);
        }
        assert_eq!(counter.count().unwrap(), sets.len().into(), "round {round}");

        let ends = sets.iter().map(|set| set.count_ones() + 1).max().unwrap_or(0);
        let of_size = |size| sets.iter().filter(|set| set.count_ones() == size).count().into();
        assert_eq!(counter.sizes().unwrap(), (0..ends).map(of_size).collect::<Vec<BigUint>>());

        let summands = counter.split(&[0, 1]).unwrap();
        for summand in &summands {
            let expected = sets.iter().filter(|&set| set & 3 == mask(&summand.points)).count();
            assert_eq!(summand.count, expected.into());
        }
        assert_eq!(summands.iter().map(|term| &term.count).sum::<BigUint>(), sets.len().into());

        match counter.samples(1) {
            Ok(samples) => {
                let seen: BTreeSet<_> = samples.take(500).map(|sample| mask(&sample)).collect();
                assert!(seen.iter().all(|set| sets.contains(set)), "round {round}");
                assert!(sets.len() > 30 || seen.len() == sets.len(), "round {round}");
            }
            Err(error) => {
                assert_eq!((error.kind(), sets.len()), (ErrorKind::Input, 0));
                contradictions += 1;
            }
        }
    }
    assert!(contradictions > 20);
}

#[test]
fn every_state_is_equally_likely() {
    for seed in 0..4 {
        let poset = random_poset(&mut fastrand::Rng::with_seed(seed), 8, 8);
        let samples = Counter::new(&poset).samples(1).unwrap().map(|sample| mask(&sample));
        assert!(poset.has_rules() && looks_uniform(&states(&poset), samples), "seed {seed}");
    }
}

#[test]
fn long_rules_and_long_strips_follow_their_formulas() {
    let work = |poset: &Poset| Counter::new(poset).max_work(100_000_000).count().unwrap();
    // Each source is free while no input is on. An input takes its own, and frees the output.
    assert_eq!(work(&multiplexer(200)), BigUint::from(201_u8) << 200);
    // Each pair up to some last one has one of three states, and those after it are off.
    assert_eq!(work(&ladder(1000)), (BigUint::from(3_u8).pow(1001) - 1_u8) / 2_u8);
}

#[test]
fn one_exclusion_takes_away_the_down_sets_with_both_points() {
    let (plain, ruled) = (family("box:20,20"), grid());
    let (all, both) = (Counter::new(&plain), Counter::new(&plain).with(19).with(380));
    assert_eq!(count(&ruled), all.count().unwrap() - both.count().unwrap());
    let sizes = all.sizes().unwrap().into_iter().zip(both.sizes().unwrap());
    let mut expected: Vec<_> = sizes.map(|(all, both)| all - both).collect();
    while expected.pop_if(|count| *count == BigUint::ZERO).is_some() {}
    assert_eq!(Counter::new(&ruled).sizes().unwrap(), expected);
}

fn large_posets() -> [Poset; 4] {
    [random_poset(&mut fastrand::Rng::with_seed(1), 150, 8), multiplexer(40), ladder(400), grid()]
}

#[test]
fn samples_of_large_posets_are_states() {
    for poset in large_posets() {
        for sample in Counter::new(&poset).samples(1).unwrap().take(20) {
            assert!(is_state(&poset, |point| sample.binary_search(point).is_ok()));
        }
    }
}

/// Users keep seeds, so these values must never change.
#[test]
fn a_seed_gives_the_same_states_in_every_release() {
    assert_eq!(
        large_posets().map(digest),
        [17691048623745382918, 8338136526105622058, 4557942451181138691, 15590150282609572542]
    );
}

#[test]
fn what_has_no_answer_says_why() {
    let mut builder = Poset::builder();
    let clocks = builder.choice("pll", &["rc", "xtal"]).exclusion("rc", "xtal").build().unwrap();
    let counter = Counter::new(&clocks);
    assert_eq!(
        counter.clone().with(0).without(1).without(2).samples(0).unwrap_err().to_string(),
        "every down-set with `pll` and without `rc` and without `xtal` breaks a choice or an exclusion"
    );
    let refusal = counter.antichain_sizes().unwrap_err().to_string();
    assert!(refusal.contains("antichains") && refusal.contains("`pll` needs one of"), "{refusal}");
}

#[test]
fn a_hard_search_stops_at_either_limit() {
    let poset = random_poset(&mut fastrand::Rng::with_seed(1), 600, 600);
    let counter = Counter::new(&poset);
    let limited = [counter.clone().max_work(10_000_000), counter.max_memory(1 << 20)];
    let settings = limited.map(|counter| counter.count().unwrap_err().setting());
    assert_eq!(settings, [Some("max_work"), Some("max_memory")]);
}
