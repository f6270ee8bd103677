//! The poset that a command works on, and the flags that say how to read it.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use downsets_compiler::read::{Format, Reader, Reading, check_columns};
use downsets_compiler::{Error, Poset};

use crate::amounts::parse_bytes;
use crate::exclusive::{self, parse_list};
use crate::failure::{Failure, with_help};

const HEADING: &str = "Input";
const STANDARD_INPUT: &str = "<stdin>";

#[derive(clap::Args)]
pub struct PosetArgs {
    /// A file, `-` for standard input, or a family: boolean:n, levels:n,a,b, box:a,b,…, fence:n,
    /// divisibility:n, divisibility:a,b
    poset: PathBuf,
    /// The format of the input [default: by the extension, then by the content]
    #[arg(long, help_heading = HEADING, ignore_case = true, value_parser = format_parser())]
    format: Option<Format>,
    /// Two columns of a table, by heading or from 1: what comes first, then what needs it
    #[arg(long, help_heading = HEADING, value_name = "BEFORE,AFTER", value_parser = parse_columns)]
    columns: Option<String>,
    /// The sheet of a workbook, by name or from 1 [default: the first]
    #[arg(long, help_heading = HEADING)]
    sheet: Option<String>,
    /// Relations of an OBO ontology to follow as well as `is_a`, such as `part_of,regulates`
    #[arg(long, help_heading = HEADING, value_name = "NAMES")]
    relations: Option<String>,
    /// At most one of these points is on; may be repeated
    #[arg(long, help_heading = HEADING, value_name = "NAME,NAME,…", value_parser = parse_list)]
    exclusive: Vec<String>,
    /// Read `a -> b` as "a needs b", not as "a comes first"
    #[arg(long, help_heading = HEADING)]
    reverse: bool,
    /// Treat each cycle as one point
    #[arg(long, help_heading = HEADING)]
    merge_cycles: bool,
    /// Have each point need any one of its needs, not all of them
    #[arg(long, help_heading = HEADING)]
    any_of: bool,
    /// Name points by their labels, not by their IDs
    #[arg(long, help_heading = HEADING)]
    labels: bool,
    /// Stop at a warning about the input, as at an error
    #[arg(long, help_heading = HEADING)]
    strict: bool,
    /// The largest input, in bytes or as 500M or 4G
    #[arg(long, help_heading = HEADING, value_name = "BYTES", value_parser = parse_bytes)]
    #[arg(default_value_t = Reader::DEFAULT_MAX_INPUT)]
    max_input: u64,
    /// The deepest nesting of subgraphs, elements or values
    #[arg(long, help_heading = HEADING, value_name = "N")]
    #[arg(default_value_t = Reader::DEFAULT_MAX_NESTING)]
    max_nesting: usize,
    /// The most points
    #[arg(long, help_heading = HEADING, value_name = "N")]
    #[arg(default_value_t = Reader::DEFAULT_MAX_POINTS)]
    max_points: usize,
    /// The most edges, repeated ones included
    #[arg(long, help_heading = HEADING, value_name = "N")]
    #[arg(default_value_t = Reader::DEFAULT_MAX_EDGES)]
    max_edges: usize,
}

#[expect(clippy::large_enum_variant, reason = "a run has one")]
pub enum Input {
    /// With its warnings.
    Family(Poset, Vec<Error>),
    File(Reading),
}

impl Input {
    pub fn into_poset(mut self) -> Poset {
        std::mem::take(self.parts().0)
    }

    fn parts(&mut self) -> (&mut Poset, &mut Vec<Error>) {
        match self {
            Self::Family(poset, warnings) => (poset, warnings),
            Self::File(reading) => (&mut reading.poset, &mut reading.warnings),
        }
    }
}

enum Source<'a> {
    StandardInput,
    Family(&'a str),
    File(&'a Path),
}

impl PosetArgs {
    pub fn load(&self) -> Result<Poset, Failure> {
        Ok(self.inspect()?.into_poset())
    }

    /// Reads the poset, adds the rules of `--exclusive`, and prints the warnings.
    pub fn inspect(&self) -> Result<Input, Failure> {
        let mut input = self.read()?;
        let (poset, warnings) = input.parts();
        for warning in warnings.iter_mut() {
            *warning = warning.clone().in_file(STANDARD_INPUT);
            print_warning(warning);
        }
        for list in &self.exclusive {
            *poset = exclusive::add(std::mem::take(poset), list)?;
        }
        for (_, warning) in poset.never_on() {
            let warning = warning.in_file(self.source_name());
            if self.strict {
                return Err(warning.into());
            }
            print_warning(&warning);
            warnings.push(warning);
        }
        Ok(input)
    }

    fn read(&self) -> Result<Input, Failure> {
        let reader = self.reader();
        Ok(match self.source() {
            Source::Family(family) if self.has_flag_for_files() => {
                let flags = "--format, --columns, --sheet, --relations and --labels";
                return Err(Failure::Usage(format!("{flags} are for files, not for {family:?}")));
            }
            Source::Family(family) => Input::Family(reader.family(family)?, Vec::new()),
            Source::StandardInput => Input::File(
                reader
                    .inspect(io::stdin().lock())
                    .map_err(|error| error.in_file(STANDARD_INPUT))?,
            ),
            Source::File(path) => Input::File(reader.inspect_file(path)?),
        })
    }

    fn source_name(&self) -> String {
        match self.source() {
            Source::StandardInput => STANDARD_INPUT.into(),
            _ => self.poset.display().to_string(),
        }
    }

    pub fn is_reversed(&self) -> bool {
        self.reverse
    }

    fn has_flag_for_files(&self) -> bool {
        let texts = [&self.columns, &self.sheet, &self.relations];
        self.format.is_some() || self.labels || texts.iter().any(|text| text.is_some())
    }

    /// The file that is read, unless the poset is a family or comes from standard input.
    pub fn path(&self) -> Option<&Path> {
        match self.source() {
            Source::File(path) => Some(path),
            _ => None,
        }
    }

    fn source(&self) -> Source<'_> {
        match self.poset.to_str() {
            Some("-") => Source::StandardInput,
            Some(text) if looks_like_family(text) && !self.poset.exists() => Source::Family(text),
            _ => Source::File(&self.poset),
        }
    }

    pub fn reader(&self) -> Reader {
        let reader = Reader::new()
            .reverse(self.reverse)
            .merge_cycles(self.merge_cycles)
            .any_of(self.any_of)
            .labels(self.labels)
            .strict(self.strict)
            .max_input(self.max_input)
            .max_nesting(self.max_nesting)
            .max_points(self.max_points)
            .max_edges(self.max_edges);
        let reader = self.format.into_iter().fold(reader, Reader::format);
        let reader = self.sheet.as_deref().into_iter().fold(reader, Reader::sheet);
        let reader = self.relations.as_deref().into_iter().fold(reader, Reader::relations);
        self.columns.as_deref().into_iter().fold(reader, Reader::columns)
    }
}

fn print_warning(warning: &Error) {
    // The result is still of use if standard error is closed.
    let _ = writeln!(io::stderr(), "warning: {}", with_help(warning));
}

/// A word and a colon. One letter would be a Windows drive.
fn looks_like_family(text: &str) -> bool {
    text.split_once(':')
        .is_some_and(|(word, _)| word.len() > 1 && word.bytes().all(|b| b.is_ascii_alphabetic()))
}

fn parse_columns(columns: &str) -> Result<String, String> {
    check_columns(columns).map(|()| columns.into()).map_err(|error| format!("{error:#}"))
}

fn format_parser() -> impl TypedValueParser<Value = Format> {
    PossibleValuesParser::new(Format::ALL.iter().map(|format| format.name()))
        .try_map(|name| name.parse::<Format>())
}
