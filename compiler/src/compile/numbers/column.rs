//! A number from a column of a file.

use super::{Fold, IntegerType, Number};
use crate::Error;
use crate::read::Reading;

impl Number {
    /// From the column that has the number's name as its heading.
    pub fn read(
        reading: &Reading,
        name: &str,
        fold: Fold,
        kind: IntegerType,
    ) -> Result<Self, Error> {
        let by_point = reading.integers(name, &kind.to_string(), &|integer| {
            kind.value(integer.is_negative, integer.magnitude)
        })?;
        Ok(Self { name: name.into(), fold, kind, by_point })
    }

    /// As `read`, in the narrowest type that has each number and any sum of them.
    pub fn read_narrowest(reading: &Reading, name: &str, fold: Fold) -> Result<Self, Error> {
        let signs = reading.integers(name, "i128", &|integer| Some(integer.is_negative.into()))?;
        let [narrower @ .., widest] = IntegerType::fixed(signs.contains(&Some(1_u128)));
        for kind in narrower {
            match Self::read(reading, name, fold, kind) {
                Ok(number) if number.overflow().is_none() => return Ok(number),
                _ => {}
            }
        }
        Self::read(reading, name, fold, widest)
    }
}
