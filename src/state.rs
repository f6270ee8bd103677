//! What every type of down-sets has in common.

use core::fmt::{Debug, Display};
use core::hash::Hash;
use core::iter;
use core::ops::{BitAnd, BitOr};

use crate::map::Array;

/// A type whose values are the down-sets of one poset: those of `poset!` and `include_poset!`, of a
/// file that is written with `derive` set to `State`, and [`q23::DownSet`](crate::q23::DownSet).
///
/// It serves generic code, and has the methods that the types do not have themselves. A type with
/// rules or without ranks does not implement it, and has such methods as its own.
///
/// ```
/// use downsets::State;
/// use downsets::q23::DownSet;
///
/// /// The number of states that have the point.
/// fn states_with<S: State>(point: S::Point) -> usize {
///     S::between(S::EMPTY.with(point), S::FULL).count()
/// }
/// assert_eq!(states_with::<DownSet>(10), DownSet::all().filter(|n| n.mask() & 1 << 10 != 0).count());
/// ```
///
/// The comparisons of `Ord` go by rank. For inclusion, use [`is_subset`](Self::is_subset).
///
/// Only generated code implements it.
pub trait State:
    Copy
    + Debug
    + Default
    + Hash
    + Ord
    + Send
    + Sync
    + 'static
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
{
    /// A point: the generated enum, or for Q₂₃ the position of its bit.
    type Point: Copy + Debug + Display + Hash + Ord + Send + Sync + 'static;
    /// Any set of bits: an unsigned integer, or an array of them with the lowest word first.
    type Mask: Mask;
    /// The narrowest unsigned integer that holds [`COUNT`](Self::COUNT).
    type Rank: Copy
        + Debug
        + Display
        + Hash
        + Ord
        + Send
        + Sync
        + From<u8>
        + Into<u128>
        + TryFrom<u128>
        + 'static;
    /// `[T; COUNT as usize]`, which a [`Map`](crate::Map) holds.
    type Array<T>: Array<T>;
    /// The iterator of [`all`](Self::all).
    type All: DoubleEndedIterator<Item = Self> + Clone;

    /// The number of states. Their ranks are `0..COUNT`.
    const COUNT: Self::Rank;
    /// The state with no point, which has the first rank.
    const EMPTY: Self;
    /// The state with every point, which has the last rank.
    const FULL: Self;
    /// A hash of the points' names, their bits and their order.
    const FINGERPRINT: u64;
    /// Every point, in the order of their bits.
    const POINTS: &'static [Self::Point];

    /// The position of the point's bit.
    fn point_index(point: Self::Point) -> usize;

    /// The point's name, exactly as it was declared.
    fn point_name(point: Self::Point) -> &'static str;

    /// The point with exactly this name.
    fn point_named(name: &str) -> Option<Self::Point>;

    /// The state with this mask, unless a point lacks one that it needs or a bit is no point.
    fn from_bits(bits: Self::Mask) -> Option<Self>;

    /// The mask.
    fn bits(self) -> Self::Mask;

    /// The state with this rank, if it is below [`COUNT`](Self::COUNT).
    fn from_rank(rank: Self::Rank) -> Option<Self>;

    /// The number of states with a smaller mask. A subset ranks below its supersets.
    fn rank(self) -> Self::Rank;

    /// Every state, in rank order.
    fn all() -> Self::All;

    /// This state with the point and all that it needs.
    #[must_use]
    fn with(self, point: Self::Point) -> Self;

    /// This state without the point and all that needs it.
    #[must_use]
    fn without(self, point: Self::Point) -> Self;

    /// Whether the state has this point.
    fn contains(self, point: Self::Point) -> bool {
        self.bits().has(Self::point_index(point))
    }

    /// The number of points in the state.
    fn len(self) -> usize {
        self.bits().ones()
    }

    /// Whether this is [`EMPTY`](Self::EMPTY).
    fn is_empty(self) -> bool {
        self == Self::EMPTY
    }

    /// Whether `other` has every point of this state.
    fn is_subset(self, other: Self) -> bool {
        self | other == other
    }

    /// The points of the state, in the order of their bits.
    fn iter(self) -> impl DoubleEndedIterator<Item = Self::Point> + Clone;

    /// The points that can be added next: those that the state lacks, and whose needs it meets.
    fn addable(self) -> impl DoubleEndedIterator<Item = Self::Point> + Clone;

    /// The points that can be removed next: those of the state that no other in it needs.
    fn removable(self) -> impl DoubleEndedIterator<Item = Self::Point> + Clone;

    /// Adds the point and all that it needs. Returns whether the state has changed.
    fn insert(&mut self, point: Self::Point) -> bool {
        let is_new = !self.contains(point);
        *self = self.with(point);
        is_new
    }

    /// Drops the point and all that needs it. Returns whether the state has changed.
    fn remove(&mut self, point: Self::Point) -> bool {
        let was_there = self.contains(point);
        *self = self.without(point);
        was_there
    }

    /// The other points that this one needs, directly or not, in the order of their bits.
    ///
    /// `Poset::needs` of `downsets-compiler` gives only those that it needs directly.
    fn needs(point: Self::Point) -> impl DoubleEndedIterator<Item = Self::Point> + Clone {
        Self::EMPTY.with(point).without(point).iter()
    }

    /// The other points that need this one, directly or not, in the order of their bits.
    ///
    /// `Poset::needed_by` of `downsets-compiler` gives only those that need it directly.
    fn dependents(point: Self::Point) -> impl DoubleEndedIterator<Item = Self::Point> + Clone {
        let others = Self::FULL.without(point).with(point);
        points::<Self>().filter(move |&other| !others.contains(other))
    }

    /// The states that include `low` and lie within `high`, in rank order. There are none unless
    /// `low` is a subset of `high`. No other state is visited on the way.
    fn between(low: Self, high: Self) -> impl Iterator<Item = Self> + Clone {
        let first = low.is_subset(high).then_some(low);
        iter::successors(first, move |&state| successor(state, low, high))
    }

    /// The least state that has each point of the mask. Bits that are no point are ignored.
    fn closure_of(bits: Self::Mask) -> Self {
        let wanted = points::<Self>().filter(|&point| bits.has(Self::point_index(point)));
        wanted.fold(Self::EMPTY, Self::with)
    }

    /// The greatest state that has no point outside the mask.
    fn within(bits: Self::Mask) -> Self {
        let unwanted = points::<Self>().filter(|&point| !bits.has(Self::point_index(point)));
        unwanted.fold(Self::FULL, Self::without)
    }

    /// The state of another poset, such as a newer version, with the points of the same names and
    /// all that they need there. `None` if that poset lacks one of the names, or a rule forbids it.
    fn convert<T: ConvertTarget>(&self) -> Option<T> {
        T::from_point_names(self.iter().map(Self::point_name))
    }
}

/// What [`convert`](State::convert) can give: every [`State`], and a generated type with rules or
/// without ranks.
///
/// It serves as a bound. Only generated code implements it.
#[diagnostic::on_unimplemented(
    message = "`convert` cannot give a `{Self}`",
    note = "it needs the struct of `poset!` or `include_poset!`, or of a file with `derive` set to `State`"
)]
pub trait ConvertTarget: Sized {
    /// The points with these names and their plain needs, if all exist and that is a state.
    fn from_point_names<'a>(names: impl Iterator<Item = &'a str>) -> Option<Self>;
}

#[diagnostic::do_not_recommend]
impl<S: State> ConvertTarget for S {
    fn from_point_names<'a>(mut names: impl Iterator<Item = &'a str>) -> Option<S> {
        names.try_fold(S::EMPTY, |state, name| Some(state.with(S::point_named(name)?)))
    }
}

fn points<S: State>() -> impl DoubleEndedIterator<Item = S::Point> + Clone {
    S::POINTS.iter().copied()
}

/// The next larger state between the two. As in counting, it sets the lowest clear bit that needs no
/// higher clear bit, and clears the lower bits that nothing needs any more.
fn successor<S: State>(state: S, low: S, high: S) -> Option<S> {
    let mut rest = S::POINTS;
    while let Some((&point, higher)) = rest.split_first() {
        rest = higher;
        if state.contains(point) || !high.contains(point) {
            continue;
        }
        let grown = state.with(point);
        if higher.iter().all(|&other| grown.contains(other) == state.contains(other)) {
            let kept = higher.iter().copied().filter(|&other| state.contains(other));
            return Some(kept.fold(low.with(point), S::with));
        }
    }
    None
}

/// Public for the bound on [`State::Mask`], but out of users' reach.
pub trait Mask: Copy + Debug + Eq + Hash + Send + Sync + 'static {
    fn has(self, bit: usize) -> bool;
    fn ones(self) -> usize;
}

macro_rules! integer_masks {
    ($($integer:ty),*) => {$(
        impl Mask for $integer {
            #[inline]
            fn has(self, bit: usize) -> bool {
                bit < Self::BITS as usize && self >> bit & 1 == 1
            }

            #[inline]
            fn ones(self) -> usize {
                self.count_ones() as usize
            }
        }
    )*};
}

integer_masks!(u8, u16, u32, u64, u128);

macro_rules! array_masks {
    ($($word:ty),*) => {$(
        impl<const WORDS: usize> Mask for [$word; WORDS] {
            fn has(self, bit: usize) -> bool {
                const BITS: usize = <$word>::BITS as usize;
                self.get(bit / BITS).is_some_and(|word| word.has(bit % BITS))
            }

            fn ones(self) -> usize {
                self.iter().map(|word| word.ones()).sum()
            }
        }
    )*};
}

array_masks!(u8, u16, u32, u64);
