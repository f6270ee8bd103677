//! The 202 power domains of `chip.rules`. They have far too many states to rank.

downsets::include_poset!(pub struct Chip of Part, "chip.rules", ranks = false);

downsets::include_poset!(pub struct SmallChip of SmallPart, "chip.rules", ranks = false, optimize = size);

/// The mask of either type.
pub type Mask = [u64; 4];

/// For the probes: a valid mask in which many buses are on, or else one that lacks a supply.
pub fn sample(seed: u32) -> Option<Mask> {
    const BUSY: Chip = Chip::EMPTY.with(Part::WakeWord).with(Part::VideoMotion).with(Part::Uart3);
    const INVALID: Mask = {
        let mut mask = BUSY.bits();
        mask[0] ^= 1 << Part::Buck.index();
        mask
    };
    match seed {
        0x40F => Some(BUSY.bits()),
        0x405 => Some(INVALID),
        _ => None,
    }
}

/// Defines the probe that checks a mask, adds a point, drops one, and walks there in five steps.
#[macro_export]
macro_rules! switching_probe {
    ($state:ident, $point:ident) => {
        use core::hint::black_box;
        use $crate::chip::{Mask, sample, $point, $state};

        #[unsafe(no_mangle)]
        fn lookup(mask: Mask) -> Option<usize> {
            let now = $state::from_bits(mask)?;
            let target = now.with(black_box($point::Shader2)).without(black_box($point::VideoDma));
            Some(now.steps_to(target).map(|(point, _)| point.index()).fold(0, usize::wrapping_add))
        }

        #[cortex_m_rt::entry]
        fn main() -> ! {
            $crate::probe(sample, lookup)
        }
    };
}
