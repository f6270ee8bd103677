//! Packed tables in Rust: a module that adds a method for each.

use super::literal::byte_string;
use super::reserved;
use crate::Error;
use crate::compile::emit::template::Values;
use crate::compile::emit::values::{Spelling, check_names, values};
use crate::compile::values::lookup::Column;
use crate::compile::values::{Kind, ValueTables};

/// Nothing, if there is no table. `items` are all the others of the struct `state`.
pub(super) fn source(tables: &ValueTables, state: &str, items: &str) -> Result<String, Error> {
    if tables.lookups.is_empty() {
        return Ok(String::new());
    }
    check_names(tables, &|name| {
        let is_own = || has_method(items, state, name).then_some(reserved::HAS_METHOD);
        reserved::for_table(name).or_else(is_own).map(String::from)
    })?;
    Ok(values(tables, &Rust, Values::new()).fill(include_str!("values.rs.in")))
}

/// Some methods come only with rules or on request, and other types leave their names free.
fn has_method(items: &str, state: &str, name: &str) -> bool {
    let (opening, head) = (format!("impl super::{state} {{"), format!(" fn {name}("));
    let has_head = |rest: &str| rest.split("\n}").next().is_some_and(|body| body.contains(&head));
    items.split(&opening).skip(1).any(has_head)
}

struct Rust;

impl Spelling for Rust {
    fn unsigned(&self, bytes: usize) -> String {
        Kind::Unsigned(bytes).to_string()
    }

    fn result_type(&self, kind: Kind) -> String {
        if kind == Kind::Point { "Option<Point>".into() } else { kind.to_string() }
    }

    fn literal(&self, number: u128) -> String {
        number.to_string()
    }

    fn entry(&self, array: usize, &Column { first_byte, entry_bits, .. }: &Column) -> String {
        let column = format!("&VALUES_{array}, {first_byte}");
        match entry_bits {
            ..8 => format!("part::<{entry_bits}>({column}, index as u32)"),
            _ => format!("entry::<{}>({column}, index as usize)", entry_bits / 8),
        }
    }

    fn array(&self, bytes: &[u8]) -> String {
        byte_string(bytes)
    }
}
