//! The ranking kernel in C. It defines these functions, and every name of its own ends in `_`:
//!
//! - `@State@Rank @state@_rank_of_(@State@)`, of a state;
//! - `@State@ @state@_at_(@State@Rank)`, of a rank below the count;
//! - if it checks masks, `bool @state@_is_down_set_(@State@)`, of a mask whose bits are all points.
//!
//! `kernel.h.in` holds the tables, and takes the lookups from the layout's template in `layouts/`.
//! The linked layout has two ways from a rank to a state: `linked_search` and `linked_guided`.

use super::literal::{entry_type, integer_type, list, rank_literal};
use crate::compile::emit::template::Values;
use crate::compile::tables::{
    Chunk, Columns, FactoredStep, Guided, LinkedStep, RankLayout, Tables,
};

const BY_POINT: &str = include_str!("layouts/by_point.h.in");
const FACTORED: &str = include_str!("layouts/factored.h.in");
const LINKED: &str = include_str!("layouts/linked.h.in");
const LINKED_SEARCH: &str = include_str!("layouts/linked_search.h.in");
const LINKED_GUIDED: &str = include_str!("layouts/linked_guided.h.in");

pub(super) fn source(tables: &Tables, state: &str, shared: Values) -> String {
    let layout = &tables.layout;
    // Many tables share a struct, so that a lookup keeps one address.
    let is_struct = !matches!(layout, RankLayout::ByPoint(_));
    let mut objects = Vec::new();
    for (name, columns) in [("tables", layout.columns()), ("guides", layout.guided_columns())] {
        if !columns.is_empty() {
            objects.push(object(columns, state).text("object", name).flag("is_struct", is_struct));
        }
    }
    let values = shared.clone();
    let lookups = match layout {
        RankLayout::ByPoint(by_point) => {
            values.text("Node", integer_type(by_point.parts.entry_bytes)).fill(BY_POINT)
        }
        RankLayout::Factored(steps) => {
            let words = steps.iter().map(|step| step.first_flag / 64 + 1).max().unwrap_or(1);
            let steps = steps.iter().map(factored).collect();
            values.text("flag_words", words).list("steps", steps).fill(FACTORED)
        }
        RankLayout::Linked { steps, guided } => {
            // All ones times a stride must not wrap.
            let is_large = steps.iter().any(|step| step.offsets.values.len() > u16::MAX.into());
            let values = values
                .text("Index", if is_large { "uint64_t" } else { "uint_fast32_t" })
                .list("steps", steps.iter().map(linked).collect());
            match guided {
                None => values.fill_each(&[LINKED, LINKED_SEARCH]),
                Some(guided) => with_guides(values, guided).fill_each(&[LINKED, LINKED_GUIDED]),
            }
        }
    };
    shared.list("objects", objects).text("lookups", lookups).fill(include_str!("kernel.h.in"))
}

fn object(columns: Columns, state: &str) -> Values {
    let mut members = Vec::new();
    // Wide entries first, so that none needs padding.
    for bytes in [16, 8, 4, 2, 1] {
        for (name, column) in columns.iter().filter(|(_, column)| column.entry_bytes == bytes) {
            let entries: Vec<_> =
                column.values.iter().map(|&value| rank_literal(value, state)).collect();
            let member = Values::new().text("name", name).text("Entry", entry_type(bytes, state));
            members.push(member.text("length", entries.len()).text("entries", list(&entries, "0")));
        }
    }
    Values::new().list("columns", members)
}

fn with_guides(values: Values, Guided { shift, steps }: &Guided) -> Values {
    let mut rows = Vec::new();
    for (index, step) in steps.iter().enumerate() {
        let next_low = steps.get(index + 1).map_or(0, |next| next.low);
        rows.push(place(step.low).flag("has_next", step.next.is_some()).text("next_low", next_low));
    }
    values.text("first_low", steps[0].low).text("first_shift", shift).list("guided", rows)
}

fn place(low: usize) -> Values {
    Values::new().text("low", low).text("word", low / 64).text("shift", low % 64)
}

fn chunk(chunk: &Chunk) -> Values {
    let mut rounds = Vec::new();
    for round in chunk.search() {
        let (mut probes, mut before) = (Vec::new(), 0);
        for at in round {
            probes.push(Values::new().text("at", at).text("gain", at - before));
            before = at;
        }
        rounds.push(Values::new().list("probes", probes));
    }
    place(chunk.low)
        .text("ones", (1_usize << chunk.width) - 1)
        .text("codes", chunk.codes)
        .flag("is_coded", chunk.coding.is_some())
        .list("rounds", rounds)
}

fn linked(step: &LinkedStep) -> Values {
    chunk(&step.chunk)
        .text("stride", step.stride)
        .text("entries", step.offsets.values.len())
        .flag("has_wide_codes", step.has_wide_codes())
}

fn factored(step: &FactoredStep) -> Values {
    let raises = step.raises.iter().map(|(word, _)| Values::new().text("raised", word)).collect();
    chunk(&step.chunk)
        .text("stride", step.chunk.codes + 1)
        .text("flag_word", step.first_flag / 64)
        .text("flag_shift", step.first_flag % 64)
        .text("flag_ones", step.rows.values.len() - 1)
        .list("raises", raises)
}
