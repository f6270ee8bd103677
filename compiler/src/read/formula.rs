//! Choices and exclusions in a list of needs: `a or b`, `a || b`, `(a or b) and c` and `!a`.
//!
//! Names may hold any of these signs. So a text is a formula only if each name in it is a *key*,
//! which is a name with a row of its own, and the longest key wins: with the keys `rock and roll`
//! and `jazz`, `rock and roll or jazz` is a choice of two.

use super::invalid;
use super::text::is_space;
use crate::Error;
use crate::quoting::Quoted;

const OR: [&str; 5] = ["or", "OR", "Or", "and/or", "||"];
const AND: [&str; 6] = ["and", "AND", "And", "&&", "&", "+"];
/// The most words and signs of one name in a formula, which keeps the search for keys linear.
const LONGEST_NAME: usize = 32;

/// What a list says of one of its names. `(a or b) and !c` is `Need`, `Or`, `Not`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    Need,
    /// It will do in place of the name before it.
    Or,
    Not,
}

pub type Mention<'a> = (Sense, &'a str);
/// Gives the key that a name stands for.
pub type FindKey<'f, 'a> = &'f dyn Fn(&str) -> Option<&'a str>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Token<'a> {
    Name(&'a str),
    Or,
    And,
    Not,
    Open,
    Close,
}

/// The names of a formula, or `None` if the text is none.
///
/// Fails if each name is a key, but the signs between them are ambiguous or say more than a rule can.
pub fn parse<'a>(text: &str, key: FindKey<'_, 'a>) -> Result<Option<Vec<Mention<'a>>>, Error> {
    use Token::{And, Close, Name, Not, Open, Or};
    let is_formula = |tokens: &Vec<Token>| {
        tokens.iter().any(|token| matches!(token, Or | Not))
            && !matches!(tokens[..], [Or, ..] | [.., Or | Not])
    };
    let tokens = has_sign(text).then(|| tokens(text, key)).flatten();
    let Some(tokens) = tokens.filter(is_formula) else { return Ok(None) };
    if let Some(choice) = choice(&tokens) {
        return Ok(Some(choice));
    }
    let (mut mentions, mut rest) = (Vec::new(), &tokens[..]);
    loop {
        let (length, names) = match *rest {
            [] => return Ok(Some(mentions)),
            [And, ..] => (1, Some(Vec::new())),
            [Name(name), ..] => (1, Some(vec![(Sense::Need, name)])),
            [Not, Name(name), ..] => (2, Some(vec![(Sense::Not, name)])),
            [Open, Not, Name(name), Close, ..] => (4, Some(vec![(Sense::Not, name)])),
            [Open, ..] => {
                let close = rest.iter().position(|&token| token == Close);
                (close.unwrap_or(0) + 1, close.and_then(|close| choice(&rest[1..close])))
            }
            _ => (0, None),
        };
        let Some(names) = names else {
            let cause = match rest[0] == Or && !tokens.contains(&Not) {
                true => "is ambiguous; put brackets around a choice, as in `a and (b or c)`",
                false => "is no rule: a choice is of plain names, and `!` stands before one name",
            };
            return Err(invalid(format!("{} {cause}", Quoted(text))));
        };
        mentions.extend(names);
        rest = &rest[length..];
    }
}

/// `a or b or c`, and nothing else.
fn choice<'a>(tokens: &[Token<'a>]) -> Option<Vec<Mention<'a>>> {
    let mut mentions = Vec::new();
    for between in tokens.split(|&token| token == Token::Or) {
        let [Token::Name(name)] = *between else { return None };
        mentions.push((if mentions.is_empty() { Sense::Need } else { Sense::Or }, name));
    }
    Some(mentions)
}

/// `None` if a word is no key and no sign.
fn tokens<'a>(text: &str, key: FindKey<'_, 'a>) -> Option<Vec<Token<'a>>> {
    let pieces: Vec<_> = pieces(text).collect();
    let (mut tokens, mut rest) = (Vec::new(), &pieces[..]);
    while let Some(&(start, piece)) = rest.first() {
        let name = (1..=rest.len().min(LONGEST_NAME)).rev().find_map(|length| {
            let (at, last) = rest[length - 1];
            Some((length, Token::Name(key(&text[start..at + last.len()])?)))
        });
        let sign = || match piece {
            _ if OR.contains(&piece) => Some(Token::Or),
            _ if AND.contains(&piece) => Some(Token::And),
            // `Sheet1!A1` is one word.
            "!" if !text[..start].ends_with(char::is_alphanumeric) => Some(Token::Not),
            "(" => Some(Token::Open),
            ")" => Some(Token::Close),
            _ => None,
        };
        let (length, token) = name.or_else(|| Some((1, sign()?)))?;
        tokens.push(token);
        rest = &rest[length..];
    }
    Some(tokens)
}

/// The words and signs, each after its offset.
fn pieces(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_space);
        let start = text.len() - rest.len();
        let length = match rest.find(|c| is_space(c) || "()!|&,;".contains(c)) {
            Some(0) if rest.starts_with("||") || rest.starts_with("&&") => 2,
            Some(end) => end.max(1),
            None => rest.len(),
        };
        let piece;
        (piece, rest) = rest.split_at(length);
        (length > 0).then_some((start, piece))
    })
}

fn has_sign(text: &str) -> bool {
    let may_have = text.bytes().any(|byte| !byte.is_ascii_alphanumeric() && byte != b'_');
    may_have && pieces(text).any(|(_, piece)| piece == "!" || OR.contains(&piece))
}

/// Cuts at each `separator`, but not within `||`.
pub fn split(text: &str, separator: impl Fn(char) -> bool) -> impl Iterator<Item = &str> {
    let mut at = 0;
    text.split(move |c: char| {
        let (before, after) = (&text[..at], &text[at + c.len_utf8()..]);
        at += c.len_utf8();
        separator(c) && !(c == '|' && (before.ends_with('|') || after.starts_with('|')))
    })
}

/// Whether the text has an `and` between its names.
pub fn has_conjunction<'a>(text: &str, names: impl Iterator<Item = &'a str>) -> bool {
    let count = |text: &str| pieces(text).filter(|(_, piece)| AND.contains(piece)).count();
    count(text) > names.map(count).sum()
}

/// A warning for a text that is read as plain names, though it has the look of a formula.
/// `is_point` knows the names with a row and those without.
pub fn doubt(text: &str, is_point: &dyn Fn(&str) -> bool) -> Option<Error> {
    let pieces = has_sign(text).then(|| pieces(text).map(|(_, piece)| piece))?;
    let is_near_point = |(piece, next): (&str, &str)| {
        piece == "||" && next != "|"
            || piece == "!" && is_point(next)
            || OR.contains(&piece) && is_point(next)
            || OR.contains(&next) && is_point(piece)
    };
    pieces.clone().zip(pieces.skip(1)).skip_while(|it| it.0 == "||").any(is_near_point).then(|| {
        invalid(format!(
            "{} is read as plain needs, and not as a choice or an exclusion; for that, give each \
             name in it a row or a rule of its own",
            Quoted(text)
        ))
    })
}

/// For a choice that cannot be read.
pub fn no_choice(text: &str) -> Error {
    invalid(format!(
        "{} offers a choice of needs; write one as `a or b` in a list of needs, and give each name \
         a row or a rule of its own",
        Quoted(text)
    ))
}
