//! A day in the life of a sensor node. The host and the microcontroller both run it.

use core::fmt::Arguments;

use crate::chip::{Clocks, Node, deepest_sleep};
use crate::drivers::{Console, Sensor};
use crate::manager::{Error, Manager, Registers};
use crate::{speed, stored};

/// What an older firmware, with fewer nodes and other bits, has saved: the nodes that stay on at night.
pub const FLASH_PAGE: &[u8] = br#"["Backup","SlowRc","RtcFromRc","Rtc","Alarm"]"#;

pub fn run(power: &mut Manager<impl Registers>, print: fn(Arguments)) -> Result<(), Error> {
    let report = |event: &str, on: Clocks| {
        print(format_args!(
            "{event:16}{:5} uA, may sleep in {:?}",
            on.microamps(),
            deepest_sleep(on)
        ));
    };
    speed::start(power)?;
    report("started", power.state());
    stored::restore(stored::load(FLASH_PAGE).unwrap_or(Clocks::EMPTY), power)?;
    report("restored", power.state());

    let console = Console::open(power)?;
    report("console open", power.state());
    let sensor = Sensor::open(power)?;
    report("sensor open", power.state());
    console.close(power)?;
    report("console closed", power.state());

    speed::speed_up(power)?;
    report("on the PLL", power.state());
    if let Err(error) = power.request(Node::Usb) {
        print(format_args!("no USB: {error}"));
    }
    sensor.close(power)?;
    report("sensor closed", power.state());
    speed::slow_down(power)?;
    report("on the RC", power.state());

    let mut page = [0; 128];
    match stored::save(power.state().without(Node::Core), &mut page) {
        Ok(saved) => print(format_args!("saved {} bytes for the night", saved.len())),
        Err(error) => print(format_args!("not saved: {error}")),
    }
    Ok(())
}
