//! Whether text with separators is a table, or words that happen to have tabs between them.

use std::collections::{HashMap, HashSet};

use super::sample::Sample;
use crate::read::Format;
use crate::read::cells::Row;
use crate::read::cells::headings::has_direction;
use crate::read::text::{content_lines, is_space};

/// Tells CSV and TSV from an edge list.
pub fn likely_format(text: &str, has_arrows: bool) -> Format {
    let sample = Sample::best(text, '\t');
    let has_space = |row: Row| row.cells().any(|cell| cell.contains(is_space));
    let rows = |separated| sample.rows.iter().filter(move |row| row.separated == separated);
    // Two words a line, with as many tabs between them as lines them up.
    let is_aligned = || {
        let is_pair = |row| Row::filled_cells(row).count() == 2 && !has_space(row);
        sample.rows.iter().all(is_pair) && sample.rows.iter().any(|row| row.width() > 2)
    };
    let is_table = match sample.separator {
        _ if sample.separated_rows() == 0 => false,
        _ if sample.has_header() => true,
        _ if has_arrows => false,
        '\t' if is_aligned() => false,
        // Tabs on some lines and spaces on others are all just white space.
        '\t' => !rows(false).any(has_space) || rows(true).any(has_space),
        _ => true,
    };
    match sample.separator {
        _ if !is_table => Format::Edges,
        '\t' => Format::Tsv,
        _ => Format::Csv,
    }
}

/// Whether the words pair up, and the tabs between them line up no columns.
pub fn is_loose_words(text: &str) -> bool {
    let sample = Sample::best(text, '\t');
    let mut rows_by_width = HashMap::new();
    sample.rows.iter().for_each(|row| *rows_by_width.entry(row.width()).or_insert(0) += 1);
    let is_ragged = rows_by_width.keys().any(|&width| width > 2)
        && rows_by_width.iter().all(|(&width, rows)| width < 2 || rows * 2 <= sample.rows.len());
    let cells: HashSet<_> = sample.rows.iter().flat_map(Row::cells).collect();
    let joins_names = |cell: &&str| {
        cell.contains(' ') && cell.split_whitespace().all(|word| cells.contains(word))
    };
    let words = || content_lines(text).flat_map(|(_, line)| line.split_whitespace());
    !sample.has_header()
        && (is_ragged || rows_by_width.len() > 1 && cells.iter().any(joins_names))
        && words().count() % 2 == 0
}

/// Whether a row at the top says which column needs which, whatever the cells look like.
pub fn starts_with_header(text: &str) -> bool {
    Sample::best(text, '\t').rows.iter().any(|row| !row.cell(0).contains(':') && has_direction(row))
}
