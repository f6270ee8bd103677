//! Types that hold only valid states, from tables that are compiled while you build.
//!
//! Things depend on each other: a radio needs its clock, and a task the one before it. A set in
//! which each has all that it needs is a *down-set*. Say once what needs what, and the build works
//! out the tables that check, change and number those sets. This crate only looks things up: it is
//! `no_std`, with no heap, no `unsafe` and no start-up work.
//!
//! # Your own graph
//!
//! ```
//! # #[cfg(feature = "macros")] {
//! downsets::poset! {
//!     struct Power of Domain {
//!         Rail { microamps: 5 };
//!         Clock: Rail { microamps: 40 }; // Clock needs Rail
//!         Radio: Clock { microamps: 900 };
//!         Led { microamps: 2000 };
//!     }
//!     sum = [microamps: u32]
//! }
//!
//! let on = Power::EMPTY.with(Domain::Radio); // brings in Clock and Rail
//! assert_eq!(on.microamps(), 945);
//! assert_eq!(Power::from_bits(0b0100), None); // Radio alone is no valid state
//! assert_eq!((on.rank(), Power::COUNT), (3, 8)); // its number, among all valid states
//! # }
//! ```
//!
//! | To | Use |
//! |---|---|
//! | declare needs, choices, exclusions, registers and numbers | [`poset!`] |
//! | read them from a file | [`include_poset!`] |
//! | compile your own function of a state into a table | `#[tabulate]` |
//! | keep a value for each state | [`Map`] |
//! | count who wants each point, and keep on what they need | [`Requests`] |
//! | write code for any such type | [`State`] |
//! | generate Rust or C from a build script | the crate `downsets-compiler` |
//!
//! # The paper's tables
//!
//! The method is that of Frank a Campo's *A Flexible Approach for the Enumeration of Down-Sets and
//! its Application on Dedekind Numbers*, to which formula numbers refer. The paper finds the
//! [Dedekind number](dedekind()) b(6) from the 6212 down-sets of Q₂₃, a partial order of 20 points.
//! Its Formula (17) gives one term of that sum, and σ adds up a run of terms. In [`q23`], both are
//! lookups.
//!
//! ```
//! use downsets::q23::{self, DownSet};
//!
//! let n = DownSet::new(0x40F).unwrap();
//! assert_eq!(q23::residual_count(DownSet::FULL, n), Some(64)); // Formula (17)
//! assert_eq!(n.sigma(), 104);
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
#[doc = include_str!("doc/tabulate.md")]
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
