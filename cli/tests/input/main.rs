//! The flags that say how to read a poset, the printing of names, `info` and `draw`.

mod drawing;
mod flags;
mod info;
mod names;
mod rules;
#[path = "../support/mod.rs"]
mod support;

/// Names that would end a string, a tag or a line, or drive a terminal.
const HOSTILE_NAMES: [&str; 12] = [
    "</text><script>alert(1)</script>",
    "a&amp;b",
    "\" -> \"x",
    "ends in \\",
    "ends in \\\\",
    "\\N",
    "%1",
    "node",
    "two\nlines",
    "two\\nlines",
    "\u{1b}[2J\u{9b}\u{202e}\u{2028}\u{ffff}",
    "",
];

/// A chain of the hostile names, as JSON.
fn hostile_chain() -> String {
    let edges: Vec<_> = HOSTILE_NAMES.windows(2).collect();
    serde_json::json!({ "edges": edges }).to_string()
}

/// What a command prints for this standard input. It must succeed.
fn piped(args: &[&str], input: &str) -> String {
    let outcome = support::run_with_input(args, input.as_bytes());
    assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""), "{args:?} on {input:?}");
    outcome.stdout
}
