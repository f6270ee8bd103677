//! The C99 emitter.

use std::collections::HashSet;
use std::fmt::Write;

use super::identifier::{ascii, snake_case, upper_camel_case};
use super::{Names, PointName, Unit, banner, fill};
use crate::compile::tables::{Chunk, Column, Layout, Tables};
use crate::order::WideSet;
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// The longest string literal that C99 promises.
const MAX_STRING_BYTES: usize = 4095;
const LINE_BYTES: usize = 100;

pub(in crate::compile) fn header(unit: &Unit) -> Result<String, Error> {
    let (tables, names) = (&unit.tables, &unit.names);
    names.check_types()?;
    let (state, item) = (ascii(&names.state), ascii(&names.item));
    let prefix = snake_case(&state);
    let word_bytes = tables.mask_bytes.min(8);
    let mut values = vec![
        ("STATE", prefix.to_uppercase()),
        ("point", snake_case(&item)),
        ("points", names.points.len().to_string()),
        ("words", (tables.mask_bytes / word_bytes).to_string()),
        ("Word", integer_type(word_bytes)),
        ("rank_type", rank_type(tables, &state)),
        ("WideRank", entry_type(tables.rank_bytes().max(8), &state)),
        ("count", rank_literal(tables.count, &state)),
        ("fingerprint", format!("{:016X}", unit.fingerprint)),
        ("full", mask_literal(&tables.full)),
        ("point_type", point_type(&constants(names, &state, &item)?, &item)),
        ("names", list(&strings(&names.points)?, "\"\"")),
        ("tables", arrays(tables, &state, &prefix)),
    ];
    let mut template = include_str!("templates/head.h.in").to_owned();
    template += match tables.mask_bytes {
        ..=8 => include_str!("templates/integer_mask.h.in"),
        _ => include_str!("templates/array_mask.h.in"),
    };
    match &tables.layout {
        Layout::Size(splits) => {
            template += include_str!("templates/size.h.in");
            values.push(("Node", integer_type(splits.parts.entry_bytes)));
        }
        Layout::Speed(chunks) => {
            template += include_str!("templates/speed.h.in");
            values.extend(chunk_steps(chunks, &state, &prefix));
        }
    }
    template += include_str!("templates/tail.h.in");
    values.extend([("State", state), ("Point", item), ("state", prefix)]);
    Ok(banner(unit) + &fill(&template, &values))
}

/// The enumeration constant of each bit. C has one namespace, so these must avoid the rest.
fn constants(names: &Names, state: &str, item: &str) -> Result<Vec<String>, Error> {
    let upper = |identifier: &str| snake_case(identifier).to_uppercase();
    let mut taken = HashSet::from([state.into(), format!("{state}Rank"), format!("{state}Word")]);
    for suffix in ["POINTS", "WORDS", "COUNT", "FINGERPRINT", "EMPTY", "FULL"] {
        taken.insert(format!("{}_{suffix}", upper(state)));
    }
    if !taken.insert(item.into()) {
        let cause = format!("`{item}` cannot name the enum of the points: the C header uses it");
        return Err(Error::new(ErrorKind::Input, cause));
    }
    let spell = |name: &str| format!("{}_{}", upper(item), upper(&ascii(&upper_camel_case(name))));
    let constants = names.identifiers(&spell)?;
    match constants.iter().zip(&names.points).find(|(constant, _)| taken.contains(*constant)) {
        Some((constant, point)) => Err(point.error(format!(
            "{} becomes the identifier `{constant}`, which the C header uses; rename it",
            Quoted(&point.text)
        ))),
        None => Ok(constants),
    }
}

fn point_type(constants: &[String], item: &str) -> String {
    match constants {
        // C has no empty enumeration.
        [] => format!("typedef int {item};"),
        _ => format!("typedef enum {{\n    {}\n}} {item};", constants.join(",\n    ")),
    }
}

/// Each name as a literal in plain ASCII. An escaped `?` starts no trigraph.
fn strings(points: &[PointName]) -> Result<Vec<String>, Error> {
    let mut literals = Vec::new();
    for point in points {
        if point.text.contains('\0') || point.text.len() > MAX_STRING_BYTES {
            return Err(point.error(format!(
                "the name {} is no C99 string: it has a NUL or over {MAX_STRING_BYTES} bytes",
                Quoted(&point.text)
            )));
        }
        let mut literal = String::new();
        for byte in point.text.bytes() {
            let _ = match byte {
                b'"' | b'\\' | b'?' => write!(literal, "\\{}", char::from(byte)),
                b' '..=b'~' => literal.write_char(byte.into()),
                _ => write!(literal, "\\{byte:03o}"),
            };
        }
        literals.push(format!("\"{literal}\""));
    }
    Ok(literals)
}

fn integer_type(bytes: usize) -> String {
    format!("uint{}_t", 8 * bytes)
}

/// Only ranks can take 16 bytes, for which C99 has no name.
fn entry_type(bytes: usize, state: &str) -> String {
    if bytes == 16 { format!("{state}Rank") } else { integer_type(bytes) }
}

fn rank_type(tables: &Tables, state: &str) -> String {
    match tables.rank_bytes() {
        16 => format!(
            "#ifndef __SIZEOF_INT128__\n\
             #error \"this poset has 2^64 states or more, so its ranks need unsigned __int128\"\n\
             #endif\n\
             __extension__ typedef unsigned __int128 {state}Rank;"
        ),
        bytes => format!("typedef {} {state}Rank;", integer_type(bytes)),
    }
}

/// C has no literal of more than 64 bits.
fn rank_literal(value: u128, state: &str) -> String {
    match (value >> 64, value as u64) {
        (0, low) => format!("{low}u"),
        (high, low) => format!("(({state}Rank){high}u << 64 | {low}u)"),
    }
}

fn mask_literal(mask: &WideSet) -> String {
    let words: Vec<_> = mask.words().iter().map(|word| format!("{word:#x}u")).collect();
    format!("{{{{{}}}}}", if words.is_empty() { "0".into() } else { words.join(", ") })
}

fn arrays(tables: &Tables, state: &str, prefix: &str) -> String {
    let mut text = String::new();
    let mut push = |kind: &str, name: &str, entries: Vec<String>, filler: &str| {
        let entries = list(&entries, filler);
        let _ = writeln!(text, "static const {kind} {prefix}_{name}_[] = {{{entries}\n}};");
    };
    push(state, "below", tables.below.iter().map(mask_literal).collect(), "{{0}}");
    push(state, "above", tables.above.iter().map(mask_literal).collect(), "{{0}}");
    for (name, Column { values, entry_bytes }) in tables.columns() {
        let kind = entry_type(*entry_bytes, state);
        push(&kind, &name, values.iter().map(|&value| rank_literal(value, state)).collect(), "0");
    }
    text
}

/// The entries of an initializer, in full lines. C has no empty array, hence the `filler`.
fn list(entries: &[String], filler: &str) -> String {
    let mut text = String::new();
    let mut column = LINE_BYTES;
    for entry in entries.iter().map(String::as_str).chain(entries.is_empty().then_some(filler)) {
        if column + entry.len() + 2 > LINE_BYTES {
            text += "\n   ";
            column = 3;
        }
        let _ = write!(text, " {entry},");
        column += entry.len() + 2;
    }
    text
}

/// The statements for each chunk, in the three functions of the speed layout.
fn chunk_steps(chunks: &[Chunk], state: &str, prefix: &str) -> [(&'static str, String); 3] {
    let index = "
    index = (size_t)(state.words[@word@] >> @shift@ & @ones@u) * @rows@u + row;";
    let check = "
    row = @state@_next_@low@_[index];
    if (row >> @top_bit@) return false;";
    let rank = "
    rank = (@State@Rank)(rank + @state@_offsets_@low@_[index]);
    row = @state@_next_@low@_[index];";
    let unrank = "
    for (bits = 0, half = @half@u; half; half >>= 1)
        bits |= @state@_offsets_@low@_[(bits | half) * @rows@u + row] <= rank ? half : 0;
    state.words[@word@] |= (@State@Word)((@State@Word)bits << @shift@);
    rank = (@State@Rank)(rank - @state@_offsets_@low@_[bits * @rows@u + row]);
    row = @state@_next_@low@_[bits * @rows@u + row];";
    let steps = |template: &[&str]| {
        chunks.iter().map(|chunk| chunk_step(&template.concat(), chunk, state, prefix)).collect()
    };
    [
        ("check", steps(&[index, check])),
        ("rank", steps(&[index, rank])),
        ("unrank", steps(&[unrank])),
    ]
}

fn chunk_step(template: &str, chunk: &Chunk, state: &str, prefix: &str) -> String {
    let numbers = [
        ("low", chunk.low),
        ("word", chunk.low / 64),
        ("shift", chunk.low % 64),
        ("ones", (1 << chunk.width) - 1),
        ("half", 1 << (chunk.width - 1)),
        ("rows", chunk.rows),
        ("top_bit", 8 * chunk.next.entry_bytes - 1),
    ];
    let mut values = vec![("State", state.to_owned()), ("state", prefix.to_owned())];
    values.extend(numbers.map(|(key, number)| (key, number.to_string())));
    fill(template, &values)
}
