//! `compile --table`: files of values. The compiler's own tests run the lookups.

use std::fs;

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Lang};
use downsets_compiler::read::Reader;

use crate::support::{Outcome, run};

/// A chain, so it has four states.
const PLAN: &str = r##"digraph { dig -> "pour, mix" -> "#3" }"##;

/// `head` is what the flag has before `=`.
fn compile(head: &str, contents: impl AsRef<[u8]>, flags: &[&str]) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    let [plan, values] = ["plan.dot", "t.txt"].map(|name| folder.path().join(name));
    fs::write(&plan, PLAN).unwrap();
    fs::write(&values, &contents).unwrap();
    let [plan, values] = [&plan, &values].map(|path| path.to_str().unwrap());
    let table = format!("{head}={values}");
    let flags = flags.iter().map(|&flag| if flag == "VALUES" { values } else { flag });
    let args = ["compile", plan, "--lang", "rust", "--table", &table].into_iter().chain(flags);
    let outcome = run(&args.collect::<Vec<_>>());
    assert_eq!(fs::read(values).unwrap(), contents.as_ref());
    outcome
}

fn assert_reads(head: &str, files: &[&str], add: impl Fn(Builder) -> Builder) {
    let poset = Reader::new().read_str(PLAN).unwrap();
    let expected = add(Builder::new("Plan")).compile(&poset).unwrap().source(Lang::Rust).unwrap();
    for file in files {
        let outcome = compile(head, file, &[]);
        assert!(outcome.stdout == expected, "{file:?}: {}", outcome.stderr);
    }
}

#[test]
fn values_are_read_as_people_save_them() {
    let files = [
        "7\n0\n300\n12\n",
        "\u{feff}7\r\n0\r\n300\r\n12",
        "7\r0\r300\r12\r\r",
        "# days\n\n  7 # first\n-0\n+3_00\n0xc // last\n\n",
        "days\n\"7\"\n\"0\"\n\"300\"\n\"12\"\n",
        "days;;\n7;;\n0;;\n300;;\n12;;\n",
        "7,\n0,\n300,\n12,\n",
        ",0\n0,7\n1,0\n2,300\n3,12\n",
        "\"\",\"x\"\n\"1\",7\n\"2\",0\n\"3\",300\n\"4\",12\n",
        "0\t7\n1\t0\n2\t300\n3\t12\n",
        "rank days\n0 7\n1 0\n2 300\n3 12\n",
        "sep=;\nPlan;\n;\nrank;days\n0.0;7\n1.0;0\n2.0;300\n3.0;12\n;\n",
        "Plan\ndays\n7\n0\n300\n12\n",
        "7, 0, 300, 12\n",
        "7 0  300 12",
        "[7, 0, 300, 12]",
        "[\n  7,\n  0,\n  300,\n  12\n]\n",
        "[  7   0\n 300  12]",
        "{ 7, 0,\n 300, 12, };",
    ];
    let add = |plan: Builder| plan.table("t", [7_u16, 0, 300, 12]);
    assert_reads("t", &files, add);
    assert_reads("t:u16", &["7.000000000000000000e+00\n0.0\n3e2\n12.\n"], add);
    let utf16: Vec<_> = files[1].encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(compile("t", utf16, &[]).stdout, compile("t", files[0], &[]).stdout);
}

#[test]
fn the_type_is_the_narrowest_unless_it_is_named() {
    assert_reads("t", &["0 1 1 0"], |plan| plan.table("t", [0_u8, 1, 1, 0]));
    assert_reads("t", &["\u{2212}128 127 0 0"], |plan| plan.table("t", [-128_i8, 127, 0, 0]));
    assert_reads("t", &["-1 128 0 0"], |plan| plan.table("t", [-1_i16, 128, 0, 0]));
    let extremes = [i128::MIN, i128::MAX, 0, 1];
    assert_reads("t", &[&format!("{extremes:?}")], |plan| plan.table("t", extremes));
    assert_reads("t:isize", &["0 -1 2 3"], |plan| plan.table("t", [0_isize, -1, 2, 3]));

    let flags = |plan: Builder| plan.table("t", [true, false, false, true]);
    assert_reads("t", &["TRUE\nFalse\nfalse\ntrue\n"], flags);
    assert_reads("t:bool", &["1 0 0 1"], flags);
    let floats = [0.1, -0.0, f64::NEG_INFINITY, 3.0];
    assert_reads("t", &["0.1 -0.0 -inf 3", "1e-1 -0 -Infinity 3."], |plan| plan.table("t", floats));
    assert_reads("t:f32", &[".1 1e-45 NaN 3"], |plan| plan.table("t", [0.1, 1e-45, f32::NAN, 3.0]));

    let points = [
        "dig\npour, mix\n#3\nnone\n",
        "next\ndig\n\"pour, mix\"\n#3\n\"\"\n",
        ",next\n0,dig\n1,\"pour, mix\"\n2,#3\n3,\n",
        "0\tdig\n1\t\"pour, mix\"\n2\t#3\n3\t-\n",
        r##"["dig", "pour,\u0020mix", "#3", null]"##,
        "['dig', 'pour, mix', '#3', None]",
    ];
    assert_reads("t", &points, |plan| plan.point_table("t", [Some(0), Some(1), Some(2), None]));
}

#[test]
fn a_bad_file_is_refused_at_its_line() {
    let cases = [
        ("t", "", "t.txt: the table `t` needs 4 values, one for each state, and has 0"),
        (
            "t",
            "1\n2\n\n3\n",
            "t.txt:4: the table `t` needs 4 values, one for each state, and has 3",
        ),
        ("t", "1\n2\n3\n4\n5\n6\n", "t.txt:5: the table `t` needs 4 values"),
        ("t", "l\n2\n3\n4\n", "t.txt:1: expected a number, found `l`"),
        ("t", "1\n2,5\n3\n4\n", "t.txt:2: expected one value, or a rank and a value, found `2,5`"),
        ("t", "0,5\n1,5\n2,5\n3,5\n", "t.txt:1: `0,5` could be a decimal or a rank and a value"),
        ("t", "0 5\n2 5\n1 5\n3 5\n", "t.txt:2: expected 1 and a value, found `2 5`"),
        ("t", "[1, 2,\n3, 4", "t.txt:2: the list does not end in `]`"),
        ("t", "0\n20\n1.500\n25.000\n", "t.txt:3: `1.500` could have decimals or thousands"),
        ("t", "days\n1\n#N/A\n3\n4\n", "t.txt:3: expected a number, found `#N/A`"),
        ("t", "rank,days\n0,\n1,\n2,\n3,\n", "t.txt:2: expected a number, found ``"),
        ("t", "1,,3,4", "t.txt:1: expected a number, found ``"),
        (
            "t",
            "dig\ndug\n-\n-\n",
            "t.txt:2: no point is named `dug`; the nearest known name is `dig`",
        ),
        ("t", "true\ntrue\nture\nfalse\n", "t.txt:3: `ture` is no value of the type `bool`"),
        ("t", "0.5\n1e999\n0\n0\n", "t.txt:2: `1e999` is no value of the type `f64`"),
        ("t", "0.5\n9007199254740993\n0\n0\n", "t.txt:2: `9007199254740993` is no value"),
        ("t", &format!("0\n{}0\n0\n0", u128::MAX), "0` is no value of the type `u128`"),
        ("t:u8", "1\n256\n3\n4\n", "t.txt:2: `256` is no value of the type `u8`"),
        ("t:u8", "1\n2\n-1\n4\n", "t.txt:3: `-1` is no value of the type `u8`"),
        ("t:i8", "1\n2\n3\n2.5\n", "t.txt:4: `2.5` is no value of the type `i8`"),
        ("t:f32", "1e-46\n2\n3\n4\n", "t.txt:1: `1e-46` is no value of the type `f32`"),
        ("rank", "1 2 3 4", "`rank` cannot name a table: the Rust type has such a method"),
    ];
    for (head, file, expected) in cases {
        let Outcome { status, stdout, stderr } = compile(head, file, &[]);
        assert!(
            status == 1 && stdout.is_empty() && stderr.contains(expected),
            "{file:?}: {stderr}"
        );
    }
}

#[test]
fn values_go_by_the_list_of_a_poset_with_rules_and_moved_bits() {
    let folder = tempfile::tempdir().unwrap();
    let [clocks, values] = ["clocks.txt", "t.txt"].map(|name| folder.path().join(name));
    fs::write(&clocks, "rc:\nxtal:\npll: rc or xtal\n").unwrap();
    let [clocks, values] = [&clocks, &values].map(|path| path.to_str().unwrap());
    let flags = "--exclusive rc,xtal --bit rc=9 --bit xtal=4 --bit pll=0";
    let with_flags = |args: &[&str]| run(&[args, &Vec::from_iter(flags.split(' '))].concat());

    let microamps = |line: &str| -> u16 {
        let each = [("rc", 40), ("xtal", 300), ("pll", 900)];
        each.iter().filter(|(name, _)| line.contains(name)).map(|(_, own)| own).sum()
    };
    let states = with_flags(&["list", clocks]).stdout;
    fs::write(values, format!("{:?}", Vec::from_iter(states.lines().map(microamps)))).unwrap();

    let mut poset = Poset::builder();
    poset.point("rc").point("xtal").choice("pll", &["rc", "xtal"]).exclusion("rc", "xtal");
    let builder = Builder::new("Clocks").bit("rc", 9).bit("xtal", 4).bit("pll", 0);
    let builder = builder.table("t", [0_u16, 300, 1200, 40, 940]);
    let expected = builder.compile(&poset.build().unwrap()).unwrap();
    for (word, lang) in [("rust", Lang::Rust), ("c", Lang::C)] {
        let table = format!("t={values}");
        let outcome = with_flags(&["compile", clocks, "--lang", word, "--table", &table]);
        assert!(outcome.stdout == expected.source(lang).unwrap(), "{}", outcome.stderr);
    }
}

#[test]
fn the_other_flags_know_of_tables() {
    let status = |head, flags: &[&str]| compile(head, "1 2 3 4", flags).status;
    assert_eq!([status("t:int", &[]), status("t", &["--table", "u"])], [2, 2]);
    assert_eq!([status("t", &["-o", "VALUES"]), status("t", &["--table", "u=absent"])], [2, 1]);
    let long = compile("t", format!("1 2 3 4{:99}", ""), &["--max-input", "99"]);
    assert!(long.status == 3 && long.stderr.contains("t.txt"), "{}", long.stderr);
    let summary = compile("t", "5 5 5 5", &["--json"]).stdout;
    let summary: serde_json::Value = serde_json::from_str(&summary).unwrap();
    assert_eq!(summary["lookup_bytes"], serde_json::json!({ "t": 0 }));
}
