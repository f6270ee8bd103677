//! `poset!`: points and their needs, written in place.

use std::collections::HashMap;

use downsets_compiler::{Poset, PosetBuilder};
use proc_macro2::{Span, TokenStream};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Error, Ident, Token, braced};

use super::expand::Expansion;
use super::numbers;
use super::options::{self, Options};
use super::points::{Need, Point};
use super::position::{self, Position};
use super::syntax::Header;
use super::warning::warning;

/// A variant with one of these names would hide the enum's own item.
const RESERVED: [&str; 3] = ["ALL", "from_index", "from_name"];

pub fn compile(input: TokenStream) -> syn::Result<Expansion> {
    let (header, points, options) = parse.parse2(input)?;
    let poset = options.with_exclusions(to_poset(&points)?)?;
    let mut warnings = TokenStream::new();
    for (point, doubt) in poset.never_on() {
        warnings.extend(warning(&doubt, &header, points[point].named.name.span()));
    }
    let builder = position::place(options.builder, &poset, &header, &positions(&points))?;
    let builder = numbers::add_given(builder, &options.numbers, &points, &poset)?;
    let compiled =
        builder.compile(&poset).map_err(|error| Error::new(header.state.name.span(), error))?;
    let mut by_name: HashMap<_, _> =
        points.into_iter().map(|point| (point.named.text(), point.named)).collect();
    let variants = compiled.names().filter_map(|name| by_name.remove(name)).collect();
    Ok(Expansion { header, variants, compiled, file: None, warnings })
}

fn parse(input: ParseStream) -> syn::Result<(Header, Vec<Point>, Options)> {
    let header = input.parse()?;
    let body;
    braced!(body in input);
    let mut points = Vec::new();
    while !body.is_empty() {
        points.push(body.parse()?);
    }
    input.parse::<Option<Token![,]>>()?;
    let options = options::parse(input, &header, &[], &mut |_, _| Ok(()))?;
    Ok((header, points, options))
}

/// As in an enum, a point with no position follows the one before it, in the same register.
/// Nothing, if none has one.
fn positions(points: &[Point]) -> Vec<(String, Position)> {
    let mut positions = Vec::new();
    if points.iter().all(|point| point.position.is_none()) {
        return positions;
    }
    let (mut register, mut bit) = (None, 0);
    for Point { named, position, .. } in points {
        let position = position.unwrap_or(Position { register, bit, span: named.name.span() });
        positions.push((named.text(), position));
        (register, bit) = (position.register, position.bit.saturating_add(1));
    }
    positions
}

/// Reports every bad name at once, each where it is written.
fn to_poset(points: &[Point]) -> syn::Result<Poset> {
    let mut errors = Vec::new();
    let mut builder = Poset::builder();
    let mut declared = HashMap::new();
    for Point { named, .. } in points {
        let (name, span) = (named.text(), named.name.span());
        if let Some(first) = declared.insert(name.clone(), span) {
            errors.push(Error::new(span, format!("the point `{name}` is declared twice")));
            errors.push(Error::new(first, format!("`{name}` is also declared here")));
        } else if RESERVED.contains(&name.as_str()) {
            errors.push(Error::new(span, format!("the enum of the points has its own `{name}`")));
        }
        builder.point(&name);
    }
    let unordered = builder.build().expect("points without edges have no cycle");
    for Point { named, needs, .. } in points {
        for need in needs {
            add(need, &named.text(), &unordered, &mut builder, &mut errors);
        }
    }
    let mut errors = errors.into_iter();
    if let Some(mut first) = errors.next() {
        first.extend(errors);
        return Err(first);
    }
    builder.build().map_err(|error| {
        Error::new(need_on_cycle(points).map_or(Span::call_site(), Ident::span), error)
    })
}

/// `known` has every point.
fn add(
    need: &Need,
    point: &str,
    known: &Poset,
    builder: &mut PosetBuilder,
    errors: &mut Vec<Error>,
) {
    let mut names = Vec::new();
    for name in need.names() {
        let text = name.unraw().to_string();
        let cause = match (known.point(&text), need) {
            (Err(unknown), _) => unknown.to_string(),
            (_, Need::OneOf(_)) if text == point => format!("a cycle: `{point}` needs itself"),
            (_, Need::Not(_)) if text == point => format!("`{point}` excludes itself"),
            _ => {
                names.push(text);
                continue;
            }
        };
        errors.push(Error::new(name.span(), cause));
    }
    match (need, &names[..]) {
        (_, []) => {}
        (Need::OneOf(_), [before]) => _ = builder.edge(before, point),
        (Need::OneOf(_), sources) => _ = builder.choice(point, sources),
        (Need::Not(_), [excluded, ..]) => _ = builder.exclusion(point, excluded),
    }
}

/// The first need or source on a cycle, which is where the compiler's message starts.
fn need_on_cycle(points: &[Point]) -> Option<&Ident> {
    let (mut builder, mut edges) = (Poset::builder(), Vec::new());
    for Point { named, needs, .. } in points {
        for need in needs {
            let Need::OneOf(sources) = need else { continue };
            for source in sources {
                let (before, after) = (source.unraw().to_string(), named.text());
                builder.edge(&before, &after);
                edges.push((source, before, after));
            }
        }
    }
    let merged = builder.build_merging_cycles().ok()?;
    Some(edges.iter().find(|(_, before, after)| merged.point(before) == merged.point(after))?.0)
}
