//! Whether this program is a build script, and warnings for Cargo to show.

use crate::Error;

/// A program that a build script starts has the variable too, but its output is its own.
pub(crate) fn is_running_script() -> bool {
    let has_script_name = |path: std::path::PathBuf| {
        let name = path.file_name().unwrap_or_default().to_string_lossy().replace('_', "-");
        name.starts_with("build-script-")
    };
    std::env::var_os("OUT_DIR").is_some() && std::env::current_exe().is_ok_and(has_script_name)
}

/// Only a build script's output reaches Cargo.
pub(crate) fn warn(warning: &Error) {
    println!("cargo:warning={}", warning.to_string().replace('\n', " "));
}
