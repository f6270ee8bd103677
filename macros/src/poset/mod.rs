//! `poset!` and `include_poset!`: parse, call the compiler, and return its text as tokens.
//!
//! The wrappers in `downsets` put `$crate` before the user's tokens.

mod attributes;
pub mod checks;
pub mod declared;
pub mod derives;
mod expand;
#[cfg(feature = "files")]
pub mod included;
mod numbers;
pub mod options;
mod points;
mod position;
mod syntax;
mod warning;

use proc_macro2::TokenStream;

pub fn poset(input: TokenStream) -> syn::Result<TokenStream> {
    declared::compile(input)?.expand()
}

#[cfg(feature = "files")]
pub fn include_poset(input: TokenStream) -> syn::Result<TokenStream> {
    included::compile(input)?.expand()
}
