//! The lattice of the down-sets of a poset, in increasing order of their masks.
//!
//! Deciding the highest bits of a mask forces some of the lower ones, and leaves the others open.
//! By Theorem 1, the down-sets that go on from there are those of the open points: the remainder.
//! Few remainders are different, so they describe the whole lattice without listing it.
//!
//! [`Lattice`] is the entry point.

mod branching;
pub(crate) mod compact;
pub(crate) mod cuts;
#[cfg(feature = "lattice")]
mod dynamic;
#[cfg(feature = "expansion")]
mod fingerprint;
pub(crate) mod layers;
pub(crate) mod links;
pub(crate) mod numbered;
#[cfg(feature = "expansion")]
pub(crate) mod parts;
pub(crate) mod placement;
#[cfg(all(test, feature = "expansion"))]
mod tests;
#[cfg(feature = "expansion")]
pub(crate) mod together;

#[cfg(feature = "lattice")]
pub use {
    dynamic::{Iter, Lattice, LatticeBuilder, Parallel, Points, Set},
    placement::BitOrder,
};

use crate::meter::{Exceeded, Limits, Meter, Metered};
use crate::{Error, ErrorKind, Poset};

/// The operations on sets that hashing one and storing it are worth.
const LOOKUP_COST: usize = 32;

/// What an operation on sets costs beside its words, in steps.
const SET_OVERHEAD: u64 = 4;

/// Pays for operations on the sets of a poset with this many points.
fn spend(meter: &mut Meter, points: usize, operations: usize) -> Metered<()> {
    meter.spend((points.div_ceil(64) as u64 + SET_OVERHEAD).saturating_mul(operations as u64))
}

/// The bytes of the narrowest integer type that holds `value`.
#[cfg(feature = "expansion")]
pub(crate) fn narrowest(value: u128) -> usize {
    (16 - value.leading_zeros() as usize / 8).next_power_of_two()
}

/// The largest value of an integer type of this many bytes.
#[cfg(feature = "expansion")]
pub(crate) fn all_ones(bytes: usize) -> u128 {
    u128::MAX >> (128 - 8 * bytes)
}

/// The most points that are maximal, or of one level. They are an antichain, so each subset of
/// them has its own down-set. Rules may forbid those, and then this is 0.
pub(crate) fn wide_antichain(poset: &Poset) -> usize {
    if poset.has_rules() {
        return 0;
    }
    let mut widths = vec![0; poset.len()];
    let mut widest = (0..poset.len()).filter(|&point| poset.needed_by(point).is_empty()).count();
    for level in poset.levels() {
        widths[level] += 1;
        widest = widest.max(widths[level]);
    }
    widest
}

/// The error for passing `max_work`. `advice` is empty, or a clause to append.
pub(crate) fn too_much_work(max_work: u64, advice: &str) -> Error {
    let cause = format!("this poset takes more than {max_work} steps{advice}");
    Error::new(ErrorKind::Limit, cause).with_setting("max_work")
}

/// The error for passing `max_table_bytes`, with `advice` as for [`too_much_work`].
pub(crate) fn too_large(max_table_bytes: u64, advice: &str) -> Error {
    let cause = format!("the tables take more than {max_table_bytes} bytes{advice}");
    Error::new(ErrorKind::Limit, cause).with_setting("max_table_bytes")
}

/// The error for passing either limit, where another bit order may help. The memory of `limits` is
/// `max_table_bytes`, and any `other_advice` goes first.
pub(crate) fn over_limit(
    exceeded: Exceeded,
    limits: Limits,
    order: placement::BitOrder,
    other_advice: &str,
) -> Error {
    let advice = other_advice.to_owned()
        + match order {
            placement::BitOrder::Compact => "",
            placement::BitOrder::Declared => {
                "; try setting `order` to `compact`, which changes the ranks, or raise the limit"
            }
        };
    match exceeded {
        Exceeded::Work => too_much_work(limits.work, &advice),
        Exceeded::Memory => too_large(limits.memory, &advice),
    }
}
