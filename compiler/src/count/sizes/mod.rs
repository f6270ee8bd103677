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

use num_bigint::BigUint;

#[cfg(test)]
pub(super) use antichains::doubled;
pub(super) use antichains::of_antichains;
pub(super) use distinct::Distinct;
use packed::Shapes;

use super::arithmetic::circuit::Term;
use super::conditions::Conditions;
use super::{rules, tuning};
use crate::Poset;
use crate::meter::{Meter, Metered, bytes_of};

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

/// The coefficients of the gate of `term`, without its shift.
pub(super) fn coefficients(
    distinct: Distinct,
    term: Term,
    meter: &mut Meter,
) -> Metered<Vec<BigUint>> {
    let program = distinct.into_circuit(meter).program(term.gate, meter)?;
    let shape = program.run(&mut Shapes::default(), meter)?;
    let (length, bits) = (shape.degree + 1, shape.coefficient_bits());
    meter.hold(length.saturating_mul(bytes_of::<BigUint>(1) + bits / 8))?;
    let (packed, modular) =
        (packed::steps(&program, bits, meter)?, modular::steps(&program, length, bits));
    meter.foresee(packed.min(modular))?;
    if packed <= modular {
        packed::coefficients(&program, length, bits, meter)
    } else {
        modular::coefficients(&program, length, bits, meter)
    }
}

/// The polynomial times z^`shift`.
fn shifted(mut coefficients: Vec<BigUint>, shift: usize) -> Vec<BigUint> {
    coefficients.splice(0..0, std::iter::repeat_n(BigUint::ZERO, shift));
    coefficients
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::count::arithmetic::circuit::Circuit;
    use crate::count::arithmetic::{Arithmetic, Pivot};
    use crate::meter::Limits;

    /// The lengths cover every odd factor that a number of roots can have.
    #[test]
    fn both_ways_give_the_binomial_coefficients() {
        let meter = &mut Meter::new(Limits::NONE, None);
        let mut circuit = Circuit::new(1);
        let (mut power, mut row) = (circuit.one(), vec![BigUint::ONE]);
        for degree in 1..=256u64 {
            power = circuit.choose(Pivot { point: 0, gain: 1 }, &power, &power, meter).unwrap();
            let inner = row.windows(2).map(|pair| &pair[0] + &pair[1]);
            row = [BigUint::ONE].into_iter().chain(inner).chain([BigUint::ONE]).collect();
            if degree % 16 == 15 || degree == 256 {
                let program = circuit.program(power.gate, meter).unwrap();
                let (length, bits) = (degree + 1, degree.next_multiple_of(32));
                assert_eq!(packed::coefficients(&program, length, bits, meter).unwrap(), row);
                assert_eq!(modular::coefficients(&program, length, bits, meter).unwrap(), row);
            }
        }
    }
}
