//! Numbers, masks and text as C99 literals.

use std::fmt::Write;

use crate::Error;
use crate::compile::emit::PointName;
use crate::compile::register::Register;
use crate::order::WideSet;
use crate::quoting::Quoted;

/// The longest string literal that C99 promises.
const MAX_STRING_BYTES: usize = 4095;
const LINE_BYTES: usize = 100;

/// Each name as a literal in plain ASCII. An escaped `?` starts no trigraph.
pub(super) fn strings(points: &[PointName]) -> Result<Vec<String>, Error> {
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

pub(super) fn integer_type(bytes: usize) -> String {
    format!("uint{}_t", 8 * bytes)
}

/// Only ranks can take 16 bytes, for which C99 has no name.
pub(super) fn entry_type(bytes: usize, state: &str) -> String {
    if bytes == 16 { format!("{state}Rank") } else { integer_type(bytes) }
}

/// C has no literal of more than 64 bits.
pub(super) fn rank_literal(value: u128, state: &str) -> String {
    match (value >> 64, value as u64) {
        (0, low) => format!("{low}u"),
        (high, low) => format!("(({state}Rank){high}u << 64 | {low}u)"),
    }
}

/// C has no word of 128 bits, so such a mask has two.
pub(super) fn word_bits(register: &Register) -> usize {
    8 * register.word_bytes.min(8)
}

pub(super) fn mask_literal(mask: &WideSet, register: &Register) -> String {
    let words: Vec<_> = register.words(mask).iter().map(|word| format!("{word:#x}u")).collect();
    // C99 promises lines of only 4095 characters.
    let lines: Vec<_> = words.chunks(16).map(|line| line.join(", ")).collect();
    format!("{{{{{}}}}}", lines.join(",\n    "))
}

pub(super) fn numbers(numbers: &[usize]) -> String {
    list(&numbers.iter().map(usize::to_string).collect::<Vec<_>>(), "0")
}

/// The entries of an initializer, in full lines. C has no empty array, hence the `filler`.
pub(super) fn list(entries: &[String], filler: &str) -> String {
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
