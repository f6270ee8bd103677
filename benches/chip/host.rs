//! Times on the host: one program has every contestant, from `rustc -O` and from `cc -O2`.

use std::fmt::Write;
use std::fs;
use std::path::Path;

use downsets_compiler::Poset;
use fastrand::Rng;

use crate::contestant::{C_START, Contestant};
use crate::sequence::needs_first;
use crate::{Outcome, tool};

/// Too many for a branch predictor to learn.
const INPUTS: usize = 1 << 15;

/// For checking, adding, dropping and walking: the nanoseconds of each contestant in Rust, and then
/// of each in C.
pub fn times(folder: &Path, poset: &Poset, contestants: &[Contestant]) -> Outcome<Vec<Vec<f64>>> {
    let mut source = include_str!("programs/host.rs.in").to_owned();
    let (mut in_rust, mut in_c, mut objects) = (String::new(), String::new(), String::new());
    for (at, Contestant { sources, .. }) in contestants.iter().enumerate() {
        let jobs = include_str!("programs/jobs.rs.in");
        writeln!(source, "mod rust_{at} {{ {}{jobs} }}", sources.rust)?;
        writeln!(source, "unsafe extern \"C\" {{ safe static C_{at}: [Job; 4]; }}")?;
        let jobs = include_str!("programs/jobs.c.in");
        fs::write(folder.join(format!("jobs_{at}.c")), format!("{C_START}{}{jobs}", sources.c))?;
        tool::run(folder, &format!("cc -O2 -fPIC -DJOBS=C_{at} -c jobs_{at}.c"))?;
        write!(in_rust, "rust_{at}::JOBS, ")?;
        write!(in_c, "C_{at}, ")?;
        write!(objects, " -Clink-arg=jobs_{at}.o")?;
    }
    let count = 2 * contestants.len();
    writeln!(source, "fn contestants() -> [[Job; 4]; {count}] {{ [{in_rust}{in_c}] }}")?;
    writeln!(source, "const POINTS: usize = {};", poset.len())?;
    fs::write(folder.join("host.rs"), source)?;
    tool::run(folder, &format!("rustc -O --edition=2024 host.rs{objects}"))?;

    let rng = &mut Rng::with_seed(1);
    let states: Vec<u8> = (0..INPUTS).flat_map(|_| random_state(poset, rng)).collect();
    let points: String = (0..INPUTS).map(|_| format!("{}\n", rng.usize(..poset.len()))).collect();
    fs::write(folder.join("states"), states)?;
    fs::write(folder.join("points"), points)?;
    let numbers = |line: &str| line.split(' ').map(str::parse).collect::<Result<_, _>>();
    Ok(tool::run(folder, "./host")?.lines().map(numbers).collect::<Result<_, _>>()?)
}

/// A little-endian mask of whole 16 bytes. Where the rules allow a point, it is on half of the time,
/// or nine times in ten if others need it, so that deep points are on too.
fn random_state(poset: &Poset, rng: &mut Rng) -> Vec<u8> {
    let mut mask = vec![0; poset.len().div_ceil(128) * 16];
    for point in needs_first(poset) {
        let is_on = |&other: &usize| mask[other / 8] >> (other % 8) & 1 == 1;
        let is_allowed = poset.needs(point).iter().all(is_on)
            && poset.choices(point).iter().all(|sources| sources.iter().any(is_on))
            && !poset.excludes(point).iter().any(is_on);
        let tenths = if poset.needed_by(point).is_empty() { 5 } else { 9 };
        mask[point / 8] |= u8::from(is_allowed && rng.u8(..10) < tenths) << (point % 8);
    }
    mask
}
