//! Each method alone against brute force. From outside, only large posets reach the tables, and
//! only the winner of a race is seen.

use num_bigint::BigUint;

use super::cover_graph::CoverGraph;
use super::heuristics::Method;
use super::method::Solution;
use crate::Poset;
use crate::count::arithmetic::exact::Exact;
use crate::count::sizes::{Distinct, coefficients, doubled};
use crate::count::tuning;
use crate::meter::{Limits, Meter};

const METHODS: [Method; 3] = [Method::Eliminate, Method::Sweep, Method::Branch];

fn meter() -> Meter<'static> {
    Meter::new(Limits { work: 300_000_000, memory: 200 << 20 }, None)
}

fn graph(points: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> CoverGraph {
    let mut builder = Poset::builder();
    (0..points).for_each(|point| _ = builder.point(&point.to_string()));
    edges.into_iter().for_each(|(lower, upper)| builder.numbered_edge(lower, upper, None));
    CoverGraph::of_open(&builder.build().unwrap(), &vec![true; points], &[], &mut meter()).unwrap()
}

/// Each point after the first is joined to `1..=degree` of the `reach` before it.
fn connected(seed: u64, points: usize, degree: usize, reach: usize) -> CoverGraph {
    let mut random = fastrand::Rng::with_seed(seed);
    let level: Vec<_> = (0..points).map(|point| (random.u8(..4), point)).collect();
    let mut edges = Vec::new();
    for point in 1..points {
        for _ in 0..random.usize(1..=degree) {
            let other = random.usize(point.saturating_sub(reach)..point);
            edges.push(if level[other] < level[point] { (other, point) } else { (point, other) });
        }
    }
    graph(points, edges)
}

/// Pauses as often as it can.
fn solve(method: Method, graph: &CoverGraph, meter: &mut Meter) -> Solution {
    let (mut runner, _) = method.set_up(graph, &tuning::SIZES, meter).unwrap().unwrap();
    (0..).find_map(|turn| runner(meter.work() + 20 * turn, meter).unwrap()).unwrap()
}

fn count(method: Method, graph: &CoverGraph) -> BigUint {
    let meter = &mut meter();
    solve(method, graph, meter).evaluate(graph, &mut Exact, meter).unwrap().into()
}

fn sizes(method: Method, graph: &CoverGraph) -> Vec<BigUint> {
    let (meter, mut distinct) = (&mut meter(), Distinct::new());
    let term = solve(method, graph, meter).evaluate(graph, &mut distinct, meter).unwrap();
    assert_eq!(term.shift, 0);
    coefficients(distinct, term, meter).unwrap()
}

fn sizes_by_brute_force(graph: &CoverGraph) -> Vec<BigUint> {
    let mut down_sets = vec![(0u32, 0)];
    for point in graph.points() {
        let needs: u32 = graph.needs.of(point).iter().map(|need| 1 << need).sum();
        let gain = graph.pivots[point as usize].gain;
        let allowed = down_sets.iter().filter(|&(mask, _)| mask & needs == needs);
        let grown: Vec<_> = allowed.map(|&(mask, size)| (mask | 1 << point, size + gain)).collect();
        down_sets.extend(grown);
    }
    let of_size = |size| down_sets.iter().filter(|down_set| down_set.1 == size).count();
    (0..).map(of_size).take_while(|&count| count > 0).map(BigUint::from).collect()
}

#[test]
fn each_method_agrees_with_brute_force() {
    for seed in 0..300 {
        let graph = connected(seed, 1 + seed as usize % 16, 1 + seed as usize % 5, 16);
        let graph = if graph.len() < 10 && seed % 2 == 0 { doubled(&graph) } else { graph };
        let expected = sizes_by_brute_force(&graph);
        for method in METHODS {
            assert_eq!(count(method, &graph), expected.iter().sum(), "{method:?}, seed {seed}");
            assert_eq!(sizes(method, &graph), expected, "{method:?}, seed {seed}");
        }
    }
}

/// A spine with ribs is narrow enough for every method, and has counts of several words.
#[test]
fn the_methods_agree_on_long_numbers() {
    let mut random = fastrand::Rng::with_seed(1);
    for points in [100, 200, 300] {
        let spine = (4..points).step_by(4).map(|point| (point - 4, point));
        let ribs = (0..points).filter(|point| point % 4 > 0).map(|point| (point / 4 * 4, point));
        let links = (5..points).step_by(4).map(|point| (point - random.usize(2..=4), point));
        let graph = graph(points, spine.chain(ribs).chain(links));
        let expected = sizes(Method::Eliminate, &graph);
        for method in METHODS {
            assert_eq!(count(method, &graph), expected.iter().sum(), "{method:?}, {points}");
        }
        assert_eq!(sizes(Method::Branch, &graph), expected);
    }
}

#[test]
fn a_sweep_takes_frontiers_of_many_words() {
    for width in [63, 64, 65, 256, 257, 1024] {
        let star = graph(width + 1, (1..=width).map(|leaf| (0, leaf)));
        assert_eq!(count(Method::Sweep, &star), (BigUint::ONE << width) + 1u8);
    }
    let star = graph(1026, (1..=1025).map(|leaf| (0, leaf)));
    assert!(Method::Sweep.set_up(&star, &tuning::COUNT, &mut meter()).unwrap().is_none());
}

#[test]
fn branching_goes_deeper_than_its_recursion() {
    let fence =
        graph(700, (1..700).map(|at| if at % 2 == 1 { (at - 1, at) } else { (at, at - 1) }));
    assert_eq!(count(Method::Branch, &fence), count(Method::Sweep, &fence));
}

#[test]
fn only_covers_are_kept() {
    let mut random = fastrand::Rng::with_seed(1);
    for (points, reach) in [(30, 30), (700, 20), (700, 700)] {
        let mut below = vec![vec![false; points]; points];
        let (mut edges, mut covers) = (Vec::new(), Vec::new());
        for upper in 1..points {
            let mut needs: Vec<_> =
                (0..4).map(|_| random.usize(upper.saturating_sub(reach)..upper)).collect();
            needs.sort_unstable();
            for &lower in needs.iter().rev() {
                edges.push((lower, upper));
                if !std::mem::replace(&mut below[upper][lower], true) {
                    covers.push((lower as u32, upper as u32));
                    (0..lower).for_each(|point| below[upper][point] |= below[lower][point]);
                }
            }
        }
        let graph = graph(points, edges);
        let original = |point: u32| graph.pivots[point as usize].point;
        let edges_of = |upper| {
            graph.needs.of(upper).iter().map(move |&lower| (original(lower), original(upper)))
        };
        let mut kept: Vec<_> = graph.points().flat_map(edges_of).collect();
        kept.sort_unstable();
        covers.sort_unstable();
        assert_eq!(kept, covers);
    }
}
