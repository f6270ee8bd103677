//! The results by group, since one mean over all posets would hide how much the groups differ.

use std::collections::BTreeMap;

use downsets_benches::{duration, geometric_mean, print_heading, print_row};

/// One poset's results.
pub struct Comparison {
    pub points: usize,
    /// `None` past a limit.
    pub seconds: Option<f64>,
    /// The faster peer's time over ours, if a peer finishes.
    pub ratio: Option<f64>,
}

pub fn times(ratio: f64) -> String {
    format!("{ratio:.*}×", usize::from(ratio < 10.0))
}

fn range(values: &[f64], text: fn(f64) -> String) -> String {
    let extremes = [f64::min, f64::max].map(|pick| values.iter().copied().reduce(pick).map(text));
    match extremes {
        [Some(least), Some(greatest)] if least != greatest => format!("{least} to {greatest}"),
        [only, _] => only.unwrap_or_default(),
    }
}

pub fn print(groups: &BTreeMap<&str, Vec<Comparison>>) {
    print_heading(&[
        "Group",
        "Posets",
        "Points",
        "`downsets` finishes",
        "Its time",
        "A peer finishes",
        "Ratio",
        "Geometric mean",
    ]);
    for (group, rows) in groups {
        let points: Vec<f64> = rows.iter().map(|row| row.points as f64).collect();
        let seconds: Vec<f64> = rows.iter().filter_map(|row| row.seconds).collect();
        let ratios: Vec<f64> = rows.iter().filter_map(|row| row.ratio).collect();
        print_row([
            group.to_string(),
            rows.len().to_string(),
            range(&points, |points| points.to_string()),
            seconds.len().to_string(),
            range(&seconds, duration),
            ratios.len().to_string(),
            range(&ratios, times),
            if ratios.is_empty() { String::new() } else { times(geometric_mean(&ratios)) },
        ]);
    }
}
