//! Tells the format of a file from its name or its content.

use std::path::Path;

use super::format::Format;
use super::text::content_lines;
use super::{
    assembly, dot, edge_list, foreign, json, mermaid, obo, patterson, psplib, rules, table, tree,
    tsplib,
};
use crate::Error;

type Recogniser = fn(&str) -> bool;

/// The format that the name or its extension stands for, if there is one.
pub(super) fn by_file_name(path: &Path) -> Result<Option<Format>, Error> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
    Ok(Some(match extension.as_str() {
        "edges" | "edgelist" | "tsort" => Format::Edges,
        "csv" => Format::Csv,
        "tsv" | "tab" => Format::Tsv,
        "dot" | "gv" => Format::Dot,
        "json" => Format::Json,
        "alb" => Format::Alb,
        "in2" => Format::In2,
        "sm" | "mm" => Format::Sm,
        "rcp" => Format::Rcp,
        "sop" => Format::Sop,
        "mk" => Format::Rules,
        "mmd" | "mermaid" => Format::Mermaid,
        "graphml" => Format::Graphml,
        "obo" => Format::Obo,
        "toml" => Format::Cargo,
        "xlsx" | "xlsm" => Format::Xlsx,
        "ods" => Format::Ods,
        _ if matches!(&*name, "Makefile" | "makefile" | "GNUmakefile") => Format::Rules,
        _ => return foreign::check_file_name(&name, &extension).map(|()| None),
    }))
}

/// Whether the name is one that make or a compiler gives to rules.
pub(super) fn is_make_name(path: &Path) -> bool {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    [".mk", ".mak", ".d", "makefile"].iter().any(|end| name.ends_with(end))
}

/// Formats with a mark of their own come first, and those that any words could be come last.
pub(super) fn by_content(text: &str, has_columns: bool) -> Result<Format, Error> {
    let marked: [(Format, Recogniser); 10] = [
        (Format::Mermaid, mermaid::recognises),
        (Format::Dot, dot::recognises),
        (Format::Json, json::recognises),
        (Format::Alb, assembly::recognises_alb),
        (Format::Sm, psplib::recognises),
        (Format::Graphml, is_graphml),
        (Format::Obo, obo::recognises),
        (Format::Cargo, is_manifest),
        (Format::Sop, tsplib::recognises),
        (Format::Rcp, patterson::recognises),
    ];
    if let Some((format, _)) = marked.into_iter().find(|(_, recognises)| recognises(text)) {
        return Ok(format);
    }
    foreign::check_content(text)?;
    let format = match table::likely_format(text, edge_list::has_arrows(text)) {
        Format::Csv if edge_list::explains_separators(text) => Format::Edges,
        Format::Tsv if !has_columns && table::is_loose_words(text) => Format::Edges,
        format => format,
    };
    Ok(if assembly::recognises_in2(text)? {
        Format::In2
    } else if has_columns || format != Format::Edges && table::starts_with_header(text) {
        format
    } else if tree::recognises(text) {
        Format::Tree
    } else if rules::recognises(text) {
        Format::Rules
    } else {
        format
    })
}

fn is_graphml(text: &str) -> bool {
    content_lines(text).next().is_some_and(|(_, line)| line.starts_with('<'))
        && ["<graphml", ":graphml "].iter().any(|tag| text.contains(tag))
}

fn is_manifest(text: &str) -> bool {
    let is_table = |line: &str| {
        ["[package]", "[features]", "[workspace]"].iter().any(|it| line.starts_with(it))
    };
    let mut lines = content_lines(text).map(|(_, line)| line);
    lines.clone().next().is_some_and(|first| first.starts_with('[') || first.contains(" = "))
        && lines.any(is_table)
}
