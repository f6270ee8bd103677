//! Values as the smallest numbers that stand for them.

use super::nodes::{Node, Nodes};

/// Each value is `least + scale * code`.
pub(super) struct Codes {
    pub least: u128,
    pub scale: u128,
    /// The greatest code.
    pub most: u128,
    /// The different codes, as they first come.
    pub palette: Vec<u128>,
    /// For each rank, the index of its code in the palette.
    pub indices: Vec<u64>,
}

impl Codes {
    /// Takes the `value` of each rank below `len`, which is at least 1.
    pub fn new(len: usize, value: &dyn Fn(usize) -> u128) -> Self {
        let (mut palette, mut indices) = (Vec::new(), Vec::with_capacity(len));
        // A leaf holds 128 bits, and their set is faster unoptimised than a `HashMap`.
        let mut leaves = Nodes::new();
        for rank in 0..len {
            let value = value(rank);
            let next = [(value >> 96) as u32, (value >> 64) as u32];
            let index = leaves.number(Node { place: 0, next, gain: value as u64 });
            if index as usize == palette.len() {
                palette.push(value);
            }
            indices.push(index as u64);
        }
        let least = palette.iter().copied().min().unwrap_or(0);
        let scale = palette.iter().fold(0, |scale, value| gcd(value - least, scale)).max(1);
        palette.iter_mut().for_each(|value| *value = (*value - least) / scale);
        let most = palette.iter().copied().max().unwrap_or(0);
        Self { least, scale, most, palette, indices }
    }

    /// The greatest index in the palette.
    pub fn last_index(&self) -> u128 {
        self.palette.len() as u128 - 1
    }

    /// The code of each rank, if all fit 64 bits.
    pub fn by_rank(&self) -> Option<Vec<u64>> {
        u64::try_from(self.most).ok()?;
        Some(self.indices.iter().map(|&index| self.palette[index as usize] as u64).collect())
    }
}

fn gcd(mut first: u128, mut second: u128) -> u128 {
    while second != 0 {
        (first, second) = (second, first % second);
    }
    first
}
