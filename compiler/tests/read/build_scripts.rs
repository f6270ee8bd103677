//! What a reader tells Cargo. This test's own program plays the build script.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use downsets_compiler::read::Reader;

const FILES: &str = "DOWNSETS_TEST_FILES";
const TEST: &str = "build_scripts::a_file_is_named_unless_cargo_watches_it_anyway";

#[test]
fn a_file_is_named_unless_cargo_watches_it_anyway() {
    if let Ok(files) = env::var(FILES) {
        return files.split(' ').for_each(|file| _ = Reader::new().read_file(file).unwrap());
    }
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    let root = folder.path().canonicalize().unwrap();
    let files = "outside app/Cargo.toml app/data/inside app/.hidden app/target/CACHEDIR.TAG app/target/out/made";
    for file in files.split(' ').map(|file| root.join(file)) {
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, "a -> b").unwrap();
    }
    let named = |program: &str, files: &str| {
        let program = root.join(program).with_extension(env::consts::EXE_EXTENSION);
        let _ = fs::hard_link(env::current_exe().unwrap(), &program);
        let mut script = Command::new(program);
        script
            .args([TEST, "--exact", "--nocapture"])
            .current_dir(root.join("app"))
            .env(FILES, files);
        script
            .env("CARGO_MANIFEST_DIR", root.join("app"))
            .env("OUT_DIR", root.join("app/target/out"));
        let output = script.output().unwrap();
        assert!(output.status.success());
        let output = String::from_utf8(output.stdout).unwrap();
        let paths = output.lines().filter_map(|line| line.split_once("cargo:rerun-if-changed="));
        let name = |(_, path)| Path::new(path).file_name().unwrap().to_str().unwrap();
        let mut names: Vec<_> = paths.map(name).collect();
        names.sort_unstable();
        names.dedup();
        names.join(" ")
    };
    let script = "build-script-build";
    assert_eq!(named(script, "data/inside target/out/made"), "");
    assert_eq!(named(script, "../outside"), ".hidden Cargo.toml data outside");
    assert_eq!(named(script, "data/inside .hidden"), ".hidden Cargo.toml data inside");
    assert_eq!(named("tool", "../outside"), "");
}
