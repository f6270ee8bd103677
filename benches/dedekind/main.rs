//! b(8) beside Jäkel's program, the kernels against their peak, and the time of each method.
//!
//! `cargo bench --bench dedekind -- PEER_BINARY` needs Linux, `taskset` and two cores. Without
//! the argument it measures this project alone.

mod kernels;
mod methods;
mod process;
mod race;

use std::path::PathBuf;

use downsets_benches::{Arguments, Outcome};

fn main() -> Outcome<()> {
    race::report(Arguments::parse(&[])?.words.first().map(PathBuf::from))?;
    kernels::report();
    methods::report();
    Ok(())
}
