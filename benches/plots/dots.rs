//! A plot with a line for each row of a table, and on it a dot for each column.

use downsets_benches::Outcome;
use plotters::prelude::*;

#[path = "../support/chart.rs"]
mod chart;

use chart::{COLOURS, decades, tick};

const FONT: (&str, u32) = ("sans-serif", 14);
const ROW_HEIGHT: u32 = 22;
/// About that of a letter of `FONT`.
const LETTER_WIDTH: u32 = 7;

/// The scale is logarithmic, so equal ratios look alike.
pub fn draw(
    caption: &str,
    rows: &[String],
    series: &[(&str, Vec<Option<f64>>)],
) -> Outcome<String> {
    let mut svg = String::new();
    let size = (900, 100 + ROW_HEIGHT * rows.len() as u32);
    let whole = SVGBackend::with_string(&mut svg, size).into_drawing_area();
    whole.fill(&WHITE)?;
    let body = whole.titled(caption, ("sans-serif", 18))?;
    let (legend, panel) = body.split_vertically(30);

    let scale = decades(series.iter().flat_map(|(_, figures)| figures.iter().flatten().copied()));
    let longest_name = rows.iter().map(|name| name.chars().count()).max().unwrap_or(0);
    let names_width = 20 + LETTER_WIDTH * longest_name as u32;
    let mut chart = ChartBuilder::on(&panel)
        .margin_right(30)
        .x_label_area_size(30)
        .y_label_area_size(names_width)
        .build_cartesian_2d(scale.log_scale(), -1..rows.len() as i32)?;
    // The first row is at the top.
    let name = |&y: &i32| {
        let row = usize::try_from(y).ok().and_then(|y| rows.iter().nth_back(y));
        row.cloned().unwrap_or_default()
    };
    let mut mesh = chart.configure_mesh();
    mesh.max_light_lines(0).x_labels(10).y_labels(rows.len() + 2).label_style(FONT);
    mesh.x_label_formatter(&tick).y_label_formatter(&name).draw()?;

    let mut left = names_width as i32;
    for ((name, figures), colour) in series.iter().zip(COLOURS) {
        let style = colour.mix(0.8).filled();
        let dots = figures.iter().rev().zip(0..).filter_map(|(&figure, y)| Some((figure?, y)));
        chart.draw_series(dots.map(|centre| Circle::new(centre, 5, style)))?;
        legend.draw(&Circle::new((left, 15), 5, style))?;
        legend.draw(&Text::new(*name, (left + 10, 9), FONT))?;
        left += 40 + (LETTER_WIDTH as usize * name.chars().count()) as i32;
    }
    whole.present()?;
    drop((chart, legend, panel, body, whole));
    Ok(svg)
}
