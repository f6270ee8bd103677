//! Mermaid flowcharts, by the grammar of <https://mermaid.js.org/syntax/flowchart.html>.
//!
//! Nodes are points, and links with one head are edges. Subgraphs, styles and clicks only concern
//! the drawing.

mod scanner;

use std::collections::{HashMap, HashSet};

use super::draft::Draft;
use super::text::{content_lines, is_space, trim};
use super::{invalid, labels};
use crate::Error;
use crate::quoting::Quoted;
use scanner::{Heads, Scanner};

const KEYWORDS: [&str; 3] = ["flowchart-elk", "flowchart", "graph"];
const DIRECTIONS: [&str; 10] = ["TB", "TD", "BT", "RL", "LR", "BR", "<", ">", "^", "v"];
/// Each starts a statement that has no node.
const STYLING: [&str; 6] = ["class", "classDef", "click", "direction", "linkStyle", "style"];

pub(super) fn recognises(text: &str) -> bool {
    let mut scanner = Scanner::new(text);
    // Without a link, `graph LR` may be an edge.
    scanner.skip_front_matter().is_ok()
        && header(&mut scanner)
        && (["--", "==", "-.", "[", "("].iter().any(|mark| text.contains(mark))
            || text.contains("flowchart"))
        && !content_lines(scanner.rest())
            .next()
            .is_some_and(|(_, line)| line.starts_with(['{', '[']))
}

/// The first word after any front matter, which names the kind of diagram.
pub(super) fn first_word(text: &str) -> Option<&str> {
    let mut scanner = Scanner::new(text);
    scanner.skip_front_matter().ok()?;
    scanner.rest().split(is_space).next()
}

fn header(scanner: &mut Scanner) -> bool {
    KEYWORDS.iter().any(|keyword| scanner.eat_word(keyword)) && {
        DIRECTIONS.iter().any(|direction| scanner.eat_word(direction));
        scanner.is_at_end_of_statement()
    }
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<(), Error> {
    let mut scanner = Scanner::new(text);
    scanner.skip_front_matter()?;
    let line = scanner.line();
    if !header(&mut scanner) {
        return Err(scanner.expected("`flowchart` or `graph`, and perhaps a direction"));
    }
    let mut parser = Parser {
        scanner,
        draft,
        open: Vec::new(),
        subgraphs: HashSet::new(),
        link_ids: HashSet::new(),
        linked: HashMap::new(),
        has_only_versions: true,
    };
    while parser.scanner.next_statement()? {
        parser.statement()?;
    }
    parser.finish(line)
}

struct Parser<'a, 'd> {
    scanner: Scanner<'a>,
    draft: &'d mut Draft,
    /// The line of each subgraph that is open.
    open: Vec<usize>,
    subgraphs: HashSet<&'a str>,
    link_ids: HashSet<&'a str>,
    /// The line of the first link at each point.
    linked: HashMap<usize, usize>,
    /// Whether each link is labelled with a range of versions.
    has_only_versions: bool,
}

impl Parser<'_, '_> {
    fn statement(&mut self) -> Result<(), Error> {
        let line = self.scanner.line();
        if self.scanner.eat_word("subgraph") {
            self.open.push(line);
            self.draft
                .limits
                .check_nesting(self.open.len())
                .map_err(|error| error.on_line(line))?;
            // `id[title]`, or a title alone, which is then the ID.
            let title = trim(self.scanner.title()?);
            let id = if title.starts_with('"') {
                title.split('"').nth(1)
            } else {
                title.split('[').next()
            };
            self.subgraphs.insert(trim(id.unwrap_or_default().trim_matches('`')));
        } else if self.scanner.eat_word("end") {
            self.open
                .pop()
                .ok_or_else(|| invalid("this `end` closes no subgraph").on_line(line))?;
        } else if self.scanner.skip_accessibility()? || self.scanner.skip_styling(&STYLING) {
            self.draft.skip("styling", [line]);
        } else {
            self.chain()?;
        }
        match self.scanner.is_at_end_of_statement() {
            true => Ok(()),
            false => Err(self.scanner.expected("a link such as `-->`, or the end of the line")),
        }
    }

    /// `a & b --> c --> d`.
    fn chain(&mut self) -> Result<(), Error> {
        let mut before = self.nodes()?;
        while let Some(link) = self.scanner.link()? {
            self.link_ids.extend(link.id);
            let after = self.nodes()?;
            let refuse = |kind: &str| {
                let cause = format!("{kind} link does not say which end comes first; write `-->`");
                Err(invalid(cause).on_line(link.line))
            };
            match link.heads {
                Heads::None => return refuse("an undirected"),
                Heads::Both => return refuse("a two-way"),
                Heads::Invisible => self.draft.skip("invisible link", [link.line]),
                Heads::One => {
                    self.draft.edges(&before, &after, link.line)?;
                    self.has_only_versions &= labels::is_version_range(link.label);
                    for &point in before.iter().chain(&after) {
                        self.linked.entry(point).or_insert(link.line);
                    }
                }
            }
            before = after;
        }
        Ok(())
    }

    fn nodes(&mut self) -> Result<Vec<usize>, Error> {
        let mut points = Vec::new();
        loop {
            let line = self.scanner.line();
            let (id, label) = self.scanner.node()?;
            // `e1@{ animate: true }` styles the link of that name.
            if !self.link_ids.contains(id) {
                let point = self.draft.point(id, line)?;
                if let Some(label) = label.filter(|_| self.draft.settings.labels) {
                    self.draft.label(point, &labels::of_mermaid(label))?;
                }
                points.push(point);
            }
            if !self.scanner.eat_ampersand() {
                return Ok(points);
            }
        }
    }

    fn finish(self, line: usize) -> Result<(), Error> {
        if let Some(&line) = self.open.last() {
            return Err(invalid("this subgraph is never closed by `end`").on_line(line));
        }
        let names = self.draft.names();
        let subgraphs: Vec<_> =
            (0..names.len()).filter(|&point| self.subgraphs.contains(&*names[point])).collect();
        if let Some((point, line)) =
            subgraphs.iter().find_map(|it| Some((*it, *self.linked.get(it)?)))
        {
            let cause = "is a subgraph, and a link does not say which of its nodes it means; link the nodes";
            return Err(invalid(format!("{} {cause}", Quoted(&names[point]))).on_line(line));
        }
        subgraphs.into_iter().for_each(|point| self.draft.leave_out(point));
        if self.has_only_versions {
            self.draft.arrows_point_at_needs("pipdeptree", line);
        }
        Ok(())
    }
}
