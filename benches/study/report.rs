//! The results of the six ways as Markdown and as JSON.

use std::process::Command;

use downsets_benches::{MICRO, Samples, rounded, table};
use serde_json::{Value, json};

use crate::ways::Way;

pub struct Results {
    pub ways: [Way; 6],
    pub build_script: Samples,
}

/// A figure's JSON key, its heading, the scale from the first to the second, and its runs.
type Figure<'a> = (&'static str, &'static str, f64, &'a Samples);

fn figures(way: &Way) -> [Figure<'_>; 6] {
    [
        ("debug_build_seconds", "Debug build, s", 1.0, &way.debug_build),
        ("release_build_seconds", "Release build, s", 1.0, &way.release_build),
        ("rebuild_seconds", "Rebuild, s", 1.0, &way.rebuild),
        ("binary_bytes", "Binary, KiB", 1.0 / 1024.0, &way.binary_bytes),
        ("memory_bytes", "RAM, KiB", 1.0 / 1024.0, &way.memory_bytes),
        ("first_answer_seconds", "First answer, µs", MICRO, &way.first_answer),
    ]
}

impl Results {
    fn break_even(&self, way: &Way) -> Option<f64> {
        let [.., no_tables] = &self.ways;
        way.break_even(no_tables)
    }

    pub fn to_markdown(&self) -> String {
        let headings = figures(&self.ways[0]).map(|(_, heading, ..)| heading);
        let ways = self.ways.iter().map(|way| {
            let cells = figures(way).map(|(.., scale, spread)| spread.text(scale));
            let break_even =
                self.break_even(way).map_or("–".into(), |lookups| rounded(lookups / 1e6));
            // Only a ratio: the benchmark `q23` has the time of the default's lookup.
            let lookup = way.lookup.against(&self.ways[0].lookup);
            [&[way.name.to_owned()], &cells[..], &[lookup, break_even]].concat()
        });
        let ways = table(
            &[
                &["Way"],
                &headings[..],
                &["Lookup, against the first", "Break-even, million lookups"],
            ]
            .concat(),
            ways,
        );
        let builds =
            table(&["Clean debug build", "Against", "Its seconds", "Ratio"], self.reference_rows());
        format!("{ways}\n{builds}")
    }

    fn reference_rows(&self) -> impl Iterator<Item = Vec<String>> {
        let row = |name: &str, own: &Samples, against: String, theirs: &Samples| {
            vec![name.into(), against, theirs.text(1.0), own.over(theirs).text(1.0)]
        };
        let builds = self.ways.iter().filter_map(move |way| {
            let reference = way.reference.as_ref()?;
            let against = format!("an empty crate with {}", reference.name);
            Some(row(way.name, &way.debug_build, against, &reference.debug_build))
        });
        let whole = &self.ways[0].debug_build;
        builds.chain([row(
            "running the build script",
            &self.build_script,
            "the whole build".into(),
            whole,
        )])
    }

    pub fn to_json(&self) -> Value {
        let ways = self.ways.iter().map(|way| {
            let mut object = json!({ "way": way.name, "break_even_lookups": self.break_even(way) });
            for (key, .., spread) in figures(way) {
                object[key] = samples_json(spread);
            }
            object["lookup_seconds"] = samples_json(&way.lookup);
            if let Some(reference) = &way.reference {
                object["reference"] = json!({ "crates": reference.name, "debug_build_seconds": samples_json(&reference.debug_build) });
            }
            object
        });
        json!({
            "ways": ways.collect::<Value>(),
            "build_script_seconds": samples_json(&self.build_script),
        })
    }
}

pub fn samples_json(samples: &Samples) -> Value {
    json!({ "median": samples.median(), "runs": samples.rounds() })
}

pub fn machine() -> String {
    let info = std::fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let processor =
        info.lines().find_map(|line| line.strip_prefix("model name")?.split(": ").nth(1));
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    let version = Command::new("rustc").arg("--version").output().unwrap().stdout;
    format!(
        "{cores} cores of {}, {}",
        processor.unwrap_or("an unknown processor"),
        String::from_utf8_lossy(&version).trim()
    )
}
