//! The inner loops, which call the user's step.
//!
//! Each takes the values that it changes and those that it reads as two arguments. That tells the
//! compiler that they are apart, so it can vectorise, or keep a value in a register. They index,
//! since build scripts run unoptimised and adapters are slow there.

use super::leaves::{Cover, Leaf};
use super::stage::Stage;

/// A down-set of 256 or fewer has at most this many covers in each direction.
pub(super) const MOST_STEPS: usize = 8;

/// The index of a value, and then of each that it reads, counted within those on that side of it.
/// An index past them ends the list.
pub(super) type Reads = [u8; 1 + MOST_STEPS];

/// Each value reads the one at its own index.
#[inline]
pub(super) fn side_by_side<T>(
    here: &mut [T],
    other: &[T],
    point: usize,
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    let (other, mut index) = (&other[..here.len()], 0);
    while index < here.len() {
        step(&mut here[index], &other[index], point);
        index += 1;
    }
}

/// The values at the bits of `to` read those at the bits of `from`, one each.
#[inline]
pub(super) fn masked<T>(
    [mut to, mut from]: [u64; 2],
    here: &mut [T],
    other: &[T],
    point: usize,
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    while to != 0 {
        step(
            &mut here[to.trailing_zeros() as usize],
            &other[from.trailing_zeros() as usize],
            point,
        );
        to &= to - 1;
        from &= from - 1;
    }
}

/// As [`masked`], where the upper side takes part whole. It gains up to 1.07 times, on boxes.
#[inline]
pub(super) fn embedded<T, const UP: bool>(
    mut lower: u64,
    here: &mut [T],
    other: &[T],
    point: usize,
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    let (uppers, mut upper) = (if UP { here.len() } else { other.len() }, 0);
    while upper < uppers {
        let bit = lower.trailing_zeros() as usize;
        let (to, from) = if UP { (upper, bit) } else { (bit, upper) };
        step(&mut here[to], &other[from], point);
        lower &= lower.wrapping_sub(1);
        upper += 1;
    }
}

/// Each pair has the index of a value, and of the one that it reads.
#[inline]
pub(super) fn listed<T>(
    indices: &[[u8; 2]],
    here: &mut [T],
    other: &[T],
    point: usize,
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    for &[to, from] in indices {
        step(&mut here[to as usize], &other[from as usize], point);
    }
}

/// Finishes one value after another. `points` has the point of each step.
#[inline(never)]
pub(super) fn by_value<T, const UP: bool>(
    all_reads: &[Reads],
    points: &[[u8; 4]],
    values: &mut [T],
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    let mut taken = 0;
    let mut step = |here: &mut T, other: &T| {
        // This cannot panic, so it costs nothing if the step ignores the point.
        let point = if taken < points.len() { u32::from_ne_bytes(points[taken]) } else { 0 };
        taken += 1;
        step(here, other, point as usize);
    };
    for reads in all_reads {
        let (lowers, rest) = values.split_at_mut(reads[0] as usize);
        let [here, uppers @ ..] = rest else { unreachable!("a value is within its run") };
        one_value(reads, here, if UP { lowers } else { uppers }, &mut step);
    }
}

#[inline]
fn one_value<T>(reads: &Reads, here: &mut T, others: &[T], step: &mut impl FnMut(&mut T, &T)) {
    let mut column = 1;
    while column < reads.len() && (reads[column] as usize) < others.len() {
        step(here, &others[reads[column] as usize]);
        column += 1;
    }
}

/// All that `stage` has within a leaf.
#[inline]
pub(super) fn leaf<T, const UP: bool>(
    stage: Stage,
    leaf: &Leaf,
    values: &mut [T],
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    let pass = match stage {
        Stage::Sweep => {
            return covers::<T, UP>(leaf.covers_by_state(), !UP, leaf.points, values, step);
        }
        Stage::Pass(pass) => pass,
    };
    let mut left = leaf.covers_by_point();
    if pass.has_every_point() {
        return covers::<T, UP>(left, pass.from_top, leaf.points, values, step);
    }
    // The covers of each point lie together, and only some points are in this pass.
    while let Some(next) = if pass.from_top { left.last() } else { left.first() } {
        let of_point;
        if pass.from_top {
            (left, of_point) = left.split_at(left.len() - next.of_point as usize);
        } else {
            (of_point, left) = left.split_at(next.of_point as usize);
        }
        if pass.has(leaf.points[next.slot as usize]) {
            covers::<T, UP>(of_point, false, leaf.points, values, step);
        }
    }
}

#[inline]
fn covers<T, const UP: bool>(
    mut covers: &[Cover],
    backwards: bool,
    points: &[u32],
    values: &mut [T],
    step: &mut impl FnMut(&mut T, &T, usize),
) {
    let mut take = |cover: &Cover| {
        let slot = cover.slot as usize;
        let point = if slot < points.len() { points[slot] as usize } else { 0 };
        let (lowers, uppers) = values.split_at_mut(cover.upper as usize);
        let (lower, upper) = (&mut lowers[cover.lower as usize], &mut uppers[0]);
        if UP { step(upper, lower, point) } else { step(lower, upper, point) }
    };
    if backwards {
        while let [rest @ .., last] = covers {
            take(last);
            covers = rest;
        }
    } else {
        while let [first, rest @ ..] = covers {
            take(first);
            covers = rest;
        }
    }
}
