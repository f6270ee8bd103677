//! Cells that are no plain text. A NUL marks them, since no text holds one.

use crate::Error;
use crate::quoting::Quoted;
use crate::read::invalid;

/// Stands before each name of a list that is cut already, as a JSON array is.
pub const EXACT: char = '\0';

/// Stands for a formula that has no result. It starts as a spreadsheet's error does.
pub const UNCALCULATED: &str = "#N/A (not worked out)";

/// The cell for a JSON value that is no name and no list of names, such as `true`.
pub fn foreign(value: &str) -> String {
    format!("{value}{EXACT}")
}

pub fn is_spreadsheet_error(text: &str) -> bool {
    let errors = ["#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!", "#NUM!", "#NULL!"];
    text.starts_with('#') && errors.iter().any(|error| text.starts_with(error))
}

pub fn check_value(cell: &str) -> Result<(), Error> {
    match is_spreadsheet_error(cell) {
        true if cell == UNCALCULATED => Err(invalid(
            "a formula in this row was never worked out; open the workbook in a spreadsheet, and save it",
        )),
        true => Err(invalid(format!("{} is a spreadsheet error", Quoted(cell)))),
        false => Ok(()),
    }
}

/// Refuses a cell that can hold no names.
pub fn check_names(cell: &str) -> Result<(), Error> {
    check_value(cell)?;
    match cell.strip_suffix(EXACT).filter(|_| !cell.starts_with(EXACT)) {
        Some(value) => Err(invalid(format!("expected names, found {}", Quoted(value)))),
        None => Ok(()),
    }
}

/// The cell without its marks.
pub fn shown(cell: &str) -> String {
    cell.trim_matches(EXACT).replace(EXACT, ";")
}
