//! Lines with arrows, whose names may hold spaces.

use std::cell::LazyCell;
use std::collections::HashSet;

use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::headings::runs_backwards;
use crate::read::cells::{Row, Rows, Table};
use crate::read::draft::Draft;
use crate::read::header::{self, Notation};
use crate::read::text::{is_space, trim};

const NO_EDGE: &str =
    "this line has no arrow; write one, quote a point alone, or put `#` before a remark";

/// Each line is a chain `a -> b -> c`, a point alone, or a pair of words.
pub(super) fn read(rows: &Rows, draft: &mut Draft) -> Result<(), Error> {
    // An arrow shows its own direction, so words like `source -> target` can well be names.
    let no_comments = Rows::new();
    let table = header::judge(rows, &no_comments, None, Notation::Arrows)
        .ok()
        .map(|it| it.table)
        .filter(|table| {
            !table.heading_recurs
                && table.data().next().is_some()
                && !table.title().any(|row| row.separated)
        });
    let headed = table.and_then(|table| Some((table, runs_backwards(table.header?)?)));
    let (table, flipped) = headed.unwrap_or((Table::all_data(rows, None), false));
    draft.skip_around(table);
    let linked = LazyCell::new(|| Linked::new(table));
    for row in table.data() {
        if starts_with_bullet(row) {
            return Err(row.error("this line starts with a bullet; remove it"));
        }
        let mut names = row.cells();
        if !row.separated && row.width() > 1 && linked.is_one_name(row)? {
            draft.point(&names.collect::<Vec<_>>().join(" "), row.line)?;
            continue;
        }
        if !row.separated && row.cell(0).ends_with(':') {
            return Err(row.error(NO_EDGE));
        }
        let mut before = draft.point(names.next().unwrap_or_default(), row.line)?;
        for name in names {
            let after = draft.point(name, row.line)?;
            let ends = if flipped { [after, before] } else { [before, after] };
            draft.edges(&ends[..1], &ends[1..], row.line)?;
            before = after;
        }
    }
    if let Some(doubt) = label_doubt(table) {
        draft.warn(doubt);
    }
    Ok(())
}

/// A name that is another with something attached, as in `pour: then`, `pour[Pour]` or `|then| pour`.
fn label_doubt(table: Table) -> Option<Error> {
    let chains = || table.data().filter(|row| row.separated);
    let sides = LazyCell::new(|| {
        let starts: HashSet<_> =
            chains().flat_map(|row| row.cells().take(row.width() - 1)).collect();
        let ends: HashSet<_> = chains().flat_map(|row| row.cells().skip(1)).collect();
        [starts, ends]
    });
    for row in chains() {
        for name in row.cells() {
            let Some(bare) = without_label(name) else { continue };
            let has_twin = name.starts_with('|') || sides.iter().any(|side| side.contains(bare));
            let is_inner = sides.iter().all(|side| side.contains(name));
            let is_beside_twin = row.cells().take(3).any(|other| other == bare);
            if has_twin && !is_inner && !is_beside_twin {
                return Some(row.error(format!(
                    "{} is read as a name, but may be {} with a label; put `# ` before a remark",
                    Quoted(name),
                    Quoted(bare)
                )));
            }
        }
    }
    None
}

fn without_label(name: &str) -> Option<&str> {
    if let Some(rest) = name.strip_prefix('|') {
        return Some(trim(rest.split_once('|')?.1)).filter(|bare| !bare.is_empty());
    }
    let start = [": ", " (", "[", " -", " {"].iter().filter_map(|mark| name.find(mark)).min()?;
    Some(trim(&name[..start]))
}

/// `- a -> b` and `- b -> c` would have the two points `b` and `- b`.
fn starts_with_bullet(row: Row) -> bool {
    let first = row.cell(0).strip_prefix(['-', '*', '•']);
    first.is_some_and(|rest| {
        rest.starts_with(is_space) || rest.is_empty() && !row.separated && row.width() > 1
    })
}

/// The names beside arrows, which show what several words without an arrow mean.
struct Linked<'a> {
    names: HashSet<&'a str>,
    has_spaces: bool,
}

impl<'a> Linked<'a> {
    fn new(table: Table<'a>) -> Self {
        let names: HashSet<_> =
            table.data().filter(|row| row.separated).flat_map(Row::cells).collect();
        let has_spaces = names.iter().any(|name| name.contains(is_space));
        Self { names, has_spaces }
    }

    /// Otherwise the row is a pair.
    fn is_one_name(&self, row: Row) -> Result<bool, Error> {
        if self.names.contains(&*row.cells().collect::<Vec<_>>().join(" ")) {
            return Ok(true);
        }
        let known = row.cells().filter(|word| self.names.contains(word)).count();
        match row.width() {
            2 if known == 2 || known == 1 && !self.has_spaces => Ok(false),
            _ => Err(row.error(NO_EDGE)),
        }
    }
}
