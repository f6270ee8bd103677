//! The results as SVG.

use std::error::Error;

use plotters::coord::Shift;
use plotters::prelude::*;

#[path = "../support/chart.rs"]
mod chart;

use chart::{COLOURS, decades, tick};

use crate::function;
use crate::scaling::{Sample, Series};
use crate::ways::Way;

type Drawn<T = ()> = Result<T, Box<dyn Error>>;
type Panel<'a> = DrawingArea<SVGBackend<'a>, Shift>;
/// A name, and points as x with the least, the median and the greatest y.
type Curve = (&'static str, Vec<(f64, [f64; 3])>);

const FONT: (&str, u32) = ("sans-serif", 16);

pub fn ways(ways: &[Way]) -> Drawn<String> {
    let total = |way: &Way| {
        let lookups = (40..=100).map(|tenths| 10f64.powf(f64::from(tenths) / 10.0));
        (way.name, lookups.map(|lookups| (lookups, [way.total_seconds(lookups); 3])).collect())
    };
    two_panels(|left, right| {
        build_times(left, ways)?;
        let curves: Vec<Curve> = ways.iter().map(total).collect();
        log_log(
            right,
            "One release build and one run",
            ["lookups", "seconds"],
            &curves,
            Some(1000.0),
        )
    })
}

pub fn scaling(series: &[Series]) -> Drawn<String> {
    let curves = |y: fn(&Sample) -> [f64; 3]| -> Vec<Curve> {
        let points = |series: &Series| {
            series.samples.iter().map(|sample| (sample.down_sets, y(sample))).collect()
        };
        series.iter().map(|series| (series.name, points(series))).collect()
    };
    two_panels(|left, right| {
        log_log(
            left,
            "Debug build, box:3,3,k",
            ["down-sets", "seconds"],
            &curves(|sample| sample.build.quartiles()),
            None,
        )?;
        log_log(
            right,
            "Tables, box:3,3,k",
            ["down-sets", "bytes"],
            &curves(|sample| [sample.table_bytes; 3]),
            None,
        )
    })
}

pub fn function(series: &[function::Series]) -> Drawn<String> {
    type Figure = fn(&function::Sample) -> Option<f64>;
    let figures: [(&str, &str, Figure); 4] = [
        ("Release build", "seconds", |sample| Some(sample.build.median())),
        ("Flash", "bytes", |sample| Some(sample.bytes)),
        ("Lookup", "nanoseconds", |sample| Some(sample.lookup.median() * 1e9)),
        ("Break-even against run time", "lookups", |sample| sample.break_even.filter(|&n| n > 0.0)),
    ];
    panels(2, |panels| {
        for (panel, (title, unit, figure)) in panels.iter().zip(figures) {
            let point =
                |sample: &function::Sample| Some((sample.states as f64, [figure(sample)?; 3]));
            let curve = |series: &function::Series| {
                (series.name, series.samples.iter().filter_map(point).collect())
            };
            log_log(
                panel,
                title,
                ["states", unit],
                &series.iter().map(curve).collect::<Vec<_>>(),
                None,
            )?;
        }
        Ok(())
    })
}

fn two_panels(draw: impl FnOnce(&Panel<'_>, &Panel<'_>) -> Drawn) -> Drawn<String> {
    panels(1, |panels| draw(&panels[0], &panels[1]))
}

/// Rows of two panels each.
fn panels(rows: u32, draw: impl FnOnce(&[Panel<'_>]) -> Drawn) -> Drawn<String> {
    let mut svg = String::new();
    {
        let whole = SVGBackend::with_string(&mut svg, (1000, 400 * rows)).into_drawing_area();
        whole.fill(&WHITE)?;
        draw(&whole.split_evenly((rows as usize, 2)))?;
        whole.present()?;
    }
    Ok(svg)
}

fn frame<'a, 'b>(panel: &'a Panel<'b>, title: &str) -> ChartBuilder<'a, 'static, SVGBackend<'b>> {
    let mut builder = ChartBuilder::on(panel);
    builder
        .caption(title, ("sans-serif", 20))
        .margin(16)
        .x_label_area_size(44)
        .y_label_area_size(70);
    builder
}

/// A bar for each median, with whiskers from the least run to the greatest.
fn build_times(panel: &Panel<'_>, ways: &[Way]) -> Drawn {
    let longest = ways.iter().map(|way| way.debug_build.quartiles()[2]).fold(0.0, f64::max);
    let mut chart = frame(panel, "Clean debug build")
        .build_cartesian_2d(-0.5..ways.len() as f64 - 0.5, 0.0..longest * 1.05)?;
    let name = |x: &f64| ways.get(x.round() as usize).map_or("", |way| way.name).to_owned();
    let mut mesh = chart.configure_mesh();
    mesh.disable_x_mesh().max_light_lines(0).x_labels(ways.len()).x_label_formatter(&name);
    mesh.label_style(("sans-serif", 13)).axis_desc_style(FONT).y_desc("seconds").draw()?;
    for (index, (way, colour)) in ways.iter().zip(COLOURS).enumerate() {
        let (x, [least, median, greatest]) = (index as f64, way.debug_build.quartiles());
        chart.draw_series([Rectangle::new(
            [(x - 0.3, 0.0), (x + 0.3, median)],
            colour.mix(0.7).filled(),
        )])?;
        chart.draw_series([ErrorBar::new_vertical(x, least, median, greatest, BLACK, 8)])?;
    }
    Ok(())
}

/// Points above `ceiling` are left out.
fn log_log(
    panel: &Panel<'_>,
    title: &str,
    [x_name, y_name]: [&str; 2],
    curves: &[Curve],
    ceiling: Option<f64>,
) -> Drawn {
    let shown = |point: &&(f64, [f64; 3])| ceiling.is_none_or(|ceiling| point.1[1] <= ceiling);
    let points = || curves.iter().flat_map(|(_, points)| points).filter(shown);
    let (xs, ys) =
        (decades(points().map(|point| point.0)), decades(points().flat_map(|point| point.1)));
    let mut chart = frame(panel, title).build_cartesian_2d(xs.log_scale(), ys.log_scale())?;
    let mut mesh = chart.configure_mesh();
    mesh.max_light_lines(0)
        .x_labels(8)
        .y_labels(8)
        .x_label_formatter(&tick)
        .y_label_formatter(&tick);
    mesh.label_style(FONT).x_desc(x_name).y_desc(y_name).draw()?;
    for ((name, points), colour) in
        curves.iter().zip(COLOURS).filter(|(curve, _)| !curve.1.is_empty())
    {
        let (style, points) = (colour.stroke_width(2), points.iter().filter(shown));
        let line =
            chart.draw_series(LineSeries::new(points.clone().map(|&(x, y)| (x, y[1])), style))?;
        line.label(*name).legend(move |(x, y)| PathElement::new([(x, y), (x + 20, y)], style));
        let spreads = points.filter(|(_, y)| y[0] < y[2]);
        chart.draw_series(
            spreads.map(|&(x, y)| ErrorBar::new_vertical(x, y[0], y[1], y[2], colour, 5)),
        )?;
    }
    let mut legend = chart.configure_series_labels();
    legend
        .position(SeriesLabelPosition::UpperLeft)
        .label_font(FONT)
        .background_style(WHITE.mix(0.9));
    Ok(legend.draw()?)
}
