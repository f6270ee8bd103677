//! Choices and exclusions in every command: each honours them, or says why it cannot.

use serde_json::{Value, json};

use crate::piped;
use crate::support::{self, run_with_input};

const CLOCKS: &str = "rc:\nxtal: !rc\npll: rc or xtal\nuart: pll\n";
/// By increasing mask.
const STATES: [&str; 7] = ["", "rc", "xtal", "rc pll", "xtal pll", "rc pll uart", "xtal pll uart"];

fn refusal(args: &[&str], input: &str, status: i32) -> String {
    let outcome = run_with_input(args, input.as_bytes());
    assert_eq!((outcome.status, outcome.stdout.as_str()), (status, ""), "{args:?}");
    outcome.stderr
}

#[test]
fn counts_sizes_and_samples_honour_rules() {
    assert_eq!(piped(&["count", "-"], CLOCKS), "7\n");
    assert_eq!(piped(&["count", "-", "--with", "uart", "--without", "rc"], CLOCKS), "1\n");
    assert_eq!(
        piped(&["count", "-", "--split", "rc,xtal"], CLOCKS),
        "1\n3 rc\n3 xtal\n0 rc xtal\n7\n"
    );
    assert_eq!(piped(&["sizes", "-"], CLOCKS), "0 1\n1 2\n2 2\n3 2\n");
    let samples = piped(&["sample", "-", "-n", "200", "--seed", "1"], CLOCKS);
    assert!(samples.lines().all(|sample| STATES.contains(&sample)));
    assert!(STATES.iter().all(|state| samples.lines().any(|sample| sample == *state)));
    let message = refusal(&["sample", "-", "--with", "rc", "--with", "xtal"], CLOCKS, 1);
    assert!(message.contains("with `rc` and with `xtal` breaks"), "{message}");
}

#[test]
fn what_cannot_honour_rules_refuses() {
    for args in [
        ["sizes", "-", "--antichains"],
        ["list", "-", "--antichains"],
        ["count", "-", "--reverse"],
        ["count", "-", "--merge-cycles"],
    ] {
        let message = refusal(&args, CLOCKS, 1);
        assert!(message.contains("choices or exclusions"), "{message}");
    }
}

#[test]
fn exclusive_takes_any_poset_and_any_name() {
    assert_eq!(piped(&["count", "fence:5", "--exclusive", "1, 5"], ""), "8\n");
    let (free, lists) = (r#"digraph { "a,b"; c; d }"#, ["--exclusive=a,b,c", "--exclusive=d,a,b"]);
    assert_eq!(piped(&["count", "-", lists[0], lists[1]], free), "5\n");
    assert_eq!(piped(&["count", "-", "--merge-cycles", "--exclusive=b,c"], "a b\nb a\nc c"), "3\n");
    // What `--reverse` turns round is the file's edges, before there is a rule.
    assert_eq!(piped(&["count", "-", "--reverse", "--exclusive=a,b"], "a c\nb c"), "4\n");
    for (list, status, cause) in [
        ("c", 2, "two names or more"),
        ("a,b", 1, "is one"),
        ("c,e", 1, "--exclusive: no point is named `e`"),
        ("c,", 1, "no point is named ``"),
        ("c,c", 1, "cannot exclude itself"),
    ] {
        let message = refusal(&["count", "-", "--exclusive", list], free, status);
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn info_counts_the_rules_and_follows_them() {
    let text = piped(&["info", "-"], CLOCKS);
    assert!(
        text.ends_with("choices:    1\nexclusions: 1\nheight:     3\ncomponents: 1\n"),
        "{text}"
    );
    let text = piped(&["info", "-"], "task,needs,excludes\na,,\nb,,a\nc,a or b,\n");
    assert!(
        text.contains("excludes lists what is excluded\ndirection:  as written: c needs a or b\n"),
        "{text}"
    );
    let outcome = support::run(&["info", "fence:3", "--exclusive", "1,3", "--json"]);
    let info: Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!([&info["choices"], &info["exclusions"]], [&json!(0), &json!(1)]);
    assert!(info["warnings"][0]["message"].as_str().unwrap().contains("`2` can never be on"));
}

#[test]
fn a_drawing_of_rules_does_not_pass_for_a_plain_poset() {
    let dot = piped(&["draw", "-", "--dot"], CLOCKS);
    assert!(dot.contains(r#""rc" -> "\knot 1" [style=dashed"#), "{dot}");
    assert!(dot.contains(r#""\knot 1" -> "pll""#) && dot.contains("at most one"), "{dot}");
    assert!(refusal(&["count", "-"], &dot, 1).contains("a drawing of choices or exclusions"));
    let lookalike = piped(&["draw", "-", "--dot"], r#"{"\\knot 1": []}"#);
    assert_eq!(piped(&["count", "-"], &lookalike), "2\n");
}
