//! The one error type of this crate.

use std::fmt;

use crate::quoting::Printable;

/// What kind of thing went wrong.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// A file could not be read or written.
    Io,
    /// The input is malformed, or names something that does not exist.
    Input,
    /// The edges form a cycle, so they are no partial order.
    Cycle,
    /// The input is fine, but needs more than a limit allows.
    Limit,
}

/// A cause, the place where it was found, and the setting that gets past it.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    cause: String,
    file: Option<String>,
    line: Option<usize>,
    setting: Option<&'static str>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        let cause = cause.into();
        Self { kind, cause, file: None, line: None, setting: None }
    }

    /// Places the error on a line, counted from 1, unless it has one already.
    pub(crate) fn on_line(mut self, line: impl Into<Option<usize>>) -> Self {
        self.line = self.line.or(line.into());
        self
    }

    #[cfg(any(
        feature = "count",
        feature = "draw",
        feature = "expansion",
        feature = "lattice",
        feature = "read"
    ))]
    pub(crate) fn with_setting(mut self, setting: &'static str) -> Self {
        self.setting = Some(setting);
        self
    }

    #[cfg(feature = "read")]
    pub(crate) fn cause(&self) -> &str {
        &self.cause
    }

    /// Places the error in a file, unless it has one already.
    #[must_use]
    pub fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.file.get_or_insert_with(|| file.to_string());
        self
    }

    /// What kind of thing went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The file or the family that the error is in.
    pub fn file(&self) -> Option<&str> {
        self.file.as_deref()
    }

    /// The line of the input, counted from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    /// The setting that raises the limit or settles the ambiguity, such as `max_work`.
    ///
    /// Builders and macros use this name; the command line spells it `--max-work`.
    pub fn setting(&self) -> Option<&'static str> {
        self.setting
    }
}

/// Writes `file:line: cause`. The alternate form, `{:#}`, leaves out the hint at the setting, for
/// callers that spell it their own way.
impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.file, self.line) {
            (Some(file), Some(line)) => write!(f, "{}:{line}: ", Printable(file))?,
            (Some(file), None) => write!(f, "{}: ", Printable(file))?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        write!(f, "{}", Printable(&self.cause))?;
        match self.setting {
            Some(setting) if !f.alternate() => write!(f, " (set `{setting}`)"),
            _ => Ok(()),
        }
    }
}

/// The kind and the message, since this is what a build script shows when its `main` fails.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "[{:?}] {self}", self.kind)
    }
}

impl std::error::Error for Error {}
