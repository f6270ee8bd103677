//! The six ways to σ, and what each costs.

use std::path::Path;

use downsets_benches::{Outcome, Samples, Timer};

use crate::consumers::harness;
use crate::project::Project;
use crate::run::{HARNESS, Run};

const PHF: &str = "[dependencies]\nphf = { version = \"0.14\", default-features = false }\n";

pub struct Way {
    pub name: &'static str,
    project: Project,
    pub reference: Option<Reference>,
    pub debug_build: Samples,
    pub release_build: Samples,
    pub rebuild: Samples,
    pub binary_bytes: Samples,
    pub memory_bytes: Samples,
    pub first_answer: Samples,
    pub lookup: Samples,
}

/// An empty crate with the dependencies that a way cannot do without.
pub struct Reference {
    pub name: &'static str,
    project: Project,
    pub debug_build: Samples,
}

/// The default comes first, and the one without tables last.
pub fn all() -> [Way; 6] {
    let library = include_str!("consumers/library.rs");
    let downsets = |options| format!("[dependencies]\ndownsets = {{ path = \"$ROOT\"{options} }}");
    let (without_generate, with_macros) = (
        downsets(", default-features = false"),
        downsets(", default-features = false, features = [\"macros\"]"),
    );
    let build_tools = "[build-dependencies]\nbuild_const = \"0.2\"\nphf_codegen = \"0.14\"";
    let macro_tools = "syn = \"3\"\nquote = \"1\"\nproc-macro2 = \"1\"";
    [
        Way::new("build script", &downsets(""), library)
            .against("phf, build_const, phf_codegen", build_tools),
        Way::new("generated/", &without_generate, library).against("phf", ""),
        Way::new("macro", &with_macros, include_str!("consumers/proc_macro.rs"))
            .against("phf, syn, quote, proc-macro2", macro_tools),
        Way::new("const fn", "", include_str!("consumers/const_eval.rs")),
        Way::new("start-up", "", include_str!("consumers/start_up.rs")),
        Way::new("no tables", "", include_str!("consumers/definition.rs")),
    ]
}

/// Times the release programs of the last run beside each other.
pub fn time_lookups(ways: &mut [Way], masks: &Path) -> Outcome<()> {
    let runs =
        ways.iter().map(|way| Run::start(&way.project, masks)).collect::<Outcome<Vec<_>>>()?;
    for (way, lookup) in ways.iter_mut().zip(Timer::new().run_all(runs.iter().map(Run::lookup))) {
        way.lookup = lookup;
    }
    Ok(())
}

impl Way {
    fn new(name: &'static str, manifest: &str, source: &str) -> Self {
        let mut main = String::from(
            "mod harness;\nmod serve;\nmod way;\nfn main() { harness::run(way::sigma) }\n",
        );
        if source.contains("super::") {
            main += "mod points;\n";
        }
        if source.contains("super::tables") {
            main += "mod tables;\n";
        }
        let files = [
            ("src/main.rs", main.as_str()),
            ("src/way.rs", source),
            HARNESS[0],
            HARNESS[1],
            ("src/points.rs", include_str!("consumers/points.rs")),
            ("src/tables.rs", include_str!("consumers/tables.rs")),
        ];
        let none = Samples::default;
        Self {
            name,
            project: Project::new(manifest, &files),
            reference: None,
            debug_build: none(),
            release_build: none(),
            rebuild: none(),
            binary_bytes: none(),
            memory_bytes: none(),
            first_answer: none(),
            lookup: none(),
        }
    }

    fn against(self, name: &'static str, beyond_phf: &str) -> Self {
        let mut files = vec![("src/main.rs", "fn main() {}")];
        if beyond_phf.contains("[build-dependencies]") {
            files.push(("build.rs", "fn main() {}"));
        }
        let project = Project::new(&format!("{PHF}{beyond_phf}"), &files);
        Self {
            reference: Some(Reference { name, project, debug_build: Samples::default() }),
            ..self
        }
    }

    /// Adds one run to every figure but the lookup's. `masks` is a file of inputs for the harness.
    pub fn measure(&mut self, masks: &Path) -> Outcome<()> {
        if let Some(reference) = &mut self.reference {
            reference.project.clean();
            reference.debug_build.add(reference.project.build("dev"));
        }
        self.project.clean();
        self.debug_build.add(self.project.build("dev"));
        self.rebuild.add(self.project.rebuild());
        self.release_build.add(self.project.build("release"));

        self.binary_bytes.add(self.project.release_binary().metadata()?.len() as f64);
        let run = Run::start(&self.project, masks)?;
        assert_eq!(
            run.digest(),
            harness::digest(&downsets::q23::sigma),
            "{} gives other answers",
            self.name
        );
        self.first_answer.add(run.first_answer);
        self.memory_bytes.add(run.memory_bytes);
        Ok(())
    }

    pub fn run_build_script(&self) -> f64 {
        self.project.run_build_script()
    }

    /// The seconds for one release build and one run of this many lookups.
    pub fn total_seconds(&self, lookups: f64) -> f64 {
        self.release_build.median() + self.first_answer.median() + lookups * self.lookup.median()
    }

    /// The number of lookups from which this way takes less time in all than `other`.
    pub fn break_even(&self, other: &Self) -> Option<f64> {
        let saved = other.lookup.median() - self.lookup.median();
        (saved > 0.0)
            .then(|| ((self.total_seconds(0.0) - other.total_seconds(0.0)) / saved).max(0.0))
    }
}
