//! Attributes with every `cfg_attr` opened, so that no derive goes unseen.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::parse::{ParseStream, Parser};
use syn::{LitStr, Token};

use super::options::comma_or_end;
use crate::grammar::{Attribute, Meta, Path, up_to_comma};

/// The predicates of the `cfg_attr`s around something.
#[derive(Clone, Default)]
pub struct Condition(Vec<TokenStream>);

impl Condition {
    /// An attribute with this inside, where the condition holds.
    pub fn attribute(&self, inside: impl ToTokens) -> TokenStream {
        match &self.0[..] {
            [] => quote!(#[#inside]),
            predicates => quote!(#[cfg_attr(all(#(#predicates),*), #inside)]),
        }
    }

    /// The `cfg` attributes of an item that exists where the condition holds.
    pub fn cfg(&self) -> TokenStream {
        let predicates = &self.0;
        quote!(#(#[cfg(#predicates)])*)
    }
}

pub enum Part {
    /// One of the names in a `derive`.
    Derive(Path),
    Other(Meta),
}

pub fn parts(attributes: &[Attribute]) -> syn::Result<Vec<(Condition, Part)>> {
    let mut parts = Vec::new();
    for attribute in attributes {
        open(&attribute.meta, &Condition::default(), &mut parts)?;
    }
    Ok(parts)
}

fn open(meta: &Meta, condition: &Condition, parts: &mut Vec<(Condition, Part)>) -> syn::Result<()> {
    match meta.arguments() {
        Some(arguments) if meta.path.is("cfg_attr") => {
            let conditional = |input: ParseStream| {
                let mut condition = condition.clone();
                condition.0.push(up_to_comma(input)?);
                comma_or_end(input)?;
                while !input.is_empty() {
                    open(&input.parse()?, &condition, parts)?;
                    comma_or_end(input)?;
                }
                Ok(())
            };
            conditional.parse2(arguments)
        }
        Some(arguments) if meta.path.last_word() == "derive" => {
            let derives = |input: ParseStream| {
                while !input.is_empty() {
                    parts.push((condition.clone(), Part::Derive(input.parse()?)));
                    comma_or_end(input)?;
                }
                Ok(())
            };
            derives.parse2(arguments)
        }
        _ => {
            parts.push((condition.clone(), Part::Other(meta.clone())));
            Ok(())
        }
    }
}

/// The text of `crate = "…"` in an attribute such as `serde(transparent, crate = "…")`.
pub fn crate_setting(meta: &Meta) -> Option<LitStr> {
    let setting = |input: ParseStream| {
        input.parse::<Token![crate]>()?;
        input.parse::<Token![=]>()?;
        input.parse::<LitStr>()
    };
    let among = |input: ParseStream| {
        let mut found = None;
        while !input.is_empty() {
            found = found.or(setting.parse2(up_to_comma(input)?).ok());
            comma_or_end(input)?;
        }
        Ok(found)
    };
    among.parse2(meta.arguments()?).ok()?
}
