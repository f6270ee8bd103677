//! A hash map whose growth and look-ups the meter knows of.

use std::hash::Hash;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::heuristics::LookUpPrice;
use crate::meter::{Meter, Metered, bytes_of};

/// Fills a table of 64 slots. More spares small posets a rehash, and costs tiny ones the clearing.
const FIRST_CAPACITY: usize = 56;

pub(crate) struct Memo<K, V> {
    map: FxHashMap<K, V>,
    price: LookUpPrice,
}

impl<K: Eq + Hash, V> Memo<K, V> {
    pub fn new(price: LookUpPrice) -> Self {
        Self { map: FxHashMap::default(), price }
    }

    #[inline]
    pub fn get(&self, key: &K, meter: &mut Meter) -> Metered<Option<&V>> {
        meter.spend(self.price.among(self.map.len()))?;
        Ok(self.map.get(key))
    }

    /// The caller holds any memory that the key and the value point to.
    #[inline]
    pub fn insert(&mut self, key: K, value: V, meter: &mut Meter) -> Metered<()> {
        meter.spend(self.price.among(self.map.len()))?;
        if self.map.len() == self.map.capacity() {
            self.grow(meter)?;
        }
        self.map.insert(key, value);
        Ok(())
    }

    /// The memory that it holds.
    pub fn bytes(&self) -> u64 {
        Self::bytes_for(self.map.capacity())
    }

    /// One bucket in eight stays empty, and each has a control byte.
    fn bytes_for(capacity: usize) -> u64 {
        let buckets = capacity / 7 * 8;
        bytes_of::<(K, V)>(buckets) + buckets as u64
    }

    fn grow(&mut self, meter: &mut Meter) -> Metered<()> {
        let (old_bytes, capacity) = (self.bytes(), FIRST_CAPACITY.max(2 * self.map.len()));
        meter.hold(Self::bytes_for(capacity))?;
        let grown = FxHashMap::with_capacity_and_hasher(capacity, FxBuildHasher);
        let entries = std::mem::replace(&mut self.map, grown);
        self.map.extend(entries);
        meter.release(old_bytes);
        Ok(())
    }
}
