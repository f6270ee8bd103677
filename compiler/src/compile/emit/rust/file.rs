//! A file of Rust: the declaration of the two types, around the items.

use super::{Declaration, Documentation, Surroundings, items};
use crate::Error;
use crate::compile::emit::template::Values;
use crate::compile::emit::{Unit, banner};

pub(in crate::compile) fn source(unit: &Unit) -> Result<String, Error> {
    let names = &unit.names;
    names.check_types()?;
    for number in &unit.numbers {
        super::check_number_name(&number.name)?;
    }
    if let Some(error) = super::declaration::error_name(unit).filter(|error| *error == names.item) {
        let cause = format!(
            "`{error}` names the type's error, so the enum of the points needs another name"
        );
        return Err(Error::new(crate::ErrorKind::Input, cause));
    }
    let surroundings = Surroundings {
        state: &names.state,
        point: &names.item,
        variants: &names.variants(),
        field: "0",
        runtime: "::downsets",
        explains_masks: false,
    };
    let items = items(unit, &surroundings);
    #[cfg(feature = "values")]
    let items =
        super::values::source(&unit.values, &names.state, &items).map(|own| items + &own)?;
    Ok(banner(unit) + "\n" + &declaration(unit, &surroundings, &items))
}

fn declaration(unit: &Unit, surroundings: &Surroundings, items: &str) -> String {
    let Surroundings { state, point, .. } = surroundings;
    let declaration = Declaration::new(unit);
    let mut variants = Vec::new();
    for (index, Documentation { summary, details }) in declaration.variants.iter().enumerate() {
        variants.push(
            Values::new()
                .text("variant", &surroundings.variants[index])
                .text("bit", unit.register.positions[index])
                .text("summary", summary)
                .flag("has_details", !details.is_empty())
                .text("details", details),
        );
    }
    let error = declaration.error.as_deref().unwrap_or_default();
    let separator = if error.is_empty() { "" } else { ", " };
    Values::new()
        .text("State", state)
        .text("Point", point)
        .text("Error", error)
        .text("exported", format!("{state}, {point}{separator}{error}"))
        .text("Mask", &declaration.mask)
        .flag("has_rules", unit.switching.has_rules)
        .flag("has_gaps", declaration.has_gaps)
        .text("state_summary", &declaration.state.summary)
        .text("state_details", &declaration.state.details)
        .text("point_summary", &declaration.point.summary)
        .list("variants", variants)
        .text("items", items)
        .fill(include_str!("declaration.rs.in"))
}
