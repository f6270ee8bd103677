//! Each part of the project alone, under `criterion`, to compare two commits:
//! `cargo bench --bench regressions -- --save-baseline old` on one, and `-- --baseline old` on the other.
//!
//! No figure of the manual comes from here. Those stand beside a peer, and need the timer of
//! `support/`, whose contenders take turns.

#[path = "../support/compiled.rs"]
mod compiled;

use std::hint::black_box;
use std::time::Duration;

use compiled::State;
use criterion::Criterion;
use downsets::q23::{self, DownSet};
use downsets_benches::{Input, Outcome, sum};
use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Lang};
use downsets_compiler::count::Counter;
use downsets_compiler::lattice::Lattice;

/// The random inputs of one iteration.
const BATCH: usize = 4096;

fn lookup<T: Copy>(criterion: &mut Criterion, name: &str, inputs: &[T], lookup: impl Fn(T) -> u64) {
    criterion.bench_function(name, |bencher| bencher.iter(|| sum(inputs, &lookup)));
}

fn paper(criterion: &mut Criterion, random: &mut fastrand::Rng) {
    let masks: Vec<u32> =
        (0..BATCH).map(|_| q23::MASKS[random.usize(..q23::MASKS.len())]).collect();
    let down_sets: Vec<_> = masks.iter().filter_map(|&mask| DownSet::new(mask)).collect();
    let nested: Vec<_> = down_sets.windows(2).map(|pair| (pair[0], pair[0] & pair[1])).collect();
    lookup(criterion, "paper/sigma", &masks, |mask| q23::sigma(mask).unwrap_or(0).into());
    lookup(criterion, "paper/formula_17", &nested, |(n0, n1)| {
        q23::residual_count(n0, n1).unwrap_or(0).into()
    });
    lookup(criterion, "paper/formula_25", &masks, |mask| {
        q23::sigma_by_formula(mask).unwrap_or(0).into()
    });
}

#[allow(clippy::useless_conversion, reason = "widths vary by poset")]
fn states(criterion: &mut Criterion, random: &mut fastrand::Rng) {
    let ranks: Vec<u64> = (0..BATCH).map(|_| random.u64(..u64::from(State::COUNT))).collect();
    let find = |rank: u64| State::from_rank(rank as _).unwrap();
    let masks: Vec<_> = ranks.iter().map(|&rank| find(rank).bits()).collect();
    let checked = |mask| State::from_bits(mask).map_or(0, |state| state.rank().into());
    lookup(criterion, "state/checked_rank", &masks, checked);
    lookup(criterion, "state/from_rank", &ranks, |rank| find(rank).len() as u64);
}

fn compiler(criterion: &mut Criterion, poset: &Poset) -> Outcome<()> {
    let mut bench = |name: &str, work: &mut dyn FnMut()| {
        criterion.bench_function(name, |bencher| bencher.iter(&mut *work));
    };
    let source = |builder: &Builder| builder.compile(poset).unwrap().source(Lang::Rust).unwrap();
    let lattice = Lattice::new(poset)?;
    let mut values = lattice.map(|set| set.points().sum::<usize>().pow(2));
    let packer = Builder::new("State").lattice(&lattice).table("square", values.iter().copied());

    bench("compiler/count", &mut || _ = black_box(Counter::new(poset).count()));
    bench("compiler/source", &mut || _ = black_box(source(&Builder::new("State"))));
    bench("compiler/pack", &mut || _ = black_box(source(&packer)));
    bench("lattice/new", &mut || _ = black_box(Lattice::new(poset)));
    bench("lattice/sweep_up", &mut || {
        lattice.sweep_up(&mut values, |here, before, _| *here ^= before)
    });
    Ok(())
}

fn main() -> Outcome<()> {
    let brief = Criterion::default().warm_up_time(Duration::from_millis(200));
    let mut criterion =
        brief.measurement_time(Duration::from_secs(1)).sample_size(20).configure_from_args();
    let mut random = fastrand::Rng::with_seed(1);
    paper(&mut criterion, &mut random);
    states(&mut criterion, &mut random);
    compiler(&mut criterion, &Input::read(compiled::SOURCE)?.poset)?;
    criterion.final_summary();
    Ok(())
}
