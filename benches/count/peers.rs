//! Runs a peer on the clauses of a poset, in a process of its own.
//!
//! A peer reads the number of points and then a line for each clause. Points go from 1, and a
//! negative one is out, so `1 -2` says that point 2 needs point 1. The peer prints the count and the
//! median seconds of a run.

use std::ffi::OsString;
use std::io::{Seek, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Command, Stdio};

use downsets_compiler::Poset;
use downsets_compiler::count::BigUint;

use crate::Failure;

const FOLDER: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/count");
const MAX_MEMORY_KIB: u32 = 4_000_000;
/// The signal that ends a process at its limit of processor time.
const SIGXCPU: i32 = 24;

/// At least one of these holds.
pub type Clause = Vec<isize>;

pub struct Peer {
    pub name: &'static str,
    command: Vec<OsString>,
    /// In seconds of processor time.
    pub timeout: u32,
}

pub enum Outcome {
    /// The count, and the median seconds of a run.
    Counted(BigUint, f64),
    TimedOut,
    /// It ended early with no count, as when it runs out of memory.
    Failed,
}

/// Finds Ganak and builds OxiDD.
pub fn set_up(timeout: u32) -> Result<Vec<Peer>, Failure> {
    let python = std::env::var_os("PYTHON").unwrap_or_else(|| "python3".into());
    let import = Command::new(&python).args(["-c", "import pyganak"]).output();
    if !import.is_ok_and(|import| import.status.success()) {
        return Err("no Ganak: `pip install pyganak`, set PYTHON, or give `--timeout 0`".into());
    }
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("oxidd");
    let mut build = Command::new(env!("CARGO"));
    build.args(["build", "--quiet", "--release", "--locked", "--target-dir"]).arg(&target);
    if !build.current_dir(Path::new(FOLDER).join("oxidd")).status()?.success() {
        return Err("OxiDD did not build".into());
    }
    Ok(vec![
        Peer { name: "Ganak", command: vec![python, format!("{FOLDER}/ganak.py").into()], timeout },
        Peer { name: "OxiDD", command: vec![target.join("release/oxidd-peer").into()], timeout },
    ])
}

impl Peer {
    pub fn run(&self, points: usize, clauses: &[Clause]) -> Result<Outcome, Failure> {
        let mut input = tempfile::tempfile()?;
        let line =
            |clause: &Clause| Vec::from_iter(clause.iter().map(isize::to_string)).join(" ") + "\n";
        let lines: String = clauses.iter().map(line).collect();
        write!(input, "{points}\n{lines}")?;
        input.rewind()?;

        let limited =
            format!("ulimit -S -c 0 -v {MAX_MEMORY_KIB} -t {} && exec \"$@\"", self.timeout);
        let mut shell = Command::new("bash");
        shell.args(["-c", &limited, self.name]).args(&self.command);
        let output = shell.stdin(input).stderr(Stdio::null()).output()?;
        let printed = String::from_utf8(output.stdout)?;
        Ok(match printed.lines().last().and_then(|line| line.split_once(' ')) {
            Some((count, seconds)) => Outcome::Counted(count.parse()?, seconds.parse()?),
            None if output.status.signal() == Some(SIGXCPU) => Outcome::TimedOut,
            None => Outcome::Failed,
        })
    }
}

/// One for each cover, each choice, and each pair that exclude each other.
pub fn clauses(poset: &Poset) -> Vec<Clause> {
    let is_in = |&point: &usize| point as isize + 1;
    let mut clauses: Vec<Clause> =
        covers(poset).iter().map(|(lower, upper)| vec![is_in(lower), -is_in(upper)]).collect();
    for point in 0..poset.len() {
        for sources in poset.choices(point) {
            clauses.push(sources.iter().map(is_in).chain([-is_in(&point)]).collect());
        }
        let rivals = poset.excludes(point).iter().filter(|&&rival| rival < point);
        clauses.extend(rivals.map(|rival| vec![-is_in(rival), -is_in(&point)]));
    }
    clauses
}

/// The edges that no others imply, which is the smallest encoding. `Counter` gets them all.
fn covers(poset: &Poset) -> Vec<(usize, usize)> {
    let mut covers = Vec::new();
    // For each point, the last upper point that reached it by two edges or more.
    let mut reached_from = vec![None; poset.len()];
    for upper in 0..poset.len() {
        let needs = poset.needs(upper);
        let mut pending = if needs.len() > 1 { needs.to_vec() } else { Vec::new() };
        while let Some(point) = pending.pop() {
            let is_new = |&&lower: &&usize| reached_from[lower].replace(upper) != Some(upper);
            pending.extend(poset.needs(point).iter().filter(is_new));
        }
        let lowers = needs.iter().filter(|&&lower| reached_from[lower] != Some(upper));
        covers.extend(lowers.map(|&lower| (lower, upper)));
    }
    covers.sort_unstable();
    covers
}
