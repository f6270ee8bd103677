//! Office Open XML (ECMA-376): the workbook lists sheets, whose cells refer to shared strings.

use std::collections::HashMap;

use super::Sheet;
use super::archive::Archive;
use super::grid::{Grid, Number};
use super::numbers::{self, Padding};
use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::marks::UNCALCULATED;
use crate::read::invalid;
use crate::read::limits::Limits;
use crate::read::xml::{Element, Event, Events};

/// A link from one part of the archive to another.
struct Relationship {
    id: String,
    kind: String,
    target: String,
}

impl Relationship {
    /// The path that it leads to from the part at `source`.
    fn path(&self, source: &str) -> String {
        match self.target.strip_prefix('/') {
            Some(path) => path.to_owned(),
            None => format!("{}{}", folder_and_name(source).0, self.target),
        }
    }
}

/// What the sheets of a workbook share.
pub(super) struct Book {
    /// The part of each sheet.
    paths: Vec<Option<String>>,
    strings: Vec<String>,
    /// What each style adds to a number, or nothing if none adds anything.
    paddings: Vec<Padding>,
    /// Whether it asks to be worked out when it is opened, as those that programs write do.
    is_uncalculated: bool,
}

/// The last row of each merged cell, by the column and the row that it starts in.
type Merges = HashMap<(usize, usize), usize>;

impl Book {
    pub fn open(archive: &mut Archive, limits: Limits) -> Result<(Self, Vec<Sheet>), Error> {
        let root = relationships(archive, "", limits)?;
        let path =
            &root.iter().find(|it| it.kind == "officeDocument").ok_or_else(no_workbook)?.path("");
        if !path.ends_with(".xml") {
            return Err(invalid("a binary workbook is not supported; save it as `.xlsx`"));
        }
        let (text, parts) = (part(archive, path)?, relationships(archive, path, limits)?);
        let by_id: HashMap<_, _> = parts.iter().map(|it| (it.id.as_str(), it)).collect();
        let (mut sheets, mut paths, mut is_uncalculated) = (Vec::new(), Vec::new(), false);
        let mut path_bytes = 0;
        each_element(&text, "sheet", limits, &mut |sheet, _| {
            let is_hidden = sheet.attribute("state")?.is_some_and(|state| state != "visible");
            sheets.push(Sheet { name: sheet.required("name")?.into_owned(), is_hidden });
            let path = by_id.get(&*sheet.required("id")?).map(|it| it.path(path));
            // Many sheets can refer to one long path.
            path_bytes += path.as_ref().map_or(0, String::len) as u64;
            paths.push(path);
            limits.check_names(path_bytes)
        })?;
        each_element(&text, "calcPr", limits, &mut |settings, _| {
            is_uncalculated =
                matches!(settings.attribute("fullCalcOnLoad")?.as_deref(), Some("1" | "true"));
            Ok(())
        })?;
        let path_of = |kind: &str| parts.iter().find(|it| it.kind == kind).map(|it| it.path(path));
        let mut strings = Vec::new();
        if let Some(shared) = path_of("sharedStrings") {
            each_element(&part(archive, &shared)?, "si", limits, &mut |_, events| {
                rich_text(events).map(|text| strings.push(text))
            })?;
        }
        let styles = path_of("styles").map(|path| archive.text(&path)).transpose()?.flatten();
        let paddings = paddings(&styles.unwrap_or_default(), limits)?;
        Ok((Self { paths, strings, paddings, is_uncalculated }, sheets))
    }

    pub fn fill(&self, grid: &mut Grid, archive: &mut Archive, index: usize) -> Result<(), Error> {
        let text = part(archive, self.paths[index].as_ref().ok_or_else(no_workbook)?)?;
        let merges = merges(&text, grid.limits)?;
        each_element(&text, "row", grid.limits, &mut |row, events| {
            let number = row.attribute("r")?.and_then(|it| it.parse().ok());
            let number = number.unwrap_or(grid.last_row.saturating_add(1));
            self.read_row(events, number, &merges, grid).map_err(|error| error.on_line(number))
        })
    }

    fn read_row(
        &self,
        events: &mut Events,
        row: usize,
        merges: &Merges,
        grid: &mut Grid,
    ) -> Result<(), Error> {
        let mut next_column = 0;
        while let Some(cell) = events.child()? {
            let column = cell.attribute("r")?.map_or(Ok(next_column), |it| column_of(&it))?;
            let (mut value, mut has_formula) = (None, false);
            while let Some(inner) = events.child()? {
                has_formula |= inner.name() == "f";
                match inner.name() {
                    "v" => value = Some(events.text()?),
                    "is" => value = Some(rich_text(events)?),
                    _ => events.skip()?,
                }
            }
            let kind = cell.attribute("t")?;
            let value = value.filter(|value| !value.is_empty() || kind.as_deref() == Some("str"));
            let mut padding = None;
            let plain;
            let text = match (value.as_deref(), kind.as_deref()) {
                // A program that writes formulas stores no result, or 0 in its place.
                (None, _) if has_formula => UNCALCULATED,
                (Some("0"), None | Some("n")) if has_formula && self.is_uncalculated => {
                    UNCALCULATED
                }
                (None, _) => "",
                (Some(index), Some("s")) => {
                    let shared =
                        index.trim().parse().ok().and_then(|it: usize| self.strings.get(it));
                    shared.ok_or_else(|| invalid("this cell refers to no string"))?
                }
                (Some("0"), Some("b")) => "FALSE",
                (Some(_), Some("b")) => "TRUE",
                (Some(stored), None | Some("n")) => {
                    let style = cell.attribute("s")?.and_then(|it| it.parse().ok());
                    padding = self.paddings.get(style.unwrap_or(0_usize));
                    plain = numbers::plain(stored);
                    &plain
                }
                (Some(text), _) => text,
            };
            if !self.paddings.is_empty() && text.parse::<f64>().is_ok() {
                let shown = padding.map_or_else(|| text.to_owned(), |it| it.shown(text));
                grid.numbers.push(Number { column, row, stored: text.to_owned(), shown });
            }
            grid.cell(column, text, merges.get(&(column, row)).copied().unwrap_or(row))?;
            next_column = column + 1;
        }
        grid.end_row(row)
    }
}

fn no_workbook() -> Error {
    invalid("this archive is no text and no workbook; unpack it")
}

/// They are listed after the rows, as in `<mergeCell ref="B4:B5"/>`.
fn merges(sheet: &str, limits: Limits) -> Result<Merges, Error> {
    let mut merges = Merges::new();
    let row_of = |cell: &str| cell.trim_start_matches(char::is_alphabetic).parse::<usize>().ok();
    if sheet.contains("mergeCell") {
        each_element(sheet, "mergeCell", limits, &mut |merge, _| {
            if let Some((first, last)) = merge.required("ref")?.split_once(':')
                && let (Some(top), Some(bottom)) = (row_of(first), row_of(last))
            {
                merges.insert((column_of(first)?, top), bottom);
            }
            Ok(())
        })?;
    }
    Ok(merges)
}

fn paddings(styles: &str, limits: Limits) -> Result<Vec<Padding>, Error> {
    // The built-in formats with decimals: `0.00` and `#,##0.00`.
    let mut formats = HashMap::from(["2", "4"].map(|id| (id.to_owned(), Padding::of("0.00"))));
    let mut paddings = Vec::new();
    each_element(styles, "numFmt", limits, &mut |format, _| {
        let padding = Padding::of(&format.attribute("formatCode")?.unwrap_or_default());
        formats.entry(format.attribute("numFmtId")?.unwrap_or_default().into()).or_insert(padding);
        Ok(())
    })?;
    each_element(styles, "cellXfs", limits, &mut |_, events| {
        while let Some(style) = events.child()? {
            let id = style.attribute("numFmtId")?.unwrap_or_default();
            paddings.push(formats.get(&*id).cloned().unwrap_or_default());
            events.skip()?;
        }
        Ok(())
    })?;
    Ok(if paddings.iter().all(|it| *it == Padding::default()) { Vec::new() } else { paddings })
}

fn part(archive: &mut Archive, path: &str) -> Result<String, Error> {
    archive
        .text(path)?
        .ok_or_else(|| invalid(format!("the workbook is damaged: it lacks {}", Quoted(path))))
}

/// What the part at `path` links to, or with an empty path the archive itself.
fn relationships(
    archive: &mut Archive,
    path: &str,
    limits: Limits,
) -> Result<Vec<Relationship>, Error> {
    let (folder, name) = folder_and_name(path);
    let text = archive.text(&format!("{folder}_rels/{name}.rels"))?.unwrap_or_default();
    let mut found = Vec::new();
    each_element(&text, "Relationship", limits, &mut |link, _| {
        found.push(Relationship {
            id: link.required("Id")?.into_owned(),
            kind: link.required("Type")?.rsplit('/').next().unwrap_or_default().to_owned(),
            target: link.required("Target")?.into_owned(),
        });
        Ok(())
    })?;
    Ok(found)
}

fn folder_and_name(path: &str) -> (&str, &str) {
    path.split_at(path.rfind('/').map_or(0, |slash| slash + 1))
}

type Visitor<'v> = dyn FnMut(&Element, &mut Events) -> Result<(), Error> + 'v;

fn each_element(text: &str, name: &str, limits: Limits, visit: &mut Visitor) -> Result<(), Error> {
    let mut events = Events::new(text, limits);
    while let Some(event) = events.next()? {
        match event {
            Event::Start(element) if element.name() == name => visit(&element, &mut events)?,
            _ => {}
        }
    }
    Ok(())
}

/// 0 for `A7`, 26 for `AA7`.
fn column_of(reference: &str) -> Result<usize, Error> {
    let letters = reference.trim_end_matches(|c: char| c.is_ascii_digit());
    if !(1..=3).contains(&letters.len()) || !letters.bytes().all(|byte| byte.is_ascii_uppercase()) {
        return Err(invalid(format!("{} names no cell", Quoted(reference))));
    }
    Ok(letters.bytes().fold(0, |column, letter| column * 26 + usize::from(letter - b'A') + 1) - 1)
}

/// The runs of a string, without its phonetic guide.
fn rich_text(events: &mut Events) -> Result<String, Error> {
    let (mut text, mut is_guide, mut is_text) = (String::new(), false, false);
    events.walk(&mut |event, depth| {
        match event {
            Event::Start(element) => {
                is_guide = if depth == 1 { element.name() == "rPh" } else { is_guide };
                is_text = element.name() == "t" && !is_guide;
            }
            Event::Text(piece) if is_text => text.push_str(piece),
            _ => is_text = false,
        }
        Ok(())
    })?;
    Ok(text.replace("_x000D_", "").replace("_x000A_", "\n").replace("_x005F_", "_"))
}
