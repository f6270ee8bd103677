//! The operations that a count is made of, apart from what is being counted.
//!
//! A value stands for a family of down-sets: think of it as the polynomial Σ z^size. Every
//! [method](super::methods) builds the family of all down-sets from these operations, so each
//! serves counts, sizes and samples alike.

pub(crate) mod circuit;
pub(crate) mod columns;
pub(crate) mod estimate;
pub(crate) mod exact;
pub(crate) mod exact_columns;
pub(crate) mod limbs;
mod term_columns;

use crate::meter::{Meter, Metered};

/// A point that is either in a down-set or not.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pivot {
    /// Its number in the user's poset.
    pub point: u32,
    /// How much the size grows when it is in.
    pub gain: i32,
}

pub(crate) trait Arithmetic {
    type Value: Clone;

    /// The family of the empty set alone.
    fn one(&self) -> Self::Value;

    /// `without + z^gain · with`: the down-sets without the pivot, and those with it.
    fn choose(
        &mut self,
        pivot: Pivot,
        without: &Self::Value,
        with: &Self::Value,
        meter: &mut Meter,
    ) -> Metered<Self::Value>;

    /// The unions of one down-set from each of two unrelated parts.
    fn multiply(
        &mut self,
        left: &Self::Value,
        right: &Self::Value,
        meter: &mut Meter,
    ) -> Metered<Self::Value>;

    /// The same family. A rule has put `point` into all of it, where no pivot need lie above that.
    /// Only samples ask which points are in.
    fn force(&mut self, _point: u32, value: Self::Value, _: &mut Meter) -> Metered<Self::Value> {
        Ok(value)
    }

    /// The memory that a value points to. Whoever keeps the value holds that much.
    fn heap_bytes(_value: &Self::Value) -> u64 {
        0
    }

    /// The memory that the arithmetic has taken for itself.
    fn own_bytes(&self) -> u64 {
        0
    }
}

/// Runs `task`, and releases all the memory that it held but the arithmetic's own.
#[inline]
pub(crate) fn with_scratch<A: Arithmetic, T>(
    arithmetic: &mut A,
    meter: &mut Meter,
    task: impl FnOnce(&mut A, &mut Meter) -> Metered<T>,
) -> Metered<T> {
    let before = arithmetic.own_bytes();
    let value = meter.scoped(|meter| task(arithmetic, meter))?;
    meter.hold(arithmetic.own_bytes() - before)?;
    Ok(value)
}

/// The product of `factors`, taken in rounds so that long numbers meet numbers of their own length.
pub(crate) fn product<A: Arithmetic>(
    mut factors: Vec<A::Value>,
    arithmetic: &mut A,
    meter: &mut Meter,
) -> Metered<A::Value> {
    while factors.len() > 1 {
        let products = factors.chunks(2).map(|pair| match pair {
            [left, right] => arithmetic.multiply(left, right, meter),
            _ => Ok(pair[0].clone()),
        });
        factors = products.collect::<Metered<_>>()?;
    }
    Ok(factors.pop().unwrap_or_else(|| arithmetic.one()))
}
