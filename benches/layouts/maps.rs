//! The peers: maps from the masks of all down-sets to their ranks.

use std::hash::Hash;

use downsets_benches::{Contender, processor_seconds, sum};
use downsets_compiler::Poset;
use downsets_compiler::lattice::Lattice;
use ptr_hash::hash::FastIntHash;
use ptr_hash::{DefaultPtrHash, PtrHashParams};

/// The maps are built from a list of every key.
const MAX_COUNT: u64 = 1 << 21;

pub const NAMES: [&str; 4] = ["`hashbrown`", "`phf`", "`ptr_hash`", "Binary search"];

pub struct Maps {
    /// In the sequence of [`NAMES`].
    pub lookups: [Contender<'static>; 4],
    pub phf_bytes: usize,
    /// From the keys to the map, with no source text.
    pub phf_seconds: f64,
}

impl Maps {
    /// Each looks up the masks of `ranks`. `None` if the keys are too long or too many.
    pub fn new(poset: &Poset, count: u64, ranks: &[u64]) -> Option<Self> {
        if poset.len() > 64 || count > MAX_COUNT {
            return None;
        }
        let lattice = Lattice::new(poset).expect("it is small");
        let keys: Vec<u64> = lattice.map(|set| set.points().map(|point| 1 << point).sum());
        Some(match keys.iter().map(|&key| u32::try_from(key)).collect() {
            Ok(narrow_keys) => Self::with_keys::<u32>(narrow_keys, ranks),
            Err(_) => Self::with_keys(keys, ranks),
        })
    }

    fn with_keys<K>(keys: Vec<K>, ranks: &[u64]) -> Self
    where
        K: Copy
            + Default
            + Hash
            + Ord
            + Send
            + Sync
            + phf::PhfHash
            + phf_shared::PhfBorrow<K>
            + 'static,
        FastIntHash: ptr_hash::hash::KeyHasher<K>,
    {
        let masks: Vec<K> = ranks.iter().map(|&rank| keys[rank as usize]).collect();
        let found = |rank: Option<&u32>| rank.map_or(0, |&rank| rank.into());

        let hashbrown: hashbrown::HashMap<K, u32> = keys.iter().copied().zip(0..).collect();
        let mut layout = None;
        let phf_seconds = processor_seconds(|| layout = Some(phf_generator::generate_hash(&keys)));
        let layout = layout.expect("it has run");
        let entries: Vec<_> = layout.map.iter().map(|&rank| (keys[rank], rank as u32)).collect();
        let phf = phf::Map { key: layout.key, disps: layout.disps.leak(), entries: entries.leak() };
        let phf_bytes = size_of_val(phf.disps) + size_of_val(phf.entries);
        // Its index has no check, no order and no inverse.
        let ptr_hash = DefaultPtrHash::<FastIntHash, K>::new(&keys, PtrHashParams::default());

        let total = Some(ranks.iter().sum());
        let lookups = [
            contender(&masks, total, move |mask| found(hashbrown.get(&mask))),
            contender(&masks, total, move |mask| found(phf.get(&mask))),
            contender(&masks, None, move |mask| ptr_hash.index(&mask) as u64),
            contender(&masks, total, move |mask| keys.binary_search(&mask).unwrap_or(0) as u64),
        ];
        Self { lookups, phf_bytes, phf_seconds }
    }
}

/// `total` is what the results must add up to.
fn contender<K: Copy + 'static>(
    masks: &[K],
    total: Option<u64>,
    lookup: impl Fn(K) -> u64 + 'static,
) -> Contender<'static> {
    assert!(total.is_none_or(|total| sum(masks, &lookup) == total), "a map gives other ranks");
    let (masks, batch) = (masks.to_vec(), masks.len());
    Contender::new(move || sum(&masks, &lookup)).per(batch)
}
