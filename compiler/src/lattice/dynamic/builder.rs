//! The settings of a lattice, and the steps of making one.

use super::diagram::Diagram;
use super::lattice::Lattice;
use super::ranks::Ranks;
use super::set::Set;
use super::stage::Phases;
use crate::lattice::placement::Placement;
use crate::lattice::{BitOrder, compact, layers, over_limit, wide_antichain};
use crate::meter::{Limits, Meter, Metered, bytes_of};
use crate::{Error, ErrorKind, Poset};

/// The bytes that a remainder takes while the lattice is made, over those that `layers` meters.
const REMAINDER_SCALE: u64 = size_of::<layers::Remainder>() as u64 / 2;

impl Lattice {
    /// The lattice with the declared order of bits and the default limits.
    ///
    /// # Errors
    ///
    /// Those of [`LatticeBuilder::build`].
    pub fn new(poset: &Poset) -> Result<Self, Error> {
        Self::builder().build(poset)
    }

    /// Starts a lattice with another bit order or other limits.
    pub fn builder() -> LatticeBuilder {
        LatticeBuilder::default()
    }
}

/// The settings of a [`Lattice`], from [`Lattice::builder`].
///
/// ```
/// use downsets_compiler::Poset;
/// use downsets_compiler::lattice::{BitOrder, Lattice};
///
/// let poset = Poset::builder().edge("dig", "pour").point("order").build()?;
/// let lattice = Lattice::builder().order(BitOrder::Compact).max_memory(16 << 30).build(&poset)?;
/// assert_eq!(lattice.len(), 6);
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct LatticeBuilder {
    order: BitOrder,
    max_table_bytes: u64,
    max_work: u64,
    max_memory: u64,
}

impl Default for LatticeBuilder {
    fn default() -> Self {
        Self {
            order: BitOrder::default(),
            max_table_bytes: Self::DEFAULT_MAX_TABLE_BYTES,
            max_work: Self::DEFAULT_MAX_WORK,
            max_memory: Self::DEFAULT_MAX_MEMORY,
        }
    }
}

impl LatticeBuilder {
    /// The default of [`max_table_bytes`](Self::max_table_bytes): 256 MiB.
    pub const DEFAULT_MAX_TABLE_BYTES: u64 = 256 << 20;
    /// The default of [`max_work`](Self::max_work): some seconds in an unoptimised build.
    pub const DEFAULT_MAX_WORK: u64 = 2_000_000_000;
    /// The default of [`max_memory`](Self::max_memory): 4 GiB.
    pub const DEFAULT_MAX_MEMORY: u64 = 4 << 30;

    /// Chooses the bit of each point. This is the only setting that changes ranks, and a compiled
    /// poset with the same setting has the same ones. It never changes the numbers of the points.
    pub fn order(mut self, order: BitOrder) -> Self {
        self.order = order;
        self
    }

    /// Limits the lattice's own tables. Making them also takes sets of points for a time, which
    /// [`max_work`](Self::max_work) bounds.
    pub fn max_table_bytes(mut self, bytes: u64) -> Self {
        self.max_table_bytes = bytes;
        self
    }

    /// Limits the work of making the lattice, and not that of using it. A step is about one
    /// operation on 64 points.
    pub fn max_work(mut self, steps: u64) -> Self {
        self.max_work = steps;
        self
    }

    /// Limits the vector that one call of [`Lattice::map`] allocates. No other method allocates
    /// for each down-set.
    pub fn max_memory(mut self, bytes: u64) -> Self {
        self.max_memory = bytes;
        self
    }

    /// Makes the lattice, in time that grows with its tables and not with the number of down-sets.
    ///
    /// # Errors
    ///
    /// Of kind [`Limit`](ErrorKind::Limit), if the poset has more down-sets than `usize` holds, or
    /// needs more than `max_table_bytes` or `max_work`. Of kind [`Input`](ErrorKind::Input), if it
    /// has choices or exclusions: sweeps and sums rest on every down-set being a state.
    pub fn build(&self, poset: &Poset) -> Result<Lattice, Error> {
        poset.refuse_rules("a `Lattice`, whose sweeps and sums visit every down-set,")?;
        let limits = Limits { work: self.max_work, memory: self.max_table_bytes };
        self.attempt(poset).map_err(|exceeded| over_limit(exceeded, limits, self.order, ""))?.ok_or_else(|| {
            let cause = format!(
                "this poset has 2^{} down-sets or more, and the ranks of a lattice stop at `usize`",
                usize::BITS
            );
            Error::new(ErrorKind::Limit, cause)
        })
    }

    /// `None` if there are too many down-sets.
    fn attempt(&self, poset: &Poset) -> Metered<Option<Lattice>> {
        if wide_antichain(poset) >= usize::BITS as usize {
            return Ok(None);
        }
        let mut tables = Meter::new(Limits { work: 0, memory: self.max_table_bytes }, None);
        let cone = bytes_of::<Set>(1) + bytes_of::<u64>(poset.len().div_ceil(64));
        tables.hold(cone.saturating_mul(2 * poset.len() as u64))?;

        let limits = Limits { work: self.max_work, memory: tables.left().memory / REMAINDER_SCALE };
        let search = &mut Meter::new(limits, None);
        let Placement { points, order, .. } = Placement::new(poset, self.order, search)?;
        let fits = |layers: &Vec<layers::Layer>| layers[poset.len()][0].count <= usize::MAX as u128;
        let Some(layers) = layers::find(&order, None, search)?.filter(fits) else {
            return Ok(None);
        };

        let bits = compact::inverse(&points);
        let order = if points.is_sorted() {
            order
        } else {
            drop(order);
            poset.order()
        };
        let diagram = Diagram::new(&layers, &points, &bits, &order, &mut tables)?;
        let phases = Phases::new(poset, &bits, &diagram);
        tables.hold(phases.bytes() as u64)?;
        let ranks = Ranks::new(poset, bits, &layers, &mut tables)?;
        Ok(Some(Lattice {
            diagram,
            phases,
            ranks,
            max_memory: self.max_memory,
            #[cfg(feature = "values")]
            names: poset.names().to_vec(),
        }))
    }
}
