//! The few SVG elements that a Hasse diagram needs.

use std::fmt::Write;

use super::figure::Knot;

/// A position in pixels, from the top left.
pub(super) type Position = (f64, f64);

pub(super) const NODE_HEIGHT: f64 = 24.0;

const INK: &str = "#1f2328";
const LINE: &str = "#6e7781";
const NODE_FONT_SIZE: f64 = 13.0;
/// How wide a character of a monospaced font is, with a little to spare.
const CHARACTER_WIDTH: f64 = 0.62 * NODE_FONT_SIZE;
const NODE_PADDING: f64 = 8.0;

/// Elements in painting order.
#[derive(Default)]
pub(super) struct Svg {
    body: String,
}

impl Svg {
    pub fn line(&mut self, from: Position, to: Position) {
        self.path(&[from, to], None);
    }

    /// A line through the corners that is upright at each inner one, and never leaves the
    /// rectangle between two in a row. It is dashed if it leads to a knot.
    pub fn path(&mut self, corners: &[Position], end: Option<Knot>) {
        let mut path = String::new();
        for (index, pair) in corners.windows(2).enumerate() {
            let ((x1, y1), (x2, y2)) = (pair[0], pair[1]);
            let (is_first, is_last) = (index == 0, index + 2 == corners.len());
            if is_first {
                let _ = write!(path, "M{x1} {y1}");
            }
            let middle = (y1 + y2) / 2.0;
            let leaving = if is_first { y1 } else { middle };
            let arriving = if is_last { y2 } else { middle };
            let _ = match x1 == x2 || is_first && is_last {
                true => write!(path, "L{x2} {y2}"),
                false => write!(path, "C{x1} {leaving} {x2} {arriving} {x2} {y2}"),
            };
        }
        let fill = if corners.len() > 2 { r#" fill="none""# } else { "" };
        let stroke = end.map_or(LINE, Knot::colour);
        let dashes = match end {
            None => "",
            Some(Knot::Choice) => r#" stroke-dasharray="6 3""#,
            Some(Knot::Exclusion) => r#" stroke-dasharray="2 3""#,
        };
        let _ = writeln!(self.body, r#"<path d="{path}" stroke="{stroke}"{dashes}{fill}/>"#);
    }

    /// A label in a box that is [`node_width`] wide. That of a knot is round, and in italics.
    pub fn node(&mut self, (x, y): Position, label: &str, knot: Option<Knot>) {
        let (radius, fill, stroke, style) = match knot {
            None => (6, "#f6f8fa", LINE, ""),
            Some(knot) => (12, "white", knot.colour(), r#" font-style="italic""#),
        };
        let width = node_width(label);
        let (left, top, baseline) = (x - width / 2.0, y - NODE_HEIGHT / 2.0, y + 4.5);
        let _ = writeln!(
            self.body,
            "<rect x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{NODE_HEIGHT}\" rx=\"{radius}\" \
             fill=\"{fill}\" stroke=\"{stroke}\"/><text x=\"{x}\" y=\"{baseline}\" \
             font-family=\"monospace\" font-size=\"{NODE_FONT_SIZE}\"{style}>{}</text>",
            escaped(label)
        );
    }

    pub fn dot(&mut self, (x, y): Position) {
        let _ = writeln!(self.body, r#"<circle cx="{x}" cy="{y}" r="3.5"/>"#);
    }

    /// Text that is centred on `x`, with its baseline at `y`.
    pub fn text(&mut self, (x, y): Position, size: u32, text: &str) {
        let _ = writeln!(
            self.body,
            r#"<text x="{x}" y="{y}" font-size="{size}">{}</text>"#,
            escaped(text)
        );
    }

    /// The whole file. Its white ground keeps it legible on a dark page.
    pub fn finish(self, title: &str, width: f64, height: f64) -> String {
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"sans-serif\" text-anchor=\"middle\" \
             fill=\"{INK}\">\n<title>{}</title>\n\
             <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{}</svg>\n",
            escaped(title),
            self.body,
        )
    }
}

/// The font is monospaced so that this needs no metrics. East Asian scripts and emoji take two cells.
pub(super) fn node_width(label: &str) -> f64 {
    let cells = |c| if matches!(c, '\u{1100}'..='\u{115f}' | '\u{2600}'..) { 2.0 } else { 1.0 };
    (label.chars().map(cells).sum::<f64>() * CHARACTER_WIDTH + 2.0 * NODE_PADDING).ceil()
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
