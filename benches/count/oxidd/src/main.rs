//! Times OxiDD on one poset. `../peers.rs` describes the input and the output.

#[allow(dead_code, reason = "the benchmarks use the rest")]
#[path = "../../../support/samples.rs"]
mod samples;
#[allow(dead_code, reason = "the benchmarks use the rest")]
#[path = "../../../support/timer.rs"]
mod timer;

use std::cmp::Reverse;
use std::error::Error;

use oxidd::bdd::{BDDFunction, new_manager};
use oxidd::util::num::Natural;
use oxidd::util::{AllocResult, SatCountCache};
use oxidd::{BooleanFunction, Manager, ManagerRef};
use timer::{Contender, Timer, processor_seconds};

const MAX_NODES: usize = 1 << 25;
const LARGE_CACHE: usize = 1 << 20;
/// Clearing the large cache between runs would push a small diagram out of the processor's.
const SMALL_CACHE: usize = 1 << 10;
const SMALL_SECONDS: f64 = 0.01;

/// The place of each point in a depth-first walk up from the minimal points.
fn depth_first_levels(points: usize, covers: &[[usize; 2]]) -> Vec<u32> {
    let (mut uppers, mut is_minimal) = (vec![Vec::new(); points], vec![true; points]);
    for &[lower, upper] in covers {
        uppers[lower].push(upper);
        is_minimal[upper] = false;
    }
    let mut pending: Vec<usize> = (0..points).rev().filter(|&point| is_minimal[point]).collect();
    let (mut levels, mut next_level) = (vec![None; points], 0..);
    while let Some(point) = pending.pop() {
        if levels[point].is_none() {
            levels[point] = next_level.next();
            pending.extend(uppers[point].iter().rev());
        }
    }
    levels.into_iter().flatten().collect()
}

/// Builds a BDD from its last level up, and counts its models. The manager is made beforehand.
fn time_count(points: u32, covers: &[[u32; 2]], cache: usize) -> AllocResult<(Natural, f64)> {
    let manager = new_manager(MAX_NODES, cache, 1);
    let (all, variables) = manager.with_manager_exclusive(|manager| {
        let variables = manager.add_vars(points).map(|number| BDDFunction::var(manager, number));
        (BDDFunction::t(manager), variables.collect::<AllocResult<Vec<_>>>())
    });
    let variables = variables?;
    let count_models = || {
        let down_sets = covers.iter().try_fold(all.clone(), |sets, &[lower, upper]| {
            sets.and(&variables[upper as usize].imp(&variables[lower as usize])?)
        })?;
        Ok(down_sets
            .sat_count::<_, rustc_hash::FxBuildHasher>(points, &mut SatCountCache::default()))
    };
    let mut count = None;
    let counter = Contender::timed(|| {
        // Forgets the last run.
        manager.with_manager_shared(|manager| manager.gc());
        processor_seconds(|| count = Some(count_models()))
    });
    let [seconds] = Timer::new().rounds(1).seconds(0.3).run([counter]);
    count.expect("it has run").map(|count| (count, seconds.median()))
}

fn main() -> Result<(), Box<dyn Error>> {
    let input = std::io::read_to_string(std::io::stdin())?;
    let numbers: Vec<usize> = input.split_whitespace().map(str::parse).collect::<Result<_, _>>()?;
    let (&points, ends) = numbers.split_first().ok_or("no input")?;
    let levels = depth_first_levels(points, ends.as_chunks().0);
    let mut covers: Vec<[u32; 2]> =
        ends.as_chunks().0.iter().map(|cover| cover.map(|point| levels[point])).collect();
    covers.sort_by_key(|&[lower, upper]| Reverse((lower.min(upper), lower.max(upper))));

    let (count, mut seconds) = time_count(points.try_into()?, &covers, LARGE_CACHE)?;
    if seconds < SMALL_SECONDS {
        seconds = seconds.min(time_count(points.try_into()?, &covers, SMALL_CACHE)?.1);
    }
    println!("{count} {seconds}");
    Ok(())
}
