//! Tables that rank a set in one step for each chunk of bits.
//!
//! They are the linked layout of compiled tables in its plainest form. Those are shaped for straight
//! code and for flash; a loop is quickest if every step is alike, and it must also refuse a set.
//!
//! In the example of [`dynamic`](super), with the chunks `edc` and `ba`, a row has an entry for each
//! value of its chunk. A dot leads past all entries, so that the next step fails its bounds check.
//!
//! ```text
//!          edc                               ba, after e off   after e on
//! index    0   1   2   3   4   5   6   7     8   9   10  11    12  13  14  15
//! next     8   8   .   8   .   .   .   12    0   0   .   0     .   .   .   0
//! offset   0   3       6               9     0   1       2                 0
//! ```
//!
//! The set {a, c, d} is 011 01. It reads the entries 3 and 8 + 1, so its rank is 6 + 1.

use std::sync::OnceLock;

use super::set::{FIRST_WORDS, Set};
use crate::Poset;
use crate::lattice::cuts::{self, Allowance, MAX_WIDTH, Span};
use crate::lattice::layers::{self, Layer};
use crate::lattice::links;
use crate::meter::{Exceeded, Limits, Meter, Metered, bytes_of};
use crate::order::Order;

/// The most entries worth paying to save a step. More would save steps, and miss the cache.
const HIGHEST_STEP_PRICE: usize = 32 << 10;
/// What wider chunks may add to the least tables, in entries. More would take fewer steps, and
/// make the first `rank` slower.
const SPARE_ENTRIES: u64 = 64 << 10;
/// Past this, tables that place the bytes of a set on bits would be larger than the others.
const MAX_PLACED_POINTS: usize = 64 * FIRST_WORDS;

/// The tables are made when they are first used, since sweeps need none.
#[derive(Clone)]
pub(super) struct Ranks {
    /// The bit of each point.
    pub bits: Vec<usize>,
    /// The edges among the bits, and a linear extension of them.
    needs: Vec<Vec<usize>>,
    bottom_up: Vec<usize>,
    max_entries: u64,
    tables: OnceLock<Tables>,
}

/// The bits `mask << shift` of a word.
#[derive(Clone, Copy)]
struct Chunk {
    mask: u64,
    shift: u32,
}

/// One value of a chunk's bits, after some remainder. The entries of a remainder make a row.
#[derive(Clone, Copy)]
struct Entry {
    /// The start of the row in the next chunk. It is past all entries if no down-set has these bits.
    next: u32,
    /// How many down-sets of the row have smaller bits here, modulo 2³².
    offset: u32,
}

/// The start of a row, and the sum of the offsets on the way to it.
type Reached = (usize, u64);

#[derive(Clone)]
struct Tables {
    /// Those of each of the first words of a mask, from the highest bits down.
    first_chunks: [Vec<Chunk>; FIRST_WORDS],
    rest_chunks: Vec<Vec<Chunk>>,
    entries: Vec<Entry>,
    /// The upper half of each offset. Empty if all are 0.
    high_offsets: Vec<u32>,
    /// The bits of each value of each byte of a set. Empty for a declared order or many points.
    /// Placing point by point would take `rank` 2 to 5 times as long.
    placed: Vec<[u128; 256]>,
    is_declared: bool,
    /// Whether the first words of a set are its whole mask, and there are no high offsets.
    is_plain: bool,
    all_points: Set,
}

impl Ranks {
    /// Holds the memory that the tables can take.
    pub fn new(
        poset: &Poset,
        bits: Vec<usize>,
        layers: &[Layer],
        meter: &mut Meter,
    ) -> Metered<Self> {
        let to_bits = |points: &[usize]| points.iter().map(|&point| bits[point]).collect();
        meter.hold(bytes_of::<usize>(poset.edge_count() + 7 * poset.len()))?;
        let mut needs = vec![Vec::new(); poset.len()];
        for (point, &bit) in bits.iter().enumerate() {
            needs[bit] = to_bits(poset.needs(point));
        }
        if !bits.is_sorted() && bits.len() <= MAX_PLACED_POINTS {
            meter.hold(bytes_of::<[u128; 256]>(bits.len().div_ceil(8)))?;
        }

        // Chunks of one bit have two entries for each remainder.
        let least: u64 = layers.iter().map(|layer| 2 * layer.len() as u64).sum();
        let entry_bytes = bytes_of::<Entry>(1) + bytes_of::<u32>(1);
        let room = (meter.left().memory / entry_bytes).min(u64::from(u32::MAX / 2));
        if least > room {
            return Err(Exceeded::Memory);
        }
        let (bottom_up, max_entries) =
            (to_bits(poset.bottom_up()), room.min(least + SPARE_ENTRIES));
        meter.hold(max_entries * entry_bytes)?;
        Ok(Self { bits, needs, bottom_up, max_entries, tables: OnceLock::new() })
    }

    #[inline]
    pub fn rank(&self, set: &Set) -> Option<usize> {
        let tables = self.tables.get_or_init(|| Tables::new(self));
        // A rank takes only a few cycles, so the usual cases pass as few tests as they can.
        // That gains 1.4 to 1.8 times over `rank_any`.
        let ([low, high], all) = (set.first, tables.all_points.first);
        if !tables.is_plain || low & !all[0] | set.rest.len() as u64 != 0 {
            tables.rank_any(set, &self.bits)
        } else if high | all[1] == 0 {
            finished(tables.descend::<false>((0, 0), &tables.first_chunks[0], low)?)
        } else if high & !all[1] == 0 {
            tables.finish::<false>((0, 0), [low, high])
        } else {
            None
        }
    }
}

impl Tables {
    #[cold]
    fn new(ranks: &Ranks) -> Self {
        // Keeping the layers from the first time would take more memory than all else.
        let order = Order::from_edges(&ranks.needs, &ranks.bottom_up);
        let layers = layers::find(&order, None, &mut Meter::new(Limits::NONE, None));
        let layers = layers.ok().flatten().expect("these layers were found before");
        let plan = plan(&layers, ranks.max_entries as usize);
        let (entries, _) = cuts::totals(&plan);
        let (points, is_declared) = (ranks.bits.len(), ranks.bits.is_sorted());
        let has_long_ranks = layers[points][0].count > 1 << u32::BITS;
        let placed_bits =
            if is_declared || points > MAX_PLACED_POINTS { &[] } else { &ranks.bits[..] };
        let mut tables = Self {
            first_chunks: Default::default(),
            rest_chunks: vec![Vec::new(); points.div_ceil(64).saturating_sub(FIRST_WORDS)],
            entries: vec![Entry { next: u32::MAX / 2 + 1, offset: 0 }; entries],
            high_offsets: vec![0; if has_long_ranks { entries } else { 0 }],
            placed: placed_bits.chunks(8).map(place_byte).collect(),
            is_declared,
            is_plain: is_declared && points <= 64 * FIRST_WORDS && !has_long_ranks,
            all_points: (0..points).collect(),
        };
        tables.fill(&layers, &plan);
        tables
    }

    /// Lays out the rows of each chunk after those of the chunk above.
    fn fill(&mut self, layers: &[Layer], plan: &[Span]) {
        let mut start = 0;
        for (index, &Span { low, high, .. }) in plan.iter().enumerate() {
            let (width, rows) = (high - low, layers[high].len());
            let chunks = match (low / 64).checked_sub(FIRST_WORDS) {
                None => &mut self.first_chunks[low / 64],
                Some(word) => &mut self.rest_chunks[word],
            };
            chunks.push(Chunk { mask: (1 << width) - 1, shift: (low % 64) as u32 });
            let end = start + (rows << width);
            let lower_width = plan.get(index + 1).map(|lower| lower.high - lower.low);
            for row in 0..rows {
                links::for_each(&layers[low..=high], row, &mut |link| {
                    let next = lower_width.map_or(0, |width| end + (link.next << width));
                    self.set(start + (row << width) + link.bits, next, link.offset as u64);
                });
            }
            start = end;
        }
    }

    fn set(&mut self, index: usize, next: usize, offset: u64) {
        self.entries[index] = Entry { next: next as u32, offset: offset as u32 };
        if let Some(high) = self.high_offsets.get_mut(index) {
            *high = (offset >> u32::BITS) as u32;
        }
    }

    fn rank_any(&self, set: &Set, bits: &[usize]) -> Option<usize> {
        if !set.is_subset(&self.all_points) {
            return None;
        }
        if !self.rest_chunks.is_empty() {
            return if self.is_declared {
                self.rank_wide(set)
            } else {
                self.rank_wide(&set.points().map(|point| bits[point]).collect())
            };
        }
        let mut first = set.first;
        if !self.is_declared {
            let bytes = (u128::from(first[1]) << 64 | u128::from(first[0])).to_le_bytes();
            let mut mask = 0;
            for (placed, &byte) in self.placed.iter().zip(&bytes) {
                mask |= placed[usize::from(byte)];
            }
            first = [mask as u64, (mask >> 64) as u64];
        }
        self.finish::<true>((0, 0), first)
    }

    fn rank_wide(&self, mask: &Set) -> Option<usize> {
        let mut reached = (0, 0);
        for (word, chunks) in self.rest_chunks.iter().enumerate().rev() {
            reached = self.descend::<true>(reached, chunks, mask.word(FIRST_WORDS + word))?;
        }
        self.finish::<true>(reached, mask.first)
    }

    #[inline(always)]
    fn finish<const LONG: bool>(
        &self,
        reached: Reached,
        first: [u64; FIRST_WORDS],
    ) -> Option<usize> {
        let reached = self.descend::<LONG>(reached, &self.first_chunks[1], first[1])?;
        finished(self.descend::<LONG>(reached, &self.first_chunks[0], first[0])?)
    }

    /// Goes through one word. `LONG` is whether there may be high offsets.
    #[inline(always)]
    fn descend<const LONG: bool>(
        &self,
        (mut row, mut rank): Reached,
        chunks: &[Chunk],
        word: u64,
    ) -> Option<Reached> {
        for chunk in chunks {
            let index = row + (word >> chunk.shift & chunk.mask) as usize;
            let entry = self.entries.get(index)?;
            (row, rank) = (entry.next as usize, rank + u64::from(entry.offset));
            if LONG && let Some(&high) = self.high_offsets.get(index) {
                rank += u64::from(high) << u32::BITS;
            }
        }
        Some((row, rank))
    }
}

/// After the last chunk, a down-set is at row 0.
#[inline(always)]
fn finished((row, rank): Reached) -> Option<usize> {
    (row == 0).then_some(rank as usize)
}

/// The mask of each set of up to eight points, which have these bits.
fn place_byte(bits: &[usize]) -> [u128; 256] {
    let mut placed = [0; 256];
    for byte in 1..1_usize << bits.len() {
        placed[byte] = placed[byte & (byte - 1)] | 1 << bits[byte.trailing_zeros() as usize];
    }
    placed
}

/// The fewest chunks that are worth their entries. The `bytes` of each are its entries.
fn plan(layers: &[Layer], max_entries: usize) -> Vec<Span> {
    let mut spans = Vec::new();
    for (high, layer) in layers.iter().enumerate().skip(1) {
        for low in cuts::lowest(high, MAX_WIDTH)..high {
            let entries = layer.len().saturating_mul(1 << (high - low));
            spans.push(Span { low, high, is_coded: false, bytes: entries, time: 1 });
        }
    }
    let allowance = Allowance { room: max_entries, price: HIGHEST_STEP_PRICE, cache: max_entries };
    cuts::fastest(&spans, layers.len() - 1, allowance).expect("chunks of one bit fit")
}
