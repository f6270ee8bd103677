//! The standard algorithm, Formula (8), from B(n) = 2² × B(n − 2).

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::subsets::down_sets_with_below;
use super::{Sum, Tally};
use crate::paper::levels::{Levels, orbit};

/// Formula (8): b(n) = Σ #↓(D ∩ E) · #↑(D ∪ E) over D, E ∈ D(B(n − 2)), with each unordered pair
/// evaluated once. `None` unless n is 2 to 7.
///
/// b(7) has 29 million summands. The work runs on the current `rayon` pool, whose threads call
/// `progress` with the summands done and their total.
///
/// ```
/// let sum = downsets_compiler::paper::methods::dedekind_by_pairs(5, &|_, _| {}).unwrap();
/// assert_eq!((sum.value, sum.summands), (7581, 210));
/// ```
pub fn dedekind_by_pairs(n: u32, progress: &(dyn Fn(u64, u64) + Sync)) -> Option<Sum> {
    let lattice = (2..=7).contains(&n).then(|| Lattice::new(n - 2))?;
    let count = lattice.masks.len();
    let summands = (count * (count + 1) / 2) as u64;
    let tally = Tally::new(summands, progress);
    let rows = lattice.masks.par_iter().enumerate().map(|(index, &d)| {
        let row = 2 * lattice.row(d, &lattice.masks[..index]) + lattice.row(d, &[d]);
        tally.add(index + 1);
        u128::from(row)
    });
    Some(Sum { value: rows.sum(), summands })
}

/// Formula (8) with one D from each isomorphism class, weighted by the size of the class.
/// `None` unless n is 2 to 7.
///
/// b(7) has 210 · 7581 summands. Threads and `progress` are as for [`dedekind_by_pairs`].
///
/// ```
/// let sum = downsets_compiler::paper::methods::dedekind_by_classes(6, &|_, _| {}).unwrap();
/// assert_eq!((sum.value, sum.summands), (7_828_354, 30 * 168));
/// ```
pub fn dedekind_by_classes(n: u32, progress: &(dyn Fn(u64, u64) + Sync)) -> Option<Sum> {
    let lattice = (2..=7).contains(&n).then(|| Lattice::new(n - 2))?;
    let classes = isomorphism_classes(n - 2, &lattice.masks);
    let summands = (classes.len() * lattice.masks.len()) as u64;
    let tally = Tally::new(summands, progress);
    let rows = classes.par_iter().map(|&(d, size)| {
        let row = lattice.row(d, &lattice.masks);
        tally.add(lattice.masks.len());
        size as u128 * u128::from(row)
    });
    Some(Sum { value: rows.sum(), summands })
}

/// D(B(n)) for n ≤ 5.
struct Lattice {
    masks: Vec<u64>,
    /// #↓ of each down-set: at most b(5) = 7581.
    below: FxHashMap<u64, u32>,
    /// #↑ likewise.
    above: FxHashMap<u64, u32>,
}

impl Lattice {
    fn new(n: u32) -> Self {
        let (masks, below) = down_sets_with_below(n);
        // To complement each subset reverses the bits, and makes the points outside a down-set a
        // down-set. That turns the lattice upside down.
        let duals = masks.iter().map(|mask| (!mask).reverse_bits() >> (u64::BITS - (1 << n)));
        Self {
            above: duals.zip(below.iter().copied()).collect(),
            below: masks.iter().copied().zip(below).collect(),
            masks,
        }
    }

    /// Σ #↓(D ∩ E) · #↑(D ∪ E) over E in `others`: at most 7581³ < 2³⁹.
    fn row(&self, d: u64, others: &[u64]) -> u64 {
        let summand = |e| u64::from(self.below[&(d & e)]) * u64::from(self.above[&(d | e)]);
        others.iter().map(summand).sum()
    }
}

/// One down-set of B(n) from each orbit of the permutations of the atoms, and the orbit's size.
fn isomorphism_classes(n: u32, masks: &[u64]) -> Vec<(u64, usize)> {
    let swaps = Levels::new(n, 0, n).swaps();
    let mut seen = FxHashSet::default();
    let orbits = masks.iter().map(|&mask| orbit(mask, &swaps, &mut |mask| seen.insert(mask)));
    orbits.filter_map(|orbit| Some((*orbit.first()?, orbit.len()))).collect()
}
