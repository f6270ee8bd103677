//! Each mistake gives one error, on its own line. rustc words the errors of constant evaluation
//! differently from release to release, so these tests look only for the part that is ours.

use crate::consumer::Consumer;

const MANIFEST: &str = r#"[dependencies]
downsets = { path = "$ROOT", features = ["files"] }"#;

const HEADER: &str = "#![allow(unused)]
use downsets::tabulate;
downsets::poset! { struct S of P { A; B: A; C } }
downsets::poset! { struct Large { A; B; C; D; E; F; G; H; I; J; K; L; M; N; O; P; Q } }
downsets::poset! { struct Unranked { A; B: A } ranks = false }
downsets::poset! { struct Ruled { A; B: !A } ranks = false }
mod other { pub const fn f(_: super::S) -> u8 { 0 } }
";

/// Compiles all the items at once, each on a line and in a module of its own.
fn assert_errors(name: &str, cases: &[(&str, &str)]) {
    let consumer = Consumer::new(name, MANIFEST);
    let modules = cases
        .iter()
        .enumerate()
        .map(|(index, (item, _))| format!("mod case_{index} {{ use super::*; {item} }}\n"));
    consumer.write("src/lib.rs", &modules.fold(HEADER.to_owned(), |text, module| text + &module));
    let output = consumer.command(&["build", "--message-format=short"]).output().unwrap();
    let printed = String::from_utf8(output.stderr).unwrap();
    for (line, (item, message)) in (HEADER.lines().count() + 1..).zip(cases) {
        let place = format!("src/lib.rs:{line}:");
        let errors: Vec<_> = printed
            .lines()
            .filter(|text| text.starts_with(&place) && text.contains("error"))
            .collect();
        assert!(matches!(errors[..], [error] if error.contains(message)), "{item}\n{printed}");
    }
}

#[test]
fn a_wrong_signature_or_option_is_named() {
    let cases = [
        ("#[tabulate] fn f(s: S) -> u8 { 0 }", "needs a `const fn`"),
        ("#[tabulate] const F: u8 = 0;", "needs a `const fn`"),
        ("#[tabulate] struct F;", "needs a `const fn`"),
        ("#[tabulate] const unsafe fn f(s: S) -> u8 { 0 }", "needs a safe function"),
        ("#[tabulate] const fn f<const N: u8>(s: S) -> u8 { N }", "not generic"),
        ("#[tabulate] const fn f() -> u8 { 0 }", "exactly one state"),
        ("#[tabulate] const fn f(s: S, t: S) -> u8 { 0 }", "exactly one state"),
        ("#[tabulate] const fn f(s: S) {}", "with a result"),
        ("#[tabulate] const fn f(s: S) -> impl Copy { 0 }", "without `impl`"),
        ("impl S { #[tabulate] const fn f(self) -> u8 { 0 } }", "not `self`"),
        ("impl S { #[tabulate] const fn g(s: Self) -> u8 { 0 } }", "without `Self`"),
        ("#[tabulate(limit = 9)] const fn f(s: S) -> u8 { 0 }", "no option is named `limit`"),
        ("#[tabulate(table(), table())] const fn f(s: S) -> u8 { 0 }", "`table` is set twice"),
        ("#[tabulate(max_states = 4M)] const fn f(s: S) -> u8 { 0 }", "the number in full"),
        ("#[tabulate] const fn f(s: u32) -> u8 { 0 }", "`u32` is not a state"),
        ("#[tabulate] const fn f(s: Unranked) -> u8 { 0 }", "`Unranked` has `ranks = false`"),
        ("#[tabulate] const fn f(s: Ruled) -> u8 { 0 }", "`Ruled` has `ranks = false`"),
        ("fn f(_: downsets::Map<Ruled, u8>) {}", "Ruled` cannot index a `Map`"),
        ("#[tabulate] const fn f(s: &S) -> u8 { 0 }", "its state by value"),
        ("#[tabulate] const fn f(s: P) -> u8 { 0 }", "`P` is not a state"),
        ("#[tabulate] const fn f(s: S) -> String { String::new() }", "`String` is not `Copy`"),
        ("#[tabulate(table(used))] const fn f(s: S) -> *const u8 { &0 }", "cannot be shared"),
    ];
    assert_errors("signatures", &cases);
}

#[test]
fn a_body_that_fails_stops_the_build() {
    let cases = [
        (
            "#[tabulate] const fn f(s: S) -> u8 { assert!(s.rank() != 4, \"not this one\"); 0 }",
            "not this one",
        ),
        ("#[tabulate] const fn f(s: S) -> u8 { s.rank() * 60 }", "overflow"),
        (
            "#[tabulate] const fn f(s: S) -> u8 { f(s) }",
            "`f` may call itself only on a proper subset of its argument, but for the mask 0x0 it calls itself on 0x0",
        ),
        (
            "#[tabulate] const fn f(s: S) -> u8 { if s.len() == 1 { f(S::FULL) } else { 0 } }",
            "for the mask 0x1 it calls itself on 0x7",
        ),
        // Its value is made by then, but it is no subset.
        (
            "#[tabulate] const fn f(s: S) -> u8 { if s.bits() == 4 { f(S::EMPTY.with(P::A)) } else { 0 } }",
            "for the mask 0x4 it calls itself on 0x1",
        ),
        (
            "#[tabulate] const fn f(s: S) -> u8 { if s.len() == 3 { f(s) } else { 0 } }",
            "for the mask 0x7 it calls itself on 0x7",
        ),
        (
            "#[tabulate] const fn f(s: Large) -> u8 { 0 }",
            "`f` has 131072 states, over the limit of 65536. Raise it with `#[tabulate(max_states = N)]`, or compute so large a table in a build script",
        ),
        (
            "#[tabulate] const fn f(s: Large) -> u8 { 0 }",
            "give the points numbers, with the setting `sum`, `min` or `max`",
        ),
        (
            "#[tabulate(max_states = 5)] const fn f(s: S) -> u8 { 0 }",
            "6 states, over the limit of 5",
        ),
        // Reading the table in place of these other functions would be a wrong answer.
        (
            "#[tabulate] const fn f(s: S) -> u8 { use other::*; if s.is_empty() { 1 } else { f(S::EMPTY) } }",
            "mismatched types",
        ),
        (
            "use other::f; impl S { #[tabulate] const fn f(s: S) -> u8 { if s.is_empty() { 1 } else { f(S::EMPTY) } } }",
            "need a name",
        ),
    ];
    assert_errors("bodies", &cases);
}

#[test]
fn a_panic_tells_the_rank_of_its_state() {
    let consumer = Consumer::new("ranks", MANIFEST);
    let failing = |(index, rank): (usize, &u32)| {
        format!(
            "#[tabulate] const fn f{index}(s: Ten) -> u8 {{ 255 + (s.bits() == {rank}) as u8 }}\n"
        )
    };
    let ranks = [0, 7, 400, 1019];
    let header = "use downsets::tabulate;
        downsets::poset! { struct Ten { A; B; C; D; E; F; G; H; I; J } }\n";
    let items: String = ranks.iter().enumerate().map(failing).collect();
    consumer.write("src/lib.rs", &(header.to_owned() + &items));
    let printed = String::from_utf8(consumer.command(&["build"]).output().unwrap().stderr).unwrap();

    let told_rank = |error: &str| {
        let calls = error.split("__rank_of_state_").skip(1);
        let digits: String = calls.map(|call| &call.split_once("::<").unwrap().1[..1]).collect();
        if error.contains("__state_is_empty") { 0 } else { digits.parse().unwrap() }
    };
    let mut told: Vec<u32> = printed.split("error[E0080]").skip(1).map(told_rank).collect();
    told.sort();
    assert_eq!(told, ranks, "{printed}");
}
