//! Every layout against sorted brute force, on random posets with their bits in random order.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;
use std::sync::LazyLock;

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Compiled, Lang, Optimize};
use fastrand::Rng;

use crate::cases::{Edges, chain, matching, poset, random};
use crate::tools::Folder;

/// Of each [`kind`]. A type costs rustc far more time than a header costs cc.
const CASES_IN_C: usize = 12;
const CASES_IN_RUST: usize = 2;
const MAX_COUNT: usize = 3000;

struct Case {
    name: String,
    compiled: Compiled,
    /// A mask and its rank, or all ones, on each line.
    records: String,
    in_rust: bool,
}

/// Few edges leave many parts open at once. Some bit orders are linear extensions, and in the
/// others a point can be forced either way.
fn sparse(rng: &mut Rng) -> (usize, Edges) {
    let points = rng.usize(2..=22);
    let mut bits: Vec<_> = (0..points).collect();
    match rng.u8(..4) {
        0 => {}
        1 => bits.reverse(),
        _ => rng.shuffle(&mut bits),
    }
    let edges = (0..rng.usize(points / 2..=3 * points / 2)).map(|_| {
        let after = rng.usize(1..points);
        (bits[rng.usize(..after)], bits[after])
    });
    (points, edges.collect())
}

fn is_valid(mask: u64, edges: &Edges) -> bool {
    edges.iter().all(|&(before, after)| mask >> before & 1 >= mask >> after & 1)
}

fn sorted_masks(points: usize, edges: &Edges) -> Option<Vec<u64>> {
    let mut needs = vec![0; points];
    edges.iter().for_each(|&(before, after)| needs[after] |= 1 << before);
    let (mut all, mut unseen) = (BTreeSet::from([0]), vec![0_u64]);
    while let Some(mask) = unseen.pop() {
        let larger = (0..points).filter(|&bit| needs[bit] & !mask == 0).map(|bit| mask | 1 << bit);
        unseen.extend(larger.filter(|&larger| all.insert(larger)));
        if all.len() > MAX_COUNT {
            return None;
        }
    }
    Some(all.into_iter().collect())
}

/// Each down-set, a mask one bit away from it, and any mask.
fn records(points: usize, edges: &Edges, sorted: &[u64], rng: &mut Rng) -> String {
    let mut text = String::new();
    for &valid in sorted {
        for mask in [valid, valid ^ 1 << rng.usize(..points), rng.u64(..1 << points)] {
            let rank = sorted.binary_search(&mask).map_or(u64::MAX, |rank| rank as u64);
            assert_eq!(rank != u64::MAX, is_valid(mask, edges));
            writeln!(text, "{mask} {rank}").unwrap();
        }
    }
    text
}

/// The layout, and whether it has codes and guides.
fn kind(compiled: &Compiled) -> (&'static str, bool, bool) {
    let header = compiled.source(Lang::C).unwrap();
    (compiled.layout().0, header.contains(".codes_"), header.contains("_guides_"))
}

static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let (mut cases, mut seen) = (Vec::new(), BTreeMap::new());
    for seed in 0..100 {
        let rng = &mut Rng::with_seed(seed);
        let (points, edges) = sparse(rng);
        let Some(sorted) = sorted_masks(points, &edges) else { continue };
        let (mut limit, mut kinds) = (8 << 10, BTreeSet::new());
        loop {
            let name = format!("Case{}", cases.len());
            let builder = Builder::new(&name).optimize(Optimize::Speed).max_table_bytes(limit);
            let Ok(compiled) = builder.compile(&poset(points, &edges)) else { break };
            assert!(compiled.table_bytes() <= limit);
            limit = compiled.table_bytes() * 2 / 3;
            let kind = kind(&compiled);
            let seen = seen.entry(kind).or_insert(0);
            if *seen < CASES_IN_C && points > 8 && kinds.insert(kind) {
                *seen += 1;
                let records = records(points, &edges, &sorted, rng);
                cases.push(Case { name, compiled, records, in_rust: *seen <= CASES_IN_RUST });
            }
        }
    }
    assert!(seen.len() == 7 && seen.values().all(|&seen| seen >= CASES_IN_RUST), "{seen:?}");
    cases
});

/// Writes the records of each case to a file, and returns what a driver that agrees prints.
fn expected<'a>(folder: &Folder, cases: impl Iterator<Item = &'a Case>) -> String {
    let line = |Case { name, records, .. }: &Case| {
        folder.write(name, records);
        format!("{name} {}\n", records.lines().count())
    };
    cases.map(line).collect()
}

#[test]
fn c_ranks_finds_and_refuses_as_brute_force_does() {
    let folder = Folder::new();
    let (mut source, mut calls) = (String::from("#include <stdio.h>\n"), String::new());
    for Case { name, compiled, .. } in &*CASES {
        source += &compiled.source(Lang::C).unwrap();
        let lower = name.to_lowercase();
        calls += &format!(
            r#"for (file = fopen("{name}", "r"), agreed = 0; fscanf(file, "%llu %llu", &mask, &rank) == 2;) {{
                {name} state, found;
                if (!{lower}_from_bits(mask, &state)) agreed += rank == ~0ull;
                else agreed += {lower}_rank(state) == rank && {lower}_from_rank(rank, &found) && {lower}_bits(found) == mask;
            }}
            fclose(file);
            printf("{name} %d\n", agreed);
            "#
        );
    }
    let main = format!(
        "int main(void) {{ FILE *file; int agreed; unsigned long long mask, rank;\n{calls} }}\n"
    );
    let expected = expected(&folder, CASES.iter());
    assert_eq!(folder.run_c(&(source + &main)), expected);
}

#[test]
fn rust_ranks_finds_and_refuses_as_brute_force_does() {
    let folder = Folder::new();
    let mut source = String::from(
        r#"#![allow(dead_code)]
        fn check(name: &str, rank: fn(u64) -> Option<u64>, find: fn(u64) -> Option<u64>) {
            let records = std::fs::read_to_string(name).unwrap();
            let agrees = |line: &&str| {
                let (mask, expected) = line.split_once(' ').unwrap();
                match (mask.parse().unwrap(), expected.parse().unwrap()) {
                    (mask, u64::MAX) => rank(mask).is_none(),
                    (mask, expected) => rank(mask) == Some(expected) && find(expected) == Some(mask),
                }
            };
            println!("{name} {}", records.lines().filter(agrees).count());
        }
        "#,
    );
    let mut calls = String::new();
    for Case { name, compiled, .. } in CASES.iter().filter(|case| case.in_rust) {
        source += &compiled.source(Lang::Rust).unwrap();
        calls += &format!(
            "check({name:?}, |mask| Some({name}::from_bits(mask as _)?.rank().into()), \
             |rank| Some({name}::from_rank(rank as _)?.bits().into()));\n"
        );
    }
    let expected = expected(&folder, CASES.iter().filter(|case| case.in_rust));
    assert_eq!(folder.run_rust(&format!("{source}fn main() {{ {calls} }}")), expected);
}

fn compile(poset: &Poset, optimize: Optimize) -> Compiled {
    Builder::new("A").optimize(optimize).compile(poset).unwrap()
}

#[test]
fn the_default_keeps_to_its_bytes_and_takes_chunks() {
    let others = [matching(12), matching(40), chain(100)];
    for poset in (0..8).map(|seed| random(10 + 5 * seed, 5, seed as u64)).chain(others) {
        let (size, default) =
            (compile(&poset, Optimize::Size), Builder::new("A").compile(&poset).unwrap());
        // Past 64 points, `size` may keep the edges in place of two masks for each point.
        let masks = if poset.len() > 64 { 2 * 16 * poset.len() as u64 } else { 0 };
        assert!(default.table_bytes() <= (2 * (size.table_bytes() + masks)).max(4096));
        assert_ne!(default.layout().0, size.layout().0);
        // What fits under `size` always compiles.
        let tight = Builder::new("A").max_table_bytes(size.table_bytes()).compile(&poset).unwrap();
        assert!(tight.table_bytes() <= size.table_bytes());
    }
}

#[test]
fn a_tiny_poset_gets_a_tiny_table() {
    for poset in [chain(8), random(8, 3, 1), poset(3, &[])] {
        assert!(compile(&poset, Optimize::Balanced).table_bytes() < 200);
    }
}

#[test]
fn only_the_layout_by_point_divides() {
    for Case { compiled, .. } in &*CASES {
        let header = compiled.source(Lang::C).unwrap();
        // Finding the word of a bit divides by a constant, which is a shift.
        let by_variable =
            |divisor: &str| !divisor.starts_with(|first: char| first.is_ascii_digit());
        let divides = (header.lines().filter(|line| !line.contains("//")))
            .any(|line| line.split(" / ").skip(1).any(by_variable));
        assert_eq!(divides, compiled.layout().0 == "by point");
    }
}
