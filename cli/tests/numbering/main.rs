//! `downsets compile`, `rank`, `unrank` and `list`.

mod compile;
mod numbers;
mod ranks;
#[path = "../support/mod.rs"]
mod support;
mod tables;

const SHED: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../examples/shed.dot");
