//! Runs the day on the host. With `--registers` it also prints each write.

use power_example::day;
use power_example::manager::{Error, Manager, Registers};

struct Simulated {
    is_shown: bool,
}

impl Registers for Simulated {
    fn write(&mut self, register: usize, value: u32) {
        if self.is_shown {
            println!("    register {register} = {value:#010x}");
        }
    }
}

fn main() -> Result<(), Error> {
    let is_shown = std::env::args().any(|argument| argument == "--registers");
    day::run(&mut Manager::new(Simulated { is_shown }), |line| println!("{line}"))
}
