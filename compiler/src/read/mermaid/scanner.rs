//! The pieces of a flowchart: nodes with their shapes, and links with their labels.

use crate::Error;
use crate::quoting::Quoted;
use crate::read::invalid;
use crate::read::text::{count_line_ends, is_space, trim};

pub(super) struct Scanner<'a> {
    rest: &'a str,
    line: usize,
}

pub(super) enum Heads {
    None,
    One,
    Both,
    /// `~~~`, which only places nodes.
    Invisible,
}

pub(super) struct Link<'a> {
    pub heads: Heads,
    pub id: Option<&'a str>,
    pub label: &'a str,
    pub line: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { rest: text.trim_end(), line: 1 }
    }

    pub fn rest(&self) -> &'a str {
        self.rest
    }

    pub fn line(&self) -> usize {
        self.line
    }

    pub fn expected(&self, what: &str) -> Error {
        let found = match self.rest.lines().next().unwrap_or_default() {
            "" => "the end of the line".to_owned(),
            rest => Quoted(rest).to_string(),
        };
        invalid(format!("expected {what}, found {found}")).on_line(self.line)
    }

    /// Skips the settings between two `---` lines, and any comments.
    pub fn skip_front_matter(&mut self) -> Result<(), Error> {
        self.next_statement()?;
        if self.eat("---") {
            self.take_to("\n---", "front matter")?;
        }
        self.next_statement().map(drop)
    }

    /// Skips to the next statement, and says whether there is one.
    pub fn next_statement(&mut self) -> Result<bool, Error> {
        loop {
            self.take_while(|c| is_space(c) || c == ';');
            if self.eat("%%{") {
                self.take_to("}%%", "directive")?;
            } else if ["%%", "# ", "// "].iter().any(|mark| self.rest.starts_with(mark)) {
                self.take_while(|c| c != '\n');
            } else {
                return Ok(!self.rest.is_empty());
            }
        }
    }

    pub fn is_at_end_of_statement(&mut self) -> bool {
        self.skip_spaces();
        self.rest.is_empty() || self.rest.starts_with(['\n', ';']) || self.rest.starts_with("%%")
    }

    /// What follows `subgraph`. In quotes, it may take several lines.
    pub fn title(&mut self) -> Result<&'a str, Error> {
        let (unclosed, mut is_quoted) = (self.unclosed("title"), false);
        let title = self.take_while(|c| {
            is_quoted ^= c == '"';
            is_quoted || c != '\n' && c != ';'
        });
        if is_quoted { Err(unclosed) } else { Ok(title.split("%%").next().unwrap_or_default()) }
    }

    fn rest_of_statement(&mut self) -> &'a str {
        let mut is_quoted = false;
        trim(self.take_while(|c| {
            is_quoted ^= c == '"';
            c != '\n' && (c != ';' || is_quoted)
        }))
    }

    pub fn eat_word(&mut self, word: &str) -> bool {
        self.skip_spaces();
        let is_whole = |rest: &str| rest.chars().next().is_none_or(|c| is_space(c) || c == ';');
        self.rest.strip_prefix(word).is_some_and(is_whole) && self.eat(word)
    }

    /// Skips a statement that starts with one of the keywords, unless that is a node before a link.
    pub fn skip_styling(&mut self, keywords: &[&str]) -> bool {
        let has_operand = |rest: &str| {
            rest.starts_with(' ')
                && rest
                    .trim_start_matches(' ')
                    .starts_with(|c: char| c.is_alphanumeric() || "_\"".contains(c))
        };
        let is_styling =
            keywords.iter().any(|it| self.rest.strip_prefix(it).is_some_and(has_operand));
        if is_styling {
            self.rest_of_statement();
        }
        is_styling
    }

    /// Skips `accTitle: …`, `accDescr: …` or `accDescr { … }`.
    pub fn skip_accessibility(&mut self) -> Result<bool, Error> {
        let rest = self.rest.strip_prefix("accTitle").or(self.rest.strip_prefix("accDescr"));
        match rest.and_then(|rest| rest.trim_start().chars().next()) {
            Some(':') => drop(self.take_while(|c| c != '\n')),
            Some('{') => drop(self.take_to("}", "description")?),
            _ => return Ok(false),
        }
        Ok(true)
    }

    pub fn eat_ampersand(&mut self) -> bool {
        self.skip_spaces();
        self.eat("&")
    }

    /// A node's ID, and its label.
    pub fn node(&mut self) -> Result<(&'a str, Option<&'a str>), Error> {
        self.skip_spaces();
        let id = self.id();
        if id.is_empty() || id.starts_with('"') {
            self.rest = if id.is_empty() { self.rest } else { id };
            return Err(self.expected("a node"));
        }
        let mut label = self.shape()?;
        if self.eat(":::") {
            self.id();
        }
        if self.rest.starts_with("@{") {
            self.take(1);
            label = self.shape()?.and_then(label_in_settings).or(label);
        }
        Ok((id, label))
    }

    /// A link, which may also start the next line.
    pub fn link(&mut self) -> Result<Option<Link<'a>>, Error> {
        let ahead = self.rest.trim_start_matches(is_space);
        let named = ahead
            .find(|c: char| !c.is_alphanumeric() && !"_-".contains(c))
            .filter(|&at| at > 0 && ahead[at..].starts_with('@'));
        let body = &ahead[named.map_or(0, |at| at + 1)..];
        let has_tail = body.starts_with(['<', 'x', 'o']);
        let strokes = &body[usize::from(has_tail)..];
        if !["--", "==", "-.", "~~~", ".-"].iter().any(|start| strokes.starts_with(start)) {
            return Ok(None);
        }
        // At the start of a line, `x --> y` and `x-->y` begin with a node.
        let gap = &self.rest[..self.rest.len() - ahead.len()];
        if gap.contains('\n') && (named.is_some() || body.starts_with(['x', 'o'])) {
            return Ok(None);
        }
        self.take(self.rest.len() - strokes.len());
        let (line, mut label) = (self.line, "");
        let mut strokes = self.strokes();
        if matches!(strokes, "--" | "==" | "-.") {
            label = self.inner_label(if strokes == "-." { ".-" } else { strokes })?;
            strokes = self.strokes();
        }
        let heads = match (has_tail, strokes.ends_with(['>', 'x', 'o'])) {
            _ if strokes.starts_with('~') => Heads::Invisible,
            (true, true) => Heads::Both,
            (false, true) => Heads::One,
            (_, false) => Heads::None,
        };
        self.take_while(is_space);
        if self.eat("|") {
            label = self.inner_label("|")?;
            self.take(1);
        }
        Ok(Some(Link {
            heads,
            id: named.map(|at| &ahead[..at]),
            label: trim(label).trim_matches('"'),
            line,
        }))
    }

    fn id(&mut self) -> &'a str {
        let ends_id = |&(at, c): &(usize, char)| {
            let rest = &self.rest[at..];
            is_space(c)
                || "[](){}<>|;".contains(c)
                || ["--", "-.", "->", "==", "~~~", ":::", "@{", "%%"]
                    .iter()
                    .any(|mark| rest.starts_with(mark))
        };
        self.take(self.rest.char_indices().find(ends_id).map_or(self.rest.len(), |(at, _)| at))
    }

    /// The text within any brackets, as in `[a]`, `((a))`, `[/a/]` and `>a]`.
    fn shape(&mut self) -> Result<Option<&'a str>, Error> {
        if !self.rest.starts_with(['[', '(', '{', '>']) {
            return Ok(None);
        }
        let (mut depth, mut is_quoted) = (1_usize, false);
        let closing = self.rest.bytes().skip(1).position(|byte| {
            match byte {
                b'"' => is_quoted = !is_quoted,
                b'[' | b'(' | b'{' if !is_quoted => depth += 1,
                b']' | b')' | b'}' if !is_quoted => depth -= 1,
                _ => {}
            }
            depth == 0
        });
        let length = closing.ok_or_else(|| self.unclosed("shape"))? + 2;
        let mut text = &self.take(length)[1..length - 1];
        while text.len() > 1
            && text.starts_with(['[', '(', '{', '/', '\\'])
            && text.ends_with([']', ')', '}', '/', '\\'])
        {
            text = &text[1..text.len() - 1];
        }
        Ok(Some(text))
    }

    /// A run of strokes, with its head.
    fn strokes(&mut self) -> &'a str {
        let length = self.rest.find(|c| !"-=.~".contains(c)).unwrap_or(self.rest.len());
        let has_head =
            self.rest[length..].starts_with(['>', 'x', 'o']) && &self.rest[..length] != "-.";
        self.take(length + usize::from(has_head))
    }

    /// The text up to `end`, which counts only outside quotes. Only quoted text spans lines.
    fn inner_label(&mut self, end: &str) -> Result<&'a str, Error> {
        let mut is_quoted = false;
        let stop = self.rest.char_indices().find(|&(at, c)| {
            is_quoted ^= c == '"';
            !is_quoted && (c == '\n' || self.rest[at..].starts_with(end))
        });
        match stop {
            Some((at, c)) if c != '\n' => Ok(self.take(at)),
            _ => Err(invalid("this link is never finished; write `-->`, or `-- label -->`")
                .on_line(self.line)),
        }
    }

    fn skip_spaces(&mut self) {
        self.take_while(|c| is_space(c) && c != '\n');
    }

    fn eat(&mut self, text: &str) -> bool {
        self.rest.starts_with(text) && !self.take(text.len()).is_empty()
    }

    fn take(&mut self, bytes: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(bytes);
        self.line += count_line_ends(taken);
        self.rest = rest;
        taken
    }

    fn take_while(&mut self, mut wanted: impl FnMut(char) -> bool) -> &'a str {
        self.take(self.rest.find(|c| !wanted(c)).unwrap_or(self.rest.len()))
    }

    fn take_to(&mut self, end: &str, what: &str) -> Result<&'a str, Error> {
        let length = self.rest.find(end).ok_or_else(|| self.unclosed(what))?;
        Ok(self.take(length + end.len()))
    }

    fn unclosed(&self, what: &str) -> Error {
        invalid(format!("this {what} is never closed")).on_line(self.line)
    }
}

/// The label in `shape: rect, label: "Dig"`.
fn label_in_settings(settings: &str) -> Option<&str> {
    let value = settings.split_once("label:")?.1.trim_start();
    match value.strip_prefix('"') {
        Some(quoted) => quoted.split('"').next(),
        None => value.split([',', '\n']).next(),
    }
}
