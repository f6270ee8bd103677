//! `poset!` and `include_poset!`. They pass on `$crate`, so that a renamed dependency works.

#[doc = include_str!("doc/poset.md")]
#[macro_export]
macro_rules! poset {
    ($($input:tt)*) => {
        $crate::__private::macros::poset! { $crate; $($input)* }
    };
}

#[doc = include_str!("doc/include_poset.md")]
#[cfg(feature = "files")]
#[macro_export]
macro_rules! include_poset {
    ($($input:tt)*) => {
        $crate::__private::macros::include_poset! { $crate; $($input)* }
    };
}
