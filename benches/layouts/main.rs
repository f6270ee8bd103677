//! The tables of a compiled poset: each setting of `optimize` in Rust and in C, and the default
//! beside maps.
//!
//! `cargo bench --bench layouts -- [--no-peer] POSET…`. All lookups of a poset take turns on the
//! same uniformly random down-sets, so a figure that is in two tables is the same figure.

mod maps;
mod networkx;
mod setting;

use downsets_benches::{
    Arguments, Contender, Input, NANO, Outcome, PLAN, Samples, Timer, duration, print_heading,
    print_row, rounded, table,
};
use downsets_compiler::compile::{Builder, Lang, Optimize};
use maps::Maps;
use setting::{CHECKED, Setting};

const SETTINGS: [(&str, Optimize); 3] =
    [("`size`", Optimize::Size), ("`balanced`", Optimize::Balanced), ("`speed`", Optimize::Speed)];
/// The index of the default among them.
const BALANCED: usize = 1;
/// Too many for a branch predictor to learn, and enough to range over a whole hash map.
const BATCH: usize = 1 << 17;
/// `size` is so slow that a branch predictor is no help, and a whole batch would take most of the time.
const SIZE_BATCH: usize = 1 << 13;

/// The rows of the tables that follow the first.
#[derive(Default)]
struct BesideMaps {
    lookups: Vec<Vec<String>>,
    costs: Vec<Vec<String>>,
}

fn measure(input: &Input, with_peers: bool, beside_maps: &mut BesideMaps) -> Outcome<()> {
    let Input { name, poset, .. } = input;
    let count = Builder::new("State").compile(poset)?.count();
    let count = u64::try_from(count).map_err(|_| "ranks must fit 64 bits")?;
    let mut rng = fastrand::Rng::with_seed(1);
    let ranks: Vec<u64> = (0..BATCH).map(|_| rng.u64(..count)).collect();

    let mut settings = Vec::new();
    for (_, optimize) in SETTINGS {
        let ranks = if optimize == Optimize::Size { &ranks[..SIZE_BATCH] } else { &ranks };
        let setting = Setting::build(poset, optimize, ranks)?;
        let (total, [in_rust, in_c]) =
            (ranks.iter().fold(0, |sum, rank| rank.wrapping_add(sum)), setting.sums());
        assert!(
            in_rust == in_c && in_rust[..2] == [total; 2],
            "{name}: wrong ranks under {optimize:?}"
        );
        settings.push(setting);
    }

    let mut contenders: Vec<_> = settings.iter().flat_map(Setting::lookups).collect();
    let own_len = contenders.len();
    let maps = with_peers.then(|| Maps::new(poset, count, &ranks)).flatten();
    let phf = maps.map(|maps| {
        contenders.extend(maps.lookups);
        (maps.phf_bytes, maps.phf_seconds)
    });
    let times = Timer::new().rounds(9).seconds(2.0).run_all(contenders);
    let (own_times, map_times) = times.split_at(own_len);
    let own_times: Vec<_> = own_times.chunks(own_len / SETTINGS.len()).collect();

    for (((title, _), setting), times) in SETTINGS.iter().zip(&settings).zip(&own_times) {
        let cells = [name.clone(), title.to_string(), setting.table_bytes.to_string()];
        print_row(cells.into_iter().chain(times.iter().map(|time| time.text(NANO))));
    }
    if let Some(phf) = phf {
        beside_maps.lookups.push(lookups_row(name, &own_times[BALANCED][CHECKED], map_times));
        beside_maps.costs.push(costs_row(input, &settings[BALANCED], count as usize, phf));
    }
    Ok(())
}

fn lookups_row(name: &str, checked: &Samples, maps: &[Samples]) -> Vec<String> {
    let times = [checked].into_iter().chain(maps).map(|time| time.text(NANO));
    [name.into()].into_iter().chain(times).chain([checked.against(&maps[0])]).collect()
}

/// The bytes, the time from the edges to Rust source, and the time to visit each down-set.
fn costs_row(
    Input { name, poset, .. }: &Input,
    setting: &Setting,
    count: usize,
    (phf_bytes, phf_seconds): (usize, f64),
) -> Vec<String> {
    let source = || Builder::new("State").compile(poset).unwrap().source(Lang::Rust).unwrap();
    let [generation, iteration] =
        Timer::new().seconds(0.3).run([Contender::new(source), setting.iteration(count)]);
    let networkx = networkx::nanoseconds_per_down_set(poset, count);
    let networkx = networkx.inspect_err(|reason| eprintln!("networkx did not run: {reason}"));
    vec![
        name.clone(),
        count.to_string(),
        setting.table_bytes.to_string(),
        phf_bytes.to_string(),
        generation.duration_text(),
        duration(phf_seconds),
        iteration.text(NANO),
        networkx.map(rounded).unwrap_or_default(),
    ]
}

fn main() -> Outcome<()> {
    let arguments = Arguments::parse(&["--no-peer"])?;
    let inputs = arguments.inputs(&[PLAN, "fence:26", "box:4,4,4"])?;
    println!("Lookups are in nanoseconds. \"Checked\" is `from_bits` and then `rank`.");
    print_heading(&[
        "Poset",
        "`optimize`",
        "Bytes",
        "`rank`",
        "Checked",
        "`from_rank`",
        "C: `rank`",
        "C: checked",
        "C: `from_rank`",
    ]);
    let mut beside_maps = BesideMaps::default();
    for input in &inputs {
        measure(input, !arguments.has("--no-peer"), &mut beside_maps)?;
    }
    if !beside_maps.lookups.is_empty() {
        let lookups = [&["Poset", "Checked"], &maps::NAMES[..], &["Against `hashbrown`"]].concat();
        let costs = [
            "Poset",
            "Down-sets",
            "Bytes",
            "`phf`",
            "Generation",
            "`phf`",
            "`all`, ns",
            "networkx, ns",
        ];
        print!("\n{}\n{}", table(&lookups, beside_maps.lookups), table(&costs, beside_maps.costs));
    }
    Ok(())
}
