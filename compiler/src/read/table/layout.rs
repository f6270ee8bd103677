//! The two columns that hold the edges, and how to read their cells.

use super::headings::{Role, is_plural, role};
use super::rows::Row;

/// Two columns: what comes first, then what needs it.
#[derive(Clone, Copy)]
pub struct Layout {
    pub columns: [usize; 2],
    /// The one of them whose heading says that it lists names for the other.
    pub list: Option<usize>,
}

impl Layout {
    pub fn new(columns: [usize; 2], header: Option<Row>) -> Self {
        let heading = |column| header.map_or("", |header| header.cell(column));
        let is_list =
            |&[list, other]: &[usize; 2]| match (role(heading(list)), role(heading(other))) {
                (Some(Role::Needs | Role::NeededBy), Some(Role::Needs | Role::NeededBy)) => {
                    is_plural(heading(list)) && !is_plural(heading(other))
                }
                (Some(Role::Needs | Role::NeededBy), _) => true,
                _ => false,
            };
        let list = [columns, [columns[1], columns[0]]]
            .iter()
            .find(|pair| is_list(pair))
            .map(|pair| pair[0]);
        Self { columns, list }
    }

    /// The column that is not `column`.
    pub fn other(self, column: usize) -> usize {
        self.columns[usize::from(self.columns[0] == column)]
    }
}
