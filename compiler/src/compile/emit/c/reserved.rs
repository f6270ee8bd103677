//! The macros and types of `<stdbool.h>`, `<stddef.h>` and `<stdint.h>` that a header's names could meet.
//!
//! Types start with a capital, constants have a `_`, and functions have one too. That rules out `true`
//! and its like. A macro with arguments, such as `INT8_C`,
//! is not expanded where a name is used as a constant or a type.

/// Whether every C99 implementation defines the name as a macro.
pub(super) fn is_defined(name: &str) -> bool {
    let Some((kind, limit)) = name.rsplit_once('_') else { return name == "NULL" };
    let has_min =
        is_standard_integer(kind) || ["PTRDIFF", "SIG_ATOMIC", "WCHAR", "WINT"].contains(&kind);
    match limit {
        "MIN" => has_min,
        "MAX" => {
            has_min || kind == "SIZE" || kind.strip_prefix('U').is_some_and(is_standard_integer)
        }
        _ => false,
    }
}

/// Whether a function's name is that of a type, as `size_t` is for a number `t` of a type `Size`.
pub(super) fn is_type(name: &str) -> bool {
    let Some(kind) = name.strip_suffix("_t") else { return false };
    is_standard_integer(&kind.strip_prefix('u').unwrap_or(kind).to_uppercase())
        || ["size", "ptrdiff", "wchar", "max_align", "nullptr"].contains(&kind)
}

fn is_standard_integer(kind: &str) -> bool {
    let Some(rest) = kind.strip_prefix("INT") else { return false };
    let width = rest.strip_prefix("_LEAST").or(rest.strip_prefix("_FAST")).unwrap_or(rest);
    ["8", "16", "32", "64"].contains(&width) || ["PTR", "MAX"].contains(&rest)
}

/// Whether a later standard or a target may define it: `SIZE_WIDTH` in C23, `RSIZE_MAX` of Annex K,
/// or one of the patterns that C reserves, as for `INT24_MAX`. Elsewhere such a name works.
pub(super) fn may_be_defined(name: &str) -> bool {
    let Some((kind, limit)) = name.rsplit_once('_') else { return false };
    let is_integer = kind.starts_with("INT") || kind.starts_with("UINT");
    match limit {
        "MIN" | "MAX" => is_integer || name == "RSIZE_MAX",
        "WIDTH" => is_integer || is_defined(&format!("{kind}_MAX")),
        _ => false,
    }
}
