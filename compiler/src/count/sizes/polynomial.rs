//! From a circuit to the coefficients of its polynomial, in the cheaper of two ways.

use num_bigint::BigUint;

use super::distinct::Distinct;
use super::modular;
use super::packed::{self, Shapes};
use crate::count::arithmetic::circuit::Term;
use crate::meter::{Meter, Metered, bytes_of};

/// The coefficients of the gate of `term`, without its shift.
pub(in crate::count) fn coefficients(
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
pub(super) fn shifted(mut coefficients: Vec<BigUint>, shift: usize) -> Vec<BigUint> {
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
