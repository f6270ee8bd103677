//! Frank a Campo's paper, enumerated from the definition of Q₂₃ = B₋⁻(5).
//!
//! `docs/paper.md` writes out each formula beside its number.

mod classes;
pub(crate) mod levels;
#[cfg(feature = "dedekind")]
pub mod methods;
mod q23;
mod tables;
mod zeta;

pub use classes::Class;
pub use levels::Levels;
pub use q23::Q23;
pub use tables::{Table, Values, tables};
