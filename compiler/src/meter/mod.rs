//! Keeps a count or a compilation within its limits on work and memory.
//!
//! Both are tallied from the data alone, never from a clock or the allocator, so what passes
//! on one machine passes on all.

#[cfg(feature = "count")]
mod counting;
#[cfg(any(feature = "count", feature = "lattice"))]
mod holding;

#[cfg(any(feature = "count", feature = "lattice"))]
pub(crate) use holding::{BLOCK_OVERHEAD, bytes_of};

/// Steps between two reports of progress: some tens of milliseconds.
const REPORT_EVERY: u64 = 1 << 25;

/// Takes the steps so far and the most allowed.
pub(crate) type Progress<'a> = dyn Fn(u64, u64) + Send + Sync + 'a;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub work: u64,
    pub memory: u64,
}

#[cfg(any(test, feature = "count", feature = "lattice", feature = "values"))]
impl Limits {
    pub const NONE: Self = Self { work: u64::MAX, memory: u64::MAX };
}

/// The limit that was passed. Far smaller than an [`Error`](crate::Error), as every inner loop returns it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Exceeded {
    Work,
    Memory,
}

pub(crate) type Metered<T> = Result<T, Exceeded>;

pub(crate) struct Meter<'a> {
    limits: Limits,
    progress: Option<&'a Progress<'a>>,
    work: u64,
    /// The work at which to look at the limit and report progress.
    checkpoint: u64,
    held: u64,
    /// All the steps that a call needs, where that was known in advance and too many.
    #[cfg(feature = "count")]
    foreseen: Option<u64>,
}

impl<'a> Meter<'a> {
    pub fn new(limits: Limits, progress: Option<&'a Progress<'a>>) -> Self {
        Self {
            limits,
            progress,
            work: 0,
            checkpoint: limits.work.min(REPORT_EVERY),
            held: 0,
            #[cfg(feature = "count")]
            foreseen: None,
        }
    }

    /// The steps and the bytes that are still free.
    #[cfg(any(feature = "expansion", feature = "lattice"))]
    pub fn left(&self) -> Limits {
        let Limits { work, memory } = self.limits;
        Limits { work: work.saturating_sub(self.work), memory: memory.saturating_sub(self.held) }
    }

    /// Takes `steps`, each about one operation on a machine word.
    #[inline]
    pub fn spend(&mut self, steps: u64) -> Metered<()> {
        self.work = self.work.saturating_add(steps);
        if self.work > self.checkpoint { self.report() } else { Ok(()) }
    }

    #[cold]
    fn report(&mut self) -> Metered<()> {
        if self.work > self.limits.work {
            return Err(Exceeded::Work);
        }
        self.checkpoint = self.limits.work.min(self.work.saturating_add(REPORT_EVERY));
        if let Some(progress) = self.progress {
            progress(self.work, self.limits.work);
        }
        Ok(())
    }

    /// Fails unless there is room for `bytes` more.
    #[inline]
    pub fn has_room(&self, bytes: u64) -> Metered<()> {
        let fits = self.held.saturating_add(bytes) <= self.limits.memory;
        fits.then_some(()).ok_or(Exceeded::Memory)
    }
}
