//! Collects names and edges, and checks that they form a partial order.

use std::collections::HashMap;
use std::fmt::Write;

use super::rules::Exclusive;
use super::{Poset, cycles, sort_and_dedup};
use crate::quoting::{Excerpt, Quoted};
use crate::{Error, ErrorKind};

/// A longer cycle is cut short in its message.
const PRINTED_EDGES: usize = 50;

#[derive(Clone, Copy, Debug)]
struct Edge {
    before: usize,
    after: usize,
    line: Option<usize>,
}

#[derive(Clone, Debug)]
struct Choice {
    point: usize,
    sources: Vec<usize>,
    line: Option<usize>,
}

/// Builds a [`Poset`]. Points are numbered in the order of their first mention.
///
/// Repeated edges, implied edges and self-loops do not change the order.
#[derive(Clone, Debug, Default)]
pub struct PosetBuilder {
    names: Vec<String>,
    lines: Vec<Option<usize>>,
    points_by_name: HashMap<String, usize>,
    edges: Vec<Edge>,
    choices: Vec<Choice>,
    exclusive: Vec<Exclusive>,
}

impl PosetBuilder {
    /// Adds a point, unless one has this name already.
    pub fn point(&mut self, name: &str) -> &mut Self {
        self.number(name);
        self
    }

    /// Says that `after` needs `before`, and adds either point if it is new.
    pub fn edge(&mut self, before: &str, after: &str) -> &mut Self {
        let (before, after) = (self.number(before), self.number(after));
        self.numbered_edge(before, after, None);
        self
    }

    /// Says that `point` needs at least one of `sources`, and adds each point that is new. A choice
    /// of one is a plain need.
    ///
    /// ```
    /// let mut builder = downsets_compiler::Poset::builder();
    /// let clocks = builder.choice("Pll", &["Rc", "Xtal"]).exclusion("Pll", "Doze").build()?;
    /// assert_eq!(clocks.choices(0), [[1, 2]]);
    /// assert_eq!(clocks.excludes(3), [0]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn choice(&mut self, point: &str, sources: &[impl AsRef<str>]) -> &mut Self {
        let (point, sources) = (self.number(point), self.numbers(sources));
        self.numbered_choice(point, sources, None);
        self
    }

    /// Says that two points are never on together, and adds either if it is new.
    pub fn exclusion(&mut self, point: &str, other: &str) -> &mut Self {
        self.exclusive(&[point, other])
    }

    /// Says that at most one of `points` is on, and adds each that is new.
    pub fn exclusive(&mut self, points: &[impl AsRef<str>]) -> &mut Self {
        let points = self.numbers(points);
        self.numbered_exclusive(points, None);
        self
    }

    fn numbers(&mut self, names: &[impl AsRef<str>]) -> Vec<usize> {
        let mut points = Vec::new();
        for name in names {
            points.push(self.number(name.as_ref()));
        }
        points
    }

    /// The number of the point with this name, which is added if it is new.
    pub(crate) fn number(&mut self, name: &str) -> usize {
        self.number_on_line(name, None)
    }

    /// As [`number`](Self::number), with the line that mentions the point.
    pub(crate) fn number_on_line(&mut self, name: &str, line: Option<usize>) -> usize {
        if let Some(&point) = self.points_by_name.get(name) {
            return point;
        }
        self.points_by_name.insert(name.to_owned(), self.names.len());
        self.names.push(name.to_owned());
        self.lines.push(line);
        self.names.len() - 1
    }

    /// An edge between two [numbers](Self::number), with the line that a cycle's message shows.
    pub(crate) fn numbered_edge(&mut self, before: usize, after: usize, line: Option<usize>) {
        if before != after {
            self.edges.push(Edge { before, after, line });
        }
    }

    pub(crate) fn numbered_choice(
        &mut self,
        point: usize,
        mut sources: Vec<usize>,
        line: Option<usize>,
    ) {
        sort_and_dedup(&mut sources);
        match sources[..] {
            [need] => self.numbered_edge(need, point, line),
            _ => self.choices.push(Choice { point, sources, line }),
        }
    }

    pub(crate) fn numbered_exclusive(&mut self, points: Vec<usize>, line: Option<usize>) {
        if points.len() > 1 {
            self.exclusive.push(Exclusive { points, line });
        }
    }

    /// Finishes the poset.
    ///
    /// # Errors
    ///
    /// If the edges and choices form a cycle, which the message prints. If a choice is empty or a
    /// point excludes itself, or past [`Poset::MAX_EXCLUSIONS`].
    pub fn build(&self) -> Result<Poset, Error> {
        self.clone().into_poset()
    }

    /// As [`build`](Self::build), without copying the names.
    pub(crate) fn into_poset(mut self) -> Result<Poset, Error> {
        let (needs, needed_by) = self.neighbours();
        let choices = self.take_choices()?;
        let bottom_up = if choices.is_empty() {
            self.bottom_up(&needs, &needed_by)?
        } else {
            let (sources, users) = self.neighbours();
            self.bottom_up(&sources, &users)?
        };
        let Self { names, lines, points_by_name, exclusive, .. } = self;
        let excludes = Vec::new();
        let mut poset =
            Poset { names, lines, points_by_name, needs, needed_by, bottom_up, choices, excludes };
        poset.add_exclusive(&exclusive)?;
        Ok(poset)
    }

    /// The choices by point. Each source leaves an edge behind, since it too comes before its point.
    fn take_choices(&mut self) -> Result<Vec<Vec<Vec<usize>>>, Error> {
        let mut by_point = Vec::new();
        for Choice { point, sources, line } in std::mem::take(&mut self.choices) {
            let name = Quoted(&self.names[point]);
            if sources.is_empty() {
                let cause = format!("{name} has a choice of no points");
                return Err(Error::new(ErrorKind::Input, cause).on_line(line));
            }
            if sources.contains(&point) {
                let cause = format!("a cycle: {name} is one of its own choices");
                return Err(Error::new(ErrorKind::Cycle, cause).on_line(line));
            }
            for &source in &sources {
                self.numbered_edge(source, point, line);
            }
            by_point.resize(self.names.len(), Vec::new());
            by_point[point].push(sources);
        }
        Ok(by_point)
    }

    fn bottom_up(
        &self,
        needs: &[Vec<usize>],
        needed_by: &[Vec<usize>],
    ) -> Result<Vec<usize>, Error> {
        let component = cycles::components(needs, needed_by);
        let on_cycle = |edge: &&Edge| component[edge.before] == component[edge.after];
        if let Some(edge) = self.edges.iter().find(on_cycle) {
            return Err(self.cycle_error(&cycles::shortest_cycle(needed_by, edge.before)));
        }
        let mut bottom_up = vec![0; self.names.len()];
        for (point, &position) in component.iter().enumerate() {
            bottom_up[position] = point;
        }
        Ok(bottom_up)
    }

    /// Finishes the poset with each cycle as one point.
    ///
    /// That point takes the place of its first member, and is named `a+b+c` after all of them.
    /// [`Poset::point`] also finds it by the name of any member.
    ///
    /// # Errors
    ///
    /// If another point already has the name that a cycle would get, or if there is a choice or
    /// an exclusion.
    pub fn build_merging_cycles(&self) -> Result<Poset, Error> {
        if self.has_rules() {
            let cause = "cycles cannot be merged where there are choices or exclusions: a rule is \
                         about single points, and only plain needs tie a cycle together";
            let choice = self.choices.first().and_then(|choice| choice.line);
            let exclusion = self.exclusive.first().and_then(|list| list.line);
            return Err(Error::new(ErrorKind::Input, cause).on_line(choice).on_line(exclusion));
        }
        let (needs, needed_by) = self.neighbours();
        let component = cycles::components(&needs, &needed_by);
        let mut members = vec![Vec::new(); self.names.len()];
        for (name, &component) in self.names.iter().zip(&component) {
            members[component].push(name.as_str());
        }
        let mut merged = Self::default();
        let mut merged_point = vec![0; self.names.len()];
        for (&component, &line) in component.iter().zip(&self.lines) {
            let members = std::mem::take(&mut members[component]);
            if members.is_empty() {
                continue;
            }
            let name = members.join("+");
            if merged.points_by_name.contains_key(&name)
                || (members.len() > 1 && self.points_by_name.contains_key(&name))
            {
                let cause =
                    format!("a merged cycle would be named {}, as another point is", Quoted(&name));
                return Err(Error::new(ErrorKind::Input, cause));
            }
            let point = merged.number_on_line(&name, line);
            merged.points_by_name.extend(members.iter().map(|&member| (member.to_owned(), point)));
            merged_point[component] = point;
        }
        for edge in &self.edges {
            let [before, after] = [edge.before, edge.after].map(|end| merged_point[component[end]]);
            merged.numbered_edge(before, after, edge.line);
        }
        merged.into_poset()
    }

    pub(crate) fn has_rules(&self) -> bool {
        !(self.choices.is_empty() && self.exclusive.is_empty())
    }

    /// For each point, what it needs and what needs it, sorted and without repeats.
    fn neighbours(&self) -> (Vec<Vec<usize>>, Vec<Vec<usize>>) {
        let mut needs = vec![Vec::new(); self.names.len()];
        let mut needed_by = needs.clone();
        for edge in &self.edges {
            needs[edge.after].push(edge.before);
        }
        for (point, needs) in needs.iter_mut().enumerate() {
            sort_and_dedup(needs);
            for &before in needs.iter() {
                needed_by[before].push(point);
            }
        }
        (needs, needed_by)
    }

    fn cycle_error(&self, cycle: &[(usize, usize)]) -> Error {
        let mut cause = format!("a cycle of {} points is no partial order:", cycle.len());
        let mut first_line = None;
        for &(before, after) in cycle.iter().take(PRINTED_EDGES) {
            let [from, to] = [before, after].map(|point| Excerpt(&self.names[point]));
            let _ = write!(cause, "\n  {from} -> {to}");
            let edge = self.edges.iter().find(|edge| (edge.before, edge.after) == (before, after));
            if let Some(line) = edge.and_then(|edge| edge.line) {
                let _ = write!(cause, " (line {line})");
                first_line.get_or_insert(line);
            }
        }
        if cycle.len() > PRINTED_EDGES {
            let _ = write!(cause, "\n  and {} more edges", cycle.len() - PRINTED_EDGES);
        }
        Error::new(ErrorKind::Cycle, cause).on_line(first_line)
    }
}

#[cfg(feature = "read")]
impl PosetBuilder {
    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    pub(crate) fn has_point(&self, name: &str) -> bool {
        self.points_by_name.contains_key(name)
    }

    /// What comes first in each edge, and what needs it.
    pub(crate) fn ends(&self) -> impl Iterator<Item = [usize; 2]> {
        self.edges.iter().map(|edge| [edge.before, edge.after])
    }

    /// The same points under new names, which must differ. One with no name goes, with its edges
    /// and its place in rules.
    pub(crate) fn renamed(&self, names: &[Option<&str>]) -> Self {
        let mut renamed = Self::default();
        let mut points = Vec::new();
        for (name, &line) in names.iter().zip(&self.lines) {
            points.push(name.map(|name| renamed.number_on_line(name, line)));
        }
        for edge in &self.edges {
            if let (Some(before), Some(after)) = (points[edge.before], points[edge.after]) {
                renamed.numbered_edge(before, after, edge.line);
            }
        }
        let kept = |list: &[usize]| list.iter().filter_map(|&point| points[point]).collect();
        for choice in &self.choices {
            if let Some(point) = points[choice.point] {
                renamed.numbered_choice(point, kept(&choice.sources), choice.line);
            }
        }
        for list in &self.exclusive {
            renamed.numbered_exclusive(kept(&list.points), list.line);
        }
        renamed
    }
}
