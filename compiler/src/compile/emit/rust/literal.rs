//! Masks and tables as Rust literals.

use crate::compile::register::Register;
use crate::compile::tables::Column;
use crate::order::WideSet;

const BYTES_PER_LINE: usize = 22;
const LINE_WIDTH: usize = 88;

pub(super) fn mask_literal(mask: &WideSet, register: &Register) -> String {
    if register.is_array {
        let mut words = Vec::new();
        for word in register.words(mask) {
            words.push(format!("{word:#x}"));
        }
        return format!("[{}]", words.join(", "));
    }
    match *mask.words() {
        [low, high] => format!("{high:#x}{low:016x}"),
        ref words => format!("{:#x}", words[0]),
    }
}

pub(super) fn mask_array(masks: &[WideSet], register: &Register) -> String {
    let mut literals = Vec::new();
    for mask in masks {
        literals.push(mask_literal(mask, register));
    }
    wrapped(&literals)
}

pub(super) fn numbers(numbers: &[usize]) -> String {
    let mut literals = Vec::new();
    for number in numbers {
        literals.push(format!("{number}"));
    }
    wrapped(&literals)
}

/// An array, in lines that an editor can show.
pub(super) fn wrapped(entries: &[String]) -> String {
    let (mut text, mut column) = (String::from("["), LINE_WIDTH);
    for entry in entries {
        column += entry.len() + 2;
        if column > LINE_WIDTH {
            text += "\n   ";
            column = entry.len() + 2;
        }
        text += &format!(" {entry},");
    }
    text + "\n]"
}

pub(super) fn mask_bytes(masks: &[WideSet], bytes_each: usize) -> Vec<u8> {
    let mut bytes = Vec::new();
    for mask in masks {
        let end = bytes.len() + bytes_each;
        for word in mask.words() {
            bytes.extend_from_slice(&word.to_le_bytes());
        }
        bytes.truncate(end);
    }
    bytes
}

pub(super) fn column_bytes(column: &Column) -> Vec<u8> {
    let mut bytes = Vec::new();
    for value in &column.values {
        bytes.extend_from_slice(&value.to_le_bytes()[..column.entry_bytes]);
    }
    bytes
}

/// A byte string is one token, where an array would cost rustc time for each entry.
pub(super) fn byte_string(bytes: &[u8]) -> String {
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
