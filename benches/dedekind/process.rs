//! Programs that print b(8), run as whole processes on chosen cores.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use downsets_benches::Outcome;

/// Builds the `downsets` command with the release profile, and returns its path.
pub fn build_command() -> Outcome<PathBuf> {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--release", "--package", "downsets-cli", "--message-format=json"])
        .stderr(Stdio::inherit())
        .output()?;
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    let executable = |message: serde_json::Value| message["executable"].as_str().map(PathBuf::from);
    Ok(messages.flatten().find_map(executable).ok_or("cargo did not build the command")?)
}

/// The first two cores that this process may use.
pub fn two_cores() -> Outcome<[u32; 2]> {
    let list = status_field("self", "Cpus_allowed_list").ok_or("cannot list the cores")?;
    let mut cores = Vec::new();
    for range in list.split(',') {
        let (first, last) = range.split_once('-').unwrap_or((range, range));
        cores.extend(first.parse::<u32>()?..=last.parse()?);
    }
    Ok(*cores.first_chunk().ok_or("the benchmark needs two cores")?)
}

fn status_field(process: &str, name: &str) -> Option<String> {
    let status = fs::read_to_string(format!("/proc/{process}/status")).ok()?;
    let value = status.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(':'))?;
    Some(value.trim().to_owned())
}

/// A command line that takes all the cores that it is given.
pub struct Program(Vec<OsString>);

impl Program {
    pub fn new(path: &Path, arguments: &[&str]) -> Self {
        Self([path.into()].into_iter().chain(arguments.iter().map(OsString::from)).collect())
    }

    pub fn run(&self, cores: &[u32]) -> Outcome<()> {
        self.finish(self.start(cores)?)
    }

    /// The peak resident memory in MiB, read each millisecond in a run that is not timed.
    pub fn peak_memory(&self, cores: &[u32]) -> Outcome<f64> {
        let child = self.start(cores)?;
        let mut kibibytes = 0.0;
        // The field goes when the process ends.
        while let Some(peak) = status_field(&child.id().to_string(), "VmHWM") {
            kibibytes = peak.trim_end_matches(" kB").parse()?;
            thread::sleep(Duration::from_millis(1));
        }
        self.finish(child)?;
        Ok(kibibytes / 1024.0)
    }

    fn start(&self, cores: &[u32]) -> Outcome<Child> {
        let list: Vec<String> = cores.iter().map(u32::to_string).collect();
        let mut command = Command::new("taskset");
        command.args(["--cpu-list", &list.join(",")]).args(&self.0);
        let child = command.env_remove("RAYON_NUM_THREADS").stdout(Stdio::piped()).spawn();
        Ok(child.map_err(|error| format!("cannot run taskset: {error}"))?)
    }

    fn finish(&self, child: Child) -> Outcome<()> {
        let output = child.wait_with_output()?;
        let expected = downsets::dedekind(8).ok_or("b(8) is unknown")?.to_string();
        let printed = String::from_utf8_lossy(&output.stdout);
        if output.status.success() && printed.split_whitespace().any(|word| word == expected) {
            return Ok(());
        }
        Err(format!("{} did not print b(8) ({})", self.0[0].display(), output.status).into())
    }
}
