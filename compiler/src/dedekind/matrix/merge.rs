//! Makes a matrix with the rows of each block added up, and then its columns.

use super::blocks::{Edges, Member};
use super::interval::{Interval, MAX_SIDE};
use super::product::{Packed, Panel};
use super::shape::Mask;
use crate::dedekind::kernel::{HALVES, LANES, Simd, Vector};

const MAX_WIDTH: usize = MAX_SIDE.div_ceil(HALVES);

/// A row of a matrix, in 16-bit entries.
pub type VectorRow = [Vector; MAX_WIDTH];

/// Room for a column sum of each block, and a zero after the last.
pub type Sums = [Vector; MAX_SIDE + 1];

/// A(c, d) = ⊥(a ∧ c ∧ d)·⊤(b ∨ c ∨ d), which is at most 168² < 2¹⁵. Swap a and b to get B.
#[derive(Clone, Copy)]
pub struct Matrix<'a> {
    pub interval: &'a Interval,
    pub a: Mask,
    pub b: Mask,
    /// Its distinct rows, which are also its distinct columns.
    pub edges: Edges<'a>,
}

impl Matrix<'_> {
    /// X(k, d) = Σ A(c, d) over the edge c of block k, or 2¹⁶ − 1 if that is less.
    ///
    /// Returns the greatest entry of each column.
    #[inline(always)]
    pub fn merge_rows(self, simd: impl Simd, x: &mut Packed) -> VectorRow {
        let (blocks, width) = (self.edges.corners.len(), self.interval.width());
        let panels = x.reshape(blocks, self.interval.elements.len());
        // The loops along a row are unrolled only if its width is a constant.
        match width {
            1 => self.sum_rows::<1>(simd, panels),
            2 => self.sum_rows::<2>(simd, panels),
            3 => self.sum_rows::<3>(simd, panels),
            4 => self.sum_rows::<4>(simd, panels),
            5 => self.sum_rows::<5>(simd, panels),
            _ => self.sum_rows::<MAX_WIDTH>(simd, panels),
        }
        let mut maxima = [Vector::ZERO; MAX_WIDTH];
        for panel in panels {
            for (tile, maximum) in panel.as_chunks_mut().0[..width].iter_mut().zip(&mut maxima) {
                for &row in &*tile {
                    *maximum = simd.max_halves(*maximum, row);
                }
                simd.transpose(tile);
            }
        }
        maxima
    }

    /// Writes X with each tile transposed: a vector holds part of a row.
    #[inline(always)]
    fn sum_rows<const WIDTH: usize>(self, simd: impl Simd, panels: &mut [Panel]) {
        for (block, c) in self.edges.corners.iter().enumerate() {
            let [below, above] = self.factors::<WIDTH>(c);
            for (i, sum) in row::<WIDTH>(panels, block).enumerate() {
                *sum = simd.add_half_products(Vector::ZERO, below[i], above[i]);
            }
        }
        for c in self.edges.rest {
            let [below, above] = self.factors::<WIDTH>(c);
            for (i, sum) in row::<WIDTH>(panels, c.block.into()).enumerate() {
                *sum = simd.add_half_products(*sum, below[i], above[i]);
            }
        }
        for unused in self.edges.corners.len()..panels.len() * LANES {
            row::<WIDTH>(panels, unused).for_each(|sum| *sum = Vector::ZERO);
        }
    }

    /// The two factors of A(c, d), for each d.
    #[inline(always)]
    fn factors<const WIDTH: usize>(&self, c: &Member) -> [&[Vector; WIDTH]; 2] {
        self.interval.factors(self.a & c.mask, self.b | c.mask)
    }

    /// Â(k, l) = Σ X(k, d) over the edge d of block l. The entries of X must be below 2¹⁵, so
    /// that no sum of up to 168 of them overflows a lane.
    ///
    /// Returns whether the entries of Â are below 2¹⁵ too. If not, `square` is of no use.
    #[inline(always)]
    pub fn merge_columns(
        self,
        simd: impl Simd,
        x: &Packed,
        sums: &mut Sums,
        square: &mut Packed,
    ) -> bool {
        let blocks = self.edges.corners.len();
        sums[blocks] = Vector::ZERO;
        let mut maximum = Vector::ZERO;
        for (from, to) in x.panels().iter().zip(square.reshape(blocks, blocks)) {
            for (sum, d) in sums.iter_mut().zip(self.edges.corners) {
                *sum = add_column(simd, Vector::ZERO, from, d);
            }
            for d in self.edges.rest {
                let sum = &mut sums[usize::from(d.block)];
                *sum = add_column(simd, *sum, from, d);
            }
            for (to, &[even, odd]) in to.iter_mut().zip(sums[..=blocks].as_chunks().0) {
                maximum = simd.max_halves(maximum, simd.max_halves(even, odd));
                *to = simd.join_halves(even, odd);
            }
        }
        maximum.union() < 1 << 15
    }
}

/// Row k of panels whose tiles are transposed.
#[inline(always)]
fn row<const WIDTH: usize>(panels: &mut [Panel], k: usize) -> impl Iterator<Item = &mut Vector> {
    let tiles = panels[k / LANES].as_chunks_mut::<LANES>().0;
    tiles[..WIDTH].iter_mut().map(move |tile| &mut tile[k % LANES])
}

/// sum(k) + X(k, d) for each row k of the panel.
#[inline(always)]
fn add_column(simd: impl Simd, sum: Vector, panel: &[Vector], d: &Member) -> Vector {
    let d = usize::from(d.position);
    let one_in_its_half = Vector::splat(const { &[1, 1 << 16] }[d % 2]);
    simd.add_dot_products(sum, panel[d / 2], one_in_its_half)
}
