//! `Lattice` at run time: linear extensions beside a hash map, threads, memory and size.
//!
//! `cargo bench --bench lattice -- [--no-peer] [--build-script] POSET…` takes files, from the
//! project's root, and families.

mod build_script;
#[path = "../../tests/support/consumer.rs"]
mod consumer;
mod hash_map;

use std::cell::RefCell;
use std::hint::black_box;

use downsets_benches::{
    Arguments, Contender, Input, MILLI, NANO, Outcome, PLAN, Timer, geometric_mean, print_heading,
    print_row, rounded, wall_seconds,
};
use downsets_compiler::Poset;
use downsets_compiler::lattice::Lattice;
use peak_alloc::PeakAlloc;

#[global_allocator]
static ALLOCATOR: PeakAlloc = PeakAlloc;

/// The hash map takes seconds on this many down-sets.
const MAX_PEER_STATES: usize = 10_000_000;

fn add(here: &mut f64, before: &f64, _point: usize) {
    *here += before;
}

/// From the poset to the number. `zeros` gives the values.
fn extensions<V: AsMut<[f64]>>(
    poset: &Poset,
    threads: usize,
    zeros: impl FnOnce(usize) -> V,
) -> f64 {
    let lattice = Lattice::new(black_box(poset)).unwrap();
    let mut ways = zeros(lattice.len());
    let ways = ways.as_mut();
    ways[0] = 1.0;
    match threads {
        1 => lattice.sweep_up(ways, add),
        _ => lattice.parallel().threads(threads).sweep_up(ways, add),
    }
    ways[lattice.len() - 1]
}

fn allocate(len: usize) -> Vec<f64> {
    vec![0.0; len]
}

/// Prints a row for each poset, and the geometric means.
fn against_hash_map(inputs: &[Input]) {
    print_heading(&[
        "Poset",
        "Hash map",
        "`Lattice`, new vector",
        "Times as fast",
        "`Lattice`, reused vector",
        "Times as fast",
    ]);
    let (mut new_gains, mut reused_gains) = (Vec::new(), Vec::new());
    for Input { name, poset, .. } in inputs {
        let states = Lattice::new(poset).unwrap().len();
        if states > MAX_PEER_STATES || poset.len() > hash_map::MAX_POINTS {
            continue;
        }
        let (count, mut used) = (extensions(poset, 1, allocate), allocate(states));
        let contenders = [
            Contender::new(|| assert!((hash_map::extensions(poset) / count - 1.0).abs() < 1e-9)),
            Contender::new(|| extensions(poset, 1, allocate)),
            Contender::new(|| {
                used.fill(0.0);
                extensions(poset, 1, |_| &mut used)
            }),
        ];
        let [peer, new, reused] = Timer::new().rounds(3).run(contenders.map(|one| one.per(states)));
        let [on_new, on_reused] = [peer.over(&new), peer.over(&reused)];
        print_row([
            name,
            &peer.text(NANO),
            &new.text(NANO),
            &on_new.text(1.0),
            &reused.text(NANO),
            &on_reused.text(1.0),
        ]);
        new_gains.push(on_new.median());
        reused_gains.push(on_reused.median());
    }
    let [new, reused] = [new_gains, reused_gains].map(|gains| rounded(geometric_mean(&gains)));
    print_row(["geometric mean", "", "", &new, "", &reused]);
}

/// The most heap in use beyond the values, as a share of them.
fn extra_memory(poset: &Poset, states: usize) -> f64 {
    let before = ALLOCATOR.current_usage();
    ALLOCATOR.reset_peak_usage();
    black_box([1, 2].map(|threads| extensions(poset, threads, allocate)));
    (ALLOCATOR.peak_usage() - before) as f64 / (states * size_of::<f64>()) as f64 - 1.0
}

/// Times `work` on the values by the wall's clock, since it may take threads.
fn on_ones<'a>(values: &'a RefCell<Vec<f64>>, work: impl Fn(&mut [f64]) + 'a) -> Contender<'a> {
    Contender::timed(move || {
        let mut values = values.borrow_mut();
        values.fill(1.0);
        wall_seconds(|| work(black_box(&mut values)))
    })
}

fn costs(Input { name, poset, .. }: &Input) {
    let lattice = Lattice::new(poset).unwrap();
    let (states, mut covers) = (lattice.len(), 0);
    lattice.sweep_up(&mut vec![(); states], |_, _, _| covers += 1);
    let memory = extra_memory(poset, states);

    let (values, parallel) = (RefCell::new(allocate(states)), lattice.parallel().threads(2));
    let [new, sweep, shared_sweep, sum, shared_sum] = Timer::new().rounds(3).run([
        Contender::new(|| Lattice::new(poset)),
        on_ones(&values, |values| lattice.sweep_up(values, add)).per(covers),
        on_ones(&values, |values| parallel.sweep_up(values, add)).per(covers),
        on_ones(&values, |values| lattice.sum_below(values)).per(covers),
        on_ones(&values, |values| parallel.sum_below(values)).per(covers),
    ]);
    print_row([
        name.clone(),
        states.to_string(),
        new.text(MILLI),
        sweep.text(NANO),
        sweep.over(&shared_sweep).ratio_text(),
        sum.text(NANO),
        sum.over(&shared_sum).ratio_text(),
        format!("{:.1}%", memory * 100.0),
    ]);
}

fn main() -> Outcome<()> {
    let arguments = Arguments::parse(&["--no-peer", "--build-script"])?;
    if arguments.has("--build-script") {
        build_script::report();
        return Ok(());
    }
    let inputs = arguments.inputs(&[PLAN, "fence:30", "box:4,4,5"])?;
    if !arguments.has("--no-peer") {
        against_hash_map(&inputs);
    }
    print_heading(&[
        "Poset",
        "States",
        "`new`, ms",
        "`sweep_up`, ns a cover",
        "On two threads",
        "`sum_below`, ns a cover",
        "On two threads",
        "Extra memory",
    ]);
    inputs.iter().for_each(costs);
    Ok(())
}
