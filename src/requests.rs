//! Counts how often each point is asked for, and keeps on what that takes.

use core::error::Error;
use core::fmt::{self, Debug, Display};
use core::{iter, mem};

/// A counter for each point of `S`, and the state that they ask for: the requested points and all
/// that they need. It has no heap, and takes one byte for each point beside the state.
///
/// ```
/// # #[cfg(feature = "macros")] {
/// use downsets::Requests;
///
/// downsets::poset! { struct Power of Domain { Rail; Clock: Rail; Radio: Clock; Adc: Rail } }
///
/// let mut wants = Requests::<Power>::new();
/// assert_eq!(wants.request(Domain::Radio).unwrap().count(), 3);
/// assert_eq!(wants.request(Domain::Adc).unwrap().count(), 1);
///
/// // The clock goes off after the radio. The rail stays on for the ADC.
/// let switched = wants.release(Domain::Radio).unwrap().map(|(domain, _)| domain);
/// assert!(switched.eq([Domain::Radio, Domain::Clock]));
/// assert_eq!(wants.state(), Power::from(Domain::Adc));
/// # }
/// ```
///
/// Each change returns the steps of the type's `steps_to`, from the old state to the new one: a point
/// to switch, and the valid state after it, which has the point if it goes on. The counters and
/// [`state`](Self::state) have changed by then, whether or not the steps are read. An error changes
/// nothing.
#[derive(Clone, PartialEq, Eq)]
pub struct Requests<S: Requestable> {
    state: S,
    counters: S::Counters,
}

impl<S: Requestable> Requests<S> {
    /// No request, and so the empty state.
    pub const fn new() -> Self {
        let (state, counters) = S::NOTHING_REQUESTED;
        Self { state, counters }
    }

    /// The requested points and all that they need.
    pub const fn state(&self) -> S {
        self.state
    }

    /// The requests for the point itself. A point that only others need has none.
    pub fn count(&self, point: S::Point) -> u8 {
        self.counters.as_ref().get(S::counter_index(point)).copied().unwrap_or(0)
    }

    /// Adds one request for the point, and gives the steps to the new state.
    ///
    /// # Errors
    ///
    /// If the point has 255 requests, or if the new state would break a rule. A request never picks
    /// the source of a choice, and never drops what excludes the point.
    pub fn request(
        &mut self,
        point: S::Point,
    ) -> Result<impl Iterator<Item = (S::Point, S)> + Clone + Debug + use<S>, RequestError<S>> {
        let count = self.one_more(point)?;
        let state = S::with_needs_of(self.state, iter::once(point));
        let state = state.map_err(RequestError::BreaksRule)?;
        self.set_count(point, count);
        Ok(self.move_to(state))
    }

    /// Takes back one request for the point, and gives the steps that switch off what nobody needs
    /// any more.
    ///
    /// # Errors
    ///
    /// If the point has no request, or if a point that stays on would lose the last source of a
    /// choice. Release that point first, or [`replace`](Self::replace) the source.
    pub fn release(
        &mut self,
        point: S::Point,
    ) -> Result<impl Iterator<Item = (S::Point, S)> + Clone + Debug + use<S>, RequestError<S>> {
        let count = self.one_less(point)?;
        let state = if count == 0 { self.state_after(point, None)? } else { self.state };
        self.set_count(point, count);
        Ok(self.move_to(state))
    }

    /// Releases `old` and requests `new` as one change, so only the result must keep the rules. That
    /// lets a source change while its users stay requested. If the two exclude each other, the steps
    /// switch those users off and on again.
    ///
    /// # Errors
    ///
    /// If `old` has no request, if `new` is another point and has 255, or if the new state would
    /// break a rule.
    pub fn replace(
        &mut self,
        old: S::Point,
        new: S::Point,
    ) -> Result<impl Iterator<Item = (S::Point, S)> + Clone + Debug + use<S>, RequestError<S>> {
        let old_count = self.one_less(old)?;
        if old == new {
            return Ok(self.move_to(self.state));
        }
        let new_count = self.one_more(new)?;
        let state = self.state_after(old, Some(new))?;
        self.set_count(old, old_count);
        self.set_count(new, new_count);
        Ok(self.move_to(state))
    }

    fn one_more(&self, point: S::Point) -> Result<u8, RequestError<S>> {
        self.count(point).checked_add(1).ok_or(RequestError::TooManyRequests(point))
    }

    fn one_less(&self, point: S::Point) -> Result<u8, RequestError<S>> {
        self.count(point).checked_sub(1).ok_or(RequestError::NotRequested(point))
    }

    /// The state with one request less, and perhaps one more. It is made anew from the counters,
    /// since they do not say who else needs what `released` does.
    fn state_after(
        &self,
        released: S::Point,
        requested: Option<S::Point>,
    ) -> Result<S, RequestError<S>> {
        let counted = iter::zip(S::COUNTED_POINTS, self.counters.as_ref());
        let wanted = counted.filter_map(|(&point, &count)| {
            (count > u8::from(point == released) || Some(point) == requested).then_some(point)
        });
        S::with_needs_of(S::NOTHING_REQUESTED.0, wanted).map_err(RequestError::BreaksRule)
    }

    // Every point has a counter, but plain indexing would link the panic machinery.
    fn set_count(&mut self, point: S::Point, count: u8) {
        if let Some(counter) = self.counters.as_mut().get_mut(S::counter_index(point)) {
            *counter = count;
        }
    }

    fn move_to(
        &mut self,
        state: S,
    ) -> impl Iterator<Item = (S::Point, S)> + Clone + Debug + use<S> {
        Steps(S::steps_between(mem::replace(&mut self.state, state), state))
    }
}

impl<S: Requestable> Default for Requests<S> {
    fn default() -> Self {
        Self::new()
    }
}

/// Each requested point with its count.
impl<S: Requestable> Debug for Requests<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let counted = iter::zip(S::COUNTED_POINTS, self.counters.as_ref());
        f.debug_map().entries(counted.filter(|&(_, &count)| count > 0)).finish()
    }
}

/// Adds `Debug`, without which a caller could not `unwrap_err`.
#[derive(Clone)]
struct Steps<I>(I);

impl<I: Iterator> Iterator for Steps<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<I: Iterator<Item: Debug> + Clone> Debug for Steps<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// Why [`Requests`] has refused a change.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RequestError<S: Requestable> {
    /// The point has no request to release.
    NotRequested(S::Point),
    /// The point's counter is full, at 255.
    TooManyRequests(S::Point),
    /// The new state would break a choice or an exclusion. This is the error of `try_with`.
    BreaksRule(S::RuleError),
}

impl<S: Requestable> Display for RequestError<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotRequested(point) => write!(f, "`{point}` has no request to release"),
            Self::TooManyRequests(point) => {
                write!(f, "`{point}` has 255 requests, which is all that its counter holds")
            }
            Self::BreaksRule(rule) => Display::fmt(rule, f),
        }
    }
}

impl<S: Requestable> Error for RequestError<S> {}

/// What [`Requests`] asks of its states. Every type of the macros has it, and so has that of a file
/// which is written with `derive` set to `State`.
///
/// It serves as a bound. Only generated code implements it.
// No function or constant here is one of `State`, and nothing takes `self`, so both traits can be
// in scope.
#[diagnostic::on_unimplemented(
    message = "`Requests` cannot count the points of `{Self}`",
    note = "it needs the struct of `poset!` or `include_poset!`, or of a generated file",
    note = "generate such a file with `derive` set to `State`, by release 0.1.1 or later"
)]
pub trait Requestable: Copy + Debug + Eq {
    /// The generated enum.
    type Point: Copy + Debug + Display + Eq + 'static;
    /// The error of `try_with`, or [`Infallible`](core::convert::Infallible) for a type with no rules.
    type RuleError: Copy + Eq + Error;
    /// `[u8; N]`, for N points.
    type Counters: Copy + Eq + AsRef<[u8]> + AsMut<[u8]>;

    /// The empty state, and counters at zero.
    const NOTHING_REQUESTED: (Self, Self::Counters);
    /// Every point, in the order of their counters.
    const COUNTED_POINTS: &'static [Self::Point];

    /// The point's place in [`COUNTED_POINTS`](Self::COUNTED_POINTS).
    fn counter_index(point: Self::Point) -> usize;

    /// The state with these points and their plain needs.
    ///
    /// # Errors
    ///
    /// If the result breaks a rule. The sequence of the points does not matter.
    fn with_needs_of(
        state: Self,
        points: impl Iterator<Item = Self::Point>,
    ) -> Result<Self, Self::RuleError>;

    /// `from.steps_to(to)`.
    fn steps_between(from: Self, to: Self) -> impl Iterator<Item = (Self::Point, Self)> + Clone;
}
