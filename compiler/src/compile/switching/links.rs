//! Needs, choices and exclusions as one table, in a sequence that lets one pass apply them.
//!
//! With `Rc; Xtal: !Rc; Pll: Rc | Xtal; Uart: Pll` at bits 0 to 3:
//!
//! | `point` | `other` | `kind` |
//! |---|---|---|
//! | 1 | 0 | `Excludes` |
//! | 2 | 0 | `Source` |
//! | 2 | 1 | `LastSource` |
//! | 3 | 2 | `Needs` |
//!
//! A pass from the first row drops whatever lacks a need or a source, and one from the last row
//! adds all needs.

use crate::Poset;
use crate::compile::register::Register;
use crate::lattice::placement::Placement;
use crate::poset::Covers;

/// One point's demand on another. Both are positions.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    pub point: usize,
    pub other: usize,
    pub kind: LinkKind,
}

/// Generated code has the same numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkKind {
    /// A plain need that no others imply.
    Needs = 0,
    /// A source of a choice, with more in the next row.
    Source = 1,
    LastSource = 2,
    /// Each pair stands once, at its higher position.
    Excludes = 3,
}

pub(super) fn find(poset: &Poset, placement: &Placement, register: &Register) -> Vec<Link> {
    let mut positions = vec![0; poset.len()];
    for (bit, &point) in placement.points.iter().enumerate() {
        positions[point] = register.positions[bit];
    }
    let covers = Covers::new(poset);
    let mut links = Vec::new();
    for &point in poset.bottom_up() {
        let mut link = |other: usize, kind| {
            links.push(Link { point: positions[point], other: positions[other], kind });
        };
        for &need in &covers.lower[point] {
            link(need, LinkKind::Needs);
        }
        for sources in poset.choices(point) {
            for (index, &source) in sources.iter().enumerate() {
                let is_last = index + 1 == sources.len();
                link(source, if is_last { LinkKind::LastSource } else { LinkKind::Source });
            }
        }
        for &other in poset.excludes(point) {
            if positions[other] < positions[point] {
                link(other, LinkKind::Excludes);
            }
        }
    }
    links
}
