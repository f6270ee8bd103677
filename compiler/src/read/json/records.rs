//! JSON that holds a table: a list of records or of rows, or an object of columns.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use super::value::Value;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::headings::{has_direction, heads_exclusions, heads_links};
use crate::read::cells::marks::{EXACT, foreign};
use crate::read::cells::{Rows, Table, qualified};
use crate::read::draft::Draft;
use crate::read::limits::Limits;
use crate::read::table;

/// `[{"id": "pour", "needs": ["dig"]}, …]`. The columns are the keys, by their first mention.
pub(super) fn read_records(list: Value, draft: &mut Draft) -> Result<(), Error> {
    read_named(list, &list.elements()?.map(|record| (None, record)).collect::<Vec<_>>(), draft)
}

/// Whether the entries are records under their names, as in `{"pour": {"needs": ["dig"]}, …}`.
pub(super) fn are_named_records(entries: &[(Value, Value)]) -> bool {
    let is_link = |(key, _): &(Value, Value)| heads_links(key.text) || heads_exclusions(key.text);
    entries.len() > 1
        && entries.iter().all(|(_, record)| record.is_object())
        && entries.iter().any(|(_, record)| record.entries().is_ok_and(|it| it.iter().any(is_link)))
}

/// Records, each after its name if they have names. Those are a first column.
pub(super) fn read_named(
    place: Value,
    records: &[(Option<Value>, Value)],
    draft: &mut Draft,
) -> Result<(), Error> {
    let (mut headings, mut columns) = (Vec::new(), HashMap::new());
    headings.extend(records.first().and_then(|(name, _)| *name).map(|_| Cow::from("#")));
    for (_, record) in records {
        for (key, _) in record.entries()? {
            columns.entry(key.name()?).or_insert_with_key(|heading| {
                headings.push(heading.clone());
                headings.len() - 1
            });
        }
    }
    let mut rows = header(&headings, place)?;
    let mut all_cells = 0;
    for &(name, record) in records {
        let mut cells = Vec::from_iter(name.map(Some));
        for (key, value) in record.entries()? {
            let column = columns[&key.name()?];
            cells.resize(cells.len().max(column + 1), None);
            if cells[column].replace(value).is_some() {
                return Err(key.error(format!("{} is given twice", key.text)));
            }
        }
        // Blank cells take time too, and records with keys of their own stand for many.
        all_cells += cells.len() as u64;
        draft.limits.check_table(all_cells).map_err(|error| error.on_line(record.line()))?;
        push_row(&mut rows, &headings, cells, record, draft.limits)?;
    }
    let nested =
        || records.first()?.1.entries().ok()?.into_iter().find(|it| it.1.is_nested_array());
    table::read_table(Table::with_header(&rows), draft).map_err(|error| match nested() {
        Some((key, _)) if error.setting() == Some("columns") => key.error(format!(
            "{}; the records within {} are not read, so put them all in one list",
            error.cause(),
            Quoted(key.text.trim_matches('"'))
        )),
        _ => error,
    })
}

/// `[["from", "to"], ["dig", "pour"], …]`, with a header or without.
pub(super) fn rows(list: Value, limits: Limits) -> Result<Rows, Error> {
    let mut rows = Rows::new();
    for row in list.elements()? {
        push_row(&mut rows, &[], row.elements()?.map(Some), row, limits)?;
    }
    Ok(rows)
}

/// A data frame by columns: arrays of one length, or objects with the same keys.
pub(super) struct Frame<'a> {
    root: Value<'a>,
    headings: Vec<Cow<'a, str>>,
    columns: Vec<Vec<Value<'a>>>,
}

impl<'a> Frame<'a> {
    /// A map of needs can have this shape too, unless it needs one of its own keys.
    pub fn of(root: Value<'a>, entries: &[(Value<'a>, Value<'a>)]) -> Option<Self> {
        let mut index = None;
        let mut column = |value: Value<'a>| -> Option<Vec<_>> {
            let Ok(cells) = value.entries() else { return Some(value.elements().ok()?.collect()) };
            let keys: Vec<_> = cells.iter().map(|(key, _)| key.text).collect();
            (*index.get_or_insert_with(|| keys.clone()) == keys)
                .then(|| cells.into_iter().map(|(_, cell)| cell).collect())
        };
        let mut columns: Vec<Vec<_>> = Vec::new();
        for &(_, value) in entries {
            let length = columns.first().map(Vec::len);
            columns.push(column(value).filter(|cells| length.is_none_or(|it| it == cells.len()))?);
        }
        let keys: HashSet<_> = entries.iter().map(|(key, _)| key.text).collect();
        let is_frame = columns.len() > 1
            && !columns[0].is_empty()
            && !columns.iter().flatten().any(|cell| keys.contains(cell.text));
        let headings = entries.iter().map(|(key, _)| key.name().ok()).collect::<Option<_>>()?;
        is_frame.then_some(Self { root, headings, columns })
    }

    pub fn has_direction(&self) -> bool {
        header(&self.headings, self.root).is_ok_and(|rows| has_direction(rows.get(0)))
    }

    /// Whether the keys are like headings, or a column repeats a name or shares one with another,
    /// where lists of needs would hardly be of one length.
    pub fn is_unlike_needs(&self) -> bool {
        let names =
            |column: &[Value<'a>]| column.iter().map(|cell| cell.text).collect::<HashSet<_>>();
        let repeats = |column: &Vec<Value<'a>>| names(column).len() < column.len();
        let (first, second) = (names(&self.columns[0]), names(&self.columns[1]));
        let is_shifted = self.columns.len() == 2 && first != second && !first.is_disjoint(&second);
        let keys = header(&self.headings, self.root);
        keys.is_ok_and(|keys| qualified::sets_direction(keys.get(0)))
            || self.columns.iter().any(repeats)
            || is_shifted && first.len() > 2
    }

    pub fn read(&self, draft: &mut Draft) -> Result<(), Error> {
        let mut rows = header(&self.headings, self.root)?;
        for (index, &first) in self.columns[0].iter().enumerate() {
            let cells = self.columns.iter().map(|column| Some(column[index]));
            push_row(&mut rows, &self.headings, cells, first, draft.limits)?;
        }
        table::read_table(Table::with_header(&rows), draft)
    }
}

/// What pandas writes with `orient="split"`.
pub(super) fn read_headed_rows(
    columns: Value,
    data: Value,
    draft: &mut Draft,
) -> Result<(), Error> {
    let headings = columns.elements()?.map(Value::name).collect::<Result<Vec<_>, _>>()?;
    let mut rows = header(&headings, columns)?;
    for row in data.elements()? {
        push_row(&mut rows, &headings, row.elements()?.map(Some), row, draft.limits)?;
    }
    table::read_table(Table::with_header(&rows), draft)
}

fn header(headings: &[Cow<str>], place: Value) -> Result<Rows, Error> {
    let mut rows = Rows::new();
    headings.iter().for_each(|heading| rows.push_cell(heading));
    rows.end_row(place.line(), true);
    if rows.len() == 0 { Err(place.expected("a table with headings")) } else { Ok(rows) }
}

fn push_row<'a>(
    rows: &mut Rows,
    headings: &[Cow<str>],
    cells: impl IntoIterator<Item = Option<Value<'a>>>,
    place: Value,
    limits: Limits,
) -> Result<(), Error> {
    for (column, value) in cells.into_iter().enumerate() {
        match value.map_or(Ok(Cow::default()), cell) {
            Ok(cell) => rows.push_cell(&cell),
            Err(error) if headings.get(column).is_none_or(|it| heads_links(it)) => {
                return Err(error);
            }
            Err(_) => rows.push_cell(&foreign(value.map_or("", |value| value.text))),
        }
    }
    rows.end_row(place.line(), true);
    limits.check_table(rows.bytes()).map_err(|error| error.on_line(place.line()))
}

fn cell(value: Value) -> Result<Cow<str>, Error> {
    fn name(value: Value) -> Result<Cow<str>, Error> {
        match value.text {
            "null" => Ok(Cow::default()),
            _ => value.name().and_then(|name| match name.contains(EXACT) {
                true => Err(value.error("a NUL is no text")),
                false => Ok(name),
            }),
        }
    }
    if !value.is_array() {
        return name(value);
    }
    let exact = |element| name(element).map(|name| format!("{EXACT}{name}"));
    value.elements()?.map(exact).collect::<Result<String, _>>().map(Cow::Owned)
}
