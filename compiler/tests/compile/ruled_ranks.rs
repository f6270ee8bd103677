//! Ranks and fingerprints of posets with choices and exclusions.

#![cfg(feature = "count")]

use downsets_compiler::compile::{BitOrder, Numbering};
use downsets_compiler::count::BigUint;
use downsets_compiler::{ErrorKind, Poset};
use fastrand::Rng;

use crate::cases::{is_state, with_rules};

fn points_of(mask: u64) -> Vec<usize> {
    (0..64).filter(|point| mask >> point & 1 == 1).collect()
}

#[test]
fn numbering_agrees_with_sorted_brute_force() {
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let poset = with_rules(rng.usize(3..=10), rng);
        let (valid, invalid): (Vec<u64>, _) =
            (0..1 << poset.len()).partition(|&mask| is_state(&poset, mask));
        let numbering = Numbering::new(&poset);
        assert!(numbering.list().unwrap().eq(valid.iter().copied().map(points_of)), "seed {seed}");
        for rank in [rng.usize(..valid.len()), rng.usize(..valid.len()), valid.len() - 1] {
            let state = points_of(valid[rank]);
            assert_eq!(numbering.rank(&state).unwrap(), rank.into(), "seed {seed}");
            assert_eq!(numbering.unrank(&rank.into()).unwrap(), state, "seed {seed}");
        }
        assert_eq!(numbering.unrank(&valid.len().into()).unwrap_err().kind(), ErrorKind::Input);
        for mask in invalid {
            assert!(numbering.rank(&points_of(mask)).is_err(), "seed {seed}");
        }

        let compact = numbering.order(BitOrder::Compact);
        let mut listed: Vec<_> = compact.list().unwrap().collect();
        let rank = rng.usize(..listed.len());
        assert_eq!(compact.rank(&listed[rank]).unwrap(), rank.into(), "seed {seed}");
        listed.sort_by_key(|state| state.iter().map(|point| 1 << point).sum::<u64>());
        assert!(listed.into_iter().eq(valid.into_iter().map(points_of)), "seed {seed}");
    }
}

fn clocks() -> Poset {
    let mut builder = Poset::builder();
    builder.point("Rc").point("Xtal").point("Doze").choice("Pll", &["Rc", "Xtal"]);
    builder.exclusion("Pll", "Doze").edge("Pll", "Uart").build().unwrap()
}

#[test]
fn an_error_names_the_broken_rule() {
    let poset = clocks();
    let error = |points: &[usize]| Numbering::new(&poset).rank(points).unwrap_err().to_string();
    assert_eq!(error(&[3]), "this is no valid state: `Pll` needs one of `Rc`, `Xtal`");
    assert_eq!(error(&[0, 3, 2]), "this is no valid state: `Pll` excludes `Doze`");
    assert_eq!(error(&[4]), "this is no down-set: `Uart` needs `Pll`");
    let refusal = Numbering::new(&poset).antichains().err().unwrap();
    assert!(refusal.to_string().contains("antichains cannot take choices"), "{refusal}");
}

#[test]
fn ranks_with_rules_have_any_size() {
    // Of each of 90 pairs at most one is on, so a rank has a digit in base 3 for each.
    let mut builder = Poset::builder();
    for pair in 0..90 {
        builder.exclusion(&format!("a{pair}"), &format!("b{pair}"));
    }
    let (poset, mut rng) = (builder.build().unwrap(), Rng::with_seed(1));
    let digits: Vec<u8> = (0..90).map(|_| rng.u8(..3)).collect();
    let state: Vec<_> =
        (0..180).filter(|point| point % 2 + 1 == usize::from(digits[point / 2])).collect();
    let rank = BigUint::from_radix_le(&digits, 3).unwrap();
    assert_eq!(Numbering::new(&poset).rank(&state).unwrap(), rank);
    assert_eq!(Numbering::new(&poset).unrank(&rank).unwrap(), state);
}

/// Trying every value of the bits above the cause would take 2⁶⁰ steps, and every source of the
/// other choices 2⁴⁰.
#[test]
fn a_list_passes_a_dead_end_whose_cause_is_in_the_lowest_bits() {
    let mut builder = Poset::builder();
    builder.exclusive(&["a", "b", "c", "d"]).point("stuck");
    for user in 0..60 {
        builder.edge("stuck", &format!("user{user}"));
    }
    for choice in 0..40 {
        let sources = [format!("x{choice}"), format!("y{choice}")];
        builder.choice("stuck", &sources);
    }
    builder.choice("stuck", &["a", "b"]).choice("stuck", &["c", "d"]);
    let poset = builder.build().unwrap();
    let sixth = Numbering::new(&poset).list().unwrap().nth(5);
    assert_eq!(sixth, Some(vec![poset.point("x0").unwrap()]));
}
