//! The exact counts of a table, side by side in one block.

use super::Pivot;
use super::columns::{Columns, Link};
use super::exact::{Count, Exact};
use super::limbs;
use crate::meter::{Meter, Metered, bytes_of};

/// After the last row comes a zero, which stands for the rows that do not exist.
pub(crate) struct Counts {
    pub words: Vec<u64>,
    pub rows: usize,
    /// The words from one row to the next.
    stride: usize,
    /// The length of the longest count.
    pub longest: usize,
    /// Whether a sum of two counts can be longer still.
    pub may_carry: bool,
}

impl Counts {
    /// `write` fills in a row of `stride` zeros from its source, in about `steps`.
    #[inline(always)]
    pub fn new<T>(
        sources: &[T],
        (stride, steps): (usize, u64),
        meter: &mut Meter,
        write: impl Fn(&mut [u64], &T),
    ) -> Metered<Self> {
        let rows = sources.len();
        meter.spend((steps + stride as u64).saturating_mul(rows as u64))?;
        meter.hold(bytes_of::<u64>(stride).saturating_mul(rows as u64 + 1))?;
        let mut words = vec![0; stride * (rows + 1)];
        let (mut longest, mut top_bits) = (1, 0);
        for (row, source) in words.chunks_exact_mut(stride).zip(sources) {
            write(row, source);
            if stride > 1
                && let more @ 1.. = limbs::trimmed(&row[longest..]).len()
            {
                (longest, top_bits) = (longest + more, 0);
            }
            top_bits |= row[longest - 1];
        }
        Ok(Self { words, rows, stride, longest, may_carry: top_bits >> 63 == 1 })
    }

    #[inline(always)]
    fn start(&self, row: u32) -> usize {
        (row as usize).min(self.rows) * self.stride
    }

    #[inline(always)]
    pub fn row(&self, row: u32) -> &[u64] {
        &self.words[self.start(row)..][..self.longest]
    }
}

impl Columns for Exact {
    type Column = Counts;

    #[inline]
    fn shift(&self, _: i32, value: &Count) -> Count {
        value.clone()
    }

    #[inline]
    fn fold_leaf(
        &mut self,
        (_, is_above): (Pivot, bool),
        [without, with]: [&mut Count; 2],
        meter: &mut Meter,
    ) -> Metered<()> {
        if is_above { with.add(without, meter) } else { without.add(with, meter) }
    }

    fn column(&self, values: &[&Count], meter: &mut Meter) -> Metered<Counts> {
        let stride = values.iter().map(|value| value.words().len()).max().unwrap_or(1);
        Counts::new(values, (stride, 0), meter, |row, value| {
            row[..value.words().len()].copy_from_slice(value.words());
        })
    }

    fn sum(
        &mut self,
        _: Pivot,
        input: &Counts,
        links: &[Link],
        meter: &mut Meter,
    ) -> Metered<Counts> {
        match input.longest + usize::from(input.may_carry) {
            1 => Counts::new(links, (1, 1), meter, |sum, link| {
                sum[0] = input.words[input.start(link[0])] + input.words[input.start(link[1])];
            }),
            stride => Counts::new(links, (stride, 4 + stride as u64), meter, |sum, link| {
                let carry = limbs::add(sum, input.row(link[0]), input.row(link[1]));
                sum[stride - 1] += carry;
            }),
        }
    }

    fn join(
        &mut self,
        [left, right]: [&Counts; 2],
        links: &[Link],
        meter: &mut Meter,
    ) -> Metered<Counts> {
        let steps = 6 + limbs::product_steps(left.longest as u64, right.longest as u64);
        Counts::new(links, (left.longest + right.longest, steps), meter, |product, link| {
            limbs::multiply(product, left.row(link[0]), right.row(link[1]));
        })
    }

    fn first(column: &Counts) -> Count {
        match limbs::trimmed(column.row(0)) {
            &[word] => Count::Word(word),
            long => Count::Long(long.into()),
        }
    }

    fn column_bytes(column: &Counts) -> u64 {
        bytes_of::<u64>(column.words.len())
    }
}
