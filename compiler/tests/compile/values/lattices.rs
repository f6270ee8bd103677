//! Values that go by the ranks of a `Lattice`, for a type whose bits lie elsewhere.

use downsets_compiler::compile::{BitOrder, Builder, Lang};
use downsets_compiler::lattice::{Lattice, Set};
use downsets_compiler::{ErrorKind, Poset};
use fastrand::Rng;

use crate::cases::{edges_by_bit, poset, random, sorted_down_sets};

fn source(builder: Builder, poset: &Poset) -> String {
    builder.compile(poset).unwrap().source(Lang::C).unwrap()
}

/// No two sets are likely to have the same.
fn signature(set: &Set) -> u32 {
    set.points().fold(1, |hash: u32, point| (hash ^ point as u32).wrapping_mul(0x9E37_79B9))
}

/// The down-sets by the ranks of the compiled type, from a sorted list.
fn compiled_sets(builder: &Builder, poset: &Poset) -> Vec<Set> {
    let bare = builder.compile(poset).unwrap();
    let points: Vec<_> = bare.names().map(|name| poset.point(name).unwrap()).collect();
    let masks = sorted_down_sets(poset.len(), &edges_by_bit(poset, bare.names()));
    let set = |mask: &Vec<bool>| {
        (0..poset.len()).filter(|&bit| mask[bit]).map(|bit| points[bit]).collect()
    };
    masks.iter().map(set).collect()
}

#[test]
fn values_stay_with_their_states_wherever_the_bits_lie() {
    let (mut rng, mut moved) = (Rng::with_seed(1), 0);
    for seed in 0..40 {
        let (points, reach) = if seed == 2 { (131, 2) } else { (rng.usize(..11), 6) };
        let poset = random(points, reach, seed);
        let mut builder = Builder::new("Power").max_table_bytes(1 << 24);
        if seed % 2 == 1 {
            let mut positions = Vec::from_iter(0..20);
            rng.shuffle(&mut positions);
            for (name, position) in poset.names().iter().zip(positions) {
                builder = builder.bit(name, position);
            }
        } else if seed % 4 == 2 {
            builder = builder.order(BitOrder::Compact);
        }
        let order = if seed % 3 == 0 { BitOrder::Compact } else { BitOrder::Declared };
        let lattice = Lattice::builder().order(order).build(&poset).unwrap();
        let with_tables = |sets: &[Set]| {
            let builder = builder.clone().table("hash", sets.iter().map(signature));
            builder.point_table("last", sets.iter().map(|set| set.points().last()))
        };
        let (theirs, own) = (Vec::from_iter(&lattice), compiled_sets(&builder, &poset));
        moved += usize::from(theirs != own);
        let expected = source(with_tables(&own), &poset);
        assert!(source(with_tables(&theirs).lattice(&lattice), &poset) == expected, "{seed}");
    }
    assert!(moved > 15, "{moved}");
}

#[test]
fn the_same_order_may_have_other_numbers_and_implied_edges() {
    let power =
        Poset::builder().edge("Rail", "Clock").edge("Clock", "Radio").point("Led").build().unwrap();
    let mut twin = Poset::builder();
    twin.point("Led").edge("Clock", "Radio").edge("Rail", "Radio").edge("Rail", "Clock");
    let twin = twin.build().unwrap();
    let lattice = Lattice::new(&twin).unwrap();
    let radio = twin.point("Radio").unwrap();
    let builder = Builder::new("Power").lattice(&lattice);

    let microamps = lattice.map(|on| if on.contains(radio) { 5001 } else { 201 });
    let by_hand =
        Builder::new("Power").table("microamps", [201, 201, 201, 5001, 201, 201, 201, 5001]);
    assert_eq!(
        source(builder.clone().table("microamps", microamps), &power),
        source(by_hand, &power)
    );

    let error = builder.point_table("first", [None; 8]).compile(&power).unwrap_err();
    assert!(error.to_string().contains("numbers them differently"), "{error}");
}

#[test]
fn a_lattice_of_another_poset_is_refused() {
    let lattice = Lattice::new(&poset(3, &[(0, 1)])).unwrap();
    let mut with_rule = Poset::builder();
    with_rule.edge("p0", "p1").exclusion("p1", "p2");
    for (other, difference) in [
        (poset(3, &[(1, 0)]), "`p0` needs `p1` only in this one"),
        (poset(3, &[(0, 2)]), "`p1` needs `p0` only in the lattice"),
        (poset(2, &[(0, 1)]), "only the lattice has `p2`"),
        (poset(4, &[(0, 1)]), "the lattice lacks `p3`"),
        (with_rule.build().unwrap(), "this one has choices or exclusions, and no `Lattice` has"),
    ] {
        let builder = Builder::new("Plan").lattice(&lattice).table("cost", 0..6);
        let error = builder.compile(&other).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Input);
        assert_eq!(error.to_string(), format!("the lattice is of another poset: {difference}"));
    }
}

#[test]
fn two_lattices_must_rank_alike() {
    let chain = poset(3, &[(0, 1)]);
    let shuffled = Poset::builder().point("p2").edge("p0", "p1").build().unwrap();
    let [first, second] = [&chain, &shuffled].map(|poset| Lattice::new(poset).unwrap());
    let builder = Builder::new("Plan").lattice(&first).table("cost", 0..6);
    assert!(builder.clone().lattice(&first).compile(&chain).is_ok());
    let error = builder.lattice(&second).compile(&chain).unwrap_err();
    assert!(error.to_string().starts_with("two lattices rank the states differently"), "{error}");
}

#[test]
fn a_lattice_stops_an_endless_iterator_at_its_own_length() {
    for (points, expected) in [(2, "and has more than 4"), (28, "holds at most 67108864")] {
        let (poset, mut calls) = (poset(points, &[]), 0);
        let endless = std::iter::from_fn(|| {
            calls += 1;
            Some(0_u8)
        });
        let builder =
            Builder::new("Plan").lattice(&Lattice::new(&poset).unwrap()).table("cost", endless);
        let error = builder.compile(&poset).unwrap_err();
        assert!(error.to_string().ends_with(expected) && calls <= 5, "{error}, {calls}");
    }
}
