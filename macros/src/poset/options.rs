//! The `name = value` pairs that end a macro's input.

use std::fmt::Display;
use std::str::FromStr;

use downsets_compiler::Error;
use downsets_compiler::compile::Builder;
use syn::parse::ParseStream;
use syn::{Ident, LitInt, Token};

use super::syntax::Header;

/// The settings of the compiler.
const COMPILING: &[&str] = &["optimize", "order", "max_table_bytes", "max_work"];

/// Parses the value of a setting that is not the compiler's.
pub type Setter<'a> = &'a mut dyn FnMut(&str, ParseStream) -> syn::Result<()>;

/// Parses options to the end of the input. Those named in `others` go to `set_other`.
pub fn parse(
    input: ParseStream,
    header: &Header,
    others: &[&str],
    set_other: Setter,
) -> syn::Result<Builder> {
    let mut builder = Builder::new(header.state.text()).phf_path("phf");
    let mut seen = Vec::new();
    while !input.is_empty() {
        let option: Ident = input.parse()?;
        let name = option.to_string();
        let known = [COMPILING, others].concat();
        if !known.contains(&name.as_str()) {
            let message =
                format!("no option is named `{name}`; there are `{}`", known.join("`, `"));
            return Err(syn::Error::new(option.span(), message));
        }
        if seen.contains(&name) {
            return Err(syn::Error::new(option.span(), format!("`{name}` is set twice")));
        }
        input.parse::<Token![=]>()?;
        match name.as_str() {
            "optimize" => builder = builder.optimize(word(input)?),
            "order" => builder = builder.order(word(input)?),
            "max_table_bytes" => builder = builder.max_table_bytes(number(input)?),
            "max_work" => builder = builder.max_work(number(input)?),
            other => set_other(other, input)?,
        }
        seen.push(name);
        comma_or_end(input)?;
    }
    Ok(builder)
}

pub fn comma_or_end(input: ParseStream) -> syn::Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}

pub fn word<T: FromStr<Err = Error>>(input: ParseStream) -> syn::Result<T> {
    let word: Ident = input.parse().map_err(|_| input.error("expected a word, without quotes"))?;
    word.to_string().parse().map_err(|error| syn::Error::new(word.span(), error))
}

pub fn number<T: FromStr<Err: Display>>(input: ParseStream) -> syn::Result<T> {
    let literal: LitInt = input.parse()?;
    // `4M` is an integer with a suffix, and must not pass for 4.
    match literal.suffix() {
        "" | "u32" | "u64" | "usize" => literal.base10_parse(),
        _ => Err(syn::Error::new(literal.span(), "write the number in full, as in `4_000_000`")),
    }
}
