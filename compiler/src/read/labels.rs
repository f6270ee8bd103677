//! The plain text of labels that are written for a drawing.

use super::limits::Limits;
use crate::Error;

/// Graphviz ends a line at `\n`, `\l` and `\r`, and puts the node's ID for `\N`.
pub(super) fn of_dot(label: &str, id: &str, limits: Limits) -> Result<String, Error> {
    if label.contains("</") || label.contains("/>") {
        return Ok(without_markup(label));
    }
    let mut text = String::new();
    let mut characters = label.chars();
    while let Some(c) = characters.next() {
        match (c == '\\').then(|| characters.next()).flatten() {
            Some('n' | 'l' | 'r') => text.push(' '),
            Some('N') => text.push_str(id),
            escaped => text.push(escaped.unwrap_or(c)),
        }
        limits.check_names(text.len() as u64)?;
    }
    Ok(text)
}

/// Mermaid takes quotes, Markdown strings and HTML, and writes entities as `#quot;`.
pub(super) fn of_mermaid(label: &str) -> String {
    let label = label.trim().trim_matches('"').trim_matches('`');
    let label =
        ["quot;", "lt;", "gt;", "amp;"].iter().fold(label.replace("\\n", " "), |label, entity| {
            label.replace(&format!("#{entity}"), &format!("&{entity}"))
        });
    without_markup(&label)
}

/// Drops HTML tags. Those that end a line or a cell leave a space.
fn without_markup(label: &str) -> String {
    let mut pieces = label.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let starts_tag = piece.starts_with(|c: char| c.is_ascii_alphabetic() || c == '/');
        match piece.split_once('>').filter(|_| starts_tag) {
            Some((tag, rest)) => {
                let tag = tag.to_ascii_lowercase();
                let is_break = ["br", "/td", "/p"].iter().any(|name| tag.starts_with(name));
                text.extend([if is_break { " " } else { "" }, rest]);
            }
            None => text.extend(["<", piece]),
        }
    }
    let entities =
        [("&lt;", "<"), ("&gt;", ">"), ("&quot;", "\""), ("&nbsp;", " "), ("&amp;", "&")];
    entities.iter().fold(text, |text, (entity, plain)| text.replace(entity, plain))
}

/// The label of an edge that pipdeptree draws: `any`, or versions such as `>=1.2`.
pub(super) fn is_version_range(label: &str) -> bool {
    let is_bound = |bound: &str| {
        let operators = ["===", "==", "~=", "!=", "<=", ">=", "<", ">"];
        let version =
            operators.iter().find_map(|it| bound.trim().strip_prefix(it)).unwrap_or_default();
        // A unit, as in `<2d`, is no part of a version. `rc1` and `post2` end in a digit.
        version.starts_with(|c: char| c.is_ascii_digit())
            && version.ends_with(|c: char| c.is_ascii_digit() || c == '*')
            && !version.contains(' ')
    };
    label == "any" || label.split(',').all(is_bound)
}
