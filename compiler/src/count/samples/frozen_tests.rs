//! That the heuristics are what decides the samples, and that the frozen ones have not moved.

use super::{Samples, frozen};
use crate::Poset;
use crate::count::arithmetic::exact::Exact;
use crate::count::conditions::Conditions;
use crate::count::methods::cover_graph::CoverGraph;
use crate::count::methods::eliminate::min_fill;
use crate::count::methods::heuristics::{Heuristics, Method, PivotRule};
use crate::count::{BigUint, Counter, methods, tuning};
use crate::meter::{Limits, Meter};
use crate::read::Reader;

fn family(name: &str) -> Poset {
    Reader::new().family(name).unwrap()
}

/// The steps of trying sequences, and of some short turns of each method.
fn steps(name: &str) -> [u64; 4] {
    let (poset, meter) =
        (family(name), &mut Meter::new(Limits { work: 300_000_000, memory: 200 << 20 }, None));
    let graph = CoverGraph::of_open(&poset, &vec![true; poset.len()], &[], meter).unwrap();
    let start = meter.work();
    min_fill(&graph, 64, &frozen::HEURISTICS, meter).unwrap();
    let sequences = meter.work() - start;
    let [eliminate, sweep, branch] =
        [Method::Eliminate, Method::Sweep, Method::Branch].map(|method| {
            let Some((mut runner, _)) = method.set_up(&graph, &frozen::HEURISTICS, meter).unwrap()
            else {
                return 0;
            };
            let start = meter.work();
            while meter.work() < start + 600_000
                && runner(meter.work() + 10_000, meter).unwrap().is_none()
            {}
            meter.work() - start
        });
    [sequences, eliminate, sweep, branch]
}

/// A step more or less can turn a close race, so these must never change.
#[test]
fn the_methods_take_the_steps_of_the_first_release() {
    let names = ["box:3,3,9", "divisibility:200", "levels:24,1,2", "box:3,400", "fence:3000"];
    let released = [
        [28514, 56930, 22310, 179796],
        [56680, 341546, 659740, 608751],
        [2111824, 744126, 629240, 600621],
        [275610, 176198, 167910, 606623],
        [569140, 558, 374970, 873390],
    ];
    assert_eq!(names.map(steps), released);
}

/// Each change is one that counting is free to make, and that would have moved the samples.
#[test]
fn other_heuristics_give_the_same_count_by_other_sums() {
    type Change = fn(&mut Heuristics);
    let changes: [(&str, Change); 9] = [
        ("box:4,5", |other| other.branch.pivot = PivotRule::Lowest),
        ("box:3,25", |other| (other.branch.small, other.race.methods) = (0, &[Method::Sweep])),
        ("fence:300", |other| other.race.methods = &[Method::Branch]),
        ("fence:300", |other| {
            other.race.handicap = |method, _| u64::from(method != Method::Sweep) << 40
        }),
        ("fence:300", |other| other.eliminate.max_folded = 1),
        ("box:3,25", |other| other.prices.cone.base = 1 << 16),
        ("box:2,2,70", |other| {
            other.race.charged =
                |method, steps| if method == Method::Sweep { steps << 20 } else { steps }
        }),
        ("box:6,50", |other| other.sweep.max_width = 2),
        ("box:6,50", |other| other.sweep.rule = |graph| graph.points().collect()),
    ];
    let (none, meter) = (
        Conditions::default(),
        &mut Meter::new(Limits { work: 300_000_000, memory: 200 << 20 }, None),
    );
    for (case, (name, change)) in changes.into_iter().enumerate() {
        let (poset, other) = (family(name), Box::leak(Box::new(tuning::COUNT)));
        change(other);
        let counter = Counter::new(&poset);
        let count = methods::down_sets(&poset, &none, other, &mut Exact, meter).unwrap();
        assert_eq!(BigUint::from(count), counter.count().unwrap(), "case {case}");
        let moved = Samples::planned_by(other, &poset, &none, 1, meter).unwrap().unwrap();
        assert!(moved.take(3).ne(counter.samples(1).unwrap().take(3)), "case {case}");
    }
}
