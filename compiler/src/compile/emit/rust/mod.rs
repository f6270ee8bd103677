//! The Rust emitter.
//!
//! | Template | Has |
//! |---|---|
//! | `declaration.rs.in` | the two types, in a module that keeps the mask from all other code |
//! | `api.rs.in` | their methods and traits, one module further in, where no name of the user's is in scope |
//! | `derives.rs.in` | the traits that are implemented on request |
//! | `masks.rs.in` | private operations on masks and cones |
//! | `kernel.rs.in` | the tables that rank |
//! | `values.rs.in` | the packed tables of the user's values |

mod declaration;
mod derives;
mod kernel;
mod literal;
#[cfg(feature = "values")]
mod values;

pub use declaration::{Declaration, Declared};

use self::literal::{byte_string, mask_array, mask_bytes, mask_literal};
use super::Unit;
use super::template::Values;
use crate::compile::register::{Register, Run};
use crate::order::WideSet;

/// What the items must know of the declaration around them.
#[derive(Debug)]
pub struct Surroundings {
    /// The path of a module that has the trait `State`.
    pub runtime: &'static str,
    /// See [`Declaration::seal`].
    pub is_sealed: bool,
    /// Whether the declaration calls `derives::checked`.
    pub explains_masks: bool,
}

#[cfg(feature = "compile")]
const FILE: Surroundings =
    Surroundings { runtime: "::downsets", is_sealed: false, explains_masks: false };

#[cfg(feature = "compile")]
pub(in crate::compile) fn file(unit: &Unit) -> Result<String, crate::Error> {
    let names = &unit.names;
    names.check_types()?;
    let variants = names.variants();
    let items = items(unit, &variants, &FILE);
    #[cfg(feature = "values")]
    let items = items + &values::source(&unit.values)?;
    let declaration = Declaration {
        in_macro: false,
        item_attributes: "#[rustfmt::skip]".into(),
        visibility: "pub".into(),
        module: format!("__downsets_{}", names.state),
        state: Declared::bare(&names.state),
        point: Declared::bare(&names.item),
        field_attributes: String::new(),
        seal: None,
        beside: String::new(),
        variants: variants.iter().map(|variant| Declared::bare(variant)).collect(),
        items,
    };
    Ok(super::banner(unit) + "\n" + &declaration.source(unit))
}

/// The inside of a module that has the two types as `State` and `Point`.
pub(in crate::compile) fn items(
    unit: &Unit,
    variants: &[String],
    surroundings: &Surroundings,
) -> String {
    let Unit { tables, register, .. } = unit;
    let mut points = Vec::new();
    for ((variant, name), bit) in variants.iter().zip(unit.names.texts()).zip(&register.positions) {
        let point = Values::new().text("bit", bit).text("variant", variant);
        points.push(point.text("name", format!("{name:?}")));
    }
    name_lookup(unit, variants)
        .text("name", format!("{:?}", unit.names.state))
        .text("Mask", mask_type(register))
        .text("mask", if surroundings.is_sealed { "0.0" } else { "0" })
        .text("derives", derives::source(unit, variants, surroundings))
        .flag("is_array", register.mask_bytes > 16)
        .flag("has_gaps", register.has_gaps())
        .text("Rank", format!("u{}", 8 * tables.rank_bytes()))
        .text("point_count", variants.len())
        .text("count", tables.count)
        .text("fingerprint", format!("{:#018x}", unit.fingerprint))
        .text("full", mask_literal(&register.spread(&tables.full)))
        .list("points", points)
        .text("masks", masks(unit))
        .text("kernel", kernel::source(tables))
        .fill(include_str!("api.rs.in"))
}

fn mask_type(register: &Register) -> String {
    match register.mask_bytes {
        bytes @ ..=16 => format!("::core::primitive::u{}", 8 * bytes),
        bytes => format!("[::core::primitive::u64; {}]", bytes / 8),
    }
}

fn masks(Unit { tables, register, .. }: &Unit) -> String {
    let is_array = register.mask_bytes > 16;
    // Integers are few, and quicker than bytes to read under constant evaluation.
    let table = |masks: Vec<WideSet>| match is_array {
        true => format!("*{}", byte_string(&mask_bytes(&masks, register.mask_bytes))),
        false => mask_array(&masks),
    };
    let mut values = Values::new()
        .flag("is_array", is_array)
        .flag("has_gaps", register.has_gaps())
        .text("span", register.span())
        .text("below", table(register.cones(&tables.below)))
        .text("above", table(register.cones(&tables.above)));
    if register.has_gaps() {
        let dense_below = table(register.widen(&tables.below));
        let runs = register.runs().iter().map(run).collect();
        values = values.text("dense_below", dense_below).list("runs", runs);
    }
    values.fill(include_str!("masks.rs.in"))
}

fn run(&Run { dense, position, width }: &Run) -> Values {
    let bits = ((1_u128 << width) - 1) << dense;
    Values::new().text("dense_bits", format!("{bits:#x}")).text("gap", position - dense)
}

fn name_lookup(unit: &Unit, variants: &[String]) -> Values {
    let values = Values::new().flag("has_phf", unit.names.phf_path.is_some());
    let Some(phf) = &unit.names.phf_path else { return values };
    let mut map = phf_codegen::Map::new();
    map.phf_path(phf);
    for (variant, name) in variants.iter().zip(unit.names.texts()) {
        map.entry(name, format!("Point::{variant}"));
    }
    values.text("phf", phf).text("phf_map", map.build())
}
