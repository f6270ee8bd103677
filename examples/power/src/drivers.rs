//! Two drivers that share `SerialClock` and `Pins`. Neither knows of the other, or of those nodes.

use crate::chip::Node;
use crate::manager::{Error, Manager, Registers};

/// A console on the first UART.
pub struct Console(());

impl Console {
    pub fn open(power: &mut Manager<impl Registers>) -> Result<Self, Error> {
        power.request(Node::Uart0).map(Self)
    }

    pub fn close(self, power: &mut Manager<impl Registers>) -> Result<(), Error> {
        power.release(Node::Uart0)
    }
}

/// A sensor on the first SPI bus.
pub struct Sensor(());

impl Sensor {
    pub fn open(power: &mut Manager<impl Registers>) -> Result<Self, Error> {
        power.request(Node::Spi0).map(Self)
    }

    pub fn close(self, power: &mut Manager<impl Registers>) -> Result<(), Error> {
        power.release(Node::Spi0)
    }
}
