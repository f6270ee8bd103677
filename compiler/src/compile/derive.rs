//! The traits that a generated Rust type has only on request, since its users may have their own.

use crate::words::words;

/// A trait, or a few that belong together, for [`Builder::derive`](super::Builder::derive).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Derive {
    /// `Display`: the names of the points, as in `Rail | Clock`.
    Display,
    /// `FromStr`, of what `Display` writes.
    FromStr,
    /// `TryFrom` the mask, with an error that says what is wrong.
    TryFrom,
    /// `|` and `|=` on points, which give a state with all that they need.
    BitOr,
    /// `LowerHex`, `UpperHex` and `Binary`, of the mask.
    Hex,
    /// `defmt::Format`, for the state and the point. The source then needs the crate `defmt`.
    Defmt,
    /// `downsets::State`, and the traits that `Map`, `Requests` and `convert` take. A type with rules or
    /// without ranks gets only those that it can have. The source then needs the crate `downsets`.
    State,
    /// `closure_of` and `within`, which make a state of any mask: in C, and in Rust as `const fn`s.
    Repair,
    /// `Serialize` and `Deserialize` for the state and the point, in forms that no edit of the poset
    /// can give another meaning. The source then needs the crate `serde`.
    Serde,
}

words!(
    Derive: Display = "Display", FromStr = "FromStr", TryFrom = "TryFrom", BitOr = "BitOr",
    Hex = "Hex", Defmt = "Defmt", State = "State", Repair = "Repair", Serde = "Serde"
);
