//! What the programs share: a console, an exit status, and the frame of a probe.

#![no_std]

pub mod board;
pub mod chip;
pub mod power;

use core::hint::black_box;

// For the critical section that the console takes.
use cortex_m as _;
use cortex_m_semihosting::debug::{self, EXIT_FAILURE, EXIT_SUCCESS};
pub use cortex_m_semihosting::hprintln as println;

/// Stops QEMU, with status 0 if `success`.
pub fn exit(success: bool) -> ! {
    loop {
        debug::exit(if success { EXIT_SUCCESS } else { EXIT_FAILURE });
    }
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo<'_>) -> ! {
    println!("{}", info);
    exit(false)
}

/// The body of a probe: a program that uses one part of the library, so that it can be measured.
///
/// Calls `lookup` on a few masks, valid and not. The optimiser sees neither the inputs, the call
/// nor the results, so `lookup` is whole in the binary and in the trace.
pub fn probe<T, R>(prepare: impl Fn(u32) -> Option<T>, lookup: fn(T) -> R) -> ! {
    for &mask in black_box(&[0, 0x40F, 0xF_FFFF, 0x405, 1 << 20]) {
        if let Some(input) = prepare(mask) {
            black_box(black_box(lookup)(input));
        }
    }
    exit(true)
}
