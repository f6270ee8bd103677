//! The syntax of `q23_tables!`.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token};

use crate::grammar::{self, Attribute};

pub struct Request {
    /// `$crate`.
    pub runtime: TokenTree,
    pub tables: Vec<Item>,
    pub lookups: Vec<Item>,
    /// The place and the attributes of `static ..;`.
    pub rest: Option<(Span, TokenStream)>,
}

/// One name on a line.
pub struct Item {
    pub attributes: TokenStream,
    pub visibility: TokenStream,
    pub keyword: Ident,
    /// The name of the table or lookup.
    pub source: Ident,
    /// The name that the caller wants for it.
    pub name: Ident,
}

impl Parse for Request {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let runtime = input.parse()?;
        input.parse::<Token![;]>()?;
        let mut request = Self { runtime, tables: Vec::new(), lookups: Vec::new(), rest: None };
        while !input.is_empty() {
            request.parse_line(input)?;
            input.parse::<Token![;]>()?;
        }
        Ok(request)
    }
}

impl Request {
    fn parse_line(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let attributes = Attribute::parse_all(input)?;
        let attributes = quote!(#(#attributes)*);
        let visibility = grammar::visibility(input)?;
        let keyword = parse_keyword(input)?;
        if input.peek(Token![..]) {
            let span = input.span();
            input.parse::<Token![..]>()?;
            if keyword != "static" || !visibility.is_empty() {
                return Err(syn::Error::new(
                    span,
                    "write `static ..;`: the other tables are private statics",
                ));
            }
            return match self.rest.replace((span, attributes)) {
                Some(_) => Err(syn::Error::new(span, "`static ..;` is given twice")),
                None => Ok(()),
            };
        }
        let items = if keyword == "fn" { &mut self.lookups } else { &mut self.tables };
        loop {
            let source: Ident = input.parse()?;
            let renamed = input.parse::<Option<Token![as]>>()?.is_some();
            let name = if renamed { input.parse()? } else { source.clone() };
            let (attributes, visibility) = (attributes.clone(), visibility.clone());
            items.push(Item { attributes, visibility, keyword: keyword.clone(), source, name });
            if input.parse::<Option<Token![,]>>()?.is_none() || input.peek(Token![;]) {
                return Ok(());
            }
        }
    }
}

fn parse_keyword(input: ParseStream<'_>) -> syn::Result<Ident> {
    // Every lookup is a `const fn`, so the caller may say so.
    if input.peek(Token![const]) && input.peek2(Token![fn]) {
        input.parse::<Token![const]>()?;
    }
    let next = input.lookahead1();
    if next.peek(Token![static]) || next.peek(Token![const]) || next.peek(Token![fn]) {
        syn::ext::IdentExt::parse_any(input)
    } else {
        Err(next.error())
    }
}
