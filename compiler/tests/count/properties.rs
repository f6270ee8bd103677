//! Laws that hold in posets too large for brute force.

use downsets_compiler::count::{BigUint, Counter};

use crate::{Edge, count, poset, random_edges, relabelled};

/// Sparse and dense posets on both sides of each size at which the method changes.
fn cases() -> impl Iterator<Item = (usize, Vec<Edge>)> {
    let shapes = [
        (40, 3, 40),
        (64, 4, 12),
        (65, 2, 65),
        (128, 6, 10),
        (200, 2, 30),
        (257, 8, 12),
        (400, 2, 8),
    ];
    (0..).zip(shapes).map(|(seed, (points, degree, reach))| {
        (points, random_edges(&mut fastrand::Rng::with_seed(seed), points, degree, reach))
    })
}

#[test]
fn duality_reverses_sizes_and_keeps_antichains() {
    for (points, edges) in cases() {
        let poset = poset(points, &edges);
        let dual = poset.clone().reversed();
        let [counter, of_dual] = [&poset, &dual].map(Counter::new);
        let (mut sizes, antichains) =
            (counter.sizes().unwrap(), counter.antichain_sizes().unwrap());
        assert_eq!(count(&poset), sizes.iter().sum());
        assert_eq!(count(&dual), antichains.iter().sum());
        sizes.reverse();
        assert_eq!(of_dual.sizes().unwrap(), sizes);
        assert_eq!(of_dual.antichain_sizes().unwrap(), antichains);
    }
}

#[test]
fn relabelling_changes_nothing() {
    let mut random = fastrand::Rng::with_seed(3);
    for (points, edges) in cases() {
        let other = poset(points, &relabelled(&mut random, points, &edges));
        assert_eq!(count(&other), count(&poset(points, &edges)));
    }
}

#[test]
fn disjoint_sums_multiply_and_ordinal_sums_add() {
    for ((low, low_edges), (high, high_edges)) in cases().zip(cases().skip(1)) {
        let (below, above) = (count(&poset(low, &low_edges)), count(&poset(high, &high_edges)));
        let mut edges = low_edges;
        edges.extend(high_edges.iter().map(|(lower, upper)| (low + lower, low + upper)));
        assert_eq!(count(&poset(low + high, &edges)), &below * &above);
        // A new point between the two stands for all the edges from one to the other.
        let between = low + high;
        edges.extend(
            (0..between).map(|point| if point < low { (point, between) } else { (between, point) }),
        );
        assert_eq!(count(&poset(between + 1, &edges)), below + above);
    }
}

#[test]
fn conditions_and_summands_add_up() {
    for (points, edges) in cases() {
        let poset = poset(points, &edges);
        let [with, without] = [Counter::with, Counter::without]
            .map(|condition| condition(Counter::new(&poset), points / 2).count().unwrap());
        assert_eq!(with + without, count(&poset));
        let summands = Counter::new(&poset).split(&[1, points / 3, points - 1]).unwrap();
        assert_eq!(summands.iter().map(|summand| &summand.count).sum::<BigUint>(), count(&poset));
    }
}

#[test]
fn implied_edges_change_no_count_and_no_sample() {
    for (points, edges) in cases() {
        let plain = poset(points, &edges);
        let over = |&(lower, middle): &Edge| {
            plain.needed_by(middle).iter().map(move |&upper| (lower, upper))
        };
        let more: Vec<Edge> = edges.iter().flat_map(over).chain(edges.iter().copied()).collect();
        let implied = poset(points, &more);
        assert_eq!(count(&implied), count(&plain));
        let [first, second] =
            [&plain, &implied].map(|poset| Counter::new(poset).samples(5).unwrap().take(5));
        assert!(first.eq(second));
    }
}
