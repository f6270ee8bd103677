//! The computations of a lattice on several threads.

use std::num::NonZero;
use std::ops::{AddAssign, SubAssign};
use std::sync::Mutex;
use std::thread;

use super::cursor::Cursor;
use super::lattice::{Lattice, add, subtract};
use super::set::Set;
use super::stage::Stage;
use super::threads;

/// Enough that a thread seldom waits for another, and few enough to plan in no time.
const BLOCKS_PER_THREAD: usize = 32;
/// Below this, handing over a block costs more than its steps.
const LEAST_BLOCK: usize = 256;

/// The computations of a [`Lattice`] on all cores, from [`Lattice::parallel`].
///
/// Each value sees the same steps in the same sequence as on one thread, so results are equal to
/// the last bit, in floating point too. Each call starts its own threads and joins them. So it
/// pays from about a million down-sets, or sooner if a step is slow.
///
/// ```
/// use downsets_compiler::{Poset, lattice::Lattice};
///
/// let poset = Poset::builder().edge("dig", "pour").point("order").build()?;
/// let lattice = Lattice::new(&poset)?;
/// let mut ways = lattice.parallel().map(|set| u64::from(set.is_empty()));
/// lattice.parallel().sweep_up(&mut ways, |here, before, _| *here += before);
/// assert_eq!(ways.last(), Some(&3));
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
///
/// # Panics
///
/// Each method panics when its namesake does. A panic on any thread reaches the caller.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Parallel<'a> {
    lattice: &'a Lattice,
    threads: usize,
}

impl Lattice {
    /// The same computations on all cores, with the same results.
    pub fn parallel(&self) -> Parallel<'_> {
        Parallel { lattice: self, threads: 1 }.threads(0)
    }
}

impl Parallel<'_> {
    /// Uses at most this many threads, the caller's among them. 0 is the default: one for each core.
    pub fn threads(mut self, threads: usize) -> Self {
        let cores = || thread::available_parallelism().map_or(1, NonZero::get);
        self.threads = if threads == 0 { cores() } else { threads };
        self
    }

    /// As [`Lattice::map`], but in no fixed sequence. Each value starts as the default.
    #[track_caller]
    #[must_use]
    pub fn map<T: Default + Send>(&self, value: impl Fn(&Set) -> T + Sync) -> Vec<T> {
        let mut values = self.lattice.allocate();
        values.resize_with(self.lattice.len(), T::default);
        let size = self.block_size();
        let blocks = values.chunks_mut(size).enumerate();
        let threads = self.threads.min(blocks.len());
        let blocks = Mutex::new(blocks);
        let next = || blocks.lock().expect("taking a block cannot panic").next();
        threads::together(threads, &|| {
            while let Some((index, block)) = next() {
                let mut cursor = Cursor::at(&self.lattice.diagram, index * size);
                for slot in block {
                    *slot = value(&cursor.set);
                    cursor.advance();
                }
            }
        });
        values
    }

    /// As [`Lattice::sweep_up`].
    #[track_caller]
    pub fn sweep_up<T: Send + Sync>(
        &self,
        values: &mut [T],
        step: impl Fn(&mut T, &T, usize) + Sync,
    ) {
        self.run::<T, true>(&[Stage::Sweep], values, step);
    }

    /// As [`Lattice::sweep_down`].
    #[track_caller]
    pub fn sweep_down<T: Send + Sync>(
        &self,
        values: &mut [T],
        step: impl Fn(&mut T, &T, usize) + Sync,
    ) {
        self.run::<T, false>(&[Stage::Sweep], values, step);
    }

    /// As [`Lattice::sum_below`].
    #[track_caller]
    pub fn sum_below<T: for<'v> AddAssign<&'v T> + Send + Sync>(&self, values: &mut [T]) {
        self.run::<T, true>(&self.lattice.phases.stages(false), values, add);
    }

    /// As [`Lattice::undo_sum_below`].
    #[track_caller]
    pub fn undo_sum_below<T: for<'v> SubAssign<&'v T> + Send + Sync>(&self, values: &mut [T]) {
        self.run::<T, true>(&self.lattice.phases.stages(true), values, subtract);
    }

    /// As [`Lattice::sum_above`].
    #[track_caller]
    pub fn sum_above<T: for<'v> AddAssign<&'v T> + Send + Sync>(&self, values: &mut [T]) {
        self.run::<T, false>(&self.lattice.phases.stages(true), values, add);
    }

    /// As [`Lattice::undo_sum_above`].
    #[track_caller]
    pub fn undo_sum_above<T: for<'v> SubAssign<&'v T> + Send + Sync>(&self, values: &mut [T]) {
        self.run::<T, false>(&self.lattice.phases.stages(false), values, subtract);
    }

    fn block_size(&self) -> usize {
        (self.lattice.len() / self.threads / BLOCKS_PER_THREAD).max(LEAST_BLOCK)
    }

    #[track_caller]
    fn run<T: Send + Sync, const UP: bool>(
        &self,
        stages: &[Stage],
        values: &mut [T],
        step: impl Fn(&mut T, &T, usize) + Sync,
    ) {
        self.lattice.check_len(values.len());
        if self.threads == 1 {
            return self.lattice.run::<T, UP>(stages, values, &step);
        }
        for &stage in stages {
            let diagram = &self.lattice.diagram;
            threads::run::<T, UP>(diagram, stage, values, &step, self.threads, self.block_size());
        }
    }
}
