//! The rows of a table in which each is a task, with its key and its lists.

use super::lists::{Keys, Link};
use crate::read::cells::{Row, Table};

/// Where a row names its task, and lists others.
#[derive(Clone)]
pub struct TaskColumns {
    pub subject: usize,
    /// Whether the lists hold the numbers of rows, counted from 1, and not their subjects.
    pub by_row_number: bool,
    /// From left to right, and never empty.
    pub lists: Vec<List>,
}

#[derive(Clone, Copy)]
pub struct List {
    pub column: usize,
    pub link: Link,
}

/// The data of a table, as a layout sees it.
pub struct TaskRows<'a> {
    pub table: Table<'a>,
    pub layout: &'a TaskColumns,
    /// The keys, where they are row numbers.
    numbers: Vec<String>,
    /// Whether the last list runs to the end of the row, as in `c,a,b` under `task,needs`.
    pub is_open: bool,
}

impl<'a> TaskRows<'a> {
    pub fn new(table: Table<'a>, layout: &'a TaskColumns) -> Self {
        let count = if layout.by_row_number { table.data().count() } else { 0 };
        let width = table.header.map_or(0, Row::width);
        // If every row is longer than the header, it is more likely that a heading is missing.
        let is_open = layout
            .lists
            .last()
            .is_some_and(|list| list.column + 1 == width && list.link != Link::Excludes)
            && table.data().any(|row| row.width() <= width);
        Self { table, layout, numbers: (1..=count).map(|n| n.to_string()).collect(), is_open }
    }

    /// Each row after its key.
    pub fn iter(&self) -> impl Iterator<Item = (&str, Row<'_>)> {
        self.table.data().enumerate().map(|(index, row)| {
            (self.numbers.get(index).map_or(row.cell(self.layout.subject), String::as_str), row)
        })
    }

    /// The cells of a row that hold lists, from left to right.
    pub fn list_cells<'r>(&self, row: Row<'r>) -> impl Iterator<Item = (List, &'r str)> {
        let lists = &self.layout.lists;
        let last = lists[lists.len() - 1];
        let end = if self.is_open { row.width() } else { 0 };
        let overflow = (last.column + 1..end).map(move |column| List { column, ..last });
        let within = lists.iter().copied().take_while(move |list| list.column < row.width());
        within.chain(overflow).map(move |list| (list, row.cell(list.column)))
    }

    pub fn keys(&self) -> Keys<'_> {
        let cells = self.iter().flat_map(|(_, row)| self.list_cells(row)).map(|(_, cell)| cell);
        Keys::new(self.iter().map(|(key, _)| key).collect(), cells.collect())
    }
}
