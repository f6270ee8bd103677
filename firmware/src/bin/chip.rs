//! Takes a chip of 202 power domains through its modes, with no rank and one valid step at a time.

#![no_std]
#![no_main]

use core::hint::black_box;

use downsets_firmware::chip::{Chip, Part, SmallChip};
use downsets_firmware::{exit, println};

const LISTENING: Chip = Chip::EMPTY.with(Part::Rtc).with(Part::WakeWord);
const FILMING: Chip =
    LISTENING.with(Part::CameraFilter).with(Part::VideoMotion).with(Part::DramLane0);

#[cortex_m_rt::entry]
fn main() -> ! {
    let modes = [
        ("listening", LISTENING),
        ("filming", FILMING),
        ("flat out", Chip::FULL),
        ("without the crystal", Chip::FULL.without(black_box(Part::Crystal))),
        ("off", Chip::EMPTY),
    ];
    let (mut now, mut is_sound) = (Chip::EMPTY, true);
    for (name, mode) in black_box(modes) {
        let mut steps = 0;
        for (part, next) in now.steps_to(mode) {
            // The registers would be written here. The two types check a mask in different ways.
            is_sound &=
                next.contains(part) != now.contains(part) && next.len().abs_diff(now.len()) == 1;
            is_sound &= Chip::from_bits(next.bits()).is_some()
                && SmallChip::from_bits(next.bits()).is_some();
            (now, steps) = (next, steps + 1);
        }
        is_sound &= now == mode;
        println!("{}: {} domains are on, after {} steps", name, now.len(), steps);
    }

    // A register that has lost the crystal's bit is refused.
    let mut mask = black_box(FILMING).bits();
    mask[0] ^= 1 << Part::Crystal.index();
    exit(is_sound && Chip::from_bits(mask).is_none() && SmallChip::from_bits(mask).is_none())
}
