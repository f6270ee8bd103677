//! The traits that are implemented on request.

use super::Surroundings;
use crate::compile::Derive;
use crate::compile::emit::Unit;
use crate::compile::emit::template::Values;

/// Nothing, if none is asked for and the type needs no error.
pub(super) fn source(unit: &Unit, surroundings: &Surroundings, shared: &Values) -> String {
    let has_rules = unit.switching.has_rules;
    // `Repair` adds methods, and no trait.
    let has_traits = unit.derives.iter().any(|&derive| derive != Derive::Repair);
    if !has_traits && !has_rules && !surroundings.explains_masks {
        return String::new();
    }
    let (has, variants) = (|derive| unit.has(derive), surroundings.variants);
    let (mut points, mut quoted) = (Vec::new(), Vec::new());
    for (variant, name) in variants.iter().zip(unit.names.texts()) {
        let point = Values::new().text("variant", variant);
        if needs_quotes(name) {
            let text = format!("\"{}\"", name.replace('\\', "\\\\").replace('"', "\\\""));
            quoted.push(point.clone().text("text", format!("{text:?}")));
        }
        if has(Derive::Defmt) {
            points.push(point.text("text", format!("{name:?}")));
        }
    }
    let base = |format: &str, prefix: &str, bits: u32, letter: char| {
        let base = Values::new().text("Format", format).text("prefix", prefix);
        base.text("digit_bits", bits).text("letter", letter)
    };
    let bases = [
        base("LowerHex", "0x", 4, 'a'),
        base("UpperHex", "0x", 4, 'A'),
        base("Binary", "0b", 1, 'a'),
    ];
    let has_text = has(Derive::Display) || has(Derive::FromStr);
    let reads_masks = has(Derive::TryFrom) || has(Derive::FromStr) || has(Derive::Serde);
    let has_error = reads_masks || surroundings.explains_masks;
    let values = (shared.clone())
        .flag("implements_state", unit.can_implement_state())
        .text("runtime", surroundings.runtime)
        .flag("Display", has(Derive::Display))
        .flag("FromStr", has(Derive::FromStr))
        .flag("has_quoted", has_text && !quoted.is_empty())
        .list("quoted", quoted)
        .flag("TryFrom", has(Derive::TryFrom))
        .flag("BitOr", has(Derive::BitOr))
        .flag("Hex", has(Derive::Hex))
        .list("bases", bases.into())
        .flag("Defmt", has(Derive::Defmt))
        // An identifier, so it needs no escapes.
        .text("plain_name", &unit.names.state)
        .list("points", points);
    let error = match (has_rules, has_error) {
        (true, _) => values.fill(include_str!("rules_error.rs.in")),
        (false, true) => values.fill(include_str!("needs_error.rs.in")),
        (false, false) => String::new(),
    };
    let on_request =
        |derive, template| if has(derive) { values.fill(template) } else { String::new() };
    let traits = on_request(Derive::State, include_str!("runtime.rs.in"));
    let serde = on_request(Derive::Serde, include_str!("serde.rs.in"));
    let values = values.text("error", error).text("runtime_traits", traits).text("serde", serde);
    "\n".to_owned() + &values.fill(include_str!("derives.rs.in"))
}

/// Whether the bare name would be read back as something else.
fn needs_quotes(name: &str) -> bool {
    name.is_empty() || name.starts_with('"') || name.contains('|') || name.trim() != name
}
