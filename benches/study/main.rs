//! What precomputing costs and buys: builds a real consumer crate for each way to the same answers.
//!
//! `cargo bench --bench study [-- RUNS]` writes its results to `target/study`. It needs Linux.

#[path = "../../tests/support/consumer.rs"]
mod consumer;
mod consumers;
#[path = "../support/median.rs"]
mod median;
mod plot;
mod project;
mod report;
mod scaling;
mod spread;
mod ways;

use std::error::Error;
use std::fs;
use std::num::NonZero;
use std::path::Path;
use std::time::Instant;

use downsets::q23::MASKS;
use report::Results;
use spread::Spread;

const DEFAULT_RUNS: usize = 5;

fn main() -> Result<(), Box<dyn Error>> {
    let runs = match std::env::args().skip(1).find(|argument| argument != "--bench") {
        Some(text) => {
            text.parse().map(NonZero::get).map_err(|_| format!("`{text}` is no number of runs"))?
        }
        None => DEFAULT_RUNS,
    };
    let start = Instant::now();
    let progress = |step: &str| eprintln!("[{:4} s] {step}", start.elapsed().as_secs());

    let masks = tempfile::NamedTempFile::new()?;
    let mut random = fastrand::Rng::with_seed(3);
    let inputs = (0..1024).flat_map(|_| MASKS[random.usize(..MASKS.len())].to_le_bytes());
    fs::write(&masks, inputs.collect::<Vec<u8>>())?;

    let (mut ways, mut build_script) = (ways::all(), Spread::default());
    for run in 1..=runs {
        for way in &mut ways {
            progress(&format!("run {run} of {runs}: {}", way.name));
            way.measure(masks.path());
        }
        build_script.add(ways[0].run_build_script());
    }
    let results = Results { ways, build_script, scaling: scaling::measure(runs, &progress) };

    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("study");
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("results.json"), format!("{:#}\n", results.to_json()))?;
    fs::write(folder.join("results.md"), results.to_markdown())?;
    fs::write(folder.join("ways.svg"), plot::ways(&results.ways)?)?;
    fs::write(folder.join("scaling.svg"), plot::scaling(&results.scaling)?)?;
    println!("{}", results.to_markdown());
    progress(&format!("wrote {}", folder.display()));
    Ok(())
}
