//! The check of a mask as straight code: a few tests, each of many links, with no loop.
//!
//! With `Rail; Adc: Rail; Dac: Rail; Clock; Uart: Clock; Pll; Usb: Pll` at bits 0 to 6, two tests
//! find the points that lack a need:
//!
//! ```text
//! if bits & 0b1 == 0 { bits & 0b110 } else { 0 }    // Adc and Dac need Rail
//! bits & 0b1010000 & !(bits << 1)                   // Uart and Usb each need the bit below
//! ```

use super::{Link, LinkKind, Piece};
use crate::compile::register::Register;

/// Past this, straight code takes rustc too long, and too much flash beside a loop.
const MOST_TESTS: usize = 400;

#[derive(Clone, Debug)]
pub struct Straight {
    pub tests: Vec<Test>,
    piece_count: usize,
}

/// Finds those of `points` that break a rule.
#[derive(Clone, Debug)]
pub enum Test {
    /// Each of `points` needs one of `others`, or if `excludes`, excludes them all.
    Shared { points: Vec<Piece>, others: Vec<Piece>, excludes: bool },
    /// Each of `points` needs or excludes the bit that comes to its own place when the piece
    /// `other` is shifted left by `shift`, or right if that is negative.
    Shifted { points: Piece, other: usize, shift: isize, excludes: bool },
}

impl Straight {
    /// `None` if there would be too many tests.
    pub(super) fn new(links: &[Link], register: &Register) -> Option<Self> {
        let mut tests = fewest_for_pairs(links, LinkKind::Needs, register)?;
        tests.append(&mut fewest_for_pairs(links, LinkKind::Excludes, register)?);
        let mut sources = Vec::new();
        for link in links {
            if matches!(link.kind, LinkKind::Source | LinkKind::LastSource) {
                Piece::at(link.other, register).add_to(&mut sources);
            }
            if link.kind == LinkKind::LastSource {
                share(&mut tests, Piece::at(link.point, register), &sources, false);
                sources.clear();
            }
            if tests.len() > MOST_TESTS {
                return None;
            }
        }
        Some(Self { tests, piece_count: register.span().div_ceil(register.piece_bits()) })
    }

    /// The indices of the pieces that the tests read, in increasing order.
    pub fn pieces(&self) -> Vec<usize> {
        let mut is_read = vec![false; self.piece_count];
        for test in &self.tests {
            match test {
                Test::Shared { points, others, .. } => {
                    points.iter().chain(others).for_each(|piece| is_read[piece.index] = true);
                }
                Test::Shifted { points, other, .. } => {
                    (is_read[points.index], is_read[*other]) = (true, true);
                }
            }
        }
        (0..self.piece_count).filter(|&index| is_read[index]).collect()
    }
}

/// A shift serves chains and short exclusive lists, and a shared test serves fans. This tries a few
/// sizes at which a fan gets its own test.
fn fewest_for_pairs(links: &[Link], kind: LinkKind, register: &Register) -> Option<Vec<Test>> {
    let mut fans = vec![Vec::new(); register.span()];
    for link in links {
        if link.kind == kind {
            Piece::at(link.point, register).add_to(&mut fans[link.other]);
        }
    }
    let mut fewest: Option<Vec<Test>> = None;
    for least_fan in [2, 3, 5, u32::MAX] {
        let most = fewest.as_ref().map_or(MOST_TESTS + 1, Vec::len);
        fewest = for_pairs(&fans, least_fan, kind == LinkKind::Excludes, register, most).or(fewest);
    }
    fewest
}

/// `fans` has the points that are linked to each position. `None` once there are `most` tests.
fn for_pairs(
    fans: &[Vec<Piece>],
    least_fan: u32,
    excludes: bool,
    register: &Register,
    most: usize,
) -> Option<Vec<Test>> {
    let mut tests = Vec::new();
    for (position, fan) in fans.iter().enumerate() {
        let other = Piece::at(position, register);
        for &Piece { index, mut bits } in fan {
            if bits.count_ones() >= least_fan {
                share(&mut tests, Piece { index, bits }, &[other], excludes);
                bits = 0;
            }
            while bits != 0 {
                shift(
                    &mut tests,
                    Piece { index, bits: 1 << bits.trailing_zeros() },
                    other,
                    excludes,
                );
                bits &= bits - 1;
            }
            if tests.len() >= most {
                return None;
            }
        }
    }
    Some(tests)
}

fn share(tests: &mut Vec<Test>, new: Piece, wanted: &[Piece], is_exclusion: bool) {
    for test in &mut *tests {
        if let Test::Shared { points, others, excludes } = test
            && *excludes == is_exclusion
            && others == wanted
        {
            return new.add_to(points);
        }
    }
    tests.push(Test::Shared { points: vec![new], others: wanted.to_vec(), excludes: is_exclusion });
}

/// `point` and `linked` have one bit each.
fn shift(tests: &mut Vec<Test>, point: Piece, linked: Piece, excludes: bool) {
    let distance = point.bits.trailing_zeros() as isize - linked.bits.trailing_zeros() as isize;
    for test in &mut *tests {
        if let Test::Shifted { points, other, shift, .. } = test
            && (points.index, *other, *shift) == (point.index, linked.index, distance)
        {
            points.bits |= point.bits;
            return;
        }
    }
    tests.push(Test::Shifted { points: point, other: linked.index, shift: distance, excludes });
}
