//! Runs jobs on scoped threads, with no pool.

use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{OnceLock, RwLock};
use std::{hint, thread};

use super::diagram::Diagram;
use super::jobs::{Job, Jobs};
use super::replays::Tape;
use super::stage::Stage;
use super::stepper::Stepper;

/// Most waits are shorter than falling asleep and waking, so a thread first looks this many times.
/// More would burn a core that another program could use.
const SPINS: usize = 4000;

/// Runs `work` on this thread and up to `threads - 1` others, and passes on a panic.
pub(super) fn together(threads: usize, work: &(dyn Fn() + Sync)) {
    thread::scope(|scope| {
        // If the system has no thread to spare, the others do its share.
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, work).ok();
        let others: Vec<_> = (1..threads).map_while(spawn).collect();
        work();
        for other in others {
            other.join().unwrap_or_else(|cause| panic::resume_unwind(cause));
        }
    });
}

/// Does `stage` in blocks of at most `most` down-sets.
pub(super) fn run<T: Send + Sync, const UP: bool>(
    diagram: &Diagram,
    stage: Stage,
    mut values: &mut [T],
    step: &(impl Fn(&mut T, &T, usize) + Sync),
    threads: usize,
    most: usize,
) {
    let jobs = Jobs::new::<UP>(diagram, stage, most);
    // No thread ever waits for these locks. They show the compiler what the jobs ensure.
    let mut blocks = Vec::with_capacity(jobs.blocks.len());
    for block in &jobs.blocks {
        let own;
        (own, values) = values.split_at_mut(diagram.node(block.node).count);
        blocks.push(RwLock::new(own));
    }
    let queue = Queue::new(&jobs);
    together(threads.min(jobs.jobs.len()), &|| {
        let mut stepper =
            Stepper::<_, _, UP>::new(diagram, Tape::<UP>::new::<T>(diagram, threads), step);
        queue.work(&mut |job| {
            const SOUND: &str = "no job starts after a panic in one that it waits for";
            let mut here = blocks[job.block].write().expect(SOUND);
            for piece in &job.pieces {
                let other = blocks[piece.source as usize].read().expect(SOUND);
                stepper.across(piece.point as usize, piece.pair, &mut here, &other);
            }
            if job.goes_inside {
                stepper.inside(stage, jobs.blocks[job.block].node, &mut here);
            }
        });
    });
}

struct Queue<'a> {
    jobs: &'a [Job],
    sequence: Vec<usize>,
    taken: AtomicUsize,
    succeeded: Vec<OnceLock<bool>>,
}

impl<'a> Queue<'a> {
    fn new(jobs: &'a Jobs) -> Self {
        let succeeded = jobs.jobs.iter().map(|_| OnceLock::new()).collect();
        Self { jobs: &jobs.jobs, sequence: jobs.sequence(), taken: AtomicUsize::new(0), succeeded }
    }

    /// Takes the next job, waits until it may start, and does it, until none is left.
    fn work(&self, work: &mut dyn FnMut(&Job)) {
        while let Some(&number) = self.sequence.get(self.taken.fetch_add(1, Ordering::Relaxed)) {
            let job = &self.jobs[number];
            // Earlier jobs have all been taken, so each of them will be marked, even after a panic.
            let may_start = job.waits_for.iter().all(|&earlier| wait(&self.succeeded[earlier]));
            let outcome = may_start.then(|| panic::catch_unwind(AssertUnwindSafe(|| work(job))));
            self.succeeded[number].get_or_init(|| matches!(outcome, Some(Ok(()))));
            if let Some(Err(cause)) = outcome {
                self.taken.store(self.sequence.len(), Ordering::Relaxed);
                panic::resume_unwind(cause);
            }
        }
    }
}

fn wait(outcome: &OnceLock<bool>) -> bool {
    for _ in 0..SPINS {
        if let Some(&outcome) = outcome.get() {
            return outcome;
        }
        hint::spin_loop();
    }
    *outcome.wait()
}
