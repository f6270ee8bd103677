//! Times each contestant in a program of its own.

use downsets_benches::{Outcome, Program, Samples, Timer};
use downsets_compiler::Poset;
use downsets_compiler::compile::Lang;

use crate::subject::Contestant;

/// Too many states for a branch predictor to learn.
const BATCH: usize = 1 << 13;

/// Random masks, as they lie in memory. Each grows by one point at a time until it has half of them.
pub fn half_full_states(poset: &Poset) -> Outcome<Vec<u8>> {
    if poset.has_rules() {
        return Err("this benchmark takes no rules, which play no part in a number".into());
    }
    let mask_bytes = match poset.len() {
        points @ ..=128 => points.div_ceil(8).next_power_of_two(),
        points => 8 * points.div_ceil(64),
    };
    let (mut masks, mut rng) = (vec![0; BATCH * mask_bytes], fastrand::Rng::with_seed(2));
    for mask in masks.chunks_mut(mask_bytes) {
        let mut missing = poset.len() / 2;
        while missing > 0 {
            let point = rng.usize(..poset.len());
            let has = |point: &usize| mask[point / 8] >> (point % 8) & 1 == 1;
            if !has(&point) && poset.needs(point).iter().all(has) {
                mask[point / 8] |= 1 << (point % 8);
                missing -= 1;
            }
        }
    }
    Ok(masks)
}

pub fn times(lang: Lang, contestants: &[Contestant], states: &[u8]) -> Outcome<Vec<Samples>> {
    let driver = match lang {
        Lang::Rust => include_str!("driver.rs.in").to_owned(),
        _ => include_str!("driver.c.in").replace("@batch@", &BATCH.to_string()),
    };
    let build = |own: &Contestant| {
        Program::build(lang, &(own.source(lang).to_owned() + &driver), &[("states", states)])
    };
    let programs = contestants.iter().map(build).collect::<Outcome<Vec<_>>>()?;
    if programs.iter().any(|program| program.result(0) != programs[0].result(0)) {
        return Err(format!("the contestants in {lang} disagree").into());
    }
    Ok(Timer::new().run_all(programs.iter().map(|program| program.contender(0).per(BATCH))))
}
