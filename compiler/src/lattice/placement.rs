//! A poset with its points placed on bits, which is all that a rank depends on.

use std::cell::{Cell, OnceCell};

use super::layers::{self, Layer};
use super::{compact, spend};
use crate::Poset;
use crate::meter::{Exceeded, Limits, Meter, Metered};
use crate::order::{Order, WideSet};
use crate::words::words;

/// Which bit of a mask each point gets. It decides the ranks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BitOrder {
    /// Bit `i` is the `i`-th point declared.
    #[default]
    Declared,
    /// Bits are placed to keep the tables small, by a rule that no release changes.
    Compact,
}

words!(BitOrder: Declared = "declared", Compact = "compact");

pub(crate) struct Placement {
    /// The point of the poset at each bit.
    pub points: Vec<usize>,
    /// The order among the bits.
    pub order: Order<WideSet>,
    /// If there are rules, the poset with each point numbered by its bit.
    pub rules: Option<Poset>,
    layers: OnceCell<Option<Vec<Layer>>>,
    /// The last limits under which they were not found, and why.
    too_tight: Cell<Option<(Limits, Exceeded)>>,
}

impl Placement {
    pub fn new(poset: &Poset, order: BitOrder, meter: &mut Meter) -> Metered<Self> {
        spend(meter, poset.len(), 4 * (poset.len() + poset.edge_count()))?;
        let points = match order {
            BitOrder::Declared => (0..poset.len()).collect(),
            BitOrder::Compact => compact::points_by_bit(poset, u64::MAX, meter)?,
        };
        let renumbered = (order != BitOrder::Declared).then(|| poset.renumbered(&points));
        let order = renumbered.as_ref().unwrap_or(poset).order();
        let rules = poset.has_rules().then(|| renumbered.unwrap_or_else(|| poset.clone()));
        Ok(Self { points, order, rules, layers: OnceCell::new(), too_tight: Cell::new(None) })
    }

    /// As [`layers::find`]. They are kept, so `limits` bind only until a call has found them. A
    /// search that has failed is made again only under a wider limit.
    #[cfg_attr(not(feature = "expansion"), expect(dead_code, reason = "only tables ask for it"))]
    pub fn layers(&self, limits: Limits) -> Metered<Option<&[Layer]>> {
        if let Some(layers) = self.layers.get() {
            return Ok(layers.as_deref());
        }
        match self.too_tight.get() {
            Some((tried, Exceeded::Work)) if limits.work <= tried.work => {
                return Err(Exceeded::Work);
            }
            Some((tried, Exceeded::Memory)) if limits.memory <= tried.memory => {
                return Err(Exceeded::Memory);
            }
            _ => {}
        }
        let found = layers::find(&self.order, self.rules.as_ref(), &mut Meter::new(limits, None))
            .inspect_err(|&exceeded| self.too_tight.set(Some((limits, exceeded))))?;
        Ok(self.layers.get_or_init(|| found).as_deref())
    }
}
