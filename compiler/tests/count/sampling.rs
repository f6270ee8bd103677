//! Samples are uniform, and stay the same.

use std::collections::HashMap;

use downsets_compiler::count::Counter;
use downsets_compiler::{ErrorKind, Poset};

use crate::{Edge, down_sets, family, mask, poset, random_edges};

/// How many standard deviations Pearson's χ² lies above its mean.
fn deviation(cells: impl Iterator<Item = (f64, f64)>) -> f64 {
    let terms: Vec<f64> =
        cells.map(|(seen, expected)| (seen - expected).powi(2) / expected).collect();
    let freedom = terms.len() as f64 - 1.0;
    (terms.iter().sum::<f64>() - freedom) / (2.0 * freedom).sqrt()
}

pub fn looks_uniform(sets: &[u32], samples: impl Iterator<Item = u32>) -> bool {
    const EACH: usize = 400;
    let mut seen: HashMap<u32, f64> = sets.iter().map(|&set| (set, 0.0)).collect();
    samples
        .take(EACH * sets.len())
        .for_each(|sample| *seen.get_mut(&sample).expect("a down-set") += 1.0);
    deviation(seen.into_values().map(|seen| (seen, EACH as f64))) < 4.0
}

const EDGES: [Edge; 8] = [(0, 2), (1, 2), (1, 3), (2, 4), (3, 4), (3, 5), (0, 6), (6, 7)];

#[test]
fn every_down_set_is_equally_likely() {
    let (poset, mut sets) = (poset(9, &EDGES), down_sets(9, &EDGES));
    let samples = Counter::new(&poset).samples(1).unwrap();
    assert!(looks_uniform(&sets, samples.map(|sample| mask(&sample))));
    sets.retain(|set| set >> 3 & 1 == 1 && set >> 7 & 1 == 0);
    let samples = Counter::new(&poset).with(3).without(7).samples(1).unwrap();
    assert!(looks_uniform(&sets, samples.map(|sample| mask(&sample))));
}

#[test]
fn a_biased_sampler_fails_that_test() {
    let (poset, sets) = (poset(9, &EDGES), down_sets(9, &EDGES));
    let mut random = fastrand::Rng::with_seed(1);
    let by_fair_coins = std::iter::repeat_with(|| {
        let is_ready = |set: u32, point| set & mask(poset.needs(point)) == mask(poset.needs(point));
        (0..9).fold(0, |set, point| set | u32::from(is_ready(set, point) && random.bool()) << point)
    });
    assert!(!looks_uniform(&sets, by_fair_coins));

    let fair = Counter::new(&poset).samples(1).unwrap().map(|sample| mask(&sample));
    let a_tenth_too_few_with_8 = fair.filter(|set| set >> 8 == 0 || random.u8(..10) > 0);
    assert!(!looks_uniform(&sets, a_tenth_too_few_with_8));
}

/// One poset for each way to a count: at once, then by each winner of a race.
fn posets_for_each_method() -> [Poset; 5] {
    let sparse = random_edges(&mut fastrand::Rng::with_seed(4), 300, 2, 20);
    [
        family("boolean:4"),
        poset(300, &sparse),
        family("divisibility:150"),
        family("box:4,4,17"),
        family("levels:12,1,2"),
    ]
}

#[test]
fn the_sizes_of_samples_of_large_posets_follow_the_exact_counts() {
    const SAMPLES: usize = 1500;
    for poset in posets_for_each_method() {
        let counter = Counter::new(&poset);
        let (sizes, all) = (counter.sizes().unwrap(), counter.count().unwrap());
        let mut seen = vec![0.0; sizes.len()];
        counter.samples(2).unwrap().take(SAMPLES).for_each(|sample| seen[sample.len()] += 1.0);
        // Neighbouring sizes share a cell until it expects twenty samples.
        let mut cells = vec![(0.0, 0.0)];
        for (seen, count) in seen.into_iter().zip(sizes) {
            let share = f64::from(u32::try_from((count << 31) / &all).unwrap()) / 2f64.powi(31);
            let cell = cells.last_mut().unwrap();
            *cell = (cell.0 + seen, cell.1 + share * SAMPLES as f64);
            if cell.1 >= 20.0 {
                cells.push((0.0, 0.0));
            }
        }
        let rest = cells.pop().unwrap();
        cells[0] = (cells[0].0 + rest.0, cells[0].1 + rest.1);
        assert!(deviation(cells.into_iter()) < 4.0, "{} points", poset.len());
    }
}

/// A hash of the first samples of one seed.
pub fn digest(poset: Poset) -> u64 {
    let samples = Counter::new(&poset).samples(2024).unwrap().take(20);
    let points =
        samples.flat_map(|sample| sample.into_iter().map(|point| point as u64 + 1).chain([0]));
    points.fold(0u64, |digest, point| digest.wrapping_mul(1_000_003).wrapping_add(point))
}

/// Users keep seeds, so these values must never change. If a new heuristic moves them, it must
/// leave the plans for samples alone.
#[test]
fn a_seed_gives_the_same_samples_in_every_release() {
    let expected = [
        10928442041891898756,
        5856513668037307444,
        11233774078631949429,
        12522039409788328500,
        17185639030451602754,
    ];
    assert_eq!(posets_for_each_method().map(digest), expected);
    assert_eq!(
        ["fence:5000", "box:3,3,3,3", "box:9,40"].map(family).map(digest),
        [4686629623025512558, 4221572411871124772, 10338661622273332703]
    );
}

#[test]
fn other_seeds_give_other_samples() {
    let poset = family("fence:100");
    let [first, second, third] =
        [0, 1, 1 << 32].map(|seed| Counter::new(&poset).samples(seed).unwrap().next());
    assert!(first != second && first != third && second != third);
}

#[test]
fn a_contradiction_is_named() {
    let poset = poset(9, &EDGES);
    let error = Counter::new(&poset).with(7).with(4).without(5).without(1).samples(0).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Input);
    assert_eq!(error.to_string(), "no down-set is with `4` and without `1`, which it needs");
}
