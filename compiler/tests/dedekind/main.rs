//! Each general method against the published numbers (OEIS A000372). b(8) needs a release build,
//! so `.ci/dedekind` computes it; the unit tests take matrices of its size through each kernel.

#![cfg(feature = "dedekind")]

use std::sync::Mutex;

use downsets_compiler::dedekind::{Kernel, dedekind_by_matrices};
use downsets_compiler::paper::methods::{
    Sum, dedekind_by_classes, dedekind_by_pairs, dedekind_by_subsets,
};

const DEDEKIND: [u128; 8] = [2, 3, 6, 20, 168, 7581, 7_828_354, 2_414_682_040_998];

type Method = fn(u32, &(dyn Fn(u64, u64) + Sync)) -> Option<Sum>;

fn by_matrices(n: u32, progress: &(dyn Fn(u64, u64) + Sync)) -> Option<Sum> {
    dedekind_by_matrices(n, Kernel::fastest(), progress)
}

#[test]
fn each_kernel_gives_the_published_numbers() {
    for kernel in Kernel::available() {
        for n in 4..=7 {
            let sum = dedekind_by_matrices(n, kernel, &|_, _| {}).unwrap();
            assert_eq!(sum.value, DEDEKIND[n as usize], "{kernel}, b({n})");
        }
    }
}

#[test]
fn the_standard_algorithm_has_a_row_for_each_isomorphism_class() {
    // The monotone Boolean functions up to a permutation of the variables: OEIS A003182.
    for (n, classes) in (2..).zip([2, 3, 5, 10, 30, 210]) {
        let summands = classes * DEDEKIND[n - 2] as u64;
        let sum = dedekind_by_classes(n as u32, &|_, _| {}).unwrap();
        assert_eq!((sum.value, sum.summands), (DEDEKIND[n], summands));
    }
}

#[test]
fn the_plain_sums_give_the_published_numbers() {
    for n in 2..=6 {
        assert_eq!(dedekind_by_subsets(n).unwrap().value, DEDEKIND[n as usize]);
        assert_eq!(dedekind_by_pairs(n, &|_, _| {}).unwrap().value, DEDEKIND[n as usize]);
    }
}

#[test]
fn each_method_refuses_what_is_out_of_its_reach() {
    let reaches: [(Method, u32, u32); 4] = [
        (|n, _| dedekind_by_subsets(n), 1, 7),
        (dedekind_by_pairs, 2, 7),
        (dedekind_by_classes, 2, 7),
        (by_matrices, 4, 8),
    ];
    for (method, first, last) in reaches {
        assert_eq!([first - 1, last + 1, u32::MAX].map(|n| method(n, &|_, _| {})), [None; 3]);
    }
}

#[test]
fn progress_rises_to_the_summands_on_any_number_of_threads() {
    for method in [dedekind_by_pairs, dedekind_by_classes, by_matrices] {
        for threads in [1, 2, 7] {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            let calls = Mutex::new(Vec::new());
            let record = |done, total| calls.lock().unwrap().push((done, total));
            let sum = pool.install(|| method(6, &record)).unwrap();
            let calls = calls.into_inner().unwrap();
            assert_eq!(sum.value, DEDEKIND[6]);
            assert!(calls.len() > 1 && calls.is_sorted_by(|before, after| before.0 < after.0));
            assert_eq!(calls.last(), Some(&(sum.summands, sum.summands)));
        }
    }
}
