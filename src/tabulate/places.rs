//! How a panic in the body comes to tell its state.
//!
//! Constant evaluation cannot catch a panic, and prints no variable. But rustc does list the calls
//! that led there, with their generic arguments. So the body runs inside one call for each decimal
//! digit of the rank, and a panic at rank 407 has these notes:
//!
//! ```text
//! inside `__rank_of_state_has_digit::<4, Times<100>>`
//! inside `__rank_of_state_has_digit::<0, Times<10>>`
//! inside `__rank_of_state_ends_in::<7>`
//! ```
//!
//! Each call loops over the lower digits, so a state costs about one call more.

/// The decimal place with this value.
pub struct Times<const VALUE: u32>;

/// A generic argument cannot be computed from another, but it can be an associated type.
pub trait Place {
    /// A power of ten.
    const VALUE: usize;
    /// The next place down. The tens are the last.
    type Lower: Place;
}

macro_rules! places {
    ($($value:literal)*) => {$(
        impl Place for Times<$value> {
            const VALUE: usize = $value as u32 as usize;
            type Lower = Times<{ if $value > 10 { $value / 10 } else { 10 } }>;
        }
    )*};
}

places!(10 100 1_000 10_000 100_000 1_000_000 10_000_000 100_000_000 1_000_000_000);

/// The place of the first digit of a table's last rank, but at least the tens.
pub const fn highest_place(len: usize) -> u32 {
    if len <= 10 { 10 } else { 10_u32.pow((len - 1).ilog10()) }
}
