//! What a count needs beside: to give memory back, to fail early, and its own message.

use std::fmt;

use super::{Exceeded, Meter, Metered, bytes_of};
use crate::{Error, ErrorKind};

impl Meter<'_> {
    /// The steps taken so far.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// The bytes in use.
    pub fn held(&self) -> u64 {
        self.held
    }

    /// Fails now if taking `steps` would fail later.
    pub fn foresee(&mut self, steps: u64) -> Metered<()> {
        self.foreseen = Some(self.work.saturating_add(steps)).filter(|&all| all > self.limits.work);
        self.foreseen.map_or(Ok(()), |_| Err(Exceeded::Work))
    }

    #[inline]
    pub fn release(&mut self, bytes: u64) {
        self.held -= bytes;
    }

    /// Runs `task`, and releases all that it held.
    pub fn scoped<T>(&mut self, task: impl FnOnce(&mut Self) -> T) -> T {
        let held = self.held;
        let result = task(self);
        self.held = held;
        result
    }

    /// Appends to `items`, holding memory before they grow.
    #[inline]
    pub fn push<T>(&mut self, items: &mut Vec<T>, item: T) -> Metered<()> {
        if items.len() == items.capacity() {
            let more = items.len() / 4 + 16;
            self.hold(bytes_of::<T>(more))?;
            items.reserve_exact(more);
        }
        items.push(item);
        Ok(())
    }

    pub fn error(&self, exceeded: Exceeded) -> Error {
        let (limit, setting) = match exceeded {
            Exceeded::Work => (format!("{} steps of work", self.limits.work), "max_work"),
            Exceeded::Memory => (format!("{} of memory", Bytes(self.limits.memory)), "max_memory"),
        };
        let need = self.foreseen.map(|steps| format!("about {:.1e} steps, ", steps as f64));
        let cause =
            format!("counting needs {}more than the limit of {limit}", need.unwrap_or_default());
        Error::new(ErrorKind::Limit, cause).with_setting(setting)
    }
}

/// Writes an amount of memory in the largest unit that divides it.
struct Bytes(u64);

impl fmt::Display for Bytes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (shift, unit) = [(30, "GiB"), (20, "MiB"), (10, "KiB")]
            .into_iter()
            .find(|&(shift, _)| self.0 != 0 && self.0.trailing_zeros() >= shift)
            .unwrap_or((0, "bytes"));
        write!(f, "{} {unit}", self.0 >> shift)
    }
}
