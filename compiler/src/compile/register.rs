//! Masks that a hardware register dictates: chosen bit positions, with gaps, in a chosen type.
//!
//! Gaps do not change the order of masks. So the tables that rank are built on *dense* bits, with
//! the gaps closed, and generated code squeezes a mask before a lookup and spreads it after one.

use crate::lattice::narrowest;
use crate::order::{PointSet, WideSet};
use crate::words::words;

/// The integer type of a mask.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MaskType {
    /// `u8`, or `uint8_t`.
    U8,
    /// `u16`, or `uint16_t`.
    U16,
    /// `u32`, or `uint32_t`.
    U32,
    /// `u64`, or `uint64_t`.
    U64,
    /// `u128`, or two of `uint64_t`.
    U128,
}

words!(MaskType: U8 = "u8", U16 = "u16", U32 = "u32", U64 = "u64", U128 = "u128");

impl MaskType {
    pub(super) fn bits(self) -> usize {
        8 << self as usize
    }
}

/// The masks that users see.
#[derive(Clone, Debug)]
pub(super) struct Register {
    /// The position of each dense bit, in increasing order.
    pub positions: Vec<usize>,
    /// The bytes of a mask.
    pub mask_bytes: usize,
    /// Whether a mask is an array in Rust: of the user's registers, or of `u64` past 128 points.
    pub is_array: bool,
    /// The bytes of an element of that array, or else of the whole mask.
    pub word_bytes: usize,
}

/// Adjacent bits that lie in one word of at most 64 bits, both in a dense mask and in the register.
pub(super) struct Run {
    pub dense: usize,
    pub position: usize,
    pub width: usize,
}

impl Register {
    /// With `registers`, `mask` is the type of each.
    pub fn new(positions: Vec<usize>, mask: Option<MaskType>, registers: Option<usize>) -> Self {
        let span = positions.last().map_or(0, |last| last + 1);
        let bytes = mask_bytes(mask.map_or(span, MaskType::bits));
        let (is_array, word_bytes) =
            if bytes > 16 { (true, 8) } else { (registers.is_some(), bytes) };
        Self { positions, mask_bytes: bytes * registers.unwrap_or(1), is_array, word_bytes }
    }

    /// The width of a [`Piece`](super::switching::Piece).
    pub fn piece_bits(&self) -> usize {
        8 * self.word_bytes.min(4)
    }

    /// The bytes of an integer that holds every position.
    pub fn position_bytes(&self) -> usize {
        narrowest(self.span().saturating_sub(1) as u128)
    }

    /// The bytes of ↓x and ↑x of every point, as whole masks.
    pub fn cone_bytes(&self) -> usize {
        (2 * self.positions.len()).saturating_mul(self.mask_bytes)
    }

    /// The elements of a mask that is an array.
    pub fn words(&self, mask: &WideSet) -> Vec<u64> {
        let (mut words, width) = (Vec::new(), 8 * self.word_bytes.min(8));
        for index in 0..8 * self.mask_bytes / width {
            let low = index * width;
            words.push(mask.words()[low / 64] >> (low % 64) & u64::MAX >> (64 - width));
        }
        words
    }

    /// The index of each such element that has bits which are no point, with those bits.
    pub fn spare_words(&self) -> Vec<(usize, u64)> {
        let (mut spare, ones) = (Vec::new(), u64::MAX >> (64 - 8 * self.word_bytes.min(8)));
        for (index, points) in self.words(&self.full()).into_iter().enumerate() {
            if points != ones {
                spare.push((index, ones & !points));
            }
        }
        spare
    }

    /// For each of those elements, the number of points in the lower ones.
    pub fn points_before_words(&self) -> Vec<usize> {
        let (mut counts, mut points) = (Vec::new(), 0);
        for word in self.words(&self.full()) {
            counts.push(points);
            points += word.count_ones() as usize;
        }
        counts
    }

    /// The mask of all points.
    pub fn full(&self) -> WideSet {
        let mut full = WideSet::empty(8 * self.mask_bytes);
        self.positions.iter().for_each(|&position| full.insert(position));
        full
    }

    /// The number of bits up to the highest point, gaps included.
    pub fn span(&self) -> usize {
        self.positions.last().map_or(0, |last| last + 1)
    }

    pub fn has_gaps(&self) -> bool {
        self.span() != self.positions.len()
    }

    pub fn runs(&self) -> Vec<Run> {
        let (mut runs, word_bits): (Vec<Run>, _) = (Vec::new(), 8 * self.word_bytes.min(8));
        for (dense, &position) in self.positions.iter().enumerate() {
            let starts_word = dense % word_bits == 0 || position % word_bits == 0;
            match runs.last_mut() {
                Some(run) if run.position + run.width == position && !starts_word => run.width += 1,
                _ => runs.push(Run { dense, position, width: 1 }),
            }
        }
        runs
    }

    /// A dense mask, with each bit at its position.
    pub fn spread(&self, dense: &WideSet) -> WideSet {
        if !self.has_gaps() && dense.words().len() == self.mask_bytes.div_ceil(8) {
            return dense.clone();
        }
        let mut mask = WideSet::empty(8 * self.mask_bytes);
        dense.points().for_each(|bit| mask.insert(self.positions[bit]));
        mask
    }

    /// Continues the FNV-1a hash of the dense bits. Users store it, so this never changes.
    pub fn fingerprint(&self, dense: u64) -> u64 {
        let feed = |hash: u64, &at: &usize| (hash ^ at as u64).wrapping_mul(0x100_0000_01B3);
        if self.has_gaps() { self.positions.iter().fold(dense, feed) } else { dense }
    }
}

/// The bytes of the narrowest mask with this many bits.
pub(super) fn mask_bytes(bits: usize) -> usize {
    if bits <= 128 { bits.div_ceil(8).next_power_of_two() } else { 8 * bits.div_ceil(64) }
}
