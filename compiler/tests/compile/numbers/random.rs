//! Random numbers of every type, with what a plain loop makes of them, and random states.

use downsets_compiler::compile::Builder;
use fastrand::Rng;

use crate::kinds::chips::Chip;

/// What a set of points should have, as `u128`. It takes their indices in the poset.
pub type Expected = Box<dyn Fn(&[usize]) -> u128>;

/// Adds a number with a name, for so many points.
type Adder = fn(Builder, &str, usize, &mut Rng) -> (Builder, Expected);

macro_rules! adders {
    ($($type:ident)+) => {[$(|builder, name, points, rng| {
        let (fold, pattern) = (rng.u8(..3), rng.u8(..4));
        // The limits of each narrower type are where an entry's type must widen.
        let shift = $type::BITS - (8 << rng.u32(..=($type::BITS / 8).ilog2()));
        let limits = [$type::MIN, $type::MAX, $type::MIN >> shift, $type::MAX >> shift, 1];
        let mut numbers: Vec<Option<$type>> = (0..points)
            .map(|_| match pattern {
                0 => Some(rng.$type(..)),
                1 => rng.choice(limits).filter(|_| rng.bool()),
                2 => Some([rng.$type(..) >> shift, limits[2], limits[3]][rng.usize(..3)]),
                _ => Some(rng.$type(..) >> shift).filter(|_| rng.u8(..8) == 0),
            })
            .collect();
        if fold == 0 {
            let mut totals: [$type; 2] = [0; 2];
            for number in &mut numbers {
                *number = number.map(|number| number >> ((points + 1).ilog2() / 2)).filter(|&number| {
                    let total = &mut totals[usize::from(number > 0)];
                    total.checked_add(number).map(|sum| *total = sum).is_some()
                });
            }
        }
        let builder = match fold {
            0 => builder.sum(name, &numbers),
            1 => builder.min(name, &numbers),
            _ => builder.max(name, &numbers),
        };
        let expected = move |points: &[usize]| {
            let numbers = points.iter().filter_map(|&point| numbers[point]);
            match fold {
                0 => numbers.sum::<$type>() as u128,
                1 => numbers.min().unwrap_or($type::MAX) as u128,
                _ => numbers.max().unwrap_or($type::MIN) as u128,
            }
        };
        (builder, Box::new(expected))
    }),+]};
}

pub const ADDERS: [Adder; 12] = adders!(u8 i8 u16 i16 u32 i32 u64 i64 u128 i128 usize isize);

/// The points of a state, each after those that it asks for. `share` of 8 are on where they can be.
pub fn state(chip: &Chip, share: u8, rng: &mut Rng) -> Vec<usize> {
    let mut on = Vec::new();
    for point in 0..chip.positions.len() {
        let mut needs = chip.needs.iter().filter(|(owner, _)| *owner == point);
        let is_served = needs.all(|(_, sources)| sources.iter().any(|source| on.contains(source)));
        let is_excluded = on.iter().any(|&other| chip.exclusions.contains(&(point, other)));
        if is_served && !is_excluded && rng.u8(..8) < share {
            on.push(point);
        }
    }
    on
}
