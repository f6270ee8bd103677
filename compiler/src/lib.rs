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
//! # What to take
//!
//! Each of these takes a `Poset`: named points, some of which need others. Make one with
//! `Poset::builder`, or read it from a file with `read::Reader`. A *down-set*, or *state*, is a set of
//! points in which each has all that it needs. Its *rank* is its place among all of them, in
//! increasing order of their bit masks. All four agree on the states, and the first three on ranks.
//!
//! | To | Take | For how many states |
//! |---|---|---|
//! | generate a type and its tables, in Rust or C, for a poset that is known when you build | `compile::Builder` | under 2¹²⁸, or any number without ranks |
//! | compute a value for every state, as in dynamic programming, or rank many states at run time | `lattice::Lattice` | as many as your values have room for |
//! | find a few ranks or the states that have them, or stream the states, with no tables | `compile::Numbering` | any number |
//! | count the states, in all or by size, or draw some at random | `count::Counter` | any number |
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
