//! Memory that stays taken. Tables only ask whether there is room.

use super::{Meter, Metered};

/// What an allocator adds to each block, in bytes.
pub(crate) const BLOCK_OVERHEAD: u64 = 16;

impl Meter<'_> {
    /// Takes `bytes` of memory.
    #[inline]
    pub fn hold(&mut self, bytes: u64) -> Metered<()> {
        self.has_room(bytes)?;
        self.held = self.held.saturating_add(bytes);
        Ok(())
    }
}

/// The memory of `count` items in a row.
pub(crate) fn bytes_of<T>(count: usize) -> u64 {
    (count as u64).saturating_mul(size_of::<T>() as u64)
}
