//! `compile`: its flags and its files. The compiler's own tests run what it writes.

use std::fs;

use downsets_compiler::compile::{BitOrder, Builder, Derive, Lang, MaskType, Optimize};
use downsets_compiler::read::Reader;

use crate::SHED;
use crate::support::{command, failure, json, run_with_input, stdout};

struct Folder(tempfile::TempDir);

impl Folder {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn path(&self, name: &str) -> String {
        self.0.path().join(name).to_str().unwrap().to_owned()
    }

    fn with(&self, name: &str, contents: &str) -> String {
        fs::write(self.path(name), contents).unwrap();
        self.path(name)
    }
}

#[test]
fn it_writes_what_the_builder_does() {
    let poset = Reader::new().read_file(SHED).unwrap();
    let plain = Builder::new("Shed").compile(&poset).unwrap().source(Lang::Rust).unwrap();
    assert_eq!(stdout(&["compile", SHED, "--lang", "rust"]), plain);
    assert_eq!(stdout(&["compile", SHED, "--lang", "rust", "-o", "-"]), plain);
    assert!(!plain.contains("examples") && !plain.contains("phf"));

    let builder = Builder::new("Plan").item("Job").optimize(Optimize::Speed);
    let compiled = builder.order(BitOrder::Compact).compile(&poset).unwrap();
    let flags = "--lang c --name Plan --item Job --optimize speed --order compact".split(' ');
    let expected = serde_json::json!({
        "count": "12",
        "fingerprint": format!("0x{:016x}", compiled.fingerprint()),
        "table_bytes": compiled.table_bytes(),
        "points": compiled.names().collect::<Vec<_>>(),
        "bits": [0, 1, 2, 3, 4, 5, 6],
        "source": compiled.source(Lang::C).unwrap(),
    });
    assert_eq!(json(&["compile", SHED].into_iter().chain(flags).collect::<Vec<_>>()), expected);
    let piped = run_with_input(&["compile", "-", "--lang", "rust"], b"a -> b\n");
    assert!(piped.stdout.contains("pub enum StateItem"));
}

#[test]
fn check_fails_on_a_stale_file_and_writes_nothing() {
    let folder = Folder::new();
    let (input, header) = (folder.with("plan.txt", "a -> b\n"), folder.path("plan.h"));
    let write = ["compile", &input, "--lang", "c", "-o", &header];
    let check = [&write[..], &["--check"]].concat();
    assert!(failure(&check, 1).contains("plan.h\" does not exist"));
    assert_eq!(stdout(&write), "");
    assert_eq!(stdout(&check), "");
    let written = fs::read_to_string(&header).unwrap().replace('\n', "\r\n");
    folder.with("plan.h", &written);
    assert_eq!(stdout(&check), "");

    folder.with("plan.txt", "b -> a\n");
    assert!(failure(&check, 1).contains("plan.h\" is stale"));
    assert_eq!(fs::read_to_string(&header).unwrap(), written);
    assert!(failure(&["compile", &input, "--lang", "c", "--check"], 2).contains("--output"));
}

#[test]
fn a_failure_names_its_place_and_keeps_the_old_file() {
    let folder = Folder::new();
    let (input, old) = (folder.with("in.txt", "a -> c\nc -> max\n"), folder.with("old.h", "old"));
    let write = ["compile", &input, "--lang", "c", "--item", "Size", "-o", &old];
    assert!(failure(&write, 1).contains("in.txt:2: `max` becomes the identifier `SIZE_MAX`"));
    let message = failure(&[&write[..], &["--max-table-bytes", "9"]].concat(), 3);
    assert!(message.contains("in.txt: the tables take more than 9 bytes"), "{message}");
    assert!(message.contains("if you need no ranks, use `--no-ranks`"), "{message}");
    assert!(message.contains("--max-table-bytes"));
    assert!(failure(&[&write[..], &["--max-work", "9"]].concat(), 3).contains("--max-work"));
    assert_eq!(fs::read_to_string(old).unwrap(), "old");
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_halfway_leaves_the_old_file_alone() {
    let folder = Folder::new();
    let old = folder.with("old.h", "old");
    // A limit on file size fails a write as a full disk does.
    let script = r#"trap "" XFSZ; ulimit -f 2; exec "$0" compile fence:9 --lang c -o "$1""#;
    let args = ["-c", script, env!("CARGO_BIN_EXE_downsets"), &old];
    let output = std::process::Command::new("sh").args(args).output().unwrap();
    assert_eq!(output.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&output.stderr).contains("old.h: cannot write"));
    assert_eq!(fs::read_to_string(old).unwrap(), "old");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn the_input_is_never_the_output() {
    let folder = Folder::new();
    let input = folder.with("plan.txt", "a -> b\n");
    std::os::unix::fs::symlink(&input, folder.path("link.h")).unwrap();
    for output in [folder.path("./plan.txt"), folder.path("link.h")] {
        let message = failure(&["compile", &input, "--lang", "c", "-o", &output], 2);
        assert!(message.contains("is the input"), "{message}");
    }
    if cfg!(target_os = "linux") {
        let mut redirected = command(&["compile", "-", "--lang", "c", "-o", &input]);
        let output = redirected.stdin(fs::File::open(&input).unwrap()).output().unwrap();
        assert_eq!(output.status.code(), Some(2));
    }
    assert_eq!(fs::read_to_string(input).unwrap(), "a -> b\n");
}

#[test]
fn bits_are_placed_for_the_source_and_for_ranks() {
    let folder = Folder::new();
    let input = folder.with("power.json", r#"{"-5V": [], "a=b": ["-5V"], "led": []}"#);
    let poset = Reader::new().read_file(&input).unwrap();
    let builder = Builder::new("Power").bit("-5V", 9).bit("a=b", 4).bit("led", 0);
    let builder = builder.mask(MaskType::U32).derive([Derive::Hex, Derive::Serde]);
    let with_bits = |command, rest: &'static str| {
        let bits = [command, input.as_str(), "--bit", "-5V=9", "--bit", "a=b=4", "--bit=led=0"];
        bits.into_iter().chain(rest.split(' ')).collect::<Vec<_>>()
    };
    let summary = json(&with_bits("compile", "--lang rust --mask u32 --derive Hex,Serde"));
    assert_eq!(summary["source"], builder.compile(&poset).unwrap().source(Lang::Rust).unwrap());
    assert_eq!(summary["bits"], serde_json::json!([0, 4, 9]));
    assert_eq!(stdout(&with_bits("rank", "led")), "1\n");
    assert_eq!(stdout(&with_bits("unrank", "1")), "led\n");

    assert!(failure(&with_bits("compile", "--lang c --mask u8"), 1).contains("does not fit `u8`"));
    assert!(failure(&with_bits("list", "--bit led=1"), 1).contains("bit 0 and bit 1"));
    assert!(failure(&with_bits("list", "--order compact"), 2).contains("places the bits itself"));
    assert!(failure(&with_bits("list", "--bit led"), 2).contains("Clock=4"));
    assert!(failure(&with_bits("compile", "--lang c --derive Hex"), 2).contains("--lang rust"));
}

#[test]
fn a_bit_may_be_in_one_of_several_registers() {
    let folder = Folder::new();
    let input = folder.with("clocks.txt", "pll -> uart\nled\n");
    let with_bits = |command, rest: &'static str| {
        let bits = [command, input.as_str(), "--bit=pll=2:7", "--bit=uart=0:3", "--bit=led=1:0"];
        bits.into_iter().chain(rest.split(' ')).collect::<Vec<_>>()
    };
    let builder = Builder::new("Clocks").register_bit("pll", 2, 7).register_bit("uart", 0, 3);
    let builder = builder.register_bit("led", 1, 0).derive([Derive::Repair]);
    let poset = Reader::new().read_file(&input).unwrap();
    for (flags, each, count) in [
        ("--lang c --derive Repair", MaskType::U32, 3),
        ("--lang c --derive Repair --mask u8 --registers 5", MaskType::U8, 5),
    ] {
        let compiled = builder.clone().registers(each, count).compile(&poset).unwrap();
        assert_eq!(stdout(&with_bits("compile", flags)), compiled.source(Lang::C).unwrap());
    }
    assert_eq!(stdout(&with_bits("rank", "pll")), "2\n");
    let message = failure(&with_bits("compile", "--lang c --registers 2"), 1);
    assert!(message.contains("register 2 of `pll` does not fit `[u32; 2]`"), "{message}");
    assert!(failure(&with_bits("list", "--bit led=1:"), 2).contains("Uart=5:17"));
    assert!(failure(&with_bits("list", "--bit led=4294967295:1"), 1).contains("65536 bits"));
}

#[test]
fn a_type_without_ranks_may_have_any_number_of_states() {
    let compile = ["compile", "fence:300", "--lang", "rust"];
    assert!(failure(&compile, 3).contains("--no-ranks"));
    let summary = json(&[&compile[..], &["--no-ranks"]].concat());
    assert_eq!(summary["count"], serde_json::Value::Null);
    assert!(!summary["source"].as_str().unwrap().contains("fn rank"));
    assert!(failure(&["compile", SHED, "--layouts", "--no-ranks"], 2).contains("--no-ranks"));
}

#[cfg(unix)]
fn shell(script: &str, file: &str) -> std::process::ExitStatus {
    let args = ["-c", script, env!("CARGO_BIN_EXE_downsets"), file];
    std::process::Command::new("sh").args(args).output().unwrap().status
}

#[cfg(unix)]
#[test]
fn a_signal_in_mid_write_leaves_no_draft() {
    let folder = Folder::new();
    let old = folder.with("old.h", "old");
    // The limit sends its signal at the very moment that the draft exists.
    let script = r#"ulimit -c 0; ulimit -f 2; exec "$0" compile fence:9 --lang c -o "$1""#;
    assert_eq!(shell(script, &old).code(), None);
    assert_eq!(fs::read_to_string(old).unwrap(), "old");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 1);
}

#[cfg(unix)]
#[test]
fn a_descriptor_is_written_to_and_its_file_stays() {
    let (folder, source) = (Folder::new(), stdout(&["compile", "fence:3", "--lang", "c"]));
    for (path, redirect) in [("stdout", ">"), ("fd/1", ">"), ("stderr", "2>"), ("fd/3", "3>>")] {
        let (log, number) = (folder.with("log", ""), redirect.trim_end_matches('>'));
        let number = if number.is_empty() { "1" } else { number };
        let compile = format!(r#""$0" compile fence:3 --lang c -o /dev/{path}"#);
        let script =
            format!(r#"{{ echo a >&{number}; {compile}; echo b >&{number}; }} {redirect}"$1""#);
        assert!(shell(&script, &log).success());
        assert!(fs::read_to_string(log).unwrap() == format!("a\n{source}b\n"), "/dev/{path}");
    }
}

#[test]
fn each_listed_layout_is_what_its_flags_give() {
    let listed = json(&["compile", "box:3,3,4", "--layouts"]);
    let mut bytes = Vec::new();
    for row in listed.as_array().unwrap() {
        let limit = row["max_table_bytes"].as_u64().unwrap_or(Builder::DEFAULT_MAX_TABLE_BYTES);
        let flags =
            format!("--optimize {} --max-table-bytes {limit}", row["optimize"].as_str().unwrap());
        let words = format!("compile box:3,3,4 --lang c {flags}");
        let compiled = json(&words.split(' ').collect::<Vec<_>>());
        assert_eq!(compiled["table_bytes"], row["bytes"], "{flags}");
        assert!(compiled["source"].as_str().unwrap().contains(row["layout"].as_str().unwrap()));
        bytes.push(row["bytes"].as_u64().unwrap());
    }
    assert!(bytes.len() > 3 && bytes.is_sorted(), "{bytes:?}");
    assert_eq!(stdout(&["compile", "box:3,3,4", "--layouts"]).lines().count(), 1 + bytes.len());
    assert!(failure(&["compile", SHED], 2).contains("--lang"));
    assert!(
        failure(&["compile", SHED, "--layouts", "--max-table-bytes", "1"], 3).contains("1 bytes")
    );
}
