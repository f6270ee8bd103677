//! The Rust emitter.
//!
//! The two types are declared in a module of their own, so that no other code can build an invalid
//! state. Their methods are one module further in, where no name of the user's is in scope.

use std::fmt::Write;

use super::{Unit, banner, fill};
use crate::Error;
use crate::compile::tables::{Chunk, Column, Layout, Splits, Tables};
use crate::order::WideSet;

const BYTES_PER_LINE: usize = 22;

/// The declarations and the items, for a file.
pub(in crate::compile) fn file(unit: &Unit) -> Result<String, Error> {
    let names = &unit.names;
    names.check_types()?;
    let variants = names.variants()?;
    let mut declared = String::new();
    for (variant, name) in variants.iter().zip(unit.names.texts()) {
        let _ = write!(declared, "\n        /// {}\n        {variant},", variant_doc(name));
    }
    let mut indented = String::new();
    for line in items(unit, &variants).lines() {
        indented += if line.is_empty() { "\n" } else { "\n        " };
        indented += line;
    }
    let values = [
        ("State", names.state.clone()),
        ("Point", names.item.clone()),
        ("Mask", mask_type(&unit.tables)),
        ("variants", declared),
        ("items", indented),
    ];
    Ok(banner(unit) + &fill(include_str!("templates/file.rs.in"), &values))
}

/// The name as a code span on one line, which neither rustc nor rustdoc can take for more.
pub fn variant_doc(name: &str) -> String {
    format!("The point named `{}`.", format!("{name:?}").replace('`', "\\u{60}"))
}

pub(in crate::compile) fn mask_type(tables: &Tables) -> String {
    match tables.mask_bytes {
        bytes @ ..=16 => format!("::core::primitive::u{}", 8 * bytes),
        bytes => format!("[::core::primitive::u64; {}]", bytes / 8),
    }
}

/// The inside of a module that has the two types as `State` and `Point`.
pub(in crate::compile) fn items(unit: &Unit, variants: &[String]) -> String {
    let tables = &unit.tables;
    let columns = tables.columns();
    let entry_bytes = columns.iter().map(|(_, column)| column.entry_bytes).max().unwrap_or(1);
    let values = [
        ("name", format!("{:?}", unit.names.state)),
        ("Mask", mask_type(tables)),
        ("Rank", format!("u{}", 8 * tables.rank_bytes())),
        ("Entry", format!("u{}", 8 * entry_bytes.max(tables.rank_bytes()))),
        ("points", variants.len().to_string()),
        ("count", tables.count.to_string()),
        ("fingerprint", format!("{:#018x}", unit.fingerprint)),
        ("full", mask_literal(tables)),
    ];
    let mut text = fill(include_str!("templates/state.rs.in"), &values);
    text += &points(unit, variants);
    text += include_str!("templates/order.rs.in");
    text += match tables.mask_bytes {
        ..=16 => include_str!("templates/integer_mask.rs.in"),
        _ => include_str!("templates/array_mask.rs.in"),
    };
    match &tables.layout {
        Layout::Size(splits) => {
            text += &size_lookups(splits);
            for (name, column) in columns {
                text += &static_bytes(&name.to_uppercase(), &column_bytes(column));
            }
        }
        Layout::Speed(chunks) => text += &speed_lookups(chunks),
    }
    text += &static_bytes("BELOW", &mask_bytes(&tables.below, tables.mask_bytes));
    text + &static_bytes("ABOVE", &mask_bytes(&tables.above, tables.mask_bytes))
}

fn points(unit: &Unit, variants: &[String]) -> String {
    let (mut all, mut names, mut by_index) = (String::new(), String::new(), String::new());
    for (bit, (variant, name)) in variants.iter().zip(unit.names.texts()).enumerate() {
        let _ = write!(all, "\n    Point::{variant},");
        let _ = write!(names, "\n    {name:?},");
        let _ = write!(by_index, "\n        {bit} => Point::{variant},");
    }
    let by_name = name_lookup(unit, variants);
    let values = [("all", all), ("names", names), ("by_index", by_index), ("by_name", by_name)];
    fill(include_str!("templates/point.rs.in"), &values)
}

/// The body of a function from `name` to `Option<Point>`.
fn name_lookup(unit: &Unit, variants: &[String]) -> String {
    let Some(phf) = &unit.names.phf_path else {
        return "NAMES.iter().position(|&known| known == name).and_then(point_at)".into();
    };
    let mut map = phf_codegen::Map::new();
    map.phf_path(phf);
    for (variant, name) in variants.iter().zip(unit.names.texts()) {
        map.entry(name, format!("Point::{variant}"));
    }
    format!("static MAP: {phf}::Map<&str, Point> = {};\n    MAP.get(name).copied()", map.build())
}

fn size_lookups(splits: &Splits) -> String {
    let values = [
        ("counts", splits.counts.entry_bytes.to_string()),
        ("tops", splits.tops.entry_bytes.to_string()),
        ("starts", splits.starts.entry_bytes.to_string()),
        ("parts", splits.parts.entry_bytes.to_string()),
        ("Node", format!("u{}", 8 * splits.parts.entry_bytes)),
    ];
    fill(include_str!("templates/size.rs.in"), &values)
}

fn speed_lookups(chunks: &[Chunk]) -> String {
    let (mut declared, mut bytes) = (String::new(), Vec::new());
    for Chunk { low, width, rows, offsets, next } in chunks.iter().rev() {
        let _ = write!(
            declared,
            "\nconst CHUNK_{low}: Chunk<{}, {}> =\n    \
             Chunk {{ low: {low}, width: {width}, rows: {rows}, offsets: from({}), next: from({}) }};",
            offsets.entry_bytes,
            next.entry_bytes,
            bytes.len(),
            bytes.len() + offsets.values.len() * offsets.entry_bytes,
        );
        bytes.append(&mut column_bytes(offsets));
        bytes.append(&mut column_bytes(next));
    }
    let steps = |method: &str| -> String {
        let step = |chunk: &Chunk| format!("\n    walk = CHUNK_{}.{method}(walk);", chunk.low);
        chunks.iter().map(step).collect()
    };
    let values = [
        ("chunks", declared),
        ("rank", steps("rank")),
        ("unrank", steps("unrank")),
        ("length", bytes.len().to_string()),
        ("bytes", byte_string(&bytes)),
    ];
    fill(include_str!("templates/speed.rs.in"), &values)
}

fn mask_literal(tables: &Tables) -> String {
    match *tables.full.words() {
        [] => "0".into(),
        [word] => format!("{word:#x}"),
        [low, high] => format!("{high:#x}{low:016x}"),
        ref words => {
            let words: Vec<_> = words.iter().map(|word| format!("{word:#x}")).collect();
            format!("[{}]", words.join(", "))
        }
    }
}

fn mask_bytes(masks: &[WideSet], bytes_each: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    for mask in masks {
        for word in mask.words() {
            bytes.extend_from_slice(&word.to_le_bytes()[..bytes_each.min(8)]);
        }
    }
    bytes
}

fn column_bytes(column: &Column) -> Vec<u8> {
    let mut bytes = Vec::new();
    for value in &column.values {
        bytes.extend_from_slice(&value.to_le_bytes()[..column.entry_bytes]);
    }
    bytes
}

fn static_bytes(name: &str, bytes: &[u8]) -> String {
    format!("\nstatic {name}: [u8; {}] = *{};\n", bytes.len(), byte_string(bytes))
}

/// A byte string is one token, where an array would cost rustc time for each entry.
fn byte_string(bytes: &[u8]) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let mut text = String::from("b\"");
    let mut line = [b'\\', b'x', 0, 0].repeat(BYTES_PER_LINE);
    for bytes in bytes.chunks(BYTES_PER_LINE) {
        // An indexed loop over a reused line, since macros run unoptimised.
        let mut index = 0;
        while index < bytes.len() {
            line[4 * index + 2] = DIGITS[bytes[index] as usize >> 4];
            line[4 * index + 3] = DIGITS[bytes[index] as usize & 15];
            index += 1;
        }
        text += "\\\n    ";
        text += str::from_utf8(&line[..4 * index]).expect("the line is ASCII");
    }
    text + "\""
}
