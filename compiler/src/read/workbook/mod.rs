//! Workbooks: one sheet of an `.xlsx` or `.ods` file, read as a table whose lines are its rows.
//!
//! Cells go straight from the XML into rows, so that blank ones cost nothing and the limit on
//! input holds for all that is unpacked or repeated.

mod archive;
mod grid;
mod numbers;
mod ods;
mod xlsx;

use std::collections::HashSet;

use super::cells::choice::Choice;
use super::cells::{Row, Rows};
use super::draft::Draft;
use super::header::{Notation, judge};
use super::reading::Skipped;
use super::{Format, invalid, table};
use crate::Error;
use crate::quoting::Quoted;
use archive::Archive;
use grid::Grid;

/// How many sheets the account and a message name, and how many are searched for a table.
const NAMED_SHEETS: usize = 20;

struct Sheet {
    name: String,
    is_hidden: bool,
}

/// Gives the cells of the sheet with this index.
type Load<'l> = &'l mut dyn FnMut(usize) -> Result<Grid, Error>;

pub(super) fn read(bytes: &[u8], draft: &mut Draft) -> Result<(), Error> {
    let limits = draft.limits;
    let mut archive = Archive::new(bytes, limits)?;
    // The content decides, since either kind is a ZIP archive.
    if let Some(content) = archive.text("content.xml")? {
        draft.format = Format::Ods;
        let sheets = ods::sheets(&content, limits)?;
        read_one(&sheets, &mut |index| ods::grid(&content, index, limits), draft)
    } else {
        draft.format = Format::Xlsx;
        let (book, sheets) = xlsx::Book::open(&mut archive, limits)?;
        read_one(&sheets, &mut |index| book.grid(&mut archive, index), draft)
    }
}

fn read_one(sheets: &[Sheet], load: Load, draft: &mut Draft) -> Result<(), Error> {
    let mut index = named_or_first(sheets, draft.settings.sheet.as_deref())?;
    let mut grid = load(index)?;
    let mut doubt = None;
    if let Some((later, table)) = later_table(sheets, index, &grid, load, draft) {
        if is_cover(&grid, &table) {
            (index, grid) = (later, table);
        } else {
            let [first, later] = [index, later].map(|index| Quoted(&sheets[index].name));
            doubt = Some(format!("the sheet {first} is read, but only {later} has a known header"));
        }
    }
    let name = &sheets[index].name;
    draft.account.sheet = Some(name.clone());
    let others = sheets.iter().enumerate().filter(|&(other, _)| other != index).take(NAMED_SHEETS);
    for (_, sheet) in others {
        let what = format!("sheet {}", Quoted(&sheet.name));
        draft.account.skipped.push(Skipped { what, line: None, count: 1 });
    }
    if grid.rows.len() == 0 {
        return Err(invalid(format!("the sheet {} is empty", Quoted(name))).with_setting("sheet"));
    }
    match (table::read_rows(&grid.rows, &Rows::new(), draft), doubt) {
        (Err(error), Some(doubt)) if error.kind() == crate::ErrorKind::Input => {
            let error = invalid(format!("{}; {doubt}", error.cause())).on_line(error.line());
            return Err(error.with_setting("sheet"));
        }
        (Ok(()), Some(doubt)) => draft.warn(invalid(doubt).with_setting("sheet")),
        (result, _) => result?,
    }
    if let Some(doubt) = numbers::twins_doubt(&grid.numbers, &draft.columns_of_names) {
        draft.warn(doubt);
    }
    Ok(())
}

/// The sheet that the user names or numbers, or else the first that is not hidden.
fn named_or_first(sheets: &[Sheet], wanted: Option<&str>) -> Result<usize, Error> {
    let index = match wanted {
        None => sheets.iter().position(|sheet| !sheet.is_hidden),
        Some(wanted) => (sheets.iter().position(|sheet| sheet.name == wanted))
            .or_else(|| {
                sheets.iter().position(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase())
            })
            .or_else(|| {
                wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&it| it < sheets.len())
            }),
    };
    index.ok_or_else(|| {
        let wanted = wanted.map_or("to read".into(), |it| Quoted(it).to_string());
        let names: Vec<_> =
            sheets.iter().take(NAMED_SHEETS).map(|it| Quoted(&it.name).to_string()).collect();
        invalid(format!("there is no sheet {wanted} among [{}]", names.join(", ")))
            .with_setting("sheet")
    })
}

/// If no sheet is picked and the first has no header, the next that has one. After a sheet with no
/// cells, as a chart is, any with cells will do.
fn later_table(
    sheets: &[Sheet],
    first: usize,
    grid: &Grid,
    load: Load,
    draft: &Draft,
) -> Option<(usize, Grid)> {
    let choice = draft.settings.columns.as_deref().and_then(|it| Choice::parse(it).ok());
    let no_comments = Rows::new();
    // A fault of the header is one of a table.
    let has_header = |grid: &Grid| {
        let judgement = judge(&grid.rows, &no_comments, choice.as_ref(), Notation::Cells);
        judgement.map_or(true, |it| it.table.header.is_some())
    };
    let mut later =
        (first + 1..sheets.len()).filter(|&it| !sheets[it].is_hidden).take(NAMED_SHEETS).peekable();
    if draft.settings.sheet.is_some() || later.peek().is_none() || has_header(grid) {
        return None;
    }
    let mut filled = None;
    for (index, other) in later.map_while(|index| Some((index, load(index).ok()?))) {
        if has_header(&other) {
            return Some((index, other));
        } else if filled.is_none() && grid.rows.len() == 0 && other.rows.len() > 0 {
            filled = Some((index, other));
        }
    }
    filled
}

/// Whether a sheet can hold no edge, and is no list of the table's points either.
fn is_cover(sheet: &Grid, table: &Grid) -> bool {
    let lines: HashSet<_> = sheet.rows.iter().flat_map(Row::filled_cells).collect();
    sheet.rows.iter().all(|row| row.filled_cells().count() < 2)
        && !table.rows.iter().flat_map(Row::cells).any(|cell| lines.contains(cell))
}
