//! The 34 classes ℛ₀ of down-sets without isolated points, under the permutations of {0, …, 4}.
//!
//! Such a down-set is fixed by its upper points, so the classes are orbits of sets of those.

use super::levels::orbit;
use super::q23::{LEVEL_POINTS, LEVEL_SETS};
use super::{Levels, Q23};

/// One row of the paper's table of classes, but for what [`Q23`] lists at `rank`.
#[derive(Clone, Debug)]
pub struct Class {
    /// `u-c₁c₂c₃`, with a last digit where two classes share that much.
    pub code: String,
    /// The rank of the representative R, the member with the least mask.
    pub rank: usize,
    /// The upper points of each of the ι(R) members.
    pub members: Vec<u64>,
    /// For each lower point, the number of upper points of R that cover it.
    pub cover_counts: [u32; LEVEL_POINTS],
    /// For each k from 0 to δ(R), Σ σ(A + R) over the sets A of k isolated points: one sum for
    /// each of the 91 isomorphism types. Together they are the inner sum of (24).
    pub sigma_sums: Vec<u32>,
}

impl Q23 {
    /// The classes, by their number of upper points and then by code.
    pub fn classes(&self) -> Vec<Class> {
        let swaps = Levels::new(5, 3, 3).swaps();
        let mut seen = [false; LEVEL_SETS];
        let mut visit = |upper: u64| !std::mem::replace(&mut seen[upper as usize], true);
        let mut classes: Vec<Class> = Vec::new();
        for upper in 0..LEVEL_SETS as u64 {
            let members = orbit(upper, &swaps, &mut visit);
            if !members.is_empty() {
                let class = self.class(members);
                // An insertion keeps the build short: `sort` is much code to compile.
                let place = classes.iter().filter(|other| other.key() < class.key()).count();
                classes.insert(place, class);
            }
        }
        classes
    }

    fn class(&self, members: Vec<u64>) -> Class {
        let row = self.row(members[0] as usize);
        let (rank, mask) = (row.start, self.masks[row.start]);
        let mut cover_counts = [0; LEVEL_POINTS];
        for (point, count) in cover_counts.iter_mut().enumerate() {
            *count = ((self.poset.order.above(point) & mask) >> LEVEL_POINTS).count_ones();
        }
        let mut sigma_sums = vec![0; row.len().ilog2() as usize + 1];
        for rank in row {
            sigma_sums[(self.masks[rank] ^ mask).count_ones() as usize] += self.sigma[rank];
        }
        Class {
            code: code(&self.poset, mask, &cover_counts),
            rank,
            members,
            cover_counts,
            sigma_sums,
        }
    }
}

impl Class {
    /// δ(R), the number of lower points outside R.
    pub fn delta(&self) -> usize {
        self.sigma_sums.len() - 1
    }

    fn key(&self) -> (u32, &str) {
        (self.members[0].count_ones(), &self.code)
    }
}

/// `u-c₁c₂c₃`: u upper points, and cⱼ lower points that are covered j times.
fn code(poset: &Levels, mask: u64, cover_counts: &[u32; LEVEL_POINTS]) -> String {
    let mut covered = [0u64; 4];
    for (point, &count) in cover_counts.iter().enumerate() {
        covered[count as usize] |= 1 << point;
    }
    let [_, once, twice, thrice] = covered;
    let upper_points_over = |lower: u64, wanted: u32| {
        let over = |&point: &usize| (poset.order.below(point) & lower).count_ones() == wanted;
        (LEVEL_POINTS..2 * LEVEL_POINTS)
            .filter(|point| mask >> point & 1 == 1 && over(point))
            .count()
    };
    let upper_points = (mask >> LEVEL_POINTS).count_ones();
    let (c1, c2, c3) = (once.count_ones(), twice.count_ones(), thrice.count_ones());
    let code = format!("{upper_points}-{c1}{c2}{c3}");
    let last_digit = match code.as_str() {
        // An 8-crown: each of the four upper points meets two others in a lower point.
        "4-440" => upper_points_over(twice, 2) == 4,
        // Some upper point has no lower point that is covered three times.
        "6-442" => upper_points_over(thrice, 0) > 0,
        _ => return code,
    };
    format!("{code}-{}", u8::from(last_digit))
}
