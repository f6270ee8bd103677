//! A name as a drawing shows it.

use crate::quoting::disturbs_text;

/// Spells out, as `\u{1b}`, the characters that XML forbids or that would disturb a line of text.
pub(super) fn visible(name: &str) -> String {
    let mut visible = String::with_capacity(name.len());
    for c in name.chars() {
        if disturbs_text(c) || matches!(c, '\u{fffe}' | '\u{ffff}') {
            visible.extend(c.escape_default());
        } else {
            visible.push(c);
        }
    }
    visible
}
