//! Runs the Rust blocks of the manual as doctests. `cli/tests/docs.rs` checks that none is left out.

macro_rules! pages {
    ($($name:ident: $path:literal,)*) => {
        $(#[doc = include_str!($path)] mod $name {})*
    };
}

pages! {
    readme: "../../README.md",
    counting: "../../docs/counting.md",
    dedekind: "../../docs/dedekind.md",
    embedded: "../../docs/embedded.md",
    formats: "../../docs/formats.md",
    lattice: "../../docs/lattice.md",
    packed_tables: "../../docs/packed-tables.md",
    paper: "../../docs/paper.md",
    posets: "../../docs/posets.md",
    rules: "../../docs/rules.md",
    states: "../../docs/states.md",
    values: "../../docs/values.md",
}
