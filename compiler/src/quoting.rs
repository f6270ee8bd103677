//! Users' text in a message.

use std::fmt::{self, Write};

/// How much of a name, or of a line of the input, a message shows.
const EXCERPT_CHARACTERS: usize = 100;

/// Messages quote the input, which must not be able to send commands to a terminal.
pub(crate) struct Printable<'a>(pub &'a str);

impl fmt::Display for Printable<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|c| match c {
            c if disturbs_text(c) && c != '\n' => write!(f, "{}", c.escape_default()),
            c => f.write_char(c),
        })
    }
}

/// Whether the character can drive a terminal, end a line, or reorder the text around it.
pub fn disturbs_text(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}')
        || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// A piece of the input in a message: on one line, and cut short if it is long.
pub(crate) struct Excerpt<'a>(pub &'a str);

impl fmt::Display for Excerpt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let start: String = self.0.chars().take(EXCERPT_CHARACTERS).collect();
        let more = if start.len() < self.0.len() { "…" } else { "" };
        write!(f, "{}{more}", start.replace('\n', "\\n"))
    }
}

/// An [`Excerpt`] in backticks.
pub(crate) struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "`{}`", Excerpt(self.0))
    }
}
