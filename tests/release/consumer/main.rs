//! A program written against release 0.1.0. `cli/tests/release.rs` has its shell commands.

#![forbid(unsafe_code)]

mod compiler;
mod header;
mod own_items;
mod paper;
mod second;
mod types;
