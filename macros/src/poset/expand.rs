//! Declares the two types with the user's own tokens, around the compiler's items.

use downsets_compiler::compile::{Compiled, Declaration, Documentation, Surroundings};
use proc_macro2::{Ident, Literal, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote};

use super::checks::Kind;
use super::derives::{self, Guarded};
use super::syntax::{Header, Named};

pub struct Expansion {
    pub header: Header,
    /// From bit 0 up.
    pub variants: Vec<Named>,
    pub compiled: Compiled,
    /// The file whose change must cause a rebuild.
    pub file: Option<String>,
    pub warnings: TokenStream,
}

impl Expansion {
    /// The types lie in a module of their own, which keeps the mask from all other code.
    pub fn expand(self) -> syn::Result<TokenStream> {
        let Header { conditions, visibility, state, point, .. } = &self.header;
        let declaration = self.compiled.macro_declaration();
        let error = declaration.error.as_ref().map(|name| Ident::new(name, Span::call_site()));
        let kind = Kind { has_ranks: self.compiled.count() > 0, has_rules: error.is_some() };
        let guarded = derives::guard(state, &point.name, kind)?;
        let Guarded { attributes, field_attributes, beside, .. } = &guarded;
        let (field, items) = self.field_and_items(&declaration, &guarded);
        let points = self.points(&declaration)?;
        // Only where it is needed, since a crate may forbid the lint.
        let allowance = self.has_deprecated().then(|| quote!(#[allow(deprecated)]));
        let outer = quote!(#(#conditions)* #allowance);
        let module = format_ident!("__downsets_{}", state.text());
        let (summary, details) = documentation(state, &declaration.state);
        let (state, point, error) = (&state.name, &point.name, error.as_slice());
        let warnings = &self.warnings;
        Ok(quote! {
            #outer
            #[doc(inline)]
            #[allow(unreachable_pub)]
            #visibility use #module::{#state, #point #(, #error)*};

            // Counts as a use of each name, where a crate forbids unused imports.
            #outer
            const _: [(#state, #point #(, #error)*); 0] = [];

            #outer
            #[allow(dead_code, unreachable_pub, non_snake_case, non_camel_case_types)]
            #[allow(clippy::all, clippy::pedantic, clippy::nursery)]
            mod #module {
                // For the user's attributes.
                use super::*;
                #(pub use self::__items::derives::#error;)*

                #summary
                #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::hash::Hash)]
                #[derive(::core::cmp::PartialEq, ::core::cmp::Eq)]
                #attributes
                #details
                #[repr(transparent)]
                pub struct #state(#field_attributes #field);

                type __Field = #field;
                #beside
                #points
                #items
            }
            #warnings
        })
    }

    fn points(&self, declaration: &Declaration) -> syn::Result<TokenStream> {
        let mut variants = TokenStream::new();
        for (index, bit) in self.compiled.bits().enumerate() {
            let variant @ Named { attributes, name } = &self.variants[index];
            let (summary, details) = documentation(variant, &declaration.variants[index]);
            let bit = Literal::u32_unsuffixed(bit);
            let discriminant = declaration.has_gaps.then(|| quote!(= #bit));
            variants.extend(quote!(#summary #(#attributes)* #details #name #discriminant,));
        }
        let point @ Named { attributes, name } = &self.header.point;
        let (summary, _) = documentation(point, &declaration.point);
        let attributes = derives::without_built_in(attributes)?;
        Ok(quote! {
            #summary
            #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::hash::Hash, ::core::fmt::Debug)]
            #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord)]
            #attributes
            pub enum #name { #variants }
        })
    }

    /// The type of the struct's field, and the module `__items`. If the user's attributes could
    /// build the struct from any mask, the field is a type that only that module can build.
    fn field_and_items(
        &self,
        declaration: &Declaration,
        guarded: &Guarded,
    ) -> (TokenStream, TokenStream) {
        let (state, mask) = (&self.header.state.name, tokens(&declaration.mask));
        let Some(seal_attributes) = &guarded.seal else {
            return (mask, self.items("0", quote!(use super::#state as State;), guarded));
        };
        let constructor = quote! {
            type State = super::#state;

            #[inline(always)]
            const fn State(bits: Mask) -> State {
                super::#state(super::MaskThatOnlyFromBitsCanBuild(bits))
            }
        };
        let items = self.items("0.0", constructor, guarded);
        let sealed = quote! {
            use self::__seal::__items;

            mod __seal {
                use super::*;

                #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::hash::Hash, ::core::fmt::Debug)]
                #[derive(::core::cmp::PartialEq, ::core::cmp::Eq)]
                #seal_attributes
                #[repr(transparent)]
                pub struct MaskThatOnlyFromBitsCanBuild(#mask);

                pub(super) #items
            }
        };
        (quote!(__seal::MaskThatOnlyFromBitsCanBuild), sealed)
    }

    /// `state` defines `State`, as a type and as what builds it from its mask in `field`.
    fn items(&self, field: &str, state: TokenStream, guarded: &Guarded) -> TokenStream {
        let raw = |named: &Named| format!("r#{}", named.text());
        let items = tokens(&self.compiled.macro_items(&Surroundings {
            state: &raw(&self.header.state),
            point: &raw(&self.header.point),
            variants: &self.variants.iter().map(raw).collect::<Vec<_>>(),
            field,
            runtime: "runtime",
            explains_masks: guarded.has_checks,
        }));
        let (runtime, point, file) =
            (&self.header.runtime, &self.header.point.name, self.file.iter());
        quote! {
            mod __items {
                #![allow(unused_assignments, unused_mut, unused_variables, unreachable_code)]
                #state
                use super::#point as Point;
                use #runtime::__private::phf;
                mod runtime {
                    pub use #runtime::*;
                }
                #(const _: &[u8] = ::core::include_bytes!(#file);)*
                #items
            }
        }
    }

    fn has_deprecated(&self) -> bool {
        let named = self.variants.iter().chain([&self.header.state, &self.header.point]);
        let mut attributes = named.flat_map(|named| &named.attributes);
        attributes.any(|attribute| mentions_deprecated(attribute.to_token_stream()))
    }
}

/// At any depth, for the sake of `cfg_attr`.
fn mentions_deprecated(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(word) => word == "deprecated",
        TokenTree::Group(group) => mentions_deprecated(group.stream()),
        _ => false,
    })
}

/// The attributes that go before the user's own, and after them. Only rustdoc sees the latter, since
/// derives read documentation too, for a schema or a help text.
fn documentation(named: &Named, generated: &Documentation) -> (TokenStream, TokenStream) {
    let is_documented = named
        .attributes
        .iter()
        .any(|attribute| attribute.meta.path.is("doc") && attribute.meta.has_value());
    let (summary, details) = (format!(" {}", generated.summary), format!(" {}", generated.details));
    let (mut before, mut after) = (TokenStream::new(), TokenStream::new());
    if !is_documented {
        before = quote!(#[doc = #summary]);
    }
    if !generated.details.is_empty() {
        after = quote!(#[cfg_attr(doc, doc = "", doc = #details)]);
    }
    (before, after)
}

/// Uses rustc's own lexer, since that of `proc_macro2` runs unoptimised.
fn tokens(source: &str) -> TokenStream {
    source.parse::<proc_macro::TokenStream>().expect("the compiler writes valid Rust").into()
}
