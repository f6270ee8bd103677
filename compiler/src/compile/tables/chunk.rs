//! A chunk of adjacent bits, which a lookup decides in one step.
//!
//! Where its points need each other, many values of its bits are never valid. A *coded* chunk
//! numbers the others with one more load, and its rows have entries for those alone. In the lower
//! chunk of [the example](super), `c` needs `a`, so a row shrinks from eight entries to six:
//!
//! ```text
//! bits c b a  000 001 010 011 100 101 110 111
//! code          0   1   2   3   -   4   -   5
//! ```
//!
//! The bytes that this saves buy wider chunks. In the same 4 KiB, `rank` on an assembly line of 45
//! tasks measured 1.4 times as fast with codes as without.

use super::column::{Column, Columns};
use crate::lattice::cuts::Span;
use crate::lattice::narrowest;
use crate::lattice::placement::Placement;
use crate::order::WideSet;

/// Each row of a chunk has an entry for each of its codes.
#[derive(Clone, Debug)]
pub(in crate::compile) struct Chunk {
    pub low: usize,
    pub width: usize,
    pub codes: usize,
    /// Without it, a code is the bits themselves.
    pub coding: Option<Coding>,
}

/// Numbers the [`Patterns`], so that rows have no entries for other bits.
#[derive(Clone, Debug)]
pub(in crate::compile) struct Coding {
    /// The code of each value of the bits, or all ones.
    pub codes: Column,
    /// The bits of each code.
    pub bits: Column,
}

impl Chunk {
    /// Also returns the bits of each code.
    pub(super) fn new(placement: &Placement, span: &Span) -> (Self, Vec<usize>) {
        let (low, width) = (span.low, span.high - span.low);
        if !span.is_coded {
            return (
                Self { low, width, codes: 1 << width, coding: None },
                (0..1 << width).collect(),
            );
        }
        let bits = Patterns::of(placement, span).values;
        let mut codes = Column::of_ones(1 << width, narrowest(bits.len() as u128));
        for (code, &value) in bits.iter().enumerate() {
            codes.values[value] = code as u128;
        }
        let coding = Some(Coding { codes, bits: Column::of_indices(&bits) });
        (Self { low, width, codes: bits.len(), coding }, bits)
    }

    /// Adds its own columns and then those of its `step`. Only a `from_rank` that `searches` turns
    /// codes into bits.
    pub(super) fn add_columns<'a>(
        &'a self,
        step: &[(&str, &'a Column)],
        searches: bool,
        columns: &mut Columns<'a>,
    ) {
        let mut add = |name, column| columns.push((format!("{name}_{}", self.low), column));
        if let Some(coding) = &self.coding {
            add("codes", &coding.codes);
            if searches {
                add("bits", &coding.bits);
            }
        }
        for &(name, column) in step {
            add(name, column);
        }
    }

    /// The search for the last code whose offset is not past a rank. Each round compares up to
    /// three codes, given as distances from the best so far.
    pub fn search(&self) -> Vec<Vec<usize>> {
        let (mut rounds, mut open) = (Vec::new(), self.codes);
        while open > 1 {
            let quarter = open.div_ceil(4);
            let last = open - quarter;
            let mut probes = vec![quarter.min(last), (2 * quarter).min(last), last];
            probes.dedup();
            rounds.push(probes);
            open = quarter;
        }
        rounds
    }
}

/// The down-sets of the points `low..high` alone, in which no two exclude each other. No other
/// bits there are ever valid.
pub(super) struct Patterns {
    pub low: usize,
    pub high: usize,
    /// In increasing order.
    pub values: Vec<usize>,
}

impl Patterns {
    /// Of no bits.
    pub fn below(high: usize) -> Self {
        Self { low: high, high, values: vec![0] }
    }

    pub fn of(placement: &Placement, span: &Span) -> Self {
        let mut patterns = Self::below(span.high);
        while patterns.low > span.low {
            patterns.widen(placement);
        }
        patterns
    }

    /// Takes in the next lower bit.
    pub fn widen(&mut self, placement: &Placement) {
        self.low -= 1;
        let order = &placement.order;
        let [needs, needed_by] = [order.below(self.low), order.above(self.low)]
            .map(|cone| field(cone, self.low, self.high) >> 1);
        let mut excluded = 0;
        for &bit in placement.rules.as_ref().map_or(&[][..], |rules| rules.excludes(self.low)) {
            if (self.low..self.high).contains(&bit) {
                excluded |= 1 << (bit - self.low - 1);
            }
        }
        let mut values = Vec::with_capacity(2 * self.values.len());
        for &value in &self.values {
            if value & needed_by == 0 {
                values.push(value << 1);
            }
            if value & needs == needs && value & excluded == 0 {
                values.push(value << 1 | 1);
            }
        }
        self.values = values;
    }

    /// The bytes of their [`Coding`].
    pub fn coding_bytes(&self) -> usize {
        let (codes, width) = (self.values.len(), self.high - self.low);
        (narrowest(codes as u128) << width) + codes * narrowest(self.values[codes - 1] as u128)
    }
}

/// The bits `low..high` of a set, which lie in one word.
pub(super) fn field(set: &WideSet, low: usize, high: usize) -> usize {
    (set.words()[low / 64] >> (low % 64)) as usize & ((1 << (high - low)) - 1)
}
