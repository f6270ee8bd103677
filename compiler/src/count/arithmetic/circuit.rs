//! A count written down as sums and products, to be run again in another arithmetic.

use super::columns::Columns;
use super::{Arithmetic, Pivot};
use crate::meter::{Exceeded, Meter, Metered, bytes_of};

/// The cost of a gate in a pass over a finished circuit.
const GATE_STEPS: u64 = 10;

/// The gate that every circuit starts with.
pub(crate) const ONE: u32 = 0;

/// One operation of [`Arithmetic`], on the results of earlier gates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Gate {
    /// `None` for a product.
    pub pivot: Option<Pivot>,
    /// For a choice: without the pivot, then with it.
    pub inputs: [u32; 2],
}

/// `z^shift` times the result of a gate.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Term {
    pub gate: u32,
    pub shift: i32,
}

impl Term {
    pub fn shifted(self, gain: i32) -> Self {
        Self { shift: self.shift + gain, ..self }
    }
}

/// The arithmetic that records its operations.
#[derive(Clone, Debug)]
pub(crate) struct Circuit {
    /// Gate `i` is at index `i − 1`, as [`ONE`] needs no record.
    gates: Vec<Gate>,
    /// Each gate that stands for [`Arithmetic::force`], with its point, in increasing order. Such a
    /// gate is a product with [`ONE`], as no other is.
    forced: Vec<(u32, u32)>,
    /// The steps of recording a gate.
    price: u64,
}

impl Circuit {
    pub fn new(price: u64) -> Self {
        Self { gates: Vec::new(), forced: Vec::new(), price }
    }

    /// The gates after [`ONE`], in order.
    pub fn gates(&self) -> &[Gate] {
        &self.gates
    }

    /// The point that a product with [`ONE`] puts in.
    pub fn forced_by(&self, gate: u32) -> u32 {
        self.forced[self.forced.partition_point(|&(other, _)| other < gate)].1
    }

    pub fn bytes(&self) -> u64 {
        bytes_of::<Gate>(self.gates.capacity()) + bytes_of::<(u32, u32)>(self.forced.capacity())
    }

    pub fn add(&mut self, gate: Gate, meter: &mut Meter) -> Metered<u32> {
        meter.spend(self.price)?;
        meter.push(&mut self.gates, gate)?;
        u32::try_from(self.gates.len()).map_err(|_| Exceeded::Memory)
    }

    /// The gates that `result` depends on, ready to run.
    pub fn program(&self, result: u32, meter: &mut Meter) -> Metered<Program> {
        const UNUSED: u32 = u32::MAX;
        let gates = &self.gates[..result as usize];
        meter.spend(GATE_STEPS * gates.len() as u64)?;
        meter.hold(bytes_of::<(Gate, u32)>(gates.len()))?;
        meter.has_room(bytes_of::<[u32; 2]>(gates.len()))?;
        // Going backwards, a gate takes a register at its last use, and frees it where it is run.
        let mut register_of = vec![UNUSED; gates.len() + 1];
        register_of[result as usize] = 1;
        register_of[ONE as usize] = 0;
        let (mut registers, mut free) = (2, Vec::new());
        let mut steps = Vec::with_capacity(gates.len());
        for (index, gate) in gates.iter().enumerate().rev() {
            let output = register_of[index + 1];
            if output == UNUSED {
                continue;
            }
            free.push(output);
            let inputs = gate.inputs.map(|input| {
                let register = &mut register_of[input as usize];
                if *register == UNUSED {
                    *register = free.pop().unwrap_or(registers);
                    registers = registers.max(*register + 1);
                }
                *register
            });
            steps.push((Gate { inputs, ..*gate }, output));
        }
        Ok(Program { steps, registers: registers as usize })
    }

    /// Runs the gates behind `result` in another arithmetic.
    pub fn replay<A: Columns>(
        &self,
        result: Term,
        arithmetic: &mut A,
        meter: &mut Meter,
    ) -> Metered<A::Value> {
        let program = self.program(result.gate, meter)?;
        let value = program.run(arithmetic, meter)?;
        meter.release(bytes_of::<(Gate, u32)>(result.gate as usize));
        Ok(arithmetic.shift(result.shift, &value))
    }
}

impl Arithmetic for Circuit {
    type Value = Term;

    fn one(&self) -> Term {
        Term { gate: ONE, shift: 0 }
    }

    #[inline]
    fn choose(
        &mut self,
        pivot: Pivot,
        without: &Term,
        with: &Term,
        meter: &mut Meter,
    ) -> Metered<Term> {
        let pivot = Some(Pivot { gain: pivot.gain + with.shift - without.shift, ..pivot });
        let gate = self.add(Gate { pivot, inputs: [without.gate, with.gate] }, meter)?;
        Ok(Term { gate, shift: without.shift })
    }

    #[inline]
    fn multiply(&mut self, left: &Term, right: &Term, meter: &mut Meter) -> Metered<Term> {
        let gate = match [left.gate, right.gate] {
            [ONE, gate] | [gate, ONE] => gate,
            inputs => self.add(Gate { pivot: None, inputs }, meter)?,
        };
        Ok(Term { gate, shift: left.shift + right.shift })
    }

    fn force(&mut self, point: u32, term: Term, meter: &mut Meter) -> Metered<Term> {
        let gate = self.add(Gate { pivot: None, inputs: [term.gate, ONE] }, meter)?;
        meter.push(&mut self.forced, (gate, point))?;
        Ok(Term { gate, ..term })
    }

    fn own_bytes(&self) -> u64 {
        self.bytes()
    }
}

/// Gates on reused registers, so that a run keeps only the values that it still needs.
pub(crate) struct Program {
    /// Each gate with the register of its result, last first. Register 0 is one; 1 is the answer.
    steps: Vec<(Gate, u32)>,
    registers: usize,
}

impl Program {
    /// The number of gates.
    pub fn len(&self) -> usize {
        self.steps.len()
    }

    pub fn run<A: Arithmetic>(&self, arithmetic: &mut A, meter: &mut Meter) -> Metered<A::Value> {
        meter.hold(bytes_of::<A::Value>(self.registers))?;
        let mut registers = vec![arithmetic.one(); self.registers];
        meter.hold(registers.iter().map(A::heap_bytes).sum())?;
        for &(Gate { pivot, inputs }, output) in self.steps.iter().rev() {
            let [left, right] = inputs.map(|input| &registers[input as usize]);
            let value = match pivot {
                Some(pivot) => arithmetic.choose(pivot, left, right, meter)?,
                None => arithmetic.multiply(left, right, meter)?,
            };
            meter.spend(GATE_STEPS)?;
            meter.hold(A::heap_bytes(&value))?;
            meter.release(A::heap_bytes(&registers[output as usize]));
            registers[output as usize] = value;
        }
        meter.release(registers.iter().map(A::heap_bytes).sum());
        meter.release(bytes_of::<A::Value>(self.registers));
        Ok(registers.swap_remove(1))
    }
}
