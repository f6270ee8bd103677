//! The code that `#[tabulate]` puts in place of a function's body.
//!
//! The attribute writes `declarations`, the user's body as `__body`, and `lookup`. A macro's items
//! are not hygienic, so each name here starts with `__`.

/// Not part of the public interface.
#[doc(hidden)]
#[macro_export]
macro_rules! __tabulate {
    (
        declarations: $function:literal($State:ty) -> $Value:ty, recursive: $recursive:literal,
        max_states: $max_states:literal
    ) => {
        use $crate::__private::tabulate::{self as __tools, Fails as _, Kind as _};

        type __State = <__tools::Verdict<{
            __tools::require_state(
                __tools::Test::<$State>::IS_STATE || <$State>::__HAS_RULES,
                <$State>::__HAS_RANKS,
                ::core::stringify!($State),
            )
        }> as __tools::Gate<$State>>::Passed;
        type __Value = <__tools::Verdict<{
            __tools::require_copy(__tools::Test::<$Value>::IS_COPY, ::core::stringify!($Value))
        }> as __tools::Gate<$Value>>::Passed;
        const __LEN: ::core::primitive::usize =
            __tools::table_len($function, __State::COUNT as _, $max_states);
        const __WORDS: ::core::primitive::usize = __tools::Mask(__State::EMPTY.bits()).word_count();
        type __Index = __tools::Index<__WORDS, { __LEN * $recursive as ::core::primitive::usize }>;

        // The values so far. Each call of the function itself in `__body` is now one of `get`.
        struct __Known<'a>(&'a __Index, &'a [__Value]);

        impl __Known<'_> {
            #[track_caller]
            const fn get(&self, state: __State) -> __Value {
                self.1[self.0.rank_of_subset(__tools::Mask(state.bits()).words())]
            }
        }
    };

    (
        lookup: $function:literal($argument:ident), recursive: $recursive:literal,
        table: $(#[$attribute:meta])*
    ) => {{
        use ::core::primitive::{bool, usize};

        type __Walked = <__tools::HasRules<{ __State::__HAS_RULES }> as __tools::Walks<__State>>::Walked;
        const __WALKED_WORDS: usize = __tools::Mask(__Walked::EMPTY.bits()).word_count();
        const __CONES: &__tools::Cones<__Walked, __WALKED_WORDS> = &{
            let full = __tools::Mask(__Walked::FULL.bits()).words();
            let mut cones = __tools::Cones::new(__Walked::EMPTY, full);
            let mut points = __Walked::FULL.iter();
            while let ::core::option::Option::Some(point) = points.next() {
                let below = __Walked::EMPTY.with(point);
                let not_above = __tools::Mask(__Walked::FULL.without(point).bits()).words();
                cones.push(below, __tools::Mask(below.bits()).words(), not_above);
            }
            cones
        };

        // The table below `rank`. The last of those ranks is that of `state`.
        struct __Part {
            values: [__Value; __LEN],
            rank: usize,
            state: __State,
            walk: __tools::Walk<__State, __Walked, __WALKED_WORDS, { __Walked::FULL.len() }>,
            index: __Index,
        }

        // If the body fails, rustc lists the calls that led there. The names of these three functions
        // are for that list, as `places.rs` explains.
        const fn __state_is_empty() -> __Part {
            let (state, mut index) = (__State::EMPTY, __Index::new($function));
            if $recursive {
                index.enter(0, [0; __WORDS]);
            }
            let values = [__body(state, __Known(&index, &[])); __LEN];
            __Part { values, rank: 1, state, walk: __tools::Walk::new(state, __CONES), index }
        }

        const fn __rank_of_state_has_digit<const __DIGIT: usize, __Place: __tools::Place>(
            part: &mut __Part,
            end: usize,
        ) {
            if __Place::VALUE > 10 {
                return $crate::__tabulate!(fill part up to end, by __Place::Lower);
            }
            let __Part { values, rank: next_rank, state: last_state, walk, index } = part;
            let (mut rank, mut state) = (*next_rank, *last_state);
            while rank < end {
                if __State::__HAS_RULES {
                    state = __State::from_rank(rank as _).unwrap();
                } else {
                    let (before, below) = walk.step(state, __CONES);
                    state = below.union(before);
                }
                if $recursive {
                    index.enter(rank, __tools::Mask(state.bits()).words());
                }
                values[rank] = $crate::__tabulate!(
                    call __rank_of_state_ends_in::<{ rank % 10 }>(state, __Known(index, values))
                );
                rank += 1;
            }
            (*next_rank, *last_state) = (rank, state);
        }

        const fn __rank_of_state_ends_in<const __DIGIT: usize>(state: __State, known: __Known<'_>) -> __Value {
            __body(state, known)
        }

        // rustc stops a constant after a fixed number of steps. So a chain of constants shares
        // the work, and that limit is left to stop a body that never returns. The first stage is
        // `()`, and the one after `Stage` is `(Stage,)`.
        const __STAGES: usize = 32;
        trait __Stage {
            const PART: __Part;
        }

        impl __Stage for () {
            const PART: __Part = __state_is_empty();
        }

        impl<Stage: __Stage> __Stage for (Stage,) {
            const PART: __Part = {
                let mut whole = Stage::PART;
                let (end, part) = (whole.rank + __LEN.div_ceil(__STAGES), &mut whole);
                let end = if end < __LEN { end } else { __LEN };
                $crate::__tabulate!(fill part up to end, by __tools::Times<{ __tools::highest_place(__LEN) }>);
                whole
            };
        }

        const __VALUES: &[__Value; __LEN] = &{
            let part = $crate::__tabulate!(
                stages after (): + + + + + + + + + + + + + + + + + + + + + + + + + + + + + + + +
            );
            ::core::assert!(part.rank == __LEN);
            part.values
        };

        // Attributes need a `static`, so then a value that is not `Sync` is an error.
        const __IN_STATIC: bool = __tools::Test::<__Value>::IS_SYNC
            $(|| !::core::stringify!($attribute).is_empty())*;
        type __Home = __tools::Home<__IN_STATIC>;
        $(#[$attribute])*
        static __TABLE: <__Home as __tools::Keeps<[__Value; __LEN]>>::Static = __Home::keep(__VALUES);

        let state: __State = $argument;
        __tools::entry::<__Value, __LEN>(const { __Home::find(&__TABLE, __VALUES) }, state.rank() as usize)
    }};

    // One call for each run of ranks that agree on the digit at this place.
    (fill $part:ident up to $end:ident, by $Place:ty) => {
        while $part.rank < $end {
            let digits = $part.rank / <$Place as __tools::Place>::VALUE;
            let run_end = (digits + 1).saturating_mul(<$Place as __tools::Place>::VALUE);
            let run_end = if run_end < $end { run_end } else { $end };
            $crate::__tabulate!(call __rank_of_state_has_digit::<{ digits % 10 }, $Place>($part, run_end));
        }
    };

    // A call whose first generic argument is a digit that is known only now.
    (call $function:ident::<$digit:block $(, $Place:ty)?> $arguments:tt) => {
        match $digit {
            0 => $function::<0 $(, $Place)?> $arguments,
            1 => $function::<1 $(, $Place)?> $arguments,
            2 => $function::<2 $(, $Place)?> $arguments,
            3 => $function::<3 $(, $Place)?> $arguments,
            4 => $function::<4 $(, $Place)?> $arguments,
            5 => $function::<5 $(, $Place)?> $arguments,
            6 => $function::<6 $(, $Place)?> $arguments,
            7 => $function::<7 $(, $Place)?> $arguments,
            8 => $function::<8 $(, $Place)?> $arguments,
            _ => $function::<9 $(, $Place)?> $arguments,
        }
    };

    // Names each stage before the next, so that rustc's queries nest no deeper than one.
    (stages after $Stage:ty:) => { <$Stage as __Stage>::PART };
    (stages after $Stage:ty: + $($more:tt)*) => {{
        let _earlier = <$Stage as __Stage>::PART;
        $crate::__tabulate!(stages after ($Stage,): $($more)*)
    }};
}
