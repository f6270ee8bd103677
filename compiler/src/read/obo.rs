//! Ontologies in the OBO flat file format, 1.2 and 1.4. A term needs what it `is_a`.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap, HashSet};

use super::draft::Draft;
use super::invalid;
use super::tasks::expected;
use super::text::{content_lines, is_space, trim};
use crate::Error;
use crate::quoting::Quoted;

/// How many relations the account and a message name.
const NAMED_RELATIONS: usize = 20;

const OBSOLETE: &str = "is obsolete, so this link is left out; point it at a current term";
const MISSING: &str = "has no `[Term]` and is read as one that needs nothing; add its term";

/// What one `[Term]` stanza says. A term may have several.
#[derive(Default)]
struct Stanza<'a> {
    line: usize,
    id: Option<(Cow<'a, str>, usize)>,
    name: Option<Cow<'a, str>>,
    other_ids: Vec<Cow<'a, str>>,
    is_obsolete: bool,
    links: Vec<Link<'a>>,
}

struct Link<'a> {
    relation: &'a str,
    target: Cow<'a, str>,
    line: usize,
    is_conditional: bool,
}

pub(super) fn recognises(text: &str) -> bool {
    let mut lines = content_lines(text).map(|(_, line)| line).filter(|line| !line.starts_with('!'));
    lines.clone().next().is_some_and(|line| line.starts_with("format-version:"))
        || lines
            .find(|line| !line.contains(':'))
            .is_some_and(|line| matches!(line, "[Term]" | "[Typedef]"))
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let stanzas = stanzas(text, draft)?;
    let mut terms = Vec::new();
    for stanza in &stanzas {
        let no_id = || invalid("this term has no `id`").on_line(stanza.line);
        terms.push((stanza.id.as_ref().ok_or_else(no_id)?, stanza));
    }
    let obsolete: HashSet<_> =
        terms.iter().filter(|(_, it)| it.is_obsolete).map(|((id, _), _)| id).collect();
    draft.skip(
        "obsolete term",
        terms.iter().filter(|(_, it)| it.is_obsolete).map(|(_, it)| it.line),
    );
    terms.retain(|((id, _), _)| !obsolete.contains(id));
    // A term's place, by each of its IDs. Its point is remembered, since a short ID can stand for a long one.
    let (mut places, mut points) = (HashMap::new(), vec![None; terms.len()]);
    for (place, (_, stanza)) in terms.iter().enumerate() {
        places.extend(stanza.other_ids.iter().map(|other| (other, place)));
    }
    places.extend(terms.iter().enumerate().map(|(place, ((id, _), _))| (id, place)));

    let wanted = draft.settings.relations.clone().unwrap_or_default();
    let wanted: HashSet<_> = wanted.split(',').map(trim).filter(|it| !it.is_empty()).collect();
    check_relations(&wanted, &stanzas)?;
    let (mut unfollowed, mut strays) = (BTreeMap::<_, Vec<_>>::new(), [None, None]);
    for &((id, line), stanza) in &terms {
        let after = draft.point(id, *line)?;
        if let Some(name) = stanza.name.as_ref().filter(|_| draft.settings.labels) {
            draft.label(after, name)?;
        }
        for link in &stanza.links {
            if link.relation != "is_a" && !wanted.contains(link.relation) {
                unfollowed.entry(link.relation).or_default().push(link.line);
                continue;
            }
            if link.is_conditional {
                draft.skip("link that holds only under a condition", [link.line]);
                continue;
            }
            let before = match places.get(&link.target) {
                Some(&place) => {
                    let ((id, _), _) = terms[place];
                    let point = points[place].map_or_else(|| draft.point(id, link.line), Ok)?;
                    *points[place].insert(point)
                }
                None if obsolete.contains(&link.target) => {
                    strays[0].get_or_insert((link, OBSOLETE));
                    continue;
                }
                None => {
                    strays[1].get_or_insert((link, MISSING));
                    draft.point(&link.target, link.line)?
                }
            };
            draft.edges(&[before], &[after], link.line)?;
        }
    }
    for (index, (relation, lines)) in unfollowed.into_iter().enumerate() {
        let what = if index < NAMED_RELATIONS {
            format!("relation {}", Quoted(relation))
        } else {
            "other relation".into()
        };
        draft.skip(&what, lines);
    }
    for (link, cause) in strays.into_iter().flatten() {
        draft.warn(invalid(format!("{} {cause}", Quoted(&link.target))).on_line(link.line));
    }
    Ok(())
}

/// A misspelt relation would otherwise add nothing, in silence.
fn check_relations(wanted: &HashSet<&str>, stanzas: &[Stanza]) -> Result<(), Error> {
    let mut found: Vec<_> =
        stanzas.iter().flat_map(|it| &it.links).map(|link| link.relation).chain(["is_a"]).collect();
    found.sort_unstable();
    found.dedup();
    let Some(missing) = wanted.iter().filter(|it| found.binary_search(it).is_err()).min() else {
        return Ok(());
    };
    let known: Vec<_> =
        found.iter().take(NAMED_RELATIONS).map(|it| Quoted(it).to_string()).collect();
    let cause =
        format!("no term has the relation {}; there are {}", Quoted(missing), known.join(", "));
    Err(invalid(cause).with_setting("relations"))
}

fn stanzas<'a>(text: &'a str, draft: &mut Draft) -> Result<Vec<Stanza<'a>>, Error> {
    let (mut stanzas, mut is_in_term, mut is_continued) = (Vec::<Stanza>::new(), false, false);
    for (line, row) in content_lines(text).filter(|(_, row)| !row.starts_with('!')) {
        let continues = row.ends_with('\\') && !row.ends_with("\\\\");
        if std::mem::replace(&mut is_continued, continues) {
            continue;
        }
        if let Some((kind, _)) = row.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            is_in_term = trim(kind).eq_ignore_ascii_case("term");
            match is_in_term {
                true => stanzas.push(Stanza { line, ..Stanza::default() }),
                false => draft.skip("stanza that is no term", [line]),
            }
            continue;
        }
        let (tag, value) = row
            .split_once(':')
            .filter(|(tag, _)| !trim(tag).contains(char::is_control))
            .ok_or_else(|| expected("`tag: value`", row, line))?;
        if let Some(stanza) = stanzas.last_mut().filter(|_| is_in_term) {
            stanza.add(trim(tag), value, line)?;
        }
    }
    Ok(stanzas)
}

impl<'a> Stanza<'a> {
    fn add(&mut self, tag: &str, text: &'a str, line: usize) -> Result<(), Error> {
        let value = without_remarks(text);
        let is_conditional = is_conditional(&trim(text)[value.len()..]);
        let id = |text: &'a str| match text.is_empty() || text.ends_with('\\') {
            true => Err(expected("an ID", text, line)),
            false => Ok(unescaped(text)),
        };
        match tag {
            "id" if self.id.is_some() => {
                return Err(
                    invalid("this is a second `id`; start each term with `[Term]`").on_line(line)
                );
            }
            "id" => self.id = Some((id(value)?, line)),
            "name" => self.name = Some(unescaped(value)),
            "alt_id" => self.other_ids.push(unescaped(value)),
            "is_obsolete" => self.is_obsolete = value.eq_ignore_ascii_case("true"),
            "is_a" => {
                self.links.push(Link { relation: "is_a", target: id(value)?, line, is_conditional })
            }
            "relationship" => {
                let (relation, target) = value
                    .split_once(is_space)
                    .ok_or_else(|| expected("a relation and an ID", value, line))?;
                self.links.push(Link { relation, target: id(trim(target))?, line, is_conditional });
            }
            _ => {}
        }
        Ok(())
    }
}

/// Whether the modifiers of a link say that it holds for only some members of its term
/// (`gci_relation`), or that there need be no such target at all.
fn is_conditional(remarks: &str) -> bool {
    let Some(modifiers) = trim(remarks).strip_prefix('{') else { return false };
    let pairs = modifiers.split(['}', ',']).filter_map(|modifier| modifier.split_once('='));
    let pairs: Vec<_> =
        pairs.map(|(name, value)| (trim(name), trim(value).trim_matches('"'))).collect();
    let is_condition = |pair: &(&str, &str)| {
        pair.0.starts_with("gci_")
            || matches!(pair, ("cardinality" | "minCardinality" | "maxCardinality", "0"))
    };
    pairs.iter().any(is_condition)
        || pairs.contains(&("all_only", "true")) && !pairs.contains(&("all_some", "true"))
}

/// Drops a `! comment` and `{modifier=…}`.
fn without_remarks(value: &str) -> &str {
    let mut is_escaped = false;
    for (at, c) in value.char_indices() {
        let starts_modifiers =
            c == '{' && value[at..].split('}').next().is_some_and(|it| it.contains('='));
        if !is_escaped && (c == '!' || starts_modifiers) {
            return trim(&value[..at]);
        } else if c == '{' {
            return trim(value.split(" !").next().unwrap_or_default());
        }
        is_escaped = !is_escaped && c == '\\';
    }
    trim(value)
}

fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let (mut plain, mut characters) = (String::new(), text.chars());
    while let Some(c) = characters.next() {
        plain.push(match (c == '\\').then(|| characters.next()).flatten() {
            Some('n') => '\n',
            Some('t') => '\t',
            Some('W') => ' ',
            escaped => escaped.unwrap_or(c),
        });
    }
    plain.into()
}
