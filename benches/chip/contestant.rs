//! What is measured: the peer or a generated type, behind one interface in each language.
//!
//! | Name | Is |
//! |---|---|
//! | `State`, `Point` | the types; a state is its little-endian mask in memory |
//! | `point`, `POINTS` in C | the point with an index, or the number of points |
//! | `check` | the state with a mask, if it is valid |
//! | `add` | adds a point and its needs, and says whether the rules allowed that |
//! | `drop` | drops a point and all that needs it |
//! | `walk` | goes to another state, and calls `switch`, or `switch_point` in C, for each step |

use downsets_compiler::compile::{Builder, Lang};
use downsets_compiler::{Error, Poset};

pub struct Contestant {
    pub title: &'static str,
    pub sources: Sources,
}

pub struct Sources {
    pub rust: String,
    pub c: String,
}

/// What the source in C may use.
pub const C_START: &str = "\
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
static void switch_point(size_t point, bool on);
";

impl Contestant {
    /// The builder names the type `Chip`.
    pub fn generated(title: &'static str, builder: &Builder, poset: &Poset) -> Result<Self, Error> {
        let compiled = builder.compile(poset)?;
        let (rust_add, c_add) = if poset.has_rules() {
            (
                "state.try_with(point).map(|larger| *state = larger).is_ok()",
                "return chip_try_with(*state, point, state, NULL);",
            )
        } else {
            ("*state = state.with(point); true", "*state = chip_with(*state, point); return true;")
        };
        let mask = match poset.len() {
            points @ ..=128 => format!("u{}", points.next_power_of_two().max(8)),
            points => format!("[u64; {}]", points.div_ceil(64)),
        };
        let rust = include_str!("generated.rs.in").replace("@add@", rust_add);
        let sources = Sources {
            rust: compiled.source(Lang::Rust)? + &rust.replace("@Mask@", &mask),
            c: compiled.source(Lang::C)? + &include_str!("generated.h.in").replace("@add@", c_add),
        };
        Ok(Self { title, sources })
    }
}
