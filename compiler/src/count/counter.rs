//! The entry point: a poset, conditions and limits.

use std::fmt;
use std::sync::Arc;

use num_bigint::BigUint;

use super::conditions::Conditions;
use super::samples::Samples;
use super::split::{Summand, summands};
use super::{sizes, total};
use crate::meter::{Limits, Meter, Metered, Progress};
use crate::{Error, Poset};

/// Counts and samples the down-sets of a poset, exactly.
///
/// Where the poset has [rules](Poset::has_rules), only the down-sets that break none count.
///
/// Counting is #P-hard. The cost is linear in the points, apart from the long numbers, while the
/// cover graph stays narrow, and exponential at worst. So each call keeps within
/// [`max_work`](Self::max_work) and [`max_memory`](Self::max_memory), and fails with
/// [`ErrorKind::Limit`](crate::ErrorKind::Limit) past either.
///
/// ```
/// use downsets_compiler::{Poset, count::Counter};
///
/// let mut builder = Poset::builder();
/// builder.edge("Rail", "Clock").edge("Clock", "Radio").edge("Clock", "Adc").point("Led");
/// let power = builder.build()?;
///
/// assert_eq!(Counter::new(&power).count()?, 12u8.into());
/// let radio_on = Counter::new(&power).with(power.point("Radio")?);
/// assert_eq!(radio_on.count()?, 4u8.into());
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Counter<'a> {
    poset: &'a Poset,
    conditions: Conditions,
    limits: Limits,
    progress: Option<Arc<Progress<'a>>>,
}

impl<'a> Counter<'a> {
    /// The default of [`max_work`](Self::max_work): about half a minute in a release build.
    pub const DEFAULT_MAX_WORK: u64 = 25_000_000_000;
    /// The default of [`max_memory`](Self::max_memory): 1.25 GiB.
    pub const DEFAULT_MAX_MEMORY: u64 = 1280 << 20;

    /// A counter of all down-sets of `poset`, with the default limits. It does no work yet.
    pub fn new(poset: &'a Poset) -> Self {
        let limits = Limits { work: Self::DEFAULT_MAX_WORK, memory: Self::DEFAULT_MAX_MEMORY };
        Self { poset, conditions: Conditions::default(), limits, progress: None }
    }

    /// Keeps only the sets that hold `point`.
    pub fn with(mut self, point: usize) -> Self {
        self.conditions.with.push(point);
        self
    }

    /// Keeps only the sets that do not hold `point`.
    pub fn without(mut self, point: usize) -> Self {
        self.conditions.without.push(point);
        self
    }

    /// The most steps that one call may take. A step is about a nanosecond's work, but is counted
    /// and not timed: the same call takes the same steps on every run.
    pub fn max_work(mut self, steps: u64) -> Self {
        self.limits.work = steps;
        self
    }

    /// The most bytes of working memory that one call may hold, beyond the poset itself.
    pub fn max_memory(mut self, bytes: u64) -> Self {
        self.limits.memory = bytes;
        self
    }

    /// Has long calls report the steps taken so far and the most allowed, many times a second.
    /// How many a count will need is not known until it ends.
    pub fn progress(mut self, report: impl Fn(u64, u64) + Send + Sync + 'a) -> Self {
        self.progress = Some(Arc::new(report));
        self
    }

    /// The number of down-sets. It is 0 if the conditions contradict each other or the rules.
    ///
    /// # Errors
    ///
    /// If a number is no point of the poset, or the call needs more than a limit allows.
    pub fn count(&self) -> Result<BigUint, Error> {
        self.metered(|meter| total::count(self.poset, &self.conditions, meter))
    }

    /// The number of down-sets of each size, from size 0 to the largest that has any.
    ///
    /// For n points this costs up to n times as much as [`count`](Self::count).
    ///
    /// ```
    /// # use downsets_compiler::{Poset, count::{BigUint, Counter}};
    /// let vee = Poset::builder().edge("a", "b").edge("a", "c").build()?;
    /// assert_eq!(Counter::new(&vee).sizes()?, [1u8, 1, 2, 1].map(BigUint::from));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a number is no point of the poset, or the call needs more than a limit allows.
    pub fn sizes(&self) -> Result<Vec<BigUint>, Error> {
        self.metered(|meter| sizes::of_down_sets(self.poset, &self.conditions, meter))
    }

    /// The number of antichains of each size, from size 0 to the largest that has any. The
    /// conditions apply to the antichains themselves.
    ///
    /// This costs as much as [`sizes`](Self::sizes) on a poset of twice the points.
    ///
    /// ```
    /// # use downsets_compiler::{Poset, count::{BigUint, Counter}};
    /// let vee = Poset::builder().edge("a", "b").edge("a", "c").build()?;
    /// assert_eq!(Counter::new(&vee).antichain_sizes()?, [1u8, 3, 1].map(BigUint::from));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`count`](Self::count), and if the poset has a choice or an exclusion.
    pub fn antichain_sizes(&self) -> Result<Vec<BigUint>, Error> {
        self.poset.refuse_rules("antichains are a matter of plain needs, so their sizes")?;
        self.metered(|meter| sizes::of_antichains(self.poset, &self.conditions, meter))
    }

    /// Theorem 1, Formula (4): d(P) = Σ d(P − M↕N) over the down-sets N of M, `points`.
    ///
    /// Gives each N with its summand, in increasing order of their masks. A summand that the
    /// conditions or the rules leave no room for is 0. It costs one count for each N, and the limits
    /// hold for all of them together.
    ///
    /// ```
    /// # use downsets_compiler::{Poset, count::Counter};
    /// let vee = Poset::builder().edge("a", "b").edge("a", "c").build()?;
    /// let summands = Counter::new(&vee).split(&[vee.point("b")?])?;
    /// assert_eq!((&summands[0].points, &summands[0].count), (&vec![], &3u8.into()));
    /// assert_eq!((&summands[1].points, &summands[1].count), (&vec![1], &2u8.into()));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a number is no point of the poset, or the call needs more than a limit allows.
    pub fn split(&self, points: &[usize]) -> Result<Vec<Summand>, Error> {
        self.poset.check_points(points)?;
        self.metered(|meter| summands(self.poset, &self.conditions, points, meter))
    }

    /// Independent, exactly uniform down-sets, without end.
    ///
    /// They are fixed by the order, its rules, the numbering of its points, the conditions and the
    /// seed: the platform, the limits and implied edges make no difference. This call costs a few times
    /// as much as [`count`](Self::count), and each sample is then linear in the poset.
    ///
    /// ```
    /// # use downsets_compiler::{Poset, count::Counter};
    /// let vee = Poset::builder().edge("a", "b").edge("a", "c").build()?;
    /// for sample in Counter::new(&vee).with(vee.point("b")?).samples(42)?.take(10) {
    ///     assert!(sample == [0, 1] || sample == [0, 1, 2]);
    /// }
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`count`](Self::count), and if the conditions contradict each other or the rules.
    pub fn samples(&self, seed: u64) -> Result<Samples<'a>, Error> {
        self.metered(|meter| Samples::new(self.poset, &self.conditions, seed, meter))?
            .ok_or_else(|| self.conditions.contradiction(self.poset))
    }

    fn metered<T>(&self, task: impl FnOnce(&mut Meter) -> Metered<T>) -> Result<T, Error> {
        self.check_conditions()?;
        let mut meter = Meter::new(self.limits, self.progress.as_deref());
        task(&mut meter).map_err(|exceeded| meter.error(exceeded))
    }

    fn check_conditions(&self) -> Result<(), Error> {
        self.poset.check_points(&self.conditions.with)?;
        self.poset.check_points(&self.conditions.without)
    }
}

impl fmt::Debug for Counter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Counter")
            .field("with", &self.conditions.with)
            .field("without", &self.conditions.without)
            .field("max_work", &self.limits.work)
            .field("max_memory", &self.limits.memory)
            .finish_non_exhaustive()
    }
}
