//! The readers, the families, and the `Poset` that they build.
#![cfg(feature = "read")]

mod build_scripts;
mod by_point;
#[cfg(feature = "toml")]
mod cargo;
mod choices;
mod dot;
mod doubts;
mod edge_lists;
mod families;
mod foreign;
mod formulas;
#[cfg(feature = "graphml")]
mod graphml;
mod headers;
mod json;
mod limits;
mod makefiles;
mod matrices;
mod mermaid;
mod mutation;
mod numbered;
mod obo;
mod plans;
mod poset;
mod rules;
mod saving;
#[cfg(feature = "workbook")]
mod sheets;
mod tables;
mod trees;
#[cfg(feature = "workbook")]
mod workbooks;
#[cfg(feature = "workbook")]
#[path = "support/zip.rs"]
mod zip;

use std::path::{Path, PathBuf};

use downsets_compiler::read::Reader;
use downsets_compiler::{Error, ErrorKind, Poset};

/// The points in bit order, each with what it needs and excludes: `a | b<a | c<a&b | d<(a/b)&!c`.
fn show(poset: &Poset) -> String {
    let name = |&point: &usize| poset.names()[point].clone();
    let choice =
        |list: &Vec<usize>| format!("({})", Vec::from_iter(list.iter().map(name)).join("/"));
    let point = |(point, own): (usize, &String)| {
        let mut needs: Vec<_> = poset.needs(point).iter().map(name).collect();
        needs.extend(poset.choices(point).iter().map(choice));
        needs.extend(poset.excludes(point).iter().map(|other| format!("!{}", name(other))));
        if needs.is_empty() { own.clone() } else { format!("{own}<{}", needs.join("&")) }
    };
    poset.names().iter().enumerate().map(point).collect::<Vec<_>>().join(" | ")
}

fn outcome(result: Result<Poset, Error>) -> String {
    result.map_or_else(|error| format!("error: {error}"), |poset| show(&poset))
}

#[track_caller]
fn assert_reads(reader: &Reader, cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        assert_eq!(outcome(reader.read_str(text)), *expected, "{text:?}");
    }
}

/// Each case is a text, and a part of the message that refuses it.
#[track_caller]
fn assert_refuses(reader: &Reader, cases: &[(&str, &str)]) {
    for (text, part) in cases {
        let result = reader.read_str(text);
        let kind = result.as_ref().err().map(Error::kind);
        let found = outcome(result);
        assert!(kind == Some(ErrorKind::Input) && found.contains(part), "{text:?} gave {found}");
    }
}

/// As [`assert_reads`], and with no warning.
#[track_caller]
fn assert_clean(reader: &Reader, cases: &[(&str, &str)]) {
    assert_reads(&reader.clone().strict(true), cases);
}

/// Each case is a text that is read, and a part of its only warning, which `strict` makes an error.
#[track_caller]
fn assert_warns(reader: &Reader, cases: &[(&str, &str)]) {
    for (text, part) in cases {
        let warnings = reader.inspect(text.as_bytes()).map(|reading| reading.warnings);
        let is_right = matches!(warnings.as_deref(), Ok([only]) if only.to_string().contains(part));
        assert!(is_right, "{text:?} gave {warnings:?}");
    }
    assert_refuses(&reader.clone().strict(true), cases);
}

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/read/fixtures").join(name)
}

fn fixture_text(name: &str) -> String {
    std::fs::read_to_string(fixture(name)).unwrap().replace("\r\n", "\n")
}

const NAMED: &str = "base | walls<base | roof<walls&café | café<base | led";
const NUMBERED: &str = "1 | 2<1 | 3<2&4 | 4<1 | 5";

/// One poset in every format.
const FIXTURES: &[(&str, &str)] = &[
    ("house.txt", NAMED),
    ("house.edges", NAMED),
    ("house.csv", NAMED),
    ("house.tsv", NAMED),
    ("house.dot", NAMED),
    ("house.json", NAMED),
    ("house-node-link.json", NAMED),
    ("house.alb", NUMBERED),
    ("house.IN2", NUMBERED),
    ("house.sm", NUMBERED),
    ("house.mk", NAMED),
    ("house-tree.txt", NAMED),
    ("house-matrix.csv", NAMED),
    ("house-matrix.txt", NUMBERED),
    ("house-records.json", NAMED),
    ("house.mmd", NAMED),
    #[cfg(feature = "graphml")]
    ("house.graphml", NAMED),
    ("house.obo", NAMED),
    #[cfg(feature = "toml")]
    ("house.toml", NAMED),
    ("house.rcp", NUMBERED),
    ("house.sop", NUMBERED),
];
