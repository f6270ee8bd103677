//! Each strategy alone, and turns that are cut short. From outside, small posets see none of that.

use num_bigint::BigUint;

use super::states;
use crate::Poset;
use crate::count::arithmetic::exact::Exact;
use crate::count::conditions::Conditions;
use crate::count::methods::heuristics::{Heuristics, Strategy};
use crate::count::tuning;
use crate::meter::{Limits, Meter};

fn random_poset(random: &mut fastrand::Rng, points: usize) -> Poset {
    let mut builder = Poset::builder();
    (0..points).for_each(|point| _ = builder.point(&point.to_string()));
    for point in 2..points {
        let mut earlier = Vec::from_iter(0..point);
        random.shuffle(&mut earlier);
        earlier.truncate(random.usize(2..6));
        match random.u8(..6) {
            0 | 1 => builder.numbered_choice(point, earlier, None),
            2 => builder.numbered_exclusive(earlier, None),
            _ => builder.numbered_edge(earlier[0], point, None),
        }
    }
    builder.build().unwrap()
}

fn count_by_brute_force(poset: &Poset) -> usize {
    let is_state = |set: &u32| {
        let is_in = |point: &usize| set >> point & 1 == 1;
        (0..poset.len()).filter(is_in).all(|point| {
            poset.needs(point).iter().all(is_in)
                && poset.choices(point).iter().all(|sources| sources.iter().any(is_in))
                && !poset.excludes(point).iter().any(is_in)
        })
    };
    (0..1 << poset.len()).filter(is_state).count()
}

#[test]
fn each_strategy_agrees_with_brute_force() {
    use Strategy::{Narrow, RulesFirst, Shallow};
    let lists: [&[Strategy]; 4] =
        [&[Narrow], &[RulesFirst], &[Shallow], &[Shallow, RulesFirst, Narrow]];
    let variants = lists.map(|strategies| {
        let mut other = tuning::COUNT;
        (other.rules.strategies, other.rules.first_turn) = (strategies, 100);
        (other.rules.small, other.rules.max_clique, other.eliminate.max_context) = (1, 3, 3);
        &*Box::leak(Box::<Heuristics>::new(other))
    });
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..200 {
        let poset = random_poset(&mut random, 3 + round % 11);
        let expected = BigUint::from(count_by_brute_force(&poset));
        for heuristics in variants {
            let meter = &mut Meter::new(Limits::NONE, None);
            let count = states(&poset, &Conditions::default(), heuristics, &mut Exact, meter);
            assert_eq!(BigUint::from(count.unwrap().unwrap()), expected, "round {round}");
            assert_eq!(meter.held(), 0);
        }
    }
}
