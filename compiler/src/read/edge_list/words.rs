//! Cuts each line of an edge list into names: at its arrows if it has any, or else at its spaces.

use std::borrow::Cow;

use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::Rows;
use crate::read::comments::{HashNames, is_hash_name, starts_comment};
use crate::read::invalid;
use crate::read::text::{is_space, quoted_length, trim};

/// The longer first, where one starts another.
pub(super) const ARROWS: [&str; 11] =
    ["->", "-->", "=>", "==>", "→", "⟶", "⇒", "<=", "<", "≤", "≺"];
/// Signs with no direction, or that people read in either. They must not pass for names.
const FOREIGN_SIGNS: [&str; 11] =
    ["--", "<-", "<--", "<->", "<=>", "<<", ">=", ">", "←", "≥", "/*"];

enum Token<'a> {
    /// With its offset in the line.
    Word(usize, &'a str),
    Quoted(Cow<'a, str>),
    Arrow,
}

pub(super) fn rows(text: &str, hash_names: HashNames) -> Result<Rows, Error> {
    let mut rows = Rows::new();
    let mut tokens = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        tokens.clear();
        let has_arrow = tokenize(line, hash_names, &mut tokens)
            .and_then(|()| push_names(line, &tokens, &mut rows))
            .map_err(|error| error.on_line(number))?;
        if tokens.is_empty() && !trim(line).is_empty() {
            rows.comments.push(number);
        } else {
            rows.end_row(number, has_arrow);
        }
    }
    Ok(rows)
}

pub(super) fn has_later_hash_name(text: &str) -> bool {
    text.contains('#') && text.lines().any(has_second_hash_name)
}

/// `a #12` and `a -> #12`, where a comment would leave half an edge.
fn has_second_hash_name(line: &str) -> bool {
    let mut words = line.split(is_space).filter(|word| !word.is_empty() && !ARROWS.contains(word));
    words.next().is_some_and(|first| first != "#")
        && words.next().is_some_and(is_hash_name)
        && words.next().is_none_or(|word| word.starts_with('#'))
}

fn tokenize<'a>(
    line: &'a str,
    hash_names: HashNames,
    tokens: &mut Vec<Token<'a>>,
) -> Result<(), Error> {
    // In `Vec<T>` and in `numpy<2 pandas`, the `<` is part of a name.
    let has_angle_brackets =
        line.match_indices('>').any(|(at, _)| !line[..at].ends_with(['-', '=']));
    let has_spaces = trim(line).contains(is_space);
    let arrow_at = |text: &str| {
        let arrow = ARROWS.into_iter().find(|&arrow| text.starts_with(arrow))?;
        let (before, after) = (&line[..line.len() - text.len()], &text[arrow.len()..]);
        let is_bracket = has_angle_brackets && !after.starts_with(is_space);
        let is_version = has_spaces
            && before.ends_with(char::is_alphabetic)
            && after.starts_with(|c: char| c.is_ascii_digit());
        (!arrow.starts_with('<') || !is_bracket && !is_version).then_some(arrow)
    };
    let mut rest = line.trim_start_matches(is_space);
    while !rest.is_empty()
        && !starts_comment(rest, hash_names)
        && !starts_percent_comment(rest, tokens)
    {
        if tokens.len() == 2 && is_attribute_dictionary(rest) && !matches!(tokens[1], Token::Arrow)
        {
            break;
        }
        check_sign(rest)?;
        let (token, length) = if let Some(arrow) = arrow_at(rest) {
            (Token::Arrow, arrow.len())
        } else if let Some(quoted) = quoted(rest)? {
            quoted
        } else {
            let ends_word = |&(at, c): &(usize, char)| {
                is_space(c) || !c.is_alphanumeric() && arrow_at(&rest[at..]).is_some()
            };
            let length = rest.char_indices().find(ends_word).map_or(rest.len(), |(at, _)| at);
            if let Some(arrow) = arrow_at(&rest[length..]).filter(|_| rest[..length].ends_with('-'))
            {
                return Err(no_edge(&format!("-{arrow}")));
            }
            (Token::Word(line.len() - rest.len(), &rest[..length]), length)
        };
        tokens.push(token);
        rest = rest[length..].trim_start_matches(is_space);
    }
    if !tokens.is_empty()
        && rest.starts_with('#')
        && rest[1..].starts_with(|c: char| c.is_ascii_digit())
    {
        let cause = "may be a comment or part of a name; put a space after `#`, or quote the name";
        return Err(invalid(format!("{} {cause}", Quoted(rest))));
    }
    Ok(())
}

/// `% a remark`, as in KONECT and Prolog, where it does not stand for the second name of a pair.
fn starts_percent_comment(text: &str, tokens: &[Token]) -> bool {
    tokens.len() != 1
        && text.strip_prefix('%').is_some_and(|rest| rest.chars().next().is_none_or(is_space))
}

/// What `networkx.write_edgelist` puts after each edge.
fn is_attribute_dictionary(text: &str) -> bool {
    trim(text) == "{}" || text.starts_with("{'") && trim(text).ends_with('}')
}

fn check_sign(text: &str) -> Result<(), Error> {
    let is_word = |sign: &&str| {
        text.strip_prefix(sign).is_some_and(|rest| rest.chars().next().is_none_or(is_space))
    };
    // `a<-b` is no `a < -b`, although `-2<-1` is `-2 < -1`.
    let is_glued =
        text.strip_prefix("<-").is_some_and(|rest| !rest.starts_with(|c: char| c.is_ascii_digit()));
    let sign = FOREIGN_SIGNS.into_iter().find(is_word).or(is_glued.then_some("<-"));
    sign.map_or(Ok(()), |sign| Err(no_edge(sign)))
}

fn no_edge(sign: &str) -> Error {
    invalid(format!("`{sign}` is no edge; write `a -> b` or `a < b`, or `#` before a remark"))
}

/// The name in quotes that starts the text, and its length. Double quotes take JSON's escapes.
fn quoted(text: &str) -> Result<Option<(Token<'_>, usize)>, Error> {
    let unclosed = || invalid("this quote is never closed");
    let (name, length) = match text.chars().next() {
        Some('"') => {
            let literal = &text[..quoted_length(text).ok_or_else(unclosed)?];
            let verbatim = |_| Cow::from(&literal[1..literal.len() - 1]);
            (serde_json::from_str(literal).map_or_else(verbatim, Cow::Owned), literal.len())
        }
        Some(open @ ('\'' | '‘' | '“')) => {
            let close = match open {
                '‘' => '’',
                '“' => '”',
                _ => open,
            };
            let (name, _) = text[open.len_utf8()..].split_once(close).ok_or_else(unclosed)?;
            (name.into(), open.len_utf8() + name.len() + close.len_utf8())
        }
        _ => return Ok(None),
    };
    if name.is_empty() {
        return Err(invalid("a name is empty"));
    }
    Ok(Some((Token::Quoted(name), length)))
}

/// Says whether the line has an arrow.
fn push_names(line: &str, tokens: &[Token], rows: &mut Rows) -> Result<bool, Error> {
    let is_arrow = |token: &Token| matches!(token, Token::Arrow);
    let tokens = match tokens {
        [rest @ .., Token::Word(_, ";")] => rest,
        _ => tokens,
    };
    if !tokens.iter().any(is_arrow) {
        for token in tokens {
            rows.push_cell(name(line, std::slice::from_ref(token), false)?);
        }
        return Ok(false);
    }
    let mut groups = tokens.split(is_arrow).peekable();
    while let Some(group) = groups.next() {
        rows.push_cell(name(line, group, groups.peek().is_none())?);
    }
    Ok(true)
}

/// The name that these tokens spell. One that ends a chain of arrows may have a `;` after it.
fn name<'a>(line: &'a str, tokens: &'a [Token], ends_chain: bool) -> Result<&'a str, Error> {
    let name = match tokens {
        [Token::Quoted(name)] => return Ok(name),
        [Token::Word(start, _), .., Token::Word(last, word)] => &line[*start..last + word.len()],
        [Token::Word(_, word)] => word,
        [] => "",
        _ => return Err(invalid("expected an arrow or the end of the line beside a quoted name")),
    };
    match name.strip_suffix(';').filter(|_| ends_chain).unwrap_or(name) {
        "" => Err(invalid("an arrow needs a name on each side")),
        name if looks_like_list(name) => Err(invalid(format!(
            "{} may be one name or several; quote a name, or write one edge a line",
            Quoted(name)
        ))),
        name if may_hold_remark(name) => Err(invalid(format!(
            "{} may be a name or hold a remark; quote a name, or put `# ` before a remark",
            Quoted(name)
        ))),
        name => Ok(name),
    }
}

/// `//remark`, but not a path such as `//a:b`; or the label in PlantUML's `a -> b : uses`.
fn may_hold_remark(name: &str) -> bool {
    let is_remark =
        |word: &str| word.strip_prefix("//").is_some_and(|rest| !rest.contains([':', '/']));
    name.contains(['/', ':']) && (name.contains(" : ") || name.split(' ').any(is_remark))
}

/// Whether it has a comma, semicolon or tab outside brackets, or DOT's `[a=b]` or `{a b}`.
fn looks_like_list(name: &str) -> bool {
    let mut depth = 0_usize;
    let has_separator = name.bytes().any(|byte| {
        match byte {
            b'(' | b'[' | b'{' | b'<' => depth += 1,
            b')' | b']' | b'}' | b'>' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0 && matches!(byte, b',' | b';' | b'\t')
    });
    has_separator
        || name.ends_with(',')
        || name.ends_with(']') && name.contains('=')
        || name.starts_with('{') && name.contains(' ') && !name.contains(',')
}
