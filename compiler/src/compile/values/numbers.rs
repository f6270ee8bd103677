//! The values of one table, and the limit on their number.

use std::fmt::Display;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::kind::{Kind, Sealed};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// Packing holds about 20 bytes for each value, and five times that if all are different. More
/// would let a build take minutes to run out of memory. It also keeps nodes within their 32 bits.
pub(super) const MAX_VALUES: usize = 1 << 26;

/// The values as they were given, each as the number that [`Sealed::number`] makes of it. A point
/// is its index in the poset.
#[derive(Clone)]
pub(super) struct Numbers {
    pub kind: Kind,
    values: Arc<dyn Stored>,
}

/// Values at their own width, which is mostly far less than that of a number.
trait Stored: Send + Sync + RefUnwindSafe {
    fn len(&self) -> usize;
    fn get(&self, index: usize) -> u128;
}

impl<T: Sealed + Send + Sync + RefUnwindSafe> Stored for Vec<T> {
    fn len(&self) -> usize {
        Vec::len(self)
    }

    fn get(&self, index: usize) -> u128 {
        self[index].number()
    }
}

impl Numbers {
    pub fn new<T: Sealed + Send + Sync + RefUnwindSafe + 'static>(
        kind: Kind,
        values: Vec<T>,
    ) -> Self {
        Self { kind, values: Arc::new(values) }
    }

    /// `None` if there are more than `most`. An iterator that says so is not even started, and no
    /// other is followed further.
    pub fn collect<T: Sealed>(
        kind: Kind,
        values: impl Iterator<Item = T>,
        most: usize,
    ) -> Option<Self> {
        if values.size_hint().0 > most {
            return None;
        }
        let mut stored = Vec::with_capacity(values.size_hint().0);
        for value in values {
            if stored.len() == most {
                return None;
            }
            stored.push(value.owned());
        }
        Some(Self::new(kind, stored))
    }

    pub fn len(&self) -> usize {
        self.values.len()
    }

    pub fn get(&self, index: usize) -> u128 {
        self.values.get(index)
    }
}

/// `values` is how many the table has.
pub(super) fn wrong_count(name: &str, values: impl Display, states: u128) -> Error {
    let name = Quoted(name);
    invalid(format!("the table {name} needs {states} values, one for each state, and has {values}"))
}

pub(super) fn over_limit(name: &str, states: u128) -> Error {
    let cause = format!(
        "the table {} needs {states} values, one for each state, and a table holds at most {MAX_VALUES}",
        Quoted(name)
    );
    Error::new(ErrorKind::Limit, cause)
}

pub(super) fn invalid(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::Input, cause)
}
