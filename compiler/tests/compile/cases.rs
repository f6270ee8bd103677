//! Posets to test with, and their down-sets by means that share nothing with the compiler.

use downsets_compiler::Poset;
use fastrand::Rng;

/// One `bool` per bit, from bit 0 up.
pub type Mask = Vec<bool>;

/// Pairs of bits: what comes first, and what needs it.
pub type Edges = Vec<(usize, usize)>;

/// The points are `p0`, `p1`, …, declared in that order.
pub fn poset(points: usize, edges: &[(usize, usize)]) -> Poset {
    let mut builder = Poset::builder();
    for point in 0..points {
        builder.point(&format!("p{point}"));
    }
    for (before, after) in edges {
        builder.edge(&format!("p{before}"), &format!("p{after}"));
    }
    builder.build().unwrap()
}

pub fn chain(points: usize) -> Poset {
    poset(points, &(1..points).map(|point| (point - 1, point)).collect::<Edges>())
}

/// Points more than `reach` apart in a hidden sequence are comparable, which keeps the count low.
/// The points are declared in a random order.
pub fn random(points: usize, reach: usize, seed: u64) -> Poset {
    let mut rng = Rng::with_seed(seed);
    let mut sequence: Vec<_> = (0..points).collect();
    rng.shuffle(&mut sequence);
    let mut edges = Vec::new();
    for after in 0..points {
        for before in after.saturating_sub(2 * reach + 1)..after {
            if after - before > reach || rng.u8(..5) == 0 {
                edges.push((sequence[before], sequence[after]));
            }
        }
    }
    poset(points, &edges)
}

/// The edges of a poset whose points have been given these bits.
pub fn edges_by_bit<'a>(poset: &Poset, names: impl Iterator<Item = &'a str>) -> Edges {
    let points: Vec<_> = names.map(|name| poset.point(name).unwrap()).collect();
    let bit = |point| points.iter().position(|&other| other == point).unwrap();
    let needs = |after| poset.needs(after).iter().map(move |&before| (bit(before), bit(after)));
    (0..poset.len()).flat_map(needs).collect()
}

pub fn is_down_set(mask: &[bool], edges: &[(usize, usize)]) -> bool {
    edges.iter().all(|&(before, after)| mask[before] || !mask[after])
}

pub fn flipped(mask: &[bool], bit: usize) -> Mask {
    let mut mask = mask.to_vec();
    mask[bit] ^= true;
    mask
}

/// Every down-set, found by adding points to the empty one, in increasing order of masks.
pub fn sorted_down_sets(points: usize, edges: &[(usize, usize)]) -> Vec<Mask> {
    let mut all = Vec::new();
    let mut level = vec![vec![false; points]];
    while !level.is_empty() {
        let mut next = Vec::new();
        for mask in &level {
            let mut blocked = mask.clone();
            edges.iter().for_each(|&(before, after)| blocked[after] |= !mask[before]);
            next.extend((0..points).filter(|&bit| !blocked[bit]).map(|bit| flipped(mask, bit)));
        }
        next.sort();
        next.dedup();
        all.append(&mut level);
        level = next;
    }
    all.sort_by(|a, b| a.iter().rev().cmp(b.iter().rev()));
    all
}

/// A poset with any given number of down-sets. Each point is either unrelated to those before it,
/// which doubles their count, or above them all, which adds one to it.
pub struct Counted {
    /// The count before each point, and at the end.
    counts: Vec<u128>,
}

impl Counted {
    pub fn new(count: u128) -> Self {
        let before = |&count: &u128| match count {
            1 => None,
            even if even % 2 == 0 => Some(even / 2),
            odd => Some(odd - 1),
        };
        let mut counts: Vec<_> = std::iter::successors(Some(count), before).collect();
        counts.reverse();
        Self { counts }
    }

    fn is_top(&self, point: usize) -> bool {
        self.counts[point + 1] % 2 == 1
    }

    pub fn poset(&self) -> Poset {
        let points = self.counts.len() - 1;
        let mut edges = Vec::new();
        let mut last_top = 0;
        for top in (0..points).filter(|&point| self.is_top(point)) {
            edges.extend((last_top..top).map(|before| (before, top)));
            last_top = top;
        }
        poset(points, &edges)
    }

    pub fn unrank(&self, mut rank: u128) -> Mask {
        let mut mask = vec![false; self.counts.len() - 1];
        for point in (0..mask.len()).rev() {
            if rank >= self.counts[point] {
                rank -= self.counts[point];
                mask[point] = true;
                if self.is_top(point) {
                    mask[..point].fill(true);
                    break;
                }
            }
        }
        mask
    }
}

/// Each point of the high half needs one of the low half, so the middle has 2^`pairs` remainders.
pub fn matching(pairs: usize) -> Poset {
    poset(2 * pairs, &(0..pairs).map(|low| (low, pairs + low)).collect::<Edges>())
}

pub fn unrank_in_matching(pairs: usize, mut rank: u128) -> Mask {
    let mut mask = vec![false; 2 * pairs];
    for bit in (0..2 * pairs).rev() {
        // The ways to go on with this bit clear: 3 for each open pair, 2 for each free low point.
        let ways = |low: usize| match (pairs + low < bit, low < bit && !mask[pairs + low]) {
            (true, _) => 3,
            (false, true) => 2,
            (false, false) => 1,
        };
        let is_forced = bit < pairs && mask[pairs + bit];
        let without: u128 = if is_forced { 0 } else { (0..pairs).map(ways).product() };
        if rank >= without {
            rank -= without;
            mask[bit] = true;
        }
    }
    mask
}

/// At least three points. Needs and choices go down a hidden sequence, and exclusions anywhere.
pub fn with_rules(points: usize, rng: &mut Rng) -> Poset {
    let mut names: Vec<_> = (0..points).map(|point| format!("p{point}")).collect();
    let mut builder = Poset::builder();
    for name in &names {
        builder.point(name);
    }
    if rng.bool() {
        rng.shuffle(&mut names);
    }
    builder.choice(&names[2], &names[..2]);
    for _ in 0..rng.usize(points / 2..2 * points) {
        let point = rng.usize(1..points);
        let earlier = [(); 3].map(|()| &names[rng.usize(..point)]);
        match rng.u8(..4) {
            0 => builder.edge(earlier[0], &names[point]),
            1 => builder.exclusion(earlier[0], &names[point]),
            _ => builder.choice(&names[point], &earlier[rng.usize(..2)..]),
        };
    }
    builder.build().unwrap()
}

/// Whether a mask, with point `i` at bit `i`, meets every need and rule.
pub fn is_state(poset: &Poset, mask: u64) -> bool {
    let is_on = |point: &usize| mask >> point & 1 == 1;
    (0..poset.len()).filter(is_on).all(|point| {
        poset.needs(point).iter().all(is_on)
            && poset.choices(point).iter().all(|sources| sources.iter().any(is_on))
            && !poset.excludes(point).iter().any(is_on)
    })
}
