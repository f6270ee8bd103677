//! Remainders kept whole: Theorem 1 on one bit at a time, from the highest down.
//!
//! The layers are a decision diagram with a level for every bit. Take bits `a` to `c`, from 0 up,
//! where `c` needs `a`:
//!
//! ```text
//! layer  remainder          clear  set   count
//! 3      0: all open        0      1     6
//! 2      0: a and b open    0      0     4
//!        1: b open, a on    1      1     2
//! 1      0: a open          0      0     2
//!        1: a on            -      0     1
//! 0      0: nothing         -      -     1
//! ```
//!
//! With rules, a remainder also holds the [open choices and the demands](super::branching).

use super::LOOKUP_COST;
use super::branching::Branching;
use super::numbered::Numbered;
use crate::Poset;
use crate::meter::{Meter, Metered};
use crate::order::{Order, WideSet};

/// With rules, the remainders by which the layers may pass the limit before they are reduced. More
/// finds a few more linked tables, and costs every build that finds none about 2 µs each.
const UNREDUCED_REMAINDERS: usize = 4096;

/// What some choice of the higher bits leaves of the bits below a cut.
#[derive(Clone, Copy)]
pub(crate) struct Remainder {
    /// The remainder one layer down, with the next bit clear and set; `None` if it cannot be.
    pub next: [Option<usize>; 2],
    /// The number of ways to go on, which is never 0.
    pub count: u128,
}

/// The remainders at one cut. Layer `k` has `k` bits below it; the first and last have one each.
pub(crate) type Layer = Vec<Remainder>;

/// `None` if there are 2¹²⁸ states or more. `rules` is the poset of `order`, if it has any. The
/// meter's memory limits the least bytes that tables of these layers take.
pub(crate) fn find(
    order: &Order<WideSet>,
    rules: Option<&Poset>,
    meter: &mut Meter,
) -> Metered<Option<Vec<Layer>>> {
    let branching = Branching::new(order, rules, meter)?;
    let spare = if rules.is_some() { UNREDUCED_REMAINDERS } else { 0 };
    // A row is the bits below the cut that must be set, and then what is open.
    let (mut cut, mut first_row) = (Numbered::with_capacity(1), order.none().words().to_vec());
    branching.all.store(&mut first_row);
    cut.number(&first_row);
    let (mut layers, mut remainders) = (Vec::new(), 0);
    let mut lower_bits = order.all();
    for bit in (0..branching.points).rev() {
        remainders += cut.len();
        // Each remainder is behind at least one entry of two bytes.
        meter.has_room(2 * remainders.saturating_sub(spare) as u64)?;
        branching.spend(meter, 4 * LOOKUP_COST * cut.len())?;
        lower_bits.remove(bit);
        let (layer, next_cut) = decide(&branching, &cut, bit, &lower_bits, meter)?;
        layers.push(layer);
        cut = next_cut;
    }
    layers.push(vec![Remainder { next: [None; 2], count: 1 }]);
    layers.reverse();
    if rules.is_some() {
        reduce(&mut layers);
    }
    Ok(count(&mut layers).map(|()| layers))
}

/// Clears and sets `bit` in each remainder of `cut`. Returns its layer, and the cut below.
fn decide(
    branching: &Branching,
    cut: &Numbered,
    bit: usize,
    lower_bits: &WideSet,
    meter: &mut Meter,
) -> Metered<(Layer, Numbered)> {
    let (needs, lower_bits) = (branching.order.below(bit).words(), lower_bits.words());
    let (words, word, mask) = (needs.len(), bit / 64, 1 << (bit % 64));
    let (mut open, mut after) = (branching.all.clone(), Vec::new());
    let mut layer = Vec::with_capacity(cut.len());
    let mut next_cut = Numbered::with_capacity(2 * cut.len());
    for row in 0..cut.len() {
        let (before, mut next) = (cut.row(row), [None; 2]);
        after.clear();
        after.extend_from_slice(before);
        if before[words + word] & mask == 0 {
            // The bit is forced, and all that follows from it is known already.
            after[word] &= !mask;
            next[(before[word] & mask != 0) as usize] = Some(next_cut.number(&after));
        } else {
            for is_on in [false, true] {
                open.load(&before[words..]);
                branching.spend(meter, branching.cost_of_rules(&open))?;
                if branching.decide(&mut open, bit, is_on) {
                    after.truncate(words);
                    let mut index = 0;
                    while is_on && index < words {
                        after[index] |= needs[index] & lower_bits[index];
                        index += 1;
                    }
                    open.store(&mut after);
                    next[is_on as usize] = Some(next_cut.number(&after));
                }
            }
        }
        layer.push(Remainder { next, count: 0 });
    }
    Ok((layer, next_cut))
}

/// From the lowest layer up, drops the remainders that lead only to dead ends, and merges those
/// that go on alike. Without rules there are none of either.
fn reduce(layers: &mut [Layer]) {
    // What each remainder of the layer below has become.
    let mut renumbered = vec![Some(0)];
    for layer in &mut layers[1..] {
        let (mut known, mut kept) = (Numbered::with_capacity(layer.len()), Vec::new());
        let mut numbers = Vec::with_capacity(layer.len());
        for remainder in &*layer {
            let follow = |next: Option<usize>| renumbered[next?];
            let key = |next| if let Some(number) = next { number as u64 + 1 } else { 0 };
            let next = [follow(remainder.next[0]), follow(remainder.next[1])];
            numbers.push(match [key(next[0]), key(next[1])] {
                [0, 0] => None,
                keys => Some(known.number(&keys)),
            });
            if kept.len() < known.len() {
                kept.push(Remainder { next, count: 0 });
            }
        }
        (*layer, renumbered) = (kept, numbers);
    }
}

/// `None` if a count overflows. The last layer has the largest.
fn count(layers: &mut [Layer]) -> Option<()> {
    for cut in 1..layers.len() {
        let (lower, upper) = layers.split_at_mut(cut);
        let count = |next: Option<usize>| {
            if let Some(next) = next { lower[cut - 1][next].count } else { 0 }
        };
        for remainder in &mut upper[0] {
            remainder.count = count(remainder.next[0]).checked_add(count(remainder.next[1]))?;
        }
    }
    Some(())
}
