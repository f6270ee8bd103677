//! Standard output, buffered, as text or JSON.

use std::fmt::Write as _;
use std::io::{self, BufWriter, StdoutLock, Write};

use downsets_compiler::disturbs_text;

pub struct Output {
    stream: BufWriter<StdoutLock<'static>>,
    /// Whether `--json` was given.
    pub json: bool,
}

impl Output {
    pub fn new(json: bool) -> Self {
        Self { stream: BufWriter::with_capacity(1 << 16, io::stdout().lock()), json }
    }

    /// Writes one JSON value on one line.
    pub fn write_json(&mut self, value: &serde_json::Value) -> io::Result<()> {
        writeln!(self, "{}", json_text(value))
    }

    /// Writes a JSON array item by item, since it may be too long to hold.
    pub fn write_array<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        mut write_item: impl FnMut(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.write_all(b"[")?;
        for (index, item) in items.into_iter().enumerate() {
            self.write_all(if index == 0 { b"" } else { b"," })?;
            write_item(self, item)?;
        }
        self.write_all(b"]")
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.stream.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.stream.flush()
    }
}

/// JSON that also escapes whatever could end a line, reorder it or drive a terminal.
pub fn json_text(value: &serde_json::Value) -> String {
    let mut text = String::new();
    for c in value.to_string().chars() {
        // Outside its strings, compact JSON has no such character.
        if disturbs_text(c) {
            let _ = write!(text, "\\u{:04x}", u32::from(c));
        } else {
            text.push(c);
        }
    }
    text
}
