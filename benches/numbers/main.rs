//! `sum`, `min` and `max` beside a loop over a plain array: `cargo bench --bench numbers -- FILE…`.
//!
//! Reports, for Rust and for C, the time on the host over states with half of the points, and the
//! flash on a Cortex-M3. Needs the target `thumbv7m-none-eabi` and `arm-none-eabi-gcc`.

mod host;
mod subject;

use std::path::Path;

use downsets_benches::{Arguments, Flash, Input, NANO, Outcome, print_heading, print_row};
use downsets_compiler::compile::{Builder, Lang, Optimize};
use subject::{Contestant, Subject};

const LANGS: [Lang; 2] = [Lang::Rust, Lang::C];

fn measure(Input { name, poset, .. }: &Input) -> Outcome<()> {
    println!("\n{name}: {} points", poset.len());
    let states = host::half_full_states(poset)?;
    print_heading(&["Number", "Code", "Tables", "Rust", "C", "Flash, Rust", "Flash, C"]);
    for subject in Subject::all(poset.len()) {
        let builder = Builder::new("Chip").ranks(false);
        let mut contestants = vec![subject.by_hand(&builder, poset)?];
        for optimize in [Optimize::Size, Optimize::Balanced, Optimize::Speed] {
            contestants.push(subject.generated(&builder, optimize, poset)?);
        }
        let times = LANGS.map(|lang| host::times(lang, &contestants, &states));
        let times = times.into_iter().collect::<Outcome<Vec<_>>>()?;
        let flash = flash(&contestants)?;
        for (own, Contestant { title, table_bytes, .. }) in contestants.iter().enumerate() {
            let times = times.iter().map(|times| {
                format!("{} ({:.1}×)", times[own].text(NANO), times[0].over(&times[own]).median())
            });
            let flash = flash.chunks(contestants.len()).map(|bytes| {
                format!("{} ({:.2}×)", bytes[own], bytes[own] as f64 / bytes[0] as f64)
            });
            let start = [subject.title.into(), title.clone(), table_bytes.to_string()];
            print_row(start.into_iter().chain(times).chain(flash));
        }
    }
    Ok(())
}

/// Beyond the start-up code: of each contestant in Rust, and then of each in C.
fn flash(contestants: &[Contestant]) -> Outcome<Vec<usize>> {
    let mut sources = Vec::new();
    for (lang, run) in LANGS.into_iter().zip([include_str!("run.rs.in"), include_str!("run.c.in")])
    {
        sources.extend(contestants.iter().map(|own| (lang, own.source(lang).to_owned() + run)));
    }
    let flash = Flash::measure(&Path::new(env!("CARGO_TARGET_TMPDIR")).join("numbers"), &sources)?;
    Ok(flash.programs.iter().map(|bytes| bytes - flash.start_up).collect())
}

fn main() -> Outcome<()> {
    println!("Times are in nanoseconds, and as times as fast as the loop.");
    println!(
        "Tables and flash are in bytes. Flash is without start-up code, and as a multiple of the loop's."
    );
    Arguments::parse(&[])?.inputs(&["firmware/chip.rules"])?.iter().try_for_each(measure)
}
