//! The two columns that the user picks.

use super::headings::{heads_links, role};
use super::rows::{Row, RowIter};
use crate::Error;
use crate::quoting::Quoted;
use crate::read::invalid;
use crate::read::text::{folded, trim};

/// The `columns` setting: what comes first, then what needs it.
pub struct Choice<'a>([Column<'a>; 2]);

#[derive(Clone, Copy)]
enum Column<'a> {
    Position(usize),
    Heading(&'a str),
}

impl<'a> Choice<'a> {
    pub fn parse(setting: &'a str) -> Result<Self, Error> {
        let column = |text: &'a str| match trim(text).parse::<usize>() {
            Ok(position) => position.checked_sub(1).map(Column::Position),
            Err(_) => Some(Column::Heading(trim(text))).filter(|_| !trim(text).is_empty()),
        };
        match setting.split(',').map(column).collect::<Vec<_>>()[..] {
            [Some(before), Some(after)] => Ok(Self([before, after])),
            _ => Err(ambiguous(format!(
                "expected two columns, by heading or from 1, as in `3,1`; found {}",
                Quoted(setting)
            ))),
        }
    }

    pub fn has_heading(&self) -> bool {
        self.0.iter().any(|column| matches!(column, Column::Heading(_)))
    }

    /// Whether the row has each heading that is chosen.
    pub fn is_in(&self, row: Row) -> bool {
        self.0.iter().all(|&column| match column {
            Column::Position(position) => position < row.width(),
            Column::Heading(heading) => !find_heading(heading, row).is_empty(),
        })
    }

    /// Whether the row has a known heading at each position that is chosen.
    pub fn is_headed_in(&self, row: Row) -> bool {
        self.0.iter().all(|&column| match column {
            Column::Position(position) => role(row.cell(position)).is_some(),
            Column::Heading(_) => true,
        })
    }

    pub fn positions<'t>(
        &self,
        header: Option<Row<'t>>,
        data: impl RowIter<'t>,
    ) -> Result<[usize; 2], Error> {
        let rows = header.into_iter().chain(data);
        let width = rows.clone().map(Row::width).max().unwrap_or(usize::MAX).max(2);
        let position = |column| match (column, header) {
            (Column::Position(position), _) if position < width => Ok(position),
            (Column::Position(position), _) => {
                Err(ambiguous(format!("there is no column {}: the last is {width}", position + 1)))
            }
            (Column::Heading(heading), Some(header)) => match find_heading(heading, header)[..] {
                [position] => Ok(position),
                [] => Err(self.missing(Some(header))),
                // An issue tracker repeats a column of links, and the layout finds the others.
                [position, ..] if heads_links(heading) => Ok(position),
                _ => Err(ambiguous(format!("several columns are headed {}", Quoted(heading)))
                    .on_line(header.line)),
            },
            (Column::Heading(_), None) => {
                Err(self.missing(rows.clone().find(|row| row.width() > 1)))
            }
        };
        match [position(self.0[0])?, position(self.0[1])?] {
            [before, after] if before == after => Err(ambiguous("the two columns must differ")),
            positions => Ok(positions),
        }
    }

    fn missing(&self, first: Option<Row>) -> Error {
        let [before, after] = self.0.map(|column| match column {
            Column::Position(position) => (position + 1).to_string(),
            Column::Heading(heading) => Quoted(heading).to_string(),
        });
        let found = first.map(|row| format!("; line {} has {}", row.line, row.listed()));
        ambiguous(format!(
            "no header has the columns {before} and {after}{}",
            found.unwrap_or_default()
        ))
    }
}

/// The columns with exactly this heading, or failing that with its letters and digits.
pub fn find_heading(heading: &str, row: Row) -> Vec<usize> {
    let columns = |same: &dyn Fn(&str) -> bool| -> Vec<usize> {
        (0..row.width()).filter(|&column| same(row.cell(column))).collect()
    };
    let (exact, letters) = (columns(&|cell| cell == heading), folded(heading));
    if exact.is_empty() && !letters.is_empty() {
        columns(&|cell| folded(cell) == letters)
    } else {
        exact
    }
}

/// An error that the `columns` setting gets past.
pub fn ambiguous(cause: impl Into<String>) -> Error {
    invalid(cause).with_setting("columns")
}
