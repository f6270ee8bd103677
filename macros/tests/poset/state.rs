//! The trait `State`, against filters over a list of all states.

use downsets::State;
use downsets::q23::DownSet;
use downsets_compiler::Poset;
use downsets_compiler::compile::Builder;
use fastrand::Rng;

use crate::derives::Wide;
use crate::power::{Domain, Power};

downsets::poset! {
    /// Points that need higher bits, and gaps.
    struct Tangle: u32 { A = 30: C, E; B = 2: A; C = 17; D = 3: C; E = 9: F; F = 31; G = 0: D, F }
}

/// `mask` gives a mask with these bits.
fn check<S: State>(mask: fn(&[usize]) -> S::Mask) {
    let all: Vec<S> = S::all().collect();
    assert_eq!(all.len() as u128, S::COUNT.into());
    let has_all = |state: S, points: &[S::Point]| points.iter().all(|&point| state.contains(point));
    let includes = |state: S, other: S| has_all(state, &other.iter().collect::<Vec<_>>());
    let mut rng = Rng::with_seed(1);
    for _ in 0..8 {
        let [a, b] = [(); 2].map(|()| all[rng.usize(..all.len())]);
        assert_eq!((S::from_bits(a.bits()), S::from_rank(a.rank())), (Some(a), Some(a)));
        assert_eq!((a.len(), a.is_empty()), (a.iter().count(), a == all[0]));
        for (low, high) in [(a, b), (a & b, a | b), (S::EMPTY, a)] {
            let inside = |&&state: &&S| includes(state, low) && includes(high, state);
            assert!(S::between(low, high).eq(all.iter().filter(inside).copied()));
        }

        let odds = rng.u8(..);
        let points: Vec<_> = S::POINTS.iter().copied().filter(|_| rng.u8(..) < odds).collect();
        let bits = mask(&points.iter().map(|&point| S::point_index(point)).collect::<Vec<_>>());
        assert_eq!(Some(&S::closure_of(bits)), all.iter().find(|&&state| has_all(state, &points)));
        let is_within = |state: &&S| state.iter().all(|point| points.contains(&point));
        assert_eq!(Some(&S::within(bits)), all.iter().rfind(is_within));

        let point = S::POINTS[rng.usize(..S::POINTS.len())];
        assert_eq!(S::point_named(S::point_name(point)), Some(point));
        let implies =
            |x, y| x != y && all.iter().all(|state| !state.contains(x) || state.contains(y));
        let those = |test: &dyn Fn(S::Point) -> bool| {
            S::POINTS.iter().copied().filter(|&x| test(x)).collect::<Vec<_>>()
        };
        assert!(S::needs(point).eq(those(&|other| implies(point, other))));
        assert!(S::dependents(point).eq(those(&|other| implies(other, point))));
        assert!(a.addable().eq(those(&|x| a.with(x).len() == a.len() + 1)));
        assert!(a.removable().eq(those(&|x| a.without(x).len() + 1 == a.len())));

        let (mut more, mut less) = (a, a);
        assert_eq!([more.insert(point), less.remove(point)], [more != a, less != a]);
        assert_eq!(Some(&more), all.iter().find(|&&s| includes(s, a) && s.contains(point)));
        assert_eq!(Some(&less), all.iter().rfind(|&&s| includes(a, s) && !s.contains(point)));
    }
}

fn integer(bits: &[usize]) -> u32 {
    bits.iter().map(|bit| 1 << bit).sum()
}

#[test]
fn every_kind_of_state_keeps_the_contract() {
    check::<Power>(|bits| integer(bits) as u8);
    check::<Tangle>(integer);
    check::<DownSet>(integer);
    check::<Wide>(|bits| {
        let mut words = [0; 3];
        bits.iter().for_each(|bit| words[bit / 64] |= 1 << (bit % 64));
        words
    });
}

#[test]
fn repairs_ignore_bits_that_are_no_point() {
    assert_eq!(
        (Tangle::closure_of(1 << 5), Tangle::within(u32::MAX)),
        (Tangle::EMPTY, Tangle::FULL)
    );
}

#[test]
fn convert_goes_by_name() {
    downsets::poset! { struct Newer { Led: Rail; Pll: Clock; Radio: Pll; Clock: Rail; Rail } }

    let newer = Power::from(Domain::Radio).convert::<Newer>().unwrap();
    assert_eq!(format!("{newer:?}"), "Newer(Pll | Radio | Clock | Rail)");
    assert_eq!(Power::from(Domain::Adc).convert::<Newer>(), None);
    assert_eq!(newer.convert::<Power>(), None);
    assert!(Power::all().all(|state| state.convert() == Some(state)));
}

#[test]
fn q23_has_the_names_and_the_fingerprint_of_its_poset() {
    let mut poset = Poset::builder();
    let name = DownSet::point_name;
    for &point in DownSet::POINTS {
        poset.point(name(point));
        DownSet::needs(point).for_each(|need| _ = poset.edge(name(need), name(point)));
    }
    let compiled = Builder::new("Q").compile(&poset.build().unwrap()).unwrap();
    assert_eq!(compiled.fingerprint(), DownSet::FINGERPRINT);
    assert!(compiled.names().eq(DownSet::FULL.to_string().split(' ')));
    assert_eq!((name(20), DownSet::point_named("")), ("", None));
    assert!(!State::contains(DownSet::FULL, 200));
}

#[test]
fn every_kind_of_type_converts_to_every_other() {
    downsets::poset! { struct Plain { Rc; Xtal; Pll; Uart: Pll } }
    downsets::poset! { struct Unranked: [u8; 2] { Uart = (1, 3): Pll; Pll: Rail; Rail; Rc } ranks = false }
    downsets::poset! { struct Ruled { Uart: Pll; Pll: Rc | Xtal; Rc; Xtal: !Rc } }

    // `Pll` has a higher bit than `Uart` here, and its source a higher one still.
    let plain = |bits| Plain::from_bits(bits).unwrap();
    let ruled = plain(0b1101).convert::<Ruled>().unwrap();
    assert_eq!((ruled.bits(), ruled.convert()), (0b0111, Some(plain(0b1101))));
    assert_eq!([0b1100, 0b0011].map(|bits| plain(bits).convert::<Ruled>()), [None; 2]);

    assert_eq!([ruled.convert(), plain(0b1101).convert()], [Some(Unranked::FULL); 2]);
    assert_eq!(plain(0b0010).convert::<Unranked>(), None);
    let rc = Unranked::from(UnrankedItem::Rc);
    assert_eq!((rc.convert(), rc.convert().map(Ruled::bits)), (Some(plain(1)), Some(0b0100)));
    assert_eq!(Unranked::FULL.convert::<Ruled>(), None);
}
