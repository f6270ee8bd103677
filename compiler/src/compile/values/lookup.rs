//! A packed table, as plain numbers that know nothing of any language.

use std::sync::Arc;

use super::kind::Kind;

/// The value of a state is `range[0] + scale * code`, wrapped to the bits of its type.
#[derive(Clone, Debug)]
pub(in crate::compile) struct Lookup {
    pub name: String,
    pub kind: Kind,
    /// The least and the greatest value, as bits. A negative one is in two's complement.
    pub range: [u128; 2],
    pub scale: u128,
    pub route: Route,
}

/// How a state leads to its code: from a first number, through each of the `maps` in turn.
#[derive(Clone, Debug)]
pub(in crate::compile) struct Route {
    pub start: Start,
    pub maps: Vec<Column>,
}

#[derive(Clone, Debug)]
pub(in crate::compile) enum Start {
    Rank,
    Path(PathSum),
}

/// A sum along a path through the chunks of a mask.
#[derive(Clone, Debug)]
pub(in crate::compile) struct PathSum {
    pub constant: u64,
    /// The sum wraps at this many bytes.
    pub sum_bytes: usize,
    /// From the highest bits down.
    pub steps: Vec<Step>,
}

/// Reads its columns at the index `(row << shift) + (mask >> low & ones)`.
#[derive(Clone, Debug)]
pub(in crate::compile) struct Step {
    pub low: usize,
    pub ones: usize,
    pub shift: u32,
    /// What these bits add to the sum, if anything.
    pub add: Option<Column>,
    /// The row in the next step, unless that is always 0.
    pub next: Option<Column>,
}

/// Unsigned entries in an array of bytes, lowest bits first.
#[derive(Clone, Debug)]
pub(in crate::compile) struct Column {
    /// Other columns may lie in the holes of this one.
    pub array: Arc<[u8]>,
    pub first_byte: usize,
    /// 1, 2, 4 or whole bytes.
    pub entry_bits: usize,
}

impl Route {
    pub fn uses_rank(&self) -> bool {
        matches!(self.start, Start::Rank)
    }

    pub fn steps(&self) -> &[Step] {
        match &self.start {
            Start::Rank => &[],
            Start::Path(sum) => &sum.steps,
        }
    }

    pub fn columns(&self) -> impl Iterator<Item = &Column> {
        self.steps().iter().flat_map(|step| step.add.iter().chain(&step.next)).chain(&self.maps)
    }

    /// Appends each array that it reads, unless an equal one is there.
    pub fn add_arrays(&self, arrays: &mut Vec<Arc<[u8]>>) {
        for column in self.columns() {
            if column.position_in(arrays).is_none() {
                arrays.push(Arc::clone(&column.array));
            }
        }
    }

    /// The bytes of its arrays, but for those that are `known`.
    pub fn bytes_beyond(&self, known: &[Arc<[u8]>]) -> usize {
        let mut arrays = known.to_vec();
        self.add_arrays(&mut arrays);
        arrays[known.len()..].iter().map(|array| array.len()).sum()
    }
}

impl Column {
    /// An array of its own, with an entry for each index below `entries`.
    pub fn new(entries: usize, entry_bits: usize, entry: impl Fn(usize) -> u128) -> Self {
        let array = packed_entries(entries, entry_bits, entry).into();
        Self { array, first_byte: 0, entry_bits }
    }

    pub fn position_in(&self, arrays: &[Arc<[u8]>]) -> Option<usize> {
        arrays.iter().position(|array| Arc::ptr_eq(array, &self.array) || *array == self.array)
    }
}

/// Each entry must fit its bits, unless those are whole bytes.
pub(super) fn packed_entries(
    entries: usize,
    entry_bits: usize,
    entry: impl Fn(usize) -> u128,
) -> Vec<u8> {
    let mut array = vec![0; (entries * entry_bits).div_ceil(8)];
    let bytes = &mut array[..];
    let (mut index, mut bit) = (0, 0);
    while index < entries {
        let (mut rest, end) = (entry(index), bit + entry_bits);
        while bit < end {
            bytes[bit / 8] |= (rest as u8) << (bit % 8);
            (rest, bit) = (rest >> 8, bit + 8);
        }
        (index, bit) = (index + 1, end);
    }
    array
}
