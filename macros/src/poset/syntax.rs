//! What both macros start with: `$crate;`, then `pub struct Power: u16 of Domain`.

use downsets_compiler::compile::MaskType;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::format_ident;
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, LitInt, Token, bracketed};

use crate::grammar::{self, Attribute};

/// The name of a type or a point, with the attributes written before it.
pub struct Named {
    pub attributes: Vec<Attribute>,
    pub name: Ident,
}

impl Named {
    /// The name without any `r#`.
    pub fn text(&self) -> String {
        self.name.unraw().to_string()
    }
}

impl Parse for Named {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let attributes = input.call(Attribute::parse_all)?;
        if let Some(cfg) = attributes.iter().find(|attribute| is_cfg(attribute)) {
            let message = "`cfg` can only go before `struct`: a point that came and went would \
                           change the ranks";
            return Err(syn::Error::new_spanned(cfg, message));
        }
        Ok(Self { attributes, name: input.parse()? })
    }
}

pub struct Header {
    /// The path of the `downsets` crate.
    pub runtime: TokenTree,
    /// The `cfg` attributes, which apply to the whole expansion.
    pub conditions: Vec<Attribute>,
    pub visibility: TokenStream,
    pub state: Named,
    pub mask: Option<Mask>,
    pub point: Named,
}

/// `u16`, or `[u32; 6]`
pub struct Mask {
    pub word: MaskType,
    pub registers: Option<usize>,
    pub span: Span,
}

impl Parse for Header {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let runtime = input.parse()?;
        input.parse::<Token![;]>()?;
        let (conditions, attributes) =
            input.call(Attribute::parse_all)?.into_iter().partition(is_cfg);
        let visibility = grammar::visibility(input)?;
        input.parse::<Token![struct]>()?;
        let state = Named { attributes, name: input.parse()? };
        let has_mask = input.parse::<Option<Token![:]>>()?.is_some();
        let mask = has_mask.then(|| mask(input)).transpose()?;
        let point = if input.cursor().ident().is_some_and(|(word, _)| word == "of") {
            input.parse::<Ident>()?;
            input.parse()?
        } else {
            let name = format_ident!("{}Item", state.name, span = state.name.span());
            Named { attributes: Vec::new(), name }
        };
        if point.text() == state.text() {
            let message = "the enum of the points needs another name than the struct";
            return Err(syn::Error::new(point.name.span(), message));
        }
        Ok(Self { runtime, conditions, visibility, state, mask, point })
    }
}

fn mask(input: ParseStream) -> syn::Result<Mask> {
    let span = input.span();
    if !input.peek(syn::token::Bracket) {
        return Ok(Mask { word: word(input)?, registers: None, span });
    }
    let inside;
    bracketed!(inside in input);
    let word = word(&inside)?;
    inside.parse::<Token![;]>()?;
    Ok(Mask { word, registers: Some(inside.parse::<LitInt>()?.base10_parse()?), span })
}

fn word(input: ParseStream) -> syn::Result<MaskType> {
    let span = input.span();
    let name = input.parse::<Ident>().map(|name| name.to_string()).unwrap_or_default();
    let word = name.parse().ok().filter(|word: &MaskType| word.to_string() == name);
    let message = "the type of a mask is `u8`, `u16`, `u32`, `u64` or `u128`, or an array of \
                   registers such as `[u32; 6]`";
    word.ok_or_else(|| syn::Error::new(span, message))
}

fn is_cfg(attribute: &Attribute) -> bool {
    attribute.meta.path.is("cfg")
}
