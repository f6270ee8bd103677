//! Counts who wants each node, and writes the registers one bit at a time.

use downsets::{RequestError, Requests};

use crate::chip::{Clocks, Node};

pub type Error = RequestError<Clocks>;

/// The enable registers, all zero at first.
pub trait Registers {
    /// Returns once the change has taken effect.
    fn write(&mut self, register: usize, value: u32);
}

pub struct Manager<R> {
    wants: Requests<Clocks>,
    registers: R,
}

impl<R: Registers> Manager<R> {
    pub const fn new(registers: R) -> Self {
        Self { wants: Requests::new(), registers }
    }

    pub fn state(&self) -> Clocks {
        self.wants.state()
    }

    /// Switches the node on, after all that it needs.
    pub fn request(&mut self, node: Node) -> Result<(), Error> {
        self.wants.request(node).map(|steps| self.switch(steps))
    }

    /// Switches off what nobody needs any more.
    pub fn release(&mut self, node: Node) -> Result<(), Error> {
        self.wants.release(node).map(|steps| self.switch(steps))
    }

    /// Releases one node and requests another, as one change.
    pub fn replace(&mut self, old: Node, new: Node) -> Result<(), Error> {
        self.wants.replace(old, new).map(|steps| self.switch(steps))
    }

    fn switch(&mut self, steps: impl Iterator<Item = (Node, Clocks)>) {
        for (node, state) in steps {
            let register = node.index() / 32;
            self.registers.write(register, state.bits()[register]);
        }
    }
}
