//! Runs the compilers.

use std::path::Path;
use std::process::Command;

use crate::Outcome;

/// The standard output of a command that must succeed. Its words are separated by spaces.
pub fn run(folder: &Path, command: &str) -> Outcome<String> {
    let mut words = command.split(' ');
    let program = words.next().unwrap_or_default();
    let output = Command::new(program).args(words).current_dir(folder).output();
    let output = output.map_err(|error| format!("cannot run {program}: {error}"))?;
    if !output.status.success() {
        return Err(format!("{command}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(String::from_utf8(output.stdout)?)
}
