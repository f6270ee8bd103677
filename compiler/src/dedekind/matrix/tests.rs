//! Each kernel against plain sums, at the full size of b(8) and at the edges of each integer type.

use super::blocks::Blocks;
use super::classes::{PairClass, interval_classes, pair_classes};
use super::interval::{Interval, MAX_SIDE};
use super::merge::VectorRow;
use super::product::{Packed, trace_of_square};
use super::shape::{Mask, Shape};
use super::trace::{Workspace, is_narrow};
use super::{Batch, Job, Kernel, Simd};
use crate::dedekind::kernel::{HALVES, LANES, Vector};

type Plain = Vec<Vec<u64>>;

/// tr((XYᵀ)²).
fn plain_trace(x: &Plain, y: &Plain) -> u128 {
    let dot = |x: &[u64], y: &[u64]| (0..x.len()).map(|d| x[d] * y[d]).sum();
    let g: Plain = x.iter().map(|x| y.iter().map(|y| dot(x, y)).collect()).collect();
    let entries = (0..g.len()).flat_map(|k| (0..g.len()).map(move |l| (k, l)));
    entries.map(|(k, l)| u128::from(g[k][l]) * u128::from(g[l][k])).sum()
}

/// A(c, d) = ⊥(a ∧ c ∧ d)·⊤(b ∨ c ∨ d).
fn plain_matrix(elements: &[Mask], a: Mask, b: Mask) -> Plain {
    let mut cones = vec![(0, 0); 1 << Mask::BITS];
    for &lower in elements {
        for &upper in elements.iter().filter(|&upper| lower & !upper == 0) {
            cones[usize::from(upper)].0 += 1;
            cones[usize::from(lower)].1 += 1;
        }
    }
    let entry =
        |c: Mask, d: Mask| cones[usize::from(a & c & d)].0 * cones[usize::from(b | c | d)].1;
    elements.iter().map(|&c| elements.iter().map(|&d| entry(c, d)).collect()).collect()
}

fn pack(matrix: &Plain) -> Packed {
    let mut packed = Packed::new();
    let panels = packed.reshape(matrix.len(), matrix[0].len());
    for (k, row) in matrix.iter().enumerate() {
        for (d, &entry) in row.iter().enumerate() {
            panels[k / LANES][d / 2].0[k % LANES] |= (entry as u32) << (d % 2 * 16);
        }
    }
    packed
}

struct TraceOfSquare<'a>(&'a Packed, &'a Packed);

impl Job for TraceOfSquare<'_> {
    type Output = u64;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> u64 {
        trace_of_square(simd, self.0, self.1)
    }
}

fn check_product(x: &Plain, y: &Plain) {
    let (expected, size) = (plain_trace(x, y), (x.len(), x[0].len()));
    let (packed_x, packed_y) = (pack(x), pack(y));
    // One matrix given twice takes the symmetric path.
    let packed_y = if x == y { &packed_x } else { &packed_y };
    for kernel in Kernel::available() {
        let trace = kernel.run(TraceOfSquare(&packed_x, packed_y));
        assert_eq!(u128::from(trace), expected, "{kernel}, {size:?}");
    }
}

#[test]
fn kernels_multiply_matrices_of_every_raggedness() {
    let mut random = fastrand::Rng::with_seed(8);
    for rows in (1..=35).chain([MAX_SIDE]) {
        let columns = if rows == MAX_SIDE { rows } else { random.usize(1..=MAX_SIDE) };
        let mut row = || (0..columns).map(|_| random.u64(..600)).collect();
        let [x, y] = [(); 2].map(|()| (0..rows).map(|_| row()).collect());
        check_product(&x, &y);
        check_product(&x, &x);
    }
}

#[test]
fn kernels_multiply_extreme_entries() {
    // G = 2³² − 1, and the trace is within 2³³ of 2⁶⁴.
    let top = (1 << 15) - 1;
    check_product(&vec![vec![top, top, top, top, top, 3]], &vec![vec![top, top, top, top, 8, 1]]);
    // The same large products, off the diagonal.
    let mut x = vec![vec![0; 4]; 40];
    let mut y = x.clone();
    (x[3], y[37], x[37], y[3]) = (vec![top; 4], vec![top; 4], vec![1; 4], vec![1; 4]);
    check_product(&x, &y);
}

/// The two operations on halves that a product does not use.
struct Operations([Vector; 3]);

impl Job for Operations {
    type Output = [Vector; 2];

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> [Vector; 2] {
        let [sum, x, y] = self.0;
        [simd.add_half_products(sum, x, y), simd.max_halves(sum, x)]
    }
}

#[test]
fn kernels_take_halves_as_unsigned_and_saturate() {
    let mut random = fastrand::Rng::with_seed(16);
    let mut halves = |choices: &[u16]| [(); _].map(|()| choices[random.usize(..choices.len())]);
    for _ in 0..50 {
        let sum = halves(&[0, 1, 0x7FFF, 0x8000, 0xFFFE, 0xFFFF]);
        let (x, y) = (halves(&[0, 1, 168, 255]), halves(&[0, 1, 168, 257]));
        let expected = [
            std::array::from_fn(|i| sum[i].saturating_add(x[i] * y[i])),
            std::array::from_fn(|i| sum[i].max(x[i])),
        ];
        for kernel in Kernel::available() {
            let results = kernel.run(Operations([sum, x, y].map(Vector::from_halves)));
            assert_eq!(results, expected.map(Vector::from_halves), "{kernel}");
        }
    }
}

struct IsNarrow([VectorRow; 2]);

impl Job for IsNarrow {
    type Output = bool;

    #[inline(always)]
    fn run<S: Simd>(self, simd: S) -> bool {
        is_narrow(simd, &self.0[0], &self.0[1])
    }
}

#[test]
fn the_overflow_check_is_exact_at_both_limits() {
    // Spread over the vectors of a row, and over both halves of a lane.
    let row = |maxima: [u16; 6]| -> VectorRow {
        std::array::from_fn(|i| {
            let mut halves = [0; HALVES];
            halves[5 * i] = maxima[i];
            Vector::from_halves(halves)
        })
    };
    let top = (1 << 15) - 1;
    let cases = [
        ([top, top, top, top, top, 3], [top, top, top, top, 8, 1], true),
        ([top, top, top, top, top, 4], [top, top, top, top, 8, 1], false),
        ([top + 1, 0, 0, 0, 0, 0], [0; 6], false),
        ([0; 6], [0, 0, 0, 0, 0, top + 1], false),
    ];
    for kernel in Kernel::available() {
        for (x, y, narrow) in cases {
            assert_eq!(kernel.run(IsNarrow([x, y].map(row))), narrow, "{kernel}, {x:?}, {y:?}");
        }
    }
}

#[test]
fn merged_traces_are_those_of_the_definition() {
    let mut random = fastrand::Rng::with_seed(168);
    let mut workspace = Workspace::new();
    let mut classes = interval_classes(4);
    classes.sort_by_key(|class| class.shape.down_sets().len());
    // One interval of each width, through one workspace, whose old contents must not matter.
    let mut intervals: Vec<_> = classes.iter().rev().map(|c| Interval::new(&c.shape)).collect();
    intervals.dedup_by_key(|interval| interval.width());
    assert_eq!(intervals.len(), 6);
    for interval in &intervals {
        let elements = &interval.elements;
        let mut any = || elements[random.usize(..elements.len())];
        let (middle, top) = (elements[elements.len() / 2], elements[elements.len() - 1]);
        // The first pair has one block, whose sums pass 16 bits in the largest intervals.
        for (a, b) in [(top, 0), (middle, middle), (any(), any()), (any(), any()), (any(), 0)] {
            let expected =
                plain_trace(&plain_matrix(elements, a, b), &plain_matrix(elements, b, a));
            for kernel in Kernel::available() {
                let (pairs, workspace) = (&[PairClass { a, b, size: 1 }], &mut workspace);
                let trace = kernel.run(Batch { interval, pairs, workspace });
                assert_eq!(trace, expected, "{kernel}, side {}, {a:#x}, {b:#x}", elements.len());
            }
        }
    }
}

/// The one fact behind the width of a trace.
#[test]
fn the_largest_matrix_has_a_squared_norm_below_2_to_the_32() {
    let elements = Shape::of_subsets(Mask::MAX).down_sets();
    assert_eq!(elements.len(), MAX_SIDE);
    let largest = plain_matrix(&elements, Mask::MAX, 0);
    assert!(largest.iter().flatten().map(|entry| entry * entry).sum::<u64>() < 1 << 32);
}

#[test]
fn classes_cover_each_interval_and_pair_once_and_are_as_few_as_jaekels() {
    let classes = interval_classes(4);
    assert_eq!(classes.iter().map(|class| class.size).sum::<u32>(), 7581);
    let pair_counts = classes.iter().map(|class| {
        let interval = Interval::new(&class.shape);
        let pairs = pair_classes(&class.shape, &interval);
        let covered: usize = pairs.iter().map(|pair| usize::from(pair.size)).sum();
        assert_eq!(covered, interval.elements.len().pow(2));
        pairs.len()
    });
    assert_eq!((classes.len(), pair_counts.sum()), (134, 80741));
}

/// The figures in `docs/dedekind.md`.
#[test]
fn blocks_cut_the_multiply_adds_from_83_to_under_7_billion() {
    let (mut blocks, mut plain, mut merged) = (Blocks::new(), 0, 0);
    for class in interval_classes(4) {
        let interval = Interval::new(&class.shape);
        for PairClass { a, b, .. } in pair_classes(&class.shape, &interval) {
            let [edges, _] = blocks.edges(&interval, a & !b, b & !a);
            plain += (interval.elements.len() as u64).pow(3);
            merged += (edges.corners.len() as u64).pow(3);
        }
    }
    assert_eq!((plain / 1_000_000_000, merged / 100_000_000), (83, 67));
}
