//! Adds a deep domain and drops a main supply, on a chip of 202 domains.

#![no_std]
#![no_main]

use core::hint::black_box;

use downsets_firmware::chip::{Chip, Part};

#[unsafe(no_mangle)]
fn lookup(state: Chip) -> Chip {
    state.with(black_box(Part::WakeWord)).without(black_box(Part::Buck))
}

#[cortex_m_rt::entry]
fn main() -> ! {
    downsets_firmware::probe(|_| Some(Chip::EMPTY), lookup)
}
