//! Tables in which a row is an edge. A cell is one name, unless there is reason to doubt it.

use std::cell::OnceCell;
use std::collections::HashSet;

use super::doubts::unread_end_doubt;
use super::lists::{SEPARATORS, one_or_several};
use super::planner;
use super::strays::check_width;
use crate::Error;
use crate::quoting::Quoted;
use crate::read::by_point::PointRows;
use crate::read::cells::choice::ambiguous;
use crate::read::cells::headings::{Role, role};
use crate::read::cells::marks::{EXACT, check_names};
use crate::read::cells::{Row, Table, blanks};
use crate::read::draft::Draft;
use crate::read::formula::no_choice;
use crate::read::invalid;
use crate::read::text::{is_number, trim, without_zero_fraction};

/// Adds the points of each row from left to right, and then its edges.
pub fn add(table: Table, columns: [usize; 2], draft: &mut Draft) -> Result<(), Error> {
    let mut ends = Ends::new(table, columns);
    let sides = if columns[0] < columns[1] { [0, 1] } else { [1, 0] };
    let (mut names, mut points) = (Vec::new(), [Vec::new(), Vec::new()]);
    let mut lineage = Lineage::default();
    let mut lone_points = [Vec::new(), Vec::new()];
    for row in table.data() {
        check_width(row, table)?;
        for side in sides {
            ends.names_in(row, side, &mut names).map_err(|error| error.on_line(row.line))?;
            points[side].clear();
            for name in names.drain(..) {
                points[side].push(draft.point(name, row.line)?);
            }
        }
        for side in sides.into_iter().filter(|_| table.header.is_some_and(|it| it.width() > 2)) {
            lone_points[side]
                .push(points[side].first().copied().filter(|_| points[side].len() == 1));
        }
        if points.iter().all(Vec::is_empty) {
            draft.skip("row with no name", [row.line]);
        }
        if let Some(side) = ends.parents {
            lineage.add(&points[side], &points[1 - side], row.line);
        }
        draft.edges(&points[0], &points[1], row.line)?;
    }
    draft.point_rows = point_rows(table, &lone_points, draft.names().len());
    let doubts = [unread_end_doubt(table, columns), lineage.doubt(draft)];
    let is_chosen = draft.settings.columns.is_some();
    ends.doubt
        .into_iter()
        .chain(doubts.into_iter().flatten().filter(|_| !is_chosen))
        .for_each(|doubt| draft.warn(doubt));
    Ok(())
}

/// A row belongs to one of its ends only if that column has each point once, as in a table of
/// parents where the root has a row too.
fn point_rows(table: Table, lone_points: &[Vec<Option<usize>>; 2], points: usize) -> PointRows {
    let has_each_once = |side: &&Vec<Option<usize>>| {
        side.len() == points && side.iter().flatten().collect::<HashSet<_>>().len() == points
    };
    let (Some(header), Some(owners)) = (table.header, lone_points.iter().rfind(has_each_once))
    else {
        let cause = "each row is an edge, not a point; head the columns `name` and `needs`";
        return PointRows::lacking(invalid(cause));
    };
    let mut rows = PointRows::new(header.cells(), header.line);
    for (row, &point) in table.data().zip(owners.iter().flatten()) {
        rows.push(point, row.cells(), row.line);
    }
    rows
}

/// Which points have a row as a child, in a table of parents and children.
#[derive(Default)]
struct Lineage {
    children: HashSet<usize>,
    /// Those in a row with no parent.
    roots: HashSet<usize>,
    /// Each with its line.
    parents: Vec<(usize, usize)>,
}

impl Lineage {
    fn add(&mut self, parents: &[usize], children: &[usize], line: usize) {
        self.children.extend(children);
        self.roots.extend(children.iter().filter(|_| parents.is_empty()));
        self.parents.extend(parents.iter().map(|&parent| (parent, line)));
    }

    /// A parent with no row, though a root that has children was given one.
    fn doubt(&self, draft: &Draft) -> Option<Error> {
        self.parents.iter().find(|(parent, _)| self.roots.contains(parent))?;
        let &(parent, line) = self.parents.iter().find(|(it, _)| !self.children.contains(it))?;
        let cause = "has no row and is read as a new root; correct it, or give it a row";
        Some(ambiguous(format!("{} {cause}", Quoted(&draft.names()[parent]))).on_line(line))
    }
}

struct Ends<'a> {
    table: Table<'a>,
    columns: [usize; 2],
    /// The side that holds parents, which a root has none of.
    parents: Option<usize>,
    /// The side where whole numbers are written as `7.0`.
    floats: Option<usize>,
    /// Worked out only when a cell needs it.
    evidence: OnceCell<Evidence<'a>>,
    doubt: Option<Error>,
}

struct Evidence<'a> {
    /// The whole cells of each side.
    cells: [HashSet<&'a str>; 2],
    /// The cells that have a row to themselves.
    alone: HashSet<&'a str>,
    /// Whether each parent but the placeholders has a row as a child.
    has_every_parent: OnceCell<bool>,
}

impl<'a> Ends<'a> {
    fn new(table: Table<'a>, columns: [usize; 2]) -> Self {
        let heading = |side: usize| table.header.map_or("", |header| header.cell(columns[side]));
        let mut ends = Self {
            table,
            columns,
            parents: (0..2).find(|&side| role(heading(side)) == Some(Role::Needs)),
            floats: None,
            evidence: OnceCell::new(),
            doubt: None,
        };
        ends.floats = (0..2).find(|&side| ends.has_floats(side));
        ends
    }

    /// Whether one side spells the whole numbers of the other as floats.
    fn has_floats(&self, side: usize) -> bool {
        let cells = |side: usize| {
            let cells = self.table.data().map(move |row| row.cell(self.columns[side]));
            cells.filter(|cell| !blanks::is_blank_in_list(cell))
        };
        let is_across = |whole| self.evidence().cells[1 - side].contains(whole);
        cells(side).all(|cell| without_zero_fraction(cell).is_some())
            && cells(1 - side).all(is_number)
            && cells(side).filter_map(without_zero_fraction).any(is_across)
    }

    fn names_in(
        &mut self,
        row: Row<'a>,
        side: usize,
        names: &mut Vec<&'a str>,
    ) -> Result<(), Error> {
        let cell = row.cell(self.columns[side]);
        check_names(cell)?;
        if let Some(exact) = cell.strip_prefix(EXACT) {
            names.extend(exact.split(EXACT).filter(|name| !name.is_empty()));
            return Ok(());
        }
        if self.floats == Some(side) {
            names.extend(without_zero_fraction(cell));
            return Ok(());
        }
        if self.is_blank(cell, side, row.line)? {
            return Ok(());
        }
        let is_numbers = cell.contains(' ') && cell.split(' ').all(is_number);
        let separator = SEPARATORS.into_iter().find(|&separator| cell.contains(separator));
        let Some(separator) =
            separator.or(is_numbers.then_some(' ')).filter(|_| !self.is_whole(cell))
        else {
            names.push(self.one_name(cell, side)?);
            return Ok(());
        };
        let parts = cell.split(separator).map(trim).filter(|part| !part.is_empty());
        let count = parts.clone().count();
        let known = parts.clone().filter(|part| self.is_mentioned(part)).count();
        match separator {
            _ if known == count && count > 0 => names.extend(parts),
            ';' | '|' if count > 1 => {
                for part in parts {
                    names.push(self.one_name(part, side)?);
                }
            }
            _ if known == 0 => names.push(cell),
            _ => return Err(one_or_several(cell)),
        }
        Ok(())
    }

    /// Under headings that the user picked, a cell may still be a planner's link, or a choice.
    fn one_name(&self, text: &'a str, side: usize) -> Result<&'a str, Error> {
        if text.contains(" or ")
            && text.split(" or ").all(|part| self.is_mentioned(part))
            && !self.is_whole(text)
        {
            return Err(no_choice(text));
        }
        let may_be_link = side == 0
            && self.table.header.is_some()
            && text.starts_with(|c: char| c.is_ascii_digit())
            && !is_number(text);
        if !may_be_link || self.is_whole(text) {
            return Ok(text);
        }
        let is_task = |task: &str| is_number(task) && self.evidence().cells[1].contains(task);
        Ok(planner::link(text, &is_task)?.map_or(text, |link| link.task))
    }

    fn is_blank(&mut self, cell: &'a str, side: usize, line: usize) -> Result<bool, Error> {
        if blanks::is_sign(cell) {
            return Ok(cell.is_empty() || !self.is_inner(cell));
        }
        let may_be_blank = blanks::is_missing_value(cell)
            || self.table.header.is_some()
                && (blanks::is_word(cell) || blanks::may_be_placeholder(cell));
        if !may_be_blank || self.is_whole(cell) {
            return Ok(false);
        }
        let doubt = || {
            let cause =
                "may be a name or no name; give a name a row of its own, or leave the cell empty";
            invalid(format!("{} {cause}", Quoted(cell))).on_line(line)
        };
        // A root has no parent, but an edge has two ends.
        if blanks::is_word(cell) {
            return if self.parents.is_some() { Ok(true) } else { Err(doubt()) };
        }
        let is_blank = self.parents == Some(side) && self.has_every_parent(side);
        if !is_blank && self.doubt.is_none() && (side == 0 || blanks::is_missing_value(cell)) {
            self.doubt = Some(doubt());
        }
        Ok(is_blank)
    }

    fn has_every_parent(&self, side: usize) -> bool {
        let Evidence { cells, has_every_parent, .. } = self.evidence();
        *has_every_parent.get_or_init(|| {
            let is_blank =
                |cell| blanks::is_blank_in_list(cell) || blanks::may_be_placeholder(cell);
            let has_row = |cell: &str| {
                cell.split(SEPARATORS).all(|part| cells[1 - side].contains(trim(part)))
            };
            cells[side]
                .iter()
                .all(|cell| cells[1 - side].contains(cell) || has_row(cell) || is_blank(cell))
        })
    }

    fn is_mentioned(&self, name: &str) -> bool {
        self.evidence().cells.iter().any(|cells| cells.contains(name))
    }

    /// Whether the cell stands at both ends of edges, which a list or a blank would not.
    fn is_inner(&self, cell: &str) -> bool {
        self.evidence().cells.iter().all(|cells| cells.contains(cell))
    }

    fn is_whole(&self, cell: &str) -> bool {
        self.is_inner(cell) || self.evidence().alone.contains(cell)
    }

    fn evidence(&self) -> &Evidence<'a> {
        self.evidence.get_or_init(|| {
            let filled = |column| {
                self.table
                    .data()
                    .map(|row| row.cell(column))
                    .filter(|cell| !cell.is_empty())
                    .collect()
            };
            let alone = |row: Row<'a>| match self.columns.map(|column| row.cell(column)) {
                [cell, ""] | ["", cell] => Some(cell),
                _ => None,
            };
            Evidence {
                cells: self.columns.map(filled),
                alone: self.table.data().filter_map(alone).collect(),
                has_every_parent: OnceCell::new(),
            }
        })
    }
}
