//! What the templates of packed tables take, in every language.

use super::template::Values;
use crate::compile::values::lookup::{Column, Lookup, Start, Step};
use crate::compile::values::{Kind, ValueTables};
use crate::lattice::all_ones;
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// How a language writes what varies between lookups.
pub(super) trait Spelling {
    /// The type of an unsigned integer.
    fn unsigned(&self, bytes: usize) -> String;
    fn result_type(&self, kind: Kind) -> String;
    fn literal(&self, number: u128) -> String;
    /// The entry at `index` of a column of the array with this number.
    fn entry(&self, array: usize, column: &Column) -> String;
    fn array(&self, bytes: &[u8]) -> String;
}

pub(super) fn values(tables: &ValueTables, spelling: &dyn Spelling, outer: Values) -> Values {
    let array = |(number, bytes): (usize, &[u8])| {
        let values = Values::new().text("array", number).text("length", bytes.len());
        values.text("bytes", spelling.array(bytes))
    };
    let lookups = tables.lookups.iter().map(|one| lookup(one, tables, spelling));
    let arrays = tables.arrays.iter().map(|bytes| &bytes[..]).enumerate().map(array);
    let outer = outer.text("none", spelling.literal(tables.no_point));
    outer.list("lookups", lookups.collect()).list("arrays", arrays.collect())
}

/// Fails if the name of a table `is_taken`, by what that returns.
pub(super) fn check_names(
    tables: &ValueTables,
    is_taken: &dyn Fn(&str) -> Option<String>,
) -> Result<(), Error> {
    for Lookup { name, .. } in &tables.lookups {
        if let Some(reason) = is_taken(name) {
            let cause = format!("{} cannot name a table: {reason}; rename it", Quoted(name));
            return Err(Error::new(ErrorKind::Input, cause));
        }
    }
    Ok(())
}

fn lookup(lookup: &Lookup, tables: &ValueTables, spelling: &dyn Spelling) -> Values {
    let Lookup { name, kind, range: [least, most], scale, route } = lookup;
    let entry = |column: &Column| {
        spelling.entry(column.position_in(&tables.arrays).expect("each array is listed"), column)
    };
    let mut steps = Vec::new();
    let mut has_row = false;
    for Step { low, ones, shift, add, next } in route.steps() {
        let mut step = Values::new().flag("has_row", has_row).text("row_shift", shift);
        step = step.flag("has_row_shift", *shift > 0).text("ones", format!("{ones:#x}"));
        step = step.text("low", low).text("word", low / 64).text("shift", low % 64);
        step = step.flag("has_add", add.is_some()).flag("has_next", next.is_some());
        let [add_entry, next_entry] = [add, next].map(|column| column.as_ref().map(entry));
        step = step.text("add", add_entry.unwrap_or_default());
        steps.push(step.text("next", next_entry.unwrap_or_default()));
        has_row = next.is_some();
    }
    let (constant, sum_bytes) = match &route.start {
        Start::Rank => (0, 1),
        Start::Path(sum) => (sum.constant, sum.sum_bytes),
    };
    // Entries that share a byte can be more than a pointer of 16 bits counts.
    let is_long = |column: &Column| column.entry_bits < 8 && column.array.len() > 1 << 13;
    let bias = least & all_ones(kind.bytes());
    let maps = route.maps.iter().zip(1..).map(|(map, number)| {
        Values::new().text("entry", entry(map)).flag("is_last", number == route.maps.len())
    });
    let index = if route.columns().any(is_long) { Kind::Unsigned(4) } else { Kind::Usize };
    // How far the values reach from 0, in the sense of a signed maximum: `!least` for the least.
    let reach = match kind {
        Kind::Isize => (*most as i128).max(!*least as i128) as u128,
        _ => *most,
    };
    Values::new()
        .text("name", name)
        .text("Type", spelling.result_type(*kind))
        .text("Bits", spelling.unsigned(kind.bytes()))
        .text("Index", spelling.result_type(index))
        .text("Sum", spelling.unsigned(sum_bytes))
        .flag("is_bool", *kind == Kind::Bool)
        .flag("is_float", matches!(kind, Kind::Float(_)))
        .flag("is_point", *kind == Kind::Point)
        .flag("is_integer", !matches!(kind, Kind::Bool | Kind::Float(_) | Kind::Point))
        .flag("is_signed", kind.is_signed())
        .flag("checks_pointer", matches!(kind, Kind::Usize | Kind::Isize) && reach >= 1 << 15)
        .text("reach", spelling.literal(reach))
        .flag("uses_rank", route.uses_rank())
        .flag("has_steps", !steps.is_empty())
        .flag("has_rows", route.steps().iter().any(|step| step.next.is_some()))
        .flag("has_index", route.columns().next().is_some())
        .text("constant", spelling.literal(constant.into()))
        .list("steps", steps)
        .flag("has_maps", !route.maps.is_empty())
        .list("maps", maps.collect())
        .flag("has_scale", *scale > 1)
        .text("scale", spelling.literal(*scale))
        .flag("has_bias", bias > 0)
        .text("bias", spelling.literal(bias))
}
