//! Changes the CPU's clock while the CPU runs.

use crate::chip::Node;
use crate::manager::{Error, Manager, Registers};

/// A request never picks an input of a multiplexer, so that comes first.
pub fn start(power: &mut Manager<impl Registers>) -> Result<(), Error> {
    power.request(Node::CpuFromRc)?;
    power.request(Node::Cpu)
}

/// From the RC oscillator to the PLL. The new input goes on before the old one goes off.
pub fn speed_up(power: &mut Manager<impl Registers>) -> Result<(), Error> {
    power.request(Node::PllFromXtal)?;
    power.replace(Node::CpuFromRc, Node::CpuFromPll)
}

/// Undoes `speed_up`. The two must take turns.
pub fn slow_down(power: &mut Manager<impl Registers>) -> Result<(), Error> {
    power.replace(Node::CpuFromPll, Node::CpuFromRc)?;
    power.release(Node::PllFromXtal)
}
