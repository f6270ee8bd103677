//! The manager, as the chip sees it.

use std::cell::RefCell;
use std::process::Command;

use power_example::chip::Node::*;
use power_example::chip::{Clocks, Node, Sleep, deepest_sleep};
use power_example::drivers::{Console, Sensor};
use power_example::manager::{Error, Manager, Registers};
use power_example::{day, speed, stored};

/// Takes only writes that change one bit and leave a valid state.
#[derive(Default)]
struct Chip {
    registers: RefCell<[u32; 6]>,
    switched: RefCell<Vec<String>>,
}

impl Registers for &Chip {
    fn write(&mut self, register: usize, value: u32) {
        let mut registers = self.registers.borrow_mut();
        let changed = std::mem::replace(&mut registers[register], value) ^ value;
        assert!(changed.is_power_of_two() && Clocks::from_bits(*registers).is_some());
        let node = Node::from_index(32 * register + changed.ilog2() as usize).unwrap();
        let sign = if value & changed == 0 { '-' } else { '+' };
        self.switched.borrow_mut().push(format!("{sign}{node}"));
    }
}

impl Chip {
    /// What has gone on and off since the last call.
    fn switched(&self) -> String {
        self.switched.take().join(" ")
    }

    fn started(&self) -> Manager<&Self> {
        let mut power = Manager::new(self);
        speed::start(&mut power).unwrap();
        assert_eq!(self.switched(), "+Core +Rc +CpuFromRc +CpuClock +Bus +Flash +Ram +Cpu");
        power
    }
}

#[test]
fn a_shared_clock_stays_on_until_its_last_driver_closes() -> Result<(), Error> {
    let chip = Chip::default();
    let power = &mut chip.started();
    let console = Console::open(power)?;
    assert_eq!(chip.switched(), "+SlowBus +SerialClock +Pins +Uart0");
    let sensor = Sensor::open(power)?;
    assert_eq!(chip.switched(), "+Dma +Spi0");
    console.close(power)?;
    assert_eq!(chip.switched(), "-Uart0");
    sensor.close(power)?;
    assert_eq!(chip.switched(), "-Spi0 -Pins -Dma -SerialClock -SlowBus");
    Ok(())
}

#[test]
fn the_cpu_runs_on_while_its_clock_changes() -> Result<(), Error> {
    let chip = Chip::default();
    let power = &mut chip.started();
    speed::speed_up(power)?;
    assert_eq!(
        chip.switched(),
        "+Analog +Xtal +PllFromXtal +Boost +Pll +CpuFromPll -CpuFromRc -Rc"
    );
    speed::slow_down(power)?;
    assert_eq!(
        chip.switched(),
        "+Rc +CpuFromRc -CpuFromPll -Pll -Boost -PllFromXtal -Xtal -Analog"
    );
    Ok(())
}

#[test]
fn a_multiplexer_with_glitches_stops_its_user_while_it_changes() -> Result<(), Error> {
    let chip = Chip::default();
    let power = &mut Manager::new(&chip);
    power.request(RtcFromRc)?;
    power.request(Rtc)?;
    chip.switched();
    power.replace(RtcFromRc, RtcFromXtal)?;
    assert_eq!(chip.switched(), "-Rtc -RtcFromRc -SlowRc +SlowXtal +RtcFromXtal +Rtc");
    Ok(())
}

#[test]
fn a_refused_change_writes_nothing() {
    let chip = Chip::default();
    let power = &mut chip.started();
    let error = power.release(CpuFromRc).unwrap_err().to_string();
    assert!(error.ends_with("`CpuClock` needs one of `CpuFromRc`, `CpuFromXtal`, `CpuFromPll`"));
    assert_eq!(power.release(Bus), Err(Error::NotRequested(Bus)));
    assert_eq!(chip.switched(), "");
}

#[test]
fn currents_add_up_and_the_lightest_sleeper_decides() -> Result<(), Error> {
    let chip = Chip::default();
    let power = &mut chip.started();
    assert_eq!(power.state().microamps(), 12 + 40 + 25 + 70 + 210 + 6 + 480);
    assert_eq!(deepest_sleep(power.state()), Sleep::Shutdown);
    for (node, mode) in [(Watchdog, Sleep::Standby), (I2c, Sleep::Stop), (Pwm, Sleep::Idle)] {
        power.request(node)?;
        assert_eq!(deepest_sleep(power.state()), mode);
    }
    Ok(())
}

#[test]
fn a_state_of_the_older_firmware_loads_with_its_nodes_or_not_at_all() {
    downsets::poset! {
        struct Older of OlderNode { Backup; SlowRc: Backup; RtcFromRc: SlowRc; Rtc: RtcFromRc; Alarm: Rtc; Buzzer; Radio }
        derive = [Serde]
    }
    let saved = |node| {
        let mut page = [0; 64];
        let length = serde_json_core::to_slice(&Older::EMPTY.with(node), &mut page).unwrap();
        page[..length].to_vec()
    };
    assert_eq!(saved(OlderNode::Alarm), day::FLASH_PAGE);
    let night = stored::load(day::FLASH_PAGE).unwrap();
    assert!(night.iter().eq([Backup, SlowRc, RtcFromRc, Rtc, Alarm]));
    assert_eq!(stored::save(night, &mut [0; 64]), Ok(day::FLASH_PAGE));

    // One node is gone, and the other has gained needs.
    assert!(stored::load(&saved(OlderNode::Buzzer)).is_err());
    assert!(stored::load(&saved(OlderNode::Radio)).is_err());
}

#[test]
fn the_registers_follow_the_day() {
    let chip = Chip::default();
    let mut power = Manager::new(&chip);
    day::run(&mut power, |_| {}).unwrap();
    assert_eq!(chip.registers.take(), power.state().bits());
    assert!(!chip.switched().split(' ').any(|switch| switch == "-Cpu"));
}

/// `firmware/run` holds the microcontrollers to the same file.
#[test]
fn the_host_prints_the_day() {
    let output = Command::new(env!("CARGO_BIN_EXE_power-example")).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), include_str!("day.txt"));
}
