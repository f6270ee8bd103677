//! The identifiers of a header. C has one namespace, so each must avoid all the others.

use std::collections::HashSet;

use super::reserved;
use crate::compile::emit::Unit;
use crate::compile::emit::identifier::{ascii, snake_case};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// The enumeration constant of each bit.
pub(super) fn constants(unit: &Unit, state: &str, item: &str) -> Result<Vec<String>, Error> {
    let names = &unit.names;
    let upper = |identifier: &str| snake_case(identifier).to_uppercase();
    let mut taken = HashSet::from([state.into(), format!("{state}Rank"), format!("{state}Word")]);
    if unit.switching.has_rules {
        taken.insert(format!("{state}RuleError"));
    }
    for suffix in ["POINTS", "WORDS", "COUNT", "FINGERPRINT", "EMPTY", "FULL"] {
        taken.insert(format!("{}_{suffix}", upper(state)));
    }
    if let Some(name) = [state, item].iter().find(|name| reserved::is_defined(name)) {
        let cause = format!("`{name}` cannot name a type: C's standard headers define it");
        return Err(Error::new(ErrorKind::Input, cause));
    }
    if !taken.insert(item.into()) {
        let cause = format!("`{item}` cannot name the enum of the points: the C header uses it");
        return Err(Error::new(ErrorKind::Input, cause));
    }
    let spell = |identifier: &str| format!("{}_{}", upper(item), upper(&ascii(identifier)));
    let constants: Vec<_> = names.identifiers(&spell).iter().map(|name| spell(name)).collect();
    for (constant, point) in constants.iter().zip(&names.points) {
        let owner = if taken.contains(constant) {
            "the C header uses"
        } else if reserved::is_defined(constant) {
            "C's standard headers define"
        } else {
            continue;
        };
        let name = Quoted(&point.text);
        let cause = format!(
            "{name} becomes the identifier `{constant}`, which {owner}; rename it or the enum"
        );
        return Err(point.error(cause));
    }
    Ok(constants)
}

/// Why the header cannot take a function of this name, if it cannot.
pub(super) fn clash(header: &str, function: &str) -> Option<String> {
    let head = format!("{function}(");
    let has_head = |line: &str| line.split([' ', '*']).any(|word| word.starts_with(&head));
    if header.lines().any(|line| line.starts_with("static ") && has_head(line)) {
        return Some(format!("the C header has a function `{function}`"));
    }
    reserved::is_type(function).then(|| format!("C's standard headers define `{function}`"))
}
