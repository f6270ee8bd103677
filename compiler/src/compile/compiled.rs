//! The result of a compilation, and the source that it gives.

use super::emit::{self, Unit};
#[cfg(feature = "compile")]
use {
    super::{Lang, file},
    crate::{Error, ErrorKind},
    std::path::Path,
};

/// The tables of a poset, from [`Builder::compile`](super::Builder::compile).
///
/// ```
/// use downsets_compiler::Poset;
/// use downsets_compiler::compile::{Builder, Lang};
///
/// let poset = Poset::builder().edge("dig", "pour").point("order bricks").build()?;
/// let compiled = Builder::new("Plan").compile(&poset)?;
/// assert_eq!(compiled.count(), 6);
/// assert!(compiled.table_bytes() < 100);
/// assert!(compiled.source(Lang::C)?.contains("PLAN_ITEM_ORDER_BRICKS"));
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Compiled {
    pub(super) unit: Unit,
    /// The file that the poset came from, for messages alone.
    #[cfg_attr(not(feature = "compile"), expect(dead_code, reason = "only files need it"))]
    pub(super) file: Option<String>,
}

impl Compiled {
    /// The number of states, which is at least 1. With [`ranks(false)`](super::Builder::ranks) they
    /// are not counted, and this is 0.
    pub fn count(&self) -> u128 {
        self.unit.tables.as_ref().map_or(0, |tables| tables.count)
    }

    /// A hash of the names, their bits and the order among them: `FINGERPRINT` in the source.
    pub fn fingerprint(&self) -> u64 {
        self.unit.fingerprint
    }

    /// The size of all tables but the names. A program links only those that it uses.
    pub fn table_bytes(&self) -> u64 {
        self.unit.table_bytes() as u64
    }

    /// The size of all tables that the lookup of one [table of values](super::Builder::table)
    /// reads, or `None` if no table has this name. Needs the feature `values`.
    #[cfg(feature = "values")]
    pub fn lookup_bytes(&self, table: &str) -> Option<u64> {
        self.unit.values.lookup_bytes(table).map(|bytes| bytes as u64)
    }

    /// The names of the points, from the lowest bit up.
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.unit.names.texts()
    }

    /// The position of each point's bit, in the order of [`names`](Self::names). In an array of
    /// registers, it counts on from one register to the next.
    pub fn bits(&self) -> impl ExactSizeIterator<Item = u32> {
        self.unit.register.positions.iter().map(|&position| position as u32)
    }

    /// The generated source. Equal posets and settings give equal text on every machine.
    ///
    /// # Errors
    ///
    /// If a type's name is not a capitalised identifier, if C already has one of the identifiers, or
    /// if C99 cannot hold a name as a string: one with a NUL, or of over 4095 bytes.
    #[cfg(feature = "compile")]
    pub fn source(&self, lang: Lang) -> Result<String, Error> {
        let source = match lang {
            Lang::Rust => emit::rust::file::source(&self.unit),
            Lang::C => emit::c::header(&self.unit),
        };
        source.map_err(|error| self.file.iter().fold(error, Error::in_file))
    }

    /// Writes the [source](Self::source) to a file, whole or not at all.
    ///
    /// An existing file keeps its permissions, and is not touched if it is up to date. A device, a
    /// pipe or a descriptor such as `/dev/stdout` is written to, not replaced. A process that is
    /// killed meanwhile can leave its draft, `.downsets-*.tmp`, in the same folder.
    ///
    /// # Errors
    ///
    /// Those of `source`, or if the file cannot be written. The old file then stays as it was.
    #[cfg(feature = "compile")]
    pub fn write(&self, lang: Lang, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        file::replace(path, self.source(lang)?.as_bytes()).map_err(|error| {
            Error::new(ErrorKind::Io, format!("cannot write: {error}")).in_file(path.display())
        })
    }

    /// For the command: the layout's name, and the most entries that `rank` and `from_rank` read.
    #[doc(hidden)]
    #[cfg(feature = "compile")]
    pub fn layout(&self) -> (&'static str, [usize; 2]) {
        let Some(tables) = &self.unit.tables else { return ("no ranks", [0; 2]) };
        (tables.layout.name(), tables.layout.loads())
    }

    /// For the macros: the identifier of each bit.
    #[doc(hidden)]
    pub fn macro_variants(&self) -> Vec<String> {
        self.unit.names.variants()
    }

    /// For the macros: the methods and tables.
    #[doc(hidden)]
    pub fn macro_items(&self, surroundings: &emit::rust::Surroundings) -> String {
        emit::rust::items(&self.unit, surroundings)
    }

    /// For the macros: what they declare the two types with.
    #[doc(hidden)]
    pub fn macro_declaration(&self) -> emit::rust::Declaration {
        emit::rust::Declaration::new(&self.unit)
    }
}
