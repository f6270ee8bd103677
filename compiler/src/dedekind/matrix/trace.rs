//! tr((AB)²) for one pair (a, b), from matrices with a row for each block.
//!
//! Each block is a rectangle, so a sum over its elements is a sum over one edge times a sum over
//! the other. Hence tr((AB)²) = tr((XYᵀ)²), where X and Y are A and B with the rows of each edge
//! added up; and XYᵀ = ÂB̂, where Â and B̂ have the columns added up too.
//!
//! # Why nothing overflows
//!
//! Entries of A and B are at most those of M(c, d) = ⊥(c ∧ d)·⊤(c ∨ d) in the whole of D(B(4)),
//! and ‖M‖² = Σ M(c, d)² is below 2³² (a test sums it). So tr((AB)²) ≤ ‖A‖²·‖B‖² < 2⁶⁴.
//! The merged entries have no such bound, and are checked before each product.

use super::blocks::Blocks;
use super::interval::Interval;
use super::merge::{Matrix, Sums, VectorRow};
use super::product::{Packed, trace_of_square};
use super::shape::Mask;
use crate::dedekind::kernel::{Simd, Vector};

/// The memory of one thread, used again for each pair.
pub struct Workspace {
    blocks: Blocks,
    sums: Box<Sums>,
    /// X and Y.
    merged_rows: [Packed; 2],
    /// Â and B̂.
    merged_twice: [Packed; 2],
}

impl Workspace {
    pub fn new() -> Self {
        Self {
            blocks: Blocks::new(),
            sums: Box::new([Vector::ZERO; _]),
            merged_rows: [Packed::new(), Packed::new()],
            merged_twice: [Packed::new(), Packed::new()],
        }
    }

    /// tr((AB)²), with as many free points as the width of the integers allows.
    #[inline(always)]
    pub fn trace(&mut self, simd: impl Simd, interval: &Interval, a: Mask, b: Mask) -> u64 {
        let mut free = a ^ b;
        loop {
            if let Some(trace) = self.trace_if_narrow(simd, interval, [a, b], free) {
                return trace;
            }
            // With no free point X = A and Y = B, and the bound in `is_narrow` is at most ‖M‖².
            assert_ne!(free, 0, "unmerged matrices are narrow");
            free &= free - 1;
        }
    }

    /// tr((AB)²), unless the blocks are so large that a sum might overflow.
    #[inline(always)]
    fn trace_if_narrow(
        &mut self,
        simd: impl Simd,
        interval: &Interval,
        [a, b]: [Mask; 2],
        free: Mask,
    ) -> Option<u64> {
        let [along_a, along_b] = self.blocks.edges(interval, free & a, free & b);
        let matrices = [
            Matrix { interval, a, b, edges: along_a },
            Matrix { interval, a: b, b: a, edges: along_b },
        ];
        // If a = b then B is A: the first matrix is also the last, and has no free point.
        let last = usize::from(a != b);
        let mut maxima = [[Vector::ZERO; _]; 2];
        for i in 0..last + 1 {
            maxima[i] = matrices[i].merge_rows(simd, &mut self.merged_rows[i]);
        }
        if !is_narrow(simd, &maxima[0], &maxima[last]) {
            return None;
        }
        // X and Y serve as they are if there is nothing to merge, or if Â or B̂ would be too wide.
        let mut merge = free != 0;
        for (i, matrix) in matrices.iter().enumerate() {
            let (from, to) = (&self.merged_rows[i], &mut self.merged_twice[i]);
            merge = merge && matrix.merge_columns(simd, from, &mut self.sums, to);
        }
        let factors = if merge { &self.merged_twice } else { &self.merged_rows };
        Some(trace_of_square(simd, &factors[0], &factors[last]))
    }
}

/// Whether X and Y have entries below 2¹⁵, and XYᵀ below 2³², given the maxima of their columns:
/// an entry of XYᵀ is at most Σ x(d)·y(d).
#[inline(always)]
pub fn is_narrow(simd: impl Simd, x: &VectorRow, y: &VectorRow) -> bool {
    let mut maximum = Vector::ZERO;
    for (&x, &y) in x.iter().zip(y) {
        maximum = simd.max_halves(maximum, simd.max_halves(x, y));
    }
    if maximum.union() & 0x8000_8000 != 0 {
        return false;
    }
    let mut bound = Vector::ZERO;
    for (&x, &y) in x.iter().zip(y) {
        let products = simd.add_dot_products(Vector::ZERO, x, y);
        bound = simd.add_wide_products(bound, products, Vector::splat(1));
    }
    bound.wide_sum() < 1 << 32
}
