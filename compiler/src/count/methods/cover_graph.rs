//! The cover graph of the points that are still open, in linear space.
//!
//! An implied edge can only widen an elimination. Without them the graph depends on the order
//! alone, and so do the samples.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::Poset;
use crate::count::arithmetic::Pivot;
use crate::meter::{Exceeded, Meter, Metered};
use crate::order::covers::ByLevel;
use crate::order::lists::Lists;
use crate::order::paths::{components, levels};

/// The cost of a point or an edge in a few passes over a graph.
pub(crate) const PASS_STEPS: u64 = 40;

/// A generous bound on a graph of this size and all the arrays beside it that are linear in it.
pub(crate) fn working_bytes(points: usize, edges: usize) -> u64 {
    200 * points as u64 + 24 * edges as u64
}

/// A poset by its covers, with each point numbered after all that it needs.
#[derive(Clone, Debug)]
pub(crate) struct CoverGraph {
    /// What each point stands for. Its gain is 1 or −1.
    pub pivots: Vec<Pivot>,
    pub needs: Lists,
    pub needed_by: Lists,
}

impl CoverGraph {
    pub fn new(pivots: Vec<Pivot>, needs: Lists) -> Self {
        Self { pivots, needed_by: needs.transpose(), needs }
    }

    /// Of the points that are `open`. A point between two of them must be open too, or else be one
    /// of `gaps`.
    pub fn of_open(
        poset: &Poset,
        open: &[bool],
        gaps: &[usize],
        meter: &mut Meter,
    ) -> Metered<Self> {
        // Antichains double the points, and sizes are signed.
        i32::try_from(2 * poset.len() as u64).map_err(|_| Exceeded::Memory)?;
        let edges = poset.edge_count();
        meter.hold(working_bytes(poset.len(), edges))?;
        meter.spend(PASS_STEPS * (poset.len() + edges) as u64)?;
        let bridged = bridge(poset, gaps, meter)?;
        let needs = |point| bridged.get(&point).map_or(poset.needs(point), Vec::as_slice);
        let ByLevel { points, needs, needed_by } =
            ByLevel::new(poset.bottom_up(), needs, open, &mut |steps| meter.spend(steps))?;
        let pivots = points.into_iter().map(|point| Pivot { point, gain: 1 }).collect();
        Ok(Self { pivots, needs, needed_by })
    }

    pub fn len(&self) -> usize {
        self.pivots.len()
    }

    /// The number of points and edges, which is the cost of one pass over the graph.
    pub fn size(&self) -> u64 {
        (self.len() + self.needs.total()) as u64
    }

    pub fn points(&self) -> std::ops::Range<u32> {
        0..self.len() as u32
    }

    #[inline]
    pub fn neighbours(&self, point: u32) -> impl Iterator<Item = u32> {
        self.needs.of(point).iter().chain(self.needed_by.of(point)).copied()
    }

    pub fn levels(&self) -> Vec<usize> {
        levels(0..self.len(), |point| self.needs.of(point as u32).iter().map(|&need| need as usize))
    }

    /// The connected components, by their lowest points. `None` if there is just one.
    pub fn components(&self) -> Option<Lists> {
        let neighbours = |point| self.neighbours(point as u32).map(|other| other as usize);
        let (component, found) = components(0..self.len(), neighbours);
        let groups = component.into_iter().map(|component| component as u32);
        (found != 1).then(|| Lists::grouping(found, &Vec::from_iter(groups)))
    }

    /// The graph of `members` alone, which are in increasing order.
    pub fn induced(&self, members: &[u32]) -> Self {
        let renumber = |point| members.binary_search(point).ok().map(|index| index as u32);
        let mut needs = Lists::with_capacity(members.len(), members.len());
        for &member in members {
            needs.push(self.needs.of(member).iter().filter_map(renumber));
        }
        Self::new(members.iter().map(|&member| self.pivots[member as usize]).collect(), needs)
    }
}

/// For each point that needs one of `gaps`, what it needs once every gap is replaced by its needs.
fn bridge(
    poset: &Poset,
    gaps: &[usize],
    meter: &mut Meter,
) -> Metered<FxHashMap<usize, Vec<usize>>> {
    let mut bridged: FxHashMap<usize, Vec<usize>> = FxHashMap::default();
    let gaps: FxHashSet<usize> = gaps.iter().copied().collect();
    if gaps.is_empty() {
        return Ok(bridged);
    }
    for &point in poset.bottom_up() {
        let (over, mut needs): (Vec<usize>, Vec<usize>) =
            poset.needs(point).iter().partition(|need| gaps.contains(need));
        for &gap in &over {
            let beyond = bridged.get(&gap).map_or(poset.needs(gap), Vec::as_slice);
            meter.spend(PASS_STEPS * beyond.len() as u64)?;
            meter.hold(2 * working_bytes(0, beyond.len()))?;
            needs.extend(beyond);
        }
        if !over.is_empty() {
            needs.sort_unstable();
            needs.dedup();
            bridged.insert(point, needs);
        }
    }
    Ok(bridged)
}
