//! `downsets compile --layouts`: the scale from the smallest tables to the fastest.

use downsets_compiler::compile::{Builder, Optimize};
use downsets_compiler::{Error, Poset};
use serde_json::json;

use crate::sheet::Sheet;

/// A layout that is within a fifth of a larger one's bytes is not worth a line.
const SMALLER: f64 = 0.8;

struct Candidate {
    bytes: u64,
    layout: &'static str,
    /// Of `rank` and of `from_rank`.
    loads: [usize; 2],
    optimize: Optimize,
    limit: Option<u64>,
}

impl Candidate {
    fn new(
        builder: &Builder,
        poset: &Poset,
        optimize: Optimize,
        limit: Option<u64>,
    ) -> Result<Self, Error> {
        let builder =
            limit.into_iter().fold(builder.clone().optimize(optimize), Builder::max_table_bytes);
        let compiled = builder.compile(poset)?;
        let (layout, loads) = compiled.layout();
        Ok(Self { bytes: compiled.table_bytes(), layout, loads, optimize, limit })
    }

    fn is_as_good_as(&self, other: &Self) -> bool {
        self.bytes <= other.bytes && (0..2).all(|lookup| self.loads[lookup] <= other.loads[lookup])
    }
}

/// The three settings, and what `speed` gives within smaller limits unless another is as good.
pub fn worth_having(builder: &Builder, poset: &Poset) -> Result<Sheet, Error> {
    let fastest = Candidate::new(builder, poset, Optimize::Speed, None)?;
    let (mut between, mut bytes) = (Vec::new(), fastest.bytes);
    while let Ok(candidate) =
        Candidate::new(builder, poset, Optimize::Speed, Some((bytes as f64 * SMALLER) as u64))
    {
        if candidate.bytes == bytes {
            break;
        }
        bytes = candidate.bytes;
        between.push(candidate);
    }
    let settings = [Optimize::Size, Optimize::Balanced];
    let mut candidates: Vec<_> = settings
        .iter()
        .flat_map(|&optimize| Candidate::new(builder, poset, optimize, None))
        .collect();
    candidates.push(fastest);
    for candidate in between.into_iter().rev() {
        if !candidates.iter().any(|known| known.is_as_good_as(&candidate)) {
            candidates.push(candidate);
        }
    }
    candidates.sort_by_key(|candidate| candidate.bytes);
    let to_json = |Candidate { bytes, layout, loads, optimize, limit }| {
        json!({
            "bytes": bytes,
            "rank_loads": loads[0],
            "from_rank_loads": loads[1],
            "layout": layout,
            "optimize": optimize.to_string(),
            "max_table_bytes": limit,
        })
    };
    Ok(candidates.into_iter().map(to_json).collect())
}
