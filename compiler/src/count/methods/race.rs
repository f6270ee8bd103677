//! Finds the method that suits a connected poset by letting all of them take turns.
//!
//! No cheap measure is sure to tell which will win, and the losers can be slower by any factor.
//! Turns are measured in steps, so the winner is the same on every run.

use super::cover_graph::CoverGraph;
use super::heuristics::{Method, Racing};
use super::method::{Ready, Runner};
use crate::meter::{Exceeded, Meter, Metered};

/// Gets a method ready to find a solution `S`, or gives `None` if it has no hope.
type SetUp<'s, 'a, S> = &'s dyn Fn(Method, &mut Meter) -> Metered<Option<Ready<'a, S>>>;

struct Entrant<'a, S> {
    method: Method,
    runner: Option<Runner<'a, S>>,
    /// It waits until the others have taken this many steps.
    handicap: u64,
    /// The steps that it has run for, apart from setting up.
    spent: u64,
    held: u64,
}

enum Turn<S> {
    Won(S),
    Paused,
    GaveUp,
}

impl<'a, S> Entrant<'a, S> {
    fn new(method: Method, handicap: u64) -> Self {
        Self { method, runner: None, handicap, spent: 0, held: 0 }
    }

    /// The lowest goes next.
    fn score(&self, racing: &Racing) -> u64 {
        (racing.charged)(self.method, self.spent).max(self.handicap)
    }

    /// Sets up, or else runs for a while.
    fn take_turn(
        &mut self,
        set_up: SetUp<'_, 'a, S>,
        racing: &Racing,
        meter: &mut Meter,
    ) -> Metered<Turn<S>> {
        let (start, others_held) = (meter.work(), meter.held() - self.held);
        let turn = if let Some(runner) = &mut self.runner {
            let solution = runner(start.saturating_add((racing.turn)(self.spent)), meter);
            self.spent += meter.work() - start;
            solution.map(|solution| solution.map_or(Turn::Paused, Turn::Won))
        } else {
            set_up(self.method, meter).map(|ready| {
                let Some((runner, needed)) = ready else { return Turn::GaveUp };
                (self.runner, self.handicap) = (Some(runner), needed);
                Turn::Paused
            })
        };
        self.held = meter.held() - others_held;
        turn
    }
}

/// Solves a connected `graph` by whichever method is done first.
///
/// Also gives the memory that the winner had at the end. None of it stays held.
pub(crate) fn race<S>(
    graph: &CoverGraph,
    racing: &Racing,
    set_up: SetUp<S>,
    meter: &mut Meter,
) -> Metered<(S, u64)> {
    let enter = |&method| Entrant::new(method, (racing.handicap)(method, graph));
    let mut entrants: Vec<_> = racing.methods.iter().map(enter).collect();
    while !entrants.is_empty() {
        entrants.sort_by_key(|entrant| entrant.score(racing));
        match entrants[0].take_turn(set_up, racing, meter) {
            Ok(Turn::Paused) => {}
            Ok(Turn::GaveUp) => meter.release(entrants.remove(0).held),
            Ok(Turn::Won(solution)) => {
                meter.release(entrants.iter().map(|entrant| entrant.held).sum());
                return Ok((solution, entrants[0].held));
            }
            Err(Exceeded::Memory) if racing.may_drop_methods => {
                drop_largest(&mut entrants, meter);
            }
            Err(exceeded) => return Err(exceeded),
        }
    }
    Err(Exceeded::Memory)
}

/// The first entrant has run out of memory halfway through a step, so it starts again if it stays.
fn drop_largest<S>(entrants: &mut Vec<Entrant<S>>, meter: &mut Meter) {
    let largest = (0..entrants.len()).rev().max_by_key(|&index| entrants[index].held).unwrap_or(0);
    entrants[0].runner = None;
    meter.release(std::mem::take(&mut entrants[0].held));
    meter.release(entrants.remove(largest).held);
}
