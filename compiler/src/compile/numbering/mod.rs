//! The same ranks as the tables give, at any size of number and with no tables.

mod decisions;
mod narrowing;
mod walk;

use super::BitOrder;
use crate::count::{BigUint, Counter};
use crate::lattice::{compact, too_much_work};
use crate::meter::{Exceeded, Limits, Meter, Metered};
use crate::order::{PointSet, WideSet};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind, Poset};
use decisions::Decisions;
use walk::Walk;

/// Ranks, finds and lists the down-sets of a poset. Needs the feature `count`.
///
/// A down-set is a list of the poset's points, whatever their bits.
///
/// ```
/// use downsets_compiler::Poset;
/// use downsets_compiler::compile::Numbering;
///
/// let poset = Poset::builder().edge("dig", "pour").point("order bricks").build()?;
/// let numbering = Numbering::new(&poset);
/// assert_eq!(numbering.rank(&[0, 2])?, 4_u8.into());
/// assert_eq!(numbering.unrank(&4_u8.into())?, [0, 2]);
/// assert_eq!(numbering.list()?.nth(4), Some(vec![0, 2]));
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Numbering<'a> {
    poset: &'a Poset,
    order: BitOrder,
    max_work: u64,
    max_memory: u64,
}

impl<'a> Numbering<'a> {
    /// Starts with the declared order of bits, and the default limits of a [`Counter`].
    pub fn new(poset: &'a Poset) -> Self {
        let (max_work, max_memory) = (Counter::DEFAULT_MAX_WORK, Counter::DEFAULT_MAX_MEMORY);
        Self { poset, order: BitOrder::default(), max_work, max_memory }
    }

    /// Chooses the bit of each point, which decides the ranks.
    pub fn order(mut self, order: BitOrder) -> Self {
        self.order = order;
        self
    }

    /// Limits the steps of one call: those of placing the bits, and of all its counts together.
    pub fn max_work(mut self, steps: u64) -> Self {
        self.max_work = steps;
        self
    }

    /// Limits the working memory of one call. That of a list is linear in the poset.
    pub fn max_memory(mut self, bytes: u64) -> Self {
        self.max_memory = bytes;
        self
    }

    /// The rank of a down-set. It takes up to one count for each point, but they share most of their
    /// work.
    ///
    /// # Errors
    ///
    /// If a number is no point of the poset, a point lacks one that it needs, or a limit is passed.
    pub fn rank(&self, points: &[usize]) -> Result<BigUint, Error> {
        self.poset.check_points(points)?;
        let mut given = WideSet::empty(self.poset.len());
        points.iter().for_each(|&point| given.insert(point));
        for &point in points {
            if let Some(&need) = self.poset.needs(point).iter().find(|&&need| !given.contains(need))
            {
                let [point, need] = [point, need].map(|point| Quoted(&self.poset.names()[point]));
                let cause = format!("this is no down-set: {point} needs {need}");
                return Err(Error::new(ErrorKind::Input, cause));
            }
        }
        self.metered(|decisions, meter| {
            Walk::new(self.poset, decisions).rank(|point| given.contains(point), meter)
        })
    }

    /// The down-set with this rank, in increasing order of points. It costs what `rank` does.
    ///
    /// # Errors
    ///
    /// If the rank is not below the number of down-sets, or a limit is passed.
    pub fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        self.metered(|decisions, meter| {
            let mut walk = Walk::new(self.poset, decisions);
            let last = walk.count(None, meter)? - 1_u8;
            if *rank > last {
                let cause = format!("no down-set has this rank: they run from 0 to {last}");
                return Ok(Err(Error::new(ErrorKind::Input, cause)));
            }
            walk.unrank(rank.clone(), last - rank, meter).map(Ok)
        })?
    }

    /// Every down-set in rank order, each made when it is asked for. Nothing is counted.
    ///
    /// # Errors
    ///
    /// If placing the bits passes a limit.
    pub fn list(&self) -> Result<impl Iterator<Item = Vec<usize>> + Clone + use<>, Error> {
        self.metered(|decisions, _| Ok(decisions.into_list(Decisions::down_set)))
    }

    /// Every antichain: the maximal points of each down-set of [`list`](Self::list).
    ///
    /// ```
    /// # use downsets_compiler::{Poset, compile::Numbering};
    /// let vee = Poset::builder().edge("a", "b").edge("a", "c").build()?;
    /// let antichains: Vec<_> = Numbering::new(&vee).antichains()?.collect();
    /// assert_eq!(antichains, [&[][..], &[0], &[1], &[2], &[1, 2]]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If placing the bits passes a limit.
    pub fn antichains(&self) -> Result<impl Iterator<Item = Vec<usize>> + Clone + use<>, Error> {
        self.metered(|decisions, _| Ok(decisions.into_list(Decisions::antichain)))
    }

    /// Places the bits, and runs `task` within what is left of the limits.
    fn metered<T>(
        &self,
        task: impl FnOnce(Decisions, &mut Meter) -> Metered<T>,
    ) -> Result<T, Error> {
        self.poset.refuse_rules("numbering")?;
        let meter = &mut Meter::new(Limits { work: self.max_work, memory: self.max_memory }, None);
        let result = self.no_decisions(meter).and_then(|decisions| task(decisions, meter));
        result.map_err(|exceeded| match exceeded {
            Exceeded::Work => too_much_work(self.max_work, ""),
            Exceeded::Memory => {
                let cause =
                    format!("this poset takes more than {} bytes of memory", self.max_memory);
                Error::new(ErrorKind::Limit, cause).with_setting("max_memory")
            }
        })
    }

    fn no_decisions(&self, meter: &mut Meter) -> Metered<Decisions> {
        meter.hold(Decisions::bytes(self.poset))?;
        meter.spend(4 * (self.poset.len() + self.poset.edge_count()) as u64)?;
        let points = match self.order {
            BitOrder::Declared => (0..self.poset.len()).collect(),
            BitOrder::Compact => compact::points_by_bit(self.poset, meter.left().memory, meter)?,
        };
        Ok(Decisions::new(self.poset, points))
    }
}
