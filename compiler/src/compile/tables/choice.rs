//! Which layout a setting of `optimize` gets.
//!
//! | Setting | Tries | Takes |
//! |---|---|---|
//! | `size` | each layout with time at no price | the fewest bytes |
//! | `balanced` | chunks in 4 KiB, or in twice the bytes of the layout by point | the fastest |
//! | `speed` | chunks in all the room | the fastest, or that of `balanced` if it is nearly as fast |

use std::cell::OnceCell;

use super::by_point::ByPoint;
use super::column::bytes;
use super::factored::{CountedParts, LEAST_TIME_PER_POINT, Planner};
use super::guided::Guided;
use super::layout::{CACHE_BYTES, RankLayout};
use super::linked;
use crate::compile::Optimize;
use crate::compile::refusal::Refusal;
use crate::compile::register::mask_bytes;
use crate::lattice::cuts::{self, Allowance, Span};
use crate::lattice::layers::Layer;
use crate::lattice::narrowest;
use crate::lattice::parts::Parts;
use crate::lattice::placement::Placement;
use crate::meter::{Exceeded, Limits, Meter};

/// What `balanced` may always take. Posets of 30 points mostly rank in four steps within it, and a
/// microcontroller can spare it.
const BALANCED_BYTES: usize = 4 << 10;
/// Up to this many states, `balanced` spends nothing on `from_rank`, whose search is short there.
const TINY_COUNT: u128 = 1 << 10;
/// A step of 7 instructions is worth 28 KiB. At a higher price, tables leave the cache to save one.
const USUAL: Allowance = Allowance { room: usize::MAX, price: 4 << 10, cache: CACHE_BYTES };
/// Three steps take as few instructions as a hash, so `speed` pays more to save a fourth. Most of
/// those bytes are the codes of invalid bits, which stay out of the cache. On an assembly line of
/// 45 tasks, 5.5 times the bytes made `rank` 1.1 to 1.2 times as fast, and `from_rank` 1.4 times.
const FOR_THREE_STEPS: Allowance = Allowance { price: 40 << 10, cache: 320 << 10, ..USUAL };
/// What the layout by point takes for each load, with its divisions and branches, in instructions.
/// Chunks replace it only if they take less.
const TIME_PER_LOAD: usize = 8;

/// The number of states, and the layout. Each layout that is tried has all of the `limits`, so
/// that trying one never stops another.
pub(super) fn choose(
    placement: &Placement,
    optimize: Optimize,
    taken: usize,
    limits: Limits,
) -> Result<(u128, RankLayout), Refusal> {
    let rules = placement.rules.as_ref();
    let parts = Parts::find(&placement.order, rules, &mut Meter::new(limits, None));
    let by_point = match &parts {
        Ok(parts) => Some(ByPoint::new(parts).ok_or(Refusal::TooManyDownSets)?),
        // Layers take more steps than parts, but a chunk can take fewer bytes than its points.
        Err(Exceeded::Work) if optimize != Optimize::Speed => return Err(Exceeded::Work.into()),
        Err(_) => None,
    };
    let candidates = Candidates {
        placement,
        limits,
        room: usize::try_from(limits.memory).unwrap_or(usize::MAX).saturating_sub(taken),
        parts: parts.as_ref().ok().zip(by_point.as_ref()),
        planner: OnceCell::new(),
    };
    let mut chunks = match optimize {
        Optimize::Size => candidates.smallest()?,
        Optimize::Balanced => candidates.balanced()?,
        Optimize::Speed => candidates.fastest()?,
    };
    let fits = |by_point: &ByPoint| bytes(&by_point.columns()) <= candidates.room;
    if chunks.is_none() && optimize != Optimize::Size && !by_point.as_ref().is_some_and(fits) {
        // So whatever fits under `size` compiles under every setting.
        chunks = candidates.smallest()?;
    }
    match (chunks, by_point) {
        (Some(found), _) => Ok((found.count, found.layout)),
        (None, Some(by_point)) => Ok((by_point.counts.values[0], RankLayout::ByPoint(by_point))),
        (None, None) => Err(parts.err().unwrap_or(Exceeded::Memory).into()),
    }
}

/// The layouts in chunks. Where a setting finds `None` of them, it takes the layout by point.
struct Candidates<'a> {
    placement: &'a Placement,
    limits: Limits,
    /// What other tables leave of the limit.
    room: usize,
    /// `None` if they pass a limit.
    parts: Option<(&'a Parts, &'a ByPoint)>,
    planner: OnceCell<Option<Planner<'a>>>,
}

struct Found {
    count: u128,
    layout: RankLayout,
    /// The instructions of `rank`.
    time: usize,
}

impl Candidates<'_> {
    fn smallest(&self) -> Result<Option<Found>, Refusal> {
        let by_point = self.parts.map_or(usize::MAX, |(_, by_point)| bytes(&by_point.columns()));
        let mut allowance = Allowance { room: self.room.min(by_point - 1), price: 0, ..USUAL };
        let linked = self.linked(Optimize::Size, allowance, allowance.room)?;
        if let Some(found) = &linked {
            allowance.room = found.layout.bytes().saturating_sub(1);
        }
        let Some((planner, count)) = self.planner() else { return Ok(linked) };
        let factored = planner.smallest(allowance.room).map(RankLayout::Factored);
        Ok(factored.map(|layout| Found { count, layout, time: 0 }).or(linked))
    }

    fn balanced(&self) -> Result<Option<Found>, Refusal> {
        let (mut allowance, mut layer_bytes) = (Allowance { room: self.room, ..USUAL }, usize::MAX);
        if let Some((_, by_point)) = self.parts {
            // ↓x and ↑x count as whole masks, so that their form does not decide the layout.
            let cones = cone_bytes(self.placement.points.len());
            let twice = 2 * (bytes(&by_point.columns()) + cones);
            let count = by_point.counts.values[0];
            allowance.room = self.room.min(twice.max(BALANCED_BYTES) - cones);
            // A tiny poset gets a tiny table: an instruction is worth a byte for two states.
            allowance.price = (count / 2).min(USUAL.price as u128) as usize;
            // Layers stop at two bytes for each remainder, but one takes about this many.
            layer_bytes = 2 * allowance.room / (narrowest(count) + 2);
        }
        let linked = self.linked(Optimize::Balanced, allowance, layer_bytes)?;
        Ok(self.factored(allowance, linked.as_ref().map(|found| found.time)).or(linked))
    }

    fn fastest(&self) -> Result<Option<Found>, Refusal> {
        // First, since layers that are found under a wider limit are kept. With no parts, it would
        // look for the same layers twice.
        let balanced = if self.parts.is_some() { self.balanced()? } else { None };
        let allowance = Allowance { room: self.room, ..USUAL };
        let mut best = self.linked(Optimize::Speed, allowance, usize::MAX)?;
        let time = best.as_ref().map(|found| found.time * found.layout.slowdown());
        if let Some(factored) = self.factored(allowance, time)
            && best.as_ref().is_none_or(|best| factored.layout.waits()[0] < best.layout.waits()[0])
        {
            best = Some(factored);
        }
        Ok(match (best, balanced) {
            (Some(best), Some(balanced)) if !is_clearly_faster(&best.layout, &balanced.layout) => {
                Some(balanced)
            }
            (best, balanced) => best.or(balanced),
        })
    }

    /// Gives up on layers whose tables would take more than `layer_bytes`.
    fn linked(
        &self,
        optimize: Optimize,
        allowance: Allowance,
        layer_bytes: usize,
    ) -> Result<Option<Found>, Refusal> {
        let limits = Limits { memory: self.limits.memory.min(layer_bytes as u64), ..self.limits };
        let Ok(layers) = self.placement.layers(limits) else { return Ok(None) };
        let layers = layers.ok_or(Refusal::TooManyDownSets)?;
        let Some(mut plan) = linked::plan(self.placement, layers, allowance) else {
            return Ok(None);
        };
        if optimize == Optimize::Speed && plan.len() == 4 {
            let allowance = Allowance { room: allowance.room, ..FOR_THREE_STEPS };
            plan = linked::plan(self.placement, layers, allowance)
                .filter(|wider| wider.len() < 4)
                .unwrap_or(plan);
        }
        let count = layers[layers.len() - 1][0].count;
        let layout = match optimize {
            Optimize::Size => self.bare(layers, &plan),
            Optimize::Balanced if count <= TINY_COUNT => self.bare(layers, &plan),
            _ => self.with_extras(layers, &plan, allowance),
        };
        Ok(Some(Found { count, layout, time: cuts::totals(&plan).1 }))
    }

    /// With no byte beyond those of the plan.
    fn bare(&self, layers: &[Layer], plan: &[Span]) -> RankLayout {
        RankLayout::Linked { steps: linked::fill(self.placement, layers, plan, 0), guided: None }
    }

    /// Spends the room that the plan leaves on wider entries for `rank`, and then on guides.
    fn with_extras(&self, layers: &[Layer], plan: &[Span], allowance: Allowance) -> RankLayout {
        let Allowance { room, price, cache } = allowance;
        let steps = linked::fill(self.placement, layers, plan, room - cuts::totals(plan).0);
        let taken = bytes(&linked::columns(&steps, false));
        // Once `rank` has outgrown the aim, keeping to it no longer limits `from_rank`.
        let cache = cache.checked_sub(taken).unwrap_or(cache);
        let left = Allowance { room: room - taken, price, cache };
        RankLayout::Linked { guided: Guided::new(layers, &steps, left), steps }
    }

    /// `None` unless it takes less than the `linked` time, or if there is none, than that by point.
    fn factored(&self, allowance: Allowance, linked: Option<usize>) -> Option<Found> {
        let (parts, by_point) = self.parts?;
        let time = linked.unwrap_or(TIME_PER_LOAD * by_point.loads);
        if time <= LEAST_TIME_PER_POINT * parts.points {
            return None;
        }
        let (planner, count) = self.planner()?;
        let (steps, time) = planner.fastest(allowance, time)?;
        Some(Found { count, layout: RankLayout::Factored(steps), time })
    }

    /// With the number of states.
    fn planner(&self) -> Option<(&Planner<'_>, u128)> {
        let (parts, ByPoint { counts, .. }) = self.parts?;
        let meter = &mut Meter::new(self.limits, None);
        let source = CountedParts { placement: self.placement, parts, counts: &counts.values };
        let planner = self.planner.get_or_init(|| Planner::new(source, meter));
        Some((planner.as_ref()?, counts.values[0]))
    }
}

/// The bytes of ↓x and ↑x as whole masks.
pub(super) fn cone_bytes(points: usize) -> usize {
    (2 * points).saturating_mul(mask_bytes(points))
}

/// Whether `rank` is no slower, and it or `from_rank` saves a fifth. Less is lost in the error of
/// the estimate, and would not be worth several times the bytes.
fn is_clearly_faster(one: &RankLayout, other: &RankLayout) -> bool {
    let ([rank, from_rank], others) = (one.waits(), other.waits());
    rank <= others[0] && (5 * rank <= 4 * others[0] || 5 * from_rank <= 4 * others[1])
}
