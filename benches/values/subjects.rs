//! The tables that are measured.

use std::fs;

use downsets_benches::{Input, Outcome};
use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Compiled, Optimize};
use downsets_compiler::lattice::Lattice;
use downsets_compiler::read::Reader;

pub const TABLE: &str = "value";

pub struct Subject {
    pub title: String,
    pub poset: Poset,
    lattice: Lattice,
    /// By the ranks of the lattice.
    pub values: Vec<u64>,
    /// Whether each value is a point, or the number of points for none.
    pub names_points: bool,
}

impl Subject {
    /// Of the narrowest integer type.
    pub fn value_bytes(&self) -> usize {
        let most = self.values.iter().max().unwrap();
        ((most | 1).ilog2() as usize / 8 + 1).next_power_of_two()
    }

    pub fn compile(&self, optimize: Optimize) -> Compiled {
        let builder = Builder::new("State").optimize(optimize).max_table_bytes(u64::MAX);
        let (builder, values) = (builder.lattice(&self.lattice), self.values.iter().copied());
        let point = |value: u64| Some(value as usize).filter(|&point| point < self.poset.len());
        let builder = match self.value_bytes() {
            _ if self.names_points => builder.point_table(TABLE, values.map(point)),
            1 => builder.table(TABLE, values.map(|value| value as u8)),
            2 => builder.table(TABLE, values.map(|value| value as u16)),
            _ => builder.table(TABLE, values.map(|value| u32::try_from(value).unwrap())),
        };
        builder.compile(&self.poset).unwrap()
    }
}

/// The second column of the tasks' rows: in a `.csv`, or under `<task times>` in an `.alb`.
fn task_times(text: &str) -> Vec<u64> {
    let rows = match text.split_once("<task times>") {
        Some((_, rest)) => rest.split('<').next().unwrap_or_default(),
        None => text,
    };
    let separator = if rows.contains(',') { ',' } else { ' ' };
    rows.lines().filter_map(|row| row.split(separator).nth(1)?.trim().parse().ok()).collect()
}

/// The sum of the task times, and the next task of a schedule with the least weighted completion
/// time. Task i + 1 has the weight 1 + 7i mod 10, and a tie goes to the lowest task.
pub fn of_plan(Input { name, file, poset }: Input) -> Outcome<[Subject; 2]> {
    let times = task_times(&fs::read_to_string(file.ok_or("a family has no task times")?)?);
    if times.len() != poset.len() {
        return Err(format!("{name} has {} tasks, and {} times", poset.len(), times.len()).into());
    }

    let lattice = Lattice::new(&poset).unwrap();
    let elapsed = lattice.map(|done| done.points().map(|task| times[task]).sum::<u64>());
    // For each state: its time, then the least cost of the rest and the task that starts it.
    let mut plans: Vec<_> = elapsed.iter().map(|&time| (time, (u64::MAX, poset.len()))).collect();
    plans.last_mut().unwrap().1.0 = 0;
    lattice.sweep_down(&mut plans, |(_, best), &(end, (rest, _)), task| {
        *best = (rest + end * (1 + 7 * task as u64 % 10), task).min(*best);
    });
    let policy = plans.iter().map(|&(_, (_, task))| task as u64).collect();

    Ok([("time", elapsed, false), ("policy", policy, true)].map(|(what, values, names_points)| {
        let (poset, lattice) = (poset.clone(), lattice.clone());
        Subject { title: format!("{name}, {what}"), poset, lattice, values, names_points }
    }))
}

pub fn sigma() -> Subject {
    let poset = Reader::new().family("levels:5,2,3").unwrap();
    let values = downsets::q23::DownSet::all().map(|set| set.sigma().into()).collect();
    let lattice = Lattice::new(&poset).unwrap();
    Subject { title: "σ".into(), poset, lattice, values, names_points: false }
}
