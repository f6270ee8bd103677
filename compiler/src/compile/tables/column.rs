//! The arrays that every layout is made of.

use crate::lattice::{all_ones, narrowest};

/// An array of unsigned integers.
#[derive(Clone, Debug)]
pub(in crate::compile) struct Column {
    pub values: Vec<u128>,
    /// The bytes of the integer type that holds each value.
    pub entry_bytes: usize,
}

/// Each with the name that it has in generated source.
pub(in crate::compile) type Columns<'a> = Vec<(String, &'a Column)>;

impl Column {
    /// In the narrowest type that holds the values.
    pub(super) fn new(values: Vec<u128>) -> Self {
        let mut all_bits = 0;
        for value in &values {
            all_bits |= value;
        }
        Self { values, entry_bytes: narrowest(all_bits) }
    }

    pub(super) fn of_indices(indices: &[usize]) -> Self {
        Self::new(indices.iter().map(|&index| index as u128).collect())
    }

    /// Entries with every bit set, which stands for none.
    pub(super) fn of_ones(entries: usize, entry_bytes: usize) -> Self {
        Self { values: vec![all_ones(entry_bytes); entries], entry_bytes }
    }

    pub fn bytes(&self) -> usize {
        self.values.len() * self.entry_bytes
    }

    pub fn ones(&self) -> u128 {
        all_ones(self.entry_bytes)
    }
}

pub(super) fn bytes(columns: &Columns) -> usize {
    let mut bytes = 0;
    for (_, column) in columns {
        bytes += column.bytes();
    }
    bytes
}
