//! Numbers on points: `sum = [microamps: u32]` declares one, and `{ microamps: 900 }` gives it.

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Fold, IntegerType, Number};
use proc_macro2::Span;
use syn::ext::IdentExt;
use syn::parse::ParseStream;
use syn::{Error, Ident, LitInt, Token, braced};

use super::options::{comma_or_end, list};
use super::points::Point;

/// `microamps: u32`
pub struct Declared {
    pub name: String,
    pub span: Span,
    pub fold: Fold,
    pub kind: IntegerType,
}

/// `microamps: 900`
pub struct Given {
    name: Ident,
    value: LitInt,
}

/// The value of `sum`, `min` or `max`.
pub fn declarations(input: ParseStream, fold: Fold) -> syn::Result<Vec<Declared>> {
    let mut declared = list(input, declaration, "[microamps: u32]")?;
    for number in &mut declared {
        number.fold = fold;
    }
    Ok(declared)
}

fn declaration(input: ParseStream) -> syn::Result<Declared> {
    let name = input.call(Ident::parse_any)?;
    let (name, span) = (name.unraw().to_string(), name.span());
    if input.parse::<Option<Token![:]>>()?.is_none() {
        return Err(Error::new(span, format!("a number needs a type, as in `{name}: u32`")));
    }
    let start = input.span();
    let word = input.parse::<Ident>().map(|word| word.to_string()).unwrap_or_default();
    match word.parse::<IntegerType>() {
        Ok(kind) if kind.to_string() == word => Ok(Declared { name, span, fold: Fold::Sum, kind }),
        _ => {
            Err(Error::new(start, "the type of a number is an integer type, such as `u32` or `i8`"))
        }
    }
}

/// The braces after a point, if there are any.
pub fn given(input: ParseStream) -> syn::Result<Vec<Given>> {
    let mut given = Vec::new();
    if !input.peek(syn::token::Brace) {
        return Ok(given);
    }
    let inside;
    braced!(inside in input);
    while !inside.is_empty() {
        let name = inside.call(Ident::parse_any)?.unraw();
        let has_colon = inside.parse::<Option<Token![:]>>()?.is_some();
        let start = inside.span();
        match inside.parse() {
            Ok(value) if has_colon => given.push(Given { name, value }),
            _ => {
                let message = format!("expected an integer literal, as in `{{ {name}: 900 }}`");
                return Err(Error::new(start, message));
            }
        }
        comma_or_end(&inside)?;
    }
    Ok(given)
}

/// Adds each declared number, with what the points give it.
pub fn add_given(
    mut builder: Builder,
    declared: &[Declared],
    points: &[Point],
    poset: &Poset,
) -> syn::Result<Builder> {
    for point in points {
        for Given { name, .. } in &point.numbers {
            if !declared.iter().any(|number| *name == number.name) {
                return Err(unknown(name, declared));
            }
        }
    }
    for &Declared { ref name, span, fold, kind } in declared {
        let mut by_point = vec![None; points.len()];
        for (index, point) in points.iter().enumerate() {
            for given in &point.numbers {
                if given.name == name && by_point[index].replace(given.value(kind)?).is_some() {
                    let message = format!("`{}` is given `{name}` twice", point.named.text());
                    return Err(Error::new(given.name.span(), message));
                }
            }
        }
        builder = add(builder, Number { name: name.clone(), fold, kind, by_point }, span, poset)?;
    }
    Ok(builder)
}

/// `span` is that of the number's declaration.
pub fn add(builder: Builder, number: Number, span: Span, poset: &Poset) -> syn::Result<Builder> {
    let builder = builder.with_number(number);
    builder.macro_check_numbers(poset).map_err(|error| Error::new(span, error))?;
    Ok(builder)
}

fn unknown(name: &Ident, declared: &[Declared]) -> Error {
    let mut message = format!("no number is named `{name}`; ");
    for (index, number) in declared.iter().enumerate() {
        message += &format!("{} `{}`", if index == 0 { "the type has" } else { "," }, number.name);
    }
    if declared.is_empty() {
        message += &format!("declare it after the braces, as in `sum = [{name}: u32]`");
    }
    Error::new(name.span(), message)
}

impl Given {
    fn value(&self, kind: IntegerType) -> syn::Result<u128> {
        let digits = self.value.base10_digits();
        // `4k` is an integer with a suffix, and must not pass for 4.
        let has_type = self.value.suffix().is_empty() || self.value.suffix() == kind.to_string();
        match digits.trim_start_matches('-').parse() {
            Ok(magnitude) if has_type => kind.value(digits.starts_with('-'), magnitude),
            _ => None,
        }
        .ok_or_else(|| {
            let message = format!("`{}` is no value of the type `{kind}`", self.value);
            Error::new(self.value.span(), message)
        })
    }
}
