//! The words that mark a header, and what they say about the direction.

use std::collections::HashMap;

use super::rows::Row;
use crate::read::text::folded;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Where an edge starts.
    Start,
    /// Where an edge ends.
    End,
    /// What the row is about.
    Subject,
    /// What the subject needs.
    Needs,
    /// What needs the subject.
    NeededBy,
    /// A common heading that plays no part in the order.
    Other,
}

impl Role {
    /// Whether its cells name other rows.
    pub fn is_link(self) -> bool {
        matches!(self, Self::Needs | Self::NeededBy)
    }
}

/// Headings that say nothing certain about the direction.
const VAGUE_PAIRS: [[&str; 2]; 6] = [
    ["first", "second"],
    ["start", "end"],
    ["head", "tail"],
    ["tail", "head"],
    ["left", "right"],
    ["u", "v"],
];

/// What may follow the word of a heading, from the outside in.
const ENDINGS: [&str; 10] =
    ["activities", "activity", "s", "id", "name", "number", "no", "node", "task", "term"];

/// In letters.
const LONGEST_HEADING: usize = 40;

pub fn role(heading: &str) -> Option<Role> {
    if heading == "#" {
        return Some(Role::Subject);
    }
    // Every cell of a table comes through here, so this does not allocate.
    let (mut letters, mut length) = ([0; LONGEST_HEADING], 0);
    for byte in heading.bytes().take_while(|byte| !b"([".contains(byte)) {
        if byte.is_ascii_alphabetic() {
            *letters.get_mut(length)? = byte.to_ascii_lowercase();
            length += 1;
        } else if byte.is_ascii_digit() || !byte.is_ascii() {
            return None;
        }
    }
    let word = str::from_utf8(&letters[..length]).ok().filter(|word| word.len() > 1)?;
    let mut word = word.strip_prefix("immediate").unwrap_or(word);
    if let Some(side) = word.strip_suffix("issuelink") {
        return role_of_issue_link(side, heading);
    }
    role_of_word(word).or_else(|| {
        ENDINGS.iter().find_map(|ending| {
            word = word.strip_suffix(ending)?;
            role_of_word(word)
        })
    })
}

/// As Jira writes it: `Outward issue link (Blocks)`.
fn role_of_issue_link(side: &str, heading: &str) -> Option<Role> {
    let blocks = match &*folded(heading.split_once('(')?.1) {
        "blocks" | "blocker" => true,
        "depends" | "dependency" => false,
        "relates" | "cloners" | "duplicate" => return Some(Role::Other),
        _ => return None,
    };
    match (side, blocks) {
        ("outward", true) | ("inward", false) => Some(Role::NeededBy),
        ("inward", true) | ("outward", false) => Some(Role::Needs),
        _ => None,
    }
}

pub fn role_of_word(word: &str) -> Option<Role> {
    Some(match word {
        "from" | "source" | "src" | "before" | "lower" => Role::Start,
        "to" | "target" | "dst" | "dest" | "destination" | "after" | "upper" => Role::End,
        "task" | "id" | "name" | "node" | "item" | "job" | "activity" | "step" | "package"
        | "module" | "course" | "term" | "component" | "service" => Role::Subject,
        "parent" | "predecessor" | "pred" | "prerequisite" | "prereq" | "dependson" | "depends"
        | "dependency" | "dependencies" | "dep" | "needs" | "requires" | "blockedby"
        | "isblockedby" | "precededby" | "upstream" => Role::Needs,
        "child" | "children" | "successor" | "succ" | "dependent" | "blocks" | "precedes"
        | "neededby" | "requiredby" | "downstream" => Role::NeededBy,
        "weight" | "duration" | "type" | "relation" | "label" | "description" | "note" => {
            Role::Other
        }
        _ => return None,
    })
}

pub fn is_heading(word: &str) -> bool {
    role(word).is_some()
}

/// Whether a column with this heading names other rows.
pub fn heads_links(heading: &str) -> bool {
    role(heading).is_some_and(Role::is_link)
}

/// Whether a column with this heading may list the rows that are never on with its own. Such words
/// also head remarks, so they have no [`Role`].
pub fn heads_exclusions(heading: &str) -> bool {
    let words = ["exclude", "exclusion", "exclusive", "conflict", "incompatible", "antirequisite"];
    let heading = heading.split(['(', '[']).next().unwrap_or_default();
    // Most cells end here, without a copy.
    if heading.len() < "exclude".len() || heading.len() > LONGEST_HEADING {
        return false;
    }
    let word = stem(heading);
    let word = word.strip_prefix("mutually").unwrap_or(&word);
    let word =
        ["swith", "with", "dby"].iter().find_map(|end| word.strip_suffix(end)).unwrap_or(word);
    words.contains(&word)
}

/// Whether the words would head the two ends of edges, even if they set no direction. `node1` and
/// `node2` do, unless one of the `names` below is like them.
pub fn names_two_columns<'a>(words: [&str; 2], mut names: impl Iterator<Item = &'a str>) -> bool {
    let is_vague =
        |pair: &[&str; 2]| pair.iter().zip(words).all(|(a, b)| a.eq_ignore_ascii_case(b));
    let is_like_heading = |word: &str| is_heading(word.trim_end_matches(char::is_numeric));
    VAGUE_PAIRS.iter().any(is_vague)
        || words.into_iter().all(is_like_heading) && !names.any(is_like_heading)
}

pub fn is_plural(heading: &str) -> bool {
    let word = folded(heading);
    word.ends_with('s') || word == "children"
}

/// The heading without the number that tells `needs 2` or `needs.1` from `needs`.
pub fn stem(heading: &str) -> String {
    folded(heading).trim_end_matches(|c: char| c.is_ascii_digit() || c == 's').to_owned()
}

/// The role of each heading. One with a number, which alone could be a name, needs a sibling.
pub fn roles(header: Row) -> Vec<Option<Role>> {
    let mut roles: Vec<_> = header.cells().map(role).collect();
    let numbered_link = |heading: &str| {
        role(heading.trim_end_matches(|c: char| c.is_ascii_digit())).filter(|role| role.is_link())
    };
    if header.width() > 2 && header.cells().any(|cell| numbered_link(cell).is_some()) {
        let mut siblings = HashMap::new();
        for heading in header.cells() {
            *siblings.entry(stem(heading)).or_insert(0) += 1;
        }
        for (role, heading) in roles.iter_mut().zip(header.cells()) {
            *role = role.or(numbered_link(heading).filter(|_| siblings[&stem(heading)] > 1));
        }
    }
    roles
}

pub fn columns_with(roles: &[Option<Role>], wanted: &[Role]) -> Vec<usize> {
    (0..roles.len()).filter(|&i| roles[i].is_some_and(|role| wanted.contains(&role))).collect()
}

pub fn has_headings(row: Row) -> bool {
    row.cells().any(is_heading)
        && (roles(row).iter().flatten().nth(1).is_some() || is_about_exclusions(row))
}

/// Whether the row would be a header that says what needs what.
pub fn has_direction(row: Row) -> bool {
    has_headings(row)
        && (is_about_subjects(&roles(row))
            || ends(&roles(row)).is_some()
            || is_about_exclusions(row))
}

/// As in `name,conflicts`, which needs no column of needs.
fn is_about_exclusions(row: Row) -> bool {
    roles(row).contains(&Some(Role::Subject)) && row.cells().any(heads_exclusions)
}

/// Whether a column names each row, and another links it to other rows.
pub fn is_about_subjects(roles: &[Option<Role>]) -> bool {
    roles.contains(&Some(Role::Subject)) && roles.iter().flatten().any(|role| role.is_link())
}

/// The one column that comes first, and the one that needs it.
///
/// `task,after` has none, since it may be read either way.
pub fn ends(roles: &[Option<Role>]) -> Option<[usize; 2]> {
    let before = columns_with(roles, &[Role::Start, Role::Needs]);
    match (&before[..], &columns_with(roles, &[Role::End, Role::NeededBy])[..]) {
        (&[before], &[after]) => Some([before, after]),
        _ => None,
    }
}

/// Whether the right one of two headings comes first, if they say so.
pub fn runs_backwards(header: Row) -> Option<bool> {
    let roles = roles(header);
    if is_about_subjects(&roles) && header.width() == 2 {
        return Some(role(header.cell(1)) == Some(Role::Needs) || roles[0] == Some(Role::NeededBy));
    }
    ends(&roles).map(|columns| columns == [1, 0])
}
