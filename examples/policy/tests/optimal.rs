//! Solves the plan again, with neither the compiler's reader nor its lattice.

use policy_example::{Buoy, Task, schedule};

/// By induction from the full state, no schedule is then cheaper than the policy's.
#[test]
fn no_other_first_task_is_better() {
    let number = |task: Task, column: usize| -> u32 {
        let rows =
            include_str!("../plan.csv").lines().map(|row| row.split(',').collect::<Vec<_>>());
        rows.into_iter().find(|cells| cells[0] == task.name()).unwrap()[column].parse().unwrap()
    };
    let jobs: Vec<_> = Task::ALL.iter().map(|&task| (number(task, 2), number(task, 3))).collect();
    let mut costs = vec![0; Buoy::COUNT as usize];
    for state in Buoy::all().rev() {
        let elapsed: u32 = state.iter().map(|task| jobs[task.index()].0).sum();
        assert_eq!(u32::from(state.elapsed()), elapsed);
        let start = |task: Task| {
            let (milliseconds, urgency) = jobs[task.index()];
            ((elapsed + milliseconds) * urgency + costs[state.with(task).rank() as usize], task)
        };
        let best = state.addable().map(start).min();
        assert_eq!(state.next_task(), best.map(|(_, task)| task));
        costs[state.rank() as usize] = best.map_or(0, |(cost, _)| cost);
    }
    assert_eq!(schedule(Buoy::EMPTY).count(), Task::ALL.len());
}
