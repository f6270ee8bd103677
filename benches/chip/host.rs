//! Times on the host, with each contestant in a program of its own.

use downsets_benches::{Outcome, Program, Samples, Timer};
use downsets_compiler::Poset;
use downsets_compiler::compile::Lang;
use fastrand::Rng;

use crate::contestant::{C_START, Contestant};
use crate::sequence::needs_first;

/// Too many for a branch predictor to learn.
const INPUTS: usize = 1 << 15;
/// A walk takes a step for each point that differs, so there are fewer.
const WALKS: usize = 1 << 8;
/// The operations of the passes that check, add, drop and walk. A fifth is not timed: it checks masks
/// that have one bit flipped.
const OPERATIONS: [usize; 4] = [INPUTS, INPUTS, INPUTS, WALKS];

/// For each timed pass: the seconds of each contestant in Rust, and then of each in C.
pub fn times(poset: &Poset, contestants: &[Contestant]) -> Outcome<Vec<Vec<Samples>>> {
    let files = inputs(poset);
    let files = files.each_ref().map(|(name, bytes)| (*name, &bytes[..]));
    let fill = |driver: &str| {
        let driver = driver.replace("@words@", &(mask_bytes(poset) / 8).to_string());
        driver.replace("@inputs@", &INPUTS.to_string()).replace("@walks@", &WALKS.to_string())
    };
    let mut programs = Vec::new();
    for Contestant { sources, .. } in contestants {
        let driver = fill(include_str!("programs/host.rs.in"));
        programs.push(Program::build(Lang::Rust, &format!("{}{driver}", sources.rust), &files)?);
    }
    for Contestant { sources, .. } in contestants {
        let driver = fill(include_str!("programs/host.c.in"));
        programs.push(Program::build(Lang::C, &format!("{C_START}{}{driver}", sources.c), &files)?);
    }
    for pass in 0..=OPERATIONS.len() {
        let results: Vec<_> = programs.iter().map(|program| program.result(pass)).collect();
        if results.iter().any(|&result| result != results[0]) {
            return Err(format!("the programs disagree on pass {pass}: {results:?}").into());
        }
    }
    let time = |(pass, &operations): (usize, &usize)| {
        Timer::new().run_all(programs.iter().map(|program| program.contender(pass).per(operations)))
    };
    Ok(OPERATIONS.iter().enumerate().map(time).collect())
}

fn inputs(poset: &Poset) -> [(&'static str, Vec<u8>); 3] {
    let (rng, sequence) = (&mut Rng::with_seed(1), needs_first(poset));
    // One more, as the last target.
    let states: Vec<u8> = (0..=INPUTS).flat_map(|_| random_state(poset, &sequence, rng)).collect();
    let points: Vec<_> = (0..INPUTS).map(|_| rng.usize(..poset.len())).collect();
    let mut flipped = states.clone();
    for (mask, point) in flipped.chunks_mut(mask_bytes(poset)).zip(&points) {
        mask[point / 8] ^= 1 << (point % 8);
    }
    let points = points.iter().flat_map(|&point| (point as u64).to_le_bytes()).collect();
    [("states", states), ("flipped", flipped), ("points", points)]
}

/// Enough for the mask of every contestant.
fn mask_bytes(poset: &Poset) -> usize {
    poset.len().div_ceil(128) * 16
}

/// A little-endian mask. Where the rules allow a point, it is on half of the time, or nine times in
/// ten if others need it, so that deep points are on too.
fn random_state(poset: &Poset, sequence: &[usize], rng: &mut Rng) -> Vec<u8> {
    let mut mask = vec![0; mask_bytes(poset)];
    for &point in sequence {
        let is_on = |&other: &usize| mask[other / 8] >> (other % 8) & 1 == 1;
        let is_allowed = poset.needs(point).iter().all(is_on)
            && poset.choices(point).iter().all(|sources| sources.iter().any(is_on))
            && !poset.excludes(point).iter().any(is_on);
        let tenths = if poset.needed_by(point).is_empty() { 5 } else { 9 };
        mask[point / 8] |= u8::from(is_allowed && rng.u8(..10) < tenths) << (point % 8);
    }
    mask
}
