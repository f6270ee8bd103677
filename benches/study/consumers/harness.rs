//! The program around every way. It reads masks from the file that its argument names, and prints
//! the nanoseconds to the first answer, and the bytes of memory that lookups have written. Then it
//! serves two passes: the lookups of those masks, and a digest of its answers to all masks.

use std::fs::File;
use std::hint::black_box;
use std::io::Read;
use std::time::Instant;

use super::serve::{serve, sum};

/// The masks in the file.
pub const MASKS: usize = 1024;

pub fn run(sigma: impl Fn(u32) -> Option<u16>) {
    let mut bytes = [0; 4 * MASKS];
    File::open(std::env::args_os().nth(1).unwrap()).unwrap().read_exact(&mut bytes).unwrap();
    let masks = bytes.as_chunks::<4>().0;
    let start = black_box(Instant::now());
    let memory_before = written_memory();

    let before_first = start.elapsed();
    black_box(total(&masks[..1], &sigma));
    let first = start.elapsed() - before_first;
    black_box(total(masks, &sigma));
    let memory = written_memory() - memory_before;

    println!("{} {memory}", first.as_nanos());
    serve(&[&|| total(masks, &sigma), &|| digest(&sigma)]);
}

fn total(masks: &[[u8; 4]], sigma: &impl Fn(u32) -> Option<u16>) -> u64 {
    sum(masks, &|mask| sigma(u32::from_le_bytes(mask)).unwrap_or(0).into())
}

/// Of the answers to every mask of 21 bits. It goes through `total`, to leave `sigma` one caller.
pub fn digest(sigma: &impl Fn(u32) -> Option<u16>) -> u64 {
    let mut digest = 0u64;
    for mask in 0..1u32 << 21 {
        digest = digest.wrapping_mul(0x100_0000_01B3) ^ total(&[mask.to_le_bytes()], sigma);
    }
    digest
}

/// The bytes of this process that no file backs: stack, heap and written statics.
fn written_memory() -> u64 {
    let summary = std::fs::read_to_string("/proc/self/smaps_rollup").unwrap();
    let mut words = summary.split_ascii_whitespace();
    words.find(|&word| word == "Anonymous:");
    words.next().unwrap().parse::<u64>().unwrap() * 1024
}
