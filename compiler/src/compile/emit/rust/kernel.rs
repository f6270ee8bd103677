//! The ranking kernel in Rust: the inside of `mod kernel`.
//!
//! It defines three `pub(super) const fn`, none of which may panic:
//!
//! - `is_down_set(Mask) -> bool`, of a mask whose bits are all points, unless it goes by point;
//! - `rank_of(Mask) -> Rank`, of a down-set;
//! - `mask_at(Rank) -> Mask`, of a rank below `COUNT`.
//!
//! It may use `Mask`, `Rank`, `POINTS`, `COUNT`, `NONE`, `closure` and the operations on bits of
//! `masks/`. Its points are the bits `0..POINTS`, and `Mask` can be wider than they need.
//!
//! `kernel.rs.in` holds the tables, and takes the lookups from the templates in `layouts/`:
//!
//! | Layout | Templates |
//! |---|---|
//! | by point | `by_point` |
//! | factored | `chunk`, `search`, `factored` |
//! | linked | `chunk`, `linked`, and for `mask_at` either `linked_guided`, or `search` and `linked_search` |

use super::literal::{byte_string, column_bytes};
use crate::compile::emit::template::Values;
use crate::compile::tables::{
    Chunk, Coding, Column, Columns, FactoredStep, Guided, LinkedStep, RankLayout, Tables,
};

/// Steps are data, which only an optimiser turns into straight code. A debug build is quicker and
/// smaller with calls.
const INLINE: &str = "cfg_attr(not(debug_assertions), inline(always))";

const BY_POINT: &str = include_str!("layouts/by_point.rs.in");
const CHUNK: &str = include_str!("layouts/chunk.rs.in");
const SEARCH: &str = include_str!("layouts/search.rs.in");
const FACTORED: &str = include_str!("layouts/factored.rs.in");
const LINKED: &str = include_str!("layouts/linked.rs.in");
const LINKED_SEARCH: &str = include_str!("layouts/linked_search.rs.in");
const LINKED_GUIDED: &str = include_str!("layouts/linked_guided.rs.in");

/// With `reads_cones`, the layout by point adds ↓x as it takes x, in place of a closure at the end.
/// That makes its `from_rank` a tenth faster, but needs ↓x as a whole mask with no gaps.
pub(super) fn source(tables: &Tables, reads_cones: bool) -> String {
    let layout = &tables.layout;
    let mut statics = Statics::default();
    statics.add("TABLES", false, layout.columns());
    statics.add("GUIDES", true, layout.guided_columns());
    let lookups = match layout {
        RankLayout::ByPoint(by_point) => {
            let mut constants = Vec::new();
            for (name, column) in layout.columns() {
                let constant = Values::new().text("NAME", name.to_uppercase());
                constants.push(constant.text("table", statics.table(column)));
            }
            let node = format!("u{}", 8 * by_point.parts.entry_bytes);
            let values = Values::new().text("Node", node).flag("reads_cones", reads_cones);
            values.list("constants", constants).fill(BY_POINT)
        }
        RankLayout::Factored(steps) => {
            let words = steps.iter().map(|step| step.first_flag / 64 + 1).max().unwrap_or(0);
            let values = with_steps(steps.iter().map(|step| factored(step, &statics)).collect());
            values.text("flag_words", words).fill_each(&[CHUNK, SEARCH, FACTORED])
        }
        RankLayout::Linked { steps, guided } => {
            let values = with_steps(steps.iter().map(|step| linked(step, &statics)).collect());
            match guided {
                None => values.fill_each(&[CHUNK, SEARCH, LINKED, LINKED_SEARCH]),
                Some(guided) => {
                    let mask_at = guides(guided, &statics).fill(LINKED_GUIDED);
                    values.fill_each(&[CHUNK, LINKED]) + "\n" + &mask_at
                }
            }
        }
    };
    let mut widths = Vec::new();
    let widest = statics.widths.checked_ilog2().map_or(1, |power| 1 << power);
    for bytes in [1, 2, 4, 8, 16] {
        if statics.widths & bytes != 0 {
            widths.push(Values::new().text("bytes", bytes).text("bits", 8 * bytes));
        }
    }
    Values::new()
        .text("inline", INLINE)
        .text("Entry", format!("u{}", 8 * widest.max(tables.rank_bytes())))
        .text("alignment", widest.min(8))
        .list("widths", widths)
        .list("statics", statics.declared)
        .text("lookups", lookups)
        .fill(include_str!("kernel.rs.in"))
}

/// The columns end to end, so that a lookup keeps one address. A program that never calls
/// `from_rank` links no guides.
#[derive(Default)]
struct Statics<'a> {
    declared: Vec<Values>,
    /// Each column, and the expression that finds it.
    tables: Vec<(&'a Column, String)>,
    /// The bytes of all entries, or-ed together.
    widths: usize,
}

impl<'a> Statics<'a> {
    fn add(&mut self, name: &str, is_guide: bool, columns: Columns<'a>) {
        let mut all = Vec::new();
        // Wide entries first, so that each is aligned.
        for bytes in [16, 8, 4, 2, 1] {
            for (_, column) in &columns {
                if column.entry_bytes == bytes {
                    self.tables.push((
                        column,
                        format!("Table({is_guide}, {bytes}, {})", all.len() / bytes),
                    ));
                    self.widths |= bytes;
                    all.append(&mut column_bytes(column));
                }
            }
        }
        let values = Values::new().text("NAME", name).text("length", all.len());
        self.declared.push(values.text("bytes", byte_string(&all)));
    }

    fn find(&self, column: &Column) -> Option<&str> {
        Some(&self.tables.iter().find(|(known, _)| std::ptr::eq(*known, column))?.1)
    }

    fn table(&self, column: &Column) -> &str {
        self.find(column).expect("a layout lists the columns that it reads")
    }
}

fn with_steps(steps: Vec<Values>) -> Values {
    let mut numbered = Vec::new();
    for (index, step) in steps.into_iter().enumerate() {
        numbered.push(step.text("index", index));
    }
    Values::new().text("inline", INLINE).text("step_count", numbered.len()).list("steps", numbered)
}

fn guides(Guided { shift, steps }: &Guided, statics: &Statics) -> Values {
    let mut rows = Vec::new();
    for step in steps {
        let next = match &step.next {
            Some([starts, shifts]) => {
                format!("Some(({}, {}))", statics.table(starts), statics.table(shifts))
            }
            None => "None".into(),
        };
        let row = Values::new()
            .text("low", step.low)
            .text("entries", step.firsts.values.len() - 1)
            .text("guides", statics.table(&step.guides))
            .text("firsts", statics.table(&step.firsts))
            .text("found", statics.table(&step.bits))
            .text("next", next);
        rows.push(row);
    }
    with_steps(rows).text("shift", shift)
}

fn chunk(chunk: &Chunk, offsets: &Column, statics: &Statics) -> Values {
    let optional = |column: fn(&Coding) -> &Column| match chunk
        .coding
        .as_ref()
        .and_then(|coding| statics.find(column(coding)))
    {
        Some(table) => format!("Some({table})"),
        None => "None".into(),
    };
    Values::new()
        .text("low", chunk.low)
        .text("width", chunk.width)
        .text("codes", chunk.codes)
        .text("codes_table", optional(|coding| &coding.codes))
        .text("decoding", optional(|coding| &coding.bits))
        .text("offsets", statics.table(offsets))
}

fn linked(step: &LinkedStep, statics: &Statics) -> Values {
    chunk(&step.chunk, &step.offsets, statics)
        .text("entries", step.offsets.values.len())
        .text("stride", step.stride)
        .text("next", statics.table(&step.next))
        .text("has_wide_codes", step.has_wide_codes())
}

fn factored(step: &FactoredStep, statics: &Statics) -> Values {
    let mut raises = Vec::new();
    for (word, column) in &step.raises {
        raises.push(Values::new().text("word", word).text("table", statics.table(column)));
    }
    chunk(&step.chunk, &step.offsets, statics)
        .text("first_flag", step.first_flag)
        .text("flag_count", step.rows.values.len().ilog2())
        .text("rows", statics.table(&step.rows))
        .text("row_count", step.twos.values.len())
        .text("inverses", statics.table(&step.inverses))
        .text("twos", statics.table(&step.twos))
        .list("raises", raises)
}
