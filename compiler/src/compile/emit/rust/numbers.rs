//! Numbers on points in Rust: for each, a module that adds a method to the state and to the point.

use super::literal::{mask_array, wrapped};
use super::reserved;
use crate::Error;
use crate::compile::emit::template::Values;
use crate::compile::emit::{Unit, numbers};
use crate::compile::numbers::{Entries, Fold, Form};

pub(in crate::compile) fn check_number_name(name: &str) -> Result<(), Error> {
    match reserved::for_number(name) {
        Some(reason) => Err(numbers::taken(name, reason)),
        None => Ok(()),
    }
}

pub(super) fn source(unit: &Unit, shared: &Values) -> String {
    let (register, mut text) = (&unit.register, String::new());
    for lookup in &unit.numbers {
        let mut values = numbers::values(lookup, 8 * register.word_bytes, shared.clone())
            .text("Type", lookup.kind)
            .text("Entry", lookup.numbers.kind)
            .text("NEUTRAL", if lookup.fold == Fold::Min { "MAX" } else { "MIN" })
            .text("numbers", array(&lookup.numbers))
            .text("span", register.span());
        match &lookup.form {
            Form::Scan => {}
            Form::Levels(masks) => values = values.text("levels", mask_array(masks, register)),
            Form::Windows(_, entries) => {
                values = values.text("Window", entries.kind).text("entries", array(entries));
                values = values.text("entry_count", entries.values.len());
            }
        }
        text += &values.fill(include_str!("numbers.rs.in"));
    }
    text
}

fn array(entries: &Entries) -> String {
    let mut literals = Vec::new();
    for &value in &entries.values {
        literals.push(entries.kind.decimal(value));
    }
    wrapped(&literals)
}
