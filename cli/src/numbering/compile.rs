//! `downsets compile`.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use downsets_compiler::Error;
use downsets_compiler::compile::{
    Builder, Compiled, Derive, Lang, MaskType, Optimize, upper_camel_case,
};
use serde_json::json;

use super::layouts;
use super::numbers::NumberArgs;
use super::settings::{OrderArg, one_of};
use super::signals;
use super::table::TableArg;
use crate::amounts::{parse_bytes, parse_steps};
use crate::failure::Failure;
use crate::input::PosetArgs;
use crate::output::Output;
use crate::sheet::Sheet;

#[derive(clap::Args)]
pub struct Args {
    /// The language to write
    #[arg(long, ignore_case = true, value_parser = one_of::<Lang>(["rust", "c"]))]
    #[arg(required_unless_present = "layouts")]
    lang: Option<Lang>,
    /// Write no source, but list the layouts that are worth having, with their bytes and loads
    #[arg(long, conflicts_with_all = ["output", "tables", "no_ranks"])]
    layouts: bool,
    /// Write this file, whole or not at all, and not standard output
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Write nothing, and fail unless the file is up to date
    #[arg(long, requires = "output")]
    check: bool,
    /// The name of the type of a down-set [default: after the input file, or else State]
    #[arg(long)]
    name: Option<String>,
    /// The name of the enum of the points [default: the type's name and Item]
    #[arg(long, value_name = "NAME")]
    item: Option<String>,
    /// The smallest tables, the fastest within 4 KiB or twice those, or the fastest; the ranks are
    /// the same
    #[arg(long, default_value = "balanced", ignore_case = true)]
    #[arg(value_parser = one_of::<Optimize>(["size", "balanced", "speed"]))]
    optimize: Optimize,
    /// Do not count or number the states, so that there may be any number of them
    #[arg(long, conflicts_with = "tables")]
    no_ranks: bool,
    /// Add a lookup NAME for the values in FILE: one for each state, a line each, by rank. TYPE is
    /// a Rust number type, bool or point [default: the narrowest that has the values]
    #[arg(long = "table", value_name = "NAME[:TYPE]=FILE", value_parser = TableArg::parse)]
    tables: Vec<TableArg>,
    #[command(flatten)]
    numbers: NumberArgs,
    #[command(flatten)]
    order: OrderArg,
    /// The type of a mask, or of each register [default: the narrowest that has every point's bit;
    /// u32 for registers]
    #[arg(long, value_name = "TYPE", ignore_case = true)]
    #[arg(value_parser = one_of::<MaskType>(["u8", "u16", "u32", "u64", "u128"]))]
    mask: Option<MaskType>,
    /// Make the mask an array of this many registers [default: up to the last that --bit names]
    #[arg(long, value_name = "COUNT")]
    registers: Option<usize>,
    /// More traits for the Rust type, with commas between them; Repair is for C too
    #[arg(long, value_name = "TRAITS", value_delimiter = ',', ignore_case = true)]
    #[arg(value_parser = one_of::<Derive>(["Display", "FromStr", "TryFrom", "BitOr", "Hex", "Defmt", "State", "Repair", "Serde"]))]
    derive: Vec<Derive>,
    /// The largest tables, in bytes or as 64K or 4M
    #[arg(long, help_heading = "Limits", value_name = "BYTES", value_parser = parse_bytes)]
    #[arg(default_value_t = Builder::DEFAULT_MAX_TABLE_BYTES)]
    max_table_bytes: u64,
    /// The most steps of work, each about one operation on 64 points, as 5000000 or 5e6
    #[arg(long, help_heading = "Limits", value_name = "STEPS", value_parser = parse_steps)]
    #[arg(default_value_t = Builder::DEFAULT_MAX_WORK)]
    max_work: u64,
    #[command(flatten)]
    poset: PosetArgs,
}

pub fn run(args: &Args, output: &mut Output) -> Result<(), Failure> {
    let file = args.output.as_deref().filter(|file| file.as_os_str() != "-");
    match file {
        None if args.check => return Err(Failure::Usage("--check needs a file to check".into())),
        Some(file) if args.reads(file) => {
            return Err(Failure::Usage(format!("{file:?} is the input; write to another file")));
        }
        _ if args.lang == Some(Lang::C) && args.derive.iter().any(|&it| it != Derive::Repair) => {
            return Err(Failure::Usage(
                "--derive names traits, so all but Repair need --lang rust".into(),
            ));
        }
        _ => {}
    }
    let builder = args.builder()?;
    let in_input =
        |error: Error| args.poset.path().map(Path::display).into_iter().fold(error, Error::in_file);
    let (input, reader) = (args.poset.inspect()?, args.poset.reader());
    let (builder, poset) = (args.numbers.add_to(builder, &input)?, input.into_poset());
    let (Some(lang), false) = (args.lang, args.layouts) else {
        return list_layouts(layouts::worth_having(&builder, &poset).map_err(in_input)?, output);
    };
    let add = |builder, table: &TableArg| table.add_to(builder, &reader);
    let builder = args.tables.iter().try_fold(builder, add)?;
    let compiled = builder.compile(&poset).map_err(in_input)?;
    let source = || compiled.source(lang).map_err(in_input);
    let mut summary = summary(&compiled);
    for TableArg { name, .. } in &args.tables {
        summary["lookup_bytes"][name] = compiled.lookup_bytes(name).into();
    }
    match file {
        Some(file) if args.check => check(file, &source()?)?,
        Some(file) => write(&compiled, lang, file).map_err(in_input)?,
        None if output.json => summary["source"] = source()?.into(),
        None => output.write_all(source()?.as_bytes())?,
    }
    if output.json {
        output.write_json(&summary)?;
    }
    Ok(())
}

fn list_layouts(sheet: Sheet, output: &mut Output) -> Result<(), Failure> {
    Ok(if output.json { output.write_json(&sheet.to_json()) } else { sheet.write_text(output) }?)
}

impl Args {
    fn builder(&self) -> Result<Builder, Failure> {
        let stem = self.poset.path().and_then(Path::file_stem);
        let after_file = stem.map(|stem| upper_camel_case(&stem.to_string_lossy()));
        let builder = Builder::new(self.name.clone().or(after_file).unwrap_or("State".into()))
            .optimize(self.optimize)
            .ranks(!self.no_ranks)
            .words_for_no_ranks("--no-ranks")
            .derive(self.derive.iter().copied())
            .max_table_bytes(self.max_table_bytes)
            .max_work(self.max_work);
        let builder = match self.registers.or(self.order.registers()) {
            Some(count) => builder.registers(self.mask.unwrap_or(MaskType::U32), count),
            None => self.mask.into_iter().fold(builder, Builder::mask),
        };
        self.order.add_to(self.item.iter().fold(builder, Builder::item))
    }

    /// Whether writing `file` would replace an input, be it named or redirected.
    fn reads(&self, file: &Path) -> bool {
        let poset = self.poset.path().unwrap_or(Path::new("/dev/stdin"));
        let mut inputs = self.tables.iter().map(|table| table.file.as_path()).chain([poset]);
        let file = file.canonicalize().ok().filter(|file| file.is_file());
        file.is_some() && inputs.any(|input| input.canonicalize().ok() == file)
    }
}

/// An interrupt must not leave the draft behind. A pipe has none, and could block for ever.
fn write(compiled: &Compiled, lang: Lang, file: &Path) -> Result<(), Error> {
    let write = || compiled.write(lang, file);
    if fs::metadata(file).is_ok_and(|old| !old.is_file()) {
        write()
    } else {
        signals::hold_during(write)
    }
}

fn summary(compiled: &Compiled) -> serde_json::Value {
    json!({
        "count": (compiled.count() > 0).then(|| compiled.count().to_string()),
        "fingerprint": format!("{:#018x}", compiled.fingerprint()),
        "table_bytes": compiled.table_bytes(),
        "points": compiled.names().collect::<Vec<_>>(),
        "bits": compiled.bits().collect::<Vec<_>>(),
    })
}

/// A checkout may have turned the line ends into CRLF, which is no change.
fn check(file: &Path, source: &str) -> Result<(), Failure> {
    let problem = match fs::read(file) {
        Ok(found) if String::from_utf8_lossy(&found).replace("\r\n", "\n") == source => {
            return Ok(());
        }
        Ok(_) => "is stale",
        Err(error) if error.kind() == io::ErrorKind::NotFound => "does not exist",
        Err(error) => return Err(Failure::Input(format!("cannot read {file:?}: {error}"))),
    };
    Err(Failure::Input(format!("{file:?} {problem}\nhelp: run this again without --check")))
}
