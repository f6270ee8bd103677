//! The names in a cell that lists other rows: several, one or none. The keys are the evidence.

use std::cell::{Cell, OnceCell};
use std::collections::{HashMap, HashSet};

use super::planner;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::blanks;
use crate::read::cells::marks::{EXACT, check_names};
use crate::read::formula::{self, Mention, Sense, no_choice};
use crate::read::text::{is_number, is_space, trim, without_zero_fraction};
use crate::read::{invalid, twins};

/// The strongest first, so that `Doe, Jane; Roe, Ann` can be two names.
pub const SEPARATORS: [char; 4] = ['\n', ';', '|', ','];
/// What people put between two prerequisites. Names may hold these too.
const CONJUNCTIONS: [&str; 4] = [" and ", " AND ", "&", "+"];

/// What the names in a list are to the subject of its row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Link {
    Needs,
    NeededBy,
    Excludes,
}

/// What the rows of a table go by.
pub struct Keys<'a> {
    keys: HashSet<&'a str>,
    /// The whole cells of the lists.
    listed: HashSet<&'a str>,
    pub are_numbers: bool,
    are_letters: bool,
    have_spaces: bool,
    by_outline: OnceCell<HashMap<String, &'a str>>,
    /// The last link with a negative lag.
    pub lead: Cell<Option<&'a str>>,
    /// Set with an error for a cell that does name keys, but as no rule can.
    pub is_no_order: Cell<bool>,
}

impl<'a> Keys<'a> {
    pub fn new(mut keys: HashSet<&'a str>, listed: HashSet<&'a str>) -> Self {
        keys.remove("");
        Self {
            are_numbers: keys.iter().all(|key| is_number(key)),
            are_letters: keys.iter().all(|key| key.len() == 1 && !is_number(key)),
            have_spaces: keys.iter().any(|key| key.contains(is_space)),
            by_outline: OnceCell::new(),
            lead: Cell::new(None),
            is_no_order: Cell::new(false),
            keys,
            listed,
        }
    }

    pub fn contains(&self, name: &str) -> bool {
        self.keys.contains(name)
    }

    pub fn iter(&self) -> impl Iterator<Item = &'a str> {
        self.keys.iter().copied()
    }

    /// Appends the names that a cell stands for. Some may have no row.
    pub fn names_in(
        &self,
        cell: &'a str,
        link: Link,
        names: &mut Vec<Mention<'a>>,
    ) -> Result<(), Error> {
        check_names(cell)?;
        let first = names.len();
        match cell.strip_prefix(EXACT) {
            None => self.list(cell, 0, link, names)?,
            Some(exact) => {
                for name in exact.split(EXACT).filter(|name| !name.is_empty()) {
                    let plain = || vec![(Sense::Need, self.key(name).unwrap_or(name))];
                    names.extend(self.formula(name, link)?.unwrap_or_else(plain));
                }
            }
        }
        if link == Link::Excludes {
            names[first..].iter_mut().for_each(|(sense, _)| *sense = Sense::Not);
        }
        Ok(())
    }

    /// Cuts at the separators from `level` on, and stops at whatever is a key or a formula.
    fn list(
        &self,
        text: &'a str,
        level: usize,
        link: Link,
        names: &mut Vec<Mention<'a>>,
    ) -> Result<(), Error> {
        let separator = (level..SEPARATORS.len()).find(|&level| text.contains(SEPARATORS[level]));
        if self.contains(text) {
            names.push((Sense::Need, text));
        } else if let Some(formula) = self.formula(text, link)? {
            names.extend(formula);
        } else if let Some(parts) = between(text, '[', ']').filter(|_| level == 0) {
            // A list as Python prints it.
            for part in parts.split(',').map(trim) {
                let name = between(part, '\'', '\'').or_else(|| between(part, '"', '"'));
                self.list(name.unwrap_or(part), SEPARATORS.len(), link, names)?;
            }
        } else if let Some(level) = separator {
            for part in formula::split(text, |c| c == SEPARATORS[level]) {
                self.list(trim(part), level + 1, link, names)?;
            }
        } else if text.contains(" || ") {
            self.is_no_order.set(text.split(" || ").any(|part| self.contains(part)));
            return Err(no_choice(text));
        } else if text.contains("||") {
            for part in text.split('|') {
                self.list(trim(part), SEPARATORS.len(), link, names)?;
            }
        } else if !blanks::is_blank_in_list(text) && !self.spells_keys(text, link, names)? {
            self.check_stranger(text)?;
            names.push((Sense::Need, text));
        }
        Ok(())
    }

    /// A list of what needs the subject has none.
    fn formula(&self, text: &str, link: Link) -> Result<Option<Vec<Mention<'a>>>, Error> {
        if link == Link::NeededBy {
            return Ok(None);
        }
        formula::parse(text, &|name| self.key(name)).inspect_err(|_| self.is_no_order.set(true))
    }

    /// Appends the keys that the text is another way to write, if it is one.
    fn spells_keys(
        &self,
        text: &'a str,
        link: Link,
        names: &mut Vec<Mention<'a>>,
    ) -> Result<bool, Error> {
        let joined = |joint: &'static str| text.split(joint).map(trim);
        let joins_keys = |joint: &&'static str| joined(joint).all(|part| self.contains(part));
        let is_known = |word| {
            self.contains(word) || !self.have_spaces && word != text && self.listed.contains(word)
        };
        let need = |name| (Sense::Need, name);
        let letters = || (0..text.len()).map(|at| text.get(at..=at).unwrap_or_default());
        if words(text).all(is_known) {
            words(text).try_for_each(|word| self.list(word, SEPARATORS.len(), link, names))?;
        } else if let Some(joint) = CONJUNCTIONS.into_iter().find(joins_keys) {
            names.extend(joined(joint).map(need));
        } else if let Some(last) = text.strip_prefix("and ").and_then(|last| self.key(last)) {
            names.push(need(last));
        } else if let Some(key) = self.key(text) {
            names.push(need(key));
        } else if let Some(link) = planner::link(text, &|task| self.contains(task))
            .inspect_err(|_| self.is_no_order.set(true))?
        {
            self.lead.set(link.has_lead.then_some(text).or(self.lead.get()));
            names.push(need(link.task));
        } else if self.are_letters
            && letters().all(|letter| self.contains(letter))
            && letters().collect::<HashSet<_>>().len() == text.len()
        {
            // Textbooks write `BC` for B and C.
            names.extend(letters().map(need));
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    /// The key that is this name, or the same number as `7.0` or `#7`.
    fn key(&self, name: &str) -> Option<&'a str> {
        let find = |name: &str| self.keys.get(name).copied();
        let number = name.strip_prefix('#').or(without_zero_fraction(name)).unwrap_or(name);
        find(name).or_else(|| {
            let spellings = is_number(number)
                .then(|| [number.into(), format!("#{number}"), format!("{number}.0")]);
            spellings?.iter().find_map(|spelling: &String| find(spelling))
        })
    }

    /// Refuses a name with no row that is more likely a slip than a new point.
    fn check_stranger(&self, name: &str) -> Result<(), Error> {
        if blanks::may_be_placeholder(name) {
            return Ok(());
        }
        if self.is_choice(name) {
            self.is_no_order.set(true);
            return Err(no_choice(name));
        }
        let has_key = || words(name).any(|word| self.contains(word));
        let cause = if name.contains(is_space) && (!self.have_spaces || has_key()) {
            return Err(one_or_several(name));
        } else if self.are_numbers && (name == "0" || !is_number(name)) {
            "is none of the numbered rows; leave a cell empty for none".to_owned()
        } else if let Some(key) = self.look_alike(name) {
            format!("has no row, but {} has; spell them alike, or give each a row", Quoted(key))
        } else {
            return Ok(());
        };
        Err(invalid(format!("{} {cause}", Quoted(name))))
    }

    fn is_choice(&self, text: &str) -> bool {
        let is_key = |part: &str| self.contains(trim(part).trim_matches(['(', ')']));
        let offers = |joint: &str| text.contains(joint) && text.split(joint).any(is_key);
        text.split('/').all(is_key) && text.contains('/')
            || [" or ", " OR ", " Or ", " and/or "].into_iter().any(offers)
            || text.strip_prefix("or ").is_some_and(is_key)
    }

    /// Whether a part of the text is a key, or would be but for its letter case.
    pub fn is_near_key(&self, text: &str) -> bool {
        text.split(SEPARATORS).any(|part| self.look_alike(trim(part)).is_some())
    }

    fn look_alike(&self, name: &str) -> Option<&'a str> {
        let by_outline = self.by_outline.get_or_init(|| {
            let mut keys: Vec<_> = self.iter().collect();
            keys.sort_unstable();
            keys.into_iter().map(|key| (outline(key), key)).collect()
        });
        by_outline.get(&outline(name)).copied()
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(is_space).filter(|word| !word.is_empty())
}

/// What is left of a name without its letter case, its accents and a full stop.
fn outline(name: &str) -> String {
    twins::masked(&name.trim_end_matches('.').to_lowercase())
}

fn between(text: &str, open: char, close: char) -> Option<&str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

pub fn one_or_several(cell: &str) -> Error {
    invalid(format!(
        "{} may be one name or several; give a name a row of its own, or put `;` between several",
        Quoted(cell)
    ))
}
