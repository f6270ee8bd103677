//! The types of values, and each value as a number that keeps their order.

use std::fmt;

/// Added to a signed value, so that the negative ones come first.
pub(super) const SIGN: u128 = 1 << 127;
/// In a table of points, where there is none.
pub(super) const NO_POINT: u128 = u128::MAX;

/// The type that a lookup returns. A width is in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Bool,
    Unsigned(usize),
    Signed(usize),
    Usize,
    Isize,
    Float(usize),
    /// A point, or none.
    Point,
}

impl Kind {
    /// The width of the unsigned integer that has the bits of a value.
    pub fn bytes(self) -> usize {
        match self {
            Self::Bool => 1,
            Self::Unsigned(bytes) | Self::Signed(bytes) | Self::Float(bytes) => bytes,
            Self::Usize | Self::Isize => 8,
            Self::Point => 4,
        }
    }

    pub fn is_signed(self) -> bool {
        matches!(self, Self::Signed(_) | Self::Isize)
    }
}

/// The name in Rust, or `point`.
impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bool => f.write_str("bool"),
            Self::Unsigned(bytes) => write!(f, "u{}", 8 * bytes),
            Self::Signed(bytes) => write!(f, "i{}", 8 * bytes),
            Self::Usize => f.write_str("usize"),
            Self::Isize => f.write_str("isize"),
            Self::Float(bytes) => write!(f, "f{}", 8 * bytes),
            Self::Point => f.write_str("point"),
        }
    }
}

/// What [`Builder::table`](crate::compile::Builder::table) takes: any integer, `bool`, `f32` and
/// `f64`, or a reference to one. No other crate can implement it.
pub trait TableValue: Sealed {}

impl<T: Sealed> TableValue for T {}

pub trait Sealed: Copy {
    const KIND: Kind;
    /// The type itself, or what it refers to.
    type Owned: Sealed + Send + Sync + std::panic::RefUnwindSafe + 'static;
    fn owned(self) -> Self::Owned;
    fn number(self) -> u128;
}

impl<T: Sealed> Sealed for &T {
    const KIND: Kind = T::KIND;
    type Owned = T::Owned;
    fn owned(self) -> T::Owned {
        (*self).owned()
    }
    fn number(self) -> u128 {
        (*self).number()
    }
}

macro_rules! values {
    ($($type:ty),+: $kind:expr, |$value:ident| $number:expr) => {$(
        impl Sealed for $type {
            const KIND: Kind = $kind;
            type Owned = Self;
            fn owned(self) -> Self {
                self
            }
            fn number(self) -> u128 {
                let $value = self;
                $number
            }
        }
    )+};
}

values!(bool: Kind::Bool, |value| value.into());
values!(u8, u16, u32, u64, u128: Kind::Unsigned(size_of::<Self>()), |value| value as u128);
values!(i8, i16, i32, i64, i128: Kind::Signed(size_of::<Self>()), |value| value as u128 ^ SIGN);
values!(usize: Kind::Usize, |value| value as u128);
values!(isize: Kind::Isize, |value| value as u128 ^ SIGN);
values!(f32, f64: Kind::Float(size_of::<Self>()), |value| value.to_bits().into());
