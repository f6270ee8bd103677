//! Lines, spaces and quotes. The readers see only `\n` as a line end.

use std::borrow::Cow;
use std::cell::Cell;

use super::invalid;
use crate::Error;

const BYTE_ORDER_MARK: char = '\u{feff}';
/// What DOS editors put at the end of a file.
const CONTROL_Z: char = '\u{1a}';

/// Unifies line ends, and drops byte-order marks, which joined files also have in the middle.
pub(super) fn tidy(mut text: Cow<'_, str>) -> Result<Cow<'_, str>, Error> {
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if let Some((before, _)) = text.split_once('\0') {
        let cause = "a NUL is no text: unpack an archive, or save a spreadsheet as CSV";
        return Err(invalid(cause).on_line(count_line_ends(before) + 1));
    }
    if text.contains(BYTE_ORDER_MARK) {
        text = text.replace(BYTE_ORDER_MARK, "").into();
    }
    if let Some(start) = text.trim_end().strip_suffix(CONTROL_Z) {
        text = start.to_owned().into();
    }
    Ok(without_code_fence(&text).map_or(text, Cow::Owned))
}

/// Text pasted from Markdown may still have its fence, and headings above. The lines keep their numbers.
fn without_code_fence(text: &str) -> Option<String> {
    let (above, fenced) = text.trim_end().strip_suffix("```")?.split_once("```")?;
    let is_title = |line: &str| line.is_empty() || line.starts_with('#');
    let is_alone = above.lines().all(is_title) && (above.is_empty() || above.ends_with('\n'));
    is_alone.then_some("\n".repeat(count_line_ends(above)) + &fenced[fenced.find('\n')?..])
}

pub(super) fn count_line_ends(text: impl AsRef<[u8]>) -> usize {
    text.as_ref().iter().filter(|&&byte| byte == b'\n').count()
}

/// White space, with the zero-width space that comes along from web pages.
pub(super) fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\u{200b}'
}

pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(is_space)
}

/// The trimmed lines that are neither blank nor comments, each after its number.
pub(super) fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..)
        .zip(text.lines().map(trim))
        .filter(|(_, line)| !line.is_empty() && !line.starts_with('#') && !line.starts_with("//"))
}

/// The length, with its quotes, of the string that starts the text, in which `\"` is no end.
pub(super) fn quoted_length(text: &str) -> Option<usize> {
    let mut escaped = false;
    let is_closing = |byte| {
        let was_escaped = escaped;
        escaped = !was_escaped && byte == b'\\';
        !was_escaped && byte == b'"'
    };
    Some(text.bytes().skip(1).position(is_closing)? + 2)
}

pub(super) fn is_number(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_digit())
}

/// `7` for `7.0`, which is what pandas makes of a column of whole numbers with gaps.
pub(super) fn without_zero_fraction(name: &str) -> Option<&str> {
    let whole = name.strip_suffix('0')?.trim_end_matches('0').strip_suffix('.')?;
    (!whole.is_empty() && is_number(whole)).then_some(whole)
}

/// The letters and digits in lower case, so that `Depends on` and `depends_on` are one.
pub(super) fn folded(text: &str) -> String {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Finds the line of an offset. They are asked for nearly in sequence, so this is linear.
pub(super) struct LineCounter<'a> {
    text: &'a [u8],
    /// The last offset, and its line.
    cursor: Cell<(usize, usize)>,
}

impl<'a> LineCounter<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), cursor: Cell::new((0, 1)) }
    }

    pub fn line_at(&self, offset: usize) -> usize {
        let ((from, line), to) = (self.cursor.get(), offset.min(self.text.len()));
        let between = count_line_ends(&self.text[from.min(to)..from.max(to)]);
        let line = if from <= to { line + between } else { line - between };
        self.cursor.set((to, line));
        line
    }
}
