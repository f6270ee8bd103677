//! Times `Counter::count` beside Ganak and OxiDD on a folder of posets. See docs/benchmarks.md.

mod corpus;
mod peers;
mod summary;

use std::collections::{BTreeMap, HashMap};
use std::error::Error;
use std::hint::black_box;
use std::path::PathBuf;
use std::process::ExitCode;

use downsets_benches::{Contender, Samples, Timer, duration, print_heading, print_row, root};
use downsets_compiler::Poset;
use downsets_compiler::count::{BigUint, Counter};

use peers::{Outcome, Peer};
use summary::Comparison;

const USAGE: &str =
    "usage: cargo bench --bench count -- FOLDER [--timeout SECONDS] [--copies N] [FILTER…]
A timeout of 0 leaves the peers out. PYTHON names an interpreter that has pyganak.";

type Failure = Box<dyn Error>;

struct Options {
    folder: PathBuf,
    /// The seconds of processor time that a peer gets for one poset.
    timeout: u32,
    /// How many copies of each poset are counted as one. See [`corpus::copies`].
    copies: Option<usize>,
    /// If there are any, only posets whose names hold one of them run.
    filters: Vec<String>,
}

impl Options {
    fn parse() -> Option<Self> {
        let mut arguments = std::env::args().skip(1).filter(|argument| argument != "--bench");
        let (mut timeout, mut copies, mut words) = (15, None, Vec::new());
        while let Some(argument) = arguments.next() {
            match argument.as_str() {
                "--timeout" => timeout = arguments.next()?.parse().ok()?,
                "--copies" => copies = Some(arguments.next()?.parse().ok()?),
                _ if argument.starts_with('-') => return None,
                _ => words.push(argument),
            }
        }
        let (folder, filters) = words.split_first()?;
        Some(Self { folder: root().join(folder), timeout, copies, filters: filters.to_vec() })
    }

    fn selects(&self, name: &str) -> bool {
        self.filters.is_empty() || self.filters.iter().any(|filter| name.contains(filter))
    }
}

/// The count, and the seconds of the runs in a tenth of a second.
fn time_count(poset: &Poset) -> Result<(BigUint, Samples), downsets_compiler::Error> {
    let mut count = None;
    let counter = Contender::new(|| count = Some(Counter::new(black_box(poset)).count()));
    let [seconds] = Timer::new().rounds(1).seconds(0.1).run([counter]);
    Ok((count.expect("it has run")?, seconds))
}

/// Times one poset, and prints its row.
fn compare(name: &str, poset: &Poset, peers: &[Peer]) -> Result<Comparison, Failure> {
    let points = poset.len();
    let Ok((own_count, mut own_times)) = time_count(poset) else {
        print_row([name, &points.to_string(), "over a limit", "", "", ""]);
        return Ok(Comparison { points, seconds: None, ratio: None });
    };
    let clauses = peers::clauses(poset);
    let mut cells = vec![name.to_owned(), points.to_string(), String::new()];
    let mut peer_times = Vec::new();
    for peer in peers {
        cells.push(match peer.run(points, &clauses)? {
            Outcome::TimedOut => format!("> {} s", peer.timeout),
            Outcome::Failed => "failed".into(),
            Outcome::Counted(count, _) if count != own_count => {
                return Err(format!("{name}: {} counts {count}, not {own_count}", peer.name).into());
            }
            Outcome::Counted(_, seconds) => {
                peer_times.push(seconds);
                duration(seconds)
            }
        });
        // A machine's speed drifts, so our rounds lie before, between and after those of the peers.
        time_count(poset)?.1.rounds().iter().for_each(|&seconds| own_times.add(seconds));
    }
    let own_time = own_times.median();
    cells[2] = own_times.duration_text();
    cells.resize(5, String::new());
    let ratio = peer_times.into_iter().reduce(f64::min).map(|seconds| seconds / own_time);
    cells.push(ratio.map(summary::times).unwrap_or_default());
    print_row(cells);
    Ok(Comparison { points, seconds: Some(own_time), ratio })
}

fn run(options: &Options) -> Result<(), Failure> {
    let peers = if options.timeout > 0 { peers::set_up(options.timeout)? } else { Vec::new() };
    let entries = corpus::entries(&options.folder)?;
    print_heading(&["Poset", "Points", "`downsets`", "Ganak", "OxiDD", "Ratio"]);
    let (mut groups, mut first_names) = (BTreeMap::<_, Vec<_>>::new(), HashMap::new());
    for entry in entries.iter().filter(|entry| options.selects(&entry.name)) {
        let poset = match entry.read(&options.folder) {
            Ok(poset) => match options.copies {
                Some(copies) => corpus::copies(&poset, copies)?,
                None => poset,
            },
            Err(error) => {
                eprintln!("skipped: {}", error.to_string().lines().next().unwrap_or(""));
                continue;
            }
        };
        let first =
            *first_names.entry((poset.len(), peers::clauses(&poset))).or_insert(&entry.name);
        if *first == entry.name {
            let row = compare(&entry.name, &poset, &peers)?;
            groups.entry(entry.group(&options.folder)).or_default().push(row);
        } else {
            eprintln!("skipped: {} is the same poset as {first}", entry.name);
        }
    }
    summary::print(&groups);
    Ok(())
}

fn main() -> ExitCode {
    let result = Options::parse().ok_or(USAGE.into()).and_then(|options| run(&options));
    result
        .inspect_err(|error| eprintln!("{error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
