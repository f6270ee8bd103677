//! The flags `--sum`, `--min` and `--max` of `downsets compile`.

use downsets_compiler::compile::{Builder, Fold, IntegerType, Number};

use crate::failure::Failure;
use crate::input::Input;

#[derive(clap::Args)]
pub struct NumberArgs {
    /// Give each point the number in the column NAME, and each state their sum. TYPE is a Rust
    /// integer type [default: the narrowest that has every result]
    #[arg(long, value_name = "NAME[:TYPE]", value_parser = parse, conflicts_with = "layouts")]
    sum: Vec<Column>,
    /// As --sum, for the least number of a state's points
    #[arg(long, value_name = "NAME[:TYPE]", value_parser = parse, conflicts_with = "layouts")]
    min: Vec<Column>,
    /// As --sum, for the greatest
    #[arg(long, value_name = "NAME[:TYPE]", value_parser = parse, conflicts_with = "layouts")]
    max: Vec<Column>,
}

#[derive(Clone)]
struct Column {
    name: String,
    kind: Option<IntegerType>,
}

fn parse(text: &str) -> Result<Column, downsets_compiler::Error> {
    Ok(match text.split_once(':') {
        Some((name, kind)) => Column { name: name.into(), kind: Some(kind.parse()?) },
        None => Column { name: text.into(), kind: None },
    })
}

impl NumberArgs {
    pub fn add_to(&self, mut builder: Builder, input: &Input) -> Result<Builder, Failure> {
        let flags = [(Fold::Sum, &self.sum), (Fold::Min, &self.min), (Fold::Max, &self.max)];
        for (fold, columns) in flags {
            for Column { name, kind } in columns {
                let Input::File(reading) = input else {
                    let message = "--sum, --min and --max take a column, which a family lacks";
                    return Err(Failure::Usage(message.into()));
                };
                builder = builder.with_number(match *kind {
                    Some(kind) => Number::read(reading, name, fold, kind)?,
                    None => Number::read_narrowest(reading, name, fold)?,
                });
            }
        }
        Ok(builder)
    }
}
