//! The factored layout: chunks whose [rows] hold only the parts with points in them.
//!
//! The other open parts multiply every count of a row by one *factor*: the down-sets that agree
//! with the bits so far, over those of the row. No entry names the next row. The bits of each chunk
//! raise *flags*, and flags pick the rows.
//!
//! In [the example](super), the part {a, c} has no point in the upper chunk, so that chunk counts
//! only {b, d, e}. There is one flag, "b is forced".
//!
//! ```text
//! bits e d            00  01  10  11  count
//! {b,d,e}    offsets   0   2   3   4      5
//!            raises    0   1   1   1
//!
//! bits c b a          000 001 010 011 100 101 110 111  count
//! flag 1: {a,c}, b on   0   0   0   1   2   2   2   2      3
//! flag 0: {a,c} {b}     0   1   2   3   4   4   5   5      6
//! ```
//!
//! To rank `10 011`, start with all 15 down-sets. The factor is 15 / 5 = 3, so `10` adds 3 · 3, leaves
//! 3 · (4 − 3) down-sets, and raises the flag. Then the factor is 3 / 3, and `011` adds 1 · 1: rank 10.
//! Bits are invalid if their offset equals the next.
//!
//! Each quotient is exact, so it needs no division: in the `u8` of these ranks, 15 / 5 is 15 · 205,
//! since 5 · 205 wraps to 1. An even count takes a shift first.

mod fill;
mod plan;
mod rows;
mod step;

pub(super) use fill::CountedParts;
pub(super) use plan::{LEAST_TIME_PER_POINT, Planner};
pub(in crate::compile) use step::FactoredStep;
pub(super) use step::columns;
