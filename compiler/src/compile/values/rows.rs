//! Lays sparse rows over each other, so that one fills the holes of another.
//!
//! A lookup starts from a valid state, so it never reads a hole. In the example of `packer`, the
//! second row leaves its hole to the only entry of the fourth. The policies of the benchmark `values`
//! take 1.5 to 2.6 times the bytes with their rows end to end.

use std::cmp::Reverse;

use super::diagram::{Edge, SparseRow};
use super::nodes::ABSENT;

/// About the most starts that all rows together try twice. More fills more of the early holes, and
/// takes longer.
const REPEATED_TRIES: usize = 1 << 20;

/// Row `r` has its entry `i` in the slot `(starts[r] << shift) + i`.
pub(super) struct Overlap {
    pub starts: Vec<usize>,
    pub shift: u32,
    pub slots: Vec<Edge>,
}

/// Puts each row, fullest first, at the first start where it meets only holes and equal entries.
/// `None` if a start would pass `max_start`. Adds its tries to `work`.
pub(super) fn overlap(
    rows: &[SparseRow],
    shift: u32,
    max_start: usize,
    work: &mut usize,
) -> Option<Overlap> {
    let mut fullest_first: Vec<_> = (0..rows.len()).collect();
    fullest_first.sort_by_key(|&row| Reverse(rows[row].len()));
    let (mut starts, mut slots) = (vec![0; rows.len()], Vec::new());
    // Where one row found no room, the next seldom does. So a search goes back only a little way,
    // which keeps the time linear, and starts afresh when the rows have become sparser.
    let way_back = (REPEATED_TRIES / rows.len().max(1)).max(8);
    let (mut furthest, mut fresh_length) = (0_usize, usize::MAX);
    for number in fullest_first {
        let row = &rows[number][..];
        if row.len() <= fresh_length / 2 {
            (furthest, fresh_length) = (0, row.len());
        }
        let first = furthest.saturating_sub(way_back);
        let start = first_fit(&slots, row, shift, first);
        *work += start - first + row.len();
        if start > max_start {
            return None;
        }
        let end = row.last().map_or(0, |&(index, _)| (start << shift) + index + 1);
        slots.resize(end.max(slots.len()), Edge::ABSENT);
        for &(index, edge) in row {
            slots[(start << shift) + index] = edge;
        }
        starts[number] = start;
        furthest = furthest.max(start);
    }
    Some(Overlap { starts, shift, slots })
}

// One loop with no call, since build scripts run unoptimised.
fn first_fit(slots: &[Edge], row: &[(usize, Edge)], shift: u32, mut start: usize) -> usize {
    let (entries, end) = (row.len(), slots.len());
    let mut entry = 0;
    while entry < entries {
        let (index, edge) = &row[entry];
        let slot = (start << shift) + *index;
        if slot >= end {
            break;
        }
        let known = &slots[slot];
        if known.to == ABSENT || (known.to == edge.to && known.add == edge.add) {
            entry += 1;
        } else {
            (start, entry) = (start + 1, 0);
        }
    }
    start
}
