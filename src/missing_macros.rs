//! Stands in for each macro whose feature is off, so that the error names the feature.

#[cfg(not(feature = "macros"))]
#[doc(hidden)]
#[macro_export]
macro_rules! poset {
    ($($input:tt)*) => {
        ::core::compile_error! { "`poset!` needs the feature `macros` of `downsets`" }
    };
}

#[cfg(not(feature = "macros"))]
#[doc(hidden)]
#[macro_export]
macro_rules! q23_tables {
    ($($input:tt)*) => {
        ::core::compile_error! { "`q23_tables!` needs the feature `macros` of `downsets`" }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! include_poset {
    ($($input:tt)*) => {
        ::core::compile_error! { "`include_poset!` needs the feature `files` of `downsets`" }
    };
}
