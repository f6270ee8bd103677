//! Packed tables in C: a function for each.

use std::collections::BTreeSet;

use super::literal::{integer_type, list};
use super::names::clash;
use crate::Error;
use crate::compile::emit::template::Values;
use crate::compile::emit::values::{Spelling, check_names, values};
use crate::compile::values::lookup::Column;
use crate::compile::values::{Kind, ValueTables};

/// Nothing, if there is no table. `prefix` starts the names of functions, and `rest` is all that the
/// header has before the tables.
pub(super) fn source(
    tables: &ValueTables,
    prefix: &str,
    rest: &str,
    shared: Values,
) -> Result<String, Error> {
    if tables.lookups.is_empty() {
        return Ok(String::new());
    }
    check_names(tables, &|name| clash(rest, &format!("{prefix}_{name}")))?;
    let spelling = C { prefix };
    let columns = tables.lookups.iter().flat_map(|lookup| lookup.route.columns());
    let widths: BTreeSet<_> = columns.map(|column| column.entry_bits.div_ceil(8)).collect();
    let reader = |&bytes: &usize| {
        let higher_bytes = (1..bytes).map(|at| Values::new().text("at", at).text("shift", 8 * at));
        let values = Values::new().text("Entry", spelling.unsigned(bytes.next_power_of_two()));
        values.text("width", bytes).list("higher_bytes", higher_bytes.collect())
    };
    let has = |test: fn(Kind) -> bool| tables.lookups.iter().any(|lookup| test(lookup.kind));
    Ok(values(tables, &spelling, shared)
        .list("readers", widths.iter().map(reader).collect())
        .flag("has_128_bits", has(|kind| kind.bytes() == 16))
        .flag("has_double", has(|kind| kind == Kind::Float(8)))
        .fill(include_str!("values.h.in")))
}

struct C<'a> {
    prefix: &'a str,
}

impl Spelling for C<'_> {
    fn unsigned(&self, bytes: usize) -> String {
        self.result_type(Kind::Unsigned(bytes))
    }

    fn result_type(&self, kind: Kind) -> String {
        match kind {
            Kind::Bool | Kind::Point => "bool".into(),
            Kind::Unsigned(16) | Kind::Signed(16) => format!("{}_{kind}_", self.prefix),
            Kind::Unsigned(bytes) => integer_type(bytes),
            Kind::Signed(bytes) => format!("int{}_t", 8 * bytes),
            Kind::Usize => "size_t".into(),
            Kind::Isize => "ptrdiff_t".into(),
            Kind::Float(4) => "float".into(),
            Kind::Float(_) => "double".into(),
        }
    }

    fn literal(&self, number: u128) -> String {
        match (number >> 64, number as u64) {
            (0, low) => format!("{low}u"),
            (high, low) => format!("(({}){high}u << 64 | {low}u)", self.unsigned(16)),
        }
    }

    fn entry(&self, array: usize, &Column { first_byte, entry_bits, .. }: &Column) -> String {
        let (prefix, bytes) = (self.prefix, entry_bits.div_ceil(8));
        let start = if first_byte == 0 { String::new() } else { format!(" + {first_byte}") };
        let read = format!("{prefix}_read_{bytes}_({prefix}_values_{array}_{start} + index");
        match entry_bits {
            8 => format!("{read})"),
            9.. => format!("{read} * {bytes})"),
            _ => {
                let (per_byte, ones) = (8 / entry_bits, (1 << entry_bits) - 1);
                format!("({read} / {per_byte}) >> index % {per_byte} * {entry_bits} & {ones})")
            }
        }
    }

    fn array(&self, bytes: &[u8]) -> String {
        list(&bytes.iter().map(u8::to_string).collect::<Vec<_>>(), "0")
    }
}
