//! Every function of a C header, with and without ranks, rules, gaps and registers. `oracle.c.in`
//! answers by brute force on few points, and by plain loops on up to 5000.

mod model;

use std::collections::BTreeSet;
use std::fmt::Write;

use downsets_compiler::compile::{BitOrder, Builder, Compiled, Derive, Lang, MaskType, Optimize};
use fastrand::Rng;

use self::model::{Model, name};
use crate::cases::{chain, poset};
use crate::tools::Folder;

/// The type of the mask or of each register, and how many registers.
type Mask = Option<(MaskType, Option<usize>)>;

const MASKS: [Mask; 10] = [
    None,
    None,
    Some((MaskType::U16, None)),
    Some((MaskType::U64, None)),
    Some((MaskType::U128, None)),
    Some((MaskType::U8, Some(3))),
    Some((MaskType::U8, Some(120))),
    Some((MaskType::U16, Some(5))),
    Some((MaskType::U32, Some(1))),
    Some((MaskType::U32, Some(40))),
];
const SETTINGS: [Optimize; 3] = [Optimize::Size, Optimize::Balanced, Optimize::Speed];

/// The points, their reach, the mask, and whether there are ranks. Each is taken with and without
/// rules, and under `size` and the default.
const LARGE: [(usize, usize, Mask, bool); 8] = [
    (60, 3, Some((MaskType::U16, Some(4))), true),
    (100, 3, Some((MaskType::U128, None)), false),
    (150, 3, None, true),
    (230, 230, None, false),
    (230, 9, Some((MaskType::U32, Some(10))), false),
    (5000, 1, None, false),
    (5000, 30, Some((MaskType::U16, Some(400))), false),
    (5000, 5000, None, false),
];

fn with_mask(
    builder: Builder,
    mask: Mask,
    points: usize,
    is_placed: bool,
    rng: &mut Rng,
) -> Builder {
    let Some((each, registers)) = mask else {
        return builder.order(if is_placed { BitOrder::Compact } else { BitOrder::Declared });
    };
    let builder = match registers {
        Some(count) => builder.registers(each, count),
        None => builder.mask(each),
    };
    let bits = (8 << each as usize) * registers.unwrap_or(1) as u32;
    let mut positions: Vec<u32> = (0..bits).collect();
    rng.shuffle(&mut positions);
    let placed = (0..if is_placed { points } else { 0 }).zip(positions);
    placed.fold(builder, |builder, (point, position)| builder.bit(name(point), position))
}

struct Case {
    model: Model,
    builder: Box<dyn Fn(Builder) -> Builder>,
}

fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    let mut add = |model: Model, mask, has_ranks, optimize, is_placed| {
        let (points, seed) = (model.points, cases.len() as u64);
        let builder = Box::new(move |builder: Builder| {
            let builder = builder.ranks(has_ranks).optimize(optimize);
            with_mask(builder, mask, points, is_placed, &mut Rng::with_seed(seed))
        });
        cases.push(Case { model, builder });
    };
    let rng = &mut Rng::with_seed(1);
    for number in 0..30 {
        let points = if number < 3 { number } else { rng.usize(5..=10) };
        let model = Model::new(points, points, rng.bool(), rng);
        add(model, MASKS[number % 10], rng.bool(), SETTINGS[number % 3], rng.u8(..4) != 0);
    }
    for (points, reach, mask, has_ranks) in LARGE {
        for (has_rules, optimize) in [(false, 0), (false, 1), (true, 0), (true, 1)] {
            let model = Model::new(points, reach, has_rules, rng);
            add(model, mask, has_ranks, SETTINGS[optimize], !has_ranks && mask.is_some());
        }
    }
    cases
}

/// What switches a point, what checks a mask, and whether there are rules.
fn form(header: &str) -> (Option<usize>, Option<usize>, bool) {
    let find = |marks: &[&str]| marks.iter().position(|mark| header.contains(mark));
    let check = find(&["_is_down_set_(", "broken |="]);
    (find(&["_lists_[", "_below_["]), check, header.contains("_try_with("))
}

#[test]
fn every_function_agrees_with_the_oracle() {
    let (folder, mut forms) = (Folder::new(), BTreeSet::new());
    let mut source = include_str!("oracle.c.in").to_owned();
    let (mut calls, mut expected) = (String::new(), String::new());
    for (number, Case { model, builder }) in cases().into_iter().enumerate() {
        let (poset, name) = (model.poset(), format!("Case{number}"));
        let repair = (!poset.has_rules()).then_some(Derive::Repair);
        let compiled = builder(Builder::new(&name)).derive(repair).compile(&poset).unwrap();
        let header = compiled.source(Lang::C).unwrap();
        forms.insert(form(&header));
        folder.write(&name, &model.text(&compiled));
        folder.write(&format!("{name}.h"), &header);
        writeln!(source, "#include \"{name}.h\"").unwrap();
        for (flag, mark) in
            [("IS_ARRAY", "Word bits["), ("HAS_RULES", "_try_with("), ("HAS_RANKS", "_rank(")]
        {
            let value = u8::from(header.contains(mark));
            writeln!(source, "#undef {flag}\n#define {flag} {value}").unwrap();
        }
        let (lower, upper) = (name.to_lowercase(), name.to_uppercase());
        let driver = include_str!("driver.c.in");
        source += &driver.replace("Xyz", &name).replace("xyz", &lower).replace("XYZ", &upper);
        writeln!(calls, "{lower}_drive();").unwrap();
        writeln!(expected, "{name}").unwrap();
    }
    assert!(forms.len() >= 10, "{forms:?}");
    assert_eq!(folder.run_c(&format!("{source}int main(void) {{ {calls} }}\n")), expected);
}

/// The symbols of a program with this `main`, as an optimising compiler leaves them.
fn symbols(compiled: &Compiled, flags: &str, main: &str) -> String {
    let folder = Folder::new();
    folder.write("a.h", &compiled.source(Lang::C).unwrap());
    folder.write("main.c", &format!("#include \"a.h\"\n{main}\n"));
    folder.run(&format!("cc -std=c99 -Os -Wall -Wextra -pedantic -Werror {flags} -o - main.c"))
}

const SWITCHES: &str = "bool run(const AWord *bits, AItem point, A *out) {
    return a_from_bits(bits, out) && a_step_to(out, a_without(a_with(*out, point), point), &point);
}";

#[test]
fn a_large_poset_links_the_tables_that_rank_only_when_it_ranks() {
    let compiled = Builder::new("A").compile(&chain(100)).unwrap();
    let has_tables =
        |main| ["a_tables_", "a_counts_"].map(|name| symbols(&compiled, "-S", main).contains(name));
    assert_eq!(has_tables(SWITCHES), [false; 2]);
    assert!(has_tables("ARank run(A state) { return a_rank(state); }").contains(&true));
}

#[test]
fn a_target_without_wide_integers_lacks_only_the_ranks() {
    let compiled = Builder::new("A").compile(&poset(70, &[(0, 1)])).unwrap();
    let main = format!("{SWITCHES} bool next(A *state) {{ return a_next(state); }}");
    assert!(symbols(&compiled, "-S -U__SIZEOF_INT128__", &main).contains("next"));
    let ranking = symbols(&compiled, "-E -U__SIZEOF_INT128__", "a_rank(A_EMPTY)");
    assert!(ranking.trim_end().ends_with("a_ranks_need_unsigned_int128"));
}

#[test]
fn only_repair_adds_names() {
    let header = |builder: Builder| builder.compile(&chain(3)).unwrap().source(Lang::C).unwrap();
    for name in ["a_closure_of(", "a_within("] {
        assert!(!header(Builder::new("A")).contains(name));
        assert!(header(Builder::new("A").derive([Derive::Repair])).contains(name));
    }
}
