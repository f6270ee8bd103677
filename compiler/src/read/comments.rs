//! What `#` and `//` start in an edge list or a table: a comment, a name or a spreadsheet's error.

use super::text::is_space;

/// Such as `#12` or `#general`, but not a colour.
pub(super) fn is_hash_name(text: &str) -> bool {
    text.strip_prefix('#').is_some_and(|name| {
        let is_colour = name.bytes().take_while(u8::is_ascii_hexdigit).count() == 6;
        name.starts_with(char::is_alphanumeric) && !is_colour
    })
}

pub(super) fn is_spreadsheet_error(text: &str) -> bool {
    let errors = ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"];
    text.starts_with('#') && errors.iter().any(|error| text.starts_with(error))
}

/// Whether a comment starts here. Where names start with `#`, a comment has a space after it.
pub(super) fn starts_comment(text: &str, has_hash_names: bool) -> bool {
    match text.strip_prefix('#') {
        Some(_) if is_spreadsheet_error(text) => false,
        Some(rest) => !(has_hash_names && rest.starts_with(char::is_alphanumeric)),
        None => {
            text.strip_prefix("//").is_some_and(|rest| rest.chars().next().is_none_or(is_space))
        }
    }
}
