//! What `#[tabulate]` runs in the user's crate, under constant evaluation.
//!
//! The attribute sees only the names of the types, and a `const fn` cannot call a trait's method.
//! So `expansion.rs` calls the state's own methods, and the other modules work on their results.
//!
//! The evaluator interprets unoptimised code, and a call costs it as much as ten statements.
//! Whatever runs once for each state is therefore written out flat.

mod bounds;
mod expansion;
mod home;
mod index;
mod kind;
mod message;
mod places;
mod walk;
mod words;

pub use bounds::{Fails, Gate, Test, Verdict, require_copy, require_state, table_len};
pub use home::{Home, Keeps, entry};
pub use index::Index;
pub use kind::{HasRules, Kind, NoPoints, Walks};
pub use places::{Place, Times, highest_place};
pub use walk::{Cones, Walk};
pub use words::Mask;
