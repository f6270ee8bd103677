//! Makes strict JSON of what people write.

use crate::Error;
use crate::read::limits::Limits;
use crate::read::text::{count_line_ends, quoted_length};

/// What Python writes for floats that JSON lacks, and what is put in its place. To pandas `NaN` is a
/// missing value, but an infinite number must not pass for one.
const NO_NUMBERS: [(&str, &str); 3] =
    [("NaN", "null"), ("Infinity", "\"Infinity\""), ("-\"I", "\"-I")];

/// Checks the nesting, drops comments and last commas, and replaces what is no number.
pub(super) fn without_comments(text: &str, limits: Limits) -> Result<String, Error> {
    let mut kept = String::with_capacity(text.len());
    let mut rest = text;
    let mut depth = 0_usize;
    while let Some(start) = rest.find(['"', '[', ']', '{', '}', '/', '#']) {
        match &rest[..start] {
            bare if bare.contains(['N', 'I']) => {
                kept +=
                    &NO_NUMBERS.iter().fold(bare.to_owned(), |bare, it| bare.replace(it.0, it.1));
            }
            bare => kept += bare,
        }
        rest = &rest[start..];
        let comment = match rest.as_bytes() {
            [b'#', ..] | [b'/', b'/', ..] => Some(rest.find('\n').unwrap_or(rest.len())),
            [b'/', b'*', ..] => match rest[2..].find("*/") {
                Some(length) => Some(length + "/**/".len()),
                None => break,
            },
            [b'[' | b'{', ..] => {
                depth += 1;
                limits
                    .check_nesting(depth)
                    .map_err(|error| error.on_line(count_line_ends(&kept) + 1))?;
                None
            }
            [b']' | b'}', ..] => {
                depth = depth.saturating_sub(1);
                if let Some(comma) = kept.trim_end().strip_suffix(',').map(str::len) {
                    kept.replace_range(comma..=comma, " ");
                }
                None
            }
            _ => None,
        };
        let string = || rest.starts_with('"').then(|| quoted_length(rest).unwrap_or(rest.len()));
        let token;
        (token, rest) = rest.split_at(comment.or_else(string).unwrap_or(1));
        match comment {
            Some(_) => kept.extend([" ", &"\n".repeat(count_line_ends(token))]),
            None => kept.push_str(token),
        }
    }
    Ok(kept + rest)
}
