//! The layout of the tables, and the language of the source.

use crate::words::words;

/// How the tables are laid out. It never changes a rank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Optimize {
    /// The smallest tables, however slow the lookups.
    Size,
    /// The fastest lookups within `max_table_bytes`: one step per chunk of up to 15 points.
    /// Where that would not be clearly faster than `Balanced`, the tables are the same.
    Speed,
    /// The fastest lookups whose tables fit in 4 KiB, or else in about twice those of `Size`. For
    /// this, each point counts as two whole masks, in whatever form it keeps them.
    #[default]
    Balanced,
}

/// The language of generated source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Lang {
    /// Items for `include!` or a module file, in edition 2021 or later.
    Rust,
    /// A C99 header.
    C,
}

words!(Optimize: Size = "size", Balanced = "balanced", Speed = "speed");
words!(Lang: Rust = "rust", C = "c");
