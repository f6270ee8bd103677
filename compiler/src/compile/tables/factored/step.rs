//! The columns of one chunk.

use crate::compile::tables::chunk::Chunk;
use crate::compile::tables::column::{Column, Columns};

/// An entry's index is `row * (codes + 1) + code`.
#[derive(Clone, Debug)]
pub(in crate::compile) struct FactoredStep {
    pub chunk: Chunk,
    /// Where the flags that it reads start, among all the flags. They lie in one 64-bit word.
    pub first_flag: usize,
    /// The row for each value of those flags.
    pub rows: Column,
    /// The count of a row is an odd number times two to this power.
    pub twos: Column,
    /// The inverse of that odd number, in the arithmetic of ranks.
    pub inverses: Column,
    /// How many down-sets of the row have smaller bits here. The row's count ends it.
    pub offsets: Column,
    /// For a word of the flags, those that each code raises.
    pub raises: Vec<(usize, Column)>,
}

pub(in crate::compile::tables) fn columns(steps: &[FactoredStep]) -> Columns<'_> {
    let mut columns = Vec::new();
    for FactoredStep { chunk, rows, twos, inverses, offsets, raises, .. } in steps {
        let own = [("rows", rows), ("twos", twos), ("inverses", inverses), ("offsets", offsets)];
        chunk.add_columns(&own, true, &mut columns);
        for (word, column) in raises {
            columns.push((format!("raises_{}_{word}", chunk.low), column));
        }
    }
    columns
}
