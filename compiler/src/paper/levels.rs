//! Runs of levels of a Boolean lattice: every poset in the paper is one.

use crate::order::Order;

/// The subsets of an n-set whose size is in a range, by size and then by mask.
#[derive(Clone, Debug)]
pub struct Levels {
    /// The subset that each point stands for.
    pub subsets: Vec<u8>,
    /// Inclusion.
    pub order: Order<u64>,
    atoms: u32,
}

impl Levels {
    /// The levels `lowest` to `highest` of B(n), which must have at most 64 points in all.
    pub fn new(n: u32, lowest: u32, highest: u32) -> Self {
        let mut subsets = Vec::new();
        for size in lowest..=highest {
            for subset in 0..1u8 << n {
                if subset.count_ones() == size {
                    subsets.push(subset);
                }
            }
        }
        Self { order: inclusion(&subsets), subsets, atoms: n }
    }

    /// The points whose subsets pass the test.
    pub fn select(&self, test: &dyn Fn(u8) -> bool) -> u64 {
        let mut points = 0;
        for point in 0..self.subsets.len() {
            points |= u64::from(test(self.subsets[point])) << point;
        }
        points
    }

    /// The level L of the subsets with `size` elements.
    pub fn level(&self, size: u32) -> u64 {
        self.select(&|subset| subset.count_ones() == size)
    }

    /// For each two neighbouring atoms, where each point goes when they change places. These swaps
    /// generate all permutations of the atoms.
    pub(super) fn swaps(&self) -> Vec<Vec<usize>> {
        let mut point_of = [0; 1 << u8::BITS];
        for (point, &subset) in self.subsets.iter().enumerate() {
            point_of[subset as usize] = point;
        }
        let mut swaps = Vec::new();
        for atom in 1..self.atoms {
            let (pair, mut images) = (0b11 << (atom - 1), Vec::new());
            for &subset in &self.subsets {
                let has_one = (subset & pair).count_ones() == 1;
                images.push(point_of[if has_one { subset ^ pair } else { subset } as usize]);
            }
            swaps.push(images);
        }
        swaps
    }
}

/// The order of distinct sets, each of which comes after its subsets.
pub(crate) fn inclusion(sets: &[u8]) -> Order<u64> {
    let (mut needs, mut bottom_up) = (Vec::new(), Vec::new());
    for point in 0..sets.len() {
        needs.push((0..point).filter(|&lower| sets[lower] & !sets[point] == 0).collect());
        bottom_up.push(point);
    }
    Order::from_edges(&needs, &bottom_up)
}

/// Every set of points that the `swaps` reach from `start`, which comes first. `visit` marks a set,
/// and says whether it was new: there is no orbit if `start` is not.
pub(super) fn orbit(
    start: u64,
    swaps: &[Vec<usize>],
    visit: &mut dyn FnMut(u64) -> bool,
) -> Vec<u64> {
    let mut members = if visit(start) { vec![start] } else { Vec::new() };
    let mut next = 0;
    while next < members.len() {
        for images in swaps {
            let (mut rest, mut image) = (members[next], 0);
            while rest != 0 {
                image |= 1 << images[rest.trailing_zeros() as usize];
                rest &= rest - 1;
            }
            if visit(image) {
                members.push(image);
            }
        }
        next += 1;
    }
    members
}
