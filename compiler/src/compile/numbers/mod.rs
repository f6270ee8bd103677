//! A number on each point, and its sum, minimum or maximum over a state. No state is ever listed.
//!
//! | Module | Has |
//! |---|---|
//! | `declare` | the methods of [`Builder`](super::Builder), and what can be wrong with a number |
//! | `column` | a number from a column of a file |
//! | `integer` | the types of numbers |
//! | `lookup` | the tables of a number, in one of three forms |

#[cfg(feature = "read")]
mod column;
mod declare;
mod integer;
mod lookup;

pub(super) use declare::check;
pub use integer::{IntegerType, PointNumber};
pub(super) use lookup::{Entries, Form, Lookup, plan};

/// What a state makes of the numbers of its points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    /// Their sum.
    Sum,
    /// The least.
    Min,
    /// The greatest.
    Max,
}

impl Fold {
    /// The value that changes no result: that of the empty state, and of a point with no number.
    pub(super) fn neutral(self, kind: IntegerType) -> u128 {
        match self {
            Self::Sum => 0,
            Self::Min => kind.greatest(),
            Self::Max => kind.least(),
        }
    }

    fn apply(self, kind: IntegerType, left: u128, right: u128) -> u128 {
        match self {
            Self::Sum => left.wrapping_add(right),
            _ if (kind.key(left) < kind.key(right)) == (self == Self::Min) => left,
            _ => right,
        }
    }
}

/// A named number, as it is declared.
#[derive(Clone, Debug)]
pub struct Number {
    /// That of its methods.
    pub name: String,
    /// What a state makes of it.
    pub fold: Fold,
    /// The type that its methods return.
    pub kind: IntegerType,
    /// In the order of the poset's names, as [`IntegerType::value`] gives them.
    pub by_point: Vec<Option<u128>>,
}
