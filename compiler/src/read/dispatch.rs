//! From bytes to a reading: decode the text, find the format, and call its reader.

use super::draft::Draft;
use super::{Format, Reader, Reading, detect, encoding, foreign, invalid, text};
use super::{
    assembly, dot, edge_list, json, mermaid, obo, patterson, psplib, rules, table, tree, tsplib,
};
use crate::Error;

/// `format` is what the user or the name of the file says.
pub(super) fn bytes(
    reader: &Reader,
    bytes: &[u8],
    format: Option<Format>,
    has_make_name: bool,
) -> Result<Reading, Error> {
    foreign::check_bytes(bytes)?;
    let is_archive =
        cfg!(feature = "workbook") && reader.format.is_none() && bytes.starts_with(b"PK\x03\x04");
    if is_archive || matches!(format, Some(Format::Xlsx | Format::Ods)) {
        let mut draft = start(reader, Format::Xlsx)?;
        return workbook(bytes, &mut draft).and_then(|()| draft.finish());
    }
    let declared = match format {
        None => dot::charset(bytes).or_else(|| encoding::declared_by_xml(bytes)),
        Some(Format::Dot) => dot::charset(bytes),
        Some(Format::Graphml) => encoding::declared_by_xml(bytes),
        Some(_) => None,
    };
    text(reader, &text::tidy(encoding::decode(bytes, declared.as_deref())?)?, format, has_make_name)
}

pub(super) fn text(
    reader: &Reader,
    text: &str,
    format: Option<Format>,
    has_make_name: bool,
) -> Result<Reading, Error> {
    let is_named = format.is_some();
    let format = format.map_or_else(|| detect::by_content(text, reader.columns.is_some()), Ok)?;
    let mut draft = start(reader, format)?;
    draft.has_make_name = has_make_name;
    match format {
        Format::Edges => edge_list::read(text, &mut draft),
        Format::Tsort => edge_list::read_tsort(text, &mut draft),
        Format::Csv => table::read(text, ',', &mut draft),
        Format::Tsv => table::read(text, '\t', &mut draft),
        Format::Matrix => match table::likely_format(text, false) {
            Format::Edges => edge_list::read(text, &mut draft),
            _ => table::read(text, ',', &mut draft),
        },
        Format::Rules => rules::read(text, is_named, &mut draft),
        Format::Tree => tree::read(text, &mut draft),
        Format::Dot => dot::read(text, &mut draft),
        Format::Mermaid => mermaid::read(text, &mut draft),
        Format::Graphml => graphml(text, &mut draft),
        Format::Json => json::read(text, &mut draft),
        Format::Obo => obo::read(text, &mut draft),
        Format::Cargo => cargo(text, &mut draft),
        Format::Alb => assembly::read_alb(text, &mut draft),
        Format::In2 => assembly::read_in2(text, &mut draft),
        Format::Sm => psplib::read(text, &mut draft),
        Format::Rcp => patterson::read(text, &mut draft),
        Format::Sop => tsplib::read(text, &mut draft),
        Format::Xlsx | Format::Ods => workbook(text.as_bytes(), &mut draft),
    }?;
    draft.finish()
}

/// Refuses a setting that would have no effect.
fn start(reader: &Reader, format: Format) -> Result<Draft, Error> {
    use Format::{Csv, Dot, Edges, Graphml, Json, Mermaid, Obo, Ods, Tsv, Xlsx};
    for (what, is_set, formats) in [
        ("columns", reader.columns.is_some(), &[Edges, Csv, Tsv, Json, Xlsx, Ods][..]),
        ("labels", reader.labels, &[Dot, Mermaid, Graphml, Obo]),
        ("relations", reader.relations.is_some(), &[Obo]),
        ("sheets", reader.sheet.is_some(), &[Xlsx, Ods]),
    ] {
        if is_set && !formats.contains(&format) {
            return Err(invalid(format!("the format `{format}` has no {what}")));
        }
    }
    Ok(Draft::new(reader, format))
}

#[cfg(feature = "toml")]
use super::cargo::read as cargo;
#[cfg(feature = "graphml")]
use super::graphml::read as graphml;
#[cfg(feature = "workbook")]
use super::workbook::read as workbook;

#[cfg(not(feature = "toml"))]
fn cargo(_: &str, _: &mut Draft) -> Result<(), Error> {
    Err(invalid("reading a `Cargo.toml` needs the Cargo feature `toml`"))
}

#[cfg(not(feature = "graphml"))]
fn graphml(_: &str, _: &mut Draft) -> Result<(), Error> {
    Err(invalid("reading GraphML needs the Cargo feature `graphml`"))
}

#[cfg(not(feature = "workbook"))]
fn workbook(_: &[u8], _: &mut Draft) -> Result<(), Error> {
    Err(invalid("only the command reads workbooks; save the sheet as CSV"))
}
