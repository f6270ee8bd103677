//! The type that users hold, and its computations on one thread.

use std::fmt;
use std::ops::{AddAssign, SubAssign};

use super::cursor::{Cursor, Iter};
use super::diagram::Diagram;
use super::ranks::Ranks;
use super::replays::Tape;
use super::set::Set;
use super::stage::{Phases, Stage};
use super::stepper::Stepper;
use crate::meter::bytes_of;

/// The down-sets of a poset, numbered as a compiled poset numbers them, but never listed.
///
/// The values that you compute live in a slice of your own, with one entry for each rank. Rank 0 is
/// the empty set, the last rank is the full set, and a subset ranks below its supersets. A point is
/// its index in [`Poset::names`](crate::Poset::names).
///
/// ```
/// use downsets_compiler::{Poset, lattice::Lattice};
///
/// let poset = Poset::builder().edge("dig", "pour").edge("pour", "frame").point("order").build()?;
/// let lattice = Lattice::new(&poset)?;
///
/// // The ways to reach each down-set one point at a time.
/// let mut ways = vec![0_u64; lattice.len()];
/// ways[0] = 1;
/// lattice.sweep_up(&mut ways, |here, before, _point| *here += before);
/// assert_eq!(ways, [1, 1, 1, 1, 1, 2, 3, 4]);
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone)]
pub struct Lattice {
    pub(super) diagram: Diagram,
    pub(super) phases: Phases,
    pub(super) ranks: Ranks,
    pub(super) max_memory: u64,
    #[cfg(feature = "values")]
    pub(super) names: Vec<String>,
}

impl Lattice {
    /// The number of down-sets, which is at least 1.
    #[inline]
    #[expect(clippy::len_without_is_empty, reason = "the empty set is always a down-set")]
    pub fn len(&self) -> usize {
        self.diagram.len()
    }

    /// The rank of `set`, or `None` if it is no down-set of the poset.
    ///
    /// It takes one step for each chunk of up to 15 points. The first call makes the tables for
    /// that, within the limits, and costs about as much as making the lattice did.
    ///
    /// ```
    /// # use downsets_compiler::{Poset, lattice::{Lattice, Set}};
    /// let poset = Poset::builder().edge("dig", "pour").point("order").build()?;
    /// let lattice = Lattice::new(&poset)?;
    /// let set = Set::from_iter([poset.point("dig")?, poset.point("order")?]);
    /// assert_eq!((lattice.rank(&set), lattice.unrank(4)), (Some(4), Some(set)));
    /// assert_eq!(lattice.rank(&Set::from_iter([poset.point("pour")?])), None);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    #[inline]
    pub fn rank(&self, set: &Set) -> Option<usize> {
        self.ranks.rank(set)
    }

    /// The down-set of this rank, or `None` from [`len`](Self::len) on. It takes up to one step for
    /// each point.
    pub fn unrank(&self, rank: usize) -> Option<Set> {
        (rank < self.len()).then(|| self.diagram.unrank(rank))
    }

    /// Every down-set, in rank order. Skipping with `nth` or `skip` costs about one `unrank`.
    pub fn iter(&self) -> Iter<'_> {
        Iter::new(&self.diagram)
    }

    /// The `value` of each down-set, called in rank order.
    ///
    /// # Panics
    ///
    /// Before any call, if the vector would pass [`max_memory`](super::LatticeBuilder::max_memory) or
    /// cannot be allocated. Check [`len`](Self::len) first if others choose the poset.
    #[track_caller]
    #[must_use]
    pub fn map<T>(&self, mut value: impl FnMut(&Set) -> T) -> Vec<T> {
        let mut values = self.allocate();
        let mut cursor = Cursor::at(&self.diagram, 0);
        values.extend((0..self.len()).map(|_| {
            let value = value(&cursor.set);
            cursor.advance();
            value
        }));
        values
    }

    /// Calls `step(here, before, point)` once for each down-set and each of its maximal points.
    /// `here` is the value of the set, and `before` the finished value of the set without the point.
    ///
    /// The steps of one set come in a sequence that is the same in every run, but may change with a
    /// release. Break ties yourself if they matter.
    ///
    /// # Panics
    ///
    /// If the length of `values` is not [`len`](Self::len).
    #[track_caller]
    pub fn sweep_up<T>(&self, values: &mut [T], step: impl FnMut(&mut T, &T, usize)) {
        self.run::<T, true>(&[Stage::Sweep], values, step);
    }

    /// The dual of [`sweep_up`](Self::sweep_up), from the full set: calls `step(here, after, point)`
    /// once for each down-set and each point that can join it alone. `after` is the finished value
    /// of the set with the point.
    ///
    /// ```
    /// # use downsets_compiler::{Poset, lattice::Lattice};
    /// let poset = Poset::builder().edge("dig", "pour").point("order").build()?;
    /// let lattice = Lattice::new(&poset)?;
    /// let mut ways_to_finish = lattice.map(|set| u32::from(set.len() == poset.len()));
    /// lattice.sweep_down(&mut ways_to_finish, |here, after, _point| *here += after);
    /// assert_eq!(ways_to_finish, [3, 2, 1, 1, 1, 1]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the length of `values` is not [`len`](Self::len).
    #[track_caller]
    pub fn sweep_down<T>(&self, values: &mut [T], step: impl FnMut(&mut T, &T, usize)) {
        self.run::<T, false>(&[Stage::Sweep], values, step);
    }

    /// The zeta transform: each value becomes the sum over the down-sets inside its set, that set
    /// included. It takes one `+=` for each cover of the lattice.
    ///
    /// Overflow is that of `T`: integers panic in a debug build and wrap in a release build. Any
    /// associative and commutative `+=` will do, such as a maximum on a type of your own.
    ///
    /// ```
    /// # use downsets_compiler::{Poset, lattice::Lattice};
    /// let poset = Poset::builder().edge("dig", "pour").point("order").build()?;
    /// let lattice = Lattice::new(&poset)?;
    /// let mut subsets = vec![1; lattice.len()];
    /// lattice.sum_below(&mut subsets);
    /// assert_eq!(subsets, [1, 2, 3, 2, 4, 6]);
    /// lattice.undo_sum_below(&mut subsets);
    /// assert_eq!(subsets, [1; 6]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Panics
    ///
    /// If the length of `values` is not [`len`](Self::len).
    #[doc(alias = "zeta")]
    #[track_caller]
    pub fn sum_below<T: for<'v> AddAssign<&'v T>>(&self, values: &mut [T]) {
        self.run::<T, true>(&self.phases.stages(false), values, add);
    }

    /// The Möbius transform: the inverse of [`sum_below`](Self::sum_below), at the same cost. If
    /// the results are not negative, no value on the way is, so unsigned types will do.
    ///
    /// # Panics
    ///
    /// If the length of `values` is not [`len`](Self::len).
    #[doc(alias = "moebius", alias = "mobius")]
    #[track_caller]
    pub fn undo_sum_below<T: for<'v> SubAssign<&'v T>>(&self, values: &mut [T]) {
        self.run::<T, true>(&self.phases.stages(true), values, subtract);
    }

    /// The dual of [`sum_below`](Self::sum_below): each value becomes the sum over the down-sets
    /// that contain its set, that set included.
    ///
    /// # Panics
    ///
    /// If the length of `values` is not [`len`](Self::len).
    #[track_caller]
    pub fn sum_above<T: for<'v> AddAssign<&'v T>>(&self, values: &mut [T]) {
        self.run::<T, false>(&self.phases.stages(true), values, add);
    }

    /// The inverse of [`sum_above`](Self::sum_above).
    ///
    /// # Panics
    ///
    /// If the length of `values` is not [`len`](Self::len).
    #[track_caller]
    pub fn undo_sum_above<T: for<'v> SubAssign<&'v T>>(&self, values: &mut [T]) {
        self.run::<T, false>(&self.phases.stages(false), values, subtract);
    }

    #[track_caller]
    pub(super) fn run<T, const UP: bool>(
        &self,
        stages: &[Stage],
        values: &mut [T],
        step: impl FnMut(&mut T, &T, usize),
    ) {
        self.check_len(values.len());
        let mut stepper =
            Stepper::<_, _, UP>::new(&self.diagram, Tape::<UP>::new::<T>(&self.diagram, 1), step);
        for &stage in stages {
            stepper.inside(stage, self.diagram.whole().node, values);
        }
    }

    #[track_caller]
    pub(super) fn check_len(&self, values: usize) {
        let len = self.len();
        assert!(
            values == len,
            "the lattice has {len} down-sets, but the slice has {values} values"
        );
    }

    /// An empty vector with room for a value of each down-set.
    #[track_caller]
    pub(super) fn allocate<T>(&self) -> Vec<T> {
        let (len, size, limit) = (self.len(), size_of::<T>(), self.max_memory);
        assert!(
            bytes_of::<T>(len) <= limit,
            "{len} values of {size} bytes take more than the limit of {limit} bytes (set `max_memory`)"
        );
        let mut values = Vec::new();
        let reserved = values.try_reserve_exact(len);
        assert!(reserved.is_ok(), "there is no memory for {len} values of {size} bytes");
        values
    }
}

/// What `Builder::lattice` compares with the poset that it compiles.
#[cfg(feature = "values")]
impl Lattice {
    pub(crate) fn names(&self) -> &[String] {
        &self.names
    }

    /// The bit of each point.
    pub(crate) fn bits(&self) -> &[usize] {
        &self.ranks.bits
    }

    /// ↓x of a point x.
    pub(crate) fn below(&self, point: usize) -> &Set {
        &self.diagram.below[point]
    }
}

#[inline(always)]
pub(super) fn add<T: for<'v> AddAssign<&'v T>>(here: &mut T, other: &T, _point: usize) {
    *here += other;
}

#[inline(always)]
pub(super) fn subtract<T: for<'v> SubAssign<&'v T>>(here: &mut T, other: &T, _point: usize) {
    *here -= other;
}

impl<'a> IntoIterator for &'a Lattice {
    type Item = Set;
    type IntoIter = Iter<'a>;

    fn into_iter(self) -> Iter<'a> {
        self.iter()
    }
}

impl fmt::Debug for Lattice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let points = self.diagram.below.len();
        f.debug_struct("Lattice")
            .field("points", &points)
            .field("len", &self.len())
            .finish_non_exhaustive()
    }
}
