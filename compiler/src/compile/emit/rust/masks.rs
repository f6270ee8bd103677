//! The type of a mask, and the operations on its bits.

use super::literal::numbers;
use crate::compile::emit::Unit;
use crate::compile::emit::template::Values;
use crate::compile::register::{Register, Run};
use crate::lattice::narrowest;

pub(super) fn type_name(register: &Register) -> String {
    let word = format!("::core::primitive::u{}", 8 * register.word_bytes);
    let words = register.mask_bytes / register.word_bytes;
    if register.is_array { format!("[{word}; {words}]") } else { word }
}

pub(super) fn source(unit: &Unit, shared: &Values) -> String {
    let register = &unit.register;
    let mut templates = vec![
        match register.is_array {
            true => include_str!("masks/array.rs.in"),
            false => include_str!("masks/integer.rs.in"),
        },
        include_str!("masks/positions.rs.in"),
    ];
    let mut runs = Vec::new();
    if unit.tables.is_some() {
        templates.push(include_str!("masks/squeeze.rs.in"));
        for each in register.runs() {
            runs.push(run(&each, register));
        }
    }
    (shared.clone())
        .text("word_bits", 8 * register.word_bytes)
        .text("piece_bits", register.piece_bits())
        .text("Count", format!("u{}", 8 * narrowest(register.positions.len() as u128)))
        .text("points_before", numbers(&register.points_before_words()))
        .list("runs", runs)
        .fill_each(&templates)
}

fn run(&Run { dense, position, width }: &Run, register: &Register) -> Values {
    let word_bits = 8 * register.word_bytes;
    let word = |bit: usize| match register.is_array {
        true => format!("[{}]", bit / word_bits),
        false => String::new(),
    };
    let (dense_low, low) = (dense % word_bits, position % word_bits);
    let (to_dense, from_dense) = if low >= dense_low { (">>", "<<") } else { ("<<", ">>") };
    Values::new()
        .text("word", word(position))
        .text("dense_word", word(dense))
        .text("dense_bits", format!("{:#x}", ((1_u128 << width) - 1) << dense_low))
        .text("to_dense", format!("{to_dense} {}", low.abs_diff(dense_low)))
        .text("from_dense", format!("{from_dense} {}", low.abs_diff(dense_low)))
}
