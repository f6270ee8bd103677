//! Lists of the covers in small runs that come again and again.
//!
//! Finding a cover costs more than a simple step on it. So when a run or a pair of runs comes for
//! the second time, its covers are recorded, and from then on replayed. Each value sees the same
//! steps in the same sequence either way, so what is kept here never changes a result.
//!
//! A recording is made by running a stepper on indices in place of values. Sweeping up through node
//! 3 of the example in [`dynamic`](super) would give, for each value, those that it reads:
//!
//! ```text
//! value   0   1   3   2   4      5
//! reads       0   0   1   1, 3   2, 4
//! ```
//!
//! On a plan or a fence, tapes gain 1.15 to 1.4 times in a sweep up. A sum replays only pairs, and
//! gains up to 1.1 times. Boxes and cubes have too many different runs, and lose up to a tenth to
//! recordings that are seldom replayed.

use super::diagram::{Diagram, Run};
use super::loops::{MOST_STEPS, Reads};
use super::stage::Stage;
use super::stepper::{NoReplays, REPLAY_STATES, Replays, Stepper};

/// The bytes of the longest recording: the reads and, on average, four points for each down-set.
const LONGEST: usize = REPLAY_STATES * (size_of::<Reads>() + MOST_STEPS / 2 * size_of::<u32>());

/// The recordings of all threads may take this many bytes, or a 16th of those of the values.
/// More would be wiped less often, and add to the memory of a sweep.
const LEAST_BYTES: usize = 512 << 10;
/// For one thread. With more, reading them would miss the cache.
const MOST_BYTES: usize = 4 << 20;

/// With fewer down-sets for each node, runs seldom come again, and nothing is recorded.
const LEAST_STATES_PER_NODE: usize = 200;
/// A recording costs about as much as this many replays save. A tape that is full after fewer
/// is given up.
const LEAST_REPLAYS: usize = 4;
/// A tape has a slot for each so many bytes. More slots would collide less, and miss the cache more.
const BYTES_PER_SLOT: usize = 256;

#[derive(Clone, Copy, Default)]
struct Slot {
    /// The nodes of a pair, or one node twice.
    key: [u32; 2],
    /// Its bytes on the tape. There are none if it has come only once.
    start: u32,
    end: u32,
}

/// The recordings for one direction of flow.
pub(super) struct Tape<const UP: bool> {
    /// Each key has one slot, and takes it over from any other.
    slots: Vec<Slot>,
    /// Wiped when it is full.
    bytes: Vec<u8>,
    room: usize,
    /// The bytes replayed since the tape was wiped.
    replayed: usize,
}

impl<const UP: bool> Tape<UP> {
    /// Records nothing.
    fn none() -> Self {
        Self { slots: Vec::new(), bytes: Vec::new(), room: 0, replayed: 0 }
    }

    /// For one of `threads` that work on values of type `T`.
    pub fn new<T>(diagram: &Diagram, threads: usize) -> Self {
        let bytes = (diagram.len() * size_of::<T>() / 16).max(LEAST_BYTES);
        // Each thread meets most of the runs, so it needs as long a tape as one alone does.
        let room = (bytes / threads.max(2)).min(MOST_BYTES);
        let may_pay = diagram.len() / diagram.nodes.len() >= LEAST_STATES_PER_NODE;
        if may_pay && room >= 4 * LONGEST { Self::with_room(room) } else { Self::none() }
    }

    fn with_room(room: usize) -> Self {
        let slots = vec![Slot::default(); (room / BYTES_PER_SLOT).next_power_of_two()];
        Self { slots, bytes: Vec::with_capacity(room), room, replayed: 0 }
    }

    /// The recording for `key`. `None` the first time that it comes; the second time, it is made.
    #[inline(always)]
    fn find(&mut self, key: [u32; 2], record: &dyn Fn(&mut Vec<u8>)) -> Option<&[u8]> {
        let last = self.slots.len().checked_sub(1)?;
        let hash = ((key[0] as u64) << 32 | key[1] as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        let index = (hash >> 48) as usize & last;
        if self.slots[index].key != key {
            self.slots[index] = Slot { key, start: 0, end: 0 };
            return None;
        }
        if self.slots[index].end == 0 {
            self.record(index, record)?;
        }
        let Slot { start, end, .. } = self.slots[index];
        self.replayed = self.replayed.saturating_add((end - start) as usize);
        Some(&self.bytes[start as usize..end as usize])
    }

    /// `None` if it gives up for good, since a whole tape did not pay.
    #[cold]
    fn record(&mut self, index: usize, record: &dyn Fn(&mut Vec<u8>)) -> Option<()> {
        let key = self.slots[index].key;
        if self.bytes.len() + LONGEST > self.room {
            if std::mem::take(&mut self.replayed) < LEAST_REPLAYS * self.room {
                *self = Self::none();
                return None;
            }
            self.bytes.clear();
            self.slots.fill(Slot::default());
        }
        let start = self.bytes.len() as u32;
        record(&mut self.bytes);
        self.slots[index] = Slot { key, start, end: self.bytes.len() as u32 };
        Some(())
    }
}

impl<const UP: bool> Replays for Tape<UP> {
    #[inline(always)]
    fn across(&mut self, diagram: &Diagram, point: usize, nodes: [u32; 2]) -> Option<&[[u8; 2]]> {
        let bytes = self.find(nodes, &|tape| record_across::<UP>(diagram, point, nodes, tape))?;
        Some(bytes.as_chunks().0)
    }

    #[inline(always)]
    fn sweep(&mut self, diagram: &Diagram, node: u32) -> Option<(&[Reads], &[[u8; 4]])> {
        let bytes = self.find([node; 2], &|tape| record_sweep::<UP>(diagram, node, tape))?;
        let (reads, points) = bytes.split_at(size_of::<Reads>() * diagram.node(node).count);
        Some((reads.as_chunks().0, points.as_chunks().0))
    }
}

fn record_across<const UP: bool>(
    diagram: &Diagram,
    point: usize,
    nodes: [u32; 2],
    tape: &mut Vec<u8>,
) {
    let indices: [u8; REPLAY_STATES] = std::array::from_fn(|index| index as u8);
    let note = |here: &mut u8, other: &u8, _| tape.extend_from_slice(&[*here, *other]);
    let pair = nodes.map(|node| Run { node, start: 0 });
    Stepper::<_, _, UP>::new(diagram, NoReplays, note).across(
        point,
        pair,
        &mut { indices },
        &indices,
    );
}

/// The steps of one value.
#[derive(Clone, Copy)]
struct Steps {
    reads: Reads,
    points: [u32; MOST_STEPS],
    len: u8,
    /// The number of steps on a way here from the start.
    level: u8,
}

fn record_sweep<const UP: bool>(diagram: &Diagram, node: u32, tape: &mut Vec<u8>) {
    let start = |index: usize| {
        let mut reads = [u8::MAX; size_of::<Reads>()];
        reads[0] = index as u8;
        Steps { reads, points: [0; MOST_STEPS], len: 0, level: 0 }
    };
    let note = |here: &mut Steps, other: &Steps, point: usize| {
        let read = if UP { other.reads[0] } else { other.reads[0] - here.reads[0] - 1 };
        here.points[usize::from(here.len)] = point as u32;
        here.len += 1;
        here.reads[usize::from(here.len)] = read;
        here.level = other.level + 1;
    };
    let mut values: Vec<Steps> = (0..diagram.node(node).count).map(start).collect();
    Stepper::<_, _, UP>::new(diagram, NoReplays, note).inside(Stage::Sweep, node, &mut values);
    write_by_level(&values, tape);
}

/// Values of one level do not wait for one another, and lists of one length are easy to predict.
fn write_by_level(values: &[Steps], tape: &mut Vec<u8>) {
    let key = |steps: &Steps| u32::from_be_bytes([0, steps.level, steps.len, steps.reads[0]]);
    let mut keys: Vec<u32> = values.iter().map(key).collect();
    keys.sort_unstable();
    let sorted = keys.iter().map(|&key| &values[usize::from(key as u8)]);
    sorted.clone().for_each(|steps| tape.extend_from_slice(&steps.reads));
    for steps in sorted {
        for point in &steps.points[..usize::from(steps.len)] {
            tape.extend_from_slice(&point.to_ne_bytes());
        }
    }
}

#[cfg(all(test, feature = "read"))]
mod tests {
    use super::*;
    use crate::lattice::Lattice;
    use crate::read::Reader;

    /// For each value, a hash of the steps that led to it.
    fn histories<const UP: bool>(diagram: &Diagram, replays: Tape<UP>) -> Vec<usize> {
        let step = |here: &mut usize, other: &usize, point: usize| {
            *here = (here.rotate_left(9) ^ other.wrapping_add(point)).wrapping_mul(0x9E37_79B9);
        };
        let mut values = Vec::from_iter(0..diagram.len());
        Stepper::<_, _, UP>::new(diagram, replays, step).inside(
            Stage::Sweep,
            diagram.whole().node,
            &mut values,
        );
        values
    }

    /// The smaller tapes are wiped or given up.
    #[test]
    fn replays_change_no_result() {
        for family in ["box:3,4,4", "fence:20", "divisibility:26", "boolean:5"] {
            let poset = Reader::new().family(family).unwrap();
            for poset in [poset.clone(), poset.reversed()] {
                let diagram = &Lattice::new(&poset).unwrap().diagram;
                let up = histories::<true>(diagram, Tape::none());
                let down = histories::<false>(diagram, Tape::none());
                for room in [LONGEST, 3 * LONGEST, MOST_BYTES] {
                    assert!(histories::<true>(diagram, Tape::with_room(room)) == up, "{family}");
                    assert!(histories::<false>(diagram, Tape::with_room(room)) == down, "{family}");
                }
            }
        }
    }
}
