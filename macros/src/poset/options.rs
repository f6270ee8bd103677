//! The `name = value` pairs that end a macro's input.

use std::fmt::Display;
use std::str::FromStr;

use downsets_compiler::compile::{Builder, Derive, Fold};
use downsets_compiler::{Error, Poset};
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Ident, LitBool, LitInt, LitStr, Token, bracketed};

use super::numbers::{Declared, declarations};
use super::syntax::{Header, Mask};

/// The settings of the compiler.
const COMPILING: &[&str] = &[
    "optimize",
    "order",
    "ranks",
    "exclusive",
    "sum",
    "min",
    "max",
    "derive",
    "max_table_bytes",
    "max_work",
];

pub struct Options {
    pub builder: Builder,
    pub numbers: Vec<Declared>,
    exclusive: Vec<Vec<Name>>,
}

struct Name {
    text: String,
    span: Span,
}

/// Parses the value of a setting that is not the compiler's.
pub type Setter<'a> = &'a mut dyn FnMut(&str, ParseStream) -> syn::Result<()>;

/// Parses options to the end of the input. Those named in `others` go to `set_other`.
pub fn parse(
    input: ParseStream,
    header: &Header,
    others: &[&str],
    set_other: Setter,
) -> syn::Result<Options> {
    let mut builder = Builder::new(header.state.text())
        .phf_path("phf")
        .words_for_no_ranks("ranks = false")
        .derive([Derive::State]);
    match header.mask {
        Some(Mask { word, registers: Some(count), .. }) => builder = builder.registers(word, count),
        Some(Mask { word, .. }) => builder = builder.mask(word),
        None => {}
    }
    let (mut seen, mut exclusive, mut numbers) = (Vec::new(), Vec::new(), Vec::new());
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
            "ranks" => builder = builder.ranks(input.parse::<LitBool>()?.value),
            "exclusive" => exclusive = list(input, names, "[[Rc, Xtal]]")?,
            "sum" => numbers.append(&mut declarations(input, Fold::Sum)?),
            "min" => numbers.append(&mut declarations(input, Fold::Min)?),
            "max" => numbers.append(&mut declarations(input, Fold::Max)?),
            "max_table_bytes" => builder = builder.max_table_bytes(number(input)?),
            "derive" => builder = builder.derive(list(input, word, "[Display, FromStr]")?),
            "max_work" => builder = builder.max_work(number(input)?),
            other => set_other(other, input)?,
        }
        seen.push(name);
        comma_or_end(input)?;
    }
    Ok(Options { builder, numbers, exclusive })
}

/// `[Rc, Xtal]`. A name from a file may be a string, as in `["rc fast", xtal]`.
fn names(input: ParseStream) -> syn::Result<Vec<Name>> {
    let name = |input: ParseStream| {
        let span = input.span();
        let text = match input.parse::<Option<LitStr>>()? {
            Some(text) => text.value(),
            None => input.parse::<Ident>()?.unraw().to_string(),
        };
        Ok(Name { text, span })
    };
    list(input, name, "[[Rc, Xtal]]")
}

impl Options {
    /// The poset with the lists of `exclusive`.
    pub fn with_exclusions(&self, mut poset: Poset) -> syn::Result<Poset> {
        for names in &self.exclusive {
            let mut texts = Vec::new();
            for Name { text, span } in names {
                poset.point(text).map_err(|error| syn::Error::new(*span, error))?;
                texts.push(text.as_str());
            }
            let span = names.last().map_or(Span::call_site(), |name| name.span);
            poset = poset.with_exclusive(&texts).map_err(|error| syn::Error::new(span, error))?;
        }
        Ok(poset)
    }
}

/// Values in brackets, with commas between them.
pub fn list<T>(
    input: ParseStream,
    value: fn(ParseStream) -> syn::Result<T>,
    example: &str,
) -> syn::Result<Vec<T>> {
    if !input.peek(syn::token::Bracket) {
        return Err(input.error(format!("expected a list, such as `{example}`")));
    }
    let inside;
    bracketed!(inside in input);
    Ok(inside.parse_terminated(value, Token![,])?.into_iter().collect())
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
