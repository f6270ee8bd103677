//! Four ways to a user's own function of a state, as the number of states grows.

use std::fs;

use downsets_benches::{NANO, Outcome, Samples, Timer, rounded, table};
use serde_json::{Value, json};

use crate::consumers::harness;
use crate::project::Project;
use crate::report::samples_json;
use crate::run::{HARNESS, Run};
use crate::tasks::Tasks;

/// The numbers of tasks.
const SIZES: [usize; 5] = [9, 13, 17, 21, 25];
/// The default limit of `#[tabulate]`. Past it, `phf` too takes long to build.
const MAX_LISTED_STATES: usize = 1 << 16;

const MACROS: &str = r#"[dependencies]
downsets = { path = "$ROOT", default-features = false, features = ["macros"] }"#;
const SCRIPT: &str = r#"[build-dependencies]
downsets-compiler = { path = "$ROOT/compiler", default-features = false, features = ["lattice", "values"] }"#;
const PHF: &str = "[dependencies]\nphf = \"0.14\"\n[build-dependencies]\nphf_codegen = \"0.14\"";
/// With several units, what the harness inlines changes with the lookup, by hundreds of bytes that
/// would count as its flash.
const ONE_UNIT: &str = "\n[profile.release.package.consumer]\ncodegen-units = 1";

const INCLUDE: &str = "include!(concat!(env!(\"OUT_DIR\"), \"/table.rs\"));";
const WRITE: &str =
    "std::fs::write(std::env::var(\"OUT_DIR\").unwrap() + \"/table.rs\", source).unwrap();";
const PHF_SCRIPT: &str = r#"let (mut map, text) = (phf_codegen::Map::<u32>::new(), std::fs::read_to_string("values").unwrap());
for (mask, value) in text.lines().filter_map(|line| line.split_once(' ')) {
    map.entry(mask.parse().unwrap(), value);
}
let source = format!("static MAP: phf::Map<u32, u16> = {};", map.build());"#;

#[derive(Clone, Copy, PartialEq)]
enum Method {
    RunTime,
    Tabulate,
    BuildScript,
    Phf,
}

pub struct Series {
    pub name: &'static str,
    pub samples: Vec<Sample>,
}

pub struct Sample {
    pub states: usize,
    pub build: Samples,
    pub bytes: f64,
    pub lookup: Samples,
    /// The lookups after which the build and one run take less time than at run time.
    pub break_even: Option<f64>,
}

pub fn measure(runs: usize, progress: &impl Fn(&str)) -> Outcome<[Series; 4]> {
    let files = [("src/main.rs", ""), HARNESS[0], HARNESS[1]];
    let [macros, script, phf] = [MACROS, SCRIPT, PHF]
        .map(|manifest| Project::new(&format!("{manifest}{ONE_UNIT}"), &files));
    write_main(&macros, "", "Some(mask as u16)");
    macros.build("release");
    let bare_bytes = macros.loaded_bytes();

    let ways = [
        ("run time", Method::RunTime, &macros),
        ("#[tabulate]", Method::Tabulate, &macros),
        ("build script", Method::BuildScript, &script),
        ("phf", Method::Phf, &phf),
    ];
    let mut all = ways.map(|(name, ..)| Series { name, samples: Vec::new() });
    let inputs = tempfile::NamedTempFile::new().unwrap();
    for tasks in SIZES.map(Tasks::fence) {
        let horizons = tasks.horizons();
        progress(&format!("a function of {} states", horizons.len()));
        let mut random = fastrand::Rng::with_seed(3);
        let masks =
            (0..1024).flat_map(|_| horizons[random.usize(..horizons.len())].0.to_le_bytes());
        fs::write(&inputs, masks.collect::<Vec<u8>>()).unwrap();
        let digest = harness::digest(&|mask| {
            Some(horizons[horizons.binary_search_by_key(&mask, |entry| entry.0).ok()?].1)
        });

        let (mut programs, mut samples) = (Vec::new(), Vec::new());
        for (series, (name, method, project)) in all.iter_mut().zip(ways) {
            if matches!(method, Method::Tabulate | Method::Phf)
                && horizons.len() > MAX_LISTED_STATES
            {
                continue;
            }
            write_sources(project, method, &tasks, &horizons);
            let build = (0..runs).map(|_| project.build_without_dependencies("release")).collect();
            let program = Run::start(project, inputs.path())?;
            assert_eq!(program.digest(), digest, "{name} gives other answers");
            programs.push(program);
            let (states, bytes) = (horizons.len(), project.loaded_bytes() - bare_bytes);
            series.samples.push(Sample {
                states,
                build,
                bytes,
                lookup: Samples::default(),
                break_even: None,
            });
            samples.extend(series.samples.last_mut());
        }
        time_lookups(&programs, &mut samples);
    }
    Ok(all)
}

/// Fills in the lookup and the break-even of each sample. The first is that of run time.
fn time_lookups(programs: &[Run], samples: &mut [&mut Sample]) {
    let lookups = Timer::new().seconds(0.5).run_all(programs.iter().map(Run::lookup));
    let (base_build, base_lookup) = (samples[0].build.median(), lookups[0].median());
    for (sample, lookup) in samples.iter_mut().zip(lookups) {
        let saved = base_lookup - lookup.median();
        sample.break_even =
            (saved > 0.0).then(|| (sample.build.median() - base_build).max(0.0) / saved);
        sample.lookup = lookup;
    }
}

/// `lookup` is an expression of `mask`, which it must check.
fn write_main(project: &Project, items: &str, lookup: &str) {
    let main = format!("fn main() {{ harness::run(|mask| {lookup}) }}");
    project.write(
        "src/main.rs",
        &format!("#![allow(dead_code)]\nmod harness;\nmod serve;\n{items}\n{main}"),
    );
}

fn write_sources(project: &Project, method: Method, tasks: &Tasks, horizons: &[(u32, u16)]) {
    match method {
        Method::RunTime | Method::Tabulate => {
            let attribute = if method == Method::Tabulate { "#[downsets::tabulate]\n" } else { "" };
            let function = include_str!("consumers/user_function.rs");
            let keywords = "pub const fn";
            project.write(
                "src/way.rs",
                &function.replace(keywords, &format!("{attribute}{keywords}")),
            );
            let items = tasks.declarations() + "mod way;";
            write_main(project, &items, "Done::from_bits(mask).map(way::horizon)");
        }
        Method::BuildScript => {
            let Tasks { minutes, edges } = tasks;
            project.write("way.rs", include_str!("consumers/user_script.rs"));
            let source = format!("let source = way::source(&{minutes:?}, &{edges:?});");
            project.write("build.rs", &format!("mod way;\nfn main() {{ {source} {WRITE} }}"));
            write_main(
                project,
                INCLUDE,
                "Done::from_bits(mask.try_into().ok()?).map(Done::horizon)",
            );
        }
        Method::Phf => {
            let lines = horizons.iter().map(|(mask, value)| format!("{mask} {value}\n"));
            project.write("values", &lines.collect::<String>());
            project.write("build.rs", &format!("fn main() {{ {PHF_SCRIPT} {WRITE} }}"));
            write_main(project, INCLUDE, "MAP.get(&mask).copied()");
        }
    }
}

pub fn to_markdown(all: &[Series]) -> String {
    let mut samples: Vec<_> = all
        .iter()
        .flat_map(|series| series.samples.iter().map(|sample| (series.name, sample)))
        .collect();
    samples.sort_by_key(|(_, sample)| sample.states);
    let rows = samples.into_iter().map(|(name, sample)| {
        vec![
            sample.states.to_string(),
            name.into(),
            sample.build.text(1.0),
            sample.bytes.to_string(),
            sample.lookup.text(NANO),
            sample.break_even.map_or("–".into(), |lookups| rounded(lookups / 1e6)),
        ]
    });
    let headings =
        ["States", "Way", "Build, s", "Flash, bytes", "Lookup, ns", "Break-even, million lookups"];
    table(&headings, rows)
}

pub fn to_json(all: &[Series]) -> Value {
    let samples = all.iter().flat_map(|series| {
        series.samples.iter().map(|sample| {
            json!({
                "way": series.name,
                "states": sample.states,
                "build_seconds": samples_json(&sample.build),
                "bytes": sample.bytes,
                "lookup_seconds": samples_json(&sample.lookup),
                "break_even_lookups": sample.break_even,
            })
        })
    });
    samples.collect()
}
