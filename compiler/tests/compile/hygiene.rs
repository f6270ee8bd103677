//! Generated Rust beside hostile names and strict lints, and in release builds.

use std::fmt::Write;

use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Derive, Lang, Optimize};

use crate::cases::{Counted, matching, random};
use crate::kinds::chips::chips;
use crate::tools::Folder;

pub const SELF_CONTAINED: [Derive; 5] =
    [Derive::Display, Derive::FromStr, Derive::TryFrom, Derive::BitOr, Derive::Hex];

/// A type of each layout for each kind of mask, with its name and its source.
fn sources() -> Vec<(String, String)> {
    let posets =
        [random(0, 0, 1), random(20, 6, 1), Counted::new(1 << 70).poset(), random(130, 1, 1)];
    let both = posets.iter().flat_map(|poset| [(poset, Optimize::Size), (poset, Optimize::Speed)]);
    // These search, in the linked layout and in the factored one.
    let searching = [random(8, 3, 1), matching(12)];
    let source = |(poset, optimize): (&Poset, Optimize)| {
        let name = format!("{optimize:?}{}", poset.len());
        let compiled =
            Builder::new(&name).optimize(optimize).derive(SELF_CONTAINED).compile(poset).unwrap();
        (name, compiled.source(Lang::Rust).unwrap())
    };
    both.chain(searching.iter().map(|poset| (poset, Optimize::Balanced))).map(source).collect()
}

/// Types with rules, with registers or without ranks: the name, whether it has rules, and the source.
fn other_kinds() -> Vec<(String, bool, String)> {
    let chips = chips();
    let source = |index: usize| {
        let (name, chip) = (format!("Chip{index}"), &chips[index]);
        let derives = [Derive::Display, Derive::FromStr, Derive::TryFrom, Derive::Hex];
        let points = || 0..chip.positions.len();
        let builder = (chip.builder(&name).derive(derives))
            .sum("load", points().map(|point| (point % 16 == 0).then_some(70_000 - point as isize)))
            .min("is_asleep", points().map(|point| point as u64 % 2))
            .max("new", points().map(|point| (point < 40).then_some(point as i8)));
        let compiled = builder.compile(&chip.poset()).unwrap();
        (name, chip.has_rules(), compiled.source(Lang::Rust).unwrap())
    };
    [2, 4, 9, 10, 15, 16, 17].map(source).into()
}

#[test]
fn rust_is_clean_under_strict_lints_beside_hostile_names() {
    let mut library = String::from(
        "//! A strict crate.
        #![no_std]
        #![forbid(unsafe_code, missing_docs, deprecated)]
        #![deny(warnings, rust_2018_idioms, missing_debug_implementations, unreachable_pub)]
        #![deny(clippy::pedantic, clippy::nursery)]
        #[allow(unused, nonstandard_style, clippy::all, clippy::pedantic, clippy::nursery)]
        mod hostile {
            pub(crate) struct Option; pub(crate) struct Some; pub(crate) struct None;
            pub(crate) struct u8; pub(crate) struct u32; pub(crate) struct usize;
            pub(crate) struct bits; pub(crate) trait Iterator {} pub(crate) mod core {}
        }
        #[allow(unused_imports, clippy::wildcard_imports)]
        use hostile::*;",
    );
    let folder = Folder::new();
    for (name, source) in sources() {
        folder.write(&format!("{name}.rs"), &source);
        writeln!(library, "include!(\"{name}.rs\");").unwrap();
    }
    library += "#[forbid(unused_imports)] mod unused { include!(\"Size20.rs\"); }\n";
    // The generated items have these names for their own use.
    for (name, item) in [("Point", "State"), ("Mask", "Points")] {
        let compiled = Builder::new(name).item(item).compile(&random(3, 1, 1)).unwrap();
        folder.write(&format!("{name}.rs"), &compiled.source(Lang::Rust).unwrap());
        writeln!(library, "include!(\"{name}.rs\");").unwrap();
    }
    library.extend(other_kinds().into_iter().map(|(_, _, source)| source));
    let repaired =
        Builder::new("Repaired").derive([Derive::Repair]).compile(&crate::cases::chain(3));
    library += &repaired.unwrap().source(Lang::Rust).unwrap();
    folder.write("lib.rs", &library);
    folder.run("clippy-driver --edition 2021 --crate-type lib --emit metadata lib.rs");
    folder.run("rustc --edition 2024 --crate-type lib --emit metadata lib.rs");
    folder.run("rustfmt --edition 2024 --check Size20.rs Speed20.rs");
}

#[test]
fn release_builds_have_no_panic_and_each_table_once() {
    let mut library = String::from("#![no_std]\nuse core::hint::black_box as any;\n");
    for (name, source) in sources().into_iter().skip(2) {
        library += &source;
        library += &"#[unsafe(no_mangle)]
            pub fn use_T(a: T, b: T, point: TItem) {
                any((T::from_bits(any(a.bits())), T::from_rank(any(b.rank())), a.cmp(&b), a.len()));
                any((a.with(point), a.without(point), a.contains(point), a.is_subset(b), a | b));
                any((point.name(), TItem::from_index(any(point.index())), a.iter().next_back()));
                for point in a.addable() { any(point); }
                for point in a.removable() { any(point); }
                for step in a.steps_to(b) { any(step); }
                any((any(T::all()).nth(any(0)), any(T::all()).next_back()));
            }\n"
        .replace('T', &name);
    }
    for (name, has_rules, source) in other_kinds() {
        library += &source;
        library += &"#[unsafe(no_mangle)]
            pub fn use_T(a: T, b: T, point: TItem) {
                any((T::from_bits(any(a.bits())), a.with(point), a.without(point), point.name()));
                any((a.load(), a.is_asleep(), a.new(), point.load(), point.is_asleep(), point.new()));
                for point in a.addable() { any(point); }
                for step in a.steps_to(b) { any(step); }
            }\n"
        .replace("a.with(", if has_rules { "a.try_with(" } else { "a.with(" })
        .replace('T', &name);
    }
    let folder = Folder::new();
    let assembly = |source: &str, level: &str| {
        folder.write("lib.rs", source);
        let flags =
            "-Coverflow-checks -Cpanic=abort -Ccodegen-units=1 --crate-type lib --emit asm=-";
        folder.run(&format!("rustc --edition 2024 -Copt-level={level} {flags} lib.rs"))
    };
    let panics = |assembly: &str| {
        let calls =
            assembly.lines().filter(|line| line.contains("panic") || line.contains("_fail"));
        calls.map(String::from).collect::<Vec<_>>()
    };
    let control = "#![no_std]\n#[unsafe(no_mangle)] pub fn first(a: &[u8]) -> u8 { a[0] }";
    assert!(!panics(&assembly(control, "3")).is_empty());
    for level in ["3", "z"] {
        let assembly = assembly(&library, level);
        assert_eq!(panics(&assembly), [""; 0], "opt-level {level}");
        let copies = |table: &str| {
            assembly.lines().filter(|line| line.ends_with(':') && line.contains(table)).count()
        };
        for table in ["BELOW", "LINKS", "TABLES"] {
            let declared = library.matches(&format!("static {table}")).count();
            assert_eq!(copies(table), declared, "{table}");
        }
    }
}
