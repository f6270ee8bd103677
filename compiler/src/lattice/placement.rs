//! A poset with its points placed on bits, which is all that a rank depends on.

use std::cell::OnceCell;

use super::layers::{self, Layer};
use super::{compact, spend};
use crate::Poset;
use crate::meter::{Limits, Meter, Metered};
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
    layers: OnceCell<Option<Vec<Layer>>>,
}

impl Placement {
    pub fn new(poset: &Poset, order: BitOrder, meter: &mut Meter) -> Metered<Self> {
        spend(meter, poset.len(), 4 * (poset.len() + poset.edge_count()))?;
        if order == BitOrder::Declared {
            return Ok(Self {
                points: (0..poset.len()).collect(),
                order: poset.order(),
                layers: OnceCell::new(),
            });
        }
        let points = compact::points_by_bit(poset, u64::MAX, meter)?;
        let bit_of = compact::inverse(&points);
        let bits = |points: &[usize]| points.iter().map(|&point| bit_of[point]).collect::<Vec<_>>();
        let needs: Vec<_> = points.iter().map(|&point| bits(poset.needs(point))).collect();
        Ok(Self {
            order: Order::from_edges(&needs, &bits(poset.bottom_up())),
            points,
            layers: OnceCell::new(),
        })
    }

    /// As [`layers::find`]. They are kept, so `limits` bind only until a call has found them.
    #[cfg_attr(not(feature = "expansion"), expect(dead_code, reason = "only tables ask for it"))]
    pub fn layers(&self, limits: Limits) -> Metered<Option<&[Layer]>> {
        if let Some(layers) = self.layers.get() {
            return Ok(layers.as_deref());
        }
        let found = layers::find(&self.order, &mut Meter::new(limits, None))?;
        Ok(self.layers.get_or_init(|| found).as_deref())
    }

    /// FNV-1a of each bit's name and ↓x. Users store it, so this definition never changes.
    #[cfg(feature = "expansion")]
    pub fn fingerprint(&self, poset: &Poset) -> u64 {
        let mut hash = 0xCBF2_9CE4_8422_2325_u64;
        let mut feed = |bytes: &[u8]| {
            for &byte in bytes {
                hash = (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01B3);
            }
        };
        feed(&(poset.len() as u64).to_le_bytes());
        for (bit, &point) in self.points.iter().enumerate() {
            let name = &poset.names()[point];
            feed(&(name.len() as u64).to_le_bytes());
            feed(name.as_bytes());
            for word in self.order.below(bit).words() {
                feed(&word.to_le_bytes());
            }
        }
        hash
    }
}
