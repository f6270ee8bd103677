//! The linked layout: a chunk has a row for each whole remainder, and an entry names the next row.
//!
//! For [the example](super), where `-` marks invalid bits:
//!
//! ```text
//! bits e d                  00  01  10  11
//! row 0: all open  offsets   0   6   9  12
//!                  next      0   1   1   1
//!
//! bits c b a                000 001 010 011 100 101 110 111
//! row 0: all open  offsets    0   1   2   3   4   4   5   5
//!                  next       0   0   0   0   -   0   -   0
//! row 1: b is on   offsets    0   0   0   1   2   2   2   2
//!                  next       -   -   0   0   -   -   -   0
//! ```
//!
//! To rank `10 011`, `10` adds 9 and leads to row 1, where `011` adds 1. `from_rank` takes the last
//! entry of each row whose offset is not past what is left of the rank.

use super::chunk::{Chunk, Patterns};
use super::column::{Column, Columns};
use crate::lattice::cuts::{self, Allowance, MAX_WIDTH, Span};
use crate::lattice::layers::Layer;
use crate::lattice::placement::Placement;
use crate::lattice::{links, narrowest};

/// The instructions of a step, and of one whose bits are [coded](super::chunk).
const STEP_TIME: usize = 7;
const CODED_STEP_TIME: usize = STEP_TIME + 1;
/// A chunk with more patterns is not widened. More would let rows outgrow the cache, and listing
/// the patterns is most of the time that planning takes.
const MAX_CODES: usize = 4096;

/// An entry's index is `row * stride + code`.
#[derive(Clone, Debug)]
pub(in crate::compile) struct LinkedStep {
    pub chunk: Chunk,
    /// The number of codes, or 1 if the step before has multiplied its rows by that already.
    pub stride: usize,
    /// How many down-sets of the row have smaller bits here.
    pub offsets: Column,
    /// The row in the next step, or all ones if no down-set has these bits.
    pub next: Column,
}

impl LinkedStep {
    /// Whether invalid bits have no code, or one that leads past the last entry.
    pub fn has_wide_codes(&self) -> bool {
        let entries = self.offsets.values.len() as u128;
        self.chunk.coding.as_ref().is_none_or(|coding| coding.codes.ones() >= entries)
    }
}

/// `searches` says whether `from_rank` reads these tables too.
pub(super) fn columns(steps: &[LinkedStep], searches: bool) -> Columns<'_> {
    let mut columns = Vec::new();
    for LinkedStep { chunk, offsets, next, .. } in steps {
        chunk.add_columns(&[("offsets", offsets), ("next", next)], searches, &mut columns);
    }
    columns
}

/// The fastest chunks that are allowed, from the highest down.
pub(super) fn plan(
    placement: &Placement,
    layers: &[Layer],
    allowance: Allowance,
) -> Option<Vec<Span>> {
    let mut spans = Vec::new();
    for high in 1..layers.len() {
        let (rows, offset_bytes) = (layers[high].len(), offset_bytes(&layers[high]));
        let mut patterns = Patterns::below(high);
        for low in (cuts::lowest(high, MAX_WIDTH)..high).rev() {
            let code_bytes = rows * (offset_bytes + narrowest(layers[low].len() as u128));
            let bytes = code_bytes.saturating_mul(1 << (high - low));
            if bytes <= allowance.room || low + 1 == high {
                spans.push(Span { low, high, is_coded: false, bytes, time: STEP_TIME });
            }
            let codes = patterns.values.len();
            if codes > MAX_CODES || 2 * rows * codes + (1 << (high - low)) > allowance.room {
                break;
            }
            patterns.widen(placement);
            let coded = code_bytes * patterns.values.len() + patterns.coding_bytes();
            if coded < bytes {
                spans.push(Span { low, high, is_coded: true, bytes: coded, time: CODED_STEP_TIME });
            }
        }
    }
    cuts::fastest(&spans, layers.len() - 1, allowance)
}

/// The bytes of an offset. After a row's last valid bits, it is the row's whole count.
fn offset_bytes(layer: &Layer) -> usize {
    narrowest(layer.iter().fold(0, |most, row| row.count.max(most)))
}

/// Spends up to `spare` bytes beyond the plan's on wider entries. In those, `next` holds the index
/// at which its row starts, and all ones lead past the last entry, so that one comparison finds all
/// invalid bits. On an assembly line of 45 tasks, that made `rank` 1.1 to 1.2 times as fast, and
/// a check with it up to twice.
pub(super) fn fill(
    placement: &Placement,
    layers: &[Layer],
    plan: &[Span],
    mut spare: usize,
) -> Vec<LinkedStep> {
    let mut steps: Vec<LinkedStep> = Vec::new();
    for span in plan {
        let mut step = step(placement, layers, span);
        let entries = step.offsets.values.len();
        if let Some(before) = steps.last_mut()
            && widen(&mut before.next, entries, step.stride, &mut spare)
        {
            step.stride = 1;
        }
        if let Some(coding) = &mut step.chunk.coding {
            widen(&mut coding.codes, entries, 1, &mut spare);
        }
        steps.push(step);
    }
    steps
}

/// Multiplies a column by `factor`, in a type that can index `entries`. Returns false, and changes
/// nothing, if that takes more than the `spare` bytes.
fn widen(column: &mut Column, entries: usize, factor: usize, spare: &mut usize) -> bool {
    let entry_bytes = narrowest(entries as u128).max(column.entry_bytes);
    let more = (entry_bytes - column.entry_bytes) * column.values.len();
    if more > *spare {
        return false;
    }
    *spare -= more;
    let (mut wide, ones) = (Column::of_ones(column.values.len(), entry_bytes), column.ones());
    for (index, &value) in column.values.iter().enumerate() {
        if value != ones {
            wide.values[index] = value * factor as u128;
        }
    }
    *column = wide;
    true
}

fn step(placement: &Placement, layers: &[Layer], span: &Span) -> LinkedStep {
    let (chunk, bits) = Chunk::new(placement, span);
    let (rows, below) = (&layers[span.high], &layers[span.low]);
    let entries = rows.len() * chunk.codes;
    let mut offsets = Column { values: Vec::new(), entry_bytes: offset_bytes(rows) };
    let mut next = Column::of_ones(entries, narrowest(below.len() as u128));
    for (row, remainder) in rows.iter().enumerate() {
        let mut code = 0;
        links::for_each(&layers[span.low..=span.high], row, &mut |link| {
            // Invalid bits get the offset of the next valid ones, so that a search passes them.
            while bits[code] < link.bits {
                offsets.values.push(link.offset);
                code += 1;
            }
            next.values[offsets.values.len()] = link.next as u128;
            offsets.values.push(link.offset);
            code += 1;
        });
        offsets.values.resize((row + 1) * chunk.codes, remainder.count);
    }
    LinkedStep { stride: chunk.codes, chunk, offsets, next }
}
