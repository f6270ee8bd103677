//! Numbers on points in C: for each, a function of the state and one of the point.

use super::literal::{integer_type, list, mask_literal, word_bits};
use super::names::clash;
use crate::Error;
use crate::compile::emit::template::Values;
use crate::compile::emit::{Unit, numbers};
use crate::compile::numbers::{Entries, Fold, Form, IntegerType, Lookup};

/// Adds to a header. The `prefixes` start the names of the state's functions, and of the point's.
pub(super) fn append(
    header: &mut String,
    unit: &Unit,
    prefixes: &[String; 2],
    shared: &Values,
) -> Result<(), Error> {
    for lookup in &unit.numbers {
        let name = &lookup.name;
        for function in prefixes.iter().map(|prefix| format!("{prefix}_{name}")) {
            let twin = || format!("the C header has a function `{function}`");
            let twin = (prefixes[0] == prefixes[1]).then(twin);
            if let Some(reason) = clash(header, &function).or(twin) {
                return Err(numbers::taken(name, &reason));
            }
        }
        let spelling = Spelling { wide: format!("{}_integer_{name}_", prefixes[0]) };
        *header += &spelling.values(lookup, unit, shared).fill(include_str!("numbers.h.in"));
    }
    Ok(())
}

struct Spelling {
    /// The name of the number's type if it has 128 bits, for which C99 has none.
    wide: String,
}

impl Spelling {
    fn values(&self, lookup: &Lookup, unit: &Unit, shared: &Values) -> Values {
        let Lookup { fold, kind, ref numbers, .. } = *lookup;
        let total = if fold == Fold::Sum { kind } else { numbers.kind };
        let values = numbers::values(lookup, word_bits(&unit.register), shared.clone())
            .flag("has_128_bits", kind.bytes() == 16)
            .flag("is_signed", kind.is_signed())
            .text("Type", self.name(kind))
            .text("Entry", self.name(numbers.kind))
            .text("Total", self.name(total))
            .text("neutral", self.neutral(fold, kind))
            .text("neutral_total", self.neutral(fold, total))
            .text("numbers", self.array(numbers));
        match &lookup.form {
            Form::Scan => values,
            Form::Windows(_, entries) => {
                values.text("Window", self.name(entries.kind)).text("entries", self.array(entries))
            }
            Form::Levels(masks) => {
                let masks = masks.iter().map(|mask| mask_literal(mask, &unit.register));
                values.text("levels", list(&masks.collect::<Vec<_>>(), ""))
            }
        }
    }

    fn name(&self, kind: IntegerType) -> String {
        match kind {
            IntegerType::Usize => "size_t".into(),
            IntegerType::Isize => "ptrdiff_t".into(),
            _ if kind.bytes() == 16 => self.wide.clone(),
            _ if kind.is_signed() => format!("int{}_t", 8 * kind.bytes()),
            _ => integer_type(kind.bytes()),
        }
    }

    fn neutral(&self, fold: Fold, kind: IntegerType) -> String {
        match (fold, kind) {
            (Fold::Min, IntegerType::Usize) => "SIZE_MAX".into(),
            (Fold::Min, IntegerType::Isize) => "PTRDIFF_MAX".into(),
            (Fold::Max, IntegerType::Isize) => "PTRDIFF_MIN".into(),
            _ => self.literal(fold.neutral(kind), kind),
        }
    }

    /// C has no literal of more than 64 bits, and none for the least `int64_t`.
    fn literal(&self, value: u128, kind: IntegerType) -> String {
        let (high, low, wide) = (value as i128 >> 64, value as u64, &self.wide);
        match (kind.is_signed(), i64::try_from(value as i128)) {
            (true, Ok(i64::MIN)) => "INT64_MIN".into(),
            (true, Ok(narrow)) => narrow.to_string(),
            (true, Err(_)) => {
                format!("({} * (({wide})1 << 64) + {low}u)", self.literal(high as u128, kind))
            }
            (false, _) if high == 0 => format!("{low}u"),
            (false, _) => format!("(({wide}){}u << 64 | {low}u)", high as u64),
        }
    }

    fn array(&self, entries: &Entries) -> String {
        let literals = entries.values.iter().map(|&value| self.literal(value, entries.kind));
        list(&literals.collect::<Vec<_>>(), "0")
    }
}
