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

/// The expression that puts `mask` into an `Option` beside a point. rustc would copy an array there
/// out of alignment, by a `memcpy` of 750 bytes on a Cortex-M3, so a short one goes word by word.
pub(super) fn copy_of(mask: &str, register: &Register) -> String {
    let count = register.mask_bytes / register.word_bytes;
    if !register.is_array || count > 16 {
        return mask.into();
    }
    let mut words = Vec::new();
    for index in 0..count {
        words.push(format!("{mask}[{index}]"));
    }
    format!("[{}]", words.join(", "))
}

/// The attribute of a function that shifts a word by a variable. That is one instruction on a host,
/// but for 64 bits and more a dozen on a microcontroller, which should then have it once.
pub(super) fn shift_inlining(is_shared: bool, register: &Register) -> &'static str {
    match is_shared && register.word_bytes >= 8 {
        true => concat!(
            "#[cfg_attr(target_pointer_width = \"64\", inline)]\n",
            "#[cfg_attr(not(target_pointer_width = \"64\"), inline(never))]"
        ),
        false => "#[inline]",
    }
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
        .text("inline_shift", shift_inlining(unit.switching.reads_links(), register))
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
