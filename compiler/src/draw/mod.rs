//! Hasse diagrams, as SVG or as Graphviz DOT.

mod classes;
mod dot;
mod label;
mod layout;
mod shape;
mod svg;

#[doc(hidden)]
pub use {classes::class_figures, shape::Shape};

use crate::poset::Covers;
use crate::{Error, ErrorKind, Poset};
use label::visible;
use layout::{Geometry, Layers};
use svg::Svg;

/// The Hasse diagram of a poset: each point above those that it needs, and an edge for each cover.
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

    /// Limits the parts of a drawing: the points, the edges (implied ones too), and in SVG one more
    /// for each layer that a cover passes through.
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
        let covers = self.covers()?;
        let layers = Layers::new(self.poset, &covers);
        self.check_size(layers.bends(&covers))?;
        let labels: Vec<_> = self.poset.names().iter().map(|name| visible(name)).collect();
        let widths: Vec<_> = labels.iter().map(|label| svg::node_width(label)).collect();
        let geometry = Geometry::new(&covers, &layers, &widths, svg::NODE_HEIGHT);

        let mut svg = Svg::default();
        geometry.edges.iter().for_each(|edge| svg.path(edge));
        geometry.centres.iter().zip(&labels).for_each(|(&centre, label)| svg.node(centre, label));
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
        Ok(dot::write(self.poset.names(), &self.covers()?))
    }

    fn covers(&self) -> Result<Covers, Error> {
        self.poset.refuse_rules("drawing")?;
        self.check_size(0).map(|()| Covers::new(self.poset))
    }

    fn check_size(&self, bends: u64) -> Result<(), Error> {
        let parts = bends + (self.poset.len() + self.poset.edge_count()) as u64;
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
