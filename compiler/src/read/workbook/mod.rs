//! Workbooks: one sheet of an `.xlsx` or `.ods` file, read as a table whose lines are its rows.
//!
//! Cells go straight from the XML into rows, so that blank ones cost nothing and the limit on
//! input holds for all that is unpacked or repeated.

mod archive;
mod ods;
mod xlsx;

use super::cells::Rows;
use super::cells::marks::EXACT;
use super::draft::Draft;
use super::limits::Limits;
use super::reading::Skipped;
use super::table;
use super::text::trim;
use super::{Format, invalid};
use crate::Error;
use crate::quoting::Quoted;
use archive::Archive;

/// How many sheets the account and a message name.
const NAMED_SHEETS: usize = 20;

struct Sheet {
    name: String,
    is_hidden: bool,
}

pub(super) fn read(bytes: &[u8], draft: &mut Draft) -> Result<(), Error> {
    let mut archive = Archive::new(bytes, draft.limits)?;
    let mut grid = Grid::new(draft.limits);
    // The content decides, since either kind is a ZIP archive.
    if let Some(content) = archive.text("content.xml")? {
        draft.format = Format::Ods;
        ods::read(&content, &mut grid, draft)?;
    } else {
        draft.format = Format::Xlsx;
        xlsx::read(&mut archive, &mut grid, draft)?;
    }
    if grid.rows.len() == 0 {
        let cause = format!(
            "the sheet {} is empty",
            Quoted(draft.account.sheet.as_deref().unwrap_or_default())
        );
        return Err(invalid(cause).with_setting("sheet"));
    }
    table::read_rows(&grid.rows, &Rows::new(), draft)
}

/// The sheet that the user names or numbers, or else the first that is not hidden.
fn pick(sheets: &[Sheet], draft: &mut Draft) -> Result<usize, Error> {
    let index = match draft.settings.sheet.as_deref() {
        None => sheets.iter().position(|sheet| !sheet.is_hidden),
        Some(wanted) => (sheets.iter().position(|sheet| sheet.name == wanted))
            .or_else(|| {
                sheets.iter().position(|sheet| sheet.name.to_lowercase() == wanted.to_lowercase())
            })
            .or_else(|| {
                wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&it| it < sheets.len())
            }),
    };
    let name = |sheet: &Sheet| Quoted(&sheet.name).to_string();
    let index = index.ok_or_else(|| {
        let wanted =
            draft.settings.sheet.as_deref().map_or("to read".into(), |it| Quoted(it).to_string());
        let names: Vec<_> = sheets.iter().take(NAMED_SHEETS).map(name).collect();
        invalid(format!("there is no sheet {wanted} among [{}]", names.join(", ")))
            .with_setting("sheet")
    })?;
    draft.account.sheet = Some(sheets[index].name.clone());
    for (_, sheet) in
        sheets.iter().enumerate().filter(|&(other, _)| other != index).take(NAMED_SHEETS)
    {
        draft.account.skipped.push(Skipped {
            what: format!("sheet {}", name(sheet)),
            line: None,
            count: 1,
        });
    }
    Ok(index)
}

/// Collects cells that come by their positions.
struct Grid {
    rows: Rows,
    limits: Limits,
    /// The columns so far of the row that is being filled.
    width: usize,
    is_comment: bool,
    last_row: usize,
    /// The bytes of all cells that a repeat stands for.
    repeated: u64,
}

impl Grid {
    fn new(limits: Limits) -> Self {
        Self { rows: Rows::new(), limits, width: 0, is_comment: false, last_row: 0, repeated: 0 }
    }

    /// Refuses repeated cells before they are made.
    fn expect(&mut self, bytes: u64) -> Result<(), Error> {
        self.repeated = self.repeated.saturating_add(bytes);
        self.limits.check_table(self.repeated)
    }

    /// `column` is counted from 0.
    fn cell(&mut self, column: usize, text: &str) -> Result<(), Error> {
        let text = trim(text);
        self.is_comment |= self.width == 0 && text.starts_with("# ");
        if text.is_empty() || self.is_comment {
            return Ok(());
        }
        let blanks = column
            .checked_sub(self.width)
            .ok_or_else(|| invalid("the cells of this row are out of sequence"))?;
        self.limits.check_table(
            self.rows.bytes().saturating_add(blanks as u64).saturating_add(text.len() as u64),
        )?;
        (0..blanks).for_each(|_| self.rows.push_cell(""));
        self.rows.push_cell(&text.replace("\r\n", "\n").replace(['\r', EXACT], "\n"));
        self.width = column + 1;
        Ok(())
    }

    /// `number` is counted from 1.
    fn end_row(&mut self, number: usize) {
        if std::mem::take(&mut self.is_comment) {
            self.rows.comments.push(number);
        } else {
            self.rows.end_ragged_row(number);
        }
        (self.width, self.last_row) = (0, number);
    }

    /// Rows that the file leaves out are blank.
    fn start_row(&mut self, number: usize) {
        if number > self.last_row.saturating_add(1) {
            self.rows.end_ragged_row(number - 1);
        }
    }
}

/// A number as the sheet shows it: `1.1`, where the file has `1.1000000000000001`.
fn shown_number(stored: &str) -> String {
    let is_exact = stored.bytes().all(|byte| byte.is_ascii_digit());
    let rounded = |number: f64| format!("{number:.14e}").parse().unwrap_or(number);
    match stored.parse::<f64>() {
        Ok(number) if !is_exact => rounded(number).to_string(),
        _ => stored.to_owned(),
    }
}
