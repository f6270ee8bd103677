//! The edges that no others imply.

use super::Poset;

pub(crate) struct Covers {
    /// What each point covers, in increasing order.
    pub lower: Vec<Vec<usize>>,
    /// What covers each point, in increasing order.
    pub upper: Vec<Vec<usize>>,
}

impl Covers {
    /// Takes linear memory, and one pass over the edges for every 64 points that have an edge past
    /// the next height.
    pub fn new(poset: &Poset) -> Self {
        let (heights, mut upper) = (poset.heights(), poset.needed_by.clone());
        let mut doubtful = Vec::new();
        for (point, upper) in upper.iter().enumerate() {
            // An edge to the next height leaves no room for a point between.
            if upper.iter().any(|&above| heights[above] > heights[point] + 1) {
                doubtful.push(point);
            }
        }
        for block in doubtful.chunks(u64::BITS as usize) {
            let far_below = far_below(poset, block);
            for (bit, &point) in block.iter().enumerate() {
                upper[point].retain(|&above| far_below[above] >> bit & 1 == 0);
            }
        }
        let mut lower = vec![Vec::new(); poset.len()];
        for (point, upper) in upper.iter().enumerate() {
            for &above in upper {
                lower[above].push(point);
            }
        }
        Self { lower, upper }
    }
}

/// For each point, a mask of the points of `block` that reach it by two edges or more.
fn far_below(poset: &Poset, block: &[usize]) -> Vec<u64> {
    let mut own = vec![0; poset.len()];
    for (bit, &point) in block.iter().enumerate() {
        own[point] = 1 << bit;
    }
    let (mut below, mut far_below) = (vec![0; poset.len()], vec![0; poset.len()]);
    for &point in poset.bottom_up() {
        for &need in poset.needs(point) {
            far_below[point] |= below[need];
            below[point] |= below[need] | own[need];
        }
    }
    far_below
}
