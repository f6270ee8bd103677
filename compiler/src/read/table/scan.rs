//! Cuts CSV and TSV into cells by RFC 4180, with spaces around cells and comments allowed.
//! A quote that is never closed is an error, since it is the mark of a truncated file.

use crate::Error;
use crate::read::cells::Rows;
use crate::read::cells::headings::is_heading;
use crate::read::comments::{HashNames, is_hash_name, starts_comment};
use crate::read::invalid;
use crate::read::text::{count_line_ends, is_space, trim};

/// What Excel's `sep=;` line names.
pub fn declared_separator(text: &str) -> Option<char> {
    let rest = text.lines().next()?.trim_matches('"').strip_prefix("sep=")?;
    rest.parse().ok().filter(|&separator| separator != '"')
}

/// Whether a cell other than the first of its line is a name such as `#12`.
pub fn has_later_hash_name(text: &str, separator: char) -> bool {
    text.contains('#')
        && text.lines().any(|line| {
            let cells = line.split(separator).skip(1);
            !line.starts_with("# ")
                && cells.map(|cell| trim(cell).trim_start_matches('"')).any(is_hash_name)
        })
}

pub fn rows(text: &str, separator: char, hash_names: HashNames) -> Result<Rows, Error> {
    let mut rows = Rows::new();
    Scanner::new(text, separator, hash_names).scan(usize::MAX, &mut rows)?;
    Ok(rows)
}

/// Up to `most` rows. Those before a fault still count, and reading the whole text reports it.
pub fn first_rows(text: &str, separator: char, most: usize) -> Rows {
    let mut rows = Rows::new();
    let _ = Scanner::new(text, separator, HashNames::Numbers).scan(most, &mut rows);
    rows
}

struct Scanner<'a> {
    rest: &'a str,
    line: usize,
    separator: char,
    hash_names: HashNames,
    /// Whether all text so far has been in quotes, even where it needs none.
    quotes_all_text: Option<bool>,
}

impl<'a> Scanner<'a> {
    fn new(text: &'a str, separator: char, hash_names: HashNames) -> Self {
        let mut scanner =
            Self { rest: text, line: 1, separator, hash_names, quotes_all_text: None };
        if declared_separator(text).is_some() {
            scanner.skip_line();
        }
        scanner
    }

    fn scan(mut self, most: usize, rows: &mut Rows) -> Result<(), Error> {
        while !self.rest.is_empty() && rows.len() < most {
            self.skip_spaces();
            if starts_comment(self.rest, self.hash_names) && !self.at_number_heading() {
                rows.comments.push(self.line);
                self.skip_line();
                continue;
            }
            let (line, mut separated) = (self.line, false);
            self.cell(rows)?;
            while let Some(rest) = self.rest.strip_prefix(self.separator) {
                (self.rest, separated) = (rest, true);
                self.cell(rows)?;
            }
            rows.end_row(line, separated);
            self.skip_line();
        }
        Ok(())
    }

    /// A header may start with `#` for "number", as in `#,Task,Predecessors`.
    fn at_number_heading(&self) -> bool {
        let rest = self.rest.strip_prefix('#').and_then(|rest| rest.strip_prefix(self.separator));
        let headings = rest.and_then(|rest| rest.lines().next()).unwrap_or_default();
        headings.split(self.separator).any(is_heading)
    }

    /// Stops before the separator or the line end.
    fn cell(&mut self, rows: &mut Rows) -> Result<(), Error> {
        self.skip_spaces();
        if self.rest.starts_with('"') {
            return self.quoted_cell(rows);
        }
        let cell;
        let length = self.rest.find([self.separator, '\n']).unwrap_or(self.rest.len());
        (cell, self.rest) = self.rest.split_at(length);
        // Only a last cell can end in a comment: `b # a remark` does, and `Step # 3` does not.
        let is_comment = |&(at, _): &(usize, &str)| cell[at + 3..].starts_with(char::is_alphabetic);
        let may_have_comment = !self.rest.starts_with(self.separator) && cell.contains('#');
        let comment =
            may_have_comment.then(|| cell.match_indices(" # ").find(is_comment)).flatten();
        let cell = trim(comment.map_or(cell, |(at, _)| &cell[..at]));
        if cell.starts_with(char::is_alphabetic) && !["NA", "TRUE", "FALSE"].contains(&cell) {
            self.quotes_all_text = Some(false);
        }
        // R quotes all text, so that a bare `NA` is a missing value.
        rows.push_cell(if cell == "NA" && self.quotes_all_text == Some(true) { "" } else { cell });
        Ok(())
    }

    fn quoted_cell(&mut self, rows: &mut Rows) -> Result<(), Error> {
        let mut length = 0;
        while self.rest[length..].starts_with('"') {
            let unclosed = || invalid("this quote is never closed").on_line(self.line);
            length += self.rest[length + 1..].find('"').ok_or_else(unclosed)? + 2;
        }
        let (content, line) = (&self.rest[1..length - 1], self.line);
        rows.push_cell(trim(&content.replace("\"\"", "\"")));
        if self.quotes_all_text.is_none() && content.chars().all(char::is_alphanumeric) {
            self.quotes_all_text = Some(true);
        }
        self.rest = &self.rest[length..];
        self.line += count_line_ends(content);
        self.skip_spaces();
        if self.rest.is_empty() || self.rest.starts_with([self.separator, '\n', '#']) {
            return Ok(());
        }
        Err(invalid("text follows a closing quote; write a quote within quotes as `\"\"`")
            .on_line(line))
    }

    fn skip_spaces(&mut self) {
        self.rest =
            self.rest.trim_start_matches(|c| is_space(c) && c != self.separator && c != '\n');
    }

    fn skip_line(&mut self) {
        self.rest = self.rest.split_once('\n').map_or("", |(_, rest)| rest);
        self.line += 1;
    }
}
