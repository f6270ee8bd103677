//! Theorem 1 on one point x: d(P) = d(P − ↑x) + d(P − ↓x).
//!
//! Each remainder falls into connected components, whose counts multiply, and a memo shares the
//! components that come up again. This suits small posets, and dense ones of any width.
//!
//! Take `c` needs `a`, and `d` needs `a` and `b`. Without `a`, only `b` is open: 2 down-sets. With it,
//! {c} and {b, d} are open and apart: 2 · 3. That makes 8.

mod labels;
mod pivot;

pub(crate) use labels::{GraphLabels, Labels, Unlabelled, closure};

use super::heuristics::Heuristics;
use super::memo::Memo;
use crate::count::arithmetic::Arithmetic;
use crate::meter::{Exceeded, Meter, Metered};
use crate::order::Order;
use crate::order::region::Region;

/// A count by branching that can pause.
pub(crate) struct Brancher<R, A: Arithmetic> {
    /// The count of each connected region of two points or more that is done.
    memo: Memo<R, A::Value>,
    /// The regions that were left half done, innermost last. The memo has their finished parts.
    unfinished: Vec<R>,
    heuristics: &'static Heuristics,
}

impl<R: Region, A: Arithmetic> Brancher<R, A> {
    pub fn new(heuristics: &'static Heuristics) -> Self {
        Self { memo: Memo::new(heuristics.prices.look_up), unfinished: Vec::new(), heuristics }
    }

    /// Works on `region` until its count is known, or the meter has passed `pause_at` steps.
    /// The next call goes on from there.
    #[inline]
    pub fn resume(
        &mut self,
        region: &R,
        (order, labels): (&Order<R::Cone>, &impl Labels<R>),
        arithmetic: &mut A,
        pause_at: u64,
        meter: &mut Meter,
    ) -> Metered<Option<A::Value>> {
        let mut search = Search { brancher: self, order, labels, arithmetic, pause_at, meter };
        loop {
            let part = search.brancher.unfinished.pop();
            search.meter.release(part.as_ref().map_or(0, R::heap_bytes));
            let outer = search.brancher.unfinished.len();
            match search.any(part.as_ref().unwrap_or(region).clone(), 0) {
                Ok(value) if part.is_none() => return Ok(Some(value)),
                Ok(_) => {}
                Err(Stop::Exceeded(exceeded)) => return Err(exceeded),
                Err(Stop::Unwind) => {
                    search.brancher.unfinished[outer..].reverse();
                    if search.meter.work() > pause_at {
                        return Ok(None);
                    }
                }
            }
        }
    }

    /// Counts `region` with no pause. The memo of earlier counts stays.
    #[inline]
    pub fn count(
        &mut self,
        region: &R,
        poset: (&Order<R::Cone>, &impl Labels<R>),
        arithmetic: &mut A,
        meter: &mut Meter,
    ) -> Metered<A::Value> {
        let value = self.resume(region, poset, arithmetic, u64::MAX, meter)?;
        Ok(value.expect("no meter passes u64::MAX"))
    }
}

enum Stop {
    Exceeded(Exceeded),
    /// It is time to pause, or the recursion is deep enough.
    Unwind,
}

impl From<Exceeded> for Stop {
    fn from(exceeded: Exceeded) -> Self {
        Self::Exceeded(exceeded)
    }
}

struct Search<'a, 'm, R: Region, L, A: Arithmetic> {
    brancher: &'a mut Brancher<R, A>,
    order: &'a Order<R::Cone>,
    labels: &'a L,
    arithmetic: &'a mut A,
    pause_at: u64,
    meter: &'a mut Meter<'m>,
}

impl<R: Region, L: Labels<R>, A: Arithmetic> Search<'_, '_, R, L, A> {
    /// The product over the components of `rest`.
    fn any(&mut self, mut rest: R, depth: u32) -> Result<A::Value, Stop> {
        let prices = &self.brancher.heuristics.prices;
        let mut product = self.arithmetic.one();
        while let Some(seed) = rest.lowest() {
            let words = rest.words().len();
            product = if rest.take_if_isolated(self.order, seed) {
                self.meter.spend(prices.isolated.of(words))?;
                self.arithmetic.choose(self.labels.alone(seed), &product, &product, self.meter)?
            } else {
                let (component, cones) = rest.take_component(self.order, seed);
                let copies = 3 * prices.copy[usize::from(R::IS_ON_HEAP)];
                self.meter.spend(copies + cones * prices.cone.of(words))?;
                let count = match self.brancher.memo.get(&component, self.meter)? {
                    Some(known) => known.clone(),
                    None => self.connected(component, depth)?,
                };
                self.arithmetic.multiply(&product, &count, self.meter)?
            };
        }
        Ok(product)
    }

    #[inline]
    fn connected(&mut self, region: R, depth: u32) -> Result<A::Value, Stop> {
        let goes_on =
            depth < self.brancher.heuristics.branch.max_depth && self.meter.work() <= self.pause_at;
        match if goes_on { self.branch(&region, depth + 1) } else { Err(Stop::Unwind) } {
            Ok(count) => {
                self.meter.hold(region.heap_bytes() + A::heap_bytes(&count))?;
                self.brancher.memo.insert(region, count.clone(), self.meter)?;
                Ok(count)
            }
            Err(Stop::Unwind) => {
                self.meter.hold(region.heap_bytes())?;
                self.brancher.unfinished.push(region);
                Err(Stop::Unwind)
            }
            exceeded => exceeded,
        }
    }

    #[inline]
    fn branch(&mut self, region: &R, depth: u32) -> Result<A::Value, Stop> {
        let Heuristics { branch, prices, .. } = self.brancher.heuristics;
        let (point, points) = branch.pivot.choose(region, self.order);
        let copies = 2 * prices.copy[usize::from(R::IS_ON_HEAP)];
        self.meter.spend(copies + points * prices.candidate.of(region.words().len()))?;
        let (below, above) = (self.order.below(point), self.order.above(point));
        let without = self.any(region.without(above), depth)?;
        let with = self.any(region.without(below), depth)?;
        let pivot = self.labels.pivot(point, below, region);
        Ok(self.arithmetic.choose(pivot, &without, &with, self.meter)?)
    }
}
