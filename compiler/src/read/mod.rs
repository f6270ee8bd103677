//! Posets from files and built-in families.
//!
//! A [`Reader`] takes each [`Format`]. An edge `a -> b` means that `a` comes first: `b` needs `a`.
//! Points are numbered by their first mention, or by their row or task number where the format has
//! one.

mod assembly;
pub(crate) mod build_script;
mod by_point;
#[cfg(feature = "toml")]
mod cargo;
mod cells;
mod comments;
mod detect;
mod dispatch;
mod dot;
mod draft;
mod edge_list;
mod encoding;
mod family;
mod foreign;
mod format;
mod formula;
#[cfg(feature = "graphml")]
mod graphml;
mod header;
mod json;
mod labels;
mod limits;
mod matrix;
mod mermaid;
pub(crate) mod number;
mod obo;
mod patterson;
mod psplib;
mod reading;
mod rules;
mod table;
mod tasks;
pub(crate) mod text;
mod tree;
mod tsplib;
mod twins;
#[cfg(feature = "workbook")]
mod workbook;
#[cfg(feature = "graphml")]
mod xml;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

pub use format::Format;
pub use reading::Reading;
#[doc(hidden)]
pub use reading::{Account, Skipped};

use crate::{Error, ErrorKind, Poset, PosetBuilder};
use limits::Limits;

/// Reads a [`Poset`] from a file, a stream, a string or the name of a built-in family.
///
/// Time and memory are linear in the input and in the edges that it stands for.
///
/// Input that may mean something else gets [warnings](Reading::warnings). In a build script,
/// the methods that return a bare poset have Cargo show them. Elsewhere, call
/// [`inspect`](Self::inspect) or set [`strict`](Self::strict).
///
/// ```
/// use downsets_compiler::read::Reader;
///
/// let poset = Reader::new().read_str("Task,Depends on\nwalls,base\nroof,walls;base\n")?;
/// assert_eq!(poset.names(), ["walls", "base", "roof"]);
/// assert_eq!(poset.needs(2), [0, 1]);
/// # Ok::<(), downsets_compiler::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Reader {
    format: Option<Format>,
    columns: Option<String>,
    relations: Option<String>,
    sheet: Option<String>,
    reverse: bool,
    merge_cycles: bool,
    any_of: bool,
    labels: bool,
    strict: bool,
    limits: Limits,
}

impl Default for Reader {
    fn default() -> Self {
        Self::new()
    }
}

impl Reader {
    /// The default for [`max_input`](Self::max_input): 64 MiB.
    pub const DEFAULT_MAX_INPUT: u64 = 64 << 20;
    /// The default for [`max_nesting`](Self::max_nesting).
    pub const DEFAULT_MAX_NESTING: usize = 100;
    /// The default for [`max_points`](Self::max_points).
    pub const DEFAULT_MAX_POINTS: usize = 2_000_000;
    /// The default for [`max_edges`](Self::max_edges).
    pub const DEFAULT_MAX_EDGES: usize = 10_000_000;

    /// A reader that finds the format itself, with the default limits.
    pub fn new() -> Self {
        let limits = Limits {
            input: Self::DEFAULT_MAX_INPUT,
            nesting: Self::DEFAULT_MAX_NESTING,
            points: Self::DEFAULT_MAX_POINTS,
            edges: Self::DEFAULT_MAX_EDGES,
        };
        Self {
            format: None,
            columns: None,
            relations: None,
            sheet: None,
            reverse: false,
            merge_cycles: false,
            any_of: false,
            labels: false,
            strict: false,
            limits,
        }
    }

    /// Reads this format, whatever the extension and the content suggest.
    pub fn format(mut self, format: Format) -> Self {
        self.format = Some(format);
        self
    }

    /// Picks two columns of a table: first the one that comes first, then the one that needs it.
    ///
    /// Each is a heading or a position counted from 1, as in `"parent,child"` or `"3,1"`.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// let poset = Reader::new().columns("3,1").read_str("cat\tis_a\tanimal\n")?;
    /// assert_eq!(poset.needs(poset.point("cat")?), [poset.point("animal")?]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn columns(mut self, columns: impl Into<String>) -> Self {
        self.columns = Some(columns.into());
        self
    }

    /// Follows these relations of an OBO ontology as well as `is_a`, as in `"part_of,regulates"`.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// let terms = "[Term]\nid: hand\n[Term]\nid: thumb\nrelationship: part_of hand\n";
    /// assert_eq!(Reader::new().relations("part_of").read_str(terms)?.needs(1), [0]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn relations(mut self, relations: impl Into<String>) -> Self {
        self.relations = Some(relations.into());
        self
    }

    /// For the command: picks the sheet of a workbook, by its name or its position from 1.
    #[cfg(feature = "workbook")]
    #[doc(hidden)]
    pub fn sheet(mut self, sheet: impl Into<String>) -> Self {
        self.sheet = Some(sheet.into());
        self
    }

    /// Reads every edge the other way. The points keep their numbers.
    pub fn reverse(mut self, reverse: bool) -> Self {
        self.reverse = reverse;
        self
    }

    /// Treats each cycle as one point, as [`PosetBuilder::build_merging_cycles`] does.
    pub fn merge_cycles(mut self, merge_cycles: bool) -> Self {
        self.merge_cycles = merge_cycles;
        self
    }

    /// Has each point need any one of its needs and not all, as in many trees of skills.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// let skills = Reader::new().any_of(true).read_str("bow:\nsword:\nduel: bow, sword")?;
    /// assert_eq!(skills.choices(2), [[0, 1]]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn any_of(mut self, any_of: bool) -> Self {
        self.any_of = any_of;
        self
    }

    /// Names each point by its label, in a format that has both IDs and labels.
    ///
    /// Points that share a label stay apart, as `label (id)`.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// let poset = Reader::new().labels(true).read_str("digraph { n7 [label=dig]; n7 -> pour }")?;
    /// assert_eq!(poset.names(), ["dig", "pour"]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    pub fn labels(mut self, labels: bool) -> Self {
        self.labels = labels;
        self
    }

    /// Makes the first [warning](Reading::warnings) an error.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// let misspelt = "task,needs\ndig,\npour,dig\nframe,puor\n";
    /// assert_eq!(Reader::new().strict(true).read_str(misspelt).unwrap_err().line(), Some(4));
    /// ```
    pub fn strict(mut self, strict: bool) -> Self {
        self.strict = strict;
        self
    }

    /// Limits the bytes of input, and those of the names, labels or cells that it stands for.
    pub fn max_input(mut self, bytes: u64) -> Self {
        self.limits.input = bytes;
        self
    }

    /// Limits how deep subgraphs, elements and values nest. No depth can overflow the stack.
    pub fn max_nesting(mut self, levels: usize) -> Self {
        self.limits.nesting = levels;
        self
    }

    /// Limits the points, counted before cycles are merged.
    pub fn max_points(mut self, points: usize) -> Self {
        self.limits.points = points;
        self
    }

    /// Limits the edges, repeated ones included. `{a b} -> {c d}` in DOT is four.
    pub fn max_edges(mut self, edges: usize) -> Self {
        self.limits.edges = edges;
        self
    }

    /// Reads a file, in the format that its extension names or else that its content shows.
    ///
    /// A build script runs again when the file changes. One outside the package is named to Cargo,
    /// together with the package's own files. One inside is left to Cargo's default, so a script
    /// that prints `rerun-if-changed` itself, or has the file ignored or excluded, must name it.
    ///
    /// ```no_run
    /// let poset = downsets_compiler::read::Reader::new().read_file("plan.dot")?;
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`read`](Self::read), with the path in the message.
    pub fn read_file(&self, path: impl AsRef<Path>) -> Result<Poset, Error> {
        self.inspect_file(path).map(Reading::into_poset)
    }

    /// Reads a stream of UTF-8, UTF-16 or Windows-1252 to its end.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// let poset = Reader::new().read(&b"caf\xe9 -> cr\xe8me\r\n"[..])?;
    /// assert_eq!(poset.names(), ["café", "crème"]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the stream fails or is no text, and as [`read_str`](Self::read_str).
    pub fn read(&self, input: impl Read) -> Result<Poset, Error> {
        self.inspect(input).map(Reading::into_poset)
    }

    /// Reads text that is already decoded, so a DOT `charset` has no effect.
    ///
    /// ```
    /// # use downsets_compiler::{ErrorKind, read::Reader};
    /// let error = Reader::new().read_str("a -> b\nb -> a\n").unwrap_err();
    /// assert_eq!((error.kind(), error.line()), (ErrorKind::Cycle, Some(1)));
    /// ```
    ///
    /// # Errors
    ///
    /// If the text is malformed, cut short or ambiguous, has a cycle, or is over a limit.
    pub fn read_str(&self, text: &str) -> Result<Poset, Error> {
        self.limits.check_input(text.len() as u64)?;
        dispatch::text(self, &text::tidy(text.into())?, self.format, false).map(Reading::into_poset)
    }

    /// As [`read`](Self::read), and also gives the format, the warnings and the other columns.
    ///
    /// ```
    /// # use downsets_compiler::read::{Format, Reader};
    /// let reading = Reader::new().inspect(&b"task,needs\ndig,\npour,dig\nframe,puor\n"[..])?;
    /// assert_eq!((reading.format, reading.poset.len()), (Format::Csv, 4));
    /// assert!(reading.warnings[0].to_string().starts_with("line 4: `puor` has no row"));
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As [`read`](Self::read).
    pub fn inspect(&self, input: impl Read) -> Result<Reading, Error> {
        dispatch::bytes(self, &self.bytes_of(input)?, self.format, false)
    }

    /// As [`read_file`](Self::read_file), and also gives what [`inspect`](Self::inspect) does.
    ///
    /// # Errors
    ///
    /// As [`read_file`](Self::read_file).
    pub fn inspect_file(&self, path: impl AsRef<Path>) -> Result<Reading, Error> {
        build_script::watch(path.as_ref());
        self.inspect_unwatched(path.as_ref())
    }

    pub(crate) fn inspect_unwatched(&self, path: &Path) -> Result<Reading, Error> {
        let inspect = || {
            let file = File::open(path).map_err(unreadable)?;
            self.limits.check_input(file.metadata().map_err(unreadable)?.len())?;
            let format = self.format.map_or_else(|| detect::by_file_name(path), |f| Ok(Some(f)))?;
            dispatch::bytes(self, &self.bytes_of(file)?, format, detect::is_make_name(path))
        };
        let file = path.display().to_string();
        inspect().map(|reading| reading.in_file(&file)).map_err(|error| error.in_file(&file))
    }

    /// Builds `boolean:n`, `levels:n,a,b`, `box:a,b,…`, `fence:n`, `divisibility:n` or
    /// `divisibility:a,b`.
    ///
    /// ```
    /// # use downsets_compiler::read::Reader;
    /// assert_eq!(Reader::new().family("boolean:2")?.names(), ["00", "01", "10", "11"]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there is no such family, or it is over a limit, which is known before it is built.
    pub fn family(&self, family: &str) -> Result<Poset, Error> {
        self.finish(family::build(family, self.limits).map_err(|error| error.in_file(family))?)
    }

    /// The text of a file that holds no poset.
    #[cfg(feature = "values")]
    pub(crate) fn text_of(&self, path: &Path) -> Result<String, Error> {
        let read = || {
            let bytes = self.bytes_of(File::open(path).map_err(unreadable)?)?;
            Ok(text::tidy(encoding::decode(&bytes, None)?)?.into_owned())
        };
        read().map_err(|error: Error| error.in_file(path.display()))
    }

    fn bytes_of(&self, input: impl Read) -> Result<Vec<u8>, Error> {
        let mut bytes = Vec::new();
        let one_too_many = self.limits.input.saturating_add(1);
        input.take(one_too_many).read_to_end(&mut bytes).map_err(unreadable)?;
        self.limits.check_input(bytes.len() as u64)?;
        Ok(bytes)
    }

    fn finish(&self, builder: PosetBuilder) -> Result<Poset, Error> {
        if self.any_of && self.merge_cycles {
            let cause = "cycles cannot be merged where a point needs any one of its needs";
            return Err(invalid(cause));
        }
        let poset =
            if self.merge_cycles { builder.build_merging_cycles() } else { builder.into_poset() }?;
        let poset = if self.reverse { poset.try_reversed()? } else { poset };
        if self.any_of { poset.with_needs_as_choices() } else { Ok(poset) }
    }
}

/// For the command and the macros, which report a malformed [`Reader::columns`] where it is written.
#[doc(hidden)]
pub fn check_columns(columns: &str) -> Result<(), Error> {
    cells::choice::Choice::parse(columns).map(drop)
}

fn unreadable(error: io::Error) -> Error {
    Error::new(ErrorKind::Io, format!("cannot read it: {error}"))
}

fn invalid(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::Input, cause)
}
