//! The timer behind every figure of the manual.
//!
//! A shared machine changes its speed from second to second, by more than many of the differences
//! that matter. So contenders take short turns, one each in a round, and are compared within a
//! round. `criterion` runs one function after another, and cannot do that.

use std::hint::black_box;
use std::time::Instant;

use cpu_time::ThreadTime;

use crate::samples::Samples;

/// The least seconds of a turn. Longer turns hide the clock's cost; shorter ones are seldom
/// interrupted.
const TURN: f64 = 5e-4;
/// Work of fewer seconds runs once before each turn, to get its data back into the caches. Longer
/// work does that on the way, and would only take twice as long to measure.
const WARMED_UP_TO: f64 = 0.02;

/// The seconds that `work` takes by the clock on the wall: for threads and other processes.
pub fn wall_seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = Instant::now();
    black_box(work());
    start.elapsed().as_secs_f64()
}

/// The seconds for which `work` has the processor on this thread, with the system's work for it.
pub fn processor_seconds<T>(work: impl FnOnce() -> T) -> f64 {
    let start = ThreadTime::now();
    // Reading the processor's clock is a system call, so the wall's is closer for a short run.
    wall_seconds(work).min(start.elapsed().as_secs_f64())
}

/// Something to time.
pub struct Contender<'a> {
    /// Does the work so many times, and gives the seconds of them all.
    repeat: Box<dyn FnMut(u64) -> f64 + 'a>,
    operations: f64,
}

impl<'a> Contender<'a> {
    /// Work on this thread, by [`processor_seconds`]. Its result is consumed.
    pub fn new<T>(mut work: impl FnMut() -> T + 'a) -> Self {
        Self::repeating(move |times| {
            processor_seconds(|| (0..times).for_each(|_| _ = black_box(work())))
        })
    }

    /// Work that gives its own seconds, so that it can prepare first or take another clock.
    pub fn timed(mut seconds: impl FnMut() -> f64 + 'a) -> Self {
        Self::repeating(move |times| (0..times).map(|_| seconds()).sum())
    }

    pub(crate) fn repeating(repeat: impl FnMut(u64) -> f64 + 'a) -> Self {
        Self { repeat: Box::new(repeat), operations: 1.0 }
    }

    /// Says that the work is so many operations, and asks for the time of one.
    pub fn per(self, operations: usize) -> Self {
        Self { operations: operations as f64, ..self }
    }
}

/// Runs rounds until it has both enough of them and enough seconds.
#[derive(Clone, Copy, Debug)]
pub struct Timer {
    rounds: usize,
    seconds: f64,
}

impl Default for Timer {
    fn default() -> Self {
        Self::new()
    }
}

impl Timer {
    /// At least five rounds, and one second.
    pub fn new() -> Self {
        Self { rounds: 5, seconds: 1.0 }
    }

    /// Sets the least number of rounds.
    pub fn rounds(self, rounds: usize) -> Self {
        Self { rounds: rounds.max(1), ..self }
    }

    /// Sets the least time of all rounds together.
    pub fn seconds(self, seconds: f64) -> Self {
        Self { seconds, ..self }
    }

    /// For each contender, the seconds of one operation in each round.
    pub fn run<const N: usize>(self, contenders: [Contender<'_>; N]) -> [Samples; N] {
        self.run_all(contenders).try_into().expect("each contender has its samples")
    }

    /// [`run`](Self::run), for any number of contenders.
    pub fn run_all<'a>(self, contenders: impl IntoIterator<Item = Contender<'a>>) -> Vec<Samples> {
        let start = Instant::now();
        let mut entrants: Vec<_> = contenders.into_iter().map(Entrant::after_first_turn).collect();
        let mut rounds = 1;
        while rounds < self.rounds || start.elapsed().as_secs_f64() < self.seconds {
            entrants.iter_mut().for_each(Entrant::take_turn);
            rounds += 1;
        }
        entrants.into_iter().map(|entrant| entrant.samples).collect()
    }
}

/// A contender, and how it takes its turns.
struct Entrant<'a> {
    contender: Contender<'a>,
    repeats: u64,
    warms_up: bool,
    samples: Samples,
}

impl<'a> Entrant<'a> {
    /// The first run shows how long the work takes. For long work it is the first sample too.
    fn after_first_turn(mut contender: Contender<'a>) -> Self {
        let mut seconds = (contender.repeat)(1);
        let (mut repeats, warms_up) = (1, seconds < WARMED_UP_TO);
        if warms_up {
            seconds = (contender.repeat)(1);
        }
        while seconds < TURN {
            repeats *= 2;
            seconds = (contender.repeat)(repeats);
        }
        let mut entrant = Self { contender, repeats, warms_up, samples: Samples::default() };
        entrant.record(seconds);
        entrant
    }

    fn take_turn(&mut self) {
        if self.warms_up {
            (self.contender.repeat)(1);
        }
        let seconds = (self.contender.repeat)(self.repeats);
        self.record(seconds);
    }

    fn record(&mut self, seconds: f64) {
        self.samples.add(seconds / self.repeats as f64 / self.contender.operations);
    }
}
