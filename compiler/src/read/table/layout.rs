//! The columns that hold the order, and what their cells mean.

use std::cell::OnceCell;
use std::ops::Deref;

use super::lists::Link;
use super::references::Tally;
use super::task_rows::{List, TaskColumns};
use crate::quoting::Quoted;
use crate::read::cells::headings::{Role, is_plural, roles, stem};
use crate::read::cells::{Row, Table};
use crate::read::draft::Draft;
use crate::read::reading::Skipped;

/// How many unread columns the account names.
const NAMED_COLUMNS: usize = 20;

pub enum Layout {
    /// A row is an edge, from the first of these columns to the second.
    Edges([usize; 2]),
    Tasks(TaskLayout),
}

/// A row is a task, and lists the tasks that it needs or that need it.
pub struct TaskLayout {
    columns: TaskColumns,
    tally: OnceCell<Tally>,
}

impl TaskLayout {
    pub fn new(subject: usize, lists: Vec<List>) -> Self {
        TaskColumns { subject, by_row_number: false, lists }.into()
    }

    /// How well the layout fits its table. It takes a pass over that, once.
    pub fn tally(&self, table: Table) -> &Tally {
        self.tally.get_or_init(|| Tally::new(table, self))
    }
}

impl From<TaskColumns> for TaskLayout {
    fn from(columns: TaskColumns) -> Self {
        Self { columns, tally: OnceCell::new() }
    }
}

/// For reading only, so that the tally stays true.
impl Deref for TaskLayout {
    type Target = TaskColumns;

    fn deref(&self) -> &TaskColumns {
        &self.columns
    }
}

impl Layout {
    /// Two columns: what comes first, then what needs it. A heading may say that one holds lists.
    pub fn of_pair(columns: [usize; 2], header: Option<Row>) -> Self {
        let Some(header) = header else { return Self::Edges(columns) };
        let roles = roles(header);
        let is_link = |column| roles.get(column).copied().flatten().is_some_and(Role::is_link);
        let lists_for = |list, other| {
            let is_only_plural = is_plural(header.cell(list)) && !is_plural(header.cell(other));
            is_link(list) && (!is_link(other) || is_only_plural)
        };
        let [before, after] = columns;
        let (list, subject) = match (lists_for(before, after), lists_for(after, before)) {
            (true, _) => (before, after),
            (_, true) => (after, before),
            _ => return Self::Edges(columns),
        };
        let wanted = stem(header.cell(list));
        let lists = (0..header.width())
            .filter(|&column| column != subject && stem(header.cell(column)) == wanted)
            .map(|column| List {
                column,
                link: if list == before { Link::Needs } else { Link::NeededBy },
            })
            .collect();
        Self::Tasks(TaskLayout::new(subject, lists))
    }

    pub fn first_pair(&self) -> [usize; 2] {
        let pairs = self.pairs();
        pairs[(0..pairs.len()).find(|&index| !self.excludes(index)).unwrap_or(0)]
    }

    /// Whether this one of the [pairs](Self::pairs) gives exclusions, and not edges.
    fn excludes(&self, pair: usize) -> bool {
        matches!(self, Self::Tasks(layout) if layout.lists[pair].link == Link::Excludes)
    }

    /// Each time what comes first, and then what needs it.
    pub fn pairs(&self) -> Vec<[usize; 2]> {
        match self {
            Self::Edges(columns) => vec![*columns],
            Self::Tasks(layout) => {
                let TaskColumns { subject, lists, .. } = &layout.columns;
                let pair = |list: &List| match list.link {
                    Link::NeededBy => [*subject, list.column],
                    _ => [list.column, *subject],
                };
                lists.iter().map(pair).collect()
            }
        }
    }

    /// Notes the columns that are read, and those that are not.
    pub fn account_for_columns(&self, table: Table, draft: &mut Draft) {
        let name = |column: usize| match table.header.map_or("", |header| header.cell(column)) {
            "" => (column + 1).to_string(),
            heading => heading.to_owned(),
        };
        let rows = table.header.into_iter().chain(table.data());
        let mut is_read = vec![false; rows.map(Row::width).max().unwrap_or(0)];
        for (index, pair) in self.pairs().into_iter().enumerate() {
            match self.excludes(index) {
                true => draft.account.exclusions.push(name(pair[0])),
                false => draft.account.columns.push(pair.map(name)),
            }
            for column in pair {
                is_read.get_mut(column).into_iter().for_each(|is_read| *is_read = true);
            }
        }
        draft.account.columns.dedup();
        draft.columns_of_names = (0..is_read.len()).filter(|&column| is_read[column]).collect();
        // Cells past the header continue a list, or are refused.
        is_read.truncate(table.header.map_or(usize::MAX, Row::width));
        let unread: Vec<_> = (0..is_read.len()).filter(|&column| !is_read[column]).collect();
        for (index, &column) in unread.iter().enumerate().take(NAMED_COLUMNS + 1) {
            let (what, count) = match index {
                NAMED_COLUMNS => ("other column".to_owned(), unread.len() - index),
                _ => (format!("column {}", Quoted(&name(column))), 1),
            };
            draft.account.skipped.push(Skipped { what, line: None, count });
        }
    }
}
