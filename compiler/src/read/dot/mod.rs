//! Graphviz DOT, by the grammar at <https://graphviz.org/doc/info/lang.html>.
//!
//! Nodes are points and edges are edges; ports and most attributes only concern the drawing.
//! Open subgraphs are kept on a stack of our own, so nesting cannot overflow the call stack.

mod lexer;
mod producers;
mod subgraphs;
mod tokens;

use std::borrow::Cow;
use std::mem;

use super::draft::Draft;
use super::invalid;
use super::labels;
use super::text::{content_lines, folded};
use crate::Error;
use lexer::Token;
use producers::Marks;
use subgraphs::{Subgraph, Subgraphs};
use tokens::Tokens;

/// Whether the text starts as a graph does up to its first brace, or with the word `digraph`,
/// which in several lines with no brace is only a name.
pub(super) fn recognises(text: &str) -> bool {
    let first_word = content_lines(text).find_map(|(_, line)| line.split_whitespace().next());
    first_word.is_some_and(|word| word.eq_ignore_ascii_case("digraph"))
        && (text.contains('{') || content_lines(text).nth(1).is_none())
        || has_header(text)
        || after_log(text).is_some()
}

fn has_header(text: &str) -> bool {
    Tokens::new(text, 1).and_then(|mut tokens| tokens.header()).is_ok()
}

/// The graph and its first line, where a program has printed other lines before it.
fn after_log(text: &str) -> Option<(&str, usize)> {
    let mut rest = text;
    for line in 1.. {
        let (first, later) = rest.split_once('\n').unwrap_or((rest, ""));
        if ["digraph", "strict digraph"].iter().any(|word| first.trim_start().starts_with(word)) {
            return has_header(rest).then_some((rest, line));
        } else if later.is_empty()
            || ["->", "/*", "graph {"].iter().any(|mark| first.contains(mark))
        {
            break;
        }
        rest = later;
    }
    None
}

/// The `charset` that a graph declares, where it makes a difference.
pub(super) fn charset(bytes: &[u8]) -> Option<String> {
    if bytes.is_ascii() {
        return None;
    }
    let text = String::from_utf8_lossy(bytes);
    let mut tokens = Tokens::new(after_log(&text).map_or(&text, |(graph, _)| graph), 1).ok()?;
    tokens.header().ok()?;
    loop {
        match tokens.advance().ok()? {
            Token::End => return None,
            Token::Id(id) if id == "charset" && tokens.eat("=").ok()? => {
                // What follows may make no sense until it is decoded, so look no further.
                let Token::Id(charset) = tokens.next else { return None };
                return Some(charset.into_owned());
            }
            _ => {}
        }
    }
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let (graph, start) = after_log(text).filter(|_| !has_header(text)).unwrap_or((text, 1));
    draft.skip(
        "line before the graph",
        content_lines(text).map(|(line, _)| line).take_while(|&line| line < start),
    );
    let mut tokens = Tokens::new(graph, start)?;
    let line = tokens.line;
    if !tokens.header()? {
        let cause = "an undirected `graph` does not say which end of an edge comes first; \
                     write a `digraph`, with `->`";
        return Err(invalid(cause).on_line(line));
    }
    let mut parser = Parser {
        tokens,
        draft,
        subgraphs: Subgraphs::default(),
        open: vec![],
        chain: vec![],
        marks: Marks::default(),
    };
    parser.body().map_err(|error| error.on_line(parser.tokens.line))?;
    while parser.tokens.eat(";")? {}
    if parser.tokens.next != Token::End {
        return Err(parser.tokens.expected("the end of the file after its one graph"));
    }
    let (marks, legend) = (parser.marks, parser.subgraphs.legend());
    producers::account_for(graph, line, &marks, legend, draft);
    Ok(())
}

/// One link of a chain such as `a -> {b c} -> d`.
enum Operand {
    Nodes(Vec<usize>),
    Subgraph(Subgraph),
    /// With its line.
    Arrow(usize),
}

struct Parser<'a, 'g> {
    tokens: Tokens<'a>,
    draft: &'g mut Draft,
    subgraphs: Subgraphs<'a>,
    /// Each open subgraph, with the chain that it interrupts.
    open: Vec<(Subgraph, Vec<Operand>)>,
    /// The statement so far.
    chain: Vec<Operand>,
    marks: Marks,
}

impl<'a> Parser<'a, '_> {
    /// Reads from the graph's opening brace to its closing one.
    fn body(&mut self) -> Result<(), Error> {
        self.draft.limits.check_nesting(1)?;
        self.tokens.expect("{")?;
        loop {
            match self.chain.last() {
                Some(Operand::Arrow(_)) => self.operand("a node or a subgraph after `->`")?,
                Some(_) => self.arrow_or_end()?,
                None if self.tokens.eat("}")? => {
                    let Some((mut subgraph, chain)) = self.open.pop() else { return Ok(()) };
                    self.subgraphs.close(&mut subgraph);
                    self.chain = chain;
                    self.chain.push(Operand::Subgraph(subgraph));
                }
                None => self.statement()?,
            }
        }
    }

    fn statement(&mut self) -> Result<(), Error> {
        match self.tokens.next {
            Token::Symbol(";") => self.tokens.expect(";"),
            Token::Symbol(keyword @ ("graph" | "node" | "edge")) => {
                self.tokens.advance()?;
                if !self.tokens.at("[") {
                    return Err(self.tokens.expected("`[` after a keyword (quote it for a name)"));
                }
                if let Some(label) = self.tokens.attributes()?.filter(|_| keyword == "graph") {
                    self.name_subgraph(&label);
                }
                Ok(())
            }
            _ => self.operand("a statement or `}`"),
        }
    }

    fn operand(&mut self, what: &str) -> Result<(), Error> {
        if self.tokens.eat("subgraph")? {
            let name = self.tokens.optional_id()?;
            return self.open_subgraph(name);
        }
        if self.tokens.at("{") {
            return self.open_subgraph(None);
        }
        let line = self.tokens.line;
        let name = self.tokens.id(what)?;
        if self.chain.is_empty() && self.tokens.eat("=")? {
            let value = self.tokens.id("a value")?;
            if name == "label" {
                self.name_subgraph(&value);
            }
            return Ok(());
        }
        // Graphviz also takes `a, b -> c`, though its grammar does not say so.
        let mut nodes = vec![self.node(&name, line)?];
        while self.tokens.eat(",")? {
            let line = self.tokens.line;
            let name = self.tokens.id("a node after `,`")?;
            nodes.push(self.node(&name, line)?);
        }
        self.chain.push(Operand::Nodes(nodes));
        Ok(())
    }

    fn node(&mut self, name: &str, line: usize) -> Result<usize, Error> {
        for part in ["a port", "a compass point"] {
            if self.tokens.eat(":")? {
                self.tokens.id(part)?;
            }
        }
        if name.strip_prefix(r"\knot ").is_some_and(super::text::is_number) {
            let cause = "this is a drawing of choices or exclusions, which DOT cannot hold; read \
                         the file that it was drawn from";
            return Err(invalid(cause).on_line(line));
        }
        let point = self.draft.point(name, line)?;
        self.marks.node(name, point, line);
        if !self.open.is_empty() {
            self.subgraphs.mention(point);
        }
        Ok(point)
    }

    fn open_subgraph(&mut self, name: Option<Cow<'a, str>>) -> Result<(), Error> {
        // The braces of the graph, of those that are open, and of this one.
        self.draft.limits.check_nesting(self.open.len() + 2)?;
        self.tokens.expect("{")?;
        let parent = self.open.last().map(|(parent, _)| parent);
        self.open.push((self.subgraphs.open(parent, name.clone()), mem::take(&mut self.chain)));
        self.name_subgraph(&name.unwrap_or_default());
        Ok(())
    }

    /// Takes note of the name or the label of the innermost subgraph.
    fn name_subgraph(&mut self, name: &str) {
        if let Some((subgraph, _)) = self.open.last_mut()
            && folded(name).trim_start_matches("cluster") == "legend"
        {
            subgraph.legend.get_or_insert(self.tokens.line);
        }
    }

    fn arrow_or_end(&mut self) -> Result<(), Error> {
        if self.tokens.at("--") {
            return Err(invalid("`--` is an undirected edge; a `digraph` takes `->`"));
        }
        if self.tokens.at("->") {
            self.chain.push(Operand::Arrow(self.tokens.line));
            self.draft.limits.check_edges(self.chain.len() as u64 / 2)?;
            return self.tokens.expect("->");
        }
        let label = self.tokens.attributes()?;
        match (&self.chain[..], label) {
            ([Operand::Nodes(points)], Some(label)) if self.draft.settings.labels => {
                for &point in points {
                    let text =
                        labels::of_dot(&label, &self.draft.names()[point], self.draft.limits)?;
                    self.draft.label(point, &text)?;
                }
            }
            ([_, _, ..], label) => self.marks.edge(label.as_deref()),
            _ => {}
        }
        for link in mem::take(&mut self.chain).windows(3) {
            if let [before, Operand::Arrow(line), after] = link
                && !self.is_empty(before)
                && !self.is_empty(after)
            {
                let (before, after) = (self.points(before), self.points(after));
                self.draft.edges(&before, &after, *line)?;
            }
        }
        Ok(())
    }

    /// Listing a large subgraph for an edge to nothing would be work that no limit counts.
    fn is_empty(&self, operand: &Operand) -> bool {
        matches!(operand, Operand::Subgraph(subgraph) if self.subgraphs.is_empty(subgraph))
    }

    fn points<'o>(&mut self, operand: &'o Operand) -> Cow<'o, [usize]> {
        match operand {
            Operand::Nodes(points) => points.into(),
            Operand::Subgraph(subgraph) => self.subgraphs.members(subgraph).into(),
            Operand::Arrow(_) => Cow::default(),
        }
    }
}
