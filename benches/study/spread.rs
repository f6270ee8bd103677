//! Repeated measurements of one thing.

use serde_json::{Value, json};

use crate::median::median;

#[derive(Clone, Default)]
pub struct Spread(Vec<f64>);

impl Spread {
    pub fn add(&mut self, value: f64) {
        self.0.push(value);
    }

    /// The least, the median and the greatest.
    pub fn range(&self) -> [f64; 3] {
        let extreme = |pick: fn(f64, f64) -> f64| self.0.iter().copied().fold(f64::NAN, pick);
        [extreme(f64::min), self.median(), extreme(f64::max)]
    }

    pub fn median(&self) -> f64 {
        median(self.0.clone())
    }

    /// Divides run by run, so that a slow spell of the machine cancels.
    pub fn over(&self, other: &Self) -> Self {
        Self(self.0.iter().zip(&other.0).map(|(own, other)| own / other).collect())
    }

    /// `median (least–greatest)`, each multiplied by `scale`.
    pub fn text(&self, scale: f64) -> String {
        let [least, median, greatest] = self.range().map(|value| rounded(value * scale));
        if least == greatest { median } else { format!("{median} ({least}–{greatest})") }
    }

    pub fn to_json(&self) -> Value {
        json!({ "median": self.median(), "runs": self.0 })
    }
}

/// With two significant digits, or all those before the point.
pub fn rounded(value: f64) -> String {
    let decimals = if value == 0.0 { 0.0 } else { (1.0 - value.abs().log10().floor()).max(0.0) };
    format!("{value:.*}", decimals as usize)
}
