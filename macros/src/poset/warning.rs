//! Warnings about a poset that compiles.

use downsets_compiler::Error;
use proc_macro2::{Span, TokenStream};
use quote::quote;
use syn::Ident;

use super::syntax::Header;

/// On stable Rust, a macro can warn only by using something deprecated. It stays a warning where
/// warnings are denied, since an upgrade must not stop a build that did not ask for `strict`.
pub fn warning(doubt: &Error, header: &Header, span: Span) -> TokenStream {
    let (conditions, name) = (&header.conditions, Ident::new("DoubtfulInput", span));
    let message = doubt.to_string();
    quote! {
        #(#conditions)*
        #[warn(warnings, deprecated)]
        const _: () = {
            #[deprecated(note = #message)]
            struct DoubtfulInput;
            let _: #name;
        };
    }
}
