//! Tables as the manual has them. The first column names the row, and the others hold figures.

use std::fmt::Display;

fn row(cells: impl IntoIterator<Item = impl Display>) -> String {
    cells.into_iter().fold("|".into(), |line, cell| format!("{line} {cell} |"))
}

fn heading(titles: &[&str]) -> String {
    format!("{}\n|---|{}", row(titles), "--:|".repeat(titles.len() - 1))
}

/// Starts a table, after an empty line.
pub fn print_heading(titles: &[&str]) {
    println!("\n{}", heading(titles));
}

/// Prints a row at once, so that a long benchmark shows how far it is.
pub fn print_row(cells: impl IntoIterator<Item = impl Display>) {
    println!("{}", row(cells));
}

/// A whole table.
pub fn table(titles: &[&str], rows: impl IntoIterator<Item = Vec<String>>) -> String {
    rows.into_iter().fold(heading(titles) + "\n", |table, cells| table + &row(cells) + "\n")
}
