//! The entries of the linked layout: the [layers](super::layers), several bits at a time.
//!
//! Compiled tables and `Lattice` each store them in their own way.

use super::layers::Layer;

/// One valid value of a chunk's bits, after some remainder.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    pub bits: usize,
    /// The remainder that they leave, in the layer below the chunk.
    pub next: usize,
    /// How many states go on from the same remainder with smaller bits here.
    pub offset: u128,
}

/// Visits the links from a `remainder` of the last layer down to the first layer, in increasing
/// order of their bits.
pub(crate) fn for_each(layers: &[Layer], remainder: usize, visit: &mut dyn FnMut(Link)) {
    extend(layers, layers.len() - 1, Link { bits: 0, next: remainder, offset: 0 }, visit);
}

/// `link` has come down to the layer `cut`.
fn extend(layers: &[Layer], cut: usize, link: Link, visit: &mut dyn FnMut(Link)) {
    if cut == 0 {
        return visit(link);
    }
    let Link { bits, next: remainder, mut offset } = link;
    let [clear, set] = layers[cut][remainder].next;
    if let Some(next) = clear {
        extend(layers, cut - 1, Link { bits: bits << 1, next, offset }, visit);
        offset += layers[cut - 1][next].count;
    }
    if let Some(next) = set {
        extend(layers, cut - 1, Link { bits: bits << 1 | 1, next, offset }, visit);
    }
}
