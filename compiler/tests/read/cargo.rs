use std::collections::BTreeSet;
use std::fs;
use std::process::Command;

use downsets_compiler::read::Reader;

use crate::{assert_clean, assert_refuses};

const MANIFEST: &str = r#"[package]
name = "subject"
edition = "2021"

[features]
default = ["slash"]
slash = ["implicit/extra", "required/extra"]
weak = ["implicit?/extra", "native?/extra"]
hidden = ["dep:hidden", "weak"]
through = ["hidden/extra"]
private = ["dep:secret", "secret/extra"]

[dependencies]
implicit = { path = "implicit", optional = true }
hidden = { path = "hidden", optional = true }
secret = { path = "secret", optional = true }
required.path = "required"

[target.'cfg(all())'.build-dependencies.native]
path = "native"
optional = true

[workspace]
"#;

#[test]
fn a_feature_needs_those_that_it_enables() {
    let expected = "default<slash | slash<implicit | implicit | weak | hidden<weak | through<hidden | private | native";
    assert_clean(&Reader::new(), &[(MANIFEST, expected), ("[package]\nname = 'a'", "")]);
}

#[test]
fn cargo_enables_the_same_features() {
    let folder = tempfile::tempdir().unwrap();
    let write = |package: &str, manifest: &str| {
        fs::create_dir_all(folder.path().join(package).join("src")).unwrap();
        fs::write(folder.path().join(package).join("src/lib.rs"), "").unwrap();
        fs::write(folder.path().join(package).join("Cargo.toml"), manifest).unwrap();
    };
    write("", MANIFEST);
    for name in ["implicit", "hidden", "secret", "required", "native"] {
        write(
            name,
            &format!("[package]\nname = '{name}'\nedition = '2021'\n[features]\nextra = []"),
        );
    }
    let poset = Reader::new().read_str(MANIFEST).unwrap();
    for (point, name) in poset.names().iter().enumerate() {
        let (mut expected, mut pending) = (BTreeSet::new(), vec![point]);
        while let Some(point) = pending.pop() {
            expected.insert(poset.names()[point].as_str());
            pending.extend(poset.needs(point));
        }
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args([
            "tree",
            "--offline",
            "--depth=0",
            "--format={f}",
            "--no-default-features",
            "--features",
            name,
        ]);
        let printed =
            String::from_utf8(cargo.current_dir(&folder).output().unwrap().stdout).unwrap();
        assert_eq!(printed.lines().next().unwrap().split(',').collect::<BTreeSet<_>>(), expected);
    }
}

#[test]
fn the_dependencies_of_every_target_count() {
    let manifest = "[features]\nf = ['x/y']\n[target.'cfg(any())'.dependencies]\nx.optional = true";
    assert_clean(&Reader::new(), &[(manifest, "f<x | x")]);
}

#[test]
fn faults_are_refused_with_their_line() {
    assert_refuses(
        &Reader::new(),
        &[
            ("[features]\na = ['b']", "line 2: `b` names no feature"),
            ("[features]\na = ['dep:b']", "line 2: `dep:b` names no optional dependency"),
            ("[features]\na = ['b?/c']", "line 2: `b?/c` names no dependency"),
            ("[features]\na = 'b'", "line 2: expected a list of strings for `a`"),
            ("[features]\na = ['b'\n", "line 2: invalid TOML"),
            ("[workspace]\nmembers = []", "a workspace has no features"),
        ],
    );
}
