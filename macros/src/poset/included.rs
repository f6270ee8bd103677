//! `include_poset!`: a poset from a file.

use std::path::PathBuf;

use downsets_compiler::compile::Number;
use downsets_compiler::read::{Reader, check_columns};
use proc_macro2::{Span, TokenStream};
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, LitBool, LitStr, Token};

use super::expand::Expansion;
use super::numbers::{self, Declared};
use super::options::{self, Options, list, number, word};
use super::position::{self, Position};
use super::syntax::{Header, Named};
use super::warning::warning;

/// The settings of the reader, and `bits`, which `poset!` has at each point.
const READING: &[&str] = &[
    "format",
    "columns",
    "relations",
    "reverse",
    "merge_cycles",
    "any_of",
    "labels",
    "strict",
    "max_input",
    "max_nesting",
    "max_points",
    "max_edges",
    "bits",
];

pub struct Input {
    header: Header,
    path: LitStr,
    reader: Reader,
    is_strict: bool,
    options: Options,
    positions: Vec<(String, Position)>,
}

pub fn compile(input: TokenStream) -> syn::Result<Expansion> {
    let Input { header, path: literal, reader, is_strict, options, positions } =
        parse.parse2(input)?;
    let folder = std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default();
    let path = PathBuf::from(folder).join(literal.value());
    let located =
        |error: downsets_compiler::Error| Error::new(literal.span(), error.in_file(path.display()));
    let reading = reader.inspect_file(&path).map_err(located)?;
    let poset = options.with_exclusions(reading.poset.clone())?;
    let mut warnings = TokenStream::new();
    for doubt in &reading.warnings {
        warnings.extend(warning(doubt, &header, literal.span()));
    }
    for (_, doubt) in poset.never_on() {
        if is_strict {
            return Err(located(doubt));
        }
        warnings.extend(warning(&doubt.in_file(path.display()), &header, literal.span()));
    }
    let mut builder = position::place(options.builder, &poset, &header, &positions)?;
    for Declared { name, span, fold, kind } in options.numbers {
        let number = Number::read(&reading, &name, fold, kind);
        builder =
            numbers::add(builder, number.map_err(|error| Error::new(span, error))?, span, &poset)?;
    }
    let compiled = builder.compile(&poset).map_err(located)?;
    let variant = |identifier: &String| Named {
        attributes: Vec::new(),
        name: Ident::new(identifier, Span::call_site()),
    };
    let variants = compiled.macro_variants().iter().map(variant).collect();
    // `include_bytes!` would start a relative path from the source file.
    let file = std::path::absolute(&path).ok().and_then(|path| Some(path.to_str()?.to_owned()));
    let file = file.ok_or_else(|| Error::new(literal.span(), "rustc needs a path in UTF-8"))?;
    Ok(Expansion { header, variants, compiled, file: Some(file), warnings })
}

pub fn parse(input: ParseStream) -> syn::Result<Input> {
    let header = input.parse()?;
    input.parse::<Token![,]>()?;
    let path = input.parse()?;
    options::comma_or_end(input)?;
    let (mut reader, mut is_strict, mut positions) = (Reader::new(), false, Vec::new());
    let options = options::parse(input, &header, READING, &mut |name, input| {
        match name {
            "bits" => positions = list(input, named_position, r#"["dig" = 0, "pour" = 4]"#)?,
            "strict" => is_strict = input.parse::<LitBool>()?.value,
            _ => reader = set(std::mem::take(&mut reader), name, input)?,
        }
        Ok(())
    })?;
    Ok(Input { header, path, reader: reader.strict(is_strict), is_strict, options, positions })
}

fn set(reader: Reader, name: &str, input: ParseStream) -> syn::Result<Reader> {
    Ok(match name {
        "format" => reader.format(word(input)?),
        "columns" => reader.columns(columns(input)?),
        "relations" => reader.relations(input.parse::<LitStr>()?.value()),
        "reverse" => reader.reverse(input.parse::<LitBool>()?.value),
        "merge_cycles" => reader.merge_cycles(input.parse::<LitBool>()?.value),
        "any_of" => reader.any_of(input.parse::<LitBool>()?.value),
        "labels" => reader.labels(input.parse::<LitBool>()?.value),
        "max_input" => reader.max_input(number(input)?),
        "max_nesting" => reader.max_nesting(number(input)?),
        "max_points" => reader.max_points(number(input)?),
        "max_edges" => reader.max_edges(number(input)?),
        _ => unreachable!("`{name}` is not in READING"),
    })
}

/// `"pour slab" = 4`
fn named_position(input: ParseStream) -> syn::Result<(String, Position)> {
    let name: LitStr = input.parse()?;
    input.parse::<Token![=]>()?;
    let position = Position::parse(input, &format!("{:?}", name.value()))?;
    Ok((name.value(), Position { span: name.span(), ..position }))
}

fn columns(input: ParseStream) -> syn::Result<String> {
    let literal: LitStr = input.parse()?;
    check_columns(&literal.value())
        .map_err(|error| Error::new(literal.span(), format!("{error:#}")))?;
    Ok(literal.value())
}
