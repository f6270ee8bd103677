//! Draws the plots of `docs/benchmarks.md` from its tables, so that the two cannot disagree.
//!
//! An image with a title is a plot of the table above it. Its text is the caption, and its title
//! names the columns: `![Bytes](plots/bytes.svg "size; speed")`.

mod dots;
mod table;

use std::fs;

use downsets_benches::{Outcome, root};

use table::Table;

fn main() -> Outcome<()> {
    let docs = root().join("docs");
    let page = fs::read_to_string(docs.join("benchmarks.md"))?;
    let mut last_table = None;
    for paragraph in page.split("\n\n") {
        last_table = Table::parse(paragraph).or(last_table);
        for (caption, file, columns) in paragraph.lines().filter_map(plot) {
            let table = last_table.as_ref().ok_or(format!("{file} has no table above it"))?;
            let series = columns.split("; ").map(|name| Ok((name, table.column(name)?)));
            let series: Vec<_> = series.collect::<Outcome<_>>()?;
            fs::write(docs.join(file), dots::draw(caption, &table.row_names(), &series)?)?;
            println!("docs/{file}");
        }
    }
    Ok(())
}

/// The text, the file and the title of an image.
fn plot(line: &str) -> Option<(&str, &str, &str)> {
    let (caption, rest) = line.strip_prefix("![")?.split_once("](")?;
    let (file, columns) = rest.strip_suffix("\")")?.split_once(" \"")?;
    Some((caption, file, columns))
}
