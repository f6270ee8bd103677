//! What the two types are declared with, in a file and by the macros.

use super::masks;
use crate::compile::emit::Unit;
use crate::compile::switching::{Link, LinkKind};

/// What a file and a macro both put into their declarations.
#[derive(Debug)]
pub struct Declaration {
    /// The type of the mask.
    pub mask: String,
    /// The name of the error type, if it stands beside the two types.
    pub error: Option<String>,
    /// Whether the variants need their positions as discriminants.
    pub has_gaps: bool,
    /// That of the struct.
    pub state: Documentation,
    /// That of the enum.
    pub point: Documentation,
    /// That of each variant, from the lowest bit up.
    pub variants: Vec<Documentation>,
}

/// Two paragraphs, each on one line.
#[derive(Debug)]
pub struct Documentation {
    /// A user's own documentation replaces it.
    pub summary: String,
    /// Follows either. It can be empty.
    pub details: String,
}

const COMPARISON: &str = "`<` and `>=` compare the masks as numbers, as ranks do. To ask whether a \
    state includes another, call `is_superset`.";

impl Declaration {
    pub(in crate::compile) fn new(unit: &Unit) -> Self {
        let summary = match unit.switching.has_rules {
            true => {
                "A set of points in which each has its needs and choices, and none excludes another."
            }
            false => "A set of points that holds all that each of its points needs.",
        };
        let point = "The points, in the order of their bits.";
        Self {
            mask: masks::type_name(&unit.register),
            error: error_name(unit),
            has_gaps: unit.register.has_gaps(),
            state: Documentation { summary: summary.into(), details: COMPARISON.into() },
            point: Documentation { summary: point.into(), details: String::new() },
            variants: variants(unit),
        }
    }
}

/// Only a type with rules has a method that returns the error, so only there do users name it.
pub(super) fn error_name(unit: &Unit) -> Option<String> {
    unit.switching.has_rules.then(|| format!("Invalid{}", unit.names.state))
}

/// Says what each point asks of the others: "It needs `a`. It needs one of `b`, `c`."
fn variants(unit: &Unit) -> Vec<Documentation> {
    let register = &unit.register;
    let (mut names, mut ordinals) = (Vec::new(), vec![0; register.span()]);
    for (name, &position) in unit.names.texts().zip(&register.positions) {
        ordinals[position] = names.len();
        names.push(code_span(name));
    }
    // For each point: its needs, its choices and its exclusions.
    let mut texts = vec![[String::new(), String::new(), String::new()]; names.len()];
    for &Link { point, other, kind } in &unit.switching.links {
        let (point, other) = (ordinals[point], ordinals[other]);
        match kind {
            LinkKind::Needs => append(&mut texts[point][0], " It needs ", &names[other]),
            LinkKind::Source | LinkKind::LastSource => {
                append(&mut texts[point][1], " It needs one of ", &names[other]);
                texts[point][1] += if kind == LinkKind::LastSource { "." } else { "" };
            }
            LinkKind::Excludes => {
                append(&mut texts[point][2], " It excludes ", &names[other]);
                append(&mut texts[other][2], " It excludes ", &names[point]);
            }
        }
    }
    let mut variants = Vec::new();
    for (name, [needs, choices, exclusions]) in names.iter().zip(&texts) {
        let end = |list: &str| if list.is_empty() { "" } else { "." };
        let details = format!("{needs}{}{choices}{exclusions}{}", end(needs), end(exclusions));
        let summary = format!("The point named {name}.");
        variants.push(Documentation { summary, details: details.trim_start().into() });
    }
    variants
}

/// Adds a name to the open sentence, or else opens one.
fn append(text: &mut String, opening: &str, name: &str) {
    *text += if text.ends_with('`') { ", " } else { opening };
    *text += name;
}

/// A code span on one line, which neither rustc nor rustdoc can take for more.
fn code_span(name: &str) -> String {
    format!("`{}`", format!("{name:?}").replace('`', "\\u{60}"))
}
