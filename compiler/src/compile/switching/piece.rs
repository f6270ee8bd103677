//! A few points, as the parts of a mask that have them.

use crate::compile::register::Register;

/// Some bits of one *piece* of a mask. A piece is a word of the mask, or 32 bits of a wider word,
/// so that a microcontroller takes it in one instruction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Piece {
    /// Which piece, from the lowest.
    pub index: usize,
    pub bits: u32,
}

impl Piece {
    pub(super) fn at(position: usize, register: &Register) -> Self {
        let width = register.piece_bits();
        Self { index: position / width, bits: 1 << (position % width) }
    }

    /// Keeps one entry for each index, in increasing order, so that equal sets compare equal.
    pub(super) fn add_to(self, pieces: &mut Vec<Self>) {
        let mut place = pieces.len();
        while place > 0 && pieces[place - 1].index >= self.index {
            place -= 1;
        }
        match pieces.get_mut(place) {
            Some(known) if known.index == self.index => known.bits |= self.bits,
            _ => pieces.insert(place, self),
        }
    }
}
