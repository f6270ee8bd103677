//! `name: needs` lines as people write them in a note, or in `poset!`.

use std::collections::HashSet;

use super::check_plain;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::blanks::{is_blank_in_list, may_be_placeholder};
use crate::read::draft::Draft;
use crate::read::formula::{self, Mention, Sense};
use crate::read::invalid;
use crate::read::table::SAMPLED_ROWS;
use crate::read::text::{content_lines, is_space, trim};

/// A line with its continuations, and without its comment.
struct Line {
    number: usize,
    text: String,
    indent: usize,
}

struct Rule<'a> {
    line: &'a Line,
    names: &'a str,
    needs: &'a str,
}

/// Whether there is a rule, and each line at the top could stand beside one.
pub(super) fn recognises(text: &str) -> bool {
    let mut has_rule = false;
    for line in lines(text).take(SAMPLED_ROWS) {
        let statement = line.text.split(';').next().unwrap_or_default();
        let is_foreign = ["->", "=>", "→", " < ", "\""].iter().any(|it| statement.contains(it));
        match sides(statement) {
            _ if is_foreign => return false,
            Some((names, Some(needs))) if !needs.contains(": ") && !names.contains([',', '\t']) => {
                has_rule |= needs.is_empty() || needs.starts_with(is_space);
            }
            Some((_, None)) => has_rule |= line.text.contains(": "),
            _ => return false,
        }
    }
    has_rule
}

/// Whether semicolons end the rules, as in `poset!`.
pub(super) fn has_statements(text: &str) -> bool {
    let (mut has_semicolon, mut is_ended) = (false, true);
    text.contains(';')
        && lines(text).all(|line| {
            has_semicolon |= line.text.contains(';');
            std::mem::replace(&mut is_ended, line.text.ends_with(';'))
        })
        && has_semicolon
}

pub(super) fn read(text: &str, is_named: bool, draft: &mut Draft) -> Result<(), Error> {
    let (lines, has_statements) = (Vec::from_iter(lines(text)), has_statements(text));
    let mut rules = Vec::new();
    for line in &lines {
        let statements = line.text.split(|c| c == ';' && has_statements).map(trim);
        for statement in statements.filter(|it| !it.is_empty()) {
            rules.push(rule(statement, line, has_statements)?);
        }
    }
    check_indents(&rules)?;
    let mut reader = Rules::new(&rules, is_named, !draft.has_make_name);
    for rule in &rules {
        reader.add(rule, draft).map_err(|error| error.on_line(rule.line.number))?;
    }
    draft.doubt_formulas(reader.plain_lists.iter().copied());
    reader.doubts().for_each(|doubt| draft.warn(doubt));
    Ok(())
}

fn lines(text: &str) -> impl Iterator<Item = Line> {
    let mut raw = text.lines().zip(1..);
    let mut content = content_lines(text);
    let mut last = 0;
    std::iter::from_fn(move || {
        let (number, first) = content.find(|&(number, _)| number > last)?;
        let (untrimmed, _) = raw.find(|&(_, other)| other == number)?;
        let mut text = first.to_owned();
        last = number;
        while text.ends_with('\\') {
            text.pop();
            let (more, number) = raw.next().unwrap_or(("", last));
            text.extend([" ", trim(more)]);
            last = number;
        }
        let comment = [" #", "\t#", " // "].iter().filter_map(|mark| text.find(mark)).min();
        text.truncate(text[..comment.unwrap_or(text.len())].trim_end().len());
        let indent = untrimmed.len() - untrimmed.trim_start().len();
        Some(Line { number, text, indent })
    })
}

/// What stands before the colon and after it, or a name alone.
fn sides(text: &str) -> Option<(&str, Option<&str>)> {
    let is_end = |&at: &usize| text[at + 1..].chars().next().is_none_or(is_space);
    let mut colons = text.match_indices(':').map(|(at, _)| at);
    // A name may hold a colon, as `GO:0001` does.
    let colon =
        colons.clone().find(is_end).or_else(|| colons.next().filter(|_| colons.next().is_none()));
    let names = trim(text[..colon.unwrap_or(text.len())].trim_end_matches([':', '&']));
    // `poset!` takes `Clock = 4: Rail`, but a file has no bit positions.
    let has_bit = names
        .split_once('=')
        .is_some_and(|(name, _)| trim(name).chars().all(|c| c.is_alphanumeric() || c == '_'));
    match colon {
        _ if has_bit => None,
        Some(colon) => Some((names, Some(&text[colon + 1..]))),
        None => (!text.contains(|c| is_space(c) || ",;|".contains(c))).then_some((text, None)),
    }
}

fn rule<'a>(text: &'a str, line: &'a Line, is_statement: bool) -> Result<Rule<'a>, Error> {
    let cause = match sides(text) {
        Some(("", _)) => "this rule has no name before its colon".to_owned(),
        Some((names, needs)) if needs.is_some() || is_statement || line.indent == 0 => {
            return Ok(Rule { line, names, needs: trim(needs.unwrap_or_default()) });
        }
        _ => format!("expected `name: needs`, found {}", Quoted(text)),
    };
    Err(invalid(cause).on_line(line.number))
}

/// Rules that are set under others are the entries of a nested map.
fn check_indents(rules: &[Rule]) -> Result<(), Error> {
    let Some(pair) = rules.windows(2).skip(1).find(|pair| {
        pair[0].line.indent != pair[1].line.indent && pair.iter().any(|it| it.needs.is_empty())
    }) else {
        return Ok(());
    };
    let deeper = if pair[0].line.indent > pair[1].line.indent { &pair[0] } else { &pair[1] };
    let cause =
        "this rule is nested, as in YAML, which is not supported; start each rule at the margin";
    Err(invalid(cause).on_line(deeper.line.number))
}

/// Tells where one name ends and the next starts.
struct Rules<'a> {
    subjects: HashSet<&'a str>,
    is_named: bool,
    /// Whether a list may hold choices and exclusions.
    has_formulas: bool,
    /// Whether names hold spaces, so that only commas part them.
    has_phrases: bool,
    /// Whether a rule lists nothing, so that first tasks get rules too.
    has_root: bool,
    needs: Vec<(&'a str, usize)>,
    /// The parts of lists that are no formulas, each with its line.
    plain_lists: Vec<(&'a str, usize)>,
    several_names: Option<&'a Rule<'a>>,
}

impl<'a> Rules<'a> {
    fn new(rules: &'a [Rule], is_named: bool, has_formulas: bool) -> Self {
        let phrases: HashSet<_> =
            rules.iter().map(|it| it.names).filter(|it| it.contains(is_space)).collect();
        let lists_phrase = |rule: &Rule| {
            let needs = rule.needs.split(',').flat_map(|need| need.split(" or "));
            let mut needs = needs.flat_map(|need| need.split("||"));
            needs.any(|need| phrases.contains(trim(need).trim_start_matches('!')))
        };
        let has_commas = || rules.iter().any(|rule| rule.needs.contains(','));
        let has_phrases =
            !phrases.is_empty() && (has_commas() || !is_named && rules.iter().any(lists_phrase));
        let mut reader = Self {
            subjects: HashSet::new(),
            is_named,
            has_formulas,
            has_phrases,
            has_root: false,
            needs: Vec::new(),
            plain_lists: Vec::new(),
            several_names: None,
        };
        reader.subjects = rules.iter().flat_map(|rule| reader.names(rule.names)).collect();
        reader
    }

    fn names(&self, text: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let has_phrases = self.has_phrases;
        let parts = text.split(move |c| is_separator(c) || is_space(c) && !has_phrases);
        parts.map(trim).filter(|name| !name.is_empty())
    }

    fn add(&mut self, rule: &'a Rule, draft: &mut Draft) -> Result<(), Error> {
        let line = rule.line.number;
        let needs = self.without_recipe(rule)?;
        let needs = needs.strip_prefix('[').and_then(|it| it.strip_suffix(']')).unwrap_or(needs);
        let mut mentions = Vec::new();
        for part in formula::split(needs, is_separator).map(trim) {
            self.list(part, line, &mut mentions)?;
        }
        draft.check_any_of(needs, mentions.iter().map(|&(_, name)| name))?;
        let mut point = |name| check_plain(name).and_then(|()| draft.point(name, line));
        let subjects = self.names(rule.names).map(&mut point).collect::<Result<Vec<_>, _>>()?;
        let mut listed = Vec::new();
        for (sense, name) in mentions {
            listed.push((sense, point(name)?));
            self.needs.push((name, line));
        }
        self.has_root |= listed.iter().all(|&(sense, _)| sense == Sense::Not);
        self.several_names = self.several_names.or((subjects.len() > 1).then_some(rule));
        subjects.into_iter().try_for_each(|subject| draft.require(subject, &listed, line))
    }

    /// Appends the names between two separators.
    fn list(
        &mut self,
        part: &'a str,
        line: usize,
        mentions: &mut Vec<Mention<'a>>,
    ) -> Result<(), Error> {
        if let Some(formula) = self.formula(part)? {
            mentions.extend(formula);
            return Ok(());
        }
        let mut is_plain = part.contains("||");
        for name in self.names(part) {
            if self.subjects.contains(name) {
                mentions.push((Sense::Need, name));
            } else if let Some(exclusion) = self.formula(name)? {
                mentions.extend(exclusion);
            } else if name.split(' ').any(|word| word == "or" || word == "OR") {
                let cause = "offers a choice, which a Makefile cannot; give the file another name";
                return Err(match self.has_formulas {
                    true => formula::no_choice(part),
                    false => invalid(format!("{} {cause}", Quoted(part))),
                });
            } else if name != "and" && !is_blank_in_list(name) {
                mentions.push((Sense::Need, name));
                is_plain = true;
            }
        }
        if is_plain && self.has_formulas {
            let is_unread =
                |name: &&str| name.starts_with('!') && !self.subjects.contains(&name[1..]);
            let unread =
                if part.contains("||") { Some(part) } else { self.names(part).find(is_unread) };
            self.plain_lists
                .extend(unread.filter(|it| !self.subjects.contains(it)).map(|it| (it, line)));
        }
        Ok(())
    }

    fn formula(&self, text: &str) -> Result<Option<Vec<Mention<'a>>>, Error> {
        if !self.has_formulas {
            return Ok(None);
        }
        formula::parse(text, &|name| self.subjects.get(name).copied())
    }

    /// What follows a semicolon is more needs if they all have rules, and otherwise a recipe.
    fn without_recipe(&self, rule: &'a Rule) -> Result<&'a str, Error> {
        let is_list = |part| {
            self.names(part).all(|name| self.subjects.contains(name))
                || !matches!(self.formula(part), Ok(None))
        };
        match rule.needs.split_once(';') {
            Some((_, rest)) if formula::split(rest, is_separator).all(is_list) => Ok(rule.needs),
            Some((needs, _)) if self.is_named => Ok(needs),
            Some((_, rest)) => {
                let cause = format!(
                    "{} may be needs or a recipe; put spaces between needs",
                    Quoted(trim(rest))
                );
                Err(invalid(cause).with_setting("format"))
            }
            None => Ok(rule.needs),
        }
    }

    /// Unlike a Makefile, a note seldom has a rule for several names, or a need with no rule.
    fn doubts(&self) -> impl Iterator<Item = Error> {
        let mut strangers = self.needs.iter().filter(|(need, _)| !self.subjects.contains(need));
        let stranger = strangers.find(|(need, _)| self.has_root || may_be_placeholder(need)).map(
            |&(need, line)| {
                let cause = "has no rule and is read as a new point; correct it, give it a rule";
                (line, format!("{} {cause}", Quoted(need)))
            },
        );
        let several = self.several_names.map(|rule| {
            let cause = "is read as several names; write one without spaces";
            (rule.line.number, format!("{} {cause}", Quoted(rule.names)))
        });
        let doubts = stranger.into_iter().chain(several).filter(|_| !self.is_named);
        doubts.map(|(line, cause)| {
            invalid(cause + ", or confirm the format `rules`").on_line(line).with_setting("format")
        })
    }
}

fn is_separator(c: char) -> bool {
    matches!(c, ',' | ';' | '|')
}
