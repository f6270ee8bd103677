//! What the benchmarks share: one timer, the statistics of its samples, and their inputs and output.
//!
//! ```text
//! let [own, peer] = Timer::new().run([
//!     Contender::new(|| sum(&masks, &lookup)).per(masks.len()),
//!     Contender::new(|| sum(&masks, &hash_map)).per(masks.len()),
//! ]);
//! print_heading(&["Lookup, ns", "Hash map, ns", "Against it"]);
//! print_row([own.text(NANO), peer.text(NANO), own.against(&peer)]);
//! ```

mod flash;
mod input;
mod markdown;
mod program;
mod samples;
mod serve;
mod timer;
mod tool;

pub use flash::Flash;
pub use input::{Arguments, Input, PLAN, root};
pub use markdown::{print_heading, print_row, table};
pub use program::Program;
pub use samples::{MICRO, MILLI, NANO, Samples, duration, geometric_mean, rounded};
pub use serve::{serve, sum};
pub use timer::{Contender, Timer, processor_seconds, wall_seconds};

/// A result, or why the benchmark stops.
pub type Outcome<T> = Result<T, Box<dyn std::error::Error>>;
