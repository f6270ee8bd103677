//! What the data sheet says: each switch, its bit, what it needs and what it costs.

downsets::poset! {
    /// The values of the six enable registers. They never break a rule of the data sheet.
    pub struct Clocks: [u32; 6] of Node {
        // Register 0: supplies
        Core = (0, 0) { microamps: 12 };
        Boost = (0, 1): Core { microamps: 85 };
        Backup = (0, 4) { microamps: 1 };
        Analog = (0, 8) { microamps: 30 };
        Reference = (0, 9): Analog { microamps: 14 };
        RadioRail = (0, 16): Boost { microamps: 110, sleep: 1 };
        UsbRail = (0, 17) { microamps: 60, sleep: 1 };

        // Register 1: oscillators
        Rc = (1, 0): Core { microamps: 40 };
        Xtal = (1, 1): Analog { microamps: 300 };
        Rc48 = (1, 2): Core { microamps: 340 };
        Pll = (1, 8): Boost, PllFromRc | PllFromXtal { microamps: 900 };
        AudioPll = (1, 9): Boost, Xtal { microamps: 650 };
        SlowRc = (1, 16): Backup { microamps: 2 };
        SlowXtal = (1, 17): Backup { microamps: 1 };

        // Register 2: multiplexers. The CPU's has no glitches, so two inputs may be on at once.
        CpuFromRc = (2, 0): Rc;
        CpuFromXtal = (2, 1): Xtal;
        CpuFromPll = (2, 2): Pll;
        PllFromRc = (2, 4): Rc;
        PllFromXtal = (2, 5): Xtal;
        UsbFromRc48 = (2, 8): Rc48;
        UsbFromPll = (2, 9): Pll;
        AdcFromRc = (2, 12): Rc;
        AdcFromXtal = (2, 13): Xtal;
        AdcFromPll = (2, 14): Pll;
        RtcFromRc = (2, 16): SlowRc;
        RtcFromXtal = (2, 17): SlowXtal;

        // Register 3: the processor, its buses and memories
        CpuClock = (3, 0): CpuFromRc | CpuFromXtal | CpuFromPll { microamps: 25 };
        Bus = (3, 1): CpuClock { microamps: 70 };
        SlowBus = (3, 2): Bus { microamps: 35 };
        SerialClock = (3, 3): Rc { microamps: 20 };
        Flash = (3, 8): Bus { microamps: 210 };
        Cache = (3, 9): Flash { microamps: 45 };
        Ram = (3, 12): Core { microamps: 6 };
        ExtraRam = (3, 13): Core { microamps: 18, sleep: 1 };
        Dma = (3, 16): Bus, Ram { microamps: 55, sleep: 0 };
        Cpu = (3, 31): Flash, Ram { microamps: 480 };

        // Register 4: digital peripherals
        Pins = (4, 0): SlowBus { microamps: 8 };
        Uart0 = (4, 4): Pins, SerialClock { microamps: 32, sleep: 1 };
        Uart1 = (4, 5): Pins, SerialClock { microamps: 32, sleep: 1 };
        Spi0 = (4, 8): Pins, SerialClock, Dma { microamps: 48, sleep: 0 };
        Spi1 = (4, 9): Pins, SerialClock, Dma { microamps: 48, sleep: 0 };
        I2c = (4, 12): Pins, SerialClock { microamps: 28, sleep: 1 };
        I2s = (4, 14): Pins, AudioPll, Dma { microamps: 95, sleep: 0 };
        Usb = (4, 16): Bus, UsbRail, UsbFromRc48 | UsbFromPll { microamps: 1400, sleep: 0 };
        Timer = (4, 20): SlowBus { microamps: 22, sleep: 0 };
        Pwm = (4, 21): Timer, Pins { microamps: 16, sleep: 0 };
        Aes = (4, 24): Dma { microamps: 130, sleep: 0 };
        Random = (4, 25): Bus, Rc48 { microamps: 75, sleep: 0 };

        // Register 5: analogue parts, the radio, and what can wake the chip
        Adc = (5, 0): SlowBus, Reference, AdcFromRc | AdcFromXtal | AdcFromPll { microamps: 260, sleep: 0 };
        Thermometer = (5, 1): Adc { microamps: 12 };
        Dac = (5, 2): SlowBus, Reference { microamps: 190, sleep: 1 };
        Comparator = (5, 3): Reference { microamps: 5, sleep: 2 };
        Radio = (5, 8): RadioRail, Xtal, Dma { microamps: 4600, sleep: 0 };
        Amplifier = (5, 9): Radio, !Adc { microamps: 11000 };
        Rtc = (5, 16): RtcFromRc | RtcFromXtal { microamps: 1, sleep: 2 };
        Alarm = (5, 17): Rtc;
        Watchdog = (5, 18): SlowRc { microamps: 1, sleep: 2 };
        WakePins = (5, 19): Backup;
        BackupRam = (5, 20): Backup { microamps: 1 };
        Brownout = (5, 21): Backup { microamps: 2, sleep: 2 };
    }
    exclusive = [
        [PllFromRc, PllFromXtal],
        [UsbFromRc48, UsbFromPll],
        [AdcFromRc, AdcFromXtal, AdcFromPll],
        [RtcFromRc, RtcFromXtal],
    ],
    sum = [microamps: u32],
    min = [sleep: u8], // the deepest mode in which a node still works
    ranks = false,     // nothing here numbers the states
    derive = [Serde]
}

/// The sleep modes, from the lightest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sleep {
    Idle,
    Stop,
    Standby,
    Shutdown,
}

/// The deepest mode in which all that is on still works.
pub fn deepest_sleep(on: Clocks) -> Sleep {
    match on.sleep() {
        0 => Sleep::Idle,
        1 => Sleep::Stop,
        2 => Sleep::Standby,
        _ => Sleep::Shutdown, // no node that is on has a number
    }
}
