//! The code that a firmware engineer writes by hand: a mask of `u32` words, one table, and a loop
//! over it for each job. Only the table is generated; the loops are in `peer/`.

use downsets_compiler::Poset;

use crate::contestant::{Contestant, Sources};
use crate::sequence::needs_first;

/// The bit of each point is its number in the poset, as it is in the generated types.
pub fn new(poset: &Poset) -> Contestant {
    let (points, index_bits) = (poset.len(), if poset.len() <= 256 { 8 } else { 16 });
    let (table, loops) = if poset.has_rules() {
        (rule_table(poset), [include_str!("peer/rules.rs.in"), include_str!("peer/rules.h.in")])
    } else {
        (edge_table(poset), [include_str!("peer/edges.rs.in"), include_str!("peer/edges.h.in")])
    };
    let rust = format!("const POINTS: usize = {points};\ntype Index = u{index_bits};\n");
    let c = format!("enum {{ POINTS = {points} }};\ntypedef uint{index_bits}_t Index;\n");
    let sources = Sources {
        rust: rust + include_str!("peer/bits.rs.in") + &table.rust + loops[0],
        c: c + include_str!("peer/bits.h.in") + &table.c + loops[1],
    };
    Contestant { title: "by hand", sources }
}

fn edge_table(poset: &Poset) -> Sources {
    let mut rows = Vec::new();
    for point in needs_first(poset) {
        rows.extend(poset.needs(point).iter().map(|need| format!("{need}, {point}")));
    }
    let (length, rust, c) = (rows.len(), rows.join("), ("), rows.join("}, {"));
    Sources {
        rust: format!("static EDGES: [(Point, Point); {length}] = [({rust})];\n"),
        c: format!("static const struct {{ Point need, point; }} EDGES[] = {{{{{c}}}}};\n"),
    }
}

fn rule_table(poset: &Poset) -> Sources {
    let mut rows = Vec::new();
    for point in needs_first(poset) {
        let mut add = |kind: &str, others: &[usize]| {
            rows.extend(others.iter().map(|other| format!("{point}, {kind}, {other}")));
        };
        add("Needs", poset.needs(point));
        for sources in poset.choices(point) {
            let (first, last) = sources.split_at(sources.len() - 1);
            add("Either", first);
            add("Or", last);
        }
        // An exclusion holds both ways, so one row is enough.
        let excluded = poset.excludes(point);
        add("Excludes", &excluded[..excluded.partition_point(|&other| other < point)]);
    }
    let (length, rust, c) = (rows.len(), rows.join("), ("), rows.join("}, {"));
    Sources {
        rust: format!("static RULES: [(Point, Kind, Point); {length}] = [({rust})];\n"),
        c: format!(
            "enum {{ Needs, Or, Either, Excludes }};\n\
             static const struct {{ Point point; uint8_t kind; Point other; }} RULES[] = {{{{{c}}}}};\n"
        ),
    }
}
