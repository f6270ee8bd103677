//! Runs `driver.rs.in` on the Rust of every chip.

use std::fmt::Write;

use downsets_compiler::compile::{Derive, Lang};

use super::chips::chips;
use crate::tools::Folder;

#[test]
fn every_method_agrees_with_the_model() {
    let (mut source, mut calls) = (include_str!("driver.rs.in").to_owned(), String::new());
    let chips = chips();
    for (index, chip) in chips.iter().enumerate() {
        let name = format!("Chip{index}");
        let builder = chip.builder(&name).derive([Derive::TryFrom, Derive::Hex]);
        let builder = builder.derive((!chip.has_rules()).then_some(Derive::Repair));
        source += &builder.compile(&chip.poset()).unwrap().source(Lang::Rust).unwrap();
        let parts = [
            (true, if chip.has_rules() { "rules" } else { "needs" }),
            (chip.has_ranks, "ranks"),
            (chip.has_rules() || !chip.has_ranks, "provided"),
        ];
        let parts: Vec<_> = parts.iter().filter(|part| part.0).map(|part| part.1).collect();
        // As text, since rustc is slow on so many numbers.
        let model = [
            format!("{:?}", chip.positions),
            format!("{:?}", chip.needs),
            format!("{:?}", chip.exclusions),
        ];
        writeln!(source, "subject!({name}, {name}Item, {});", parts.join(" ")).unwrap();
        writeln!(calls, "check(\"{name}\", &{name}::EMPTY, &Model::parse({model:?}));").unwrap();
    }
    for form in ["ListEntry", "const fn follow", "let p0 =", "Cones = [u8; POINTS *", "BEFORE"] {
        assert!(source.contains(form), "no chip has `{form}`");
    }
    let output = Folder::new().run_rust(&format!("{source}fn main() {{ {calls} }}"));
    assert_eq!(output.lines().count(), chips.len());
}
