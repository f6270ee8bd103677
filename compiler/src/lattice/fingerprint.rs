//! A hash of all that gives a mask or a rank its meaning.
//!
//! Users store it, so this definition never changes. The manual has it in words.

use super::placement::Placement;
use crate::Poset;

const PRIME: u64 = 0x100_0000_01B3;
/// What eight bytes of zeros multiply the hash by.
const ZERO_WORD: u64 = PRIME.wrapping_pow(8);

/// FNV-1a, of 64 bits.
struct Hash(u64);

impl Hash {
    fn bytes(&mut self, bytes: &[u8]) {
        let mut index = 0;
        while index < bytes.len() {
            // The wrapping methods are calls in an unoptimised build.
            self.0 = ((self.0 ^ bytes[index] as u64) as u128 * PRIME as u128) as u64;
            index += 1;
        }
    }

    fn word(&mut self, word: u64) {
        match word {
            // Nearly all words of the masks of a large, sparse poset.
            0 => self.0 = self.0.wrapping_mul(ZERO_WORD),
            _ => self.bytes(&word.to_le_bytes()),
        }
    }

    fn list(&mut self, bits: &[usize]) {
        self.word(bits.len() as u64);
        for &bit in bits {
            self.word(bit as u64);
        }
    }
}

impl Placement {
    /// Of each bit's name and ↓x, and then of each bit's rules if there are any.
    pub fn fingerprint(&self, poset: &Poset) -> u64 {
        let mut hash = Hash(0xCBF2_9CE4_8422_2325);
        hash.word(poset.len() as u64);
        for (bit, &point) in self.points.iter().enumerate() {
            let name = &poset.names()[point];
            hash.word(name.len() as u64);
            hash.bytes(name.as_bytes());
            for &word in self.order.below(bit).words() {
                hash.word(word);
            }
        }
        let Some(rules) = &self.rules else { return hash.0 };
        for bit in 0..rules.len() {
            let choices = sorted_once(rules.choices(bit));
            hash.word(choices.len() as u64);
            for sources in choices {
                hash.list(sources);
            }
            hash.list(rules.excludes(bit));
        }
        hash.0
    }
}

/// Each different list, as in a dictionary. A point has few choices, and a sort is long to compile.
fn sorted_once(lists: &[Vec<usize>]) -> Vec<&[usize]> {
    let mut sorted: Vec<&[usize]> = Vec::new();
    for list in lists {
        if let Err(place) = sorted.binary_search(&&list[..]) {
            sorted.insert(place, list);
        }
    }
    sorted
}
