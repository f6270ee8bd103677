//! An array with one value for each state.

use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};
use core::ops::{Index, IndexMut};
use core::{array, slice};

use crate::State;

/// What a [`Map`] asks of its states: ranks. Every [`State`] has it, and so has a generated type
/// with rules, unless it is compiled with `ranks = false`.
///
/// It serves as a bound. Only generated code implements it.
// No name here is one of `State`, and nothing takes `self`, so both traits can be in scope.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot index a `Map`",
    note = "a `Map` needs a generated type with ranks, so one without `ranks = false`",
    note = "a generated file also needs `derive` set to `State`"
)]
pub trait MapKey: Copy + Debug + Default {
    /// `[T; COUNT as usize]`, or an empty array if `usize` cannot hold the count.
    type ByRank<T>: Array<T>;
    /// The iterator of [`in_rank_order`](Self::in_rank_order).
    type InRankOrder: DoubleEndedIterator<Item = Self> + Clone;

    /// Every state.
    fn in_rank_order() -> Self::InRankOrder;

    /// The state's place in [`ByRank`](Self::ByRank).
    fn rank_as_index(state: Self) -> usize;
}

#[diagnostic::do_not_recommend]
impl<S: State> MapKey for S {
    type ByRank<T> = S::Array<T>;
    type InRankOrder = S::All;

    #[inline]
    fn in_rank_order() -> S::All {
        S::all()
    }

    #[inline]
    fn rank_as_index(state: S) -> usize {
        state.rank().into() as usize
    }
}

/// One `T` for each state of `S`: a plain array by rank, with no heap. Indexing cannot fail.
///
/// ```
/// use downsets::Map;
/// use downsets::q23::DownSet;
///
/// let mut sigma = Map::from_fn(DownSet::sigma);
/// sigma[DownSet::FULL] += 1;
/// assert_eq!(sigma.iter().next_back(), Some((DownSet::FULL, &6894)));
/// assert_eq!(size_of_val(&sigma), 2 * 6212);
///
/// // A large one belongs in a static, where it takes no stack.
/// static ZEROS: Map<DownSet, u8> = Map::from_array([0; DownSet::COUNT as usize]);
/// assert_eq!(ZEROS[DownSet::EMPTY], 0);
/// ```
///
/// Making one is a compile error if `S::COUNT` does not fit the target's `usize`.
#[repr(transparent)]
pub struct Map<S: MapKey, T>(S::ByRank<T>);

impl<S: MapKey, T> Map<S, T> {
    /// The map with these values, by rank.
    pub const fn from_array(values: S::ByRank<T>) -> Self {
        const {
            // The array of such a type is empty, and every poset has a state.
            let fits = <S::ByRank<T> as Array<T>>::LEN > 0;
            assert!(
                fits,
                "no `Map` holds this type: its `COUNT` does not fit the target's `usize`"
            );
        }
        Self(values)
    }

    /// The map with the function's value for each state. It is called in rank order.
    pub fn from_fn(mut value: impl FnMut(S) -> T) -> Self {
        let mut states = S::in_rank_order();
        Self::from_array(Array::from_fn(|_| value(states.next().unwrap_or_default())))
    }

    /// The values, by rank.
    pub fn into_array(self) -> S::ByRank<T> {
        self.0
    }

    /// The values, by rank.
    pub fn as_slice(&self) -> &[T] {
        self.0.as_ref()
    }

    /// The values, by rank.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        self.0.as_mut()
    }

    /// The values, in rank order.
    pub fn values(&self) -> slice::Iter<'_, T> {
        self.as_slice().iter()
    }

    /// The values, in rank order.
    pub fn values_mut(&mut self) -> slice::IterMut<'_, T> {
        self.as_mut_slice().iter_mut()
    }

    /// Each state with its value, in rank order.
    pub fn iter(&self) -> Entries<S, slice::Iter<'_, T>> {
        Entries::new(self.values())
    }

    /// Each state with its value, in rank order.
    pub fn iter_mut(&mut self) -> Entries<S, slice::IterMut<'_, T>> {
        Entries::new(self.values_mut())
    }
}

impl<S: MapKey, T> Index<S> for Map<S, T> {
    type Output = T;

    #[inline]
    fn index(&self, state: S) -> &T {
        self.0.at(S::rank_as_index(state))
    }
}

impl<S: MapKey, T> IndexMut<S> for Map<S, T> {
    #[inline]
    fn index_mut(&mut self, state: S) -> &mut T {
        self.0.at_mut(S::rank_as_index(state))
    }
}

impl<S: MapKey, T: Default> Default for Map<S, T> {
    fn default() -> Self {
        Self::from_array(Array::from_fn(|_| T::default()))
    }
}

impl<S: MapKey, T: Clone> Clone for Map<S, T> {
    fn clone(&self) -> Self {
        Self(Array::from_fn(|rank| self.0.at(rank).clone()))
    }
}

impl<S: MapKey, T: Copy> Copy for Map<S, T> where S::ByRank<T>: Copy {}

impl<S: MapKey, T: PartialEq> PartialEq for Map<S, T> {
    fn eq(&self, other: &Self) -> bool {
        self.as_slice() == other.as_slice()
    }
}

impl<S: MapKey, T: Eq> Eq for Map<S, T> {}

impl<S: MapKey, T: Hash> Hash for Map<S, T> {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.as_slice().hash(hasher);
    }
}

impl<S: MapKey, T: Debug> Debug for Map<S, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self).finish()
    }
}

impl<S: MapKey, T> IntoIterator for Map<S, T> {
    type Item = (S, T);
    type IntoIter = Entries<S, <S::ByRank<T> as IntoIterator>::IntoIter>;

    fn into_iter(self) -> Self::IntoIter {
        Entries::new(self.0.into_iter())
    }
}

impl<'a, S: MapKey, T> IntoIterator for &'a Map<S, T> {
    type Item = (S, &'a T);
    type IntoIter = Entries<S, slice::Iter<'a, T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, S: MapKey, T> IntoIterator for &'a mut Map<S, T> {
    type Item = (S, &'a mut T);
    type IntoIter = Entries<S, slice::IterMut<'a, T>>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

/// Each state with the next of some values.
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Entries<S: MapKey, I> {
    states: S::InRankOrder,
    values: I,
}

impl<S: MapKey, I> Entries<S, I> {
    fn new(values: I) -> Self {
        Self { states: S::in_rank_order(), values }
    }
}

impl<S: MapKey, I: Iterator> Iterator for Entries<S, I> {
    type Item = (S, I::Item);

    fn next(&mut self) -> Option<Self::Item> {
        self.states.next().zip(self.values.next())
    }

    fn nth(&mut self, skipped: usize) -> Option<Self::Item> {
        self.states.nth(skipped).zip(self.values.nth(skipped))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.values.size_hint()
    }
}

impl<S: MapKey, I: DoubleEndedIterator> DoubleEndedIterator for Entries<S, I> {
    fn next_back(&mut self) -> Option<Self::Item> {
        self.states.next_back().zip(self.values.next_back())
    }
}

impl<S: MapKey, I: ExactSizeIterator> ExactSizeIterator for Entries<S, I> {}

/// Public for the bounds on [`State::Array`] and [`MapKey::ByRank`], but out of users' reach.
pub trait Array<T>:
    AsRef<[T]> + AsMut<[T]> + IntoIterator<Item = T, IntoIter: DoubleEndedIterator + ExactSizeIterator>
{
    const LEN: usize;

    fn from_fn(value: impl FnMut(usize) -> T) -> Self;
    fn at(&self, rank: usize) -> &T;
    fn at_mut(&mut self, rank: usize) -> &mut T;
}

// No rank is past the end, but the optimiser cannot know that, and a check would link a panic.
impl<T, const N: usize> Array<T> for [T; N] {
    const LEN: usize = N;

    fn from_fn(value: impl FnMut(usize) -> T) -> Self {
        array::from_fn(value)
    }

    #[inline]
    fn at(&self, rank: usize) -> &T {
        &self[if rank < N { rank } else { 0 }]
    }

    #[inline]
    fn at_mut(&mut self, rank: usize) -> &mut T {
        &mut self[if rank < N { rank } else { 0 }]
    }
}
