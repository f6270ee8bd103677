//! A consumer crate whose builds are timed.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use downsets_benches::wall_seconds;

use crate::consumer::Consumer;

pub struct Project(Consumer);

impl Project {
    /// `files` are paths with their contents.
    pub fn new(manifest: &str, files: &[(&str, &str)]) -> Self {
        let mut consumer =
            Consumer::new("consumer", &format!("{manifest}\n[profile.release]\nstrip = true\n"));
        consumer.target = consumer.path().join("target");
        files.iter().for_each(|(path, contents)| consumer.write(path, contents));
        // Resolving versions is no part of a build.
        consumer.cargo(&["tree"]);
        Self(consumer)
    }

    pub fn write(&self, file: &str, contents: &str) {
        self.0.write(file, contents);
    }

    /// The seconds that `cargo build` takes.
    pub fn build(&self, profile: &str) -> f64 {
        wall_seconds(|| self.0.cargo(&["build", "--profile", profile]))
    }

    pub fn clean(&self) {
        self.0.cargo(&["clean"]);
    }

    /// The seconds of processor time that `cargo build` takes.
    pub fn build_on_processor(&self, profile: &str) -> f64 {
        let before = children_seconds();
        self.build(profile);
        children_seconds() - before
    }

    /// The same for a clean build of this crate alone.
    pub fn build_without_dependencies(&self, profile: &str) -> f64 {
        if !self.0.target.join(if profile == "dev" { "debug" } else { profile }).exists() {
            self.build(profile);
        }
        self.0.cargo(&["clean", "--package", "consumer", "--profile", profile]);
        self.build_on_processor(profile)
    }

    /// Adds a function to `main.rs`, and gives the seconds of the debug build that follows.
    pub fn rebuild(&self) -> f64 {
        let source = fs::read_to_string(self.0.path().join("src/main.rs")).unwrap();
        self.write("src/main.rs", &format!("{source}pub fn edit_{}() {{}}\n", source.len()));
        self.build("dev")
    }

    pub fn release_binary(&self) -> PathBuf {
        self.0.target.join("release/consumer")
    }

    /// The code and data of the release program, without the padding of its file.
    pub fn loaded_bytes(&self) -> f64 {
        let output = Command::new("size").arg(self.release_binary()).output().unwrap();
        let printed = String::from_utf8(output.stdout).unwrap();
        let text_and_data = printed.lines().nth(1).unwrap().split_whitespace().take(2);
        text_and_data.map(|bytes| bytes.parse::<f64>().unwrap()).sum()
    }

    /// The seconds that the build script of `downsets` runs for, as the debug build compiled it.
    pub fn run_build_script(&self) -> f64 {
        let folders = fs::read_dir(self.0.target.join("debug/build")).unwrap().flatten();
        let mut scripts = folders.map(|folder| folder.path().join("build-script-build"));
        let mut script =
            Command::new(scripts.find(|script| script.exists()).expect("there is a build script"));
        script.env("OUT_DIR", self.0.path());
        wall_seconds(|| assert!(script.output().unwrap().status.success()))
    }
}

/// The processor time of all child processes that have ended: `cutime` and `cstime` of proc(5).
fn children_seconds() -> f64 {
    const TICKS_PER_SECOND: f64 = 100.0;
    let status = fs::read_to_string("/proc/self/stat").unwrap();
    let fields = status.rsplit_once(") ").unwrap().1.split(' ');
    fields.skip(13).take(2).map(|ticks| ticks.parse::<f64>().unwrap()).sum::<f64>()
        / TICKS_PER_SECOND
}
