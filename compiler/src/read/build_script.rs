//! What a reader tells Cargo when it runs in a build script.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

/// The files that were read and are left to Cargo's default. `None` once a file is named.
static UNNAMED: Mutex<Option<Vec<PathBuf>>> = Mutex::new(Some(Vec::new()));

/// Sees to it that Cargo runs the script again when the file changes.
///
/// By default Cargo watches the files of the package, but only until a script names one. So a file
/// that the default covers gets no line, and any other is named together with the package.
pub(super) fn watch(file: &Path) {
    let folder = |variable| Path::new(&std::env::var_os(variable)?).canonicalize().ok();
    if !crate::cargo::is_running_script() {
        return;
    }
    let (Some(package), Some(out_dir)) = (folder("CARGO_MANIFEST_DIR"), folder("OUT_DIR")) else {
        return;
    };
    // A file that the script wrote itself would always seem new.
    let Some(real) = file.canonicalize().ok().filter(|real| !real.starts_with(&out_dir)) else {
        return;
    };
    // Cargo takes a relative path from the package, which the script may have left.
    let file = std::path::absolute(file).unwrap_or_else(|_| real.clone());
    if !is_in_package(&real, &package) {
        name_file(&file);
        name_all_in(&package, &out_dir);
    } else if let Some(unnamed) = &mut *UNNAMED.lock().unwrap_or_else(PoisonError::into_inner) {
        unnamed.push(file);
    } else {
        name(&file);
    }
}

/// Names a file. That ends Cargo's default, so those that relied on it are named too.
pub(crate) fn name_file(file: &Path) {
    let unnamed = UNNAMED.lock().unwrap_or_else(PoisonError::into_inner).take();
    unnamed.iter().flatten().for_each(|file| name(file));
    name(file);
}

/// Hidden files, other packages and Cargo's own output are not.
fn is_in_package(file: &Path, package: &Path) -> bool {
    let is_apart = |path: &Path| {
        path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
            || ["Cargo.toml", "CACHEDIR.TAG"].iter().any(|mark| path.join(mark).exists())
    };
    file.starts_with(package) && !file.ancestors().take_while(|it| *it != package).any(is_apart)
}

/// Cargo scans a folder to any depth, so one that holds its output would always seem new.
fn name_all_in(folder: &Path, out_dir: &Path) {
    if !out_dir.starts_with(folder)
        && !folder.join(".git").exists()
        && !folder.join("target").exists()
    {
        return name(folder);
    }
    for path in folder.read_dir().into_iter().flatten().flatten().map(|entry| entry.path()) {
        let is_output = path.join("CACHEDIR.TAG").exists() || path == out_dir;
        // A link that leads nowhere would count as a file that has gone.
        if !is_output && !path.ends_with(".git") && path.exists() {
            match out_dir.starts_with(&path) {
                true => name_all_in(&path, out_dir),
                false => name(&path),
            }
        }
    }
}

fn name(path: &Path) {
    // With `cargo::`, Cargo refuses a crate whose `rust-version` is below 1.77.
    if let Some(path) = path.to_str().filter(|path| !path.contains('\n')) {
        println!("cargo:rerun-if-changed={path}");
    }
}
