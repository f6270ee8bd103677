//! Which layout a setting of `optimize` gets.

use super::factored::{LEAST_TIME_PER_POINT, Planner};
use super::layout::{bytes, linked_columns};
use super::{ByPoint, Guided, Layout, cone_bytes, linked};
use crate::compile::Optimize;
use crate::compile::refusal::Refusal;
use crate::lattice::cuts::{self, Allowance, Span};
use crate::lattice::layers::Layer;
use crate::lattice::narrowest;
use crate::lattice::parts::Parts;
use crate::lattice::placement::Placement;
use crate::meter::{Exceeded, Limits, Meter};

/// What `balanced` may always take.
const BALANCED_BYTES: usize = 4 << 10;
/// Up to this many down-sets, `balanced` spends nothing on `from_rank`.
const TINY_COUNT: u128 = 1 << 10;
const USUAL: Allowance = Allowance { room: usize::MAX, price: 4 << 10, cache: 60 << 10 };
/// Three steps take as few instructions as a hash, so `speed` pays more to save a fourth. Most of
/// those bytes are the codes of invalid bits, which stay out of the cache.
const FOR_THREE_STEPS: Allowance = Allowance { price: 40 << 10, cache: 320 << 10, ..USUAL };
/// What the layout by point takes for each load, with its divisions and branches, in instructions.
const TIME_PER_LOAD: usize = 8;

/// The number of down-sets, and the layout. Each layout that is tried has all of the `limits`, so
/// that trying one never stops another.
pub(super) fn choose(
    placement: &Placement,
    optimize: Optimize,
    taken: usize,
    limits: Limits,
) -> Result<(u128, Layout), Refusal> {
    let order = &placement.order;
    let cones = cone_bytes(order.all().len());
    let room = usize::try_from(limits.memory).unwrap_or(usize::MAX).saturating_sub(taken);
    let mut search = Search { placement, optimize, limits, allowance: Allowance { room, ..USUAL } };
    let parts = match Parts::find(order, placement.rules.as_ref(), &mut Meter::new(limits, None)) {
        Ok(parts) => parts,
        Err(exceeded) => {
            // Layers take more steps than parts, but a chunk can take fewer bytes than its points.
            let is_worth_trying = optimize == Optimize::Speed
                || (optimize, exceeded) == (Optimize::Balanced, Exceeded::Memory);
            let linked = if is_worth_trying { search.linked(limits.memory)? } else { None };
            return linked.map(|found| (found.count, found.layout)).ok_or(exceeded.into());
        }
    };
    let by_point = ByPoint::new(&parts).ok_or(Refusal::TooManyDownSets)?;
    let counts = &by_point.counts.values;
    let count = counts[0];
    let mut layer_bytes = limits.memory;
    match optimize {
        Optimize::Size => return Ok((count, Layout::ByPoint(by_point))),
        Optimize::Speed => {}
        Optimize::Balanced => {
            let allowance = &mut search.allowance;
            let twice = 2 * (bytes(&by_point.columns()) + cones);
            allowance.room = room.min(twice.max(BALANCED_BYTES) - cones);
            // A tiny poset gets a tiny table: an instruction is worth a byte for two down-sets.
            allowance.price = (count / 2).min(USUAL.price as u128) as usize;
            // Layers stop at two bytes for each remainder, but one takes about this many.
            layer_bytes = (2 * allowance.room / (narrowest(count) + 2)) as u64;
        }
    }
    let linked = search.linked(layer_bytes)?;
    let time = linked.as_ref().map_or(TIME_PER_LOAD * by_point.loads, |found| found.time);
    let faster = search.factored(&parts, counts, time).or(linked.map(|found| found.layout));
    Ok((count, faster.unwrap_or(Layout::ByPoint(by_point))))
}

struct Search<'a> {
    placement: &'a Placement,
    optimize: Optimize,
    limits: Limits,
    allowance: Allowance,
}

struct Found {
    count: u128,
    layout: Layout,
    time: usize,
}

impl Search<'_> {
    fn linked(&self, layer_bytes: u64) -> Result<Option<Found>, Refusal> {
        let limits = Limits { memory: layer_bytes, ..self.limits };
        let Ok(layers) = self.placement.layers(limits) else { return Ok(None) };
        let layers = layers.ok_or(Refusal::TooManyDownSets)?;
        let Some(mut plan) = linked::plan(self.placement, layers, self.allowance) else {
            return Ok(None);
        };
        if self.optimize == Optimize::Speed && plan.len() == 4 {
            let allowance = Allowance { room: self.allowance.room, ..FOR_THREE_STEPS };
            plan = linked::plan(self.placement, layers, allowance)
                .filter(|wider| wider.len() < 4)
                .unwrap_or(plan);
        }
        let count = layers[layers.len() - 1][0].count;
        Ok(Some(Found {
            count,
            layout: self.fill(layers, &plan, count),
            time: cuts::totals(&plan).1,
        }))
    }

    /// `rank` comes first, and `from_rank` gets what room is left.
    fn fill(&self, layers: &[Layer], plan: &[Span], count: u128) -> Layout {
        let Allowance { room, price, cache } = self.allowance;
        if self.optimize == Optimize::Balanced && count <= TINY_COUNT {
            return Layout::Linked {
                steps: linked::fill(self.placement, layers, plan, 0),
                guided: None,
            };
        }
        let (planned, _) = cuts::totals(plan);
        let steps = linked::fill(self.placement, layers, plan, room - planned);
        let taken = bytes(&linked_columns(&steps, false));
        // Once `rank` has outgrown the aim, keeping to it no longer limits `from_rank`.
        let cache = cache.checked_sub(taken).unwrap_or(cache);
        let left = Allowance { room: room - taken, price, cache };
        Layout::Linked { guided: Guided::new(layers, &steps, left), steps }
    }

    /// `None` unless it takes less than `time`.
    fn factored(&self, parts: &Parts, counts: &[u128], time: usize) -> Option<Layout> {
        // Its flags follow plain needs alone.
        if parts.has_rules || time <= LEAST_TIME_PER_POINT * parts.points {
            return None;
        }
        let planner =
            Planner::new(self.placement, parts, counts, &mut Meter::new(self.limits, None))?;
        planner.steps(self.allowance, time).map(Layout::Factored)
    }
}
