//! Repeated measurements of one thing, and the figure that stands for them.

/// The scale from seconds to nanoseconds.
pub const NANO: f64 = 1e9;
/// The scale from seconds to microseconds.
pub const MICRO: f64 = 1e6;
/// The scale from seconds to milliseconds.
pub const MILLI: f64 = 1e3;

/// One measurement for each round. The figure is the median, and its spread is half the distance
/// between the quartiles: an interruption or a slow spell of the machine moves neither.
#[derive(Clone, Debug, Default)]
pub struct Samples(Vec<f64>);

impl Samples {
    /// Adds a round.
    pub fn add(&mut self, value: f64) {
        self.0.push(value);
    }

    /// The measurements, round by round.
    pub fn rounds(&self) -> &[f64] {
        &self.0
    }

    /// The lower quartile, the median and the upper quartile, each between its two neighbours.
    pub fn quartiles(&self) -> [f64; 3] {
        let mut sorted = self.0.clone();
        sorted.sort_by(f64::total_cmp);
        [0.25, 0.5, 0.75].map(|share| {
            let place = share * (sorted.len() - 1) as f64;
            let [below, above] = [place.floor(), place.ceil()].map(|at| sorted[at as usize]);
            below + (above - below) * place.fract()
        })
    }

    /// The figure.
    pub fn median(&self) -> f64 {
        self.quartiles()[1]
    }

    /// Divides round by round, so that a drift in the machine's speed cancels.
    pub fn over(&self, other: &Self) -> Self {
        self.0.iter().zip(&other.0).map(|(own, other)| own / other).collect()
    }

    /// The median times `scale`, and the spread: `1.8 ±3%`.
    pub fn text(&self, scale: f64) -> String {
        rounded(self.median() * scale) + &self.spread_text()
    }

    /// The median of seconds in the unit that suits it, and the spread: `1.8 ms ±3%`.
    pub fn duration_text(&self) -> String {
        duration(self.median()) + &self.spread_text()
    }

    /// The median of ratios, and the spread: `2.3× ±3%`.
    pub fn ratio_text(&self) -> String {
        format!("{}×{}", rounded(self.median()), self.spread_text())
    }

    /// These times beside a peer's from the same rounds: `2.3× ±3% as fast`, `1.2× ±1% its time`,
    /// or `level` unless one of the two wins three rounds of four, and by 5% in the median.
    pub fn against(&self, peer: &Self) -> String {
        for (ratio, words) in [(peer.over(self), "as fast"), (self.over(peer), "its time")] {
            let [lower, median, _] = ratio.quartiles();
            if lower > 1.0 && median >= 1.05 {
                return format!("{} {words}", ratio.ratio_text());
            }
        }
        "level".into()
    }

    /// Empty where all rounds agree, as the bytes of a program do.
    fn spread_text(&self) -> String {
        let [lower, median, upper] = self.quartiles();
        if lower == upper || median == 0.0 {
            return String::new();
        }
        format!(" ±{:.0}%", (50.0 * (upper - lower) / median.abs()).ceil())
    }
}

impl FromIterator<f64> for Samples {
    fn from_iter<I: IntoIterator<Item = f64>>(values: I) -> Self {
        Self(values.into_iter().collect())
    }
}

/// With two significant digits, or all those before the point.
pub fn rounded(value: f64) -> String {
    let decimals = if value == 0.0 { 0.0 } else { (1.0 - value.abs().log10().floor()).max(0.0) };
    format!("{value:.*}", decimals as usize)
}

/// `seconds` in the unit that suits them.
pub fn duration(seconds: f64) -> String {
    let mut units = [(1.0, "s"), (MILLI, "ms"), (MICRO, "µs")].into_iter();
    let (scale, unit) = units.find(|unit| seconds * unit.0 >= 1.0).unwrap_or((NANO, "ns"));
    format!("{} {unit}", rounded(seconds * scale))
}

/// The mean that suits ratios.
pub fn geometric_mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}
