//! Finds the best next task for every state of `plan.csv`, and compiles the answers.
//!
//! One task runs at a time. Each costs its urgency for every millisecond until it is finished, and
//! the best schedule has the least total. That is NP-hard, but takes one sweep over the states.

use std::env;
use std::error::Error;
use std::path::Path;

use downsets_compiler::compile::{Builder, Lang};
use downsets_compiler::lattice::Lattice;
use downsets_compiler::read::Reader;

const PLAN: &str = "plan.csv";

/// The best way to go on from one state.
struct Outlook {
    /// The time that the finished tasks took.
    elapsed: u16,
    /// The least cost of all the others, and the one to start with.
    cost: u32,
    next: Option<usize>,
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={PLAN}");
    let reading = Reader::new().strict(true).inspect_file(PLAN)?;
    let milliseconds = reading.numbers::<u16>("milliseconds")?;
    let urgency = reading.numbers::<u32>("urgency")?;
    let plan = reading.poset;

    let lattice = Lattice::new(&plan)?;
    let mut outlooks = lattice.map(|done| {
        let elapsed = done.points().filter_map(|task| milliseconds[task]).sum();
        Outlook { elapsed, cost: 0, next: None }
    });
    // Runs for each state and each task that can start in it, once the state `after` is solved.
    lattice.sweep_down(&mut outlooks, |here, after, task| {
        let cost = u32::from(after.elapsed) * urgency[task].unwrap_or(0) + after.cost;
        if here.next.is_none_or(|next| (cost, task) < (here.cost, next)) {
            (here.cost, here.next) = (cost, Some(task));
        }
    });

    let compiled = Builder::new("Buoy")
        .item("Task")
        .lattice(&lattice)
        .point_table("next_task", outlooks.iter().map(|outlook| outlook.next))
        .table("elapsed", outlooks.iter().map(|outlook| outlook.elapsed))
        .compile(&plan)?;
    Ok(compiled.write(Lang::Rust, Path::new(&env::var("OUT_DIR")?).join("buoy.rs"))?)
}
