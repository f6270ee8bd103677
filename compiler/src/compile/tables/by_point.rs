//! The layout by point: the [parts](crate::lattice::parts) as they are, one step for each point.
//!
//! For [the example](super):
//!
//! ```text
//! part  points   count  top  without it  with it
//! 0     all      15          1, 2
//! 1     b, d, e  5      e    3           4
//! 2     a, c     3      c    5
//! 3     b, d     3      d    6
//! 4     d        2      d
//! 5     a        2      a
//! 6     b        2      b
//! ```
//!
//! To rank `10 011`, open the parts 1 and 2, with all 15 states. Each step takes the open part with
//! the highest top. Dividing by its count gives the states of the others, and so those without the top:
//!
//! ```text
//! top  bit  states  without it       rank  opens
//! e    1    15      15 / 5 · 3 = 9   9     4
//! d    0    15 − 9   6 / 2 · 1 = 3   9
//! c    0    3        3 / 3 · 2 = 2   9     5
//! a    1    2        2 / 2 · 1 = 1   10
//! ```

use super::column::{Column, Columns};
use crate::lattice::parts::Parts;

#[derive(Clone, Debug)]
pub(in crate::compile) struct ByPoint {
    /// The number of down-sets of each part.
    pub counts: Column,
    /// The highest point of each part.
    pub tops: Column,
    /// Branch `2 * part + taken` is `parts[starts[branch]..starts[branch + 1]]`.
    pub starts: Column,
    /// The parts that the branches list.
    pub parts: Column,
    /// The most entries that a lookup reads.
    pub loads: usize,
}

impl ByPoint {
    /// `None` if the count overflows.
    pub(super) fn new(parts: &Parts) -> Option<Self> {
        let counts = parts.counts()?;
        Some(Self {
            counts: Column::new(counts),
            tops: Column::of_indices(&parts.tops),
            starts: Column::of_indices(&parts.starts),
            parts: Column::of_indices(&parts.listed),
            loads: most_loads(parts),
        })
    }

    pub(super) fn columns(&self) -> Columns<'_> {
        let Self { counts, tops, starts, parts, .. } = self;
        let named = [("counts", counts), ("tops", tops), ("starts", starts), ("parts", parts)];
        named.map(|(name, column)| (name.into(), column)).into()
    }
}

/// Listing a branch reads its two ends, and each of its parts with a count or a top.
fn most_loads(parts: &Parts) -> usize {
    let listing = |branch| 2 + 2 * parts.branch(branch).len();
    let entering = |branch, loads: &[usize]| {
        parts.branch(branch).iter().fold(listing(branch), |sum, &part| sum + loads[part])
    };
    let mut loads = vec![0; parts.tops.len()];
    for part in parts.by_top().concat() {
        let longer = entering(2 * part, &loads).max(entering(2 * part + 1, &loads));
        loads[part] = 1 + listing(2 * part) + longer;
    }
    entering(0, &loads)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::meter::{Limits, Meter};
    use crate::order::Order;

    /// Too high an estimate would refuse tables that fit, and too low a one would refuse late.
    #[test]
    fn the_estimate_lacks_only_the_last_start_and_the_width_of_counts_and_tops() {
        // The numbers of parts need a second byte from 256 points on.
        for points in [3, 255, 256, 300] {
            let bottom_up: Vec<usize> = (0..points).collect();
            let chain: Vec<Vec<usize>> =
                (0..points).map(|point| point.checked_sub(1).into_iter().collect()).collect();
            let order = Order::from_edges(&chain, &bottom_up);
            let found = Parts::find(&order, None, &mut Meter::new(Limits::NONE, None)).unwrap();
            let ByPoint { counts, tops, starts, parts, .. } = ByPoint::new(&found).unwrap();
            let bytes = (counts.values.len() + tops.values.len())
                + (starts.values.len() - 1) * starts.entry_bytes
                + parts.values.len() * parts.entry_bytes;
            assert_eq!(found.least_bytes(), bytes, "{points}");
        }
    }
}
