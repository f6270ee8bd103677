//! The function under the attribute. Its types and its body stay tokens, so `syn` need not be built
//! with its parser of all Rust.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Ident, LitStr, Token};

use crate::grammar::{self, Attribute};

const EXAMPLE: &str = "as in `const fn draw(on: Power) -> u16`";

pub struct Function {
    /// Everything before the name.
    pub head: TokenStream,
    pub name: Ident,
    pub pattern: TokenStream,
    pub state: TokenStream,
    pub value: TokenStream,
    pub body: TokenStream,
}

impl Parse for Function {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let attributes = input.call(Attribute::parse_all)?;
        let visibility = grammar::visibility(input)?;
        let constness: Token![const] =
            input.parse().map_err(|error| needs(error.span(), "a `const fn`"))?;
        if input.peek(Token![unsafe]) {
            return Err(needs(input.span(), "a safe function, since it calls it on every state"));
        }
        let (external, abi): (Option<Token![extern]>, Option<LitStr>) =
            (input.parse()?, input.parse()?);
        let keyword: Token![fn] =
            input.parse().map_err(|error| needs(error.span(), "a `const fn`"))?;
        let name: Ident = input.parse()?;
        if input.peek(Token![<]) {
            return Err(needs(input.span(), "a function that is not generic"));
        }

        let parameters;
        let parentheses = syn::parenthesized!(parameters in input).span.join();
        let (pattern, state) = parameter(&parameters, parentheses)?;
        input.parse::<Token![->]>().map_err(|_| needs(name.span(), "a function with a result"))?;
        let mut value: Vec<TokenTree> = input.parse::<TokenStream>()?.into_iter().collect();
        let body = match value.pop() {
            Some(TokenTree::Group(body)) => statements(body),
            _ => return Err(needs(name.span(), "a function with a body")),
        };
        let value: TokenStream = value.into_iter().collect();
        refuse_unnamed_types(state.clone())?;
        refuse_unnamed_types(value.clone())?;
        let head = quote!(#(#attributes)* #visibility #constness #external #abi #keyword);
        Ok(Self { head, name, pattern, state, value, body })
    }
}

fn needs(span: Span, what: &str) -> Error {
    Error::new(span, format!("`#[tabulate]` needs {what}, {EXAMPLE}"))
}

/// The pattern and the type of the only parameter.
fn parameter(input: ParseStream, parentheses: Span) -> syn::Result<(TokenStream, TokenStream)> {
    let mut pattern = TokenStream::new();
    while !input.is_empty() && !input.peek(Token![:]) {
        if input.peek(Token![self]) {
            return Err(needs(input.span(), "a parameter with a name and a type, not `self`"));
        }
        pattern.extend([input.parse::<TokenTree>()?]);
    }
    let one_state = |span| needs(span, "a function of exactly one state");
    input.parse::<Token![:]>().map_err(|_| one_state(parentheses))?;
    if input.peek(Token![&]) {
        return Err(needs(input.span(), "a function that takes its state by value"));
    }
    let state = grammar::type_in_list(input)?;
    input.parse::<Option<Token![,]>>()?;
    if input.is_empty() { Ok((pattern, state)) } else { Err(one_state(input.span())) }
}

/// The inside of a block, which another macro may have wrapped in an invisible group.
fn statements(block: proc_macro2::Group) -> TokenStream {
    match block.delimiter() {
        Delimiter::Brace => block.stream(),
        _ => quote!(#block),
    }
}

/// The table is an item of its own, where these words mean nothing.
fn refuse_unnamed_types(tokens: TokenStream) -> syn::Result<()> {
    tokens.into_iter().try_for_each(|token| match token {
        TokenTree::Group(group) => refuse_unnamed_types(group.stream()),
        TokenTree::Ident(word) if word == "Self" || word == "impl" || word == "where" => {
            Err(needs(word.span(), &format!("types that are written out, without `{word}`")))
        }
        _ => Ok(()),
    })
}

/// The name that the lookup gives its parameter: the user's own, for rustdoc, if there is one.
pub fn binding(pattern: &TokenStream) -> Ident {
    let name = match pattern.clone().into_iter().last() {
        Some(TokenTree::Ident(name)) if name != "_" => Some(name),
        _ => None,
    };
    let mut name = name.unwrap_or_else(|| Ident::new("state", Span::call_site()));
    // So that lints on the user's names, such as that on using `_unused`, pass over it.
    name.set_span(Span::mixed_site());
    name
}
