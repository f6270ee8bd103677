//! Generated types beside loops written by hand: `cargo bench --bench chip -- FILE…`.
//!
//! Reports, for Rust and for C, the flash of a program on a Cortex-M3 and times on the host. Needs
//! the target `thumbv7m-none-eabi` and `arm-none-eabi-gcc`. The programs stay in `target/tmp/chip`.

mod contestant;
mod flash;
mod host;
mod peer;
mod sequence;
mod tool;

use std::error::Error;
use std::fs;
use std::path::Path;

use contestant::Contestant;
use downsets_compiler::ErrorKind;
use downsets_compiler::compile::{Builder, Optimize};
use downsets_compiler::read::Reader;

type Outcome<T> = Result<T, Box<dyn Error>>;

fn measure(file: &str) -> Outcome<()> {
    // Cargo runs a benchmark in its package's folder, and paths start at the repository's root.
    let poset = Reader::new().read_file(Path::new("..").join(file))?;
    if !poset.has_rules() && (0..poset.len()).all(|point| poset.needs(point).is_empty()) {
        return Err(format!("{file}: no point needs another, so the peer has no table").into());
    }
    println!("\n{file}: {} points", poset.len());
    let chip = || Builder::new("Chip");
    let mut contestants = vec![peer::new(&poset)];
    for (title, builder) in [
        ("`ranks = false`", chip()),
        ("and `optimize = size`", chip().optimize(Optimize::Size)),
        ("ranks, never called", chip()),
    ] {
        match Contestant::generated(title, &builder, &poset) {
            Err(error) if error.kind() == ErrorKind::Limit => println!("{title}: {error}"),
            contestant => contestants.push(contestant?),
        }
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("chip");
    fs::create_dir_all(&folder)?;
    let flash = flash::measure(&folder, &contestants)?;
    let times = host::times(&folder, &poset, &contestants)?;

    println!("Start-up code takes {} bytes of each program.\n", flash.start_up);
    println!("| | Code | Flash | Less start-up | Check | Add | Drop | Walk |");
    println!("|---|---|--:|--:|--:|--:|--:|--:|");
    for (lang, peer) in [("Rust", 0), ("C", contestants.len())] {
        for (Contestant { title, .. }, own) in contestants.iter().zip(peer..) {
            print!("| {lang} | {title} |");
            for left_out in [0, flash.start_up] {
                let [own, peer] = [own, peer].map(|at| flash.programs[at] - left_out);
                print!(" {own} ({:.2}×) |", own as f64 / peer as f64);
            }
            for times in &times {
                print!(" {:.1} ({:.1}×) |", times[own], times[peer] / times[own]);
            }
            println!();
        }
    }
    Ok(())
}

fn main() -> Outcome<()> {
    let mut files: Vec<_> = std::env::args().skip(1).filter(|word| word != "--bench").collect();
    if files.is_empty() {
        files.push("firmware/chip.rules".into());
    }
    println!("Flash is in bytes, and as a multiple of that of the code written by hand.");
    println!("Times are in nanoseconds, and as times as fast as that code.");
    files.iter().try_for_each(|file| measure(file))
}
