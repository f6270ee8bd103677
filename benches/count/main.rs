//! Times `Counter::count` beside Ganak and OxiDD on a folder of posets. See docs/counting.md.

mod corpus;
#[path = "../support/median.rs"]
mod median;
mod peers;
mod summary;
mod timing;

use std::collections::{BTreeMap, HashMap};
use std::error::Error;
use std::hint::black_box;
use std::path::PathBuf;
use std::process::ExitCode;

use downsets_compiler::Poset;
use downsets_compiler::count::{BigUint, Counter};

use median::median;
use peers::{Outcome, Peer};
use summary::{Comparison, readable};

const USAGE: &str = "usage: cargo bench --bench count -- FOLDER [--timeout SECONDS] [FILTER…]
A timeout of 0 leaves the peers out. PYTHON names an interpreter that has pyganak.";

type Failure = Box<dyn Error>;

struct Options {
    folder: PathBuf,
    /// The seconds of processor time that a peer gets for one poset.
    timeout: u32,
    /// If there are any, only posets whose names hold one of them run.
    filters: Vec<String>,
}

impl Options {
    fn parse() -> Option<Self> {
        let mut arguments = std::env::args().skip(1).filter(|argument| argument != "--bench");
        let (mut timeout, mut words) = (15, Vec::new());
        while let Some(argument) = arguments.next() {
            match argument.as_str() {
                "--timeout" => timeout = arguments.next()?.parse().ok()?,
                _ if argument.starts_with('-') => return None,
                _ => words.push(argument),
            }
        }
        // Cargo runs a benchmark in its package's folder; the shell's is the one that was meant.
        let here = PathBuf::from(std::env::var_os("PWD").unwrap_or_default());
        let (folder, filters) = words.split_first()?;
        Some(Self { folder: here.join(folder), timeout, filters: filters.to_vec() })
    }

    fn selects(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }
}

/// The count, and the median seconds of a run.
fn time_count(poset: &Poset) -> Result<(BigUint, f64), downsets_compiler::Error> {
    timing::time(|| (), || Counter::new(black_box(poset)).count())
}

/// Times one poset, and prints its row.
fn compare(name: &str, poset: &Poset, peers: &[Peer]) -> Result<Comparison, Failure> {
    let points = poset.len();
    let Ok((own_count, seconds)) = time_count(poset) else {
        println!("| {name} | {points} | over a limit | | | |");
        return Ok(Comparison { points, seconds: None, ratio: None });
    };
    let covers = peers::covers(poset);
    let (mut own_times, mut peer_times, mut cells) = (vec![seconds], Vec::new(), Vec::new());
    for peer in peers {
        cells.push(match peer.run(points, &covers)? {
            Outcome::TimedOut => format!("> {} s", peer.timeout),
            Outcome::Failed => "failed".into(),
            Outcome::Counted(count, _) if count != own_count => {
                return Err(format!("{name}: {} counts {count}, not {own_count}", peer.name).into());
            }
            Outcome::Counted(_, seconds) => {
                peer_times.push(seconds);
                readable(seconds)
            }
        });
        // A machine's speed drifts, so our rounds lie before, between and after those of the peers.
        own_times.push(time_count(poset)?.1);
    }
    let own_time = median(own_times);
    let ratio = peer_times.into_iter().reduce(f64::min).map(|seconds| seconds / own_time);
    cells.push(ratio.map(summary::times).unwrap_or_default());
    println!("| {name} | {points} | {} | {} |", readable(own_time), cells.join(" | "));
    Ok(Comparison { points, seconds: Some(own_time), ratio })
}

fn run(options: &Options) -> Result<(), Failure> {
    let peers = if options.timeout > 0 { peers::set_up(options.timeout)? } else { Vec::new() };
    let entries = corpus::entries(&options.folder)?;
    println!("| Poset | Points | downsets | Ganak | OxiDD | Ratio |\n|---|--:|--:|--:|--:|--:|");
    let (mut groups, mut first_names) = (BTreeMap::<_, Vec<_>>::new(), HashMap::new());
    for entry in entries.iter().filter(|entry| options.selects(&entry.name)) {
        let poset = match entry.read(&options.folder) {
            Ok(poset) => poset,
            Err(error) => {
                eprintln!("skipped: {}", error.to_string().lines().next().unwrap_or(""));
                continue;
            }
        };
        let first = *first_names.entry((poset.len(), peers::covers(&poset))).or_insert(&entry.name);
        if *first == entry.name {
            let row = compare(&entry.name, &poset, &peers)?;
            groups.entry(entry.group(&options.folder)).or_default().push(row);
        } else {
            eprintln!("skipped: {} is the same poset as {first}", entry.name);
        }
    }
    println!();
    summary::print(&groups);
    Ok(())
}

fn main() -> ExitCode {
    let result = Options::parse().ok_or(USAGE.into()).and_then(|options| run(&options));
    result
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
