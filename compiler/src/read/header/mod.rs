//! Which row is the header, if any. The signs are gathered once (`evidence`), and the first of the
//! [`RULES`] that applies decides. `bounds` then finds where the table starts and ends.

mod bounds;
mod evidence;

pub(super) use evidence::{Notation, comments_at_the_top, two_columns};

use super::cells::choice::Choice;
use super::cells::headings::{heads_exclusions, heads_links};
use super::cells::{Rows, Table, qualified};
use crate::Error;
use crate::quoting::Quoted;
use Notation::{Arrows, Cells, Pairs, Words};
use evidence::Evidence;

/// A table, and what is to be said against reading its first row as an edge. That comes after any
/// objection to the file as a whole, so the caller raises it.
pub(super) struct Judgement<'a> {
    pub table: Table<'a>,
    pub refusal: Option<Error>,
    pub doubt: Option<Error>,
}

enum Verdict {
    /// The row with this index is the header.
    Header(usize),
    /// The comment with this index is.
    Comment(usize),
    /// The first row may be a header or an edge, and the user must say which.
    Refuse,
    /// It is read as an edge, with a warning that it may be a header.
    MayBeHeader,
    /// It is read as an edge, with a warning that it may give the sizes.
    MayBeSizes,
    /// The comment with this index is skipped, with a warning that it may be the header.
    MayBeComment(usize),
}

type Rule = fn(&Evidence) -> Option<Verdict>;

/// In this sequence, each with the notations that it holds for. If none applies, all rows are data.
const RULES: [(Rule, &[Notation]); 12] = [
    (chosen_headings, &[Cells]),
    (direction_at_the_top, &[Cells, Words, Arrows, Pairs]),
    (headings_that_are_no_names, &[Cells, Words, Arrows]),
    (one_link_word, &[Cells]),
    (commented_header, &[Cells, Words]),
    (qualified_headings, &[Cells]),
    (headings_with_no_direction, &[Cells, Words]),
    (unlike_the_names, &[Cells]),
    (header_left_in_a_comment, &[Cells]),
    (sizes, &[Cells, Words, Pairs]),
    (word_of_direction, &[Cells, Words, Pairs]),
    (only_stray_edge, &[Cells, Words, Pairs]),
];

/// `comments` are [those at the top](comments_at_the_top).
pub(super) fn judge<'a>(
    rows: &'a Rows,
    comments: &'a Rows,
    choice: Option<&Choice>,
    notation: Notation,
) -> Result<Judgement<'a>, Error> {
    let evidence = Evidence::new(rows, comments, choice, notation);
    let mut rules = RULES.iter().filter(|(_, notations)| notations.contains(&notation));
    let verdict = rules.find_map(|(rule, _)| rule(&evidence));
    let table = match verdict {
        Some(Verdict::Header(index)) => bounds::table_at(rows, index)?,
        Some(Verdict::Comment(index)) => Table::all_data(rows, Some(comments.get(index))),
        _ => Table::all_data(rows, None),
    };
    // Without the chosen headings, the fault to report is that they are missing.
    if evidence.may_have_header && (evidence.chosen.is_none() || table.header.is_some()) {
        bounds::check_no_later_header(table)?;
    }
    let objection = |cause: &str| {
        let first = evidence.first_edge()?;
        let [left, right] = first.cells.map(Quoted);
        Some(first.row.error(format!("{left} and {right} {cause}")))
    };
    let ask_for_columns = |cause: &str| {
        let remedy = "pick the columns by these headings, or put a header such as from/to above";
        objection(&format!("{cause}; {remedy}")).map(|error| error.with_setting("columns"))
    };
    let (refusal, doubt) = match verdict {
        Some(Verdict::Refuse) => (ask_for_columns("may be a header or an edge"), None),
        Some(Verdict::MayBeHeader) => {
            (None, ask_for_columns("are read as an edge, but may be a header"))
        }
        Some(Verdict::MayBeSizes) => (
            None,
            objection(
                "are read as an edge, but may be the numbers of points and edges; put `#` before \
                 sizes, or a header such as from/to above an edge",
            ),
        ),
        Some(Verdict::MayBeComment(index)) => {
            let cause = "this line is skipped as a comment, but may be the header; remove its `#`, \
                         or pick the columns";
            (None, Some(comments.get(index).error(cause).with_setting("columns")))
        }
        _ => (None, None),
    };
    Ok(Judgement { table, refusal, doubt })
}

/// Whether a row could be the header by its own words. A sheet must know that before it has the rest.
#[cfg(feature = "workbook")]
pub(super) fn has_words_of_header(row: super::cells::Row, choice: Option<&Choice>) -> bool {
    super::cells::headings::has_direction(row)
        || qualified::sets_direction(row)
        || choice.is_some_and(|choice| choice.has_heading() && choice.is_in(row))
}

/// The user knows best: `crate,uses`, with `--columns uses,crate`.
fn chosen_headings(evidence: &Evidence) -> Option<Verdict> {
    let choice = evidence.chosen?;
    evidence.top().position(|row| choice.is_in(row)).map(Verdict::Header)
}

/// Words that set a direction, with no data above them, are a header even if a task has such a
/// name: `task,needs` above `task,`.
fn direction_at_the_top(evidence: &Evidence) -> Option<Verdict> {
    let known = evidence.known.as_ref()?;
    (known.has_direction && known.is_first && known.heads_choice)
        .then_some(Verdict::Header(known.index))
}

/// Other known words are a header unless they are names elsewhere: `id,name,uses` is one, but not
/// `source,node` above `node,sink`.
fn headings_that_are_no_names(evidence: &Evidence) -> Option<Verdict> {
    let index = evidence.known.as_ref()?.index;
    (!bounds::is_among_names(evidence.rows, index)).then_some(Verdict::Header(index))
}

/// One word for links is enough, in a row that shares nothing with those below: `WBS,Predecessors`.
fn one_link_word(evidence: &Evidence) -> Option<Verdict> {
    evidence.apart_with(heads_links).map(Verdict::Header)
}

/// `numpy.savetxt` and many data sets write the header as a comment: `# child parent`.
fn commented_header(evidence: &Evidence) -> Option<Verdict> {
    let first_line = evidence.top().next().map_or(usize::MAX, |row| row.line);
    let mut above = evidence.comments.iter().take_while(|comment| comment.line < first_line);
    above.position(|comment| evidence.is_commented_header(comment)).map(Verdict::Comment)
}

/// Known words with more added are enough in such a row too, unless the names below are like them:
/// `name,req1,req2` is a header, but not `parent1,child1` above `parent2,child2`.
fn qualified_headings(evidence: &Evidence) -> Option<Verdict> {
    let index = evidence
        .apart_with(|word| qualified::is_directed(word) || heads_exclusions(word))
        .filter(|_| evidence.choice.is_none())?;
    let row = evidence.rows.get(index);
    let is_like_names =
        || row.width() == 2 && evidence.first_edge().is_none_or(|it| it.has_directed_names);
    (qualified::sets_direction(row) && !is_like_names()).then_some(Verdict::Header(index))
}

/// Headings that do not say what comes first cannot be guessed at: `head,tail`, `node1,node2`, or
/// any two words above nothing but numbers.
fn headings_with_no_direction(evidence: &Evidence) -> Option<Verdict> {
    let first = evidence.first_edge().filter(|first| first.stands_apart)?;
    (first.names_columns || first.heads_numbers).then_some(Verdict::Refuse)
}

/// People put headers above tables. So there, any sign that the first row is unlike the rest is
/// enough: `Earlier,Later` above `dig,pour`, or `crate,uses` above `c1,c2`.
fn unlike_the_names(evidence: &Evidence) -> Option<Verdict> {
    evidence
        .first_edge()
        .filter(|first| first.stands_apart && first.is_unlike)
        .map(|_| Verdict::Refuse)
}

/// A comment is too little for a header under a title, or with words added: `# feature,implies`.
fn header_left_in_a_comment(evidence: &Evidence) -> Option<Verdict> {
    let index = evidence.comments.iter().position(|comment| {
        let is_terse = || !comment.cells().any(|cell| cell.contains(' '));
        evidence.is_commented_header(comment) || qualified::sets_direction(comment) && is_terse()
    });
    index.filter(|_| evidence.choice.is_none()).map(Verdict::MayBeComment)
}

/// Programming contests start with the numbers of points and edges: `3 2` above `1 2` and `2 3`.
fn sizes(evidence: &Evidence) -> Option<Verdict> {
    evidence.first_edge().filter(|first| first.gives_sizes).map(|_| Verdict::MayBeSizes)
}

/// Where there is too little for a header, a word for links is still too much for silence:
/// `feature implies`, `role,inherits`, or `WBS,Predecessors` above a single row.
fn word_of_direction(evidence: &Evidence) -> Option<Verdict> {
    let first = evidence.first_edge().filter(|first| !first.has_directed_names)?;
    let has_words = if evidence.rows.len() == 1 {
        qualified::sets_direction(first.row)
    } else {
        let mut cells = first.cells.into_iter();
        first.is_isolated
            && (cells.clone().any(qualified::may_head_links) || cells.all(qualified::is_directed))
    };
    has_words.then_some(Verdict::MayBeHeader)
}

/// A header in unknown words is an edge that touches no other: `vorher,nachher` above a linked graph.
fn only_stray_edge(evidence: &Evidence) -> Option<Verdict> {
    evidence.first_edge().filter(|first| first.is_only_stray).map(|_| Verdict::MayBeHeader)
}
