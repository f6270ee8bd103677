//! The template language. Its tags stand between two `@`:
//!
//! | Tag | Gives |
//! |---|---|
//! | `@key@` | the text of a value |
//! | `@if key@` … `@else@` … `@end@` | one side, by a flag; `@if !key@` and no `@else@` work too |
//! | `@for key@` … `@end@` | the inside for each row of a list, whose values hide the outer ones |
//! | `@@` | `@` |
//!
//! A tag that is alone on its line stands for whole lines: a section's tag or an empty text leaves
//! no blank line, and each line of a text gets the tag's indentation.
//!
//! Values are never searched for tags. Templates are part of this crate, so a fault in one panics.
//! The test in `template/coverage.rs` finds such faults: it fills every branch of every template.

#[cfg(all(test, feature = "values"))]
mod coverage;

/// What the tags of a template stand for.
#[derive(Clone, Default)]
pub(super) struct Values(Vec<(&'static str, Value)>);

#[derive(Clone)]
enum Value {
    Text(String),
    Flag(bool),
    List(Vec<Values>),
}

impl Values {
    pub fn new() -> Self {
        Self::default()
    }

    pub fn text(self, key: &'static str, text: impl ToString) -> Self {
        self.with(key, Value::Text(text.to_string()))
    }

    pub fn flag(self, key: &'static str, flag: bool) -> Self {
        self.with(key, Value::Flag(flag))
    }

    pub fn list(self, key: &'static str, rows: Vec<Self>) -> Self {
        self.with(key, Value::List(rows))
    }

    /// A later value hides an earlier one of the same key.
    fn with(mut self, key: &'static str, value: Value) -> Self {
        self.0.push((key, value));
        self
    }

    pub fn fill(&self, template: &'static str) -> String {
        #[cfg(all(test, feature = "values"))]
        coverage::note_template(template);
        let mut parser = Parser { rest: template, at_line_start: true };
        let (nodes, closing) = parser.section();
        assert!(closing.is_none(), "a template has a stray `else` or `end`");
        let mut text = String::new();
        write(&nodes, &Scope { values: self, outer: None }, &mut text);
        text
    }

    /// One after the other, with a blank line between two.
    pub fn fill_each(&self, templates: &[&'static str]) -> String {
        let mut texts = Vec::new();
        for template in templates {
            texts.push(self.fill(template));
        }
        texts.join("\n")
    }
}

enum Node<'a> {
    Literal(&'a str),
    /// With its indentation, if it is alone on its line.
    Text(&'a str, Option<&'a str>),
    If(&'a str, Vec<Self>, Vec<Self>),
    For(&'a str, Vec<Self>),
}

struct Parser<'a> {
    rest: &'a str,
    at_line_start: bool,
}

impl<'a> Parser<'a> {
    /// The nodes up to an `else` or an `end`, and that tag; or up to the end of the template.
    fn section(&mut self) -> (Vec<Node<'a>>, Option<&'a str>) {
        let mut nodes = Vec::new();
        while let Some((literal, tag, indentation)) = self.next_tag() {
            nodes.push(Node::Literal(literal));
            nodes.push(match tag.split_once(' ') {
                Some(("if", condition)) => self.conditional(condition),
                Some(("for", key)) => Node::For(key, self.last_section()),
                _ if tag == "else" || tag == "end" => return (nodes, Some(tag)),
                _ if tag.is_empty() => Node::Literal("@"),
                _ => Node::Text(tag, indentation),
            });
        }
        nodes.push(Node::Literal(self.rest));
        (nodes, None)
    }

    fn last_section(&mut self) -> Vec<Node<'a>> {
        let (nodes, closing) = self.section();
        assert!(closing == Some("end"), "a section of a template has no `end`");
        nodes
    }

    fn conditional(&mut self, condition: &'a str) -> Node<'a> {
        let (first, closing) = self.section();
        let closing = closing.expect("a section of a template has an `end`");
        let second = if closing == "else" { self.last_section() } else { Vec::new() };
        match condition.strip_prefix('!') {
            Some(key) => Node::If(key, second, first),
            None => Node::If(condition, first, second),
        }
    }

    /// The text before the next tag, the tag, and its indentation if it takes its whole line.
    fn next_tag(&mut self) -> Option<(&'a str, &'a str, Option<&'a str>)> {
        let (before, rest) = self.rest.split_once('@')?;
        let (tag, after) = rest.split_once('@').expect("a tag of a template is closed");
        let literal = before.trim_end_matches(' ');
        let starts_line = literal.ends_with('\n') || (literal.is_empty() && self.at_line_start);
        self.at_line_start = starts_line && after.starts_with('\n') && !tag.is_empty();
        if self.at_line_start {
            self.rest = &after[1..];
            Some((literal, tag, Some(&before[literal.len()..])))
        } else {
            self.rest = after;
            Some((before, tag, None))
        }
    }
}

struct Scope<'a> {
    values: &'a Values,
    outer: Option<&'a Self>,
}

impl Scope<'_> {
    fn get(&self, key: &str) -> &Value {
        for (known, value) in self.values.0.iter().rev() {
            if *known == key {
                return value;
            }
        }
        let Some(outer) = self.outer else { panic!("a template's `{key}` has no value") };
        outer.get(key)
    }
}

fn write(nodes: &[Node], scope: &Scope, out: &mut String) {
    for node in nodes {
        match node {
            Node::Literal(literal) => out.push_str(literal),
            Node::Text(key, indentation) => {
                let Value::Text(text) = scope.get(key) else { panic!("`{key}` is no text") };
                match indentation {
                    Some(indentation) => write_lines(text, indentation, out),
                    None => out.push_str(text),
                }
            }
            Node::If(key, then, otherwise) => {
                let Value::Flag(flag) = scope.get(key) else { panic!("`{key}` is no flag") };
                #[cfg(all(test, feature = "values"))]
                coverage::note_section(key, *flag);
                write(if *flag { then } else { otherwise }, scope, out);
            }
            Node::For(key, body) => {
                let Value::List(rows) = scope.get(key) else { panic!("`{key}` is no list") };
                #[cfg(all(test, feature = "values"))]
                coverage::note_section(key, !rows.is_empty());
                for values in rows {
                    write(body, &Scope { values, outer: Some(scope) }, out);
                }
            }
        }
    }
}

fn write_lines(text: &str, indentation: &str, out: &mut String) {
    for line in text.split_terminator('\n') {
        if !line.is_empty() {
            out.push_str(indentation);
        }
        out.push_str(line);
        out.push('\n');
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn values() -> Values {
        let row = |name, last| Values::new().text("name", name).flag("last", last);
        let texts = Values::new().text("name", "@lines@").text("lines", "a\n\nb").text("none", "");
        texts.flag("yes", true).list("rows", vec![row("x", false), row("y", true)])
    }

    #[test]
    fn tags_within_a_line() {
        assert_eq!(values().fill("@name@ @@ @none@."), "@lines@ @ .");
        assert_eq!(values().fill("@if yes@1@else@2@end@@if !yes@3@else@4@end@"), "14");
        let list = "[@for rows@@name@@if yes@!@end@@if !last@, @end@@end@] @name@";
        assert_eq!(values().fill(list), "[x!, y!] @lines@");
        assert_eq!(values().text("name", 7).fill("@name@"), "7");
    }

    #[test]
    fn tags_alone_on_a_line() {
        assert_eq!(values().fill("{\n  @lines@\n  @none@\n}\n"), "{\n  a\n\n  b\n}\n");
        let sections = "@for rows@\n  @if last@\n  @name@;\n  @else@\n  -\n  @end@\n@end@\n.";
        assert_eq!(values().fill(sections), "  -\n  y;\n.");
        assert_eq!(values().fill("@none@ @none@\n@@\n"), " \n@\n");
    }

    #[test]
    fn a_faulty_template_panics() {
        for template in ["@name", "@nom@", "@yes@", "@if yes@", "@end@", "@for rows@@else@@end@"] {
            assert!(std::panic::catch_unwind(|| values().fill(template)).is_err(), "{template}");
        }
    }
}
