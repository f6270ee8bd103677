//! What precomputing costs and buys: builds a real consumer crate for each way to the same answers.
//!
//! `cargo bench --bench study [-- PART… RUNS]` writes its results to `target/study`. It needs Linux.

#[path = "../../tests/support/consumer.rs"]
mod consumer;
mod consumers;
mod function;
mod plot;
mod project;
mod report;
mod run;
mod scaling;
mod tabulate;
mod tasks;
mod ways;

use std::error::Error;
use std::fs;
use std::num::NonZero;
use std::path::Path;
use std::time::Instant;

use downsets::q23::MASKS;
use downsets_benches::Samples;
use report::Results;

const PARTS: [&str; 4] = ["ways", "scaling", "function", "tabulate"];
const DEFAULT_RUNS: usize = 3;

fn measure_ways(runs: usize, progress: &impl Fn(&str)) -> Result<Results, Box<dyn Error>> {
    let masks = tempfile::NamedTempFile::new()?;
    let mut random = fastrand::Rng::with_seed(3);
    let inputs = (0..1024).flat_map(|_| MASKS[random.usize(..MASKS.len())].to_le_bytes());
    fs::write(&masks, inputs.collect::<Vec<u8>>())?;

    let (mut ways, mut build_script) = (ways::all(), Samples::default());
    for run in 1..=runs {
        for way in &mut ways {
            progress(&format!("run {run} of {runs}: {}", way.name));
            way.measure(masks.path())?;
        }
        build_script.add(ways[0].run_build_script());
    }
    ways::time_lookups(&mut ways, masks.path())?;
    Ok(Results { ways, build_script })
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = std::env::args().skip(1).filter(|argument| argument != "--bench");
    let (parts, others): (Vec<_>, Vec<_>) = arguments.partition(|word| PARTS.contains(&&word[..]));
    let mut runs = DEFAULT_RUNS;
    for text in others {
        let problem = format!("`{text}` is no number of runs, and none of {}", PARTS.join(", "));
        runs = text.parse().map(NonZero::get).map_err(|_| problem)?;
    }
    let is_chosen = |part: &str| parts.is_empty() || parts.iter().any(|chosen| chosen == part);

    let start = Instant::now();
    let progress = |step: &str| eprintln!("[{:4} s] {step}", start.elapsed().as_secs());
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).with_file_name("study");
    fs::create_dir_all(&folder)?;
    let save = |file: &str, text: String| {
        if file.ends_with(".md") {
            println!("{text}");
        }
        fs::write(folder.join(file), text)
    };

    save("machine.md", report::machine() + "\n")?;
    if is_chosen("ways") {
        let results = measure_ways(runs, &progress)?;
        save("ways.md", results.to_markdown())?;
        save("ways.json", format!("{:#}\n", results.to_json()))?;
        save("ways.svg", plot::ways(&results.ways)?)?;
    }
    if is_chosen("scaling") {
        let series = scaling::measure(runs, &progress);
        save("scaling.json", format!("{:#}\n", scaling::to_json(&series)))?;
        save("scaling.svg", plot::scaling(&series)?)?;
    }
    if is_chosen("function") {
        let series = function::measure(runs, &progress)?;
        save("function.md", function::to_markdown(&series))?;
        save("function.json", format!("{:#}\n", function::to_json(&series)))?;
        save("function.svg", plot::function(&series)?)?;
    }
    if is_chosen("tabulate") {
        save("tabulate.md", tabulate::measure(runs, &progress))?;
    }
    progress(&format!("wrote {}", folder.display()));
    Ok(())
}
