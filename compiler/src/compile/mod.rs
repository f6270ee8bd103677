//! Any poset as lookup tables that number its down-sets, in Rust or C.
//!
//! Down-sets are numbered in increasing order of their masks. [`Builder`] is the entry point, for
//! a build script as for `poset!` and `downsets compile`.
//!
//! ```
//! use downsets_compiler::Poset;
//! use downsets_compiler::compile::{Builder, Lang};
//!
//! let power = Poset::builder().edge("Rail", "Clock").edge("Clock", "Radio").point("Led").build()?;
//! let compiled = Builder::new("Power").item("Domain").compile(&power)?;
//! assert_eq!(compiled.count(), 8);
//! assert!(compiled.source(Lang::Rust)?.contains("pub enum Domain"));
//! # Ok::<(), downsets_compiler::Error>(())
//! ```

mod builder;
#[cfg(feature = "values")]
mod builder_values;
mod compiled;
mod derive;
mod emit;
#[cfg(feature = "compile")]
mod file;
#[cfg(all(feature = "compile", feature = "count"))]
mod numbering;
mod numbers;
mod positions;
mod refusal;
mod register;
mod settings;
mod switching;
mod tables;
#[cfg(feature = "values")]
mod values;

pub use builder::Builder;
pub use compiled::Compiled;
pub use derive::Derive;
#[doc(hidden)]
pub use emit::{
    identifier::upper_camel_case,
    rust::{Declaration, Documentation, Surroundings},
};
#[cfg(all(feature = "compile", feature = "count"))]
pub use numbering::Numbering;
pub use numbers::PointNumber;
#[doc(hidden)]
pub use numbers::{Fold, IntegerType, Number};
pub use register::MaskType;
pub use settings::{Lang, Optimize};
#[cfg(feature = "values")]
pub use values::TableValue;
#[cfg(all(feature = "read", feature = "values"))]
pub use values::check_value_type;

pub use crate::lattice::placement::BitOrder;
