//! The Rust emitter.
//!
//! A declaration has the two types, in a module that keeps the mask from all other code. A file
//! takes it from `declaration.rs.in`, and the macros write their own. The *items* lie one module
//! further in, where no name of the user's is in scope. They come from these templates:
//!
//! | Template | Has | For a type |
//! |---|---|---|
//! | `state`, `point` | the methods and traits of every type | |
//! | `needs` | `with`, `union` and what rests on them | without rules |
//! | `rules` | `try_with`, and the methods that follow rules | with rules |
//! | `ranks`, `kernel`, `layouts/` | `rank`, `from_rank` and `all`, with their tables | with ranks |
//! | `provided` | what `downsets::State` would provide | with rules, or without ranks |
//! | `derives`, `runtime`, `serde`, `*_error` | what is implemented on request, and the error type | |
//! | `masks/`, `cones/`, `links`, `check` | private operations on masks, with their tables | |
//! | `numbers` | a sum, minimum or maximum over the points | |
//! | `values` | the packed tables of the user's values | |

mod declaration;
mod derives;
#[cfg(feature = "compile")]
pub(in crate::compile) mod file;
mod kernel;
mod literal;
mod masks;
mod numbers;
mod reserved;
mod switching;
#[cfg(feature = "values")]
mod values;

pub use declaration::{Declaration, Documentation};

pub(in crate::compile) use numbers::check_number_name;

use self::literal::mask_literal;
use super::Unit;
use super::template::Values;
use crate::compile::Derive;
use crate::compile::switching::{Check, Cones};

/// What the items must know of the declaration around them. It has the two types as `State` and
/// `Point`, and `State(mask)` builds a state.
#[derive(Debug)]
pub struct Surroundings<'a> {
    /// The identifier of the struct.
    pub state: &'a str,
    /// The identifier of the enum.
    pub point: &'a str,
    /// The identifier of each variant, from the lowest bit up.
    pub variants: &'a [String],
    /// The field of the struct that is its mask.
    pub field: &'a str,
    /// The path of a module that has the traits of `downsets`.
    pub runtime: &'a str,
    /// Whether the declaration calls `derives::checked`.
    pub explains_masks: bool,
}

pub(in crate::compile) fn items(unit: &Unit, surroundings: &Surroundings) -> String {
    let values = shared(unit, surroundings);
    let mut parts = vec![values.fill(include_str!("state.rs.in"))];
    parts.push(values.fill(match unit.switching.has_rules {
        true => include_str!("rules.rs.in"),
        false => include_str!("needs.rs.in"),
    }));
    if let Some(tables) = &unit.tables {
        let has_cones = !matches!(unit.switching.cones, Cones::Links);
        let has_masks = matches!(unit.switching.cones, Cones::Masks { .. });
        let ranks = (values.clone())
            .text("Rank", format!("u{}", 8 * tables.rank_bytes()))
            .text("count", tables.count)
            .flag("has_successor", has_cones && !unit.switching.has_rules)
            .text("kernel", kernel::source(tables, has_masks && !unit.register.has_gaps()));
        parts.push(ranks.fill(include_str!("ranks.rs.in")));
    }
    if !unit.can_implement_state() {
        parts.push(values.fill(include_str!("provided.rs.in")));
    }
    parts.push(points(unit, surroundings.variants, &values));
    parts.push(NO_PANIC.into());
    parts.push(masks::source(unit, &values));
    parts.push(switching::source(unit, &values));
    parts.join("\n")
        + &derives::source(unit, surroundings, &values)
        + &numbers::source(unit, &values)
}

const NO_PANIC: &str =
    "// Nothing below can panic: each index is checked where it is used, and arithmetic wraps.\n";

/// What any template may use.
fn shared(unit: &Unit, surroundings: &Surroundings) -> Values {
    let register = &unit.register;
    Values::new()
        .text("State", surroundings.state)
        .text("Point", surroundings.point)
        .text("Error", declaration::error_name(unit).as_deref().unwrap_or("Error"))
        .text("Mask", masks::type_name(register))
        .text("Position", format!("u{}", 8 * register.position_bytes()))
        .text("name", format!("{:?}", unit.names.state))
        .text("mask", surroundings.field)
        .text("point_count", register.positions.len())
        .text("fingerprint", format!("{:#018x}", unit.fingerprint))
        .text("full", mask_literal(&register.full(), register))
        .flag("is_array", register.is_array)
        .flag("has_gaps", register.has_gaps())
        .text("stepped_bits", masks::copy_of("self.bits", register))
        .flag("checks_straight", matches!(unit.switching.check, Check::Straight(_)))
        .flag("has_cones", !matches!(unit.switching.cones, Cones::Links))
        .flag("has_cone_masks", matches!(unit.switching.cones, Cones::Masks { .. }))
        .flag("has_ranks", unit.tables.is_some())
        .flag("has_rules", unit.switching.has_rules)
        .flag("Repair", unit.has(Derive::Repair) || unit.tables.is_none())
}

fn points(unit: &Unit, variants: &[String], shared: &Values) -> String {
    let Unit { register, names, .. } = unit;
    let (mut points, mut map) = (Vec::new(), phf_codegen::Map::new());
    for ((variant, name), bit) in variants.iter().zip(names.texts()).zip(&register.positions) {
        let point = Values::new().text("bit", bit).text("variant", variant);
        points.push(point.text("name", format!("{name:?}")));
        map.entry(name, format!("Point::{variant}"));
    }
    let mut values = (shared.clone())
        .list("points", points)
        // A `match` over these would compile to a table with an entry for each gap.
        .flag("has_wide_gaps", register.is_array && register.has_gaps())
        .flag("has_phf", names.phf_path.is_some());
    if let Some(phf) = &names.phf_path {
        values = values.text("phf", phf).text("phf_map", map.phf_path(phf).build());
    }
    values.fill(include_str!("point.rs.in"))
}
