//! What follows `--` in `cargo bench --bench NAME -- …`.

use std::path::{Path, PathBuf};

use downsets_compiler::Poset;
use downsets_compiler::read::Reader;

use crate::Outcome;

/// The plan that the benchmarks take unless they are given another, and the README quotes.
pub const PLAN: &str = "examples/posets/bicycle.csv";

/// The root of the repository. Cargo runs a benchmark in its package, but paths start here.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the package is in the repository")
}

/// The flags of a benchmark, and its other words.
pub struct Arguments {
    flags: Vec<String>,
    /// Those that do not start with `--`.
    pub words: Vec<String>,
}

impl Arguments {
    /// Refuses a flag that is not `known`.
    pub fn parse(known: &[&str]) -> Outcome<Self> {
        // Cargo adds `--bench`.
        let arguments = std::env::args().skip(1).filter(|argument| argument != "--bench");
        let (flags, words): (Vec<_>, _) = arguments.partition(|word| word.starts_with("--"));
        match flags.iter().find(|flag| !known.contains(&flag.as_str())) {
            Some(flag) => {
                Err(format!("`{flag}` is none of this benchmark's flags: {known:?}").into())
            }
            None => Ok(Self { flags, words }),
        }
    }

    /// Whether `flag` was given.
    pub fn has(&self, flag: &str) -> bool {
        self.flags.iter().any(|given| given == flag)
    }

    /// The posets that the words name, or else the `defaults`.
    pub fn inputs(&self, defaults: &[&str]) -> Outcome<Vec<Input>> {
        if self.words.is_empty() {
            return defaults.iter().map(|source| Input::read(source)).collect();
        }
        self.words.iter().map(|source| Input::read(source)).collect()
    }
}

/// A poset to measure.
pub struct Input {
    /// For a table: the file without its folder and extension, or the family as code.
    pub name: String,
    /// `None` for a family.
    pub file: Option<PathBuf>,
    /// What was read.
    pub poset: Poset,
}

impl Input {
    /// `source` is a family, or a path from the [`root`].
    pub fn read(source: &str) -> Outcome<Self> {
        let file = root().join(source);
        if !file.exists() && source.contains(':') {
            let poset = Reader::new().family(source)?;
            return Ok(Self { name: format!("`{source}`"), file: None, poset });
        }
        let name = file.file_stem().unwrap_or_default().display().to_string();
        Ok(Self { name, poset: Reader::new().read_file(&file)?, file: Some(file) })
    }
}
