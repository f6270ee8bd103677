//! What the templates of numbers take, in every language.

use super::template::Values;
use crate::compile::numbers::{Fold, Form, Lookup};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// `word_bits` is the width of the words that the language keeps a mask in.
pub(super) fn values(lookup: &Lookup, word_bits: usize, outer: Values) -> Values {
    let mut rows = Vec::new();
    if let Form::Windows(windows, _) = &lookup.form {
        for window in windows {
            let row = Values::new().text("first_entry", window.first_entry);
            let row =
                row.text("word", window.low / word_bits).text("shift", window.low % word_bits);
            rows.push(row.text("ones", (1_usize << window.width) - 1));
        }
    }
    let (result, neutral) = match lookup.fold {
        Fold::Sum => ("sum", "0"),
        Fold::Min => ("minimum", "the type's greatest value"),
        Fold::Max => ("maximum", "the type's least value"),
    };
    outer
        .text("name", &lookup.name)
        .text("result", result)
        .text("neutral_in_words", neutral)
        .flag("is_sum", lookup.fold == Fold::Sum)
        .text("wins", if lookup.fold == Fold::Min { "<" } else { ">" })
        .flag("checks_pointer", lookup.kind.is_pointer() && lookup.reach >= 1 << 15)
        .text("reach", lookup.reach)
        .text("number_count", lookup.numbers.values.len())
        .flag("is_scan", matches!(lookup.form, Form::Scan))
        .flag("has_windows", matches!(lookup.form, Form::Windows(..)))
        .flag("has_levels", matches!(lookup.form, Form::Levels(_)))
        .list("windows", rows)
}

pub(super) fn taken(name: &str, reason: &str) -> Error {
    let cause = format!("{} cannot name a number: {reason}; rename it", Quoted(name));
    Error::new(ErrorKind::Input, cause)
}
