//! The procedural macros of `downsets`. That crate documents them, and calls each with its own
//! path first, so that they work under any name that it is given.

mod grammar;
#[cfg(test)]
mod mutation;
mod poset;
mod q23;
mod tabulate;

use proc_macro::TokenStream;

/// Use `downsets::q23_tables!`.
#[proc_macro]
pub fn q23_tables(input: TokenStream) -> TokenStream {
    q23::expand(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Use `downsets::poset!`.
#[proc_macro]
pub fn poset(input: TokenStream) -> TokenStream {
    poset::poset(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Use `downsets::include_poset!`.
#[cfg(feature = "files")]
#[proc_macro]
pub fn include_poset(input: TokenStream) -> TokenStream {
    poset::include_poset(input.into()).unwrap_or_else(syn::Error::into_compile_error).into()
}

// `downsets` documents this.
#[allow(missing_docs)]
#[proc_macro_attribute]
pub fn tabulate(options: TokenStream, item: TokenStream) -> TokenStream {
    tabulate::tabulate(options.into(), item.into()).into()
}
