//! Unicode spells `é` as one character or as two. A file that was typed on two systems can have
//! both, and so two points that look like one.

use std::collections::HashMap;

use super::invalid;
use crate::quoting::Quoted;
use crate::{Error, Poset};

fn is_accent(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}')
}

/// The name with `?` for each accented Latin letter, however it is spelled.
pub(super) fn masked(name: &str) -> String {
    let mut masked = String::new();
    for c in name.chars() {
        if is_accent(c) {
            masked.pop();
        }
        masked.push(if is_accent(c) || matches!(c, 'À'..='ɏ') { '?' } else { c });
    }
    masked
}

pub(super) fn check_spellings(poset: &Poset) -> Result<(), Error> {
    let names = poset.names().iter().enumerate().filter(|(_, name)| !name.is_ascii());
    let (apart, joined): (Vec<_>, Vec<_>) = names.partition(|(_, name)| name.contains(is_accent));
    let apart: HashMap<_, _> =
        apart.into_iter().map(|(point, name)| (masked(name), point)).collect();
    for (_, name) in joined {
        if let Some(&point) = apart.get(&masked(name)) {
            let cause = format!(
                "{} has its accent as a separate character, and {} has not; save both in one form",
                Quoted(&poset.names()[point]),
                Quoted(name)
            );
            return Err(invalid(cause).on_line(poset.line(point)));
        }
    }
    Ok(())
}
