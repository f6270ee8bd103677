//! Posets with named points, stored as edges so that their size stays linear.

mod builder;
#[cfg(any(feature = "draw", feature = "expansion", feature = "lattice"))]
mod covers;
mod cycles;
mod nearest;
#[cfg(any(feature = "expansion", feature = "lattice"))]
mod renumber;
mod rules;

use std::collections::HashMap;

pub use builder::PosetBuilder;
#[cfg(any(feature = "draw", feature = "expansion", feature = "lattice"))]
pub(crate) use covers::Covers;

use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// A finite partial order. Points are numbered from 0, and point `i` is bit `i` of a mask.
///
/// It may also have *rules*: [choices](Self::choices) and [exclusions](Self::excludes). Its states
/// are then the down-sets that break none.
///
/// ```
/// use downsets_compiler::Poset;
///
/// let mut builder = Poset::builder();
/// builder.edge("Rail", "Clock").edge("Clock", "Radio").point("Led");
/// let poset = builder.build()?;
/// assert_eq!(poset.names(), ["Rail", "Clock", "Radio", "Led"]);
/// assert_eq!(poset.needs(poset.point("Radio")?), [1]);
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Poset {
    names: Vec<String>,
    lines: Vec<Option<usize>>,
    /// Also holds the members of a merged cycle, which all stand for one point.
    points_by_name: HashMap<String, usize>,
    needs: Vec<Vec<usize>>,
    needed_by: Vec<Vec<usize>>,
    bottom_up: Vec<usize>,
    /// By point, or empty if there is no choice.
    choices: Vec<Vec<Vec<usize>>>,
    /// By point, or empty if there is no exclusion.
    excludes: Vec<Vec<usize>>,
}

impl Poset {
    /// Starts a poset with no points.
    pub fn builder() -> PosetBuilder {
        PosetBuilder::default()
    }

    /// The number of points.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there are no points. Such a poset has one down-set, the empty one.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The name of each point.
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// The point with this name.
    ///
    /// # Errors
    ///
    /// If there is none. The message offers the nearest known name.
    pub fn point(&self, name: &str) -> Result<usize, Error> {
        self.find(name).ok_or_else(|| {
            let hint = nearest::nearest(name, &self.names)
                .map(|known| format!("; the nearest known name is {}", Quoted(known)))
                .unwrap_or_default();
            Error::new(ErrorKind::Input, format!("no point is named {}{hint}", Quoted(name)))
        })
    }

    /// As `point`, without the cost of a message.
    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        self.points_by_name.get(name).copied()
    }

    /// The points with an edge to `point`, in increasing order. Edges that others imply are kept.
    ///
    /// These are the *direct* needs alone. `downsets::State::needs`, on a generated type, also gives
    /// what they need in turn.
    ///
    /// # Panics
    ///
    /// If `point` is not below [`len`](Self::len).
    pub fn needs(&self, point: usize) -> &[usize] {
        &self.needs[point]
    }

    /// The points with an edge from `point`, in increasing order.
    ///
    /// # Panics
    ///
    /// If `point` is not below [`len`](Self::len).
    pub fn needed_by(&self, point: usize) -> &[usize] {
        &self.needed_by[point]
    }

    /// The same points with every edge reversed.
    ///
    /// # Panics
    ///
    /// If the poset [has rules](Self::has_rules). [`try_reversed`](Self::try_reversed) does not.
    #[doc(alias = "dual")]
    #[must_use]
    pub fn reversed(self) -> Self {
        self.try_reversed().unwrap_or_else(|error| panic!("{error}"))
    }

    /// As [`reversed`](Self::reversed), for a poset that may have rules.
    ///
    /// # Errors
    ///
    /// If it has one: only a plain need has a reverse.
    pub fn try_reversed(mut self) -> Result<Self, Error> {
        self.refuse_rules("only a plain need has a reverse, so reversing")?;
        std::mem::swap(&mut self.needs, &mut self.needed_by);
        self.bottom_up.reverse();
        Ok(self)
    }
}

fn sort_and_dedup(points: &mut Vec<usize>) {
    points.sort_unstable();
    points.dedup();
}

impl Poset {
    /// Fails if one of the numbers is no point.
    #[cfg(feature = "count")]
    pub(crate) fn check_points(&self, points: &[usize]) -> Result<(), Error> {
        let Some(stray) = points.iter().find(|&&point| point >= self.len()) else { return Ok(()) };
        let cause = format!("there is no point {stray}: each is below {}", self.len());
        Err(Error::new(ErrorKind::Input, cause))
    }

    /// The number of edges, implied ones included.
    pub(crate) fn edge_count(&self) -> usize {
        self.needs.iter().map(Vec::len).sum()
    }

    /// The edges of the longest path up to each point. Points of one level are unrelated.
    #[cfg(any(feature = "expansion", feature = "lattice"))]
    pub(crate) fn levels(&self) -> Vec<usize> {
        let needs = |point: usize| self.needs[point].iter().copied();
        crate::order::paths::levels(self.bottom_up.iter().copied(), needs)
    }

    /// The line of a file that first mentions the point.
    #[cfg(any(feature = "expansion", feature = "read"))]
    pub(crate) fn line(&self, point: usize) -> Option<usize> {
        self.lines[point]
    }

    /// Every point, each after all that it needs and all that it has a choice of.
    #[cfg(any(feature = "count", feature = "draw", feature = "expansion", feature = "lattice"))]
    pub(crate) fn bottom_up(&self) -> &[usize] {
        &self.bottom_up
    }

    /// The transitive closure. It takes 2n² bits, so callers limit n first.
    #[cfg(any(feature = "count", feature = "expansion", feature = "lattice"))]
    pub(crate) fn order<S: crate::order::PointSet>(&self) -> crate::order::Order<S> {
        crate::order::Order::from_edges(&self.needs, self.bottom_up())
    }
}

#[cfg(all(test, feature = "read"))]
mod tests {
    use crate::read::Reader;

    #[test]
    fn a_point_keeps_the_line_of_its_first_mention() {
        for text in [
            "a b\nb a\n\nb c",
            "a,b\nb,a\n\nb,c",
            "digraph { a -> b\nb -> a\nb ->\nc\n}",
            "{\"a\": [\"b\"],\n\"b\": [\n\"a\",\n\"c\"]}",
            "{\"edges\": [[\"a\", \"b\"],\n[\"b\", \"a\"],\n[\"b\",\n\"c\"]]}",
        ] {
            let poset = Reader::new().merge_cycles(true).reverse(true).read_str(text).unwrap();
            assert_eq!([poset.line(0), poset.line(1)], [Some(1), Some(4)], "{text:?}");
        }
    }
}
