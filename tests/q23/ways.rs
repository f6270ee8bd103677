//! The build script and `generated/` as a user's crate meets them. The macro's tests are in
//! `macros/tests`.

use crate::consumer::Consumer;

#[cfg(feature = "generate")]
#[test]
fn the_checked_in_tables_are_what_the_build_script_writes() {
    let fresh = include_str!(concat!(env!("OUT_DIR"), "/q23.rs"));
    let stored = include_str!("../../generated/q23.rs");
    assert!(fresh == stored, "generated/q23.rs is stale: run `cargo run --example regenerate`");
}

const PROGRAM: &str = r#"
fn main() {
    let terms = downsets::q23::DownSet::all().map(|n| u64::from(n.sigma()) << n.t());
    println!("{}", terms.sum::<u64>());
}"#;

fn consumer(name: &str, options: &str) -> Consumer {
    let consumer =
        Consumer::new(name, &format!("[dependencies]\ndownsets = {{ path = \"$ROOT\"{options} }}"));
    consumer.write("src/main.rs", PROGRAM);
    assert_eq!(consumer.cargo(&["run"]).0, "7741776\n");
    consumer
}

fn crates(consumer: &Consumer) -> Vec<String> {
    let (tree, _) = consumer.cargo(&["tree", "--prefix=none"]);
    let mut names: Vec<_> =
        tree.lines().skip(1).map(|line| line.split(' ').next().unwrap().to_owned()).collect();
    names.sort();
    names.dedup();
    names
}

#[test]
fn without_generate_no_build_dependency_is_compiled() {
    let consumer = consumer("checked-in", ", default-features = false");
    assert_eq!(crates(&consumer), ["downsets", "phf", "phf_shared", "siphasher"]);
}

#[test]
fn a_macro_without_its_feature_names_the_feature() {
    let consumer = consumer("no-macros", ", default-features = false");
    let calls = "downsets::poset! {} downsets::q23_tables! {} downsets::include_poset! {}";
    consumer.write("src/main.rs", &format!("{calls} fn main() {{}}"));
    let errors = String::from_utf8(consumer.command(&["build"]).output().unwrap().stderr).unwrap();
    for (name, feature) in
        [("poset", "macros"), ("q23_tables", "macros"), ("include_poset", "files")]
    {
        assert!(errors.contains(&format!("`{name}!` needs the feature `{feature}`")), "{errors}");
    }
}

#[test]
fn the_build_script_pulls_in_little_and_runs_once() {
    let consumer = consumer("build-script", "");
    let expected = [
        "build_const",
        "downsets",
        "downsets-compiler",
        "fastrand",
        "phf",
        "phf_codegen",
        "phf_generator",
        "phf_shared",
        "siphasher",
    ];
    assert_eq!(crates(&consumer), expected);

    let work = || {
        let (_, log) = consumer.cargo(&["build", "--verbose"]);
        log.lines()
            .map(str::trim)
            .filter(|line| line.starts_with("Running"))
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    assert_eq!(work(), [""; 0]);
    consumer.write("src/main.rs", &format!("{PROGRAM} // edited"));
    let after_edit = work();
    assert!(matches!(&after_edit[..], [only] if only.contains("src/main.rs")), "{after_edit:?}");
}

#[cfg(unix)]
#[test]
fn the_build_writes_nothing_in_the_source_folder() {
    use std::process::Command;

    use crate::consumer::project_root;

    let copy = tempfile::tempdir().unwrap();
    let shell = |script: &str| {
        let mut shell = Command::new("sh");
        let output = shell
            .args(["-ec", script])
            .env("COPY", copy.path())
            .current_dir(project_root())
            .output()
            .unwrap();
        assert!(output.status.success(), "{script}");
        output.stdout
    };
    shell(
        r#"cp -R Cargo.toml README.md build.rs benches cli compiler examples generated macros src "$COPY"; chmod -R a-w "$COPY""#,
    );
    // Root may write in spite of the permissions, so compare the files too.
    let listing = r#"cd "$COPY"; find . -type f -exec cksum {} + | sort"#;
    let before = shell(listing);
    let consumer =
        Consumer::new("read-only", &format!("[dependencies]\ndownsets.path = {:?}", copy.path()));
    consumer.write("src/main.rs", PROGRAM);
    assert_eq!(consumer.cargo(&["run"]).0, "7741776\n");
    assert!(shell(listing) == before);
    shell(r#"chmod -R u+w "$COPY""#);
}
