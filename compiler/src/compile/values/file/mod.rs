//! Files with one value for each state, as people and their programs save them.

mod cells;
mod number;

use std::path::Path;

use self::cells::Cell;
use self::number::Integer;
use super::kind::{Kind, NO_POINT};
use super::numbers::{Numbers, invalid, wrong_count};
use crate::quoting::Quoted;
use crate::read::Reader;
use crate::{Error, Poset};

const WIDTHS: [usize; 5] = [1, 2, 4, 8, 16];
const NONE_WORDS: [&str; 4] = ["none", "null", "-", ""];

/// Text that is parsed once the poset is known.
pub(super) struct ValueFile {
    path: String,
    text: String,
    /// Unless it is left to the values.
    kind: Option<Kind>,
}

/// For the command, which reports an unknown type where it is written.
#[doc(hidden)]
pub fn check_value_type(word: &str) -> Result<(), Error> {
    named_kind(word).map(drop)
}

fn named_kind(word: &str) -> Result<Kind, Error> {
    let others =
        [Kind::Usize, Kind::Isize, Kind::Float(4), Kind::Float(8), Kind::Bool, Kind::Point];
    let found =
        integer_kinds().chain(others).find(|kind| kind.to_string().eq_ignore_ascii_case(word));
    found.ok_or_else(|| {
        let types =
            "`u8` to `u128`, `i8` to `i128`, `usize`, `isize`, `f32`, `f64`, `bool` or `point`";
        invalid(format!("expected {types}, found {}", Quoted(word)))
    })
}

fn integer_kinds() -> impl Iterator<Item = Kind> {
    WIDTHS.into_iter().flat_map(|bytes| [Kind::Unsigned(bytes), Kind::Signed(bytes)])
}

impl ValueFile {
    pub fn read(reader: &Reader, path: &Path, value_type: Option<&str>) -> Result<Self, Error> {
        let kind = value_type.map(named_kind).transpose()?;
        Ok(Self { path: path.display().to_string(), text: reader.text_of(path)?, kind })
    }

    pub fn numbers(&self, name: &str, poset: &Poset, states: u128) -> Result<Numbers, Error> {
        self.parse(name, poset, states).map_err(|error| error.in_file(&self.path))
    }

    fn parse(&self, name: &str, poset: &Poset, states: u128) -> Result<Numbers, Error> {
        let cells = cells::find(&self.text, states, &|text| poset.find(text).is_some())?;
        let is_value =
            |cell: &Cell| is_number(cell) || is_bool(cell) || point(&cell.text, poset).is_some();
        // With just enough cells, a first one that is no value is a mistake and not a heading.
        let surplus = (cells.len() as u128).abs_diff(states).try_into().unwrap_or(usize::MAX);
        let headings = cells.iter().take(surplus).take_while(|cell| !is_value(cell)).count();
        let cells = &cells[if headings < cells.len() { headings } else { 0 }..];

        let kind = self.kind.unwrap_or_else(|| likely_kind(cells, poset));
        if self.kind.is_none() && kind == Kind::Float(8) {
            refuse_grouped_digits(name, cells)?;
        }
        let number = |cell: &Cell| value(&cell.text, kind, poset).map_err(|e| e.on_line(cell.line));
        let by_rank: Vec<_> = cells.iter().map(number).collect::<Result<_, _>>()?;
        let first_surplus = usize::try_from(states).ok().and_then(|states| cells.get(states));
        let line = first_surplus.or(cells.last()).map(|cell| cell.line);
        if cells.len() as u128 != states {
            return Err(wrong_count(name, cells.len(), states).on_line(line));
        }
        Ok(Numbers::new(kind, by_rank))
    }
}

fn refuse_grouped_digits(name: &str, cells: &[Cell]) -> Result<(), Error> {
    let texts: Vec<&str> = cells.iter().map(|cell| &*cell.text).collect();
    let Some(index) = number::first_doubtful_group(&texts) else { return Ok(()) };
    let cell = &cells[index];
    let cause = format!(
        "{} could have decimals or thousands; drop the `.`, or name the type, as in {}",
        Quoted(&cell.text),
        Quoted(&format!("{name}:f64"))
    );
    Err(invalid(cause).on_line(cell.line))
}

fn is_number(cell: &Cell) -> bool {
    number::is_number(&cell.text)
}

fn is_bool(cell: &Cell) -> bool {
    boolean(&cell.text).is_some()
}

/// The kind of all the cells, or else of most, so that an error points at the odd one.
fn likely_kind(cells: &[Cell], poset: &Poset) -> Kind {
    let count = |test: &dyn Fn(&Cell) -> bool| cells.iter().filter(|cell| test(cell)).count();
    let numbers = count(&is_number);
    if numbers < cells.len() {
        let (bools, points) = (count(&is_bool), count(&|cell| point(&cell.text, poset).is_some()));
        if bools >= points && bools > numbers {
            return Kind::Bool;
        }
        let has_text = cells.iter().any(|cell| !cell.text.is_empty());
        if has_text && (points > numbers || numbers == 0) {
            return Kind::Point;
        }
    }
    if cells.iter().any(|cell| is_number(cell) && !number::is_written_as_integer(&cell.text)) {
        return Kind::Float(8);
    }
    let mut kinds: Vec<_> = integer_kinds().collect();
    let mut is_signed = false;
    for integer in
        cells.iter().filter(|cell| is_number(cell)).map(|cell| Integer::parse(&cell.text))
    {
        is_signed |= integer.is_some_and(|integer| integer.is_negative);
        kinds.retain(|&kind| integer.and_then(|integer| integer.as_number(kind)).is_some());
    }
    let narrowest = kinds.into_iter().find(|kind| kind.is_signed() == is_signed);
    narrowest.unwrap_or(if is_signed { Kind::Signed(16) } else { Kind::Unsigned(16) })
}

fn value(text: &str, kind: Kind, poset: &Poset) -> Result<u128, Error> {
    let quoted = Quoted(text);
    if let Some(point) = (kind == Kind::Point).then(|| point(text, poset)).flatten() {
        return Ok(point);
    }
    if text.contains([',', ';', '\t']) {
        return Err(invalid(format!(
            "expected one value, or a rank and a value, found {quoted}; write numbers as in `1234.5`"
        )));
    }
    let number = match kind {
        Kind::Point => Some(poset.point(text)? as u128),
        Kind::Bool => boolean(text).or(Integer::parse(text).and_then(|one| one.as_number(kind))),
        _ if !number::is_number(text) => {
            return Err(invalid(format!("expected a number, found {quoted}")));
        }
        Kind::Float(bytes) => number::float_bits(text, bytes),
        _ => Integer::parse(text).and_then(|integer| integer.as_number(kind)),
    };
    number.ok_or_else(|| invalid(format!("{quoted} is no value of the type `{kind}`")))
}

fn boolean(text: &str) -> Option<u128> {
    ["false", "true"].iter().position(|word| word.eq_ignore_ascii_case(text)).map(|at| at as u128)
}

/// The name of a point wins over a word for none.
fn point(text: &str, poset: &Poset) -> Option<u128> {
    let is_none = || NONE_WORDS.iter().any(|word| word.eq_ignore_ascii_case(text));
    poset.find(text).map(|point| point as u128).or_else(|| is_none().then_some(NO_POINT))
}
