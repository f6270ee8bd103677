//! The arguments of the attribute.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, Token};

use crate::grammar::{Meta, Path};
use crate::poset::options::{comma_or_end, number};

const DEFAULT_MAX_STATES: u32 = 1 << 16;

pub struct Options {
    /// The path of `downsets`, which an attribute cannot find for itself.
    pub runtime: TokenStream,
    pub max_states: u32,
    pub table_attributes: Vec<Meta>,
}

impl Parse for Options {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let mut options = Self {
            runtime: quote!(::downsets),
            max_states: DEFAULT_MAX_STATES,
            table_attributes: Vec::new(),
        };
        let mut seen = Vec::new();
        while !input.is_empty() {
            let option = input.call(Ident::parse_any)?;
            if seen.contains(&option) {
                return Err(Error::new(option.span(), format!("`{option}` is set twice")));
            }
            match option.to_string().as_str() {
                "max_states" => {
                    input.parse::<Token![=]>()?;
                    options.max_states = number(input)?;
                }
                "table" => {
                    let attributes;
                    syn::parenthesized!(attributes in input);
                    options
                        .table_attributes
                        .extend(attributes.parse_terminated(Meta::parse, Token![,])?);
                }
                "crate" => {
                    input.parse::<Token![=]>()?;
                    options.runtime = input.parse::<Path>()?.into_token_stream();
                }
                _ => {
                    let known = "`max_states = N`, `table(ATTRIBUTE, …)` and `crate = PATH`";
                    let message = format!("no option is named `{option}`; there are {known}");
                    return Err(Error::new(option.span(), message));
                }
            }
            seen.push(option);
            comma_or_end(input)?;
        }
        Ok(options)
    }
}
