//! The choice of the point to branch on.

use crate::count::methods::heuristics::PivotRule;
use crate::order::Order;
use crate::order::region::Region;

impl PivotRule {
    /// The point, and the number of points that were tried.
    #[inline]
    pub fn choose<R: Region>(self, region: &R, order: &Order<R::Cone>) -> (usize, u64) {
        match self {
            Self::LargestProduct => largest_product(region, order),
            #[cfg(all(test, feature = "read"))]
            Self::Lowest => (region.lowest().unwrap(), 1),
        }
    }
}

#[inline]
fn largest_product<R: Region>(region: &R, order: &Order<R::Cone>) -> (usize, u64) {
    let (mut best, mut best_score, mut points) = (0, 0, 0);
    for (index, mut word) in region.words() {
        while word != 0 {
            let point = 64 * index + word.trailing_zeros() as usize;
            word &= word - 1;
            let (below, above) = (order.below(point), order.above(point));
            let score = u64::from(region.overlap(below)) * u64::from(region.overlap(above));
            best = if score > best_score { point } else { best };
            best_score = best_score.max(score);
            points += 1;
        }
    }
    (best, points)
}
