//! The settings that are a choice of words. Each prints as its word, and parses from it in any case.

use std::fmt;
use std::str::FromStr;

use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// How the tables are laid out. It never changes a rank.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Optimize {
    /// The smallest tables: a lookup takes one step per point.
    #[default]
    Size,
    /// The fastest lookups: one step per chunk of up to 15 points.
    Speed,
}

/// Which bit of a mask each point gets. It decides the ranks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BitOrder {
    /// Bit `i` is the `i`-th point declared.
    #[default]
    Declared,
    /// Bits are placed to keep the tables small, by a rule that no release changes.
    Compact,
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

macro_rules! words {
    ($setting:ty: $first:ident = $first_word:literal, $second:ident = $second_word:literal) => {
        impl FromStr for $setting {
            type Err = Error;

            fn from_str(word: &str) -> Result<Self, Error> {
                match word.to_ascii_lowercase().as_str() {
                    $first_word => Ok(Self::$first),
                    $second_word => Ok(Self::$second),
                    _ => Err(neither(word, $first_word, $second_word)),
                }
            }
        }

        impl fmt::Display for $setting {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(match self {
                    Self::$first => $first_word,
                    Self::$second => $second_word,
                })
            }
        }
    };
}

words!(Optimize: Size = "size", Speed = "speed");
words!(BitOrder: Declared = "declared", Compact = "compact");
words!(Lang: Rust = "rust", C = "c");

fn neither(word: &str, first: &str, second: &str) -> Error {
    Error::new(
        ErrorKind::Input,
        format!("expected `{first}` or `{second}`, found {}", Quoted(word)),
    )
}
