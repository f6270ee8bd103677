//! Holds the worked example of each layout to the tables that it really gets.

use super::by_point::ByPoint;
use super::factored::{self, CountedParts};
use super::{Column, Guided, linked};
use crate::Poset;
use crate::lattice::cuts::Span;
use crate::lattice::parts::Parts;
use crate::lattice::placement::{BitOrder, Placement};
use crate::meter::{Limits, Meter};

/// An invalid entry of a column of bytes.
const X: u128 = 255;

fn placement() -> Placement {
    let mut poset = Poset::builder();
    poset.point("a").point("b").edge("a", "c").edge("b", "d").edge("b", "e");
    let meter = &mut Meter::new(Limits::NONE, None);
    Placement::new(&poset.build().unwrap(), BitOrder::Declared, meter).unwrap()
}

fn parts(placement: &Placement) -> Parts {
    Parts::find(&placement.order, None, &mut Meter::new(Limits::NONE, None)).unwrap()
}

fn plan(is_coded: bool) -> [Span; 2] {
    let upper = Span { low: 3, high: 5, is_coded: false, bytes: 0, time: 0 };
    [upper, Span { low: 0, high: 3, is_coded, ..upper }]
}

fn values<const N: usize>(columns: [&Column; N]) -> [&[u128]; N] {
    columns.map(|column| &column.values[..])
}

#[test]
fn by_point() {
    let ByPoint { counts, tops, starts, parts, .. } = ByPoint::new(&parts(&placement())).unwrap();
    assert_eq!(values([&counts, &tops]), [[15, 5, 3, 3, 2, 2, 2], [0, 4, 2, 3, 3, 0, 1]]);
    assert_eq!(parts.values, [1, 2, 3, 4, 5, 6]);
    assert_eq!(starts.values, [0, 2, 2, 3, 4, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6]);
}

#[test]
fn linked_and_coded() {
    let placement = placement();
    let layers = placement.layers(Limits::NONE).unwrap().unwrap();
    let [upper, lower] = &linked::fill(&placement, layers, &plan(false), 0)[..] else { panic!() };
    // The row is multiplied by the eight codes of the next step, since that takes no wider entry.
    assert_eq!(values([&upper.offsets, &upper.next]), [[0, 6, 9, 12], [0, 8, 8, 8]]);
    assert_eq!(lower.offsets.values, [0, 1, 2, 3, 4, 4, 5, 5, 0, 0, 0, 1, 2, 2, 2, 2]);
    assert_eq!(lower.next.values, [0, 0, 0, 0, X, 0, X, 0, X, X, 0, 0, X, X, X, 0]);

    let coding = linked::fill(&placement, layers, &plan(true), 0).remove(1).chunk.coding.unwrap();
    assert_eq!(coding.codes.values, [0, 1, 2, 3, X, 4, X, 5]);
}

#[test]
fn guided() {
    let placement = placement();
    let layers = placement.layers(Limits::NONE).unwrap().unwrap();
    let Guided { shift: 0, steps } = Guided::fill(layers, &plan(false)) else { panic!() };
    let [starts, _] = steps[0].next.as_ref().unwrap();
    assert_eq!(steps[0].guides.values, [0, 0, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3]);
    assert_eq!(values([&steps[0].firsts, starts]), [[0, 6, 9, 12, 15], [0, 6, 6, 6, 0]]);
    assert_eq!(steps[1].guides.values, [0, 1, 2, 3, 4, 5, 7, 8, 9]);
    assert_eq!(steps[1].bits.values, [0, 1, 2, 3, 5, 7, 0, 2, 3, 7, 0]);
}

#[test]
fn factored() {
    let placement = &placement();
    let parts = &parts(placement);
    let source = CountedParts { placement, parts, counts: &parts.counts().unwrap() };
    let planner = factored::Planner::new(source, &mut Meter::new(Limits::NONE, None)).unwrap();
    let [upper, lower] = &planner.fill(&plan(false))[..] else { panic!() };
    assert_eq!(values([&upper.offsets, &upper.inverses]), [&[0, 2, 3, 4, 5][..], &[205]]);
    assert_eq!(upper.raises[0].1.values, [0, 1, 1, 1]);
    assert_eq!(values([&lower.rows, &lower.twos, &lower.inverses]), [[1, 0], [0, 1], [171, 171]]);
    assert_eq!(lower.offsets.values, [0, 0, 0, 1, 2, 2, 2, 2, 3, 0, 1, 2, 3, 4, 4, 5, 5, 6]);
}
