//! The number of down-sets.

use num_bigint::BigUint;

use super::arithmetic::exact::{Exact, Saturating};
use super::conditions::Conditions;
use super::{methods, rules, tuning};
use crate::Poset;
use crate::meter::{Meter, Metered};

/// The number of down-sets of `poset` that meet `conditions`.
pub(super) fn count(poset: &Poset, conditions: &Conditions, meter: &mut Meter) -> Metered<BigUint> {
    if poset.has_rules() {
        let count = rules::states(poset, conditions, &tuning::COUNT, &mut Exact, meter)?;
        return Ok(count.map_or(BigUint::ZERO, BigUint::from));
    }
    if conditions.conflict(poset).is_some() {
        return Ok(BigUint::ZERO);
    }
    match methods::of_small(poset, conditions, &tuning::COUNT, &mut Saturating, meter)? {
        Some((count, _)) if count < u64::MAX => Ok(count.into()),
        _ => Ok(methods::of_any(poset, conditions, &tuning::COUNT, &mut Exact, meter)?.into()),
    }
}
