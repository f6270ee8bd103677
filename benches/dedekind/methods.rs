//! The summands and the time of each method, on one thread, in this process.

use std::hint::black_box;

use downsets::q23::sums;
use downsets_benches::{Contender, Timer, duration, print_heading, print_row};
use downsets_compiler::dedekind::{Kernel, dedekind_by_matrices};
use downsets_compiler::paper::methods::{self, Gamma, Mu, Nu, Sum};
use downsets_compiler::paper::tables;

/// The number of summands for b(n), if the method reaches it.
type Method = fn(u32) -> Option<u64>;

const METHODS: [(&str, Method); 12] = [
    ("2", |n| summands(methods::dedekind_by_subsets(n))),
    ("8", |n| summands(methods::dedekind_by_pairs(n, &|_, _| {}))),
    ("8-classes", |n| summands(methods::dedekind_by_classes(n, &|_, _| {}))),
    ("14", |n| summands((n == 5).then(|| Nu::enumerate().sum()))),
    ("15", |n| summands((n == 5).then(|| Gamma::enumerate().sum()))),
    ("23", |n| over_tables(n == 5, sums::trimmed_5_by_classes)),
    ("16", |n| summands((n == 6).then(|| Mu::enumerate().sum()))),
    ("21", |n| over_tables(n == 6, sums::trimmed_6_by_down_sets)),
    ("24", |n| over_tables(n == 6, sums::trimmed_6_by_representatives)),
    ("91-term", |n| over_tables(n == 6, sums::trimmed_6_by_types)),
    ("34-term", |n| over_tables(n == 6, sums::trimmed_6_by_classes)),
    ("matrix", |n| summands(dedekind_by_matrices(n, Kernel::fastest(), &|_, _| {}))),
];

fn summands(sum: Option<Sum>) -> Option<u64> {
    black_box(sum).map(|sum| sum.summands)
}

/// A sum over constant tables may be done by the compiler, so its time is that of making them.
fn over_tables(in_reach: bool, sum: fn() -> sums::Sum) -> Option<u64> {
    in_reach.then(|| {
        black_box(tables());
        black_box(sum()).summands.into()
    })
}

pub fn report() {
    let one_thread = rayon::ThreadPoolBuilder::new().num_threads(1).build();
    one_thread.expect("a thread can be started").install(|| {
        print_heading(&["Method", "b(5)", "b(6)", "b(7)"]);
        for (name, method) in METHODS {
            print_row([name.into()].into_iter().chain([5, 6, 7].map(|n| cell(method, n))));
        }
    });
}

fn cell(method: Method, n: u32) -> String {
    let Some(summands) = method(n) else { return String::new() };
    let [seconds] =
        Timer::new().rounds(3).seconds(0.1).run([Contender::new(|| method(black_box(n)))]);
    format!("{summands} in {}", duration(seconds.median()))
}
