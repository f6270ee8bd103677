//! Points at chosen bits, in Rust and C, against down-sets found by search and sorted by their masks.

#![cfg(feature = "values")]

use std::fmt::Write;

use downsets_compiler::Poset;
use downsets_compiler::compile::{BitOrder, Builder, Compiled, Lang, MaskType, Optimize};
use fastrand::Rng;

use crate::cases::{chain, random};
use crate::tools::Folder;

struct Case {
    compiled: Compiled,
    expected: String,
}

/// A poset, the bit of each point, the type that is asked for, and the width that results.
fn shapes() -> Vec<(Poset, Vec<u32>, Option<MaskType>, u32)> {
    use MaskType::{U8, U16, U32, U64, U128};
    let mut shapes = vec![
        (random(3, 3, 1), vec![9, 0, 4], None, 16),
        (random(3, 3, 2), vec![0, 1, 2], Some(U128), 128),
        (random(0, 0, 0), vec![], Some(U32), 32),
        // Runs that cross from word to word, before and after they are squeezed.
        (chain(70), (10..80).collect(), None, 128),
    ];
    for (seed, (mask, width)) in (0..).zip([U8, U16, U32, U64, U128].into_iter().zip(3..)) {
        let mut bits: Vec<u32> = (0..(1 << width) - 1).collect();
        Rng::with_seed(seed).shuffle(&mut bits);
        bits.truncate(width + 2);
        bits.insert(1, (1 << width) - 1);
        shapes.push((random(bits.len(), 4, seed), bits, Some(mask), 1 << width));
    }
    shapes
}

fn states(poset: &Poset, bits: &[u32]) -> Vec<u128> {
    let points = 0..poset.len();
    let mask_of = |points: &[usize]| points.iter().fold(0, |mask, &at| mask | 1_u128 << bits[at]);
    let mut states = vec![0];
    let mut done = 0;
    while let Some(&state) = states.get(done) {
        for point in points.clone().filter(|&point| mask_of(poset.needs(point)) & !state == 0) {
            if !states.contains(&(state | mask_of(&[point]))) {
                states.push(state | mask_of(&[point]));
            }
        }
        done += 1;
    }
    states.sort_unstable();
    states
}

/// Each point with its cones. Then each state: its mask, its rank, the bits that can be flipped, and
/// the number of steps to the full one.
fn expected(poset: &Poset, bits: &[u32], width: u32) -> String {
    let states = states(poset, bits);
    let mut text = format!("{} {width}\n", states.len());
    let mut by_bit: Vec<_> = (0..poset.len()).collect();
    by_bit.sort_by_key(|&point| bits[point]);
    for point in by_bit {
        let has = |state: &&u128| *state >> bits[point] & 1 == 1;
        let with = states.iter().find(has).unwrap();
        let without = states.iter().rfind(|state| !has(state)).unwrap();
        writeln!(text, "{} p{point} {with:032x} {without:032x}", bits[point]).unwrap();
    }
    for (rank, state) in states.iter().enumerate() {
        let flips = (0..width).filter(|bit| states.contains(&(state ^ 1 << bit)));
        let flips = flips.fold(0_u128, |mask, bit| mask | 1 << bit);
        let steps = poset.len() as u32 - state.count_ones();
        writeln!(text, "{state:032x} {rank} {flips:032x} {steps}").unwrap();
    }
    text
}

fn cases() -> Vec<Case> {
    let mut cases = Vec::new();
    for (poset, bits, mask, width) in shapes() {
        for optimize in [Optimize::Size, Optimize::Balanced, Optimize::Speed] {
            let mut builder = Builder::new(format!("R{}", cases.len())).optimize(optimize);
            builder = mask.into_iter().fold(builder, Builder::mask);
            for (name, &bit) in poset.names().iter().zip(&bits) {
                builder = builder.bit(name, bit);
            }
            let states = states(&poset, &bits);
            let top =
                |state: &u128| bits.iter().position(|&bit| Some(bit) == state.checked_ilog2());
            let builder = builder.table("size", states.iter().map(|state| state.count_ones()));
            let compiled =
                builder.point_table("top", states.iter().map(top)).compile(&poset).unwrap();
            cases.push(Case { compiled, expected: expected(&poset, &bits, width) });
        }
    }
    cases
}

const RUST: &str = r#"{
    let mut all = Xyz::all();
    let width = 8 * size_of_val(&Xyz::FULL.bits());
    println!("{} {width}", Xyz::COUNT);
    for point in (0..200).filter_map(XyzItem::from_index) {
        assert_eq!(XyzItem::from_name(point.name()), Some(point));
        let [with, without] = [Xyz::EMPTY.with(point), Xyz::FULL.without(point)].map(Xyz::bits);
        println!("{} {point} {with:032x} {without:032x}", point.index());
    }
    while let Some(state) = all.next() {
        let (bits, rank) = (state.bits(), state.rank());
        let valid = (0..width).filter(|bit| Xyz::from_bits(bits ^ 1 << bit).is_some());
        let flips = valid.fold(0_u128, |mask, bit| mask | 1 << bit);
        let changeable = state.addable().chain(state.removable());
        assert_eq!(changeable.fold(0, |mask, point| mask | 1 << point.index()), flips);
        assert_eq!((state.size() as usize, state.top()), (state.len(), state.iter().next_back()));
        let from_back = Xyz::all().rev().nth((Xyz::COUNT - 1 - rank) as usize);
        assert_eq!([Xyz::from_rank(rank), Xyz::all().nth(rank as usize), from_back], [Some(state); 3]);
        println!("{bits:032x} {rank} {flips:032x} {}", state.steps_to(Xyz::FULL).count());
    }
}"#;

const C: &str = r#"{
    Xyz state = XYZ_EMPTY, found;
    XyzItem point;
    int width = 8 * (int)sizeof(Xyz);
    printf("%d %d\n", (int)XYZ_COUNT, width);
    assert(!xyz_item_from_name("", &point));
    for (int bit = 0; bit < width; bit++) {
        if (!(WIDE(XYZ_FULL) >> bit & 1)) continue;
        assert(xyz_item_from_name(xyz_item_name((XyzItem)bit), &point));
        printf("%d %s ", (int)point, xyz_item_name(point));
        show(WIDE(xyz_with(XYZ_EMPTY, point)), " ");
        show(WIDE(xyz_without(XYZ_FULL, point)), "\n");
    }
    do {
        Wide flips = 0;
        for (int bit = 0; bit < width; bit++) {
            Wide mask = WIDE(state) ^ (Wide)1 << bit;
#if XYZ_WORDS == 1
            flips |= (Wide)xyz_from_bits((uint64_t)mask, &found) << bit;
#else
            flips |= (Wide)xyz_from_bits((uint64_t[]){(uint64_t)mask, (uint64_t)(mask >> 64)}, &found) << bit;
#endif
        }
        int steps = 0;
        for (found = state; xyz_step_to(&found, XYZ_FULL, &point);) steps++;
        while (xyz_step_to(&found, state, &point)) assert(xyz_contains(XYZ_FULL, point));
        assert(xyz_equals(found, state) && (int)xyz_size(state) == XYZ_POINTS - steps);
        assert(xyz_top(state, &point) ? WIDE(state) >> point == 1 : WIDE(state) == 0);
        assert(xyz_from_rank(xyz_rank(state), &found) && xyz_equals(found, state));
        show(WIDE(state), " ");
        printf("%d ", (int)xyz_rank(state));
        show(flips, " ");
        printf("%d\n", steps);
    } while (xyz_next(&state));
}"#;

const C_START: &str = r#"
#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
__extension__ typedef unsigned __int128 Wide;
#define WIDE(state) ((Wide)(sizeof(state) > 8) * (state).words[sizeof(state) > 8] << 64 | (state).words[0])
static void show(Wide n, const char *end) { printf("%016" PRIx64 "%016" PRIx64 "%s", (uint64_t)(n >> 64), (uint64_t)n, end); }
"#;

#[test]
fn placed_bits_agree_with_brute_force() {
    let cases = cases();
    let expected: String = cases.iter().map(|case| case.expected.as_str()).collect();
    let program = |lang, driver: &str| {
        let (mut types, mut calls) = (String::new(), String::new());
        for (number, case) in cases.iter().enumerate() {
            types += &case.compiled.source(lang).unwrap();
            let (upper, lower) = (format!("R{number}"), format!("r{number}"));
            calls += &driver.replace("Xyz", &upper).replace("XYZ", &upper).replace("xyz", &lower);
        }
        (types, calls)
    };
    let folder = Folder::new();
    let (types, calls) = program(Lang::Rust, RUST);
    folder.write("types.rs", &types);
    folder.run("clippy-driver --edition 2021 -Dwarnings -Dclippy::pedantic --crate-type lib --emit metadata types.rs");
    assert_eq!(
        folder.run_rust(&format!("{types} #[allow(unused)] fn main() {{ {calls} }}")),
        expected
    );
    let (types, calls) = program(Lang::C, C);
    folder.write("types.h", &types);
    let main = format!("#include \"types.h\"\n{C_START} int main(void) {{ {calls} }}\n");
    assert_eq!(folder.run_c(&main), expected);
}

fn placed(bits: &[(&str, u32)]) -> Builder {
    bits.iter().fold(Builder::new("A"), |builder, &(name, bit)| builder.bit(name, bit))
}

#[test]
fn the_fingerprint_follows_the_positions_and_not_the_type() {
    let of = |builder: Builder| builder.compile(&chain(2)).unwrap().fingerprint();
    let plain = of(Builder::new("A"));
    assert_eq!(of(placed(&[("p1", 1), ("p0", 0)]).mask(MaskType::U64)), plain);
    let moved = [[1, 0], [0, 2], [1, 2]].map(|[p0, p1]| of(placed(&[("p0", p0), ("p1", p1)])));
    assert!(!moved.contains(&plain) && moved[0] != moved[1] && moved[1] != moved[2]);
    // Users store it.
    assert_eq!(moved[1], 0xdccddce50bd954dc);
}

#[test]
fn the_limit_on_tables_covers_the_wide_mask() {
    let builder = placed(&[("p0", 0), ("p1", 127)]).optimize(Optimize::Size);
    let bytes = builder.compile(&chain(2)).unwrap().table_bytes();
    assert!(bytes > 2 * 2 * 16);
    assert!(builder.clone().max_table_bytes(bytes).compile(&chain(2)).is_ok());
    let error = builder.max_table_bytes(bytes - 1).compile(&chain(2)).unwrap_err();
    assert!(error.to_string().contains(&format!("more than {} bytes", bytes - 1)), "{error}");
}

#[test]
fn bad_positions_are_refused() {
    for (builder, points, expected) in [
        (placed(&[("p0", 3), ("p1", 3)]), 2, "`p1` and `p0` both have bit 3"),
        (placed(&[("p0", 3), ("p0", 4)]), 2, "`p0` is given bit 3 and bit 4"),
        (placed(&[("p0", 8)]).mask(MaskType::U8), 1, "bit 8 of `p0` does not fit `u8`"),
        (placed(&[("p0", u32::MAX)]), 1, "does not fit `u128`, whose last is 127"),
        (placed(&[("p0", 3)]), 2, "`p1` has no bit"),
        (placed(&[("q0", 3)]), 1, "no point is named `q0`"),
        (placed(&[("p0", 3)]).order(BitOrder::Compact), 1, "`order` is `compact`"),
        (placed(&[]).mask(MaskType::U8), 9, "9 points do not fit the mask type `u8`"),
    ] {
        let message = builder.compile(&chain(points)).unwrap_err().to_string();
        assert!(message.contains(expected), "{message}");
    }
}
