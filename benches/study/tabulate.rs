//! What `#[tabulate]` adds to a debug build, beside a clean build of `syn`.

use downsets_benches::{Samples, rounded, table};

use crate::project::Project;
use crate::tasks::Tasks;

/// The numbers of tasks.
const SIZES: [usize; 3] = [14, 17, 20];

const BODIES: [(&str, &str); 3] = [
    ("no loop", "done.bits() as u64"),
    (
        "a sum over the points",
        "let (mut total, mut tasks) = (0, done.iter());
        while let Some(task) = tasks.next() { total += MINUTES[task.index()] as u64 }
        total",
    ),
    (
        "a call of itself for each removable point",
        "let (mut total, mut tasks) = (done.is_empty() as u64, done.removable());
        while let Some(task) = tasks.next() { total += value(done.without(task)) }
        total",
    ),
];

const MANIFEST: &str = r#"[dependencies]
downsets = { path = "$ROOT", default-features = false, features = ["macros"] }"#;
const SYN: &str = "[dependencies]\nsyn = \"3\"\nquote = \"1\"\nproc-macro2 = \"1\"";

/// A Markdown table. Each figure is the build with the attribute less the build without it.
pub fn measure(runs: usize, progress: &impl Fn(&str)) -> String {
    let files = [("src/main.rs", "fn main() {}")];
    let [project, syn] = [MANIFEST, SYN].map(|manifest| Project::new(manifest, &files));
    let sizes = SIZES.map(Tasks::fence);
    let mut added = BODIES.map(|_| SIZES.map(|_| Samples::default()));
    let mut syn_seconds = Samples::default();
    for run in 1..=runs {
        progress(&format!("run {run} of {runs}: #[tabulate]"));
        syn.clean();
        syn_seconds.add(syn.build_on_processor("dev"));
        for ((_, body), added) in BODIES.iter().zip(&mut added) {
            for (tasks, added) in sizes.iter().zip(added) {
                let [without, with] = ["", "#[downsets::tabulate]"].map(|attribute| {
                    let function =
                        format!("{attribute} const fn value(done: Done) -> u64 {{ {body} }}");
                    let main = "fn main() { std::hint::black_box(value(Done::EMPTY)); }";
                    project.write("src/main.rs", &(tasks.declarations() + &function + main));
                    project.build_without_dependencies("dev")
                });
                added.add(with - without);
            }
        }
    }

    let sizes = sizes.map(|tasks| format!("{} states", tasks.horizons().len()));
    let headings: Vec<&str> =
        ["Body"].into_iter().chain(sizes.iter().map(String::as_str)).collect();
    let cell = |added: &Samples| {
        format!("{:.2} s, {:.0}%", added.median(), 100.0 * added.over(&syn_seconds).median())
    };
    let rows = BODIES.iter().zip(&added).map(|((name, _), added)| {
        [name.to_string()].into_iter().chain(added.iter().map(cell)).collect()
    });
    let syn_seconds = rounded(syn_seconds.median());
    table(&headings, rows) + &format!("\n100% is syn, quote and proc-macro2: {syn_seconds} s\n")
}
