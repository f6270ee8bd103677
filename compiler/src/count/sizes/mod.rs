//! Counts by size: the coefficients of Σ z^size.
//!
//! The count is first written down as a circuit with no gate twice. That is then run on whole
//! polynomials, each [`packed`] into one long number, or on their values at many points,
//! [`modular`] many primes. The first suits few gates of high degree; the second, many.

mod antichains;
mod distinct;
mod modular;
mod montgomery;
mod packed;
mod polynomial;

use num_bigint::BigUint;

#[cfg(test)]
pub(super) use antichains::doubled;
pub(super) use antichains::of_antichains;
pub(super) use distinct::Distinct;
pub(super) use polynomial::coefficients;
use polynomial::shifted;

use super::conditions::Conditions;
use super::{rules, tuning};
use crate::Poset;
use crate::meter::{Meter, Metered};

/// The number of down-sets of each size, up to the largest.
pub(super) fn of_down_sets(
    poset: &Poset,
    conditions: &Conditions,
    meter: &mut Meter,
) -> Metered<Vec<BigUint>> {
    let mut distinct = Distinct::new();
    let Some(term) = rules::states(poset, conditions, &tuning::SIZES, &mut distinct, meter)? else {
        return Ok(Vec::new());
    };
    let coefficients = coefficients(distinct, term, meter)?;
    Ok(shifted(coefficients, term.shift as usize))
}
