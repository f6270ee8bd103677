//! The positions and the type of mask that a user asks for, and what can be wrong with them.

use std::borrow::Cow;

use super::BitOrder;
use super::register::{MaskType, Register};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind, Poset};

/// The most bits in an array of registers. A position then fits a `u16`.
const MOST_REGISTER_BITS: usize = 1 << 16;

/// What the user has asked for.
#[derive(Clone, Debug, Default)]
pub(super) struct Request {
    pub bits: Vec<Position>,
    /// The type of the mask, or of each register.
    pub mask: Option<MaskType>,
    /// The length of the array, if the mask is one.
    pub registers: Option<usize>,
}

#[derive(Clone, Debug)]
pub(super) struct Position {
    pub point: String,
    /// Without it, `bit` counts through the whole mask.
    pub register: Option<u32>,
    pub bit: u32,
}

/// An error, with the index in [`Request::bits`] of the position at fault, if there is one.
pub(super) type Fault = (Option<usize>, Error);

impl Request {
    /// The poset with its points in the order of their bits, and where those are.
    pub fn apply<'a>(
        &self,
        poset: &'a Poset,
        order: BitOrder,
    ) -> Result<(Cow<'a, Poset>, Register), Fault> {
        self.check_array().map_err(|cause| (None, invalid(cause)))?;
        if self.bits.is_empty() {
            if self.mask.is_some() && poset.len() > self.room() {
                let cause =
                    format!("{} points do not fit the mask type `{}`", poset.len(), self.name());
                return Err((None, invalid(cause)));
            }
            return Ok((Cow::Borrowed(poset), self.register((0..poset.len()).collect())));
        }
        if order != BitOrder::Declared {
            let cause = format!("`order` is `{order}`, which places the bits itself; drop one");
            return Err((Some(0), invalid(cause)));
        }
        let (mut points, mut positions) = (Vec::new(), Vec::new());
        for (position, point) in self.points_by_position(poset)?.into_iter().enumerate() {
            points.extend(point);
            positions.extend(point.map(|_| position));
        }
        Ok((Cow::Owned(poset.renumbered(&points)), self.register(positions)))
    }

    fn register(&self, positions: Vec<usize>) -> Register {
        Register::new(positions, self.mask, self.registers)
    }

    fn word(&self) -> MaskType {
        self.mask.unwrap_or(MaskType::U128)
    }

    /// The bits that positions can take.
    fn room(&self) -> usize {
        self.word().bits().saturating_mul(self.registers.unwrap_or(1))
    }

    fn name(&self) -> String {
        match self.registers {
            Some(count) => format!("[{}; {count}]", self.word()),
            None => self.word().to_string(),
        }
    }

    fn check_array(&self) -> Result<(), String> {
        let cause = match self.registers {
            None => return Ok(()),
            Some(_) if self.word().bits() > 32 => "a register is a `u8`, a `u16` or a `u32`".into(),
            Some(0) => "it has no register".into(),
            Some(_) if self.room() <= MOST_REGISTER_BITS => return Ok(()),
            Some(_) => format!("it has more than {MOST_REGISTER_BITS} bits"),
        };
        Err(format!("`{}` cannot be a mask: {cause}", self.name()))
    }

    fn points_by_position(&self, poset: &Poset) -> Result<Vec<Option<usize>>, Fault> {
        let mut points: Vec<Option<usize>> = vec![None; self.room()];
        let mut positions: Vec<Option<usize>> = vec![None; poset.len()];
        for (index, given) in self.bits.iter().enumerate() {
            let fault = |cause| (Some(index), invalid(cause));
            let point = poset.point(&given.point).map_err(|error| (Some(index), error))?;
            let position = self.position(given).map_err(fault)?;
            let (name, bit) = (Quoted(&given.point), self.spelled(position));
            if let Some(earlier) = positions[point].replace(position) {
                return Err(fault(format!("{name} is given {} and {bit}", self.spelled(earlier))));
            }
            if let Some(other) = points[position].replace(point) {
                let other = Quoted(&poset.names()[other]);
                return Err(fault(format!("{name} and {other} both have {bit}")));
            }
        }
        let Some(point) = positions.iter().position(Option::is_none) else { return Ok(points) };
        let name = Quoted(&poset.names()[point]);
        let cause = format!("{name} has no bit; give one to every point, or to none");
        Err((None, invalid(cause).on_line(poset.line(point))))
    }

    /// Counted through the whole mask.
    fn position(&self, &Position { ref point, register, bit }: &Position) -> Result<usize, String> {
        let (name, mask, word) = (Quoted(point), self.name(), self.word());
        let misfit = |what: &str, number: u32, holder: &str, room: usize| {
            if (number as usize) < room {
                return Ok(number as usize);
            }
            Err(format!(
                "{what} {number} of {name} does not fit `{holder}`, whose last is {}",
                room - 1
            ))
        };
        match (register, self.registers) {
            (None, Some(_)) => misfit("bit", bit, &mask, self.room()),
            (None, None) => misfit("bit", bit, &mask, self.room()).map_err(|cause| match word {
                MaskType::U128 => cause + "; for more, make the mask an array, such as `[u32; 6]`",
                _ => cause,
            }),
            (Some(register), Some(count)) => {
                let register = misfit("register", register, &mask, count)?;
                Ok(register * word.bits() + misfit("bit", bit, &word.to_string(), word.bits())?)
            }
            (Some(register), None) => Err(format!(
                "{name} is in register {register}, so the mask must be an array, such as `[u32; {}]`",
                u64::from(register) + 1
            )),
        }
    }

    fn spelled(&self, position: usize) -> String {
        let width = self.word().bits();
        match self.registers {
            Some(_) => format!("bit {} of register {}", position % width, position / width),
            None => format!("bit {position}"),
        }
    }
}

fn invalid(cause: String) -> Error {
    Error::new(ErrorKind::Input, cause)
}
