//! The limits on work and on table size. Work is counted, not timed, so that a poset that compiles
//! on one machine compiles on all.

use crate::{Error, ErrorKind};

/// What an operation on sets costs beside its words, in steps.
const SET_OVERHEAD: u64 = 4;

pub(super) struct Budget {
    max_work: u64,
    max_table_bytes: usize,
    /// What the user could change instead of a limit: empty, or a clause to append.
    advice: &'static str,
    steps_per_operation: u64,
    steps: u64,
}

impl Budget {
    pub fn new(points: usize, max_work: u64, max_table_bytes: u64, advice: &'static str) -> Self {
        let max_table_bytes = usize::try_from(max_table_bytes).unwrap_or(usize::MAX);
        let steps_per_operation = points.div_ceil(64) as u64 + SET_OVERHEAD;
        Self { max_work, max_table_bytes, advice, steps_per_operation, steps: 0 }
    }

    /// Pays for this many operations on sets of points.
    pub fn spend(&mut self, operations: usize) -> Result<(), Error> {
        let steps = self.steps_per_operation.saturating_mul(operations as u64);
        self.steps = self.steps.saturating_add(steps);
        if self.steps <= self.max_work { Ok(()) } else { Err(self.too_much_work()) }
    }

    pub fn too_much_work(&self) -> Error {
        let cause = format!("this poset takes more than {} steps{}", self.max_work, self.advice);
        Error::new(ErrorKind::Limit, cause).with_setting("max_work")
    }

    pub fn max_table_bytes(&self) -> usize {
        self.max_table_bytes
    }

    /// Fails if tables of at least this size are too large.
    pub fn allow_tables(&self, bytes: usize) -> Result<(), Error> {
        if bytes <= self.max_table_bytes { Ok(()) } else { Err(self.too_large(self.advice)) }
    }

    pub fn too_large(&self, advice: &str) -> Error {
        let cause = format!("the tables take more than {} bytes{advice}", self.max_table_bytes);
        Error::new(ErrorKind::Limit, cause).with_setting("max_table_bytes")
    }
}
