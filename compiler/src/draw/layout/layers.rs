//! Puts the points on layers, and cuts each cover into steps from one layer to the next.

use crate::order::paths::{Search, levels};
use crate::poset::Covers;

/// The vertices of one component, layer by layer from the bottom, each from left to right.
pub type Rows = Vec<Vec<usize>>;

/// The layer of each point.
pub struct Layers(Vec<usize>);

impl Layers {
    /// A point stands at its height, or as high as it can where that shortens most of its covers.
    pub fn new(covers: &Covers, bottom_up: &[usize]) -> Self {
        let mut layers =
            levels(bottom_up.iter().copied(), |point| covers.lower[point].iter().copied());
        for &point in bottom_up.iter().rev() {
            let upper = &covers.upper[point];
            if upper.len() >= covers.lower[point].len()
                && let Some(ceiling) = upper.iter().map(|&above| layers[above]).min()
            {
                layers[point] = ceiling - 1;
            }
        }
        Self(layers)
    }

    /// How often a cover passes through a layer.
    pub fn bends(&self, covers: &Covers) -> u64 {
        let passed = |point: usize, above: usize| (self.0[above] - self.0[point] - 1) as u64;
        let bends = |(point, upper): (usize, &Vec<usize>)| {
            upper.iter().map(|&above| passed(point, above)).sum::<u64>()
        };
        covers.upper.iter().enumerate().map(bends).sum()
    }
}

/// The vertices are the points and then the bends. Each edge joins two adjacent layers.
pub struct LayeredGraph {
    points: usize,
    pub layers: Vec<usize>,
    pub widths: Vec<f64>,
    pub below: Vec<Vec<usize>>,
    pub above: Vec<Vec<usize>>,
}

impl LayeredGraph {
    pub fn new(covers: &Covers, Layers(layers): &Layers, widths: &[f64]) -> Self {
        let points = layers.len();
        let (below, above) = (vec![Vec::new(); points], vec![Vec::new(); points]);
        let mut graph =
            Self { points, layers: layers.clone(), widths: widths.to_vec(), below, above };
        for (point, upper) in covers.upper.iter().enumerate() {
            for &end in upper {
                let mut last = point;
                for layer in layers[point] + 1..=layers[end] {
                    let next = if layer == layers[end] { end } else { graph.add_bend(layer) };
                    graph.above[last].push(next);
                    graph.below[next].push(last);
                    last = next;
                }
            }
        }
        graph
    }

    fn add_bend(&mut self, layer: usize) -> usize {
        self.layers.push(layer);
        self.widths.push(0.0);
        self.below.push(Vec::new());
        self.above.push(Vec::new());
        self.len() - 1
    }

    pub fn len(&self) -> usize {
        self.layers.len()
    }

    pub fn is_bend(&self, vertex: usize) -> bool {
        vertex >= self.points
    }

    pub fn neighbours(&self, vertex: usize) -> impl DoubleEndedIterator<Item = usize> {
        self.above[vertex].iter().chain(&self.below[vertex]).copied()
    }

    /// Each as a depth-first search meets it, which keeps together what belongs together.
    pub fn components(&self) -> Vec<Rows> {
        let mut search = Search::new(self.len());
        let mut components = Vec::new();
        for root in 0..self.points {
            let mut rows = Rows::new();
            let place = |vertex: usize| {
                rows.resize(rows.len().max(self.layers[vertex] + 1), Vec::new());
                rows[self.layers[vertex]].push(vertex);
            };
            search.visit(root, |vertex| self.neighbours(vertex).rev(), place);
            components.extend(Some(rows).filter(|rows| !rows.is_empty()));
        }
        components
    }
}
