//! Dedekind numbers up to b(8), from nothing, by Christian Jäkel's matrix method.
//!
//! To look one up, use `downsets::dedekind`. The manual's page `docs/dedekind.md` explains this
//! method, and compares it with those of a Campo's paper.

mod kernel;
mod matrix;

#[doc(inline)]
pub use crate::paper::methods::Sum;
pub use kernel::Kernel;
pub use matrix::dedekind_by_matrices;
#[doc(hidden)]
pub use matrix::probe;
