//! The results by group, since one mean over all posets would hide how much the groups differ.

use std::collections::BTreeMap;

/// One poset's results.
pub struct Comparison {
    pub points: usize,
    /// `None` past a limit.
    pub seconds: Option<f64>,
    /// The faster peer's time over ours, if a peer finishes.
    pub ratio: Option<f64>,
}

pub fn readable(seconds: f64) -> String {
    let units = [(1.0, "s"), (1e-3, "ms")];
    let (scale, unit) = units.into_iter().find(|unit| seconds >= unit.0).unwrap_or((1e-6, "µs"));
    let decimals = [10.0, 1.0].iter().filter(|&&bound| seconds / scale < bound).count();
    format!("{:.decimals$} {unit}", seconds / scale)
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
    println!(
        "| Group | Posets | Points | downsets finishes | Its time | A peer finishes | Ratio | Geometric mean |"
    );
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for (group, rows) in groups {
        let points: Vec<f64> = rows.iter().map(|row| row.points as f64).collect();
        let seconds: Vec<f64> = rows.iter().filter_map(|row| row.seconds).collect();
        let ratios: Vec<f64> = rows.iter().filter_map(|row| row.ratio).collect();
        let mean = (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
        println!(
            "| {group} | {} | {} | {} | {} | {} | {} | {} |",
            rows.len(),
            range(&points, |points| points.to_string()),
            seconds.len(),
            range(&seconds, readable),
            ratios.len(),
            range(&ratios, times),
            if ratios.is_empty() { String::new() } else { times(mean) },
        );
    }
}
