//! σ in an unoptimised build script, beside the build script of `downsets`.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use downsets_benches::{Contender, Timer, wall_seconds};

use crate::consumer::Consumer;

const MANIFEST: &str = r#"
[dependencies]
downsets = { path = "$ROOT" }
[build-dependencies]
downsets-compiler = { path = "$ROOT/compiler", default-features = false, features = ["lattice"] }
"#;

const MAIN: &str = r#"
static SIGMA: [u16; 6212] = include!(concat!(env!("OUT_DIR"), "/sigma.rs"));

fn main() {
    assert!(downsets::q23::DownSet::all().map(|set| set.sigma()).eq(SIGMA));
}
"#;

pub fn report() {
    let mut consumer = Consumer::new("sigma", MANIFEST);
    consumer.target = consumer.path().join("target");
    consumer.write("build.rs", include_str!("sigma_script.rs"));
    consumer.write("src/main.rs", MAIN);
    consumer.cargo(&["run"]);

    let [own, paper] = Timer::new().run(["sigma", "downsets"].map(|package| {
        let mut command = Command::new(script(&consumer, package));
        command.env("OUT_DIR", consumer.path());
        Contender::timed(move || {
            wall_seconds(|| assert!(command.output().unwrap().status.success()))
        })
    }));
    println!(
        "σ by `Lattice` in a build script: {}. The build script of `downsets`: {}. Ratio: {}.",
        own.duration_text(),
        paper.duration_text(),
        own.against(&paper)
    );
}

fn script(consumer: &Consumer, package: &str) -> PathBuf {
    let folders = fs::read_dir(consumer.target.join("debug/build")).unwrap().flatten();
    let is_its_own = |folder: &fs::DirEntry| {
        folder.file_name().to_string_lossy().rsplit_once('-').unwrap().0 == package
    };
    let file = format!("build-script-build{}", std::env::consts::EXE_SUFFIX);
    let mut scripts = folders.filter(is_its_own).map(|folder| folder.path().join(&file));
    scripts.find(|script| script.exists()).expect("the package has a build script")
}
