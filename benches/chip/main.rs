//! Generated types beside loops written by hand: `cargo bench --bench chip -- [--flash] FILE…`.
//!
//! Reports, for Rust and for C, the flash of a program on a Cortex-M3 and times on the host, which
//! `--flash` leaves out. Needs the target `thumbv7m-none-eabi` and `arm-none-eabi-gcc`. The programs for
//! that target stay in `target/tmp/chip`.

mod contestant;
mod host;
mod peer;
mod sequence;

use std::path::Path;

use contestant::{C_START, Contestant};
use downsets_benches::{Arguments, Flash, Input, NANO, Outcome, print_heading, print_row};
use downsets_compiler::ErrorKind;
use downsets_compiler::compile::{Builder, Lang, Optimize};

fn contestants(Input { name, poset, .. }: &Input) -> Outcome<Vec<Contestant>> {
    if !poset.has_rules() && (0..poset.len()).all(|point| poset.needs(point).is_empty()) {
        return Err(format!("{name}: no point needs another, so the peer has no table").into());
    }
    let chip = || Builder::new("Chip");
    let mut contestants = vec![peer::new(poset)];
    for (title, builder) in [
        ("`ranks = false`", chip().ranks(false)),
        ("and `optimize = size`", chip().ranks(false).optimize(Optimize::Size)),
        ("ranks, never called", chip()),
    ] {
        match Contestant::generated(title, &builder, poset) {
            Err(error) if error.kind() == ErrorKind::Limit => println!("With ranks: {error}"),
            contestant => contestants.push(contestant?),
        }
    }
    Ok(contestants)
}

/// Programs that check, add, drop and walk: of each contestant in Rust, and then of each in C.
fn firmware(contestants: &[Contestant]) -> Vec<(Lang, String)> {
    let sources = || contestants.iter().map(|contestant| &contestant.sources);
    let rust = sources().map(|own| own.rust.clone() + include_str!("programs/firmware.rs.in"));
    let c = sources().map(|own| [C_START, &own.c, include_str!("programs/firmware.c.in")].concat());
    rust.map(|source| (Lang::Rust, source)).chain(c.map(|source| (Lang::C, source))).collect()
}

fn measure(input: &Input, is_timed: bool) -> Outcome<()> {
    println!("\n{}: {} points", input.name, input.poset.len());
    let contestants = contestants(input)?;
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("chip");
    let flash = Flash::measure(&folder, &firmware(&contestants))?;
    let times = if is_timed { host::times(&input.poset, &contestants)? } else { Vec::new() };

    println!("Start-up code takes {} bytes of each program.", flash.start_up);
    let titles = ["", "Code", "Flash", "Less start-up", "Check", "Add", "Drop", "Walk"];
    print_heading(&titles[..4 + times.len()]);
    for (lang, peer) in [("Rust", 0), ("C", contestants.len())] {
        for (Contestant { title, .. }, own) in contestants.iter().zip(peer..) {
            let bytes = [0, flash.start_up].map(|left_out| {
                let [own, peer] = [own, peer].map(|at| flash.programs[at] - left_out);
                format!("{own} ({:.2}×)", own as f64 / peer as f64)
            });
            let times = times.iter().map(|times| {
                let gain = times[peer].over(&times[own]).median();
                format!("{} ({gain:.1}×)", times[own].text(NANO))
            });
            print_row([lang, title].map(String::from).into_iter().chain(bytes).chain(times));
        }
    }
    Ok(())
}

fn main() -> Outcome<()> {
    let arguments = Arguments::parse(&["--flash"])?;
    println!("Flash is in bytes, and as a multiple of that of the code written by hand.");
    println!("Times are in nanoseconds, and as times as fast as that code.");
    let inputs = arguments.inputs(&["firmware/chip.rules"])?;
    inputs.iter().try_for_each(|input| measure(input, !arguments.has("--flash")))
}
