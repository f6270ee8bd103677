//! The same ranks as the tables give, at any size of number and with no tables.

mod decisions;
mod descent;
mod lookahead;
mod narrowing;
mod recount;

use super::BitOrder;
use crate::count::{BigUint, Counter};
use crate::lattice::{compact, too_much_work};
use crate::meter::{Exceeded, Limits, Meter, Metered};
use crate::order::{PointSet, WideSet};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind, Poset};
use decisions::Decisions;
use descent::Descent;
use lookahead::Lookahead;
use recount::Recount;

/// Ranks, finds and lists the down-sets of a poset. Needs the feature `count`.
///
/// A down-set is a list of the poset's points, whatever their bits. If the poset has choices or
/// exclusions, only the down-sets that break none are numbered.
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
    /// If a number is no point of the poset, a point lacks a need or breaks a rule, or a limit is
    /// passed.
    pub fn rank(&self, points: &[usize]) -> Result<BigUint, Error> {
        self.poset.check_points(points)?;
        let mut given = WideSet::empty(self.poset.len());
        points.iter().for_each(|&point| given.insert(point));
        if let Some(fault) = points.iter().find_map(|&point| self.fault(point, &given)) {
            return Err(Error::new(ErrorKind::Input, fault));
        }
        let holds = |point| given.contains(point);
        self.metered(|points, meter| match self.poset.has_rules() {
            true => Recount::run(self.poset, points, meter, |bits, meter| bits.rank(holds, meter)),
            false => {
                Descent::new(self.poset, Decisions::new(self.poset, points)).rank(holds, meter)
            }
        })
    }

    /// Why `point` cannot be on with exactly the points `given`.
    fn fault(&self, point: usize, given: &WideSet) -> Option<String> {
        let name = |&point: &usize| Quoted(&self.poset.names()[point]).to_string();
        let is_given = |&point: &usize| given.contains(point);
        if let Some(need) = self.poset.needs(point).iter().find(|need| !is_given(need)) {
            return Some(format!("this is no down-set: {} needs {}", name(&point), name(need)));
        }
        let unmet = self.poset.choices(point).iter().find(|sources| !sources.iter().any(is_given));
        let rule = match unmet {
            Some(sources) => {
                format!("needs one of {}", Vec::from_iter(sources.iter().map(name)).join(", "))
            }
            None => format!(
                "excludes {}",
                name(self.poset.excludes(point).iter().find(|other| is_given(other))?)
            ),
        };
        Some(format!("this is no valid state: {} {rule}", name(&point)))
    }

    /// The down-set with this rank, in increasing order of points. It costs what `rank` does.
    ///
    /// # Errors
    ///
    /// If the rank is not below the number of down-sets, or a limit is passed.
    pub fn unrank(&self, rank: &BigUint) -> Result<Vec<usize>, Error> {
        let past = |last: BigUint| {
            let cause = format!("no down-set has this rank: they run from 0 to {last}");
            Ok(Err(Error::new(ErrorKind::Input, cause)))
        };
        self.metered(|points, meter| {
            if self.poset.has_rules() {
                return Recount::run(self.poset, points, meter, |mut recount, meter| {
                    let last = recount.count(meter)? - 1_u8;
                    if *rank > last {
                        past(last)
                    } else {
                        recount.unrank(rank.clone(), meter).map(Ok)
                    }
                });
            }
            let mut descent = Descent::new(self.poset, Decisions::new(self.poset, points));
            let last = descent.count(None, meter)? - 1_u8;
            if *rank > last {
                past(last)
            } else {
                descent.unrank(rank.clone(), last - rank, meter).map(Ok)
            }
        })?
    }

    /// Every down-set in rank order, each made when it is asked for. Nothing is counted.
    ///
    /// # Errors
    ///
    /// If placing the bits passes a limit.
    pub fn list(&self) -> Result<impl Iterator<Item = Vec<usize>> + Clone + use<>, Error> {
        let (poset, points) = (self.poset, self.metered(|points, _| Ok(points))?);
        let (plain, ruled) = match poset.has_rules() {
            true => (None, Some(Lookahead::new(poset, points).into_list())),
            false => (Some(Decisions::new(poset, points).into_list(Decisions::down_set)), None),
        };
        Ok(plain.into_iter().flatten().chain(ruled.into_iter().flatten()))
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
    /// If the poset has rules, which are not about antichains, or if placing the bits passes a limit.
    pub fn antichains(&self) -> Result<impl Iterator<Item = Vec<usize>> + Clone + use<>, Error> {
        self.poset.refuse_rules("a list of antichains")?;
        self.metered(|points, _| {
            Ok(Decisions::new(self.poset, points).into_list(Decisions::antichain))
        })
    }

    /// Runs `task` on the point of each bit, within what placing them has left of the limits.
    fn metered<T>(
        &self,
        task: impl FnOnce(Vec<usize>, &mut Meter) -> Metered<T>,
    ) -> Result<T, Error> {
        let meter = &mut Meter::new(Limits { work: self.max_work, memory: self.max_memory }, None);
        let result = self.points_by_bit(meter).and_then(|points| task(points, meter));
        result.map_err(|exceeded| match exceeded {
            Exceeded::Work => too_much_work(self.max_work, ""),
            Exceeded::Memory => {
                let cause =
                    format!("this poset takes more than {} bytes of memory", self.max_memory);
                Error::new(ErrorKind::Limit, cause).with_setting("max_memory")
            }
        })
    }

    /// Also holds the memory that deciding them takes.
    fn points_by_bit(&self, meter: &mut Meter) -> Metered<Vec<usize>> {
        let bytes = if self.poset.has_rules() { Lookahead::bytes } else { Decisions::bytes };
        meter.hold(bytes(self.poset))?;
        meter.spend(4 * (self.poset.len() + self.poset.edge_count()) as u64)?;
        match self.order {
            BitOrder::Declared => Ok((0..self.poset.len()).collect()),
            BitOrder::Compact => compact::points_by_bit(self.poset, meter.left().memory, meter),
        }
    }
}
