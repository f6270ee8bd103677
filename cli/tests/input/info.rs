use serde_json::{Value, json};

use crate::support::{self, run_with_input};
use crate::{hostile_chain, piped};

const PLAN: &str = "Plan\n# draft\ntask,days,needs\na,1,\nb,2,a\nc,1,a;b\nd,4,\n";

#[test]
fn info_says_what_was_read() {
    let printed = piped(&["info", "-", "--json"], PLAN);
    let expected = json!({
        "format": "csv", "sheet": null, "columns": [{ "before": "needs", "after": "task" }],
        "reversed": false, "example": "b needs a",
        "points": 4, "edges": 3, "covers": 2, "height": 3, "components": 2,
        "choices": 0, "exclusions": 0, "exclusion_columns": [],
        "skipped": [
            { "what": "comment", "line": 2, "count": 1 },
            { "what": "title above the header", "line": 1, "count": 1 },
            { "what": "column `days`", "line": null, "count": 1 },
        ],
        "warnings": [],
    });
    assert_eq!(serde_json::from_str::<Value>(&printed).unwrap(), expected);
    let reversed = piped(&["info", "-", "--reverse"], PLAN);
    assert!(
        reversed.contains("task comes before needs\ndirection:  reversed: a needs b\n"),
        "{reversed}"
    );
}

#[test]
fn a_family_has_the_measures_that_its_formulas_give() {
    let info = support::json(&["info", "boolean:5"]);
    let measures =
        ["points", "covers", "height", "components"].map(|key| info[key].as_u64().unwrap());
    assert_eq!((&info["format"], measures), (&json!("family"), [1 << 5, 5 << 4, 5 + 1, 1]));
    assert!(piped(&["info", "-"], "").contains("height:     0\n"));
}

#[test]
fn warnings_are_in_the_json_too_and_names_stay_text() {
    let outcome = run_with_input(&["info", "-", "--json"], b"app lib@v1.0.0");
    let warning = &serde_json::from_str::<Value>(&outcome.stdout).unwrap()["warnings"][0];
    assert_eq!((&warning["line"], &warning["setting"]), (&json!(1), &json!("reverse")));
    for input in [&hostile_chain(), "task,\u{1b}[2J,needs\n\u{1b}a,,\nb,,\u{1b}a"] {
        assert!(!piped(&["info", "-"], input).contains(|c: char| c.is_control() && c != '\n'));
    }
}
