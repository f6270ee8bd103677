//! Lookup tables for the down-sets of partial orders, compiled at build time.
//!
//! A down-set holds, with each of its points, all points below it. This crate only looks things
//! up: it is `no_std`, has no heap, no `unsafe` and no start-up work, and never panics.
//!
//! - [`q23`] has the tables of Frank a Campo's *A Flexible Approach for the Enumeration of
//!   Down-Sets and its Application on Dedekind Numbers*. Formula numbers refer to that paper.
//! - [`dedekind`] gives the Dedekind numbers.
//! - `poset!` and `include_poset!` compile your own dependency graph into a type of valid states.
//! - [`State`] is the trait of all such types, and [`Map`] an array with a value for each state.
//! - [`Requests`] counts who wants each point, and keeps on what they need.
//! - `#[tabulate]` compiles your own function of such a state into a table.
//!
//! ```
//! use downsets::q23::{self, DownSet};
//!
//! const SIGMA: Option<u16> = q23::sigma(0xF_FFFF);
//! assert_eq!(SIGMA, Some(6893));
//!
//! let terms = DownSet::all().map(|n| u64::from(n.sigma()) << n.t());
//! assert_eq!(terms.sum::<u64>(), 7_741_776); // Formula (21)
//! assert_eq!(downsets::dedekind(6), Some(7_828_354));
//! ```
//!
//! # Features
//!
//! | Feature | Effect |
//! |---|---|
//! | `generate` (default) | The build script enumerates the paper's tables. Without it the same tables come from a checked-in file, and no build dependency is compiled. |
//! | `macros` | `poset!`, `#[tabulate]` and `q23_tables!`. |
//! | `files` | `macros`, and `include_poset!` with the file readers. |
//! | `graphml`, `toml` | `files`, and a reader of GraphML, or of the features in a `Cargo.toml`. |

#![no_std]
#![forbid(unsafe_code)]

mod dedekind;
mod map;
#[cfg(not(feature = "files"))]
mod missing_macros;
#[cfg(all(doctest, feature = "files"))]
#[path = "../tests/support/pages.rs"]
mod pages;
#[cfg(feature = "macros")]
mod poset_macros;
pub mod q23;
#[cfg(feature = "macros")]
mod q23_macro;
mod requests;
mod state;
#[cfg(feature = "macros")]
mod tabulate;

pub use dedekind::{dedekind, dedekind_from_trimmed, dedekind_lower_trimmed, dedekind_trimmed};
/// Runs a `const fn` of one state at compile time, on every state, and leaves a lookup in its place.
///
/// ```
/// downsets::poset! { struct Lamps { Hall; Stairs: Hall; Porch } }
///
/// #[downsets::tabulate]
/// const fn watts(on: Lamps) -> u32 {
///     9 * on.len() as u32
/// }
///
/// assert_eq!(const { watts(Lamps::FULL) }, 27);
/// ```
///
/// The argument is a type of `poset!` or `include_poset!`, or a [`q23::DownSet`], and the result is
/// any `Copy` type. The body may call the function itself on a proper subset, and then reads the value
/// already made. The manual's page `docs/values.md` has the options, the limits and the costs.
///
/// # Errors
///
/// A panic in the body, a call of the function itself on anything but a proper subset, and more
/// states than `max_states` are compile errors.
#[cfg(feature = "macros")]
pub use downsets_macros::tabulate;
pub use map::{Map, MapKey};
pub use requests::{RequestError, Requestable, Requests};
pub use state::{ConvertTarget, State};

/// What macro expansions name. Not part of the public interface.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "macros")]
    pub use downsets_macros as macros;
    pub use phf;

    pub use crate::q23::direct::DirectTables;
    pub use crate::q23::formula::FormulaTables;
    pub use crate::q23::residual::{ResidualMaskTables, ResidualTables};

    #[cfg(feature = "macros")]
    pub mod tabulate {
        pub use crate::tabulate::*;
    }
}
