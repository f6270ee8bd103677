//! Rows of cells, and what single cells and headings mean. Tables, edge lists, matrices, JSON and
//! workbooks all build on this, and it knows none of them.

pub mod blanks;
pub mod choice;
pub mod headings;
pub mod marks;
pub mod prose;
pub mod qualified;
mod rows;
mod table;

pub use rows::{Row, RowIter, Rows};
pub use table::Table;
