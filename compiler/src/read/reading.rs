//! A poset, with an account of how it was read.

use std::fmt;

use super::Format;
use super::by_point::{self, PointRows};
use super::number::Integer;
use crate::quoting::Printable;
use crate::{Error, Poset, cargo};

/// What [`Reader::inspect`](super::Reader::inspect) makes of its input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// What was read.
    pub poset: Poset,
    /// The format that it was read in.
    pub format: Format,
    /// The signs that the input may mean something else, each as the error that
    /// [`strict`](super::Reader::strict) would give. Clean input has none.
    pub warnings: Vec<Error>,
    #[doc(hidden)]
    pub account: Account,
    pub(super) point_rows: PointRows,
    /// If cycles are merged, what has become of each point that was read.
    pub(super) places: Vec<usize>,
    pub(super) file: Option<String>,
}

/// What `downsets info` says about the input.
#[derive(Clone, Debug, Default)]
pub struct Account {
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// The pairs of columns that gave edges: what comes first, then what needs it.
    pub columns: Vec<[String; 2]>,
    /// The columns that gave exclusions.
    pub exclusions: Vec<String>,
    /// What played no part in the poset.
    pub skipped: Vec<Skipped>,
}

/// Parts of the input of one kind.
#[derive(Clone, Debug)]
pub struct Skipped {
    /// Their kind, in the singular.
    pub what: String,
    /// Where the first one is.
    pub line: Option<usize>,
    /// How many there are.
    pub count: usize,
}

impl fmt::Display for Skipped {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Printable(&self.what).fmt(f)?;
        match (self.count, self.line) {
            (1, None) => Ok(()),
            (1, Some(line)) => write!(f, " (line {line})"),
            (count, None) => write!(f, " ({count} times)"),
            (count, Some(line)) => write!(f, " ({count} times, from line {line})"),
        }
    }
}

impl Reading {
    /// The integer that the file gives each point: in a column of a table, under a key of JSON
    /// records, or as the `time` of a numbered task. A point with an empty cell or no row has none.
    ///
    /// A heading matches exactly, or failing that by its letters and digits in any case.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// let plan = Reader::new().inspect(&b"task,needs,days\npour,dig,1\nwait,pour,\ndig,,3"[..])?;
    /// assert_eq!(plan.poset.names(), ["pour", "dig", "wait"]);
    /// assert_eq!(plan.numbers::<u8>("days")?, [Some(1), Some(3), None]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If no column has this heading or several have, if a point has two different cells, or if a
    /// cell is no integer that fits `T`. `1,5` and `1,500` are none, nor is `1.000`.
    pub fn numbers<T: TryFrom<u128> + TryFrom<i128>>(
        &self,
        heading: &str,
    ) -> Result<Vec<Option<T>>, Error> {
        self.integers(heading, std::any::type_name::<T>(), &Integer::to)
    }

    /// `convert` gives the value of an integer, if the named type has it.
    pub(crate) fn integers<T>(
        &self,
        heading: &str,
        type_name: &str,
        convert: &dyn Fn(Integer) -> Option<T>,
    ) -> Result<Vec<Option<T>>, Error> {
        let cells = self.point_rows.column(heading, self.poset.names(), &self.places);
        let integers = cells.and_then(|cells| by_point::integers(&cells, type_name, convert));
        integers.map_err(|error| self.placed(error))
    }

    /// As [`numbers`](Self::numbers), but the text of each cell. That of a JSON array is its
    /// elements, with `;` between them.
    ///
    /// # Errors
    ///
    /// If no column has this heading or several have, if a point has two different cells, or if a
    /// cell holds a spreadsheet's error.
    pub fn texts(&self, heading: &str) -> Result<Vec<Option<String>>, Error> {
        let cells = self.point_rows.column(heading, self.poset.names(), &self.places);
        let texts = cells.and_then(|cells| {
            cells.into_iter().map(|cell| cell.map(by_point::text).transpose()).collect()
        });
        texts.map_err(|error| self.placed(error))
    }

    fn placed(&self, error: Error) -> Error {
        self.file.iter().fold(error, Error::in_file)
    }

    pub(super) fn in_file(mut self, file: &str) -> Self {
        self.warnings = self.warnings.into_iter().map(|warning| warning.in_file(file)).collect();
        self.file = Some(file.to_owned());
        self
    }

    /// Has Cargo show the warnings. Only a build script's output reaches it.
    pub(crate) fn tell_cargo(&self) {
        self.warnings.iter().for_each(cargo::warn);
    }

    /// For callers that take the poset alone.
    pub(super) fn into_poset(self) -> Poset {
        if !self.warnings.is_empty() && cargo::is_running_script() {
            self.tell_cargo();
        }
        self.poset
    }
}
