//! Hasse diagrams, as SVG or as Graphviz DOT.

mod classes;
mod dot;
mod figure;
mod label;
mod layout;
mod shape;
mod svg;

#[doc(hidden)]
pub use {classes::class_figures, shape::Shape};

use crate::{Error, ErrorKind, Poset};
use figure::Figure;
use label::visible;
use layout::{Geometry, Layers};
use svg::Svg;

/// The Hasse diagram of a poset: each point above those that it needs, and an edge for each cover.
///
/// A choice or an exclusion is a small label of its own, with dashed edges from its points.
///
/// ```
/// use downsets_compiler::{Poset, draw::Diagram};
///
/// let poset = Poset::builder().edge("a", "b").edge("b", "c").edge("a", "c").build()?;
/// let dot = Diagram::new(&poset).dot()?;
/// assert!(dot.contains(r#""a" -> "b""#) && !dot.contains(r#""a" -> "c""#));
/// assert!(Diagram::new(&poset).svg()?.starts_with("<svg"));
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Diagram<'a> {
    poset: &'a Poset,
    max_drawing: usize,
}

impl<'a> Diagram<'a> {
    /// The default for [`max_drawing`](Self::max_drawing).
    pub const DEFAULT_MAX_DRAWING: usize = 500_000;

    /// A diagram with the default limit.
    pub fn new(poset: &'a Poset) -> Self {
        Self { poset, max_drawing: Self::DEFAULT_MAX_DRAWING }
    }

    /// Limits the parts of a drawing: the points, the edges (implied ones too), the sources of
    /// choices, the pairs that exclude each other, and in SVG each layer that an edge passes through.
    pub fn max_drawing(mut self, parts: usize) -> Self {
        self.max_drawing = parts;
        self
    }

    /// An SVG file, in layers with few crossings. No edge runs through a point.
    ///
    /// It costs what [`dot`](Self::dot) does, and O(p log p) for p parts. The layout may improve
    /// from one release to the next.
    ///
    /// # Errors
    ///
    /// If the drawing is over its limit.
    pub fn svg(&self) -> Result<String, Error> {
        let figure = self.figure()?;
        let layers = Layers::new(&figure.edges, &figure.bottom_up);
        self.check_size(layers.bends(&figure.edges))?;
        let mut labels: Vec<_> = self.poset.names().iter().map(|name| visible(name)).collect();
        labels.extend(figure.knots.iter().map(|knot| knot.label().to_owned()));
        let widths: Vec<_> = labels.iter().map(|label| svg::node_width(label)).collect();
        let geometry = Geometry::new(&figure.edges, &layers, &widths, svg::NODE_HEIGHT);

        let mut svg = Svg::default();
        for (corners, &upper) in geometry.edges.iter().zip(figure.edges.upper.iter().flatten()) {
            svg.path(corners, figure.knot(upper));
        }
        for (vertex, label) in labels.iter().enumerate() {
            svg.node(geometry.centres[vertex], label, figure.knot(vertex));
        }
        Ok(svg.finish("Hasse diagram", geometry.width, geometry.height))
    }

    /// A `digraph` for Graphviz to lay out, with the points in bit order.
    ///
    /// Finding the covers takes linear memory, and at most one pass over the edges for every 64
    /// points that have an edge past the next height. A graded poset has none.
    ///
    /// # Errors
    ///
    /// If the drawing is over its limit.
    pub fn dot(&self) -> Result<String, Error> {
        Ok(dot::write(self.poset.names(), &self.figure()?))
    }

    fn figure(&self) -> Result<Figure, Error> {
        self.check_size(0).map(|()| Figure::new(self.poset))
    }

    fn check_size(&self, bends: u64) -> Result<(), Error> {
        let poset = self.poset;
        let of_rules = |point| {
            let sources: usize = poset.choices(point).iter().map(Vec::len).sum();
            sources + poset.excludes(point).partition_point(|&rival| rival < point)
        };
        let rules: usize = (0..poset.len()).map(of_rules).sum();
        let parts = bends + (poset.len() + poset.edge_count() + rules) as u64;
        if parts <= self.max_drawing as u64 {
            return Ok(());
        }
        let cause = format!(
            "the drawing has at least {parts} parts, over the limit of {}",
            self.max_drawing
        );
        Err(Error::new(ErrorKind::Limit, cause).with_setting("max_drawing"))
    }
}
