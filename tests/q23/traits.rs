//! Operators, conversions, formats and iterators.

use downsets::q23::{Class, DownSet, IsomorphismType};

#[test]
fn operators_and_order_follow_the_masks() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..2000 {
        let [a, b] = [(); 2].map(|()| DownSet::from_rank(random.u16(..DownSet::COUNT)).unwrap());
        assert_eq!(DownSet::try_from(u32::from(a) | b.mask()), Ok(a | b));
        assert_eq!(DownSet::try_from(u32::from(a) & b.mask()), Ok(a & b));
        assert_eq!(a.is_subset(b), a & b == a);
        assert_eq!(a.cmp(&b), a.rank().cmp(&b.rank()));
        let (mut union, mut intersection) = (a, a);
        union |= b;
        intersection &= b;
        assert_eq!((union, intersection), (a | b, a & b));
    }
    assert_eq!(DownSet::default(), DownSet::EMPTY);
}

#[test]
fn formats() {
    let n = DownSet::new(0x40F).unwrap();
    assert_eq!(
        format!("{n:?} {n:#x} {n:X} {n:o} {n:b}"),
        "DownSet(0x0040f) 0x40f 40F 2017 10000001111"
    );
    assert_eq!(format!("{n}; {}", DownSet::EMPTY), "{0,1} {0,2} {1,2} {0,3} {0,1,2}; ∅");
    assert_eq!(
        format!("{0:>7} {0:?} {1:?}", n.class(), n.isomorphism_type()),
        "  1-300 Class(1-300) IsomorphismType(1-300 + 1)"
    );
    let refusal = |mask: u32| DownSet::try_from(mask).unwrap_err().to_string();
    assert!(refusal(0x405).ends_with("{0,1,2} (bit 10) but lacks the lower point {0,2} (bit 1)"));
    assert!(refusal(1 << 20).ends_with("only bits 0 to 19 can be set"));
}

#[test]
fn classes_are_found_by_code_and_by_index() {
    for (index, class) in (0..).zip(Class::all()) {
        assert_eq!(
            (Class::from_code(class.code()), Class::from_index(index)),
            (Some(class), Some(class))
        );
        assert_eq!(class.index(), index);
    }
    assert_eq!(["", "4-440", "4-440-2", "1-300 "].map(Class::from_code), [None; 4]);
    assert_eq!(Class::from_index(Class::COUNT), None);
}

#[test]
fn iterators_skip_and_run_from_both_ends() {
    let mut all = DownSet::all();
    assert_eq!((all.nth(10), all.nth_back(1)), (DownSet::from_rank(10), DownSet::from_rank(6210)));
    assert_eq!((all.len(), all.next_back()), (6199, DownSet::from_rank(6209)));
    assert_eq!((all.nth(usize::MAX), all.next()), (None, None));
    assert!(IsomorphismType::all().is_sorted());
}
