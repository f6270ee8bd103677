//! Known formats that no reader takes. Their words could pass for an edge list, so each is
//! refused by its name.

use std::collections::HashSet;

use super::format::unsupported;
use super::mermaid;
use super::table::SAMPLED_ROWS;
use super::text::{content_lines, is_number, trim};
use crate::Error;

const KCONFIG: &str = "Kconfig, which holds more than a partial order,";
const OTHER_DIAGRAMS: [&str; 12] = [
    "sequenceDiagram",
    "classDiagram",
    "classDiagram-v2",
    "stateDiagram",
    "stateDiagram-v2",
    "erDiagram",
    "gantt",
    "gitGraph",
    "mindmap",
    "requirementDiagram",
    "block-beta",
    "architecture-beta",
];

pub(super) fn check_file_name(name: &str, extension: &str) -> Result<(), Error> {
    let format = match extension {
        _ if name == "Kconfig" || name.starts_with("Kconfig.") => return Err(unsupported(KCONFIG)),
        "adjlist" => "an adjacency list",
        "gexf" => "GEXF",
        "gml" => "GML",
        "mpp" => "Microsoft Project",
        "mtx" => "Matrix Market",
        "plantuml" | "puml" => "PlantUML",
        "tgf" => "Trivial Graph Format",
        "xls" | "xlsb" => "a binary workbook",
        "yaml" | "yml" => "YAML",
        _ => return Ok(()),
    };
    Err(unsupported(&format!("{format} in `.{extension}`")))
}

pub(super) fn check_bytes(bytes: &[u8]) -> Result<(), Error> {
    match bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        true => Err(unsupported("an `.xls` or encrypted workbook, or another binary Office file,")),
        false => Ok(()),
    }
}

pub(super) fn check_content(text: &str) -> Result<(), Error> {
    let top: Vec<_> = content_lines(text).take(SAMPLED_ROWS).collect();
    let line_of = |is_mark: &dyn Fn(&str, &str) -> bool| {
        let next = |index: usize| top.get(index + 1).map_or("", |&(_, next)| next);
        (0..top.len()).find(|&index| is_mark(top[index].1, next(index))).map(|index| top[index].0)
    };
    let first = |is_mark: &dyn Fn(&str) -> bool| {
        top.first().filter(|(_, line)| is_mark(line)).map(|&(line, _)| line)
    };
    let is_xml = |line: &str| ["<?", "<!", "<gexf"].iter().any(|tag| line.starts_with(tag));
    let diagram = mermaid::first_word(text).filter(|word| OTHER_DIAGRAMS.contains(word));
    let marks = [
        ("GEXF", first(&is_xml).filter(|_| text.contains("<gexf"))),
        ("XML", first(&is_xml)),
        ("PlantUML", first(&|line| line.starts_with("@start"))),
        ("Matrix Market", first(&|line| line.starts_with("%%MatrixMarket"))),
        ("a Mermaid diagram other than a flowchart", line_of(&|line, _| Some(line) == diagram)),
        (
            "GML",
            line_of(&|line, next| {
                ["graph [", "graph["].iter().any(|it| line.starts_with(it))
                    || line == "graph" && next.starts_with('[')
            }),
        ),
        (
            "Pajek",
            line_of(&|line, _| {
                line.get(..10).is_some_and(|it| it.eq_ignore_ascii_case("*vertices "))
            }),
        ),
        ("DIMACS", line_of(&|line, _| is_dimacs_problem(line))),
        (KCONFIG, line_of(&is_kconfig_entry)),
        (
            "YAML",
            line_of(&is_yaml_list).filter(|_| !top.iter().any(|(_, line)| line.contains("->"))),
        ),
        (
            "Markdown, unless it is one fenced block,",
            line_of(&|line, _| ["```mermaid", "```dot", "```graphviz"].contains(&line))
                .filter(|_| !top[0].1.contains([',', ';', '\t'])),
        ),
        ("Trivial Graph Format", trivial_graph_divider(text)),
    ];
    match marks.into_iter().find_map(|(format, line)| Some((format, line?))) {
        Some((format, line)) => Err(unsupported(format).on_line(line)),
        None => Ok(()),
    }
}

/// `p edge 6 5`.
fn is_dimacs_problem(line: &str) -> bool {
    let words: Vec<_> = line.split_whitespace().take(5).collect();
    matches!(words[..], ["p", kind, points, edges] if kind.len() > 1 && !is_number(kind) && is_number(points) && is_number(edges))
}

fn is_kconfig_entry(line: &str, next: &str) -> bool {
    let properties = [
        "bool",
        "tristate",
        "def_bool",
        "def_tristate",
        "string",
        "int",
        "hex",
        "depends",
        "select",
        "prompt",
    ];
    let is_symbol = |name: &str| {
        trim(name).bytes().all(|b| b.is_ascii_uppercase() || b.is_ascii_digit() || b == b'_')
    };
    line.trim_start_matches("menu").strip_prefix("config ").is_some_and(is_symbol)
        && next.split_whitespace().next().is_some_and(|word| properties.contains(&word))
}

fn is_yaml_list(line: &str, next: &str) -> bool {
    let is_entry = |line: &str| line.starts_with("- ") && !line.contains('\t');
    line.ends_with(':') && is_entry(next)
        || is_entry(line) && line.contains(": ") && !line.contains(',')
}

/// The line of a lone `#` between the nodes, each an ID and a label, and the edges between those IDs.
fn trivial_graph_divider(text: &str) -> Option<usize> {
    let divider = text.lines().position(|line| trim(line) == "#")? + 1;
    let words = |(_, line)| str::split_whitespace(line);
    let nodes = content_lines(text).take_while(|&(line, _)| line < divider);
    let ids: HashSet<_> = nodes.clone().filter_map(|node| words(node).next()).collect();
    let mut edges = content_lines(text).skip_while(|&(line, _)| line < divider).peekable();
    let is_format = edges.peek().is_some()
        && ids.len() == nodes.clone().count()
        && edges.all(|edge| words(edge).take(2).filter(|word| ids.contains(word)).count() == 2)
        && nodes.clone().any(|node| words(node).nth(1).is_none_or(|label| !ids.contains(label)))
        && nodes
            .filter(|&node| words(node).nth(1).is_some_and(|label| ids.contains(label)))
            .count()
            * 4
            < ids.len();
    is_format.then_some(divider)
}
