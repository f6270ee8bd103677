//! Real crates that use the macros and the builder.

use std::fs::File;
use std::time::{Duration, SystemTime};

use crate::consumer::Consumer;

const MISSPELT: &str = "task,needs\na,\nb,a\nc,aa\n";
const NEVER_ON: &str = "a:\nb: !a\nc: a, b\n";

/// Dated ahead, so that even a file system with coarse times shows the change.
fn change(consumer: &Consumer, file: &str, contents: &str) {
    consumer.write(file, contents);
    let file = File::options().write(true).open(consumer.path().join(file)).unwrap();
    file.set_modified(SystemTime::now() + Duration::from_secs(2)).unwrap();
}

fn failure(consumer: &Consumer) -> String {
    let output = consumer.command(&["build"]).output().unwrap();
    assert!(!output.status.success());
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn a_renamed_dependency_works_and_a_changed_file_is_read_again() {
    let consumer = Consumer::new(
        "renamed",
        r#"[dependencies]
        ideals = { package = "downsets", path = "$ROOT", features = ["files"] }"#,
    );
    consumer.write(
        "src/lib.rs",
        r#"//! Documented.
        #![no_std]
        #![deny(warnings, missing_docs, clippy::pedantic)]
        ideals::poset! {
            /// Docs of the struct.
            pub struct Pair { /** Docs of a point. */ A; B: A }
        }
        ideals::include_poset!(pub struct Plan, "data/plan.txt");"#,
    );
    consumer.write(
        "src/main.rs",
        r#"use renamed::*;
        fn main() { print!("{:?} {:?} {}", PairItem::from_name("B"), Plan::FULL, Plan::COUNT) }"#,
    );
    consumer.write("data/plan.txt", "a -> b\n");
    assert_eq!(consumer.cargo(&["run"]).0, "Some(B) Plan(a | b) 3");
    assert!(!consumer.cargo(&["build"]).1.contains("Compiling"));

    consumer.cargo(&["rustdoc", "--lib"]);
    let page = |name| std::fs::read_to_string(consumer.target.join("doc/renamed").join(name));
    assert!(page("enum.PairItem.html").unwrap().contains("Docs of a point."));
    let pair = page("struct.Pair.html").unwrap();
    assert!(pair.contains("Docs of the struct.") && pair.contains("steps_to"));
    let text: String = pair.split('<').filter_map(|tag| Some(tag.split_once('>')?.1)).collect();
    assert!(text.contains("contains(self, point: PairItem)") && text.contains("COUNT: u8 = 3"));
    assert!(page("enum.PairItem.html").unwrap().contains("It needs <code>\"A\"</code>."));

    change(&consumer, "data/plan.txt", "a -> b\na -> c\n");
    assert_eq!(consumer.cargo(&["run"]).0, "Some(B) Plan(a | b | c) 5");
    change(&consumer, "data/plan.txt", "a -> b\nb -> a\n");
    assert!(failure(&consumer).contains("plan.txt:1: a cycle of 2 points"));
    change(&consumer, "data/plan.txt", "a_b -> Ω\n\u{2126} -> a-b\n");
    assert_eq!(consumer.cargo(&["run"]).0, "Some(B) Plan(a_b | Ω | \u{2126} | a-b) 9");

    // A doubtful file warns, though the crate denies warnings, and only `strict` stops the build.
    change(&consumer, "data/plan.txt", MISSPELT);
    let warnings = consumer.cargo(&["build"]).1;
    assert!(
        warnings.contains("warning: ") && warnings.contains("plan.txt:4: `aa` has no row"),
        "{warnings}"
    );
    change(&consumer, "data/plan.txt", NEVER_ON);
    assert!(consumer.cargo(&["build", "--lib"]).1.contains("plan.txt:3: `c` can never be on"));
    change(&consumer, "data/plan.txt", MISSPELT);
    change(
        &consumer,
        "src/lib.rs",
        r#"ideals::include_poset!(pub struct Plan, "data/plan.txt", strict = true);"#,
    );
    assert!(failure(&consumer).contains("plan.txt:4: `aa` has no row"));
}

#[test]
fn a_build_script_compiles_a_file_and_a_poset_made_in_code() {
    let consumer = Consumer::new(
        "scripted",
        r#"[dependencies]
        phf = { version = "0.14", default-features = false }
        [build-dependencies.downsets-compiler]
        path = "$ROOT/compiler"
        default-features = false
        features = ["compile", "read"]"#,
    );
    // Cargo takes only the older form of directives from such a crate.
    let manifest = std::fs::read_to_string(consumer.path().join("Cargo.toml")).unwrap();
    consumer.write("Cargo.toml", &manifest.replace("\"2024\"", "'2021'\nrust-version = '1.76'"));
    consumer.write(
        "build.rs",
        r#"use downsets_compiler::compile::{Builder, Lang, Optimize};
        use downsets_compiler::{Error, Poset, read::Reader};

        fn main() -> Result<(), Error> {
            let out_dir = std::path::PathBuf::from(std::env::var_os("OUT_DIR").unwrap());
            let plan = Builder::new("Plan").compile_file(&Reader::new(), "plan.dot")?;
            plan.write(Lang::Rust, out_dir.join("plan.rs"))?;
            Reader::new().read_file("other.csv")?;
            let poset = Poset::builder().edge("low", "high").point("5th").build()?;
            let torn = Poset::builder().edge("a", "c").exclusion("a", "c").build()?;
            Builder::new("Torn").compile(&torn)?;
            let builder = Builder::new("Made").item("Part").optimize(Optimize::Speed);
            builder.phf_path("::phf").compile(&poset)?.write(Lang::Rust, out_dir.join("made.rs"))
        }"#,
    );
    consumer.write(
        "src/main.rs",
        r#"#![deny(warnings, clippy::pedantic)]
        include!(concat!(env!("OUT_DIR"), "/plan.rs"));
        include!(concat!(env!("OUT_DIR"), "/made.rs"));
        fn main() { print!("{} {} {:?}", Plan::COUNT, Made::COUNT, Part::from_name("5th")); }"#,
    );
    consumer.write("plan.dot", "digraph { a -> b }");
    consumer.write("other.csv", MISSPELT);
    assert_eq!(consumer.cargo(&["run"]).0, "3 6 Some(P5th)");
    consumer.write("unrelated.txt", "");
    assert!(!consumer.cargo(&["build"]).1.contains("Compiling"));
    change(&consumer, "plan.dot", "digraph { a -> b; c }");
    assert_eq!(consumer.cargo(&["run"]).0, "6 6 Some(P5th)");
    change(&consumer, "plan.dot", "digraph { a -> b [label=any] }");
    let warnings = consumer.cargo(&["build"]).1;
    let pipdeptree = "plan.dot:1: this looks like the output of pipdeptree";
    for warning in [pipdeptree, "other.csv:4: `aa`", "`c` can never be on"] {
        assert_eq!(warnings.matches(warning).count(), 1, "{warnings}");
    }
    change(&consumer, "plan.dot", "digraph { a -> b -> a }");
    assert!(failure(&consumer).contains("Error: [Cycle] plan.dot:1: a cycle of 2 points"));
}

#[test]
fn no_macro_of_another_crate_builds_a_state_from_a_mask() {
    let consumer = Consumer::new(
        "forging",
        r#"[dependencies]
        downsets = { path = "$ROOT", features = ["files"] }
        forge = { path = "forge" }"#,
    );
    consumer.write(
        "forge/Cargo.toml",
        "package = { name = 'forge', edition = '2024' }\nlib.proc-macro = true",
    );
    consumer.write(
        "forge/src/lib.rs",
        r#"use proc_macro::TokenStream;
        #[proc_macro_derive(Builds)]
        pub fn builds(_: TokenStream) -> TokenStream {
            "impl Built { pub fn raw(bits: u8) -> Self { Self(bits.into()) } }".parse().unwrap()
        }
        #[proc_macro_attribute]
        pub fn edits(_: TokenStream, input: TokenStream) -> TokenStream {
            let method = "impl Edited { pub fn flip(&mut self) { self.0.0 ^= 2 } }";
            [input, method.parse().unwrap()].into_iter().collect()
        }"#,
    );
    consumer.write(
        "src/lib.rs",
        "downsets::poset! { #[derive(forge::Builds)] pub struct Built { A; B: A } }
        downsets::poset! { #[forge::edits] pub struct Edited { A; B: A } }",
    );
    let errors = failure(&consumer);
    assert!(errors.contains("MaskThatOnlyFromBitsCanBuild: "), "{errors}");
    assert!(errors.contains("MaskThatOnlyFromBitsCanBuild` is private"), "{errors}");
}

#[test]
fn a_map_of_more_states_than_usize_counts_does_not_compile() {
    let manifest = "[dependencies]\ndownsets = { path = '$ROOT', features = ['files'] }";
    let consumer = Consumer::new("huge", manifest);
    let points: String = (0..64).map(|point| format!("P{point};")).collect();
    let poset = format!("downsets::poset! {{ struct Huge {{ {points} }} }}");
    consumer.write("src/main.rs", &(poset + "fn main() { downsets::Map::<Huge, ()>::default(); }"));
    assert!(failure(&consumer).contains("its `COUNT` does not fit the target's `usize`"));
}
