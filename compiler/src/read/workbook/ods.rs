//! OpenDocument spreadsheets: `content.xml` holds every sheet, with equal cells and rows folded.

use super::grid::Grid;
use super::{Sheet, numbers};
use crate::Error;
use crate::read::cells::marks::UNCALCULATED;
use crate::read::invalid;
use crate::read::limits::Limits;
use crate::read::xml::{Element, Event, Events};

/// Longer runs of spaces in a cell are cut to this, so that a few bytes stand for no long text.
const MOST_SPACES: usize = 16;

pub(super) fn fill(grid: &mut Grid, content: &str, index: usize) -> Result<(), Error> {
    let (mut events, mut tables) = (Events::new(content, grid.limits), 0);
    while let Some(event) = events.next()? {
        let Event::Start(element) = event else { continue };
        match element.name() {
            "table" if tables > index => break,
            "table" => {
                tables += 1;
                if tables <= index {
                    events.skip()?;
                }
            }
            "table-row" => {
                let number = grid.last_row.saturating_add(1);
                read_rows(&element, &mut events, grid).map_err(|error| error.on_line(number))?;
            }
            "shapes" => events.skip()?,
            _ => {}
        }
    }
    Ok(())
}

/// A sheet is hidden by its style.
pub(super) fn sheets(content: &str, limits: Limits) -> Result<Vec<Sheet>, Error> {
    let (mut sheets, mut style, mut hiding) =
        (Vec::new(), String::new(), std::collections::HashSet::new());
    let mut events = Events::new(content, limits);
    while let Some(event) = events.next()? {
        let Event::Start(element) = event else { continue };
        match element.name() {
            "style" => style = element.attribute("name")?.unwrap_or_default().into_owned(),
            "table-properties" if element.attribute("display")?.as_deref() == Some("false") => {
                hiding.insert(std::mem::take(&mut style));
            }
            "table" => {
                let is_hidden =
                    element.attribute("style-name")?.is_some_and(|it| hiding.contains(&*it));
                sheets.push(Sheet {
                    name: element.attribute("name")?.unwrap_or_default().into_owned(),
                    is_hidden,
                });
                events.skip()?;
            }
            _ => {}
        }
    }
    Ok(sheets)
}

/// Reads one `table-row`, which may stand for a million blank ones.
fn read_rows(row: &Element, events: &mut Events, grid: &mut Grid) -> Result<(), Error> {
    let (mut cells, mut column) = (Vec::new(), 0_usize);
    while let Some(cell) = events.child()? {
        let end = column.saturating_add(repeats(&cell, "number-columns-repeated")?);
        let text = cell_text(&cell, events, grid.limits)?;
        if !text.trim().is_empty() {
            cells.push((column..end, text, repeats(&cell, "number-rows-spanned")?));
        }
        column = end;
    }
    let first = grid.last_row.saturating_add(1);
    let last = grid.last_row.saturating_add(repeats(row, "number-rows-repeated")?);
    let size = |(columns, text, _): &(std::ops::Range<usize>, String, usize)| {
        (columns.len() as u64).saturating_mul(text.len() as u64 + 1)
    };
    let bytes = cells.iter().map(size).fold(0, u64::saturating_add);
    grid.expect(bytes.saturating_mul((last - first) as u64 + 1))?;
    for number in if cells.is_empty() { last } else { first }..=last {
        for (columns, text, height) in &cells {
            let last_row = number.saturating_add(height - 1);
            columns.clone().try_for_each(|column| grid.cell(column, text, last_row))?;
        }
        grid.end_row(number)?;
    }
    Ok(())
}

fn repeats(element: &Element, attribute: &str) -> Result<usize, Error> {
    let Some(count) = element.attribute(attribute)? else { return Ok(1) };
    let count = count.parse().ok().filter(|&count| count > 0);
    count.ok_or_else(|| invalid(format!("`{attribute}` is no positive number")))
}

/// The paragraphs of a cell as the sheet shows them, without its notes and drawings.
fn cell_text(cell: &Element, events: &mut Events, limits: Limits) -> Result<String, Error> {
    let (mut text, mut is_paragraph) = (String::new(), false);
    events.walk(&mut |event, depth| {
        match event {
            Event::Start(element) if depth == 1 => {
                is_paragraph = element.name() == "p";
                text.extend((is_paragraph && !text.is_empty()).then_some('\n'));
            }
            Event::Start(element) if is_paragraph => match element.name() {
                "s" => {
                    text.extend(std::iter::repeat_n(' ', repeats(element, "c")?.min(MOST_SPACES)))
                }
                "tab" => text.push('\t'),
                "line-break" => text.push('\n'),
                _ => {}
            },
            Event::Text(piece) if is_paragraph && depth > 0 => text.push_str(piece),
            _ => {}
        }
        limits.check_table(text.len() as u64)
    })?;
    if text.is_empty() {
        let no_value =
            if cell.attribute("formula")?.is_some() && cell.attribute("value-type")?.is_none() {
                UNCALCULATED
            } else {
                ""
            };
        let value = cell
            .attribute("string-value")?
            .or(cell.attribute("value")?.map(|it| numbers::plain(&it).into()));
        text = value.map_or(no_value.to_owned(), Into::into);
    }
    Ok(text)
}
