//! What the plots share. It is no module of the library, since only benchmarks build `plotters`.

use std::ops::Range;

use plotters::style::RGBColor;

/// Okabe and Ito's colours, which colour-blind readers can tell apart.
pub const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 114, 178),
    RGBColor(0, 158, 115),
    RGBColor(213, 94, 0),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(0, 0, 0),
];

/// The powers of ten around all the values.
pub fn decades(values: impl Iterator<Item = f64>) -> Range<f64> {
    let (least, greatest) = values.fold((f64::MAX, f64::MIN), |(least, greatest), value| {
        (least.min(value), greatest.max(value))
    });
    10f64.powf(least.log10().floor())..10f64.powf(greatest.log10().ceil())
}

pub fn tick(value: &f64) -> String {
    if *value < 1e4 { format!("{}", *value as f32) } else { format!("{value:.0e}") }
}
