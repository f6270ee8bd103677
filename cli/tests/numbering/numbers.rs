//! `--sum`, `--min` and `--max`.

use std::fs;

use crate::support::{failure, run_with_input, stdout};

const PLAN: &str = "task,needs,Days,Crew size,cash,note\n\
    dig,,200,2,-40000,\n\
    pour,dig,100,,7,\"1,5\"\n";

fn compile(file: &str, flags: &str, status: i32) -> String {
    let args: Vec<_> = ["compile", "-"].into_iter().chain(flags.split(' ')).collect();
    let outcome = run_with_input(&args, file.as_bytes());
    assert_eq!(outcome.status, status, "{flags}: {}", outcome.stderr);
    if status == 0 { outcome.stdout } else { outcome.stderr }
}

#[test]
fn a_number_has_the_narrowest_type_unless_one_is_named() {
    let rust = compile(PLAN, "--lang rust --sum days --min crew_size --max cash", 0);
    for signature in ["days(self) -> u16", "crew_size(self) -> u8", "cash(self) -> i32"] {
        assert_eq!(rust.matches(signature).count(), 2, "{signature}");
    }
    let c = compile(PLAN, "--lang c --no-ranks --max days --sum cash:i64", 0);
    for signature in ["uint8_t state_days(State state)", "int64_t state_item_cash(StateItem point)"]
    {
        assert!(c.contains(signature), "{signature}");
    }
}

#[test]
fn json_records_and_numbered_tasks_have_numbers_too() {
    let records = r#"[{"id": "a", "cost": 70000}, {"id": "b", "needs": ["a"]}]"#;
    assert!(compile(records, "--lang rust --sum cost", 0).contains("cost(self) -> u32"));
    let tasks = concat!(env!("CARGO_MANIFEST_DIR"), "/../compiler/tests/read/fixtures/house.alb");
    assert!(stdout(&["compile", tasks, "--lang=c", "--sum=time"]).contains("house_time(House"));
}

#[test]
fn an_error_names_the_place_and_the_cause() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("plan.csv");
    fs::write(&path, PLAN).unwrap();
    for (flags, status, message) in [
        (
            "--sum days:u8",
            1,
            "plan.csv: the sum `days` can overflow `u8`: its numbers add up to 300; use `u16`",
        ),
        ("--min cash:u32", 1, "plan.csv:2: `-40000` is no value of the type `u32`"),
        ("--max note", 1, "plan.csv:3: expected a number, found `1,5`"),
        ("--sum weeks", 1, "plan.csv:1: there is no column `weeks` among"),
        ("--sum days --max days", 1, "two numbers are named `days`"),
        ("--sum Days", 1, "`Days` cannot name a number; use lower-case"),
        ("--sum days:f32", 2, "or `isize`, found `f32`"),
        ("--sum days --layouts", 2, "cannot be used with"),
    ] {
        let args =
            ["compile", path.to_str().unwrap(), "--lang=c"].into_iter().chain(flags.split(' '));
        let error = failure(&args.collect::<Vec<_>>(), status);
        assert!(error.contains(message), "{flags}: {error}");
    }
    assert!(failure(&["compile", "fence:3", "--lang=c", "--sum=days"], 2).contains("a family"));
}
