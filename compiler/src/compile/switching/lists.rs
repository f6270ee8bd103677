//! ↓x and ↑x as short lists of pieces. In a chip, most points have little below them and nothing
//! above, so whole masks would be nearly all zeros.
//!
//! A list leaves its own point out, so that points with the same needs share one. With `Rail` at
//! bit 0, `Clock: Rail` at bit 40, and `Adc: Clock` and `Uart: Clock` at bits 41 and 70:
//!
//! | Entry | Piece | Bits | Last | Starts the list of |
//! |---|---|---|---|---|
//! | 0 | 0 | none | yes | ↓Rail, ↑Adc, ↑Uart |
//! | 1 | 0 | 0 | yes | ↓Clock |
//! | 2 | 0 | 0 | | ↓Adc, ↓Uart |
//! | 3 | 1 | 8 | yes | |
//! | 4 | 1 | 8, 9 | | ↑Rail |
//! | 5 | 2 | 6 | yes | |
//! | 6 | 1 | 9 | | ↑Clock |
//! | 7 | 2 | 6 | yes | |
//!
//! `with(Uart)` sets bit 70, and then the bits of entries 2 and 3.

use super::Piece;
use crate::compile::register::Register;
use crate::lattice::narrowest;
use crate::lattice::numbered::Numbered;
use crate::order::{Order, WideSet};

#[derive(Clone, Debug)]
pub struct Lists {
    /// For each point from the lowest up, the first entry of its list. A gap has none.
    pub below: Vec<usize>,
    pub above: Vec<usize>,
    /// For each entry, twice the index of its piece, plus one if the list goes on.
    pub places: Vec<usize>,
    /// For each entry, its bits. An empty list has one entry, with none.
    pub bits: Vec<u32>,
}

impl Lists {
    /// `None` as soon as they take more than `budget` bytes.
    pub(super) fn new(order: &Order<WideSet>, register: &Register, budget: usize) -> Option<Self> {
        let points = register.positions.len();
        let mut lists =
            Self { below: vec![0; points], above: vec![0; points], places: vec![], bits: vec![] };
        let (mut known, mut starts) = (Numbered::with_capacity(points), Vec::new());
        for is_above in [false, true] {
            for bit in 0..points {
                let mut others = if is_above { order.above(bit) } else { order.below(bit) }.clone();
                others.remove(bit);
                let number = known.number(others.words());
                if number == starts.len() {
                    starts.push(lists.push(&register.spread(&others), register));
                }
                (if is_above { &mut lists.above } else { &mut lists.below })[bit] = starts[number];
                if lists.bytes(register) > budget {
                    return None;
                }
            }
        }
        Some(lists)
    }

    /// Returns where the new list starts.
    fn push(&mut self, mask: &WideSet, register: &Register) -> usize {
        let (start, mut pieces, mut next) = (self.places.len(), Vec::new(), 0);
        while let Some(position) = mask.lowest_from(next) {
            Piece::at(position, register).add_to(&mut pieces);
            next = position + 1;
        }
        if pieces.is_empty() {
            pieces.push(Piece { index: 0, bits: 0 });
        }
        for (count, piece) in pieces.iter().enumerate() {
            self.places.push(2 * piece.index + usize::from(count + 1 < pieces.len()));
            self.bits.push(piece.bits);
        }
        start
    }

    /// The bytes of an entry of `below` or `above`.
    pub fn start_bytes(&self) -> usize {
        narrowest(self.places.len().saturating_sub(1) as u128)
    }

    /// The bytes of an entry of `places`.
    pub fn place_bytes(register: &Register) -> usize {
        narrowest((2 * (register.span().saturating_sub(1) / register.piece_bits()) + 1) as u128)
    }

    pub(super) fn bytes(&self, register: &Register) -> usize {
        let entry_bytes = Self::place_bytes(register) + register.piece_bits() / 8;
        2 * self.below.len() * self.start_bytes() + self.places.len() * entry_bytes
    }
}
