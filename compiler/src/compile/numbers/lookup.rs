//! The tables of a number. Take five points, with these numbers from bit 0 up: 3, 1, none, 1, 3.
//!
//! | Form | Tables | A state's result |
//! |---|---|---|
//! | scan | `[3, 1, 0, 1, 3]` | tests each bit |
//! | windows | `[0, 3, 1, 4, 0, …]` for bits 0 to 3, and `[0, 3]` for bit 4 | joins one entry of each |
//! | levels | 1 for the mask `0b01010`, and 3 for `0b10001` | is that of the first mask that it meets |
//!
//! Windows are the paper's formula (17) with more than two terms. Levels serve no sum.

use super::{Fold, IntegerType, Number};
use crate::compile::Optimize;
use crate::compile::register::Register;
use crate::order::{PointSet, WideSet};

/// Each window is a line of source. More would cost rustc seconds.
const MOST_WINDOWS: usize = 1024;

/// How much more code the levels can take than a scan: measured on a Cortex-M3, for 228 points.
const LEVELS_CODE_BYTES: usize = 64;

#[derive(Clone, Debug)]
pub struct Lookup {
    pub name: String,
    pub fold: Fold,
    pub kind: IntegerType,
    /// The [reach](IntegerType::reach) of all results but the neutral one.
    pub reach: u128,
    /// For each point from the lowest bit up, or else for each level.
    pub numbers: Entries,
    pub form: Form,
}

/// An array of the narrowest type. Its own neutral value stands for that of the number's type.
#[derive(Clone, Debug)]
pub struct Entries {
    pub kind: IntegerType,
    pub values: Vec<u128>,
}

#[derive(Clone, Debug)]
pub enum Form {
    Scan,
    Windows(Vec<Window>, Entries),
    /// The points that have each value, from the winning one on.
    Levels(Vec<WideSet>),
}

/// Adjacent bits of one [piece](Register::piece_bits), with an entry for each of their values.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub low: usize,
    pub width: usize,
    pub first_entry: usize,
}

/// The lookup that suits `optimize` within `room` bytes, or else the smallest. `points` has the
/// point of each dense bit.
pub fn plan(
    number: &Number,
    points: &[usize],
    register: &Register,
    optimize: Optimize,
    room: usize,
) -> Lookup {
    let planner = Planner::new(number, points, register);
    let scan = planner.lookup(&planner.by_bit, Form::Scan);
    let widths: &[usize] = match optimize {
        Optimize::Size => &[],
        Optimize::Balanced => &[4],
        Optimize::Speed => &[8, 4],
    };
    for &width in widths {
        let windows = planner.windows(width);
        // A window takes about twice the instructions that a level takes for 32 bits.
        let levels = planner.levels(2 * windows.len() / register.mask_bytes.div_ceil(4).max(1));
        let Some(lookup) = levels.or_else(|| planner.filled(windows)) else { continue };
        if lookup.bytes(register) <= room {
            return lookup;
        }
    }
    let level_bytes = register.mask_bytes + scan.numbers.kind.bytes();
    planner
        .levels(scan.bytes(register).saturating_sub(LEVELS_CODE_BYTES) / level_bytes)
        .unwrap_or(scan)
}

impl Lookup {
    pub fn bytes(&self, register: &Register) -> usize {
        self.numbers.bytes()
            + match &self.form {
                Form::Scan => 0,
                Form::Windows(_, entries) => entries.bytes(),
                Form::Levels(masks) => masks.len() * register.mask_bytes,
            }
    }
}

impl Entries {
    fn bytes(&self) -> usize {
        self.values.len() * self.kind.bytes()
    }
}

struct Planner<'a> {
    number: &'a Number,
    register: &'a Register,
    neutral: u128,
    /// The number of each dense bit.
    by_bit: Vec<u128>,
    /// Each position that has a number other than the neutral one, with that number.
    numbered: Vec<(usize, u128)>,
}

impl<'a> Planner<'a> {
    fn new(number: &'a Number, points: &[usize], register: &'a Register) -> Self {
        let neutral = number.fold.neutral(number.kind);
        let (mut by_bit, mut numbered) = (Vec::new(), Vec::new());
        for (bit, &point) in points.iter().enumerate() {
            by_bit.push(number.by_point[point].unwrap_or(neutral));
            if by_bit[bit] != neutral {
                numbered.push((register.positions[bit], by_bit[bit]));
            }
        }
        Self { number, register, neutral, by_bit, numbered }
    }

    fn lookup(&self, numbers: &[u128], form: Form) -> Lookup {
        let Number { ref name, fold, kind, .. } = *self.number;
        let total = |is_negative| self.number.total(is_negative).expect("the sum is checked");
        let reach = match fold {
            Fold::Sum => total(false).max(total(true).saturating_sub(1)),
            _ => self.reach(numbers),
        };
        Lookup { name: name.clone(), fold, kind, reach, numbers: self.entries(numbers), form }
    }

    fn reach(&self, values: &[u128]) -> u128 {
        let mut reach = 0;
        for &value in values {
            if value != self.neutral {
                reach = reach.max(self.number.kind.reach(value));
            }
        }
        reach
    }

    fn entries(&self, values: &[u128]) -> Entries {
        let reach = self.reach(values);
        for kind in IntegerType::fixed(self.number.kind.is_signed()) {
            let neutral = self.number.fold.neutral(kind);
            if reach <= kind.greatest() && (neutral == self.neutral || !values.contains(&neutral)) {
                let mut values = values.to_vec();
                for value in &mut values {
                    *value = if *value == self.neutral { neutral } else { *value };
                }
                return Entries { kind, values };
            }
        }
        unreachable!("a type as wide as the number's own has every value")
    }

    /// As few as cover the numbered bits. Each starts and ends at one.
    fn windows(&self, most_bits: usize) -> Vec<Window> {
        let (mut windows, piece): (Vec<Window>, _) = (Vec::new(), self.register.piece_bits());
        for &(position, _) in &self.numbered {
            match windows.last_mut() {
                Some(last)
                    if position < last.low + most_bits && position / piece == last.low / piece =>
                {
                    last.width = position + 1 - last.low;
                }
                last => {
                    let first_entry = last.map_or(0, |last| last.first_entry + (1 << last.width));
                    windows.push(Window { low: position, width: 1, first_entry });
                }
            }
        }
        windows
    }

    fn filled(&self, windows: Vec<Window>) -> Option<Lookup> {
        if windows.is_empty() || windows.len() > MOST_WINDOWS {
            return None;
        }
        let (mut values, mut next) = (Vec::new(), 0);
        for &Window { low, width, first_entry } in &windows {
            values.push(self.neutral);
            // Each bit doubles the entries: those without it, then the same with it.
            for position in low..low + width {
                let is_numbered = self.numbered[next].0 == position;
                let number = if is_numbered { self.numbered[next].1 } else { self.neutral };
                next += usize::from(is_numbered);
                for entry in first_entry..values.len() {
                    values.push(self.number.fold.apply(self.number.kind, values[entry], number));
                }
            }
        }
        Some(self.lookup(&self.by_bit, Form::Windows(windows, self.entries(&values))))
    }

    /// `None` for a sum, and unless there are from 1 to `most` different numbers.
    fn levels(&self, most: usize) -> Option<Lookup> {
        let Number { fold, kind, .. } = *self.number;
        if fold == Fold::Sum || self.numbered.is_empty() {
            return None;
        }
        let (mut values, mut masks) = (Vec::new(), Vec::new());
        for &(position, value) in &self.numbered {
            let mut level = 0;
            while level < values.len() && fold.apply(kind, value, values[level]) != value {
                level += 1;
            }
            if values.get(level) != Some(&value) {
                if values.len() == most {
                    return None;
                }
                values.insert(level, value);
                masks.insert(level, WideSet::empty(8 * self.register.mask_bytes));
            }
            masks[level].insert(position);
        }
        Some(self.lookup(&values, Form::Levels(masks)))
    }
}
