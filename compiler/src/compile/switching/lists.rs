//! ↓x or ↑x as short lists of a mask's bytes. In a chip, most points have little below them and
//! nothing above, so whole masks would be nearly all zeros.
//!
//! A list leaves its own point out, so that points with the same needs share one. With `Rail` at
//! bit 0, `Clock: Rail` at bit 40, and `Adc: Clock` and `Uart: Clock` at bits 41 and 70, the lists
//! of ↓x are:
//!
//! | Entry | Byte | Bits | Goes on | Starts the list of |
//! |---|---|---|---|---|
//! | 0 | 5 | 1 | yes | `Adc`, `Uart` |
//! | 1 | 0 | 1 | | `Clock` |
//! | 2 | 0 | 0 | | `Rail` |
//!
//! `with(Uart)` sets bit 70, and then the bits of entries 0 and 1.

use crate::compile::register::Register;
use crate::lattice::narrowest;
use crate::lattice::numbered::Numbered;
use crate::order::{Order, WideSet};

#[derive(Clone, Debug)]
pub struct Lists {
    pub below: Direction,
    pub above: Direction,
}

/// Each has tables of its own, so that a program links only those that it reads.
#[derive(Clone, Debug)]
pub struct Direction {
    /// For each point from the lowest up, the first entry of its list. A gap has none.
    pub starts: Vec<usize>,
    /// Twice the index of a byte, plus one if the list goes on, and the bits of that byte. An empty
    /// list has one entry, with no bits.
    pub entries: Vec<[usize; 2]>,
}

impl Lists {
    /// `None` if they take more than `budget` bytes.
    pub(super) fn new(order: &Order<WideSet>, register: &Register, budget: usize) -> Option<Self> {
        let most = budget / (2 * Self::place_bytes(register));
        let below = Direction::new(order, false, register, most)?;
        let above = Direction::new(order, true, register, most - below.entries.len())?;
        let lists = Self { below, above };
        (lists.bytes(register) <= budget).then_some(lists)
    }

    /// The bytes of one of the `starts`.
    pub fn start_bytes(&self) -> usize {
        narrowest(self.below.entries.len().max(self.above.entries.len()).saturating_sub(1) as u128)
    }

    /// The bytes of either half of an entry.
    pub fn place_bytes(register: &Register) -> usize {
        narrowest((2 * (register.span().saturating_sub(1) / 8) + 1) as u128)
    }

    pub(super) fn bytes(&self, register: &Register) -> usize {
        let entries = self.below.entries.len() + self.above.entries.len();
        2 * (self.below.starts.len() * self.start_bytes() + entries * Self::place_bytes(register))
    }
}

impl Direction {
    /// `None` as soon as there are more than `most` entries.
    fn new(
        order: &Order<WideSet>,
        is_above: bool,
        register: &Register,
        most: usize,
    ) -> Option<Self> {
        let points = register.positions.len();
        let (mut starts, mut entries) = (vec![0; points], Vec::new());
        // A tail of a list is known by its first entry and the number of the tail after that.
        let (mut tails, mut tail_starts) = (Numbered::with_capacity(points), Vec::new());
        // Needs tend to have low bits, so a list comes before those that are its tails.
        for bit in (0..points).rev() {
            let cone = if is_above { order.above(bit) } else { order.below(bit) };
            let list = entries_backwards(cone, bit, register);
            let (end, known, mut tail) = (entries.len() + list.len(), tail_starts.len(), 0);
            for (count, &[place, bits]) in list.iter().enumerate() {
                tail = tails.number(&[place as u64, bits as u64, tail as u64]);
                if tail == tail_starts.len() {
                    tail_starts.push(end - 1 - count);
                }
            }
            if tail >= known {
                entries.extend(list.iter().rev());
            }
            if entries.len() > most {
                return None;
            }
            starts[bit] = tail_starts[tail];
        }
        Some(Self { starts, entries })
    }
}

/// The list of a cone without the dense bit `own`, from its last entry to its first.
fn entries_backwards(cone: &WideSet, own: usize, register: &Register) -> Vec<[usize; 2]> {
    let (mut entries, mut next) = (Vec::<[usize; 2]>::new(), 0);
    while let Some(bit) = cone.lowest_from(next) {
        next = bit + 1;
        let (byte, single) = (register.positions[bit] / 8, 1 << (register.positions[bit] % 8));
        match entries.last_mut() {
            _ if bit == own => {}
            Some([place, bits]) if *place / 2 == byte => *bits |= single,
            Some(_) => entries.push([2 * byte + 1, single]),
            None => entries.push([2 * byte, single]),
        }
    }
    if entries.is_empty() { vec![[0, 0]] } else { entries }
}
