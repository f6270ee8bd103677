//! Runs the Rust and the C of random numbers on every kind of type, against plain loops.

use std::fmt::Write;

use downsets_compiler::compile::{Lang, Optimize};
use fastrand::Rng;

use super::random::{ADDERS, state};
use crate::kinds::chips::{Chip, chips};
use crate::tools::Folder;

const C_START: &str = r#"
#include <stdio.h>
__extension__ typedef unsigned __int128 Wide;
static void show(Wide value) {
    printf("%016llx%016llx\n", (unsigned long long)(value >> 64), (unsigned long long)value);
}
"#;

/// Ends a state in a list of positions.
const END: usize = 65535;

/// Programs that print each number of each point and of some states, and what they should print.
#[derive(Default)]
struct Programs {
    rust: String,
    rust_main: String,
    c: String,
    c_main: String,
    /// Each line, and what it is about.
    expected: Vec<(String, String)>,
}

impl Programs {
    fn add(&mut self, index: usize, chip: &Chip, rng: &mut Rng) {
        let (poset, name) = (chip.poset(), format!("Chip{index}"));
        let (mut builder, mut numbers) = (chip.builder(&name), Vec::new());
        // The large tables of `speed` would take rustc too long for each type.
        let is_large = chip.optimize == Optimize::Speed && poset.len() > 20;
        for (kind, add) in ADDERS.iter().enumerate().take(if is_large { 3 } else { 12 }) {
            let expected;
            (builder, expected) = add(builder, &format!("n{kind}"), poset.len(), rng);
            numbers.push(expected);
        }
        let compiled = builder.compile(&poset).unwrap();
        self.rust += &compiled.source(Lang::Rust).unwrap();
        self.c += &compiled.source(Lang::C).unwrap();

        let mut expect = |points: &[usize]| {
            let points = points.iter().map(|point| poset.point(&format!("p{point}")).unwrap());
            let points: Vec<_> = points.collect();
            for (kind, number) in numbers.iter().enumerate() {
                let subject = format!("n{kind} of {points:?} in {name}");
                self.expected.push((format!("{:032x}", number(&points)), subject));
            }
        };
        let mut positions = Vec::new();
        for share in (0..=8).chain(1..8) {
            let points = state(chip, share, rng);
            points.iter().for_each(|&point| expect(&[point]));
            expect(&points);
            positions.extend(points.iter().map(|&point| chip.positions[point]).chain([END]));
        }
        self.add_rust(&name, chip.has_rules(), numbers.len(), &positions);
        self.add_c(&name, chip.has_rules(), numbers.len(), &positions);
    }

    fn add_rust(&mut self, name: &str, has_rules: bool, numbers: usize, positions: &[usize]) {
        let with = if has_rules { "try_with(point).unwrap()" } else { "with(point)" };
        let show = |owner: &str| -> String {
            (0..numbers).map(|kind| format!("show({owner}.n{kind}() as u128);")).collect()
        };
        let (of_point, of_state) = (show("point"), show("state"));
        writeln!(
            self.rust_main,
            "let mut state = {name}::EMPTY;
            for position in {positions:?} {{
                match {name}Item::from_index(position) {{
                    Some(point) => {{ {of_point} state = state.{with}; }}
                    None => {{ {of_state} state = {name}::EMPTY; }}
                }}
            }}"
        )
        .unwrap();
    }

    fn add_c(&mut self, name: &str, has_rules: bool, numbers: usize, positions: &[usize]) {
        let (prefix, count) = (name.to_lowercase(), positions.len());
        let with = match has_rules {
            true => format!("if (!{prefix}_try_with(state, point, &state, NULL)) return 1;"),
            false => format!("state = {prefix}_with(state, point);"),
        };
        let show = |infix: &str, owner: &str| -> String {
            let call = |kind| format!("show((Wide){prefix}{infix}_n{kind}({owner}));");
            (0..numbers).map(call).collect()
        };
        let (of_point, of_state) = (show("_item", "point"), show("", "state"));
        let positions = format!("{positions:?}").replace('[', "{").replace(']', "}");
        writeln!(
            self.c_main,
            "{{ static const int positions[] = {positions};
            {name} empty = {{{{0}}}}, state = empty;
            for (size_t at = 0; at < {count}; at++) {{
                {name}Item point = ({name}Item)positions[at];
                if (positions[at] != {END}) {{ {of_point} {with} }}
                else {{ {of_state} state = empty; }}
            }} }}"
        )
        .unwrap();
    }
}

#[test]
fn every_number_agrees_with_a_plain_loop() {
    let (mut programs, mut rng) = (Programs::default(), Rng::with_seed(22));
    for (index, mut chip) in chips().into_iter().enumerate() {
        if chip.positions.len() == 200 {
            chip.optimize = Optimize::Size;
        }
        if chip.positions.len() < 1000 {
            programs.add(index, &chip, &mut rng);
        }
    }
    let Programs { rust, rust_main, c, c_main, expected } = programs;
    for form in ["static WINDOWS", "static LEVELS", "total, number_at(bit)", "wider pointers"] {
        assert!(rust.contains(form), "no number has `{form}`");
    }
    let show = r#"fn show(value: u128) { println!("{value:032x}") }"#;
    let folder = Folder::new();
    for (lang, output) in [
        ("Rust", folder.run_rust(&format!("{rust}{show} fn main() {{ {rust_main} }}"))),
        ("C", folder.run_c(&format!("{c}{C_START}int main(void) {{ {c_main} return 0; }}\n"))),
    ] {
        assert_eq!(output.lines().count(), expected.len(), "{lang}");
        for (line, (expected, subject)) in output.lines().zip(&expected) {
            assert_eq!(line, expected, "{lang}: {subject}");
        }
    }
}
