//! The limits on work and memory, and reports of progress.

use std::sync::Mutex;

use downsets_compiler::count::Counter;
use downsets_compiler::{Error, ErrorKind};

use crate::family;

type Limit = for<'a> fn(Counter<'a>, u64) -> Counter<'a>;
type Call = fn(Counter) -> Result<String, Error>;

const LIMITS: [(&str, Limit); 2] = [
    ("max_work", |counter, steps| counter.max_work(steps)),
    ("max_memory", |counter, bytes| counter.max_memory(bytes)),
];

const CALLS: [Call; 5] = [
    |counter| Ok(counter.count()?.to_string()),
    |counter| Ok(format!("{:?}", counter.sizes()?)),
    |counter| Ok(format!("{:?}", counter.antichain_sizes()?)),
    |counter| Ok(format!("{:?}", counter.split(&[3, 5])?)),
    |counter| Ok(format!("{:?}", counter.samples(1)?.nth(2))),
];

/// Bisects to a limit that passes where one less fails. Every try is right or names the limit.
#[test]
fn each_call_is_right_or_refused_on_either_side_of_each_limit() {
    for poset in ["boolean:3", "box:2,2,18"].map(family) {
        for ((setting, limit), call) in
            LIMITS.into_iter().flat_map(|limit| CALLS.map(|call| (limit, call)))
        {
            let expected = call(Counter::new(&poset)).unwrap();
            let passes = |amount| match call(limit(Counter::new(&poset), amount)) {
                Ok(result) => {
                    assert_eq!(result, expected);
                    true
                }
                Err(error) => {
                    assert_eq!((error.kind(), error.setting()), (ErrorKind::Limit, Some(setting)));
                    false
                }
            };
            let (mut low, mut high) = (0, 1 << 22);
            assert!(!passes(low) && passes(high) && passes(u64::MAX));
            while high - low > 1 {
                let middle = u64::midpoint(low, high);
                *(if passes(middle) { &mut high } else { &mut low }) = middle;
            }
        }
    }
}

#[test]
fn a_hopeless_count_stops_at_the_first_limit_it_meets() {
    let poset = family("boolean:9");
    let error = Counter::new(&poset).max_work(5_000_000).count().unwrap_err();
    assert_eq!(
        error.to_string(),
        "counting needs more than the limit of 5000000 steps of work (set `max_work`)"
    );
    let error = Counter::new(&poset).max_memory(1 << 20).count().unwrap_err();
    assert_eq!(
        error.to_string(),
        "counting needs more than the limit of 1 MiB of memory (set `max_memory`)"
    );
}

#[test]
fn work_that_is_known_to_be_too_much_is_refused_before_it_starts() {
    let (poset, reports) = (family("fence:5000"), Mutex::new(0));
    let counter =
        Counter::new(&poset).max_work(100_000_000).progress(|_, _| *reports.lock().unwrap() += 1);
    assert!(counter.sizes().unwrap_err().to_string().starts_with("counting needs about "));
    assert_eq!(*reports.lock().unwrap(), 0);
}

#[test]
fn progress_rises_towards_the_limit() {
    const LIMIT: u64 = 80_000_000;
    let (poset, reports) = (family("boolean:8"), Mutex::new(Vec::new()));
    let report = |steps, limit| reports.lock().unwrap().push((steps, limit));
    assert!(Counter::new(&poset).max_work(LIMIT).progress(report).count().is_err());
    let reports = reports.into_inner().unwrap();
    assert!(reports.len() >= 2 && reports.is_sorted(), "{reports:?}");
    assert!(reports.iter().all(|&(steps, limit)| steps <= limit && limit == LIMIT));
}

#[test]
fn a_number_that_is_no_point_is_an_error_in_every_call() {
    let fence = family("fence:3");
    let counter = Counter::new(&fence);
    assert_eq!(counter.clone().with(2).split(&[2]).unwrap().len(), 2);
    let mut errors = vec![counter.split(&[0, 3]).unwrap_err()];
    for counter in [counter.clone().with(3).without(0), counter.with(0).without(3)] {
        errors.extend([counter.count().unwrap_err(), counter.sizes().unwrap_err()]);
        errors.extend([counter.antichain_sizes().unwrap_err(), counter.split(&[]).unwrap_err()]);
        errors.push(counter.samples(0).unwrap_err());
    }
    for error in errors {
        assert_eq!(error.kind(), ErrorKind::Input);
        assert_eq!(error.to_string(), "there is no point 3: each is below 3");
    }
}
