//! The bit of a point: `4`, or `(5, 17)` for bit 17 of register 5.

use downsets_compiler::Poset;
use downsets_compiler::compile::Builder;
use proc_macro2::Span;
use syn::parse::ParseStream;
use syn::{Error, LitInt, Token, parenthesized};

use super::syntax::Header;

#[derive(Clone, Copy)]
pub struct Position {
    pub register: Option<u32>,
    pub bit: u32,
    pub span: Span,
}

impl Position {
    /// `name` is the point as it is written, for a message.
    pub fn parse(input: ParseStream, name: &str) -> syn::Result<Self> {
        let span = input.span();
        if !input.peek(syn::token::Paren) {
            return Ok(Self { register: None, bit: number(input, name, "4")?, span });
        }
        let inside;
        parenthesized!(inside in input);
        let register = number(&inside, name, "(0, 4)")?;
        inside.parse::<Token![,]>()?;
        Ok(Self { register: Some(register), bit: number(&inside, name, "(0, 4)")?, span })
    }
}

fn number(input: ParseStream, name: &str, example: &str) -> syn::Result<u32> {
    let start = input.span();
    match input.parse::<LitInt>() {
        Ok(number) if number.suffix().is_empty() && !input.peek(Token![<<]) => {
            number.base10_parse().map_err(|_| Error::new(start, "no mask has such a bit"))
        }
        _ => Err(Error::new(
            start,
            format!("expected the position of a bit, as in `{name} = {example}`"),
        )),
    }
}

/// Adds the position of each named point, if they are right.
pub fn place(
    mut builder: Builder,
    poset: &Poset,
    header: &Header,
    positions: &[(String, Position)],
) -> syn::Result<Builder> {
    for (point, Position { register, bit, .. }) in positions {
        builder = match register {
            Some(register) => builder.register_bit(point, *register, *bit),
            None => builder.bit(point, *bit),
        };
    }
    let Some((culprit, error)) = builder.macro_misplaced(poset) else { return Ok(builder) };
    let span = match (culprit, &header.mask) {
        (Some(index), _) => positions[index].1.span,
        (None, Some(mask)) if positions.is_empty() || positions.len() == poset.len() => mask.span,
        (None, _) => header.state.name.span(),
    };
    Err(Error::new(span, error))
}
