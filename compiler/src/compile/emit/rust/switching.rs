//! The private functions that check a mask and switch a point, with their tables.
//!
//! Whatever the cones are made of, their templates define `with_needs(bits, bit)`,
//! `without_dependents(bits, bit)`, `closure(bits)` and `interior(bits)`, and for a type without
//! rules `minimal(bits)` and `maximal(bits)`. Lists and links also define `next_step(bits, target, is_on)`.
//! `check.rs.in` defines `is_state(bits)` and `has_only_points(bits)`.

use super::literal::{byte_string, mask_array, mask_bytes, numbers, wrapped};
use super::masks::shift_inlining;
use crate::compile::emit::Unit;
use crate::compile::emit::template::Values;
use crate::compile::register::Register;
use crate::compile::switching::{Check, Cones, Direction, Link, Lists, Piece, Switching, Test};

const SETS: &str = include_str!("cones/sets.rs.in");

pub(super) fn source(Unit { switching, register, .. }: &Unit, shared: &Values) -> String {
    let mut parts = vec![check(&switching.check, register, shared.clone())];
    parts.push(cones(&switching.cones, register, shared.clone()));
    if switching.reads_links() {
        parts.push(links(switching, shared.clone()));
    }
    parts.join("\n")
}

fn check(check: &Check, register: &Register, values: Values) -> String {
    let mut spare_words = Vec::new();
    for (word, spare) in register.spare_words() {
        spare_words.push(Values::new().text("word", word).text("bits", format!("{spare:#x}")));
    }
    let (mut pieces, mut lines) = (Vec::new(), Vec::new());
    if let Check::Straight(straight) = check {
        for index in straight.pieces() {
            pieces.push(Values::new().text("index", index));
        }
        for test in &straight.tests {
            lines.push(Values::new().text("test", expression(test)));
        }
    }
    values
        .flag("checks_by_ranks", matches!(check, Check::Ranks))
        .flag("checks_by_loop", matches!(check, Check::Loop))
        .list("spare_words", spare_words)
        .list("tested_pieces", pieces)
        .list("tests", lines)
        .fill(include_str!("check.rs.in"))
}

/// The piece with index 3 is the variable `p3`.
fn expression(test: &Test) -> String {
    match *test {
        Test::Shared { ref points, ref others, excludes } => {
            let (points, others) = (any_of(points), any_of(others));
            let (if_none, if_some) = if excludes { ("0", &*points) } else { (&*points, "0") };
            format!("if {others} == 0 {{ {if_none} }} else {{ {if_some} }}")
        }
        Test::Shifted { points, other, shift, excludes } => {
            let (not, towards) =
                (if excludes { "" } else { "!" }, if shift < 0 { ">>" } else { "<<" });
            format!("{} & {not}(p{other} {towards} {})", any_of(&[points]), shift.unsigned_abs())
        }
    }
}

fn any_of(pieces: &[Piece]) -> String {
    let mut terms = Vec::new();
    for Piece { index, bits } in pieces {
        terms.push(format!("p{index} & {bits:#x}"));
    }
    terms.join(" | ")
}

fn cones(cones: &Cones, register: &Register, values: Values) -> String {
    match cones {
        Cones::Links => {
            values.text("span", register.span()).fill(include_str!("cones/links.rs.in"))
        }
        Cones::Masks { below, above } if register.is_array => values
            .text("below", byte_string(&mask_bytes(below, register.mask_bytes)))
            .text("above", byte_string(&mask_bytes(above, register.mask_bytes)))
            .fill_each(&[include_str!("cones/arrays.rs.in"), SETS]),
        // Integers are few, and quicker than bytes to read under constant evaluation.
        Cones::Masks { below, above } => values
            .text("below", mask_array(below, register))
            .text("above", mask_array(above, register))
            .fill_each(&[include_str!("cones/integers.rs.in"), SETS]),
        Cones::Lists(lists) => values
            .text("inline_shift", shift_inlining(true, register))
            .text("Start", format!("u{}", 8 * lists.start_bytes()))
            .text("Place", format!("u{}", 8 * Lists::place_bytes(register)))
            .list(
                "directions",
                vec![direction("BELOW", &lists.below), direction("ABOVE", &lists.above)],
            )
            .fill_each(&[include_str!("cones/lists.rs.in"), SETS]),
    }
}

fn direction(name: &str, Direction { starts, entries }: &Direction) -> Values {
    let mut rows = Vec::new();
    for [place, bits] in entries {
        rows.push(format!("[{place}, {bits:#x}]"));
    }
    let values = Values::new().text("NAME", name).text("starts", numbers(starts));
    values.text("entry_count", rows.len()).text("entries", wrapped(&rows))
}

fn links(switching: &Switching, values: Values) -> String {
    let mut rows = Vec::new();
    for &Link { point, other, kind } in &switching.links {
        rows.push(match switching.has_rules {
            true => format!("[{point}, {other}, {}]", kind as u8),
            false => format!("[{point}, {other}]"),
        });
    }
    let values = values.text("link_count", rows.len());
    values.text("links", wrapped(&rows)).fill(include_str!("links.rs.in"))
}
