//! Which [parts](super::parts) can be open together at a cut, among those with tops just below it.
//!
//! The [layers](super::layers) would tell, but a wide poset has a remainder for each combination of
//! all its open parts. Those near one cut combine in few ways.
//!
//! Take `a` to `e` at bits 0 to 4, where `c` needs `a`, and both `d` and `e` need `b`. Below the cut
//! under `d`, the part {b, d, e} leaves {b} or nothing, and {a, c} is still whole. The combinations
//! are the products: {a, c} with {b}, and {a, c} alone.

use super::parts::Parts;

/// The most parts in a [`Together`], and the most combinations of them. A combination is a `u64`;
/// more of them would allow wider chunks, whose rows are then too many to pay.
pub(crate) const MOST: usize = 64;

pub(crate) struct Together {
    /// The parts with a top in `low..high`, from the highest top down.
    pub parts: Vec<usize>,
    /// Each set of them that the bits from `high` up can leave open. Bit `i` is `parts[i]`.
    pub combinations: Vec<u64>,
}

impl Together {
    /// `None` if there are too many. The bits `low..high` lie in one word.
    pub fn find(all: &Parts, by_top: &[Vec<usize>], low: usize, high: usize) -> Option<Self> {
        let mut families = Families { sets: vec![vec![0]], of_part: vec![0; all.sets.len()] };
        let mut parts = Vec::new();
        for top in (low..high).rev() {
            parts.extend_from_slice(&by_top[top]);
        }
        if parts.len() > MOST {
            return None;
        }
        for (bit, &part) in parts.iter().enumerate() {
            families.of_part[part] = families.sets.len();
            families.sets.push(vec![1 << bit]);
        }
        let (word, near) = (low / 64, (u64::MAX >> (64 - (high - low))) << (low % 64));
        for higher in &by_top[high..] {
            for &part in higher {
                if all.sets[part].words()[word] & near != 0 {
                    let without = families.product(all.branch(2 * part))?;
                    let with = families.product(all.branch(2 * part + 1))?;
                    families.of_part[part] = families.union(without, with)?;
                }
            }
        }
        let whole = families.product(all.branch(0))?;
        Some(Self { parts, combinations: families.sets.swap_remove(whole) })
    }
}

/// For each part, the combinations that it can leave.
struct Families {
    /// Each sorted, and each once. The first has only the empty combination.
    sets: Vec<Vec<u64>>,
    of_part: Vec<usize>,
}

impl Families {
    /// The parts of a branch are independent.
    fn product(&mut self, branch: &[usize]) -> Option<usize> {
        let mut product = 0;
        for &part in branch {
            let factor = self.of_part[part];
            if product == 0 || factor == 0 {
                product += factor;
                continue;
            }
            if self.sets[product].len() * self.sets[factor].len() > MOST {
                return None;
            }
            let mut pairs = Vec::new();
            for &first in &self.sets[product] {
                pairs = merge(&pairs, &self.sets[factor], first);
            }
            product = self.number(pairs)?;
        }
        Some(product)
    }

    fn union(&mut self, first: usize, second: usize) -> Option<usize> {
        if first == second {
            return Some(first);
        }
        let family = merge(&self.sets[first], &self.sets[second], 0);
        // Mostly one family holds the other.
        match family.len() {
            len if len == self.sets[first].len() => Some(first),
            len if len == self.sets[second].len() => Some(second),
            _ => self.number(family),
        }
    }

    fn number(&mut self, family: Vec<u64>) -> Option<usize> {
        if family.len() > MOST {
            return None;
        }
        self.sets.iter().rposition(|known| *known == family).or_else(|| {
            self.sets.push(family);
            Some(self.sets.len() - 1)
        })
    }
}

/// The union of two sorted families, with the parts `added` to each combination of the second. It
/// runs unoptimised in macros, where sorting takes ten times as long.
fn merge(first: &[u64], second: &[u64], added: u64) -> Vec<u64> {
    let mut merged = vec![0; first.len() + second.len()];
    let (all, mut len, mut one, mut other) = (&mut merged[..], 0, 0, 0);
    while one < first.len() || other < second.len() {
        let left = if one < first.len() { first[one] } else { u64::MAX };
        let right = if other < second.len() { second[other] | added } else { u64::MAX };
        all[len] = if left < right { left } else { right };
        (len, one, other) =
            (len + 1, one + (left <= right) as usize, other + (right <= left) as usize);
    }
    merged.truncate(len);
    merged
}
