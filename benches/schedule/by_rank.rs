//! The peer: the same programme on a compiled type, which looks up the value of each cover.

use hashbrown::HashMap;

use crate::compiled::{Fast as Done, FastItem as Task};
use crate::programme::Job;

/// The least cost of finishing each feasible set of tasks first.
pub trait Costs {
    fn get(&self, done: Done) -> u32;
    /// Sets arrive in rank order.
    fn push(&mut self, done: Done, cost: u32);
}

/// A plain array, indexed by rank.
impl Costs for Vec<u32> {
    fn get(&self, done: Done) -> u32 {
        self[done.rank() as usize]
    }

    fn push(&mut self, _: Done, cost: u32) {
        self.push(cost);
    }
}

impl Costs for HashMap<Done, u32> {
    fn get(&self, done: Done) -> u32 {
        self[&done]
    }

    fn push(&mut self, done: Done, cost: u32) {
        self.insert(done, cost);
    }
}

/// The least cost, and a sequence of the tasks that has it. `jobs` is indexed by task.
pub fn solve(jobs: &[Job], mut costs: impl Costs) -> (u32, Vec<usize>) {
    // A subset ranks below its supersets, so all that a set needs is there when it comes.
    for done in Done::all() {
        let cost = best_last_task(done, jobs, &costs).map_or(0, |(cost, _)| cost);
        costs.push(done, cost);
    }
    let mut sequence = Vec::new();
    let mut done = Done::FULL;
    while let Some((_, last)) = best_last_task(done, jobs, &costs) {
        sequence.push(last.index());
        done = done.without(last);
    }
    sequence.reverse();
    (costs.get(Done::FULL), sequence)
}

fn best_last_task(done: Done, jobs: &[Job], costs: &impl Costs) -> Option<(u32, Task)> {
    let end: u32 = done.iter().map(|task| jobs[task.index()].duration).sum();
    let cost = |last: Task| costs.get(done.without(last)) + end * jobs[last.index()].weight;
    done.removable().map(|last| (cost(last), last)).min()
}
