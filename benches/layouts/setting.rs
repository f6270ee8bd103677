//! The tables of one setting of `optimize`, in a Rust program and in a C program.

use downsets_benches::{Contender, Outcome, Program};
use downsets_compiler::Poset;
use downsets_compiler::compile::{Builder, Lang, Optimize};

/// The index of the pass that checks a mask and ranks it. `rank` is before it, `from_rank` after.
pub const CHECKED: usize = 1;
const LOOKUPS: usize = 3;
/// The index of the pass over `all`, which only the Rust program has.
const ALL: usize = 3;

pub struct Setting {
    pub table_bytes: u64,
    programs: [Program; 2],
    /// The ranks that each lookup is given.
    batch: usize,
}

impl Setting {
    pub fn build(poset: &Poset, optimize: Optimize, ranks: &[u64]) -> Outcome<Self> {
        let compiled = Builder::new("State").optimize(optimize).compile(poset)?;
        let bytes: Vec<u8> = ranks.iter().flat_map(|rank| rank.to_ne_bytes()).collect();
        let build = |lang, driver, file| -> Outcome<Program> {
            Program::build(
                lang,
                driver,
                &[(file, compiled.source(lang)?.as_bytes()), ("ranks", &bytes)],
            )
        };
        let programs = [
            build(Lang::Rust, include_str!("driver.rs.in"), "state.rs")?,
            build(Lang::C, include_str!("driver.c.in"), "state.h")?,
        ];
        Ok(Self { table_bytes: compiled.table_bytes(), programs, batch: ranks.len() })
    }

    /// The lookups in Rust, and then in C.
    pub fn lookups(&self) -> [Contender<'_>; 2 * LOOKUPS] {
        std::array::from_fn(|at| {
            self.programs[at / LOOKUPS].contender(at % LOOKUPS).per(self.batch)
        })
    }

    /// The sum of each lookup's results, in Rust and in C.
    pub fn sums(&self) -> [[u64; LOOKUPS]; 2] {
        self.programs.each_ref().map(|program| std::array::from_fn(|pass| program.result(pass)))
    }

    /// A visit to each of the `count` down-sets.
    pub fn iteration(&self, count: usize) -> Contender<'_> {
        self.programs[0].contender(ALL).per(count)
    }
}
