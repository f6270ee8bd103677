//! Any even number of words pairs up, so a file that means something else shows only by its shape.

use std::collections::HashSet;

use crate::Error;
use crate::quoting::Quoted;
use crate::read::cells::headings::is_heading;
use crate::read::cells::prose::first_prose;
use crate::read::cells::{Row, Rows};

pub(super) fn check_pairs(rows: &Rows, may_be_header: bool) -> Result<(), Error> {
    let refuse = |row: Row, cause: &str, setting| {
        let cause = format!("{cause}, or read words in pairs with the format `tsort`");
        Err(row.error(cause).with_setting(setting))
    };
    if let Some(row) = rows.iter().find(|row| row.cells().take(2).any(|word| word.ends_with(':'))) {
        let cause = "a word ends in `:`, as in a title or a Makefile; write `a -> b` lines";
        return refuse(row, cause, "format");
    }
    if let Some((row, sign)) = rows.iter().find_map(|row| Some((row, foreign_sign(row)?))) {
        let cause = format!("{} looks like another notation; write `a -> b` lines", Quoted(sign));
        return refuse(row, &cause, "format");
    }
    if let Some(row) = first_of_three_columns(rows).or_else(|| first_sentence(rows)) {
        return refuse(row, "these lines look like a table; pick two columns", "columns");
    }
    if let Some(row) = first_prose(rows) {
        return refuse(row, "these lines look like sentences; write `a -> b` lines", "format");
    }
    if let Some(row) = first_unpaired_line(rows) {
        let cause = "a pair would cross the end of this line; write `a -> b` lines";
        return refuse(row, cause, "format");
    }
    match rows.iter().next().filter(|_| first_row_stands_apart(rows)) {
        Some(first) if may_be_header => {
            refuse(first, "this line looks like a header; pick the columns by it", "columns")
        }
        Some(first) if is_title(first, rows) => {
            refuse(first, "this line looks like a title; put `#` before it", "format")
        }
        _ => Ok(()),
    }
}

/// Pairs that can be read, but have the shape of something else.
pub(super) fn pairs_doubt(text: &str, rows: &Rows) -> Option<Error> {
    let first = rows.iter().next()?;
    let wide = rows.iter().find(|row| row.width() > 2);
    let (row, shape) = match wide {
        _ if is_package_list(rows) => (first, "packages with their versions"),
        _ if is_outline(text, rows) => (first, "an outline"),
        Some(row) if has_fixed_word(rows) => (row, "sentences or a table"),
        Some(row) if is_adjacency_list(rows) => (row, "an adjacency list"),
        _ => return None,
    };
    let cause = format!(
        "the words are read in pairs, but these lines look like {shape}; write `a -> b` lines, or \
         confirm the pairs with the format `tsort`"
    );
    Some(row.error(cause).with_setting("format"))
}

/// As `cargo tree --prefix none` prints it: `log v0.4.1`.
fn is_package_list(rows: &Rows) -> bool {
    let is_version = |word: &str| {
        word.contains('.') && word.trim_start_matches('v').starts_with(|c: char| c.is_ascii_digit())
    };
    rows.len() > 1
        && rows.iter().all(|row| {
            row.cell(1).starts_with('v') && is_version(row.cell(1)) && !row.cell(0).contains('.')
        })
}

/// One word a line, and some set in further than others.
fn is_outline(text: &str, rows: &Rows) -> bool {
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    let mut indents = lines.map(|line| line.len() - line.trim_start().len());
    let first = indents.next();
    rows.len() > 2 && rows.iter().all(|row| row.width() == 1) && indents.any(|it| Some(it) != first)
}

/// Whether most lines have more than two words, and all of those share one after their first.
fn has_fixed_word(rows: &Rows) -> bool {
    let wide = rows.iter().filter(|row| row.width() > 2);
    let mut shared: HashSet<_> = wide.clone().take(1).flat_map(|row| row.cells().skip(1)).collect();
    for row in wide.clone() {
        shared = row.cells().skip(1).filter(|word| shared.contains(word)).collect();
    }
    !shared.is_empty() && wide.count() * 2 > rows.len().max(2)
}

/// Whether each line starts with a word of its own, which other lines list.
fn is_adjacency_list(rows: &Rows) -> bool {
    let starts: HashSet<_> = rows.iter().map(|row| row.cell(0)).collect();
    starts.len() == rows.len()
        && rows.len() > 2
        && rows.iter().all(|row| row.width() > 1 && row.cell(0) != row.cell(1))
        && rows.iter().any(|row| row.cells().skip(1).any(|word| starts.contains(word)))
}

/// As in `a>b`, `a >> b`, `- a b` or `└── a`. A pair such as `+ *` has two names.
fn foreign_sign(row: Row<'_>) -> Option<&str> {
    let is_stroke = |c| "-=<>~*+|`•".contains(c) || matches!(c, '←'..='⇿' | '≺'..='⊋');
    row.cells().find(|word| match row.width() {
        _ if word.starts_with(['├', '└', '│']) => true,
        1 => word.contains('>') && !word.contains('<') || word.contains('|') || word.contains("--"),
        2 => false,
        _ => word.chars().all(is_stroke),
    })
}

/// Most lines have three words, and one column holds weights or words of another kind.
fn first_of_three_columns(rows: &Rows) -> Option<Row<'_>> {
    let triples = rows.iter().filter(|row| row.width() == 3);
    let count = triples.clone().count();
    if count * 2 <= rows.len().max(2) {
        return None;
    }
    let words = |column| triples.clone().map(|row| row.cell(column)).collect::<HashSet<_>>();
    let [first, second, third] = [0, 1, 2].map(words);
    let is_of_another_kind = |words: &HashSet<&str>, other: &HashSet<&str>| {
        words.is_disjoint(&first)
            && words.is_disjoint(other)
            && (words.len() < count
                || !first.is_disjoint(other)
                || words.iter().any(|word| is_heading(word) || *word == "is_a"))
    };
    let is_table = third.iter().all(|word| word.parse::<f64>().is_ok())
        || is_of_another_kind(&second, &third)
        || is_of_another_kind(&third, &second);
    triples.clone().next().filter(|_| is_table)
}

/// `tsort` lets a pair cross a line end. But lone words among pairs, or a column of distinct words,
/// are more likely points; and where each word starts a line of its own, that is an adjacency list.
fn first_unpaired_line(rows: &Rows) -> Option<Row<'_>> {
    let first = rows.iter().find(|row| row.width() % 2 == 1)?;
    let words = || rows.iter().flat_map(Row::cells);
    let starts: HashSet<_> = rows.iter().map(|row| row.cell(0)).collect();
    let is_list = starts.len() == rows.len() && words().all(|word| starts.contains(word));
    let is_doubtful = rows.iter().map(Row::width).max() == Some(2) || is_list && rows.len() > 2;
    // A word that is left over has a message of its own.
    (is_doubtful && words().count() % 2 == 0).then_some(first)
}

/// Each line is like `b depends on a` or `a comes before b`.
fn first_sentence(rows: &Rows) -> Option<Row<'_>> {
    let is_sentence =
        |row: Row| row.width() == 4 && ["on", "by", "before", "after"].contains(&row.cell(2));
    rows.iter().next().filter(|_| rows.iter().all(is_sentence))
}

/// Whether pairs follow the first line, and none of them has one of its words.
fn first_row_stands_apart(rows: &Rows) -> bool {
    let words: HashSet<_> = rows.iter().take(1).flat_map(Row::cells).collect();
    let is_other_pair =
        |row: Row| row.width() == 2 && !row.cells().any(|word| words.contains(word));
    rows.len() > 1 && rows.iter().skip(1).all(is_other_pair)
}

/// An odd number of words, or a phrase that starts with the file's only capital.
fn is_title(first: Row, rows: &Rows) -> bool {
    let is_capitalised = |word: &str| word.starts_with(char::is_uppercase);
    let is_set_off = first.width() > 2 || rows.get(1).line > first.line + 1;
    let is_phrase = is_capitalised(first.cell(0))
        && first.cells().take(2).all(|word| word.chars().all(char::is_alphabetic))
        && !rows.iter().skip(1).flat_map(Row::cells).any(is_capitalised);
    first.width() % 2 == 1 || is_phrase && is_set_off
}
