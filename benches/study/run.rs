//! The release program of a consumer, while it runs in `consumers/harness.rs`.

use std::fs;
use std::path::Path;
use std::process::Command;

use downsets_benches::{Contender, NANO, Outcome, Program};
use tempfile::TempDir;

use crate::consumers::harness::MASKS;
use crate::project::Project;

/// The files that a consumer needs for that.
pub const HARNESS: [(&str, &str); 2] = [
    ("src/harness.rs", include_str!("consumers/harness.rs")),
    ("src/serve.rs", include_str!("../support/serve.rs")),
];

pub struct Run {
    program: Program,
    /// Holds a copy of the program, so that the project can build the next one.
    _folder: TempDir,
    /// In seconds.
    pub first_answer: f64,
    pub memory_bytes: f64,
}

impl Run {
    /// `masks` is the file of inputs.
    pub fn start(project: &Project, masks: &Path) -> Outcome<Self> {
        let folder = tempfile::tempdir()?;
        let copy = folder.path().join("consumer");
        fs::copy(project.release_binary(), &copy)?;
        let program = Program::start(Command::new(copy).arg(masks))?;
        let [first_answer, memory_bytes] = program.numbers().map(|number| number as f64);
        Ok(Self { program, _folder: folder, first_answer: first_answer / NANO, memory_bytes })
    }

    pub fn lookup(&self) -> Contender<'_> {
        self.program.contender(0).per(MASKS)
    }

    pub fn digest(&self) -> u64 {
        self.program.result(1)
    }
}
