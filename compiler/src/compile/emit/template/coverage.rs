//! Fills every branch of every template, so that no user is the first to do so.
//!
//! The templates are the `*.in` files in `emit/` and below. Each `@if@` must meet both values of
//! its flag, and each `@for@` a list with a row. If a new branch fails the test, add a line to
//! [`cases`] that reaches it. The tests in `compiler/tests/compile` check what the text does.

use std::cell::RefCell;
use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use crate::Poset;
use crate::compile::{Builder, Derive, Lang, MaskType, Optimize};

/// Each is written in every language.
#[rustfmt::skip]
fn cases() -> Vec<(Builder, Poset)> {
    let new = || Builder::new("Case");
    let (size, speed) = (|| new().optimize(Optimize::Size), || new().optimize(Optimize::Speed));
    let texts = [Derive::Display, Derive::FromStr, Derive::TryFrom, Derive::Hex];
    let others = [Derive::BitOr, Derive::Defmt, Derive::State, Derive::Serde];
    let mut cases = vec![
        (new(), chain(0)),
        (size(), chain(3)),
        (new(), chain(12)),
        (new(), matching(10)),
        (size(), unrelated(64)),
        (speed(), ladder(20)),
        (speed(), matching(8)),
        (new().table("small", [1_u8, 2]), chain(1)),
        (new().bit("p0", 9).bit("p1", 4), chain(2)),
        (new().item("Int").phf_path("::phf"), named(&["max", "int24 max"])),
        (new().derive(texts).derive(others), chain(129)),
        (new().derive(texts), named(&["a|b"])),
        (new().derive([Derive::TryFrom]), chain(1)),
        (new().derive([Derive::BitOr]), chain(1)),
        (new().derive([Derive::Repair]).registers(MaskType::U8, 3).bit("p0", 20), chain(1)),
        (new().ranks(false).derive([Derive::State]), unrelated(100)),
        (size().ranks(false), chain(3)),
        (with_numbers(size(), 3), chain(3)),
        (with_numbers(new(), 40), chain(40)),
        (with_numbers(new().registers(MaskType::U8, 3).bit("p0", 20), 1), chain(1)),
        (with_numbers(size().registers(MaskType::U8, 3), 1), chain(1)),
        (size().ranks(false).derive([Derive::State]), rules(0)),
        (new().derive(texts).derive([Derive::State]), rules(0)),
        (new().derive([Derive::Repair]), chain(1)),
        (new().registers(MaskType::U32, 8).ranks(false), unrelated(100)),
        (new().registers(MaskType::U8, 3), matching(10)),
        (size(), matching(40)),
        (size(), chain(70)),
        (new(), rules(70)),
        (with_tables(size(), 1 << 12), unrelated(12)),
        (with_tables(speed(), 729), matching(6)),
        (with_tables(size(), 41), chain(40)),
    ];
    // The planners choose codes and widths, so many cases keep the test apart from their tuning.
    for seed in 0..12 {
        cases.push((speed().max_table_bytes(600 << (seed % 3)), sparse(20, seed)));
    }
    for seed in 0..3 {
        let poset = sparse(16, seed);
        cases.push((with_tables(size(), size().compile(&poset).unwrap().count() as u32), poset));
    }
    cases
}

fn poset(points: usize, edges: impl Iterator<Item = (usize, usize)>) -> Poset {
    let mut builder = Poset::builder();
    for point in 0..points {
        builder.point(&format!("p{point}"));
    }
    for (before, after) in edges {
        builder.edge(&format!("p{before}"), &format!("p{after}"));
    }
    builder.build().unwrap()
}

fn unrelated(points: usize) -> Poset {
    poset(points, [].into_iter())
}

fn chain(points: usize) -> Poset {
    poset(points, (1..points).map(|point| (point - 1, point)))
}

/// Two chains with their bits interleaved, so that few values of adjacent bits are valid.
fn ladder(rungs: usize) -> Poset {
    poset(2 * rungs, (2..2 * rungs).map(|point| (point - 2, point)))
}

/// Each point of the high half needs one of the low half, which only the factored layout keeps small.
fn matching(pairs: usize) -> Poset {
    poset(2 * pairs, (0..pairs).map(|low| (low, pairs + low)))
}

/// About one need for each point, with the bits in a random order.
fn sparse(points: usize, seed: u64) -> Poset {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut bits: Vec<_> = (0..points).collect();
    rng.shuffle(&mut bits);
    poset(points, (1..points).map(|after| (bits[rng.usize(..after)], bits[after])))
}

fn rules(unrelated: usize) -> Poset {
    let mut builder = Poset::builder();
    for point in 0..unrelated {
        builder.point(&format!("p{point}"));
    }
    builder.choice("c", &["a", "b"]).exclusion("a", "b").edge("c", "d").build().unwrap()
}

fn named(names: &[&str]) -> Poset {
    let mut builder = Poset::builder();
    for name in names {
        builder.point(name);
    }
    builder.build().unwrap()
}

fn with_numbers(builder: Builder, points: usize) -> Builder {
    builder
        .sum("load", (0..points).map(|point| 70_000 + point))
        .min("sleep", (0..points).map(|point| point as u8 % 2))
        .sum("drift", (0..points).map(|point| -70_000 * point as isize))
        .min("span", (0..points).map(|point| point as u128))
        .max("heat", (0..points).map(|point| -(point as i128) << 70))
}

/// Packed tables of each kind of type, with values that are constant, regular and random.
fn with_tables(builder: Builder, states: u32) -> Builder {
    let mut rng = fastrand::Rng::with_seed(0);
    let ranks = || 0..states;
    let noise: Vec<u8> = ranks().map(|_| rng.u8(..50)).collect();
    builder
        .table("constant", ranks().map(|_| 1_u128 << 100))
        .table("sum", ranks().map(|rank| 70_000 + 24 * rank as usize))
        .table("signed", ranks().map(|rank| -70_000 * rank.trailing_ones() as isize))
        .table("third", ranks().map(|rank| rank % 3 == 0))
        .table("fifth", ranks().map(|rank| f64::from(rank.count_ones() % 5) / 7.0))
        .table("noise", &noise)
        .table("from_noise", noise.iter().map(|&noise| u64::from(noise / 2).pow(7)))
        .table("rare", ranks().map(|rank| f64::from(rank / 5 % 3) / 7.0))
        .table("bands", ranks().map(|rank| (rank / 37).wrapping_mul(0x9E37_79B9) >> 24))
        .point_table("first", ranks().map(|rank| (rank % 2 == 0).then_some(0)))
}

/// What the templates of this thread have met. A tag is known by the address of its key.
#[derive(Default)]
struct Notes {
    templates: Vec<&'static str>,
    sections: HashSet<(usize, bool)>,
}

thread_local!(static NOTES: RefCell<Notes> = RefCell::default());

pub(super) fn note_template(template: &'static str) {
    NOTES.with_borrow_mut(|notes| notes.templates.push(template));
}

/// `value` is that of a flag, or whether a list has a row.
pub(super) fn note_section(key: &str, value: bool) {
    NOTES.with_borrow_mut(|notes| notes.sections.insert((key.as_ptr().addr(), value)));
}

impl Notes {
    /// The branches of a template that nothing has filled, each as `line: tag is never value`.
    fn missed(&self, template: &str) -> Vec<String> {
        let copies: Vec<_> = self.templates.iter().filter(|&&known| known == template).collect();
        if copies.is_empty() {
            return vec!["1: the template is never filled".into()];
        }
        let mut missed = Vec::new();
        for tag in template.split('@').skip(1).step_by(2) {
            let (key, wanted) = match tag.split_once(' ') {
                Some(("if", flag)) => (flag.trim_start_matches('!'), &[true, false][..]),
                Some(("for", list)) => (list, &[true][..]),
                _ => continue,
            };
            let offset = key.as_ptr().addr() - template.as_ptr().addr();
            let line = 1 + template[..offset].matches('\n').count();
            for &value in wanted {
                let has_met =
                    |copy: &&&str| self.sections.contains(&(copy.as_ptr().addr() + offset, value));
                if !copies.iter().any(has_met) {
                    missed.push(format!("{line}: `{key}` is never {value}"));
                }
            }
        }
        missed
    }
}

fn templates_in(folder: &Path) -> Vec<PathBuf> {
    let mut templates = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            templates.extend(templates_in(&path));
        } else if path.extension().is_some_and(|extension| extension == "in") {
            templates.push(path);
        }
    }
    templates
}

#[test]
fn the_cases_fill_every_branch_of_every_template() {
    for (builder, poset) in cases() {
        let compiled = builder.compile(&poset).unwrap();
        for lang in [Lang::Rust, Lang::C] {
            compiled.source(lang).unwrap();
        }
    }
    let notes = NOTES.take();
    let templates = templates_in(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src/compile/emit"));
    assert!(!templates.is_empty());
    let mut report = String::new();
    for path in &templates {
        for branch in notes.missed(&fs::read_to_string(path).unwrap()) {
            report += &format!("{}:{branch}\n", path.display());
        }
    }
    assert!(report.is_empty(), "add cases to {} for these branches:\n{report}", file!());
}

#[test]
fn a_branch_that_nothing_fills_is_reported() {
    let template = "@@@if !a@\n@for b@@end@\n@else@@if a@@end@@end@";
    assert_eq!(NOTES.take().missed(template), ["1: the template is never filled"]);
    super::Values::new().flag("a", false).list("b", Vec::new()).fill(template);
    assert_eq!(
        NOTES.take().missed(template),
        [
            "1: `a` is never true",
            "2: `b` is never true",
            "3: `a` is never true",
            "3: `a` is never false"
        ]
    );
}
