//! Types with and without ranks, rules and registers, in each form of their tables.

pub mod chips;
mod refusals;
mod rust;
