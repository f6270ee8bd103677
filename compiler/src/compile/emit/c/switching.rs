//! The private functions that switch a point and check a mask, with their tables.
//!
//! Whatever the cones are made of, their templates define `force_` and `is_free_`, and for a type
//! without rules `close_`; with cones also `step_`. The check defines `is_valid_`.

use super::literal::{integer_type, list, mask_literal, numbers, word_bits};
use crate::compile::emit::Unit;
use crate::compile::emit::template::Values;
use crate::compile::register::Register;
use crate::compile::switching::{Check, Cones, Direction, Link, Lists, Piece, Straight, Test};
use crate::order::WideSet;

pub(super) fn private_parts(
    Unit { switching, register, .. }: &Unit,
    shared: &Values,
) -> Vec<String> {
    let mut parts = Vec::from_iter(cones(&switching.cones, register, shared.clone()));
    let links = |pair: fn(&Link) -> [usize; 2]| {
        let rows = switching.links.iter().map(pair).map(|[a, b]| format!("{{{a}, {b}}}"));
        shared.clone().text("links", list(&rows.collect::<Vec<_>>(), "{0, 0}"))
    };
    parts.push(if switching.has_rules {
        let kinds: Vec<_> = switching.links.iter().map(|link| link.kind as usize).collect();
        let values = links(|link| [link.point, link.other]).text("kinds", numbers(&kinds));
        values.fill(include_str!("rule_links.h.in"))
    } else if parts.is_empty() {
        links(|link| [link.other, link.point]).fill(include_str!("cones/links.h.in"))
    } else {
        shared.fill(include_str!("cones/steps.h.in"))
    });
    parts
}

fn cones(cones: &Cones, register: &Register, values: Values) -> Option<String> {
    let masks = |masks: &[WideSet]| {
        list(&masks.iter().map(|mask| mask_literal(mask, register)).collect::<Vec<_>>(), "{{0}}")
    };
    Some(match cones {
        Cones::Links => return None,
        Cones::Masks { below, above } => values
            .text("below", masks(below))
            .text("above", masks(above))
            .fill(include_str!("cones/masks.h.in")),
        Cones::Lists(lists) => values
            .text("Start", integer_type(lists.start_bytes()))
            .text("Place", integer_type(Lists::place_bytes(register)))
            .list(
                "directions",
                vec![direction("below", &lists.below), direction("above", &lists.above)],
            )
            .fill(include_str!("cones/lists.h.in")),
    })
}

fn direction(name: &str, Direction { starts, entries }: &Direction) -> Values {
    let entries: Vec<_> =
        entries.iter().map(|[place, bits]| format!("{place},{bits:#x}")).collect();
    let values = Values::new().text("name", name).text("starts", numbers(starts));
    values.text("entries", list(&entries, "0"))
}

pub(super) fn pieces(pieces: &[u32]) -> String {
    list(&pieces.iter().map(|bits| format!("{bits:#x}u")).collect::<Vec<_>>(), "0")
}

pub(super) fn check(Unit { switching, register, .. }: &Unit, shared: Values) -> String {
    let body = match (&switching.check, &switching.cones) {
        (Check::Ranks, _) => shared.fill(include_str!("checks/ranks.h.in")),
        (Check::Straight(tests), _) => straight(tests, register, shared.clone()),
        (Check::Loop, _) if switching.has_rules => shared.fill(include_str!("checks/rules.h.in")),
        (Check::Loop, Cones::Links) => shared.fill(include_str!("checks/links.h.in")),
        (Check::Loop, _) => shared.fill(include_str!("checks/cones.h.in")),
    };
    let spare = |(word, bits): (usize, u64)| {
        let (lowest, width) = (bits.trailing_zeros(), bits.count_ones());
        // A shift takes no long constant.
        let is_top = (lowest + width) as usize == word_bits(register);
        let test = if is_top { format!(">> {lowest}") } else { format!("& {bits:#x}u") };
        Values::new().text("word", word).text("test", test)
    };
    let spare_words = register.spare_words().into_iter().map(spare).collect();
    shared.list("spare_words", spare_words).text("check", body).fill(include_str!("check.h.in"))
}

fn straight(straight: &Straight, register: &Register, values: Values) -> String {
    let piece = |index: usize| {
        let (low, width) = (index * register.piece_bits(), word_bits(register));
        Values::new().text("piece", index).text("word", low / width).text("shift", low % width)
    };
    let tests = straight.tests.iter().map(|test| Values::new().text("test", statement(test)));
    values
        .list("pieces", straight.pieces().into_iter().map(piece).collect())
        .list("tests", tests.collect())
        .fill(include_str!("checks/straight.h.in"))
}

/// The piece with index 3 is the variable `p3`.
fn statement(test: &Test) -> String {
    match *test {
        Test::Shared { ref points, ref others, excludes } => {
            let relation = if excludes { "!=" } else { "==" };
            format!("if ({} {relation} 0) broken |= {}", any_of(others), any_of(points))
        }
        Test::Shifted { points, other, shift, excludes } => {
            let not = if excludes { "" } else { "~" };
            let towards = if shift < 0 { ">>" } else { "<<" };
            format!(
                "broken |= {} & {not}(p{other} {towards} {})",
                any_of(&[points]),
                shift.unsigned_abs()
            )
        }
    }
}

fn any_of(pieces: &[Piece]) -> String {
    let terms: Vec<_> =
        pieces.iter().map(|Piece { index, bits }| format!("(p{index} & {bits:#x}u)")).collect();
    if let [only] = &terms[..] { only.clone() } else { format!("({})", terms.join(" | ")) }
}
