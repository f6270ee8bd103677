//! Build time and table size of a poset's tables as its down-sets grow, beside a `phf` map of them.

use std::fmt::Write;

use downsets_benches::Samples;
use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Optimize};
use downsets_compiler::order::Order;
use downsets_compiler::read::Reader;
use serde_json::{Value, json};

use crate::project::Project;
use crate::report::samples_json;

/// The posets are `box:3,3,k` for these k.
const LENGTHS: [usize; 7] = [1, 2, 3, 5, 7, 10, 14];
const LAYOUTS: [Optimize; 3] = [Optimize::Size, Optimize::Balanced, Optimize::Speed];
/// Up to here a mask is a `u64`, and `phf` builds in seconds.
const MAX_PHF_POINTS: usize = 64;

const MAIN: &str = "mod tables { include!(concat!(env!(\"OUT_DIR\"), \"/tables.rs\")); }\n\
                    fn main() { std::hint::black_box(tables::LOOKUP); }";

const POSET_MANIFEST: &str = r#"[build-dependencies]
downsets-compiler = { path = "$ROOT/compiler", default-features = false, features = ["compile", "read"] }"#;
const POSET_SCRIPT: &str = r#"use downsets_compiler::{compile::*, read::Reader};
let poset = Reader::new().family("$FAMILY").unwrap();
let compiled = Builder::new("State").optimize(Optimize::$LAYOUT).compile(&poset).unwrap();
let source = compiled.source(Lang::Rust).unwrap() + "pub const LOOKUP: fn(State) -> u64 = |s| s.rank().into();";"#;

const PHF_MANIFEST: &str =
    "[dependencies]\nphf = \"0.14\"\n[build-dependencies]\nphf_codegen = \"0.14\"";
const PHF_SCRIPT: &str = r#"let mut map = phf_codegen::Map::<u64>::new();
for (rank, mask) in std::fs::read_to_string("masks").unwrap().lines().enumerate() {
    map.entry(mask.parse().unwrap(), rank.to_string());
}
let source = format!("pub static LOOKUP: &phf::Map<u64, u32> = &{};", map.build());"#;

pub struct Series {
    pub name: &'static str,
    pub samples: Vec<Sample>,
}

pub struct Sample {
    pub family: String,
    pub down_sets: f64,
    pub table_bytes: f64,
    pub build: Samples,
}

pub fn measure(runs: usize, progress: &impl Fn(&str)) -> [Series; 4] {
    let files = [("src/main.rs", MAIN)];
    let (ours, theirs) = (Project::new(POSET_MANIFEST, &files), Project::new(PHF_MANIFEST, &files));
    let mut series =
        ["size", "balanced", "speed", "phf"].map(|name| Series { name, samples: Vec::new() });
    for length in LENGTHS {
        let family = format!("box:3,3,{length}");
        progress(&family);
        let poset = Reader::new().family(&family).unwrap();
        let sample = |down_sets: u128, table_bytes: u64, build| Sample {
            family: family.clone(),
            down_sets: down_sets as f64,
            table_bytes: table_bytes as f64,
            build,
        };
        for (series, layout) in series.iter_mut().zip(LAYOUTS) {
            let compiled = Builder::new("State").optimize(layout).compile(&poset).unwrap();
            let script =
                POSET_SCRIPT.replace("$FAMILY", &family).replace("$LAYOUT", &format!("{layout:?}"));
            series.samples.push(sample(
                compiled.count(),
                compiled.table_bytes(),
                time(&ours, &script, runs),
            ));
        }
        if poset.len() <= MAX_PHF_POINTS {
            let masks = masks(&poset);
            theirs.write(
                "masks",
                &masks.iter().fold(String::new(), |mut text, mask| {
                    let _ = writeln!(text, "{mask}");
                    text
                }),
            );
            let displacements = phf_generator::generate_hash(&masks).disps;
            let bytes =
                masks.len() * size_of::<(u64, u32)>() + size_of_val(displacements.as_slice());
            series[3].samples.push(sample(
                masks.len() as u128,
                bytes as u64,
                time(&theirs, PHF_SCRIPT, runs),
            ));
        }
    }
    series
}

/// A box's points are numbered from the bottom up.
fn masks(poset: &Poset) -> Vec<u64> {
    let points: Vec<usize> = (0..poset.len()).collect();
    let needs: Vec<_> = points.iter().map(|&point| poset.needs(point).to_vec()).collect();
    let order = Order::<u64>::from_edges(&needs, &points);
    order.down_sets(&order.all()).collect()
}

/// Debug builds of the consumer alone: its build script is compiled and run, then the crate.
fn time(project: &Project, script: &str, runs: usize) -> Samples {
    let write =
        "std::fs::write(std::env::var(\"OUT_DIR\").unwrap() + \"/tables.rs\", source).unwrap();";
    project.write("build.rs", &format!("fn main() {{\n{script}\n{write}\n}}"));
    let mut seconds = Samples::default();
    (0..runs).for_each(|_| seconds.add(project.build_without_dependencies("dev")));
    seconds
}

pub fn to_json(all: &[Series]) -> Value {
    let samples = all.iter().flat_map(|series| {
        series.samples.iter().map(|sample| {
            json!({
                "tables": series.name,
                "poset": sample.family,
                "down_sets": sample.down_sets,
                "table_bytes": sample.table_bytes,
                "build_seconds": samples_json(&sample.build),
            })
        })
    });
    samples.collect()
}
