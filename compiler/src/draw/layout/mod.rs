//! A layered layout, after Sugiyama, Tagawa and Toda: put each point on a layer, give each cover a
//! bend on every layer that it passes, sort each layer, and space it out.
//!
//! Edges slant only between layers, and pass through a layer upright in the gap that their bend
//! holds open. So none runs through a point.

mod crossings;
mod layers;
mod spacing;

pub(super) use layers::Layers;

use super::svg::Position;
use crate::poset::Covers;
use layers::LayeredGraph;

const MARGIN: f64 = 16.0;
const COMPONENT_GAP: f64 = 24.0;
/// The space between two layers grows from the first to the second as their edges flatten.
const LAYER_GAP: (f64, f64) = (36.0, 400.0);
const FLATTEST_SLOPE: f64 = 1.0 / 6.0;

/// Where the points and the edges of a drawing lie.
pub(super) struct Geometry {
    /// Of each point.
    pub centres: Vec<Position>,
    /// The corners of each cover, from the bottom up, in the sequence of [`Covers::upper`].
    pub edges: Vec<Vec<Position>>,
    pub width: f64,
    pub height: f64,
}

impl Geometry {
    /// Point `i` is a box of `widths[i]` by `node_height`.
    pub fn new(covers: &Covers, layers: &Layers, widths: &[f64], node_height: f64) -> Self {
        let graph = LayeredGraph::new(covers, layers, widths);
        let (x, right) = place_components(&graph);
        let y = place_layers(&graph, &x, node_height);
        let corner = |vertex: usize, side: f64| {
            (x[vertex], y[graph.layers[vertex]] + side * node_height / 2.0)
        };
        let corners = |lower: usize, mut vertex: usize| {
            let mut corners = vec![corner(lower, -1.0)];
            while graph.is_bend(vertex) {
                corners.extend([corner(vertex, 1.0), corner(vertex, -1.0)]);
                vertex = graph.above[vertex][0];
            }
            corners.push(corner(vertex, 1.0));
            corners
        };
        let points = 0..widths.len();
        let starts = points
            .clone()
            .flat_map(|point| graph.above[point].iter().map(move |&next| (point, next)));
        Self {
            centres: points.map(|point| corner(point, 0.0)).collect(),
            edges: starts.map(|(point, next)| corners(point, next)).collect(),
            width: right + MARGIN,
            height: y.first().map_or(MARGIN, |lowest| lowest + node_height / 2.0) + MARGIN,
        }
    }
}

/// The x of each vertex with the components side by side, and the right edge of the last one.
fn place_components(graph: &LayeredGraph) -> (Vec<f64>, f64) {
    let mut x = vec![0.0; graph.len()];
    let mut places = vec![0; graph.len()];
    let mut right = None;
    for mut rows in graph.components() {
        crossings::untangle(graph, &mut rows, &mut places);
        spacing::space_out(graph, &rows, &mut x);
        let vertices = || rows.iter().flatten().copied();
        let left = vertices().map(|v| x[v] - graph.widths[v] / 2.0).fold(f64::INFINITY, f64::min);
        let shift = right.map_or(MARGIN, |right| right + COMPONENT_GAP) - left;
        vertices().for_each(|v| x[v] = (x[v] + shift).round());
        right = vertices().map(|v| (x[v] + graph.widths[v] / 2.0).ceil()).reduce(f64::max);
    }
    (x, right.unwrap_or(MARGIN))
}

/// The y of the middle of each layer. Layer 0 is at the bottom.
fn place_layers(graph: &LayeredGraph, x: &[f64], node_height: f64) -> Vec<f64> {
    let mut spans = vec![0.0_f64; graph.layers.iter().max().map_or(0, |top| top + 1)];
    for (vertex, &layer) in graph.layers.iter().enumerate() {
        for &below in &graph.below[vertex] {
            spans[layer] = spans[layer].max((x[vertex] - x[below]).abs());
        }
    }
    let mut y = vec![0.0; spans.len()];
    let mut next = MARGIN + node_height / 2.0;
    for (y, span) in y.iter_mut().zip(spans).rev() {
        *y = next;
        next += node_height + (span * FLATTEST_SLOPE).clamp(LAYER_GAP.0, LAYER_GAP.1).round();
    }
    y
}
