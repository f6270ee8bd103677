//! What a diagram shows: the covers, and a knot for each rule.
//!
//! The knot of a choice stands between its sources and its point. That of an exclusion stands above
//! its points. So every edge leads upwards, and the layout need not know of rules.

use crate::Poset;
use crate::poset::Covers;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Knot {
    Choice,
    /// Of two points, or of more that all exclude each other.
    Exclusion,
}

impl Knot {
    pub fn label(self) -> &'static str {
        match self {
            Self::Choice => "any of",
            Self::Exclusion => "at most one",
        }
    }

    pub fn colour(self) -> &'static str {
        match self {
            Self::Choice => "#0969da",
            Self::Exclusion => "#cf222e",
        }
    }
}

/// The vertices are the points and then the knots.
pub(super) struct Figure {
    pub edges: Covers,
    pub knots: Vec<Knot>,
    /// Every vertex, each after all below it.
    pub bottom_up: Vec<usize>,
}

impl Figure {
    pub fn new(poset: &Poset) -> Self {
        let mut figure =
            Self { edges: Covers::new(poset), knots: Vec::new(), bottom_up: Vec::new() };
        for &point in poset.bottom_up() {
            for sources in poset.choices(point) {
                let knot = figure.tie(Knot::Choice, sources);
                figure.edges.upper[knot].push(point);
                figure.edges.lower[point].push(knot);
            }
            figure.bottom_up.push(point);
        }
        for points in exclusive_lists(poset) {
            figure.tie(Knot::Exclusion, &points);
        }
        figure
    }

    /// The knot that a vertex is, unless it is a point.
    pub fn knot(&self, vertex: usize) -> Option<Knot> {
        let points = self.edges.upper.len() - self.knots.len();
        vertex.checked_sub(points).map(|index| self.knots[index])
    }

    /// Adds a knot above `points`, and gives its vertex.
    fn tie(&mut self, knot: Knot, points: &[usize]) -> usize {
        let vertex = self.edges.upper.len();
        points.iter().for_each(|&point| self.edges.upper[point].push(vertex));
        self.edges.upper.push(Vec::new());
        self.edges.lower.push(points.to_vec());
        self.knots.push(knot);
        self.bottom_up.push(vertex);
        vertex
    }
}

/// Lists of points that all exclude each other, with every exclusion in at least one. A poset keeps
/// only the pairs, of which a multiplexer with five inputs has ten.
fn exclusive_lists(poset: &Poset) -> Vec<Vec<usize>> {
    let place = |point: usize, rival: &usize| poset.excludes(point).binary_search(rival);
    let mut is_listed =
        Vec::from_iter((0..poset.len()).map(|point| vec![false; poset.excludes(point).len()]));
    let mut lists = Vec::new();
    for point in 0..poset.len() {
        let rivals = poset.excludes(point);
        for first in 0..rivals.len() {
            if is_listed[point][first] {
                continue;
            }
            let mut list = vec![rivals[first]];
            // Whichever has fewer rivals is searched, or one point with many would take long.
            let others = poset.excludes(rivals[first]);
            for rival in if others.len() < rivals.len() { others } else { rivals } {
                if list.iter().chain([&point]).all(|&member| place(member, rival).is_ok()) {
                    list.push(*rival);
                }
            }
            list.push(point);
            list.sort_unstable();
            for &member in &list {
                for index in list.iter().flat_map(|other| place(member, other)) {
                    is_listed[member][index] = true;
                }
            }
            lists.push(list);
        }
    }
    lists
}
