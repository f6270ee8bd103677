//! What can be tabulated.

use core::marker::PhantomData;
use core::ops::{BitAnd, BitOr};

use super::message::Message;

const NUMBERS_ON_POINTS: &str = "A sum, minimum or maximum over the points needs no table of states: \
    give the points numbers, with the setting `sum`, `min` or `max`";

/// Each constant of `Test::<T>` is the inherent one if `T` has the traits, and else that of [`Fails`].
pub struct Test<T>(PhantomData<T>);

/// A type from a build script depends on no crate, so only standard traits can tell it. One with
/// rules lacks these, and is told by its [`Kind`](super::Kind).
impl<T: Copy + Default + BitOr + BitAnd + IntoIterator> Test<T> {
    /// True.
    pub const IS_STATE: bool = true;
}

impl<T: Copy> Test<T> {
    /// True.
    pub const IS_COPY: bool = true;
}

impl<T: Sync> Test<T> {
    /// True.
    pub const IS_SYNC: bool = true;
}

/// See [`Test`].
pub trait Fails {
    /// False.
    const IS_STATE: bool = false;
    /// False.
    const IS_COPY: bool = false;
    /// False.
    const IS_SYNC: bool = false;
}

impl<T> Fails for Test<T> {}

/// The expansion names a type as `<Verdict<{ require_…(…) }> as Gate<T>>::Passed`. If the constant
/// fails, that is the one error: rustc passes over all uses of the type.
pub struct Verdict<const PASSED: bool>;

/// See [`Verdict`].
pub trait Gate<T> {
    /// `T`.
    type Passed;
}

impl<T> Gate<T> for Verdict<true> {
    type Passed = T;
}

/// True, or a compile error.
#[track_caller]
pub const fn require_state(is_state: bool, has_ranks: bool, name: &str) -> bool {
    if !has_ranks {
        Message::about(name)
            .text("has `ranks = false`, and `#[tabulate]` needs ranks to index its table. ")
            .text(NUMBERS_ON_POINTS)
            .fail()
    }
    if !is_state {
        Message::about(name)
            .text("is not a state: `#[tabulate]` needs a function of the struct of `poset!` or ")
            .text("`include_poset!`, or of `q23::DownSet`")
            .fail()
    }
    true
}

/// True, or a compile error.
#[track_caller]
pub const fn require_copy(is_copy: bool, name: &str) -> bool {
    if !is_copy {
        Message::about(name).text("is not `Copy`, which the result of `#[tabulate]` must be").fail()
    }
    true
}

/// The number of states, or a compile error if it is over the limit.
#[track_caller]
pub const fn table_len(function: &str, count: u128, max_states: u32) -> usize {
    if count <= max_states as u128 && count <= usize::MAX as u128 {
        return count as usize;
    }
    let limit = if count > max_states as u128 { max_states as u128 } else { usize::MAX as u128 };
    Message::about(function)
        .text("has ")
        .decimal(count)
        .text(" states, over the limit of ")
        .decimal(limit)
        .text(". Raise it with `#[tabulate(max_states = N)]`, or compute so large a table in a ")
        .text("build script, with `Lattice` and `Builder::table` of `downsets-compiler`. ")
        .text(NUMBERS_ON_POINTS)
        .fail()
}
