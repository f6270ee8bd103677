//! The names that a user's own method cannot have.

const KEYWORDS: &str = "abstract as async await become box break const continue crate do dyn else \
    enum extern false final fn for gen if impl in let loop macro match mod move mut override priv \
    pub ref return self static struct super trait true try type typeof unsafe unsized use virtual \
    where while yield";

/// Those of the type and of its traits, which a method of the same name would hide.
const METHODS: &str = "addable all bits contains convert from_bits from_rank insert intersection \
    is_empty is_subset is_superset iter len rank removable remove steps_to union with without \
    bitand bitand_assign bitor bitor_assign clamp clone clone_from cmp default eq extend fmt from \
    from_iter from_str ge gt hash into into_iter le lt max min ne partial_cmp to_owned to_string \
    try_from try_into";

/// Those of the point, and those that released programs may have given to a table.
const MORE_METHODS: &str = "between closure_of dependents from_index from_name index name needs \
    point_index point_name point_named try_with within";

pub(super) const HAS_METHOD: &str = "the Rust type has such a method";

/// Why a table cannot have this name.
pub(super) fn for_table(name: &str) -> Option<&'static str> {
    if has(KEYWORDS, name) {
        return Some("it is a keyword of Rust");
    }
    has(METHODS, name).then_some(HAS_METHOD)
}

/// Why a number cannot have this name.
pub(super) fn for_number(name: &str) -> Option<&'static str> {
    for_table(name).or(has(MORE_METHODS, name).then_some(HAS_METHOD))
}

fn has(words: &str, name: &str) -> bool {
    format!(" {words} ").contains(&format!(" {name} "))
}
