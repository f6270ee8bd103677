//! How a [`Builder`] is given numbers, and what can be wrong with them.

use super::{Fold, IntegerType, Number, PointNumber};
use crate::compile::Builder;
use crate::compile::emit::{identifier, rust};
use crate::quoting::Quoted;
use crate::{Error, ErrorKind, Poset};

impl Builder {
    /// Gives each point a number, in the order of [`Poset::names`]. The point and the state each get
    /// a `const fn` of this name, and that of a state adds up its points: `task.days()` and
    /// `plan.days()` in Rust, `plan_item_days(task)` and `plan_days(plan)` in C. They return the
    /// type of the numbers. `None` counts as 0.
    ///
    /// No state is listed, so this works for a type of any size and kind. [`compile`](Self::compile)
    /// fails unless the positive numbers together fit the type, and the negative ones too.
    ///
    /// ```
    /// use downsets_compiler::compile::{Builder, Lang};
    /// use downsets_compiler::read::Reader;
    ///
    /// let plan = Reader::new().inspect(&b"task,needs,days\ndig,,3\npour,dig,1"[..])?;
    /// let builder = Builder::new("Plan").sum("days", plan.numbers::<u16>("days")?);
    /// let source = builder.compile(&plan.poset)?.source(Lang::Rust)?;
    /// assert!(source.contains("pub const fn days(self) -> u16"));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn sum(
        self,
        name: impl Into<String>,
        numbers: impl IntoIterator<Item = impl PointNumber>,
    ) -> Self {
        self.fold(Fold::Sum, name.into(), numbers)
    }

    /// As [`sum`](Self::sum), but a state has the least number of its points. A point with `None`,
    /// and the empty state, have the type's greatest value.
    pub fn min(
        self,
        name: impl Into<String>,
        numbers: impl IntoIterator<Item = impl PointNumber>,
    ) -> Self {
        self.fold(Fold::Min, name.into(), numbers)
    }

    /// As [`sum`](Self::sum), but a state has the greatest number of its points. A point with
    /// `None`, and the empty state, have the type's least value.
    pub fn max(
        self,
        name: impl Into<String>,
        numbers: impl IntoIterator<Item = impl PointNumber>,
    ) -> Self {
        self.fold(Fold::Max, name.into(), numbers)
    }

    fn fold<T: PointNumber>(
        self,
        fold: Fold,
        name: String,
        numbers: impl IntoIterator<Item = T>,
    ) -> Self {
        let by_point = numbers.into_iter().map(T::value).collect();
        self.with_number(Number { name, fold, kind: T::KIND, by_point })
    }

    /// For the macros and the command, which know the type only at run time.
    #[doc(hidden)]
    pub fn with_number(mut self, number: Number) -> Self {
        self.numbers.push(number);
        self
    }

    /// For the macros: the errors of `compile` and of `source` that the numbers so far would cause.
    #[doc(hidden)]
    pub fn macro_check_numbers(&self, poset: &Poset) -> Result<(), Error> {
        check(self, poset)?;
        for number in &self.numbers {
            rust::check_number_name(&number.name)?;
        }
        Ok(())
    }
}

/// What holds in every language. Each emitter also refuses the names that it uses itself.
pub fn check(builder: &Builder, poset: &Poset) -> Result<(), Error> {
    let mut taken: Vec<&str> = Vec::new();
    for number in &builder.numbers {
        let (name, count) = (Quoted(&number.name), number.by_point.len());
        let cause = if !identifier::is_function(&number.name) {
            format!(
                "{name} cannot name a number; use lower-case ASCII words with `_` between them, \
                 such as `wake_time`"
            )
        } else if taken.contains(&number.name.as_str()) {
            format!("two numbers are named {name}; rename one")
        } else if count != poset.len() {
            format!("{name} needs {} numbers, one for each point, and has {count}", poset.len())
        } else if let Some(cause) = number.overflow() {
            cause
        } else {
            taken.push(&number.name);
            continue;
        };
        return Err(Error::new(ErrorKind::Input, cause));
    }
    #[cfg(feature = "values")]
    if let Some(name) = builder.value_tables.names().find(|name| taken.contains(name)) {
        let cause = format!("a number and a table are both named {}", Quoted(name));
        return Err(Error::new(ErrorKind::Input, cause + "; rename one"));
    }
    Ok(())
}

impl Number {
    /// The magnitude of the sum of the numbers with this sign, unless it is past `u128`.
    pub(super) fn total(&self, is_negative: bool) -> Option<u128> {
        let mut total = 0_u128;
        for value in &self.by_point {
            let value = value.unwrap_or(0);
            if self.kind.is_negative(value) == is_negative {
                total =
                    total.checked_add(if is_negative { value.wrapping_neg() } else { value })?;
            }
        }
        Some(total)
    }

    fn sum_fits(&self, kind: IntegerType, is_negative: bool) -> bool {
        self.total(is_negative).is_some_and(|total| kind.value(is_negative, total).is_some())
    }

    /// Why some set of points has a sum that does not fit. Whether a *state* has one is not asked:
    /// under rules that is NP-hard, and a wider type costs next to nothing.
    pub(super) fn overflow(&self) -> Option<String> {
        let is_negative = self.sum_fits(self.kind, false);
        if self.fold != Fold::Sum || self.sum_fits(self.kind, is_negative) {
            return None;
        }
        let (name, kind) = (Quoted(&self.name), self.kind);
        let (sign, which) = match (is_negative, kind.is_signed()) {
            (true, _) => ("-", "negative "),
            (false, true) => ("", "positive "),
            (false, false) => ("", ""),
        };
        let total = match self.total(is_negative) {
            Some(total) => format!("{sign}{total}"),
            None => format!("{sign}2^128 or beyond"),
        };
        let mut cause =
            format!("the sum {name} can overflow `{kind}`: its {which}numbers add up to {total}");
        for wider in IntegerType::fixed(kind.is_signed()) {
            if self.sum_fits(wider, false) && self.sum_fits(wider, true) {
                cause += &format!("; use `{wider}`");
                break;
            }
        }
        Some(cause)
    }
}
