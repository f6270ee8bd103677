//! Writes a Hasse diagram as Graphviz DOT.

use std::fmt::Write;

use super::figure::{Figure, Knot};
use super::label::visible;

/// Graphviz refuses a string with more than 16 KiB between two escapes.
const PIECE_BYTES: usize = 8 << 10;

pub(super) fn write(names: &[String], figure: &Figure) -> String {
    let mut dot = String::from(
        "digraph {\n  rankdir=BT\n  node [shape=box, style=rounded]\n  edge [arrowhead=none]\n",
    );
    // DOT cannot end a string in one backslash. Doubling all of them keeps distinct names distinct.
    let mut ids: Vec<_> =
        names.iter().map(|name| quoted(&visible(&name.replace('\\', r"\\")))).collect();
    for (name, id) in names.iter().zip(&ids) {
        // In a label, Graphviz reads `\N` and `&lt;` as escapes. It also renames nodes like `%1`.
        let label = quoted(&visible(name).replace('\\', r"\\").replace('&', "&amp;"));
        let _ = match label == *id && !name.starts_with('%') {
            true => writeln!(dot, "  {id}"),
            false => writeln!(dot, "  {id} [label={label}]"),
        };
    }
    // No point's ID starts like these, and the reader refuses them: they would pass for points.
    for (number, knot) in (1..).zip(&figure.knots) {
        let (id, label, colour) = (format!(r#""\knot {number}""#), knot.label(), knot.colour());
        let _ = writeln!(dot, r#"  {id} [label="{label}", shape=plain, fontcolor="{colour}"]"#);
        ids.push(id);
    }
    for (id, upper) in ids.iter().zip(&figure.edges.upper) {
        for &above in upper {
            let _ = write!(dot, "  {id} -> {}", ids[above]);
            if let Some(knot) = figure.knot(above) {
                let style = if knot == Knot::Choice { "dashed" } else { "dotted" };
                let _ = write!(dot, r#" [style={style}, color="{}"]"#, knot.colour());
            }
            dot.push('\n');
        }
    }
    dot + "}\n"
}

/// A long string is written in pieces, which `+` joins. A piece never ends within an escape.
fn quoted(text: &str) -> String {
    let mut quoted = String::from('"');
    let mut piece_start = 0;
    for c in text.chars() {
        if quoted.len() - piece_start >= PIECE_BYTES && !quoted.ends_with('\\') {
            quoted.push_str("\" + \"");
            piece_start = quoted.len();
        }
        if c == '"' {
            quoted.push('\\');
        }
        quoted.push(c);
    }
    quoted + "\""
}
