//! A Markdown table of figures, read back.

use downsets_benches::Outcome;

pub struct Table {
    headings: Vec<String>,
    /// The leading columns that are not aligned to the right name the row.
    name_columns: usize,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn parse(paragraph: &str) -> Option<Self> {
        let cells = |line: &str| -> Option<Vec<String>> {
            let cells = line.strip_prefix('|')?.strip_suffix('|')?.split('|');
            Some(cells.map(|cell| cell.trim().replace('`', "")).collect())
        };
        let mut lines = paragraph.lines().map(cells);
        let (headings, alignments) = (lines.next()??, lines.next()??);
        let name_columns = alignments.iter().take_while(|it| !it.ends_with(':')).count();
        Some(Self { headings, name_columns, rows: lines.collect::<Option<_>>()? })
    }

    pub fn row_names(&self) -> Vec<String> {
        self.rows.iter().map(|row| row[..self.name_columns].join(", ")).collect()
    }

    /// The figure in each row, where there is one.
    pub fn column(&self, heading: &str) -> Outcome<Vec<Option<f64>>> {
        let index = self.headings.iter().position(|it| it == heading);
        let index = index.ok_or(format!("no column `{heading}` in {:?}", self.headings))?;
        Ok(self.rows.iter().map(|row| figure(row.get(index)?)).collect())
    }
}

/// The number that a cell starts with. One with a unit of time is given in seconds.
fn figure(cell: &str) -> Option<f64> {
    let mut words = cell.split([' ', '×', '%', ',']);
    let number: f64 = words.next()?.parse().ok()?;
    let unit = match words.next() {
        Some("ns") => 1e-9,
        Some("µs") => 1e-6,
        Some("ms") => 1e-3,
        _ => 1.0,
    };
    (number > 0.0).then_some(number * unit)
}
