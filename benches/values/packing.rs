//! Times packing in a real build script, beside a clean build of `syn`.

use std::process::Command;
use std::{fs, iter};

use downsets_benches::{Contender, MICRO, Timer, print_heading, print_row, rounded, wall_seconds};
use downsets_compiler::Poset;
use downsets_compiler::lattice::Lattice;
use downsets_compiler::read::Reader;

use crate::consumer::Consumer;
use crate::subjects::Subject;

const MANIFEST: &str = r#"[build-dependencies]
downsets-compiler = { path = "$ROOT/compiler", default-features = false, features = ["values"] }"#;

fn syn_seconds() -> f64 {
    let mut peer =
        Consumer::new("peer", "[dependencies]\nsyn = '3'\nquote = '1'\nproc-macro2 = '1'");
    peer.target = peer.path().join("target");
    peer.write("src/lib.rs", "");
    peer.cargo(&["tree"]);
    wall_seconds(|| peer.cargo(&["build"]))
}

/// Tables of three sizes each: with structure, with none, and with just enough to try every layout.
fn fences() -> impl Iterator<Item = (String, Poset, Vec<u64>)> {
    let mut rng = fastrand::Rng::with_seed(1);
    [24, 27, 30].into_iter().flat_map(move |points| {
        let poset = Reader::new().family(&format!("fence:{points}")).unwrap();
        let lattice = Lattice::new(&poset).unwrap();
        let squares = lattice.map(|set| set.points().sum::<usize>().pow(2) as u64);
        let flawed = squares.iter().map(|&square| square + u64::from(rng.u8(..64) == 0)).collect();
        let noise = iter::repeat_with(|| rng.u64(..256)).take(lattice.len()).collect();
        let tables = [("squared sum", squares), ("with flaws", flawed), ("noise", noise)];
        tables.map(|(what, values)| (format!("`fence:{points}`, {what}"), poset.clone(), values))
    })
}

pub fn report(subjects: &[Subject]) {
    let project = Consumer::new("packing", MANIFEST);
    project.write("build.rs", include_str!("script.rs.in"));
    project.write("src/lib.rs", "");
    let (messages, _) = project.cargo(&["build", "--message-format=json"]);
    let messages = messages.lines().map(|line| line.parse::<serde_json::Value>().unwrap());
    let mut scripts = messages.filter(|message| message["target"]["kind"][0] == "custom-build");
    let script = scripts.next_back().unwrap()["filenames"][0].as_str().unwrap().to_owned();

    let syn = syn_seconds();
    println!("\nsyn, quote and proc-macro2 build in {syn:.1} s.");
    print_heading(&[
        "Table",
        "States",
        "Seconds to pack",
        "Builds of `syn`",
        "Microseconds a state",
    ]);
    let given = subjects.iter().map(|s| (s.title.clone(), s.poset.clone(), s.values.clone()));
    for (title, poset, values) in given.chain(fences()) {
        let needs =
            |point| poset.needs(point).iter().map(|need| format!("{need} ")).collect::<String>();
        project
            .write("needs", &(0..poset.len()).map(|point| needs(point) + "\n").collect::<String>());
        let bytes: Vec<_> = values.iter().flat_map(|value| value.to_le_bytes()).collect();
        fs::write(project.path().join("values"), bytes).unwrap();
        let mut script = Command::new(&script);
        script.current_dir(project.path());
        let pack =
            Contender::timed(|| wall_seconds(|| assert!(script.status().unwrap().success())));
        // One run of several seconds is steady enough for two digits.
        let [time] = Timer::new().rounds(1).seconds(0.3).run([pack]);
        let [in_builds, each] =
            [1.0 / syn, MICRO / values.len() as f64].map(|scale| rounded(time.median() * scale));
        print_row([title, values.len().to_string(), time.text(1.0), in_builds, each]);
    }
}
