//! The linked layout: a chunk has a row for each whole remainder, and an entry names the next row.

use super::Column;
use super::chunk::{Chunk, Patterns};
use crate::lattice::cuts::{self, Allowance, MAX_WIDTH, Span};
use crate::lattice::layers::Layer;
use crate::lattice::placement::Placement;
use crate::lattice::{links, narrowest};

/// The instructions of a step that is not coded.
const STEP_TIME: usize = 7;
/// Listing more patterns would take longer than they save.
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
                spans.push(Span { low, high, is_coded: true, bytes: coded, time: STEP_TIME + 1 });
            }
        }
    }
    cuts::fastest(&spans, layers.len() - 1, allowance)
}

/// The bytes of an offset. After a row's last valid bits, it is the row's whole count.
fn offset_bytes(layer: &Layer) -> usize {
    narrowest(layer.iter().fold(0, |most, row| row.count.max(most)))
}

/// Spends up to `spare` bytes beyond the plan's, on wider entries that save instructions.
pub(super) fn fill(
    placement: &Placement,
    layers: &[Layer],
    plan: &[Span],
    mut spare: usize,
) -> Vec<LinkedStep> {
    let mut steps: Vec<LinkedStep> = Vec::new();
    for span in plan {
        let mut step = step(placement, layers, span);
        let entries = step.offsets.values.len() as u128;
        // All ones must lead past the last entry, so that one comparison finds all invalid bits.
        let mut widen = |column: &mut Column, factor: usize| {
            let entry_bytes = narrowest(entries).max(column.entry_bytes);
            let more = (entry_bytes - column.entry_bytes) * column.values.len();
            let fits = more <= spare;
            if fits {
                spare -= more;
                let mut wide = Column::of_ones(column.values.len(), entry_bytes);
                let ones = column.ones();
                for (index, &value) in column.values.iter().enumerate() {
                    if value != ones {
                        wide.values[index] = value * factor as u128;
                    }
                }
                *column = wide;
            }
            fits
        };
        if steps.last_mut().is_some_and(|before| widen(&mut before.next, step.stride)) {
            step.stride = 1;
        }
        if let Some(coding) = &mut step.chunk.coding {
            widen(&mut coding.codes, 1);
        }
        steps.push(step);
    }
    steps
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
