//! The kinds of generated type. One with rules has no `FULL`, `with` or `union`, which the walk
//! needs, so its states come from `from_rank`.
//!
//! One expansion serves every kind, and rustc checks a branch that is never taken too. So for a
//! type with rules, the walk is compiled for [`NoPoints`].

/// A type with rules, or without ranks, has an inherent constant that hides the one here.
pub trait Kind {
    /// Whether the type has a choice or an exclusion.
    const __HAS_RULES: bool = false;
    /// False under `ranks = false`.
    const __HAS_RANKS: bool = true;
}

impl<T> Kind for T {}

/// Picks the type that the walk is compiled for.
pub struct HasRules<const HAS_RULES: bool>;

/// See [`HasRules`].
pub trait Walks<S> {
    /// `S`, or [`NoPoints`].
    type Walked;
}

impl<S> Walks<S> for HasRules<false> {
    type Walked = S;
}

impl<S> Walks<S> for HasRules<true> {
    type Walked = NoPoints;
}

/// The one state of a poset with no points, and the iterator over them.
#[derive(Clone, Copy)]
pub struct NoPoints;

#[allow(missing_docs, clippy::len_without_is_empty, reason = "as much of a state as the walk uses")]
impl NoPoints {
    pub const EMPTY: Self = Self;
    pub const FULL: Self = Self;

    pub const fn bits(self) -> u8 {
        0
    }

    pub const fn len(self) -> usize {
        0
    }

    pub const fn iter(self) -> Self {
        self
    }

    pub const fn next(&mut self) -> Option<Self> {
        None
    }

    pub const fn with(self, _point: Self) -> Self {
        self
    }

    pub const fn without(self, _point: Self) -> Self {
        self
    }

    pub const fn union<S>(self, other: S) -> S {
        other
    }
}
