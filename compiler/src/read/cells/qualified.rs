//! Known headings with a word or a number added, such as `prerequisite_course_code` or `req1`.
//!
//! Names can look like this too. So these count only where the plain headings settle nothing, and
//! where something else in the file bears them out.

use super::headings::{Role, ends, heads_exclusions, role, role_of_word};
use super::rows::Row;

const MOST_WORDS: usize = 5;
/// Added to a heading, each may turn its direction round, or make it say something about the links
/// and not list them.
const OTHER_SENSE: &str = "of for to by on me no not non optional soft reverse is has count num total \
                           type kind status level date time year valid lag note version";
/// They may end a heading whose cells are keys.
const KEY_WORDS: &str = "code key ref list";
/// They may head links, but do not say which way those go.
const VAGUE_LINKS: &str = "contains enables extends imports includes inherits provides uses";

/// What one heading says.
pub struct Qualified {
    pub role: Role,
    /// In lower case and in the singular, and without numbers.
    added: Vec<String>,
    /// Whether it is one known word and nothing else.
    is_bare: bool,
    /// Whether it ends as the heading of a list of keys would, and `parent score` does not.
    pub heads_keys: bool,
}

/// The role of the strongest known phrase: `parent task` is a link, and no subject.
pub fn of(heading: &str) -> Option<Qualified> {
    if let Some(role) = role(heading) {
        return Some(Qualified { role, added: Vec::new(), is_bare: true, heads_keys: true });
    }
    let words = words(heading)?;
    let phrases =
        (1..=3).rev().flat_map(|length| (length..=words.len()).map(move |end| end - length..end));
    let found = phrases.filter_map(|range| Some((known(&words[range.clone()].concat())?, range)));
    let (role, range) = found.min_by_key(|(role, _)| match role {
        Role::Needs | Role::NeededBy => 0,
        Role::Start | Role::End => 1,
        Role::Subject | Role::Other => 2,
    })?;
    let added = [&words[..range.start], &words[range.end..]].concat();
    let is_among =
        |list: &str, word: &str| list.split(' ').any(|it| it == word || it == singular(word));
    let is_against = |word: &String| {
        is_among(OTHER_SENSE, word)
            || known(word).is_some_and(|other| other != role && other != Role::Subject)
    };
    let is_key = |last: &String| is_among(KEY_WORDS, last) || known(last) == Some(Role::Subject);
    (!added.iter().any(is_against)).then(|| Qualified {
        role,
        is_bare: added.is_empty() && !heading.contains(|c: char| c.is_ascii_digit()),
        heads_keys: words[range.end..].last().is_none_or(is_key),
        added: added.iter().map(|word| singular(word).to_owned()).collect(),
    })
}

pub fn roles(header: Row) -> Vec<Option<Role>> {
    header.cells().map(|heading| Some(of(heading)?.role)).collect()
}

/// Whether a heading says something of the direction.
pub fn is_directed(heading: &str) -> bool {
    of(heading).is_some_and(|it| !matches!(it.role, Role::Subject | Role::Other))
}

/// Whether a column with this heading may name other rows.
pub fn may_head_links(heading: &str) -> bool {
    heads_exclusions(heading)
        || of(heading).is_some_and(|it| it.role.is_link())
        || VAGUE_LINKS.split(' ').any(|verb| verb.eq_ignore_ascii_case(heading))
}

/// Whether the row would be a header that says what needs or excludes what.
pub fn sets_direction(row: Row) -> bool {
    let roles = roles(row);
    let has_words = ends(&roles).is_some() || roles.iter().flatten().any(|role| role.is_link());
    row.filled_cells().count() > 1
        && (has_words && is_borne_out(row) || row.cells().any(heads_exclusions))
}

/// Whether the row is more than a pair of names of which one happens to hold a known word. One is
/// a known word alone, or both have the same word added, as `skill,required skill` has. A less usual
/// word must stand on the right, since many a plan starts with `requirements,design`.
fn is_borne_out(row: Row) -> bool {
    let has_word_of = |[own, other]: [usize; 2]| {
        let others = words(row.cell(other)).unwrap_or_default();
        of(row.cell(own)).is_some_and(|it| {
            it.is_bare && (own == 1 || role(row.cell(own)).is_some())
                || others.iter().any(|word| it.added.iter().any(|own| own == singular(word)))
        })
    };
    row.width() > 2 || has_word_of([0, 1]) || has_word_of([1, 0])
}

/// With the words that are too like names to mark a header by themselves.
fn known(word: &str) -> Option<Role> {
    role_of_word(word).or_else(|| match singular(word) {
        "implie" | "req" | "require" | "required" | "requirement" | "dependenton" => {
            Some(Role::Needs)
        }
        "impliedby" | "unlock" => Some(Role::NeededBy),
        singular => role_of_word(singular),
    })
}

fn singular(word: &str) -> &str {
    word.strip_suffix('s').unwrap_or(word)
}

/// The words of `reqTech_2 (hard)` are `req` and `tech`.
fn words(heading: &str) -> Option<Vec<String>> {
    let (mut words, mut previous) = (Vec::<String>::new(), ' ');
    for c in heading.chars().take_while(|c| !"([".contains(*c)) {
        if c.is_alphabetic() {
            if !previous.is_alphabetic() || previous.is_lowercase() && c.is_uppercase() {
                words.push(String::new());
            }
            if words.len() > MOST_WORDS {
                return None;
            }
            words.last_mut()?.extend(c.to_lowercase());
        }
        previous = c;
    }
    Some(words)
}
