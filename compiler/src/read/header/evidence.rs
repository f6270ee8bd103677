//! The signs that a row is a header. Nothing here decides.

use std::cell::OnceCell;
use std::collections::{BTreeSet, HashMap, HashSet};

use crate::Error;
use crate::read::cells::choice::Choice;
use crate::read::cells::headings::{has_direction, has_headings, is_heading, names_two_columns};
use crate::read::cells::prose::first_prose;
use crate::read::cells::{Row, RowIter, Rows, qualified};
use crate::read::text::{is_number, trim};

/// How many rows a title may take.
const TITLE_ROWS: usize = 20;
const SAMPLED_NAMES: usize = 200;

/// How the rows were written. The less usual a header is, the more it takes to make one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    /// A table, or any rows whose columns the user has picked.
    Cells,
    /// Words with spaces between them.
    Words,
    /// Names with arrows between them.
    Arrows,
    /// JSON arrays of two.
    Pairs,
}

pub struct Evidence<'a> {
    pub rows: &'a Rows,
    pub comments: &'a Rows,
    pub choice: Option<&'a Choice<'a>>,
    /// The choice, if it names a heading. No other row can then be the header.
    pub chosen: Option<&'a Choice<'a>>,
    notation: Notation,
    /// Whether a row can be a header at all.
    pub may_have_header: bool,
    pub known: Option<Known>,
    /// It takes several passes, which a table with a header is spared.
    first_edge: OnceCell<Option<FirstEdge<'a>>>,
}

/// The first row at the top that sets a direction, or else that has two known headings.
pub struct Known {
    pub index: usize,
    pub has_direction: bool,
    /// Whether no row above it is as wide.
    pub is_first: bool,
    /// Whether its known headings stand at any positions that the user has picked.
    pub heads_choice: bool,
}

/// The first row that would be an edge if there were no header, against the *names* in the others.
pub struct FirstEdge<'a> {
    pub row: Row<'a>,
    pub cells: [&'a str; 2],
    /// Whether there are names, and neither cell is one.
    pub is_isolated: bool,
    /// Whether it is isolated from three names or more.
    pub stands_apart: bool,
    /// Whether the cells would head the ends of edges.
    pub names_columns: bool,
    /// Whether all names are numbers, and the cells are not.
    pub heads_numbers: bool,
    /// Whether a cell is a known heading, or only the cells have capitals, or only they lack digits.
    pub is_unlike: bool,
    /// Whether another name holds a word of direction, as `dep2` does.
    pub has_directed_names: bool,
    pub gives_sizes: bool,
    pub is_only_stray: bool,
}

impl<'a> Evidence<'a> {
    pub fn new(
        rows: &'a Rows,
        comments: &'a Rows,
        choice: Option<&'a Choice<'a>>,
        notation: Notation,
    ) -> Self {
        let chosen = choice.filter(|choice| choice.has_heading());
        let may_have_header = match notation {
            Notation::Cells | Notation::Arrows => true,
            Notation::Words => words_may_have_header(rows),
            Notation::Pairs => rows.iter().next().is_some_and(has_direction),
        };
        let top = || rows.iter().take(TITLE_ROWS);
        let index = top().position(has_direction).or_else(|| top().position(has_headings));
        let known = index.filter(|_| may_have_header && chosen.is_none()).map(|index| {
            let row = rows.get(index);
            Known {
                index,
                has_direction: has_direction(row),
                is_first: top().take(index).all(|it| it.filled_cells().count() != row.width()),
                heads_choice: choice.is_none_or(|choice| choice.is_headed_in(row)),
            }
        });
        Self {
            rows,
            comments,
            choice,
            chosen,
            notation,
            may_have_header,
            known,
            first_edge: OnceCell::new(),
        }
    }

    pub fn top(&self) -> impl RowIter<'a> + use<'a> {
        self.rows.iter().take(TITLE_ROWS)
    }

    /// The first row at the top with such a word, if it is wider than those above, and shares no
    /// cell with the two or more below. Known headings, or those that the user names, go before it.
    pub fn apart_with(&self, is_word: fn(&str) -> bool) -> Option<usize> {
        let index = self.top().position(|row| row.cells().any(is_word))?;
        let header = self.rows.get(index);
        let headings: HashSet<_> = header.filled_cells().collect();
        // Joined files repeat their header.
        let data = self.rows.iter().skip(index + 1).filter(|row| !row.repeats(header));
        let is_apart = self.known.is_none()
            && self.chosen.is_none()
            && headings.len() > 1
            && data.clone().nth(1).is_some()
            && self.top().take(index).all(|row| row.filled_cells().count() < headings.len())
            && !data.flat_map(Row::cells).any(|cell| headings.contains(cell));
        is_apart.then_some(index)
    }

    /// Among words, only a comment with nothing but headings is unlike a remark.
    pub fn is_commented_header(&self, comment: Row) -> bool {
        if let Some(choice) = self.chosen {
            return choice.is_in(comment);
        }
        let has_columns = self.choice.is_none() && comment.separated && comment.width() > 2;
        (has_columns || comment.cells().all(is_heading))
            && has_direction(comment)
            && self.top().any(|row| {
                row.width() == comment.width()
                    || has_columns && row.written_cells == comment.width()
            })
    }

    pub fn first_edge(&self) -> Option<&FirstEdge<'a>> {
        self.first_edge.get_or_init(|| FirstEdge::new(self.rows, self.columns()?)).as_ref()
    }

    /// The two columns that the edges would be in.
    fn columns(&self) -> Option<[usize; 2]> {
        match self.choice {
            Some(choice) => choice.positions(None, self.rows.iter()).ok(),
            None if self.notation == Notation::Cells => two_columns(self.rows.iter()).ok(),
            None => self
                .rows
                .iter()
                .all(|row| row.width() == 2 || self.notation == Notation::Pairs)
                .then_some([0, 1]),
        }
    }
}

/// The comments that the text starts with, and those among its first lines, each as a row if it can be.
pub fn comments_at_the_top(text: &str, scan: impl Fn(&str) -> Result<Rows, Error>) -> Rows {
    let mut comments = Rows::new();
    let lines = (1..).zip(text.lines().map(trim)).filter(|(_, line)| !line.is_empty());
    for (line, text) in lines.take_while(|&(line, text)| line < TITLE_ROWS || text.starts_with('#'))
    {
        let rows = text.strip_prefix('#').and_then(|comment| scan(comment).ok());
        if let Some(rows) = rows.filter(|rows| rows.len() == 1) {
            rows.get(0).cells().for_each(|cell| comments.push_cell(cell));
            comments.end_row(line, rows.get(0).separated);
        }
    }
    comments
}

/// The only two columns that are filled, or else the row that fills a third.
pub fn two_columns<'a>(rows: impl RowIter<'a>) -> Result<[usize; 2], Row<'a>> {
    let mut filled = BTreeSet::new();
    for row in rows {
        filled.extend(row.filled_columns());
        if filled.len() > 2 {
            return Err(row);
        }
    }
    let first = filled.pop_first().unwrap_or(0);
    Ok([first, filled.pop_first().unwrap_or(first + 1)])
}

/// Whether a line sets a direction, with at most a title above it. Elsewhere such words are names.
fn words_may_have_header(rows: &Rows) -> bool {
    let Some(header) = rows.iter().position(has_direction) else { return false };
    let below = || rows.iter().skip(header + 1).flat_map(Row::cells);
    // A title may well mention a name, but in a longer phrase.
    let pairs_above = rows.iter().take(header).filter(|row| row.width() == 2);
    let above: HashSet<_> = pairs_above.flat_map(Row::cells).collect();
    first_prose(rows).is_none()
        && match below().next() {
            None => above.is_empty() && rows.get(header).cells().all(is_heading),
            Some(_) => !below().any(|word| above.contains(word)),
        }
}

impl<'a> FirstEdge<'a> {
    fn new(rows: &'a Rows, columns: [usize; 2]) -> Option<Self> {
        let ends = move |row: Row<'a>| columns.map(|column| row.cell(column));
        let index = rows.iter().position(|row| !ends(row).contains(&""))?;
        let (row, rest) = (rows.get(index), rows.iter().skip(index + 1).map(ends));
        let (cells, names) = (ends(row), rest.clone().flatten().filter(|name| !name.is_empty()));
        let is_isolated = cells[0] != cells[1]
            && names.clone().next().is_some()
            && names.clone().all(|name| !cells.contains(&name));
        // Most first rows are not isolated, and the signs that need it then cost nothing.
        let all = |has: fn(&str) -> bool| is_isolated && cells.into_iter().all(has);
        let only_here = |has: fn(&str) -> bool| all(has) && !names.clone().any(has);
        let also_below = |has: fn(&str) -> bool| all(has) && names.clone().any(has);
        let is_like_names = also_below(has_digit) || also_below(|name| name.chars().count() == 1);
        Some(Self {
            row,
            cells,
            is_isolated,
            stands_apart: is_isolated && names.clone().nth(2).is_some(),
            names_columns: is_isolated && names_two_columns(cells, names.clone()),
            heads_numbers: only_here(|name| !is_number(name)),
            is_unlike: cells.into_iter().any(is_heading)
                || only_here(|name| !has_digit(name))
                || only_here(|name| name.starts_with(char::is_uppercase)),
            has_directed_names: (names.clone().take(SAMPLED_NAMES))
                .any(|name| !cells.contains(&name) && qualified::is_directed(name)),
            gives_sizes: index == 0 && gives_sizes(cells, rest.clone()),
            is_only_stray: index == 0 && is_isolated && !is_like_names && is_linked(rest),
        })
    }
}

fn has_digit(name: &str) -> bool {
    name.contains(|c: char| c.is_ascii_digit())
}

/// Whether one number counts the other rows, and the other bounds their numbers.
fn gives_sizes<'a>(cells: [&str; 2], rest: impl Iterator<Item = [&'a str; 2]> + Clone) -> bool {
    let [Ok(first), Ok(second)] = cells.map(str::parse::<usize>) else { return false };
    let edges = rest.clone().count();
    let has_points = |points: usize| {
        let names = || rest.clone().flatten();
        let fits = |name: &str| name.parse::<usize>().ok().is_none_or(|number| number <= points);
        names().all(fits) && names().collect::<HashSet<_>>().len() <= points
    };
    edges > 1 && (second == edges && has_points(first) || first == edges && has_points(second))
}

/// Whether there are several edges, and most share a name with another.
fn is_linked<'a>(rows: impl Iterator<Item = [&'a str; 2]> + Clone) -> bool {
    let mut mentions = HashMap::new();
    rows.clone().flatten().for_each(|name| *mentions.entry(name).or_insert(0) += 1);
    let edges = rows.filter(|[a, b]| !a.is_empty() && !b.is_empty() && a != b);
    let strays = edges.clone().filter(|ends| ends.iter().all(|end| mentions[end] == 1)).count();
    edges.count() >= 3.max(4 * strays + 1)
}
