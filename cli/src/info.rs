//! `downsets info`.

use std::io::{self, Write};

use downsets_compiler::draw::Shape;
use downsets_compiler::read::{Reading, Skipped};
use downsets_compiler::{Error, Poset};
use serde_json::{Value, json};

use crate::failure::Failure;
use crate::input::{Input, PosetArgs};
use crate::names::as_word;
use crate::output::Output;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    poset: PosetArgs,
}

struct Info<'a> {
    /// A family has none.
    reading: Option<&'a Reading>,
    warnings: &'a [Error],
    is_reversed: bool,
    poset: &'a Poset,
    shape: Shape,
}

impl Args {
    pub fn run(self, output: &mut Output) -> Result<(), Failure> {
        let input = self.poset.inspect()?;
        let (poset, reading, warnings) = match &input {
            Input::Family(poset, warnings) => (poset, None, warnings),
            Input::File(reading) => (&reading.poset, Some(reading), &reading.warnings),
        };
        let is_reversed = self.poset.is_reversed();
        let info = Info { reading, warnings, is_reversed, poset, shape: Shape::of(poset) };
        Ok(if output.json { output.write_json(&info.json()) } else { info.write(output) }?)
    }
}

impl Info<'_> {
    /// One need in words, or else one choice, with each name as `show` writes it.
    fn example(&self, show: fn(&str) -> String) -> Option<String> {
        let (poset, name) = (self.poset, |point: usize| show(&self.poset.names()[point]));
        let need =
            |point| Some(format!("{} needs {}", name(point), name(*poset.needs(point).first()?)));
        let choice = |point| {
            let sources = Vec::from_iter(poset.choices(point).first()?.iter().copied().map(name));
            Some(format!("{} needs {}", name(point), sources.join(" or ")))
        };
        (0..poset.len()).find_map(need).or_else(|| (0..poset.len()).find_map(choice))
    }

    fn format(&self) -> &str {
        self.reading.map_or("family", |reading| reading.format.name())
    }

    fn sheet(&self) -> Option<&str> {
        self.reading?.account.sheet.as_deref()
    }

    /// What comes first and what needs it, as the poset has them.
    fn columns(&self) -> impl Iterator<Item = [&str; 2]> {
        let pairs = self.reading.iter().flat_map(|reading| &reading.account.columns);
        pairs.map(|[a, b]| if self.is_reversed { [b, a] } else { [a, b] }.map(String::as_str))
    }

    fn exclusion_columns(&self) -> &[String] {
        self.reading.map_or(&[], |reading| &reading.account.exclusions)
    }

    fn skipped(&self) -> &[Skipped] {
        self.reading.map_or(&[], |reading| &reading.account.skipped)
    }

    fn write(&self, output: &mut Output) -> io::Result<()> {
        let mut line = |key: &str, value: &str| writeln!(output, "{:12}{value}", format!("{key}:"));
        line("format", self.format())?;
        if let Some(sheet) = self.sheet() {
            line("sheet", &as_word(sheet))?;
        }
        for [before, after] in self.columns().map(|pair| pair.map(as_word)) {
            line("columns", &format!("{before} comes before {after}"))?;
        }
        for column in self.exclusion_columns() {
            line("columns", &format!("{} lists what is excluded", as_word(column)))?;
        }
        let direction = if self.is_reversed { "reversed" } else { "as written" };
        match self.example(as_word) {
            Some(example) => line("direction", &format!("{direction}: {example}"))?,
            None => line("direction", direction)?,
        }
        let Shape { points, edges, covers, choices, exclusions, height, components } = self.shape;
        line("points", &points.to_string())?;
        line("edges", &edges.to_string())?;
        line("covers", &covers.map_or("too costly to count".into(), |covers| covers.to_string()))?;
        if choices + exclusions > 0 {
            line("choices", &choices.to_string())?;
            line("exclusions", &exclusions.to_string())?;
        }
        line("height", &height.to_string())?;
        line("components", &components.to_string())?;
        for skipped in self.skipped() {
            line("skipped", &skipped.to_string())?;
        }
        Ok(())
    }

    fn json(&self) -> Value {
        let edge = |[before, after]: [&str; 2]| json!({ "before": before, "after": after });
        let skipped = |it: &Skipped| json!({ "what": it.what, "line": it.line, "count": it.count });
        let warning = |it: &Error| json!({ "message": format!("{it:#}"), "line": it.line(), "setting": it.setting() });
        let Shape { points, edges, covers, choices, exclusions, height, components } = self.shape;
        json!({
            "format": self.format(),
            "sheet": self.sheet(),
            "columns": self.columns().map(edge).collect::<Value>(),
            "exclusion_columns": self.exclusion_columns(),
            "reversed": self.is_reversed,
            "example": self.example(str::to_owned),
            "points": points,
            "edges": edges,
            "covers": covers,
            "choices": choices,
            "exclusions": exclusions,
            "height": height,
            "components": components,
            "skipped": self.skipped().iter().map(skipped).collect::<Value>(),
            "warnings": self.warnings.iter().map(warning).collect::<Value>(),
        })
    }
}
