//! Adds up the rows of a column, which only outsides need.

use crate::count::arithmetic::exact_columns::Counts;
use crate::count::arithmetic::limbs;
use crate::meter::{Meter, Metered};

impl Counts {
    /// A column of `rows` rows. Each of the `moves` adds a row of this column to a row of that one.
    pub(super) fn regroup(
        &self,
        rows: usize,
        moves: impl Iterator<Item = (u32, u32)>,
        meter: &mut Meter,
    ) -> Metered<Self> {
        // There are fewer than 2⁶⁴ moves, so one more word takes all their carries.
        let stride = self.longest + 1;
        meter.spend((8 + 4 * stride as u64).saturating_mul(self.rows as u64))?;
        let mut sums = Self::new(&vec![(); rows], (stride, 1), meter, |_, ()| ())?;
        for (from, to) in moves {
            limbs::add_in_place(&mut sums.words[to as usize * stride..][..stride], self.row(from));
        }
        let bits = |word: usize| sums.words[word..].iter().step_by(stride).fold(0, |a, b| a | b);
        sums.longest = (1..stride).rfind(|&word| bits(word) != 0).map_or(1, |word| word + 1);
        sums.may_carry = bits(sums.longest - 1) >> 63 == 1;
        Ok(sums)
    }
}
