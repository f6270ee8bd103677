//! The few pieces of Rust's grammar that the macros read.
//!
//! `syn` has them too, but only together with all types and expressions, which make it take 2.3
//! times as long to build. Whatever is only passed on stays tokens here, for rustc to check.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{Parse, ParseStream};
use syn::{Ident, Token};

/// `::serde::Deserialize`, with no generic arguments.
#[derive(Clone)]
pub struct Path {
    /// At least one.
    pub words: Vec<Ident>,
    tokens: TokenStream,
}

impl Path {
    /// Whether it is this one word.
    pub fn is(&self, word: &str) -> bool {
        self.words.len() == 1 && self.words[0] == word
    }

    pub fn first_word(&self) -> String {
        self.words[0].to_string()
    }

    pub fn last_word(&self) -> String {
        self.words[self.words.len() - 1].to_string()
    }
}

impl Parse for Path {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let (mut words, mut tokens) = (Vec::new(), TokenStream::new());
        let mut separator: Option<Token![::]> = input.parse()?;
        while words.is_empty() || separator.is_some() {
            let word = input.call(Ident::parse_any)?;
            tokens.extend(quote!(#separator #word));
            words.push(word);
            separator = input.parse()?;
        }
        Ok(Self { words, tokens })
    }
}

/// The inside of an attribute: `used`, `derive(Clone)` or `doc = "…"`.
#[derive(Clone)]
pub struct Meta {
    pub path: Path,
    rest: TokenStream,
}

impl Meta {
    /// What stands in the brackets of `derive(Clone)`.
    pub fn arguments(&self) -> Option<TokenStream> {
        match self.rest.clone().into_iter().next()? {
            TokenTree::Group(group) if group.delimiter() != Delimiter::None => Some(group.stream()),
            _ => None,
        }
    }

    /// Whether it has the form of `doc = "…"`.
    pub fn has_value(&self) -> bool {
        !self.rest.is_empty() && self.arguments().is_none()
    }
}

impl Parse for Meta {
    fn parse(input: ParseStream) -> syn::Result<Self> {
        let path = input.parse()?;
        let rest = if input.peek(Token![=]) {
            up_to_comma(input)?
        } else if input.is_empty() || input.peek(Token![,]) {
            TokenStream::new()
        } else {
            input
                .step(|cursor| match cursor.any_group() {
                    Some(_) => Ok(cursor.token_tree().expect("a group is a token tree")),
                    None => Err(cursor.error("expected `,`, `=` or arguments in brackets")),
                })?
                .into()
        };
        Ok(Self { path, rest })
    }
}

/// `#[must_use]`, or a line of documentation.
pub struct Attribute {
    pub meta: Meta,
    tokens: TokenStream,
}

impl Attribute {
    /// All that stand before an item.
    pub fn parse_all(input: ParseStream) -> syn::Result<Vec<Self>> {
        let mut attributes = Vec::new();
        while let Some(pound) = input.parse::<Option<Token![#]>>()? {
            let inside;
            let brackets = syn::bracketed!(inside in input);
            let (meta, mut tokens): (Meta, _) = (inside.parse()?, pound.into_token_stream());
            brackets.surround(&mut tokens, |tokens| meta.to_tokens(tokens));
            attributes.push(Self { meta, tokens });
        }
        Ok(attributes)
    }
}

impl ToTokens for Path {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

impl ToTokens for Meta {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.path.to_tokens(tokens);
        self.rest.to_tokens(tokens);
    }
}

impl ToTokens for Attribute {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}

/// `pub`, `pub(crate)` or nothing, before a keyword.
pub fn visibility(input: ParseStream) -> syn::Result<TokenStream> {
    let Some(keyword) = input.parse::<Option<Token![pub]>>()? else {
        return Ok(TokenStream::new());
    };
    let scope =
        if input.peek(syn::token::Paren) { Some(input.parse::<TokenTree>()?) } else { None };
    Ok(quote!(#keyword #scope))
}

/// The tokens before the next comma, or else all.
pub fn up_to_comma(input: ParseStream) -> syn::Result<TokenStream> {
    let mut tokens = TokenStream::new();
    while !input.is_empty() && !input.peek(Token![,]) {
        input.parse::<TokenTree>()?.to_tokens(&mut tokens);
    }
    Ok(tokens)
}

/// A type in a list: the tokens before the next comma that is not within `<` and `>`.
pub fn type_in_list(input: ParseStream) -> syn::Result<TokenStream> {
    let (mut tokens, mut depth, mut starts_arrow) = (TokenStream::new(), 0, false);
    while !input.is_empty() && (depth > 0 || !input.peek(Token![,])) {
        let token: TokenTree = input.parse()?;
        let follows_dash = std::mem::take(&mut starts_arrow);
        if let TokenTree::Punct(punct) = &token {
            match punct.as_char() {
                '<' => depth += 1,
                '>' if !follows_dash => depth -= 1,
                other => starts_arrow = other == '-' && punct.spacing() == Spacing::Joint,
            }
        }
        token.to_tokens(&mut tokens);
    }
    Ok(tokens)
}

#[cfg(test)]
mod tests {
    use syn::parse::Parser;

    use super::*;

    /// What `read` takes from the start of `text`, without spaces.
    fn start(read: fn(ParseStream) -> syn::Result<TokenStream>, text: &str) -> String {
        let first = |input: ParseStream| Ok((read(input)?, input.parse::<TokenStream>()?).0);
        first.parse_str(text).map_or("error".into(), |tokens| tokens.to_string().replace(' ', ""))
    }

    #[test]
    fn each_piece_ends_where_rust_ends_it() {
        assert_eq!(start(visibility, "pub(in a::b) struct"), "pub(ina::b)");
        assert_eq!(start(visibility, "struct"), "");
        assert_eq!(start(type_in_list, "A<fn() -> B, C<D, E>>, b: F"), "A<fn()->B,C<D,E>>");
        let meta = |input: ParseStream| Ok(input.parse::<Meta>()?.into_token_stream());
        for text in ["used", "::a::b(c,d)", "doc=concat!(\"a\",\"b\")", "unsafe(no_mangle)"] {
            assert_eq!(start(meta, &format!("{text}, next")), text);
        }
        for text in ["", "a::", "a b", "= 1"] {
            assert_eq!(start(meta, text), "error", "{text}");
        }
    }
}
