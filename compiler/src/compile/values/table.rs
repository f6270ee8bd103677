//! The tables that a `Builder` is given, and their checks.

use std::fmt;
#[cfg(any(feature = "lattice", feature = "read"))]
use std::sync::Arc;

use super::kind::{Kind, NO_POINT, Sealed, TableValue};
use super::numbers::{MAX_VALUES, Numbers, invalid, over_limit, wrong_count};
use crate::quoting::Quoted;
use crate::{Error, Poset};

/// All that a `Builder` knows of values.
#[derive(Clone, Debug, Default)]
pub(in crate::compile) struct GivenTables {
    pub(super) tables: Vec<Table>,
    /// Whose ranks the values follow. With none, they follow those of the compiled type.
    #[cfg(feature = "lattice")]
    pub(super) lattices: Vec<Arc<crate::lattice::Lattice>>,
}

#[derive(Clone)]
pub(super) struct Table {
    pub name: String,
    pub source: Source,
}

#[derive(Clone)]
pub(super) enum Source {
    Given(Numbers),
    /// There were more values than this, and none is kept.
    MoreThan(usize),
    #[cfg(feature = "read")]
    File(Arc<super::file::ValueFile>),
}

impl GivenTables {
    pub fn is_empty(&self) -> bool {
        self.tables.is_empty()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.tables.iter().map(|table| table.name.as_str())
    }

    #[cfg(feature = "lattice")]
    pub fn add_lattice(&mut self, lattice: &crate::lattice::Lattice) {
        self.lattices.push(lattice.clone().into());
    }

    pub fn add_values<T: TableValue>(&mut self, name: String, values: impl Iterator<Item = T>) {
        self.add(name, T::KIND, values);
    }

    pub fn add_points(&mut self, name: String, points: impl Iterator<Item = Option<usize>>) {
        let number = |point: Option<usize>| point.map_or(NO_POINT, |point| point as u128);
        self.add(name, Kind::Point, points.map(number));
    }

    #[cfg(feature = "read")]
    pub fn add_file(
        &mut self,
        name: &str,
        value_type: Option<&str>,
        reader: &crate::read::Reader,
        path: &std::path::Path,
    ) -> Result<(), Error> {
        let file = super::file::ValueFile::read(reader, path, value_type)?;
        self.tables.push(Table { name: name.into(), source: Source::File(file.into()) });
        Ok(())
    }

    fn add<T: Sealed>(&mut self, name: String, kind: Kind, values: impl Iterator<Item = T>) {
        let most = self.most_values();
        let source =
            Numbers::collect(kind, values, most).map_or(Source::MoreThan(most), Source::Given);
        self.tables.push(Table { name, source });
    }

    /// The poset is not known before `compile`, but a lattice tells how many states it has.
    fn most_values(&self) -> usize {
        #[cfg(feature = "lattice")]
        if let Some(lattice) = self.lattices.first() {
            return if lattice.len() > MAX_VALUES { 0 } else { lattice.len() };
        }
        MAX_VALUES
    }
}

impl Table {
    /// One valid value for each state.
    pub fn numbers(&self, poset: &Poset, states: u128) -> Result<Numbers, Error> {
        let numbers = match &self.source {
            Source::Given(numbers) => numbers.clone(),
            _ if states > MAX_VALUES as u128 => return Err(over_limit(&self.name, states)),
            Source::MoreThan(most) => {
                return Err(wrong_count(&self.name, format_args!("more than {most}"), states));
            }
            #[cfg(feature = "read")]
            Source::File(file) => file.numbers(&self.name, poset, states)?,
        };
        if numbers.len() as u128 != states {
            return Err(wrong_count(&self.name, numbers.len(), states));
        }
        if numbers.kind == Kind::Point {
            self.check_points(&numbers, poset.len())?;
        }
        Ok(numbers)
    }

    fn check_points(&self, numbers: &Numbers, points: usize) -> Result<(), Error> {
        for rank in 0..numbers.len() {
            let point = numbers.get(rank);
            if point >= points as u128 && point != NO_POINT {
                return Err(invalid(format!(
                    "the table {} has the point {point} at rank {rank}, but points are below {points}",
                    Quoted(&self.name)
                )));
            }
        }
        Ok(())
    }
}

/// Leaves out the values, which can be millions.
impl fmt::Debug for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Table").field("name", &self.name).finish_non_exhaustive()
    }
}
