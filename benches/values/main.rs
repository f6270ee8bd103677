//! Packed tables beside `packtab` and beside a plain array: bytes, lookups and the time to pack.
//!
//! The arguments are plans with task times, as `subjects.rs` reads them. σ is always measured.
//! `--quick` leaves out `packtab` and the times to pack.

#[path = "../../tests/support/consumer.rs"]
mod consumer;
mod lookups;
mod packing;
mod subjects;

use std::io::Write;
use std::process::{Command, Stdio};

use downsets_benches::{
    Arguments, Outcome, PLAN, geometric_mean, print_heading, print_row, rounded,
};
use downsets_compiler::compile::{Builder, Optimize};
use subjects::{Subject, TABLE};

/// The bytes of `packtab`'s smallest layout, if `python3` has it.
fn packtab_bytes(values: &[u64]) -> Option<u64> {
    let mut python = Command::new("python3");
    python.args(["-c", include_str!("peer.py")]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut python = python.spawn().ok()?;
    python.stdin.take()?.write_all(format!("{values:?}").as_bytes()).ok()?;
    String::from_utf8(python.wait_with_output().ok()?.stdout).ok()?.trim().parse().ok()
}

/// The bytes that `rank` reads under the default: what a table of noise reads beside its own.
fn rank_bytes(subject: &Subject) -> u64 {
    let mut rng = fastrand::Rng::with_seed(1);
    let bare = Builder::new("State").max_table_bytes(u64::MAX);
    let noisy = bare.clone().table(TABLE, subject.values.iter().map(|_| rng.u8(..)));
    let [bare, noisy] = [bare, noisy].map(|builder| builder.compile(&subject.poset).unwrap());
    noisy.lookup_bytes(TABLE).unwrap() - (noisy.table_bytes() - bare.table_bytes())
}

fn sizes(subjects: &[Subject], with_peer: bool) {
    print_heading(&[
        "Table",
        "States",
        "Plain",
        "`packtab`",
        "Ranks",
        "`balanced`",
        "Times smaller",
        "`size`",
        "`speed`",
    ]);
    let mut ratios = Vec::new();
    for subject in subjects {
        let [default, size, speed] = [Optimize::default(), Optimize::Size, Optimize::Speed]
            .map(|optimize| subject.compile(optimize).lookup_bytes(TABLE).unwrap());
        let (states, ranks) = (subject.values.len(), rank_bytes(subject));
        let peer = with_peer.then(|| packtab_bytes(&subject.values)).flatten();
        let ratio = peer.map(|peer| (peer + ranks) as f64 / default as f64);
        ratios.extend(ratio);
        print_row([
            subject.title.clone(),
            states.to_string(),
            (states * subject.value_bytes()).to_string(),
            peer.map(|bytes| bytes.to_string()).unwrap_or_default(),
            ranks.to_string(),
            default.to_string(),
            ratio.map(rounded).unwrap_or_default(),
            size.to_string(),
            speed.to_string(),
        ]);
    }
    if !ratios.is_empty() {
        let mean = rounded(geometric_mean(&ratios));
        println!("\nIn the geometric mean, {mean} times smaller than `packtab` and ranks.");
    }
}

fn main() -> Outcome<()> {
    let arguments = Arguments::parse(&["--quick"])?;
    let is_quick = arguments.has("--quick");
    let mut subjects = Vec::new();
    for input in arguments.inputs(&[PLAN])? {
        subjects.extend(subjects::of_plan(input)?);
    }
    subjects.push(subjects::sigma());

    sizes(&subjects, !is_quick);
    lookups::report(&subjects)?;
    if !is_quick {
        packing::report(&subjects);
    }
    Ok(())
}
