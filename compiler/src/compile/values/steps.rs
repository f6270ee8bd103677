//! The chunks of a diagram as the steps of a lookup, with all their columns in one array.

use std::sync::Arc;

use super::cuts::{Chunk, cut};
use super::diagram::{Diagram, Edge, SparseRow};
use super::goal::Goal;
use super::lookup::{Column, PathSum, Step, packed_entries};
use super::nodes::ABSENT;
use super::rows::overlap;
use crate::lattice::narrowest;

/// For a diagram whose results are at most `most`. `None` if it cannot meet the goal's limits, or
/// will cost no less than `rival`.
pub(super) fn path_sum(diagram: &Diagram, most: u64, goal: Goal, rival: u64) -> Option<PathSum> {
    let sum_bytes = narrowest(most.into());
    let max_sum = u64::MAX >> (64 - 8 * sum_bytes);
    let chunks = cut(diagram, goal, max_sum, rival)?;
    let (mut steps, sparse_columns) = steps_and_columns(diagram, &chunks, goal, max_sum);
    put_in_one_array(&mut steps, &sparse_columns)?;
    steps.retain(|step| step.add.is_some() || step.next.is_some());
    Some(PathSum { constant: diagram.constant & max_sum, sum_bytes, steps })
}

/// A step for each chunk, whose columns have no array yet, and the bytes of each of those columns.
fn steps_and_columns(
    diagram: &Diagram,
    chunks: &[Chunk],
    goal: Goal,
    max_sum: u64,
) -> (Vec<Step>, Vec<SparseRow>) {
    let (mut steps, mut sparse_columns) = (Vec::new(), Vec::new());
    for (index, chunk) in chunks.iter().enumerate() {
        let lower_starts = chunks.get(index + 1).map_or(&[0][..], |lower| &lower.overlap.starts);
        let mut column = |entry: &dyn Fn(Edge) -> u64| {
            let (entry_bits, bytes) = sparse_column(chunk, goal, entry)?;
            sparse_columns.push(bytes);
            Some(Column { array: Arc::default(), first_byte: 0, entry_bits })
        };
        let add = column(&|edge| edge.add & max_sum);
        let next = column(&|edge| lower_starts[edge.to as usize] as u64);
        let levels = &diagram.levels[chunk.low..chunk.high];
        let low = levels[0].bit;
        let ones = levels.iter().map(|level| 1 << (level.bit - low)).sum();
        steps.push(Step { low, ones, shift: chunk.overlap.shift, add, next });
    }
    (steps, sparse_columns)
}

/// Columns still have holes, so they are laid over each other as rows are, byte by byte.
fn put_in_one_array(steps: &mut [Step], sparse_columns: &[SparseRow]) -> Option<()> {
    let all = overlap(sparse_columns, 0, usize::MAX, &mut 0)?;
    let array: Arc<[u8]> = all.slots.iter().map(|slot| slot.add as u8).collect();
    let columns = steps.iter_mut().flat_map(|step| step.add.iter_mut().chain(&mut step.next));
    for (column, first_byte) in columns.zip(all.starts) {
        (column.array, column.first_byte) = (Arc::clone(&array), first_byte);
    }
    Some(())
}

/// The bits of an entry, and each byte that a state can read. `None` if all entries are 0.
fn sparse_column(
    chunk: &Chunk,
    goal: Goal,
    entry: &dyn Fn(Edge) -> u64,
) -> Option<(usize, SparseRow)> {
    let slots = &chunk.overlap.slots;
    let entries: Vec<_> =
        slots.iter().map(|&edge| if edge.to == ABSENT { 0 } else { entry(edge) }).collect();
    let most = entries.iter().copied().max().filter(|&most| most > 0)?;
    let entry_bits = goal.entry_bits(slots.len(), most.into());
    let bytes = packed_entries(slots.len(), entry_bits, |slot| entries[slot].into());
    let mut row = SparseRow::new();
    let mut unread = 0;
    for (slot, edge) in slots.iter().enumerate() {
        if edge.to != ABSENT {
            let (first, end) = (slot * entry_bits / 8, ((slot + 1) * entry_bits).div_ceil(8));
            let read =
                (first.max(unread)..end).map(|at| (at, Edge { to: 0, add: bytes[at].into() }));
            row.extend(read);
            unread = end;
        }
    }
    Some((entry_bits, row))
}
