//! The types of numbers. A value of any of them is kept as `value as u128`, which extends its sign.

use crate::words::words;

/// An integer type of Rust. Pointers count as 64 bits, and generated code checks the target's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(missing_docs, reason = "each is the type of its name")]
pub enum IntegerType {
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    U64,
    I64,
    U128,
    I128,
    Usize,
    Isize,
}

use IntegerType::{I8, I16, I32, I64, I128, Isize, U8, U16, U32, U64, U128, Usize};

words!(
    IntegerType: U8 = "u8", U16 = "u16", U32 = "u32", U64 = "u64", U128 = "u128", Usize = "usize",
    I8 = "i8", I16 = "i16", I32 = "i32", I64 = "i64", I128 = "i128", Isize = "isize"
);

impl IntegerType {
    /// The types of a fixed width, from the narrowest up.
    pub(super) fn fixed(is_signed: bool) -> [Self; 5] {
        if is_signed { [I8, I16, I32, I64, I128] } else { [U8, U16, U32, U64, U128] }
    }

    pub(in crate::compile) fn is_signed(self) -> bool {
        self as usize % 2 == 1
    }

    pub(in crate::compile) fn is_pointer(self) -> bool {
        matches!(self, Usize | Isize)
    }

    pub(in crate::compile) fn bytes(self) -> usize {
        if self.is_pointer() { 8 } else { 1 << (self as usize / 2) }
    }

    pub(super) fn greatest(self) -> u128 {
        u128::MAX >> (128 - 8 * self.bytes() + usize::from(self.is_signed()))
    }

    pub(super) fn least(self) -> u128 {
        if self.is_signed() { !self.greatest() } else { 0 }
    }

    /// The value with this sign and magnitude, if the type has it.
    pub fn value(self, is_negative: bool, magnitude: u128) -> Option<u128> {
        match is_negative {
            true if magnitude <= self.least().wrapping_neg() => Some(magnitude.wrapping_neg()),
            false if magnitude <= self.greatest() => Some(magnitude),
            _ => None,
        }
    }

    pub(in crate::compile) fn is_negative(self, value: u128) -> bool {
        self.is_signed() && (value as i128) < 0
    }

    /// Keys compare as their values do.
    pub(super) fn key(self, value: u128) -> u128 {
        value ^ u128::from(self.is_signed()) << 127
    }

    /// A value's distance from 0, less 1 if it is negative. It fits a type of the same sign if this
    /// is at most the type's greatest value.
    pub(super) fn reach(self, value: u128) -> u128 {
        if self.is_negative(value) { !value } else { value }
    }

    pub(in crate::compile) fn decimal(self, value: u128) -> String {
        if self.is_signed() { (value as i128).to_string() } else { value.to_string() }
    }
}

/// What [`Builder::sum`](crate::compile::Builder::sum), `min` and `max` take for a point: any
/// integer, an `Option` of one, or a reference to either. No other crate can implement it.
pub trait PointNumber: Sealed {}

impl<T: Sealed> PointNumber for T {}

pub trait Sealed: Copy {
    const KIND: IntegerType;
    fn value(self) -> Option<u128>;
}

impl<T: Sealed> Sealed for &T {
    const KIND: IntegerType = T::KIND;
    fn value(self) -> Option<u128> {
        (*self).value()
    }
}

impl<T: Sealed> Sealed for Option<T> {
    const KIND: IntegerType = T::KIND;
    fn value(self) -> Option<u128> {
        self?.value()
    }
}

macro_rules! integers {
    ($($type:ty: $kind:ident),+) => {$(
        impl Sealed for $type {
            const KIND: IntegerType = $kind;
            #[inline]
            fn value(self) -> Option<u128> {
                Some(self as u128)
            }
        }
    )+};
}

integers!(u8: U8, u16: U16, u32: U32, u64: U64, u128: U128, usize: Usize);
integers!(i8: I8, i16: I16, i32: I32, i64: I64, i128: I128, isize: Isize);
