//! All the enumeration behind `downsets`: its build script, its macros and its command.
//!
//! Use it in your own build script, or wherever a poset is known only at run time.
//!
//! ```
//! use downsets_compiler::compile::{Builder, Lang};
//! use downsets_compiler::read::Reader;
//!
//! let poset = Reader::new().read_str("dig -> pour\npour -> frame\norder -> frame")?;
//! let compiled = Builder::new("Plan").compile(&poset)?;
//! assert_eq!(compiled.count(), 7);
//! assert!(compiled.source(Lang::Rust)?.contains("pub struct Plan"));
//! # Ok::<(), downsets_compiler::Error>(())
//! ```
//!
//! # Features
//!
//! Each module has a feature of its name. Turn off those that you do not use, for a shorter build.
//!
//! | Feature | Default | For |
//! |---|---|---|
//! | `read` | yes | posets from files and built-in families |
//! | `count` | yes | counts and samples at any size of number |
//! | `compile` | yes | lookup tables in Rust or C |
//! | `values` | yes | your own values as packed tables, in `compile` |
//! | `lattice` | yes | a value for each down-set at run time: ranks, sweeps and sums |
//! | `graphml`, `toml` | no | `read` with GraphML, or with the features of a `Cargo.toml` |
//! | `draw` | no | Hasse diagrams |
//! | `dedekind` | no | computing b(7) and b(8) |
//!
//! Items that this documentation does not show serve the other `downsets` crates, and may change.

#[cfg(any(feature = "compile", feature = "read"))]
mod cargo;
#[cfg(feature = "expansion")]
pub mod compile;
#[cfg(feature = "count")]
pub mod count;
#[cfg(feature = "dedekind")]
pub mod dedekind;
#[cfg(feature = "draw")]
pub mod draw;
#[cfg(feature = "poset")]
mod error;
#[cfg(feature = "lattice")]
pub mod lattice;
#[cfg(all(feature = "expansion", not(feature = "lattice")))]
mod lattice;
#[cfg(any(feature = "count", feature = "expansion", feature = "lattice"))]
mod meter;
#[doc(hidden)]
pub mod order;
#[cfg(feature = "paper")]
#[doc(hidden)]
pub mod paper;
#[cfg(feature = "poset")]
mod poset;
#[cfg(feature = "poset")]
mod quoting;
#[cfg(feature = "read")]
pub mod read;
#[cfg(any(feature = "expansion", feature = "lattice"))]
mod words;

#[cfg(feature = "poset")]
#[doc(hidden)]
pub use quoting::disturbs_text;
#[cfg(feature = "poset")]
pub use {
    error::{Error, ErrorKind},
    poset::{Poset, PosetBuilder},
};
