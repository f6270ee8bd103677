//! What the second release added, as its users wrote it.

mod generic;
mod library;
mod registers;

/// The fingerprint and the count, and then each state's rank, mask and values.
const BOARD: &str = include_str!("../../stored/second/board.txt");
