//! Packed tables of types with rules, gaps and several registers, against brute force.

use std::fmt::Write;
use std::sync::LazyLock;

use downsets_compiler::compile::{Compiled, Lang};
use fastrand::Rng;

use super::patterns::numbers;
use crate::kinds::chips::{Chip, Mask, chips};
use crate::tools::Folder;

/// Every subset of the points is tried.
const MAX_POINTS: usize = 12;
/// The patterns of a sum, of a choice and of noise, which take the three main layouts.
const TABLES: [(&str, usize); 3] = [("total", 1), ("pick", 3), ("noise", 10)];

struct Case {
    name: String,
    compiled: Compiled,
    /// The mask of each state, as its registers or as one integer.
    masks: Vec<Vec<u128>>,
    is_array: bool,
    /// For each state, a line with its values and the name of its point.
    expected: String,
}

/// The valid sets of points, by increasing mask. Each has a flag for each point.
fn states(chip: &Chip) -> Vec<Vec<bool>> {
    let points = chip.positions.len();
    let is_valid = |on: &Vec<bool>| {
        chip.needs.iter().all(|(point, sources)| !on[*point] || sources.iter().any(|&at| on[at]))
            && chip.exclusions.iter().all(|&(one, other)| !(on[one] && on[other]))
    };
    let flags = |set: u32| Vec::from_iter((0..points).map(|point| set >> point & 1 == 1));
    let mut states: Vec<_> = (0..1 << points).map(flags).filter(is_valid).collect();
    let mut highest_first = Vec::from_iter(0..points);
    highest_first.sort_by_key(|&point| usize::MAX - chip.positions[point]);
    states.sort_by_cached_key(|on| Vec::from_iter(highest_first.iter().map(|&point| on[point])));
    states
}

fn mask(chip: &Chip, on: &[bool]) -> Vec<u128> {
    let (width, count) = match chip.mask {
        Mask::Registers(word, count) => (8 << word as usize, count),
        _ => (128, 1),
    };
    let mut words = vec![0; count];
    for (position, _) in chip.positions.iter().zip(on).filter(|(_, is_on)| **is_on) {
        words[position / width] |= 1 << (position % width);
    }
    words
}

fn case((index, chip): (usize, &Chip)) -> Case {
    let (name, poset, states) = (format!("Chip{index}"), chip.poset(), states(chip));
    let (mut builder, mut lines) = (chip.builder(&name), vec![String::new(); states.len()]);
    let mut rng = Rng::with_seed(index as u64);
    for (table, pattern) in TABLES {
        let values = Vec::from_iter(numbers(pattern, &states, &mut rng).iter().map(|&n| n as u32));
        builder = builder.table(table, &values);
        lines.iter_mut().zip(values).for_each(|(line, value)| *line += &format!("{value} "));
    }
    let last = |on: &Vec<bool>| on.iter().rposition(|&is_on| is_on).map(|at| format!("p{at}"));
    let points = states.iter().map(|on| last(on).map(|name| poset.point(&name).unwrap()));
    let line = |(line, on): (&String, _)| format!("{line}{}\n", last(on).unwrap_or("-".into()));
    Case {
        compiled: builder.point_table("last", points).compile(&poset).unwrap(),
        masks: states.iter().map(|on| mask(chip, on)).collect(),
        is_array: matches!(chip.mask, Mask::Registers(..)),
        expected: lines.iter().zip(&states).map(line).collect(),
        name,
    }
}

static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let mut chips = chips();
    chips.retain(|chip| (1..=MAX_POINTS).contains(&chip.positions.len()));
    chips.iter_mut().for_each(|chip| chip.has_ranks = true);
    let is_array = |chip: &Chip| matches!(chip.mask, Mask::Registers(..));
    assert!(chips.iter().any(|chip| chip.has_rules() && is_array(chip)));
    chips.iter().enumerate().map(case).collect()
});

fn check(output: &str) {
    let mut lines = output.lines();
    for Case { name, expected, .. } in &*CASES {
        for (rank, expected) in expected.lines().enumerate() {
            assert_eq!(lines.next(), Some(expected), "{name}, rank {rank}");
        }
    }
    assert_eq!(lines.next(), None);
}

#[test]
fn rust_gives_the_value_of_each_mask() {
    let (mut source, mut main) = (String::new(), String::new());
    for Case { name, compiled, masks, is_array, .. } in &*CASES {
        source += &compiled.source(Lang::Rust).unwrap();
        let bits = if *is_array { "words" } else { "words[0]" };
        writeln!(
            main,
            r#"for words in {masks:?} {{
                let state = {name}::from_bits({bits}).unwrap();
                let last = state.last().map_or("-", |point| point.name());
                println!("{{}} {{}} {{}} {{last}}", state.total(), state.pick(), state.noise());
            }}"#
        )
        .unwrap();
    }
    for step in ["let code = self.rank();", "code.wrapping_add(", "let row = "] {
        assert!(source.contains(step), "no case has `{step}`");
    }
    check(&Folder::new().run_rust(&format!("{source}fn main() {{ {main} }}")));
}

#[test]
fn c_gives_the_value_of_each_mask() {
    let (mut source, mut main) = (String::from("#include <stdio.h>\n"), String::new());
    for Case { name, compiled, masks, is_array, .. } in &*CASES {
        let (header, lower) = (compiled.source(Lang::C).unwrap(), name.to_lowercase());
        // An integer of 128 bits is two words in C.
        let takes_words = header.contains(&format!("{lower}_from_bits(const "));
        let row = |words: &Vec<u128>| {
            let halves = vec![words[0] & u128::from(u64::MAX), words[0] >> 64];
            let words = if *is_array { words } else { &halves };
            let words: String = words.iter().map(|word| format!("{word}u,")).collect();
            format!("{{{words}}},")
        };
        let rows: String = masks.iter().map(row).collect();
        let (word, length) = match is_array {
            true => (format!("{name}Word"), masks[0].len()),
            false => ("uint64_t".into(), 2),
        };
        let (states, bits) = (masks.len(), if takes_words { "masks[at]" } else { "masks[at][0]" });
        source += &header;
        writeln!(
            main,
            r#"for (int at = 0; at < {states}; at++) {{
                static const {word} masks[][{length}] = {{{rows}}};
                {name} state;
                {name}Item last;
                if (!{lower}_from_bits({bits}, &state)) return 1;
                printf("%u %u %u %s\n", {lower}_total(state), {lower}_pick(state), {lower}_noise(state),
                    {lower}_last(state, &last) ? {lower}_item_name(last) : "-");
            }}"#
        )
        .unwrap();
    }
    check(&Folder::new().run_c(&format!("{source}int main(void) {{ {main} }}\n")));
}
