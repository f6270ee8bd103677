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

/// If all of `premises` are in, so is one of `conclusions`.
struct Clause {
    premises: Vec<usize>,
    conclusions: Vec<usize>,
}

impl Clause {
    fn parse(line: &str) -> Result<Self, Box<dyn Error>> {
        let (mut premises, mut conclusions) = (Vec::new(), Vec::new());
        for word in line.split_whitespace() {
            let literal: isize = word.parse()?;
            if literal < 0 { &mut premises } else { &mut conclusions }
                .push(literal.unsigned_abs() - 1);
        }
        Ok(Self { premises, conclusions })
    }

    fn points(&self) -> impl Iterator<Item = usize> {
        self.premises.iter().chain(&self.conclusions).copied()
    }

    fn diagram(&self, variables: &[BDDFunction]) -> AllocResult<BDDFunction> {
        let variable = |&point: &usize| &variables[point];
        match (&self.premises[..], &self.conclusions[..]) {
            ([first, second], []) => variable(first).nand(variable(second)),
            ([upper], [lower]) => variable(upper).imp(variable(lower)),
            ([owner], sources) => sources
                .iter()
                .map(variable)
                .try_fold(variable(owner).not()?, |any, source| any.or(source)),
            _ => unreachable!("a clause is an exclusion, a cover or a choice"),
        }
    }
}

/// The place of each point in a depth-first walk up from the minimal points.
fn depth_first_levels(points: usize, clauses: &[Clause]) -> Vec<usize> {
    let (mut uppers, mut is_minimal) = (vec![Vec::new(); points], vec![true; points]);
    for Clause { premises, conclusions } in clauses {
        for &lower in conclusions {
            uppers[lower].push(premises[0]);
            is_minimal[premises[0]] = false;
        }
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
fn time_count(points: u32, clauses: &[Clause], cache: usize) -> AllocResult<(Natural, f64)> {
    let manager = new_manager(MAX_NODES, cache, 1);
    let (all, variables) = manager.with_manager_exclusive(|manager| {
        let variables = manager.add_vars(points).map(|number| BDDFunction::var(manager, number));
        (BDDFunction::t(manager), variables.collect::<AllocResult<Vec<_>>>())
    });
    let variables = variables?;
    let count_models = || {
        let down_sets = clauses
            .iter()
            .try_fold(all.clone(), |sets, clause| sets.and(&clause.diagram(&variables)?))?;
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
    let mut lines = input.lines();
    let points: usize = lines.next().ok_or("no input")?.parse()?;
    let mut clauses: Vec<Clause> = lines.map(Clause::parse).collect::<Result<_, _>>()?;
    let levels = depth_first_levels(points, &clauses);
    for Clause { premises, conclusions } in &mut clauses {
        premises.iter_mut().chain(conclusions).for_each(|point| *point = levels[*point]);
    }
    clauses.sort_by_key(|clause| Reverse((clause.points().min(), clause.points().max())));

    let (count, mut seconds) = time_count(points.try_into()?, &clauses, LARGE_CACHE)?;
    if seconds < SMALL_SECONDS {
        seconds = seconds.min(time_count(points.try_into()?, &clauses, SMALL_CACHE)?.1);
    }
    println!("{count} {seconds}");
    Ok(())
}
