//! The results beside their targets, and as a row for each table of `docs/poset-tables.md`.

use crate::poset::{self, NEEDS};
use crate::ratios::{Ratios, Target};
use crate::{BATCH, COUNT, networkx};

const LOOKUPS: [&str; 9] = [
    "rank/speed",
    "rank/speed_checked",
    "rank/size",
    "rank/ptr_hash",
    "rank/hashbrown",
    "rank/phf",
    "rank/binary_search",
    "from_rank/speed",
    "from_rank/size",
];

pub struct TableBytes {
    pub size: u64,
    pub speed: u64,
    pub phf: u64,
}

pub fn print(ratios: &Ratios, &TableBytes { size, speed, phf }: &TableBytes) {
    let name = poset::name();
    println!("\n{name}: {} points, {COUNT} down-sets", NEEDS.len());
    ratios.report("rank/speed", "rank/hashbrown", BATCH, Target::Faster(3.0));
    ratios.report("rank/speed", "rank/phf", BATCH, Target::Faster(8.0));
    ratios.report("rank/speed", "rank/ptr_hash", BATCH, Target::Within(2.0));
    for own in ["generate/size", "generate/speed"] {
        ratios.report(own, "generate/phf", 1, Target::Faster(100.0));
    }
    verdict(&format!("tables/speed: {speed} bytes; at most 64 KiB"), speed <= 64 << 10);
    verdict(&format!("tables/size: {size} bytes; at most 4 KiB"), size <= 4 << 10);
    verdict(
        &format!("tables/size: {}× smaller than phf; over 1000×", phf / size),
        phf > 1000 * size,
    );
    let iteration = iteration(ratios);

    let cells = |ids: &[&str], unit: usize| {
        let cell = |id: &&str| ratios.median(id).map(|time| format!("{:.1}", time / unit as f64));
        ids.iter().map(|id| cell(id).unwrap_or_default()).collect::<Vec<_>>().join(" | ")
    };
    println!("\n| {name} | {} |", cells(&LOOKUPS, BATCH));
    let generation = cells(&["generate/size", "generate/speed", "generate/phf"], 1000);
    println!("| {name} | {COUNT} | {size} | {speed} | {phf} | {generation} | {iteration} |");
}

fn verdict(claim: &str, met: bool) {
    println!("{claim}: {}", if met { "met" } else { "MISSED" });
}

/// Runs the peer, and returns the two cells.
fn iteration(ratios: &Ratios) -> String {
    let Some(own) = ratios.median("iterate/all").map(|time| time / COUNT as f64) else {
        return " | ".into();
    };
    match networkx::nanoseconds_per_down_set(NEEDS, COUNT) {
        Ok(peer) => {
            let claim =
                format!("iterate/all: {:.0}× faster than networkx; at least 100×", peer / own);
            verdict(&claim, peer >= 100.0 * own);
            format!("{own:.1} | {peer:.0}")
        }
        Err(reason) => {
            println!("networkx did not run: {reason}");
            format!("{own:.1} | ")
        }
    }
}
