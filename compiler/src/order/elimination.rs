//! Takes the points out of an undirected graph one by one, and joins the neighbours of each.
//!
//! A point's *fill* is the edges that taking it out would add. This keeps the fill of every point
//! up to date; which point goes next is the caller's rule.

use crate::meter::Metered;

/// An edge in the set and in two lists, with the slack of each.
pub(crate) const EDGE_BYTES: u64 = 48;

#[derive(Default)]
struct Point {
    /// May still list points that are gone.
    neighbours: Vec<u32>,
    degree: u32,
    /// The edges among its neighbours.
    triangles: u64,
    /// Whether it is on the list of those that changed.
    changed: bool,
    gone: bool,
}

pub(crate) struct EliminationGraph {
    points: Vec<Point>,
    /// Still holds the edges of points that are gone.
    edges: Edges,
    edge_count: usize,
    /// The points whose fill or degree may have changed, as they came up.
    changed: Vec<u32>,
    /// How many of those have been handed out.
    reported: usize,
}

impl EliminationGraph {
    /// A graph with no triangle, such as a cover graph. Every point counts as changed.
    pub fn new(points: usize, neighbours: impl Fn(u32) -> Vec<u32>) -> Self {
        let mut graph = Self {
            points: Vec::with_capacity(points),
            edges: Edges::new(points),
            edge_count: 0,
            changed: Vec::with_capacity(points),
            reported: 0,
        };
        for point in 0..points as u32 {
            let neighbours = neighbours(point);
            for &other in &neighbours {
                if other < point {
                    graph.edges.insert(other, point);
                    graph.edge_count += 1;
                }
            }
            let degree = neighbours.len() as u32;
            graph.points.push(Point { neighbours, degree, changed: true, ..Point::default() });
            graph.changed.push(point);
        }
        graph
    }

    /// Those that are gone too.
    #[cfg(feature = "count")]
    pub fn points(&self) -> usize {
        self.points.len()
    }

    #[inline]
    pub fn degree(&self, point: u32) -> u32 {
        self.points[point as usize].degree
    }

    #[inline]
    pub fn fill(&self, point: u32) -> u64 {
        let Point { degree, triangles, .. } = self.points[point as usize];
        u64::from(degree) * u64::from(degree.saturating_sub(1)) / 2 - triangles
    }

    /// The next point that is left, and may have a new fill or degree since it was last given.
    #[inline]
    pub fn next_changed(&mut self) -> Option<u32> {
        while let Some(&index) = self.changed.get(self.reported) {
            self.reported += 1;
            let point = &mut self.points[index as usize];
            point.changed = false;
            if !point.gone {
                return Some(index);
            }
        }
        self.changed.clear();
        self.reported = 0;
        None
    }

    /// Takes a point out, and gives the neighbours that it had.
    ///
    /// `pay` is told of each run of look-ups in advance: how many, and among how many edges.
    #[inline]
    pub fn eliminate(
        &mut self,
        index: u32,
        mut pay: impl FnMut(u64, usize) -> Metered<()>,
    ) -> Metered<Vec<u32>> {
        let neighbours = self.take_neighbours(index);
        // From here on no list shows it, and no triangle with it is counted.
        self.points[index as usize].gone = true;
        pay((neighbours.len() as u64).pow(2) / 2, self.edge_count)?;
        for position in 1..neighbours.len() {
            for &second in &neighbours[..position] {
                let first = neighbours[position];
                if !self.edges.contains(first, second) {
                    pay(self.degree(first).min(self.degree(second)).into(), self.edge_count)?;
                    self.join(first, second);
                    self.points[first as usize].triangles += 1;
                    self.points[second as usize].triangles += 1;
                }
            }
        }
        for &neighbour in &neighbours {
            let point = &mut self.points[neighbour as usize];
            point.degree -= 1;
            point.triangles -= neighbours.len() as u64 - 1;
            self.mark_changed(neighbour);
        }
        Ok(neighbours)
    }

    /// Adds an edge unless it is there. It may close triangles.
    pub fn connect(&mut self, first: u32, second: u32) {
        if !self.edges.contains(first, second) {
            self.join(first, second);
        }
    }

    /// Books a new edge, and the triangles that it closes.
    fn join(&mut self, first: u32, second: u32) {
        let (few, many) = if self.degree(first) <= self.degree(second) {
            (first, second)
        } else {
            (second, first)
        };
        let mut neighbours = self.take_neighbours(few);
        for &common in &neighbours {
            if self.edges.contains(common, many) {
                self.points[few as usize].triangles += 1;
                self.points[many as usize].triangles += 1;
                self.points[common as usize].triangles += 1;
                self.mark_changed(common);
            }
        }
        self.edges.insert(few, many);
        self.edge_count += 1;
        neighbours.push(many);
        self.points[few as usize].neighbours = neighbours;
        self.points[many as usize].neighbours.push(few);
        self.points[few as usize].degree += 1;
        self.points[many as usize].degree += 1;
    }

    #[inline]
    fn mark_changed(&mut self, index: u32) {
        if !std::mem::replace(&mut self.points[index as usize].changed, true) {
            self.changed.push(index);
        }
    }

    /// Moves out a point's list, without the points that are gone.
    #[inline]
    fn take_neighbours(&mut self, index: u32) -> Vec<u32> {
        let mut neighbours = std::mem::take(&mut self.points[index as usize].neighbours);
        neighbours.retain(|&neighbour| !self.points[neighbour as usize].gone);
        neighbours
    }
}

/// A set of undirected edges: a bit matrix while that is small, and a hash set otherwise.
///
/// Without the counter it is always a matrix, which is smaller than the [`Order`](super::Order)
/// that tables need anyway. So a macro compiles no hasher for it.
enum Edges {
    Matrix {
        points: usize,
        words: Vec<u64>,
    },
    #[cfg(feature = "count")]
    Hashed(rustc_hash::FxHashSet<(u32, u32)>),
}

impl Edges {
    /// The matrix then takes 128 KiB.
    #[cfg(feature = "count")]
    const MAX_MATRIX_POINTS: usize = 1024;

    fn new(points: usize) -> Self {
        #[cfg(feature = "count")]
        if points > Self::MAX_MATRIX_POINTS {
            return Self::Hashed(rustc_hash::FxHashSet::default());
        }
        Self::Matrix { points, words: vec![0; (points * points).div_ceil(64)] }
    }

    #[inline]
    fn contains(&self, first: u32, second: u32) -> bool {
        match self {
            Self::Matrix { points, words } => {
                let (word, bit) = place(*points, first, second);
                words[word] & bit != 0
            }
            #[cfg(feature = "count")]
            Self::Hashed(edges) => edges.contains(&(first.min(second), first.max(second))),
        }
    }

    #[inline]
    fn insert(&mut self, first: u32, second: u32) {
        match self {
            Self::Matrix { points, words } => {
                let (word, bit) = place(*points, first, second);
                words[word] |= bit;
            }
            #[cfg(feature = "count")]
            Self::Hashed(edges) => drop(edges.insert((first.min(second), first.max(second)))),
        }
    }
}

#[inline]
fn place(points: usize, first: u32, second: u32) -> (usize, u64) {
    let index = first.min(second) as usize * points + first.max(second) as usize;
    (index / 64, 1 << (index % 64))
}
