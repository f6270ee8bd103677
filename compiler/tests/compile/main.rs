//! The table compiler and what it emits.

#![cfg(feature = "compile")]

mod c_switching;
mod cases;
mod emitted;
mod golden;
mod hygiene;
mod kinds;
mod layouts;
mod limits;
mod names;
mod numbering;
mod numbers;
mod optimize;
mod registers;
mod reserved;
mod ruled_ranks;
mod settings;
mod snapshot;
mod tools;
mod transcript;
#[cfg(feature = "values")]
mod values;
mod writing;
