//! The paper's methods that need no table of Q₂₃. The others are sums in the runtime crate.

mod standard;
mod subsets;
mod trimmed;

use std::sync::{Mutex, PoisonError};

pub use standard::{dedekind_by_classes, dedekind_by_pairs};
pub use subsets::dedekind_by_subsets;
pub use trimmed::{Gamma, Mu, Nu};

/// The result of a method, and the work that it took.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Sum {
    /// The result.
    pub value: u128,
    /// The number of summands that were evaluated.
    pub summands: u64,
}

/// Counts the summands that several threads finish, and reports them in increasing order.
pub(crate) struct Tally<'a> {
    done: Mutex<u64>,
    total: u64,
    progress: &'a (dyn Fn(u64, u64) + Sync),
}

impl<'a> Tally<'a> {
    pub fn new(total: u64, progress: &'a (dyn Fn(u64, u64) + Sync)) -> Self {
        Self { done: Mutex::new(0), total, progress }
    }

    pub fn add(&self, summands: usize) {
        let mut done = self.done.lock().unwrap_or_else(PoisonError::into_inner);
        *done += summands as u64;
        (self.progress)(*done, self.total);
    }
}
