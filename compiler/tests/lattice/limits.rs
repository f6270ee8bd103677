//! What is refused, and how.

use std::panic::{AssertUnwindSafe, catch_unwind};

use downsets_compiler::lattice::{BitOrder, Lattice, Set};
use downsets_compiler::{ErrorKind, Poset};

use crate::cases::{family, from_edges};

fn panic_message<T>(call: impl FnOnce() -> T) -> String {
    *catch_unwind(AssertUnwindSafe(call)).err().expect("a panic").downcast().unwrap()
}

#[test]
fn ranks_go_up_to_the_end_of_usize() {
    // A pair of related points has three down-sets, and any other point doubles them.
    let bits = usize::BITS as usize;
    let lattice = Lattice::new(&from_edges(bits, [(0, 1)])).unwrap();
    assert_eq!(lattice.len(), 3 << (bits - 2));
    assert_eq!(lattice.rank(&Set::from_iter(0..bits)), Some(lattice.len() - 1));

    let pairs = from_edges(bits + 1, [(0, 1), (2, 3)]);
    for poset in [from_edges(bits, []), pairs, family("box:40,40"), family("fence:100000")] {
        let error = Lattice::new(&poset).unwrap_err();
        assert_eq!((error.kind(), error.setting()), (ErrorKind::Limit, None));
        assert!(error.to_string().contains(&format!("2^{bits} down-sets or more")), "{error}");
    }
}

#[test]
fn a_rule_is_refused_by_name() {
    let choice = Poset::builder().choice("Pll", &["Rc", "Xtal"]).build().unwrap();
    let exclusion = Poset::builder().exclusion("Pll", "Doze").build().unwrap();
    for (poset, rule) in [(choice, "needs one of `Rc`, `Xtal`"), (exclusion, "excludes `Doze`")] {
        let error = Lattice::new(&poset).unwrap_err();
        let expected = format!(
            "a `Lattice`, whose sweeps and sums visit every down-set, cannot take choices or \
             exclusions, and `Pll` {rule}"
        );
        assert_eq!((error.kind(), error.to_string()), (ErrorKind::Input, expected));
    }
}

#[test]
fn a_limit_names_its_setting() {
    let poset = family("boolean:5");
    let builder = Lattice::builder;
    for (builder, setting) in [
        (builder().max_work(9999), "max_work"),
        (builder().max_table_bytes(9999), "max_table_bytes"),
    ] {
        let error = builder.build(&poset).unwrap_err();
        assert_eq!((error.kind(), error.setting()), (ErrorKind::Limit, Some(setting)));
        assert!(
            error.to_string().contains("more than 9999") && error.to_string().contains("compact")
        );
        let error = builder.order(BitOrder::Compact).build(&poset).unwrap_err();
        assert!(!error.to_string().contains("compact"), "{error}");
    }
    let chain = from_edges(50_000, (1..50_000).map(|point| (point - 1, point)));
    assert_eq!(Lattice::new(&chain).unwrap_err().setting(), Some("max_table_bytes"));
}

#[test]
fn a_slice_of_the_wrong_length_panics_untouched() {
    let lattice = Lattice::new(&from_edges(3, [])).unwrap();
    for len in [0, 7, 9] {
        let mut values = vec![1; len];
        let expected = format!("the lattice has 8 down-sets, but the slice has {len} values");
        let parallel = lattice.parallel().threads(2);
        assert_eq!(
            panic_message(|| lattice.sweep_up(&mut values, |here, _, _| *here = 0)),
            expected
        );
        assert_eq!(panic_message(|| lattice.undo_sum_above(&mut values)), expected);
        assert_eq!(panic_message(|| parallel.sum_below(&mut values)), expected);
        assert_eq!(values, vec![1; len]);
    }
}

#[test]
fn map_allocates_only_within_its_limit() {
    let lattice = Lattice::builder().max_memory(16).build(&from_edges(3, [])).unwrap();
    assert_eq!(lattice.map(|_| 5_u16), [5; 8]);
    let expected = "8 values of 4 bytes take more than the limit of 16 bytes (set `max_memory`)";
    assert_eq!(panic_message(|| lattice.map(|_| 0_u32)), expected);
    assert_eq!(panic_message(|| lattice.parallel().map(|_| 0_u32)), expected);

    let wide = from_edges(usize::BITS as usize - 1, []);
    assert!(panic_message(|| Lattice::new(&wide).unwrap().map(Set::len)).contains("max_memory"));
    let unlimited = Lattice::builder().max_memory(u64::MAX).build(&wide).unwrap();
    assert!(panic_message(|| unlimited.map(Set::len)).contains("there is no memory"));
}

#[test]
fn a_long_chain_needs_no_deep_stack() {
    let chain = from_edges(3000, (1..3000).map(|point| (point - 1, point)));
    let work = move || {
        for poset in [chain.clone(), chain.reversed()] {
            let lattice = Lattice::new(&poset).unwrap();
            let mut subsets = vec![1; lattice.len()];
            lattice.sum_below(&mut subsets);
            assert_eq!(subsets, lattice.map(|set| set.len() + 1));
        }
    };
    std::thread::Builder::new().stack_size(64 << 10).spawn(work).unwrap().join().unwrap();
}
