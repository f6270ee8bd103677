//! The check of a mask on a chip of 202 domains.

#![no_std]
#![no_main]

use downsets_firmware::chip::{Chip, Mask, sample};

#[unsafe(no_mangle)]
fn lookup(mask: Mask) -> bool {
    Chip::from_bits(mask).is_some()
}

#[cortex_m_rt::entry]
fn main() -> ! {
    downsets_firmware::probe(sample, lookup)
}
