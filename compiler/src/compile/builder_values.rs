//! The methods of [`Builder`] that give it values.

use super::{Builder, TableValue};

impl Builder {
    /// Says that the values of all tables go by the ranks of `lattice`. The compiler puts them in
    /// its own sequence, so they stay right whatever [`bit`](Self::bit) and [`order`](Self::order)
    /// do to its ranks. Needs the features `values` and `lattice`.
    ///
    /// [`compile`](Self::compile) refuses a lattice whose poset has other names or another order,
    /// and a poset with choices or exclusions, which no lattice has.
    ///
    /// ```
    /// use downsets_compiler::compile::Builder;
    /// use downsets_compiler::{Poset, lattice::Lattice};
    ///
    /// let power = Poset::builder().edge("Rail", "Radio").point("Led").build()?;
    /// let lattice = Lattice::new(&power)?;
    /// let radio = power.point("Radio")?;
    /// let microamps = lattice.map(|on| if on.contains(radio) { 5001_u16 } else { 1 });
    ///
    /// let register = Builder::new("Power").bit("Led", 0).bit("Radio", 4).bit("Rail", 7);
    /// let builder = register.lattice(&lattice).table("microamps", microamps);
    /// assert!(builder.compile(&power).is_ok());
    /// assert!(builder.compile(&power.reversed()).is_err());
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    #[cfg(feature = "lattice")]
    pub fn lattice(mut self, lattice: &crate::lattice::Lattice) -> Self {
        self.value_tables.add_lattice(lattice);
        self
    }

    /// Adds a table with one value for each state, by rank, and a `const fn` of this name that looks
    /// it up: `plan.cost()` in Rust, and `plan_cost(plan)` in C. Needs the feature `values`.
    ///
    /// If the values come from a `Lattice`, name it with `lattice`. Otherwise the ranks are those of
    /// the compiled type, which [`bit`](Self::bit) and [`order`](Self::order) change.
    ///
    /// The values are packed, into no more bytes than the narrowest plain array takes, and come
    /// back with their type, bit for bit.
    ///
    /// A table holds at most 2²⁶ values, about 67 million, and [`compile`](Self::compile) refuses
    /// more. `values` is read no further than that, so it may be lazy or even endless.
    ///
    /// ```
    /// use downsets_compiler::Poset;
    /// use downsets_compiler::compile::{Builder, Lang};
    ///
    /// let plan = Poset::builder().edge("dig", "pour").edge("pour", "frame").build()?;
    /// let compiled = Builder::new("Plan").table("days_left", [9_u8, 7, 4, 0]).compile(&plan)?;
    /// assert!(compiled.source(Lang::Rust)?.contains("pub const fn days_left(self) -> u8"));
    /// assert!(compiled.source(Lang::C)?.contains("uint8_t plan_days_left(Plan state)"));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn table<T: TableValue>(
        mut self,
        name: impl Into<String>,
        values: impl IntoIterator<Item = T>,
    ) -> Self {
        self.value_tables.add_values(name.into(), values.into_iter());
        self
    }

    /// As [`table`](Self::table), for a point or none in each state. A point is given as its index
    /// in [`Poset::names`](crate::Poset::names), and comes back as a variant of the enum of the
    /// points.
    ///
    /// ```
    /// use downsets_compiler::Poset;
    /// use downsets_compiler::compile::{Builder, Lang};
    ///
    /// let plan = Poset::builder().edge("dig", "pour").build()?;
    /// let next = [Some(plan.point("dig")?), Some(plan.point("pour")?), None];
    /// let compiled = Builder::new("Plan").point_table("next_task", next).compile(&plan)?;
    /// assert!(compiled.source(Lang::C)?.contains("bool plan_next_task(Plan state, PlanItem *out)"));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn point_table(
        mut self,
        name: impl Into<String>,
        points: impl IntoIterator<Item = Option<usize>>,
    ) -> Self {
        self.value_tables.add_points(name.into(), points.into_iter());
        self
    }

    /// For the command: a table from a file, of the type with this name or else the narrowest.
    #[cfg(feature = "read")]
    #[doc(hidden)]
    pub fn table_file(
        mut self,
        name: &str,
        value_type: Option<&str>,
        reader: &crate::read::Reader,
        path: &std::path::Path,
    ) -> Result<Self, crate::Error> {
        self.value_tables.add_file(name, value_type, reader, path)?;
        Ok(self)
    }
}
