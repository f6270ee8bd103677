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

/// Puts the cells of the sheet with this index into a grid.
type Fill<'f> = &'f mut dyn FnMut(&mut Grid, usize) -> Result<(), Error>;

pub(super) fn read(bytes: &[u8], draft: &mut Draft) -> Result<(), Error> {
    let mut archive = Archive::new(bytes, draft.limits)?;
    // The content decides, since either kind is a ZIP archive.
    if let Some(content) = archive.text("content.xml")? {
        draft.format = Format::Ods;
        let sheets = ods::sheets(&content, draft.limits)?;
        read_one(&sheets, &mut |grid, index| ods::fill(grid, &content, index), draft)
    } else {
        draft.format = Format::Xlsx;
        let (book, sheets) = xlsx::Book::open(&mut archive, draft.limits)?;
        read_one(&sheets, &mut |grid, index| book.fill(grid, &mut archive, index), draft)
    }
}

fn read_one(sheets: &[Sheet], fill: Fill, draft: &mut Draft) -> Result<(), Error> {
    let (columns, limits) = (draft.settings.columns.clone(), draft.limits);
    let choice = columns.as_deref().map(Choice::parse).transpose()?;
    let mut load = |index| {
        let mut grid = Grid::new(limits, choice.as_ref());
        fill(&mut grid, index).map(|()| grid)
    };
    let mut index = named_or_first(sheets, draft.settings.sheet.as_deref())?;
    let (mut grid, mut doubt) = (load(index)?, None);
    let is_open = |&it: &usize| draft.settings.sheet.is_none() && !sheets[it].is_hidden;
    let later = (index + 1..sheets.len()).filter(is_open).take(NAMED_SHEETS);
    if let Some((later, table)) =
        better_sheet(&grid, later.map_while(|it| Some((it, load(it).ok()?))))
    {
        if is_cover(&grid, &table) {
            (index, grid) = (later, table);
        } else {
            let [first, later] = [index, later].map(|index| Quoted(&sheets[index].name));
            doubt =
                Some(format!("the sheet {first} is read, but {later} looks more like the table"));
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

/// The first of the later sheets that is more like a table than this one. They are loaded as needed.
fn better_sheet<'a>(
    first: &Grid,
    later: impl Iterator<Item = (usize, Grid<'a>)>,
) -> Option<(usize, Grid<'a>)> {
    let (mut best, mut most) = (None, content(first));
    let mut later = later.map(|sheet| (content(&sheet.1), sheet));
    while most < Content::Header
        && let Some((content, sheet)) = later.find(|&(content, _)| content > most)
    {
        (best, most) = (Some(sheet), content);
    }
    best
}

/// From the least like a table to the most.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Content {
    /// As in a chart.
    NoCells,
    /// One cell a row, as on a cover page.
    Lines,
    Columns,
    Header,
}

fn content(sheet: &Grid) -> Content {
    match sheet.rows.iter().map(|row| row.filled_cells().count()).max() {
        None => Content::NoCells,
        Some(1) => Content::Lines,
        _ if sheet.has_header => Content::Header,
        _ => Content::Columns,
    }
}

/// Whether a sheet can hold no edge, and is no list of the table's points either.
fn is_cover(sheet: &Grid, table: &Grid) -> bool {
    let lines: HashSet<_> = sheet.rows.iter().flat_map(Row::filled_cells).collect();
    content(sheet) <= Content::Lines
        && !table.rows.iter().flat_map(Row::cells).any(|cell| lines.contains(cell))
}
