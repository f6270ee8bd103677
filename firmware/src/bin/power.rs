//! Runs the power manager of `examples/power` through its day.

#![no_std]
#![no_main]

use core::hint::black_box;

use downsets_firmware::{exit, println};
use power_example::day;
use power_example::manager::{Manager, Registers};

/// QEMU's boards lack the chip's registers, so these are in RAM.
struct InRam<'a>(&'a mut [u32; 6]);

impl Registers for InRam<'_> {
    fn write(&mut self, register: usize, value: u32) {
        self.0[register] = black_box(value);
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut registers = [0; 6];
    let mut power = Manager::new(InRam(&mut registers));
    let outcome = day::run(black_box(&mut power), |line| println!("{}", line));
    exit(outcome.is_ok() && power.state().bits() == registers)
}
