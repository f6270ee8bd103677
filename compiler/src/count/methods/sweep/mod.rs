//! Theorem 1 on one minimal point after another, up the poset.
//!
//! The *frontier* is the points ahead that need a point behind. All that the choices behind leave
//! for the rest is which of the frontier they bar, so a table has a row for each such set. This
//! suits grids and other dense posets, whose frontier is wide but has few up-sets. At a fixed
//! width the cost is linear in the points.
//!
//! Take `c` needs `a`, and `d` needs `a` and `b`. A point that is left out bars all that need it:
//!
//! ```text
//! after  frontier  the ways to bar each set
//! a      c, d      none: 1  {c, d}: 1
//! c      d         none: 2  {d}: 1
//! b      d         none: 2  {d}: 2 + 1 + 1
//! d                2 · 2 + 4 = 8
//! ```

mod sequence;

pub(crate) use sequence::row_by_row;

use super::cover_graph::{CoverGraph, PASS_STEPS};
use super::heuristics::{Prices, Sweeping};
use super::row_set::RowSet;
use super::tables::{Kind, Tables};
use crate::count::arithmetic::Pivot;
use crate::meter::{Meter, Metered, bytes_of};
use crate::order::PointSet;
use crate::order::bits::Bits;

/// The most words that a row may have.
pub(crate) const MAX_WORDS: usize = 16;

/// A sequence of the points, and a bit for each that is its own while it is on the frontier.
pub(crate) struct Route {
    sequence: Vec<u32>,
    /// `None` for a minimal point, which nothing can bar.
    slots: Vec<Option<u32>>,
    /// For each point, the need that brings it onto the frontier.
    first_need: Vec<u32>,
    /// The number of slots.
    pub width: usize,
}

impl Route {
    /// `None` if the frontier gets too wide.
    pub fn new(
        graph: &CoverGraph,
        sweeping: &Sweeping,
        meter: &mut Meter,
    ) -> Metered<Option<Self>> {
        meter.spend(PASS_STEPS * graph.size())?;
        let sequence = (sweeping.rule)(graph);
        let (mut slots, mut first_need) = (vec![None; graph.len()], vec![0; graph.len()]);
        let (mut free, mut width) = (Vec::new(), 0);
        for &point in &sequence {
            free.extend(slots[point as usize]);
            for &upper in graph.needed_by.of(point) {
                if slots[upper as usize].is_none() {
                    let slot = free.pop().unwrap_or(width);
                    width = width.max(slot + 1);
                    (slots[upper as usize], first_need[upper as usize]) = (Some(slot), point);
                }
            }
        }
        let width = width as usize;
        Ok((width <= sweeping.max_width).then_some(Self { sequence, slots, first_need, width }))
    }

    /// A stop for each point, the last one first.
    fn stops<const WORDS: usize>(&self, graph: &CoverGraph) -> Vec<Stop<WORDS>> {
        let slot_of = |point: u32| self.slots[point as usize].map(|slot| slot as usize);
        // For each slot of the frontier after the point at hand, those at or above it.
        let mut above = vec![Bits::EMPTY; self.width];
        let stop = |&point: &u32| {
            let (mut bars, mut new) = (Bits::EMPTY, Bits::EMPTY);
            for &upper in graph.needed_by.of(point) {
                let slot = slot_of(upper).expect("a point with a need has a slot");
                bars.insert_all(&above[slot]);
                if self.first_need[upper as usize] == point {
                    new.insert(slot);
                }
            }
            let slot = slot_of(point).map_or(Bits::EMPTY, Bits::single);
            above.iter_mut().for_each(|above| above.remove_all(&new));
            if let Some(own) = slot_of(point) {
                above[own] = bars;
                above[own].remove_all(&new);
                above[own].insert(own);
            }
            Stop { pivot: graph.pivots[point as usize], slot, bars }
        };
        self.sequence.iter().rev().map(stop).collect()
    }
}

struct Stop<const WORDS: usize> {
    pivot: Pivot,
    slot: Bits<WORDS>,
    /// The slots of the next frontier that lie above the point.
    bars: Bits<WORDS>,
}

/// Builds [`Tables`], and can pause between them.
pub(crate) struct Sweep<const WORDS: usize> {
    /// Those still ahead, the next one last.
    stops: Vec<Stop<WORDS>>,
    /// The sets of the frontier that can be barred.
    rows: Vec<Bits<WORDS>>,
    tables: Tables,
    row_set: RowSet<WORDS>,
    prices: &'static Prices,
}

impl<const WORDS: usize> Sweep<WORDS> {
    pub fn new(
        graph: &CoverGraph,
        route: &Route,
        prices: &'static Prices,
        meter: &mut Meter,
    ) -> Metered<Self> {
        meter.spend(graph.len() as u64 * (route.width * WORDS / 2) as u64)?;
        meter.hold(bytes_of::<Stop<WORDS>>(graph.len()) + bytes_of::<Bits<WORDS>>(1))?;
        let tables = Tables::with_capacity(graph.len(), meter)?;
        Ok(Self {
            stops: route.stops(graph),
            rows: vec![Bits::EMPTY],
            tables,
            row_set: RowSet::default(),
            prices,
        })
    }

    /// Goes on until all tables are built, or the meter has passed `pause_at` steps.
    pub fn resume(&mut self, pause_at: u64, meter: &mut Meter) -> Metered<Option<Tables>> {
        while meter.work() <= pause_at {
            let Some(Stop { pivot, slot, bars }) = self.stops.pop() else {
                return Ok(Some(std::mem::take(&mut self.tables)));
            };
            let mut links = Tables::unlinked(self.rows.len(), self.prices, meter)?;
            self.row_set.begin(2 * links.len(), 2 * links.len(), self.prices, meter)?;
            for (&row, link) in self.rows.iter().zip(&mut links) {
                let mut rest = row;
                rest.remove_all(&slot);
                link[0] = self.row_set.add(rest | bars);
                if rest == row {
                    link[1] = self.row_set.add(row);
                }
            }
            meter.release(bytes_of::<Bits<WORDS>>(self.rows.len()));
            self.rows = self.row_set.finish(meter)?;
            self.tables.push(
                if self.stops.is_empty() { Kind::Leaf(pivot) } else { Kind::Sum(pivot) },
                links,
            );
        }
        Ok(None)
    }
}
