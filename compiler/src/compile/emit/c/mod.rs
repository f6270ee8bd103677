//! The C99 emitter. A header is these templates, one after the other:
//!
//! | Template | Has |
//! |---|---|
//! | `types.h.in` | the types and constants |
//! | `masks.h.in` | operations on bits, and the index of a point among gaps |
//! | `names.h.in` | the names of the points |
//! | `cones/`, `rule_links.h.in` | the private functions that switch a point, and their tables |
//! | `plain.h.in` | the functions of a type without rules |
//! | `dense.h.in`, `ranks.h.in` | the functions that rank, around the [`kernel`] |
//! | `check.h.in` | `from_bits`, around one of `checks/` |
//! | `rules.h.in` | the functions of a type with rules |
//! | `numbers.h.in` | a sum, minimum or maximum over the points |
//! | `values.h.in` | the packed tables of the user's values |
//!
//! Public functions take states by value. Private ones take a pointer to the words, since a
//! microcontroller pays in flash for each copy.

mod kernel;
mod literal;
mod names;
mod numbers;
mod reserved;
mod switching;
#[cfg(feature = "values")]
mod values;

use self::literal::{
    entry_type, integer_type, list, mask_literal, numbers, rank_literal, strings, word_bits,
};
use super::identifier::{ascii, snake_case};
use super::template::Values;
use super::{Unit, banner};
use crate::Error;
use crate::compile::Derive;
use crate::compile::register::{Register, Run, mask_bytes};
use crate::compile::switching::{Check, Cones};
use crate::compile::tables::Tables;

pub(in crate::compile) fn header(unit: &Unit) -> Result<String, Error> {
    let Unit { register, names, switching, .. } = unit;
    names.check_types()?;
    let (state, point) = (ascii(&names.state), ascii(&names.item));
    let shared = shared(unit, &state, &point);
    let mut parts = vec![types(unit, &state, &point, shared.clone())?];
    parts.push(gaps(register, shared.clone()).fill(include_str!("masks.h.in")));
    let texts = list(&strings(&names.points)?, "\"\"");
    parts.push(shared.clone().text("names", texts).fill(include_str!("names.h.in")));
    parts.extend(switching::private_parts(unit, &shared));
    if !switching.has_rules {
        parts.push(shared.fill(include_str!("plain.h.in")));
    }
    if let Some(tables) = &unit.tables {
        parts.push(dense(register, shared.clone()));
        parts.push(ranks(tables, &state, shared.clone()));
    }
    parts.push(switching::check(unit, shared.clone()));
    if switching.has_rules {
        parts.push(shared.fill(include_str!("rules.h.in")));
    }
    let mut text = parts.join("\n") + "\n";
    numbers::append(&mut text, unit, &[snake_case(&state), snake_case(&point)], &shared)?;
    #[cfg(feature = "values")]
    let text = text.clone() + &values::source(&unit.values, &snake_case(&state), &text, shared)?;
    Ok(banner(unit) + &text + "#endif\n")
}

/// What every template may use.
fn shared(unit: &Unit, state: &str, point: &str) -> Values {
    let Unit { register, switching, .. } = unit;
    let prefix = snake_case(state);
    let upper = prefix.to_uppercase();
    let is_array = register.is_array || register.mask_bytes > 8;
    let bits_parameter = match is_array {
        true => format!("const {state}Word bits[{upper}_WORDS]"),
        false => "uint64_t bits".into(),
    };
    let piece_bits = register.piece_bits();
    Values::new()
        .text("State", state)
        .text("state", &prefix)
        .text("STATE", &upper)
        .text("Point", point)
        .text("point", snake_case(point))
        .text("FLASH", format!("{upper}_FLASH_"))
        .text("READ", format!("{upper}_READ_"))
        .text("Dense", format!("{state}Dense_"))
        .text("DenseWord", integer_type(dense_word_bytes(register)))
        .text("Position", integer_type(register.position_bytes()))
        // C would widen a narrower variable to a signed `int`.
        .text("Piece", if piece_bits == 32 { "uint32_t" } else { "unsigned" })
        .text("PieceEntry", integer_type(piece_bits / 8))
        .text("bits_parameter", bits_parameter)
        .text("span", register.span())
        .text("word_bits", word_bits(register))
        .text("piece_bits", piece_bits)
        .text("pieces", register.span().div_ceil(piece_bits))
        .text("link_count", switching.links.len())
        .flag("is_array", is_array)
        .flag("has_two_pieces", word_bits(register) > piece_bits)
        .flag("has_gaps", register.has_gaps())
        .flag("has_rules", switching.has_rules)
        .flag("has_cones", !matches!(switching.cones, Cones::Links))
        .flag("has_word_cones", !is_array && matches!(switching.cones, Cones::Masks { .. }))
        .flag("has_repair", unit.has(Derive::Repair))
        .flag("checks_straight", matches!(switching.check, Check::Straight(_)))
        .flag("checks_by_ranks", matches!(switching.check, Check::Ranks))
}

fn types(unit: &Unit, state: &str, point: &str, shared: Values) -> Result<String, Error> {
    let register = &unit.register;
    let constants = names::constants(unit, state, point)?;
    let mut points = Vec::new();
    for (constant, &bit) in constants.iter().zip(&register.positions) {
        let point = Values::new().text("CONSTANT", constant).text("bit", bit);
        points.push(point.flag("is_last", bit + 1 == register.span()));
    }
    let names = constants.iter().map(String::as_str).chain([state, point]);
    let contested = names.filter(|name| reserved::may_be_defined(name));
    Ok(shared
        .list("contested", contested.map(|name| Values::new().text("NAME", name)).collect())
        .text("point_count", points.len())
        // C has no empty enumeration.
        .flag("has_points", !points.is_empty())
        .list("points", points)
        .text("words", 8 * register.mask_bytes / word_bits(register))
        .text("Word", integer_type(word_bits(register) / 8))
        .text("fingerprint", format!("{:016X}", unit.fingerprint))
        .text("full", mask_literal(&register.full(), register))
        .fill(include_str!("types.h.in")))
}

/// Adds the tables that turn positions into indices and back.
fn gaps(register: &Register, values: Values) -> Values {
    if !register.has_gaps() {
        return values;
    }
    let width = register.piece_bits();
    let mut pieces = vec![0_u32; register.span().div_ceil(width)];
    for position in &register.positions {
        pieces[position / width] |= 1 << (position % width);
    }
    let points_before = |piece| register.positions.partition_point(|&bit| bit < piece * width);
    values
        .text("points_before", numbers(&(0..pieces.len()).map(points_before).collect::<Vec<_>>()))
        .text("piece_points", switching::pieces(&pieces))
        .text("positions", numbers(&register.positions))
}

/// Whether a state's words are those that the tables of chunks take.
fn is_dense(register: &Register) -> bool {
    !register.has_gaps() && (!register.is_array || word_bits(register) == 64)
}

fn dense_word_bytes(register: &Register) -> usize {
    match is_dense(register) {
        true => word_bits(register) / 8,
        false => mask_bytes(register.positions.len()).min(8),
    }
}

fn dense(register: &Register, values: Values) -> String {
    let run = |&Run { dense, position, width }: &Run| {
        Values::new()
            .text("dense_word", dense / 64)
            .text("dense_shift", dense % 64)
            .text("word", position / word_bits(register))
            .text("shift", position % word_bits(register))
            .text("ones", format!("{:#x}", u64::MAX >> (64 - width)))
    };
    values
        .flag("is_dense", is_dense(register))
        .text("dense_words", register.positions.len().div_ceil(64).max(1))
        .list("runs", register.runs().iter().map(run).collect())
        .fill(include_str!("dense.h.in"))
}

fn ranks(tables: &Tables, state: &str, shared: Values) -> String {
    let kernel = kernel::source(tables, state, shared.clone());
    shared
        .flag("has_wide_ranks", tables.rank_bytes() == 16)
        .text("Rank", integer_type(tables.rank_bytes()))
        .text("WideRank", entry_type(tables.rank_bytes().max(8), state))
        .text("count", rank_literal(tables.count, state))
        .text("kernel", kernel)
        .fill(include_str!("ranks.h.in"))
}
