//! Makefiles and the `.d` files of compilers, cut into names as GNU make does it. What only a run of
//! make could settle is refused: variables and patterns in a rule, conditions and includes.

use std::collections::HashMap;

use super::{check_plain, not_plain};
use crate::Error;
use crate::quoting::Quoted;
use crate::read::draft::Draft;
use crate::read::invalid;
use crate::read::text::{is_space, trim};

/// They make the rules depend on more than the text.
const DIRECTIVES: &str = "include -include sinclude load -load ifeq ifneq ifdef ifndef";
/// They concern only variables and the search for files.
const SETTINGS: &str = "export unexport override private define undefine vpath";
const SPECIAL_TARGETS: &str = ".PHONY .SUFFIXES .DEFAULT .PRECIOUS .INTERMEDIATE .NOTINTERMEDIATE \
    .SECONDARY .SECONDEXPANSION .DELETE_ON_ERROR .IGNORE .LOW_RESOLUTION_TIME .SILENT .ONESHELL \
    .EXPORT_ALL_VARIABLES .NOTPARALLEL .POSIX .NOEXPORT .MAKE .WAIT";
/// An assignment with one of these changes the rules.
const ACTIVE_VARIABLES: [&str; 4] = [".RECIPEPREFIX", ".EXTRA_PREREQS", "$(eval ", "${eval "];

/// A line with its continuations, and without its comment.
pub(super) struct Statement {
    pub line: usize,
    pub text: String,
    is_recipe: bool,
    /// As in `all:## Builds it`, where a note would have a space before the `#`.
    pub has_glued_comment: bool,
}

pub(super) enum Kind<'a> {
    Rule {
        targets: &'a str,
        needs: &'a str,
        is_glued_double: bool,
    },
    /// A rule for `.PHONY` or the like.
    Special,
    Recipe,
    Assignment,
    Setting,
    Directive,
    Other,
}

pub(super) fn statements(text: &str) -> impl Iterator<Item = Statement> {
    let mut lines = (1..).zip(text.lines());
    let (mut is_in_rule, mut open_defines) = (false, 0_usize);
    std::iter::from_fn(move || {
        loop {
            let (line, first) = lines.next()?;
            let mut text = trim(first).to_owned();
            while ends_in_escape(&text) {
                text.pop();
                text.extend([" ", lines.next().map_or("", |(_, more)| trim(more))]);
            }
            let comment = unescaped(&text, '#').next().unwrap_or(text.len());
            let has_glued_comment = !text[..comment].ends_with(is_space)
                && ["##", "# "].iter().any(|mark| text[comment..].starts_with(mark));
            text.truncate(text[..comment].trim_end().len());
            let is_recipe = is_in_rule && first.starts_with('\t');
            let statement = Statement { line, text, is_recipe, has_glued_comment };
            // The value of a variable may take many lines, from `define` to `endef`.
            let is_value = open_defines > 0;
            let mut words = statement.text.split(is_space);
            match words.find(|word| !["export", "override"].contains(word)) {
                _ if is_value && first.starts_with('\t') => {}
                Some("define") if matches!(statement.kind(), Kind::Setting) => open_defines += 1,
                Some("endef") => open_defines = open_defines.saturating_sub(1),
                _ => {}
            }
            if !is_value && !statement.text.is_empty() && !statement.text.starts_with("// ") {
                is_in_rule = !matches!(statement.kind(), Kind::Assignment | Kind::Setting)
                    || colon(&statement.text).is_some();
                return Some(statement);
            }
        }
    })
}

impl Statement {
    pub fn kind(&self) -> Kind<'_> {
        let text = self.text.as_str();
        let (word, operand) = text.split_once(is_space).unwrap_or((text, ""));
        let operand = trim(operand);
        let is_among = |words| has_word(words, word) && !operand.starts_with(':');
        if self.is_recipe {
            return Kind::Recipe;
        } else if !text.starts_with("define ") && variable(text).is_some() {
            return Kind::Assignment;
        } else if is_among(SETTINGS) {
            return Kind::Setting;
        } else if is_among(DIRECTIVES) || text.starts_with("ifeq(") || text.starts_with("ifneq(") {
            return Kind::Directive;
        }
        let text = &text[..unescaped(text, ';').next().unwrap_or(text.len())];
        let Some(colon) = colon(text) else { return Kind::Other };
        let (targets, needs) =
            (trim(text[..colon].trim_end_matches([':', '&'])), &text[colon + 1..]);
        let is_glued_double = needs.starts_with(':');
        let needs = trim(needs.strip_prefix(':').unwrap_or(needs));
        if variable(needs).is_some() {
            Kind::Assignment
        } else if targets.split_whitespace().all(is_special) && !targets.is_empty() {
            Kind::Special
        } else {
            Kind::Rule { targets, needs, is_glued_double }
        }
    }
}

fn is_special(name: &str) -> bool {
    name.starts_with('.') && has_word(SPECIAL_TARGETS, name)
}

fn has_word(words: &str, word: &str) -> bool {
    words.split(' ').any(|it| it == word)
}

/// Whether the last backslash escapes what follows, and is not itself escaped.
fn ends_in_escape(text: &str) -> bool {
    text.bytes().rev().take_while(|&byte| byte == b'\\').count() % 2 == 1
}

/// Where `sign` stands, and is not escaped.
fn unescaped(text: &str, sign: char) -> impl Iterator<Item = usize> + Clone {
    text.match_indices(sign).map(|(at, _)| at).filter(|&at| !ends_in_escape(&text[..at]))
}

/// The colon of a rule. One before a space wins, so that `C:/lib/a.o` stays a name.
fn colon(text: &str) -> Option<usize> {
    let mut colons = unescaped(text, ':').filter(|&at| !text[at + 1..].starts_with('='));
    let is_last = |&at: &usize| text[at + 1..].chars().next().is_none_or(is_space);
    colons.clone().find(is_last).or_else(|| colons.next())
}

/// The variable that the text assigns to, as in `export CC := cc`.
fn variable(text: &str) -> Option<&str> {
    let left = text[..unescaped(text, '=').next()?].trim_end_matches([':', '?', '+', '!']);
    let mut words = left.split_whitespace().skip_while(|word| has_word(SETTINGS, word));
    let name = words.next().unwrap_or(left.trim());
    (words.next().is_none() && !name.is_empty() && !name.contains([':', ';'])).then_some(name)
}

/// Whether an assignment or a directive could be no line of a note, as `app: numpy>=2` and
/// `load balancer: dns` could.
pub(super) fn is_certain(text: &str) -> bool {
    let is_identifier = |name: &str| {
        name.starts_with(|c: char| c.is_alphabetic() || "_.".contains(c))
            && name.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c))
    };
    match variable(text).or_else(|| variable(&text[colon(text)? + 1..])) {
        Some(name) => is_identifier(name),
        None => text.contains(is_space) && !text.contains(':'),
    }
}

/// Whether the first statements are all make's, and one is a rule that no edge list would have.
pub(super) fn recognises(text: &str, most: usize) -> bool {
    let mut has_rule = false;
    for statement in statements(text).take(most) {
        let has_any = |signs: &[&str]| signs.iter().any(|sign| statement.text.contains(sign));
        match statement.kind() {
            Kind::Recipe => {}
            Kind::Rule { targets, .. } if targets.contains([',', '\t']) => return false,
            Kind::Rule { .. } if has_any(&["->", "=>", "→", " < ", "\""]) => return false,
            Kind::Rule { .. } | Kind::Special => {
                has_rule |= has_any(&[": ", ":\t"]) || statement.text.ends_with(':');
            }
            Kind::Other if has_any(&[" ", "\t", ",", ";", "|", "->"]) => return false,
            _ if has_any(&["=>", "<="]) => return false,
            _ => {}
        }
    }
    has_rule
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut reader = Reader::default();
    for statement in statements(text) {
        reader.add(&statement, draft).map_err(|error| error.on_line(statement.line))?;
    }
    // In a note, needs may stand under their name, each after a tab.
    let is_target = |word| reader.points.get(word).is_some_and(|it| reader.is_target[*it]);
    let misplaced = reader.one_word_recipes.iter().find(|(word, _)| is_target(word));
    if let Some((word, line)) = misplaced.filter(|_| !draft.has_make_name) {
        let cause =
            "is skipped as a recipe, but may be a need; put needs on the line of their rule";
        draft.warn(invalid(format!("{} {cause}", Quoted(word))).on_line(*line));
    }
    Ok(())
}

#[derive(Default)]
struct Reader {
    /// By the name without `./`. A point keeps the spelling that comes first.
    points: HashMap<String, usize>,
    is_target: Vec<bool>,
    /// Those of the last rule.
    targets: Vec<usize>,
    one_word_recipes: Vec<(String, usize)>,
}

impl Reader {
    fn add(&mut self, statement: &Statement, draft: &mut Draft) -> Result<(), Error> {
        let Statement { line, ref text, .. } = *statement;
        let is_active = || ACTIVE_VARIABLES.iter().any(|name| text.contains(name));
        let skipped = match statement.kind() {
            Kind::Rule { targets, needs, .. } => return self.rule(targets, needs, line, draft),
            Kind::Other if !text.contains(is_space) && !text.contains([',', ';', '|']) => {
                return self.rule(text, "", line, draft);
            }
            Kind::Other => {
                return Err(invalid(format!("expected `name: needs`, found {}", Quoted(text))));
            }
            Kind::Recipe => {
                let is_own = |point| self.targets.first() == Some(point);
                if !text.contains(is_space) && !self.points.get(text).is_some_and(is_own) {
                    self.one_word_recipes.push((text.clone(), line));
                }
                "line of a recipe"
            }
            Kind::Special => "special target",
            Kind::Assignment | Kind::Setting if !is_active() => "variable",
            _ => {
                let cause = "is more than a plain rule, and only make can follow it";
                return Err(invalid(format!("{} {cause}", Quoted(text))));
            }
        };
        draft.skip(skipped, [line]);
        Ok(())
    }

    fn rule(
        &mut self,
        targets: &str,
        needs: &str,
        line: usize,
        draft: &mut Draft,
    ) -> Result<(), Error> {
        let is_suffix_rule = needs.is_empty()
            && targets.len() < 10
            && targets.starts_with('.')
            && targets.matches('.').count() == 2
            && !targets.contains('/');
        if targets.is_empty() {
            return Err(invalid("this rule has no name before its colon"));
        } else if is_suffix_rule {
            return Err(not_plain(targets));
        }
        self.targets = self.points_of(targets, line, draft)?;
        let needs = self.points_of(needs, line, draft)?;
        self.is_target.resize(self.points.len(), false);
        self.targets.iter().for_each(|&target| self.is_target[target] = true);
        draft.edges(&needs, &self.targets, line)
    }

    /// Spaces part the names, and so does the `|` before needs that only set the order.
    fn points_of(
        &mut self,
        list: &str,
        line: usize,
        draft: &mut Draft,
    ) -> Result<Vec<usize>, Error> {
        let mut escapes_next = false;
        let words = list.split(|c| {
            let is_escaped = escapes_next;
            escapes_next = c == '\\' && !is_escaped;
            !is_escaped && (is_space(c) || c == '|')
        });
        let mut points = Vec::new();
        for word in words.filter(|word| !word.is_empty() && !is_special(word)) {
            check_plain(word)?;
            // `lib.a(x.o y.o)` stands for two members of an archive.
            if word.contains(".a(") && !word.ends_with(')') {
                return Err(not_plain(word));
            }
            let escapes = [("\\ ", " "), ("\\#", "#"), ("\\:", ":"), ("\\=", "="), ("$$", "$")];
            let name =
                escapes.iter().fold(word.to_owned(), |name, (from, to)| name.replace(from, to));
            let mut file = name.as_str();
            while let Some(rest) = file.strip_prefix("./") {
                file = rest.trim_start_matches('/');
            }
            let point =
                self.points.get(file).map_or_else(|| draft.point(&name, line), |it| Ok(*it))?;
            self.points.insert(file.to_owned(), point);
            points.push(point);
        }
        Ok(points)
    }
}
