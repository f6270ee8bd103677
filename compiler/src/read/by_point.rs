//! What a file says of each point beside the order: the cells of its row, or its task time.

use super::cells::choice::find_heading;
use super::cells::marks::{check_value, shown};
use super::cells::{Row, Rows};
use super::invalid;
use super::number::{Integer, could_be_grouped, is_number};
use crate::Error;
use crate::quoting::Quoted;

/// A table whose rows belong to points.
#[derive(Clone, Debug)]
pub(super) struct PointRows {
    /// The header, and then each row after a cell that keeps it from being blank.
    rows: Rows,
    /// The point of each row, as it is read. Points are merged only later.
    owners: Vec<usize>,
    /// Why there are no columns, which is a fault only once one is asked for.
    fault: Option<Error>,
}

/// A cell that is not empty, with its line.
type Cell<'a> = (&'a str, usize);

impl PointRows {
    pub fn new<'a>(headings: impl Iterator<Item = &'a str>, line: usize) -> Self {
        let mut table = Self { rows: Rows::new(), owners: Vec::new(), fault: None };
        table.push_row(headings, line);
        table
    }

    pub fn lacking(fault: Error) -> Self {
        Self { rows: Rows::new(), owners: Vec::new(), fault: Some(fault) }
    }

    pub fn push<'a>(&mut self, point: usize, cells: impl Iterator<Item = &'a str>, line: usize) {
        self.owners.push(point);
        self.push_row(cells, line);
    }

    fn push_row<'a>(&mut self, cells: impl Iterator<Item = &'a str>, line: usize) {
        self.rows.push_cell("?");
        cells.for_each(|cell| self.rows.push_cell(cell));
        self.rows.end_row(line, true);
    }

    /// The cell of each point under a heading. `places` gives the point of the poset for each one
    /// as it was read, unless they are the same.
    pub fn column(
        &self,
        heading: &str,
        names: &[String],
        places: &[usize],
    ) -> Result<Vec<Option<Cell<'_>>>, Error> {
        let column = self.find(heading)?;
        let (mut cells, mut owners) = (vec![None; names.len()], vec![0; names.len()]);
        for (row, &owner) in self.rows.iter().skip(1).zip(&self.owners) {
            let (text, point) = (row.cell(column), places.get(owner).copied().unwrap_or(owner));
            match cells[point] {
                _ if text.is_empty() => {}
                None => (cells[point], owners[point]) = (Some((text, row.line)), owner),
                // A table with a row for each need repeats the other cells.
                Some((first, _)) if first == text && owners[point] == owner => {}
                Some((_, line)) => {
                    let [name, heading] = [&names[point], heading].map(Quoted);
                    let cause =
                        format!("{name} has a value under {heading} on line {line} already");
                    return Err(row.error(cause));
                }
            }
        }
        Ok(cells)
    }

    fn find(&self, heading: &str) -> Result<usize, Error> {
        let quoted = Quoted(heading);
        if let Some(fault) = &self.fault {
            let cause = format!("there is no column {quoted}: {}", fault.cause());
            return Err(invalid(cause).on_line(fault.line()));
        }
        let header: Row = self.rows.get(0).without_first();
        match find_heading(heading, header)[..] {
            [column] => Ok(column + 1),
            [] => {
                Err(header.error(format!("there is no column {quoted} among {}", header.listed())))
            }
            _ => Err(header.error(format!("several columns are headed {quoted}"))),
        }
    }
}

pub(super) fn text((text, line): Cell) -> Result<String, Error> {
    check_value(text).map_err(|error| error.on_line(line))?;
    Ok(shown(text))
}

pub(super) fn integers<T>(
    cells: &[Option<Cell>],
    type_name: &str,
    convert: &dyn Fn(Integer) -> Option<T>,
) -> Result<Vec<Option<T>>, Error> {
    check_numbers(cells)?;
    let integer = |(text, line): Cell| {
        let cause = || format!("{} is no value of the type `{type_name}`", Quoted(text));
        Integer::parse(text).and_then(convert).ok_or_else(|| invalid(cause()).on_line(line))
    };
    cells.iter().map(|cell| cell.map(integer).transpose()).collect()
}

fn check_numbers(cells: &[Option<Cell>]) -> Result<(), Error> {
    let (texts, lines): (Vec<&str>, Vec<usize>) = cells.iter().flatten().copied().unzip();
    let faults = (0..texts.len()).filter(|&index| !is_number(texts[index]));
    if let Some(index) = faults.min_by_key(|&index| lines[index]) {
        let text = text((texts[index], lines[index]))?;
        let is_grouped =
            text.contains(|c: char| c.is_ascii_digit()) && text.contains([',', ' ', '.', '\'']);
        let hint = if is_grouped { "; write integers as in `1234` or `1_234`" } else { "" };
        let cause = format!("expected a number, found {}{hint}", Quoted(&text));
        return Err(invalid(cause).on_line(lines[index]));
    }
    // These are all integers, so no other cell can show that the dot is a decimal point.
    let is_doubtful = |text: &&str| text.contains('.') && could_be_grouped(text);
    let Some(index) = texts.iter().position(is_doubtful) else { return Ok(()) };
    let cause = "could have decimals or thousands; write integers as in `1234` or `1_234`";
    Err(invalid(format!("{} {cause}", Quoted(texts[index]))).on_line(lines[index]))
}
