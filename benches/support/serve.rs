//! The loop around every lookup, and the side of a program that answers the timer.
//!
//! It needs only `std`, since drivers and consumer crates take a copy. `serve.h` is the same in C.

use std::hint::black_box;
use std::time::Instant;

/// Adds up the lookup of each input. Not inlined, so that each lookup's loop is compiled alone.
#[inline(never)]
pub fn sum<T: Copy>(inputs: &[T], lookup: &impl Fn(T) -> u64) -> u64 {
    black_box(inputs).iter().fold(0, |sum, &input| sum.wrapping_add(lookup(input)))
}

/// For each line `INDEX TIMES` of standard input, runs that pass so many times, and prints the
/// nanoseconds and the pass's result.
pub fn serve(passes: &[&dyn Fn() -> u64]) {
    for line in std::io::stdin().lines() {
        let line = line.unwrap();
        let (index, times) = line.split_once(' ').unwrap();
        let (pass, times) = (passes[index.parse::<usize>().unwrap()], times.parse().unwrap());
        let (start, mut result) = (Instant::now(), 0);
        for _ in 0_u64..times {
            result = black_box(pass());
        }
        println!("{} {result}", start.elapsed().as_nanos());
    }
}
