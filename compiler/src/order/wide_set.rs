//! Sets of any number of points.

use super::PointSet;

/// A bit mask of any length, lowest word first. Sets that meet in one operation have one length.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct WideSet(Box<[u64]>);

impl WideSet {
    /// The words of the mask, lowest first.
    pub fn words(&self) -> &[u64] {
        &self.0
    }

    /// The same words, to change.
    pub fn words_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }

    /// Whether `point` is in the set.
    pub fn contains(&self, point: usize) -> bool {
        self.0[point / 64] >> (point % 64) & 1 == 1
    }

    /// The number of points.
    pub fn len(&self) -> usize {
        let mut len = 0;
        for word in &self.0 {
            len += word.count_ones() as usize;
        }
        len
    }

    /// Whether there is no point.
    pub fn is_empty(&self) -> bool {
        self.highest().is_none()
    }

    /// Takes one point out.
    pub fn remove(&mut self, point: usize) {
        self.0[point / 64] &= !(1 << (point % 64));
    }

    /// The lowest point from `start` on.
    pub fn lowest_from(&self, start: usize) -> Option<usize> {
        let mut index = start / 64;
        let mut word = *self.0.get(index)? & u64::MAX << (start % 64);
        while word == 0 {
            index += 1;
            word = *self.0.get(index)?;
        }
        Some(index * 64 + word.trailing_zeros() as usize)
    }

    /// The highest point below `end`, which is a point itself.
    pub fn highest_below(&self, end: usize) -> Option<usize> {
        match self.0[end / 64] & !(u64::MAX << (end % 64)) {
            0 => highest_bit(&self.0[..end / 64]),
            word => Some(end / 64 * 64 + word.ilog2() as usize),
        }
    }

    /// The points, in increasing order.
    pub fn points(&self) -> impl Iterator<Item = usize> {
        self.0.iter().enumerate().flat_map(|(index, &word)| {
            let mut rest = word;
            std::iter::from_fn(move || {
                let bit = rest.trailing_zeros() as usize;
                rest &= rest.checked_sub(1)?;
                Some(index * 64 + bit)
            })
        })
    }

    // An indexed loop, since macros and build scripts run unoptimised and `zip` is slow there.
    #[inline(always)]
    fn combine(&mut self, other: &Self, operation: impl Fn(u64, u64) -> u64) {
        let mut index = 0;
        while index < self.0.len() {
            self.0[index] = operation(self.0[index], other.0[index]);
            index += 1;
        }
    }
}

impl PointSet for WideSet {
    fn empty(capacity: usize) -> Self {
        Self(vec![0; capacity.div_ceil(64)].into())
    }

    fn highest(&self) -> Option<usize> {
        highest_bit(&self.0)
    }

    fn meets(&self, other: &Self) -> bool {
        let mut index = 0;
        while index < self.0.len() && self.0[index] & other.0[index] == 0 {
            index += 1;
        }
        index < self.0.len()
    }

    fn insert(&mut self, point: usize) {
        self.0[point / 64] |= 1 << (point % 64);
    }

    fn insert_all(&mut self, other: &Self) {
        self.combine(other, |own, other| own | other);
    }

    fn remove_all(&mut self, other: &Self) {
        self.combine(other, |own, other| own & !other);
    }

    fn retain_all(&mut self, other: &Self) {
        self.combine(other, |own, other| own & other);
    }
}

/// Of a mask with its lowest word first.
#[inline]
pub(super) fn highest_bit(words: &[u64]) -> Option<usize> {
    let mut index = words.len();
    while index > 0 {
        index -= 1;
        if words[index] != 0 {
            return Some(index * 64 + 63 - words[index].leading_zeros() as usize);
        }
    }
    None
}
