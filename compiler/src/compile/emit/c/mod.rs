//! The C99 emitter. `api.h.in` is the header, and `kernel.h.in` its tables that rank.

mod kernel;
mod literal;
mod names;
mod reserved;
#[cfg(feature = "values")]
mod values;

use self::literal::{entry_type, integer_type, list, mask_literal, rank_literal, strings};
use super::identifier::{ascii, snake_case};
use super::template::Values;
use super::{Unit, banner};
use crate::Error;
use crate::compile::register::{Register, Run};
use crate::compile::tables::Tables;
use crate::order::WideSet;

pub(in crate::compile) fn header(unit: &Unit) -> Result<String, Error> {
    let Unit { register, names, .. } = unit;
    let has_registers = register.is_array && register.word_bytes < 8;
    let (Some(tables), false) = (&unit.tables, unit.switching.has_rules || has_registers) else {
        let cause = "C needs ranks, and takes neither rules nor an array of registers";
        return Err(Error::new(crate::ErrorKind::Input, cause));
    };
    names.check_types()?;
    let (state, point) = (ascii(&names.state), ascii(&names.item));
    let constants = names::constants(names, &state, &point)?;
    let mut points = Vec::new();
    let mut texts = vec!["\"\"".to_owned(); register.span()];
    for ((constant, text), &bit) in
        constants.iter().zip(strings(&names.points)?).zip(&register.positions)
    {
        let point = Values::new().text("CONSTANT", constant).text("bit", bit);
        points.push(point.flag("is_last", bit + 1 == register.span()));
        texts[bit] = text;
    }
    let mut contested = Vec::new();
    for name in
        constants.iter().chain([&state, &point]).filter(|name| reserved::may_be_defined(name))
    {
        contested.push(Values::new().text("NAME", name));
    }
    let prefix = snake_case(&state);
    let shared = Values::new()
        .text("State", &state)
        .text("state", &prefix)
        .text("STATE", prefix.to_uppercase())
        .text("FLASH", format!("{}_FLASH_", prefix.to_uppercase()))
        .text("READ", format!("{}_READ_", prefix.to_uppercase()))
        .text(
            "below",
            format!("{prefix}_{}below_", if register.has_gaps() { "dense_" } else { "" }),
        );
    let span = match register.has_gaps() {
        true => register.span().to_string(),
        false => format!("{}_POINTS", prefix.to_uppercase()),
    };
    let word_bytes = register.mask_bytes.min(8);
    let values = gaps(tables, register, shared.clone())
        .list("contested", contested)
        .text("SPAN", span)
        .text("Point", &point)
        .text("point", snake_case(&point))
        .text("point_count", points.len())
        // C has no empty enumeration.
        .flag("has_points", !points.is_empty())
        .list("points", points)
        .text("names", list(&texts, "\"\""))
        .flag("is_array", register.mask_bytes > 8)
        .text("words", register.mask_bytes / word_bytes)
        .text("Word", integer_type(word_bytes))
        .flag("has_wide_ranks", tables.rank_bytes() == 16)
        .text("Rank", integer_type(tables.rank_bytes()))
        .text("WideRank", entry_type(tables.rank_bytes().max(8), &state))
        .text("count", rank_literal(tables.count, &state))
        .text("fingerprint", format!("{:016X}", unit.fingerprint))
        .text("full", mask_literal(&register.spread(&tables.full)))
        .text("below_masks", masks(&register.cones(&tables.below)))
        .text("above_masks", masks(&register.cones(&tables.above)))
        .text("kernel", kernel::source(tables, &state, shared))
        .text("values", "");
    #[cfg(feature = "values")]
    let values = values::with_tables(values, &unit.values, &prefix)?;
    Ok(banner(unit) + &values.fill(include_str!("api.h.in")))
}

/// Adds what a header needs if its points leave gaps.
fn gaps(tables: &Tables, register: &Register, values: Values) -> Values {
    let values = values.flag("has_gaps", register.has_gaps());
    if !register.has_gaps() {
        return values;
    }
    let run = |&Run { dense, position, width }: &Run| {
        Values::new()
            .text("dense_word", dense / 64)
            .text("dense_shift", dense % 64)
            .text("word", position / 64)
            .text("shift", position % 64)
            .text("ones", format!("{:#x}", u64::MAX >> (64 - width)))
    };
    let runs = register.runs().iter().map(run).collect();
    values.list("runs", runs).text("dense_below_masks", masks(&register.widen(&tables.below)))
}

fn masks(masks: &[WideSet]) -> String {
    list(&masks.iter().map(mask_literal).collect::<Vec<_>>(), "{{0}}")
}
