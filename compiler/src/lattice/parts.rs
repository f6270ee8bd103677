//! Remainders kept apart: Theorem 1 on the highest point of each connected one.
//!
//! A part is a connected set of open points. Its two branches, without its top point and with it,
//! list the parts of what stays open. Part 0 stands for the whole poset: its first branch lists the
//! poset's components, and no branch lists it. The layout by point has a worked example.
//!
//! With rules, a part also holds the [open choices and the demands](super::branching), and a branch
//! that no state takes lists [`DEAD_END`] alone.

use super::branching::{Branching, Open};
use super::numbered::Numbered;
use super::{LOOKUP_COST, narrowest};
use crate::Poset;
use crate::meter::{Meter, Metered};
use crate::order::{Order, WideSet};

/// With rules, the part that has no states. Its top is the highest bit, so that even the lookup of
/// a forged state has passed it, and never divides by its count.
const DEAD_END: usize = 1;

/// The bytes by which the parts may pass the limit. Factored tables are made from them, and those of
/// a tiny poset can be the smaller.
const SPARE_BYTES: usize = 1 << 10;
/// With rules, the bytes by which the parts may pass the limit before they are reduced. More lets
/// a few more posets fit a tight limit, and refuses the others later.
const UNREDUCED_BYTES: usize = 64 << 10;

pub(crate) struct Parts {
    pub points: usize,
    pub has_rules: bool,
    /// The points of each part. Empty with rules, where parts with different points may merge.
    pub sets: Vec<WideSet>,
    /// The highest point of each part.
    pub tops: Vec<usize>,
    /// Branch `2 * part + taken` is `listed[starts[branch]..starts[branch + 1]]`.
    pub starts: Vec<usize>,
    pub listed: Vec<usize>,
}

impl Parts {
    /// `rules` is the poset of `order`, if it has any. The meter's memory limits the least bytes
    /// that tables of these parts take.
    pub fn find(order: &Order<WideSet>, rules: Option<&Poset>, meter: &mut Meter) -> Metered<Self> {
        let branching = &Branching::new(order, rules, meter)?;
        let mut parts = Self::with_no_branch(branching.points, rules.is_some());
        let (mut known, first) = (Numbered::with_capacity(branching.points), parts.tops.len());
        let spare = if parts.has_rules { UNREDUCED_BYTES } else { SPARE_BYTES };
        parts.sets = vec![branching.all.set.clone(); first];
        parts.add_branch(branching, &branching.all, &mut known, meter)?;
        parts.starts.resize(2 * first + 1, parts.listed.len());
        let (mut part, mut open) = (first, branching.all.clone());
        while part < parts.tops.len() {
            for is_on in [false, true] {
                open.load(known.row(part - first));
                branching.spend(meter, branching.cost_of_rules(&open))?;
                if branching.decide(&mut open, parts.tops[part], is_on) {
                    parts.add_branch(branching, &open, &mut known, meter)?;
                } else {
                    parts.listed.push(DEAD_END);
                    parts.starts.push(parts.listed.len());
                }
            }
            meter.has_room(parts.least_bytes().saturating_sub(spare) as u64)?;
            part += 1;
        }
        Ok(if parts.has_rules { parts.reduced() } else { parts })
    }

    fn with_no_branch(points: usize, has_rules: bool) -> Self {
        let tops = if has_rules { vec![0, points - 1] } else { vec![0] };
        Self { points, has_rules, sets: Vec::new(), tops, starts: vec![0], listed: Vec::new() }
    }

    /// The first part that is a set of points.
    fn first(&self) -> usize {
        if self.has_rules { DEAD_END + 1 } else { 1 }
    }

    /// Lists the components of `open`. `known` numbers the parts from the first on.
    fn add_branch(
        &mut self,
        branching: &Branching,
        open: &Open,
        known: &mut Numbered,
        meter: &mut Meter,
    ) -> Metered<()> {
        let (components, cost) = branching.components(open);
        branching.spend(meter, cost + LOOKUP_COST * components.len())?;
        let mut words = Vec::new();
        for component in components {
            words.clear();
            component.store(&mut words);
            let part = self.first() + known.number(&words);
            if part == self.tops.len() {
                self.tops.push(branching.top(&component.set).expect("a component has a point"));
                self.sets.push(component.set);
            }
            self.listed.push(part);
        }
        self.starts.push(self.listed.len());
        Ok(())
    }

    /// Without the parts that no state reaches, and with one for all that go on alike.
    fn reduced(&self) -> Self {
        let alike = self.first_alike();
        let mut reduced = Self::with_no_branch(self.points, true);
        // The old number of each new part, and the new number of each old one, or 0.
        let (mut old, mut new) = (vec![0, DEAD_END], vec![0; self.tops.len()]);
        new[DEAD_END] = DEAD_END;
        while reduced.starts.len() <= 2 * old.len() {
            let branch = reduced.starts.len() - 1;
            for listed in self.merged_branch(2 * old[branch / 2] + branch % 2, &alike) {
                if new[listed] == 0 {
                    new[listed] = old.len();
                    old.push(listed);
                    reduced.tops.push(self.tops[listed]);
                }
                reduced.listed.push(new[listed]);
            }
            reduced.starts.push(reduced.listed.len());
        }
        reduced
    }

    /// For each part, the first with the same top and branches, or [`DEAD_END`] if it has no states.
    fn first_alike(&self) -> Vec<usize> {
        let (mut alike, mut firsts) = (vec![DEAD_END; self.tops.len()], Vec::new());
        let mut known = Numbered::with_capacity(self.tops.len());
        for part in self.by_top().concat() {
            // No branch lists part 0, so a 0 can end each.
            let mut key = vec![self.tops[part] as u64];
            for branch in [2 * part, 2 * part + 1] {
                for listed in self.merged_branch(branch, &alike) {
                    key.push(listed as u64);
                }
                key.push(0);
            }
            if key[1..] != [DEAD_END as u64, 0, DEAD_END as u64, 0] {
                let number = known.number(&key);
                firsts.resize(known.len(), part);
                alike[part] = firsts[number];
            }
        }
        alike
    }

    /// A branch with each part replaced by one that is `alike`. One dead end makes it dead.
    fn merged_branch(&self, branch: usize, alike: &[usize]) -> Vec<usize> {
        let mut merged = Vec::new();
        for &part in self.branch(branch) {
            if alike[part] == DEAD_END {
                return vec![DEAD_END];
            }
            merged.push(alike[part]);
        }
        merged
    }

    /// The parts that branch `2 * part + taken` leaves, from the highest top down.
    pub fn branch(&self, branch: usize) -> &[usize] {
        &self.listed[self.starts[branch]..self.starts[branch + 1]]
    }

    /// The parts with each top. A branch lists only parts with lower tops than its own.
    pub fn by_top(&self) -> Vec<Vec<usize>> {
        let mut by_top = vec![Vec::new(); self.points];
        for part in self.first()..self.tops.len() {
            by_top[self.tops[part]].push(part);
        }
        by_top
    }

    /// A lower bound on tables of the counts, tops, starts and lists.
    pub fn least_bytes(&self) -> usize {
        let (parts, listed) = (self.tops.len(), self.listed.len());
        parts * (2 + 2 * narrowest(listed as u128)) + listed * narrowest(parts as u128 - 1)
    }

    /// The number of states of each part, or `None` if the whole poset's overflows.
    pub fn counts(&self) -> Option<Vec<u128>> {
        let product = |branch: usize, counts: &[u128]| {
            let mut product = 1_u128;
            for &part in self.branch(branch) {
                product = product.checked_mul(counts[part])?;
            }
            Some(product)
        };
        let mut counts = vec![0; self.tops.len()];
        for part in self.by_top().concat() {
            counts[part] =
                product(2 * part, &counts)?.checked_add(product(2 * part + 1, &counts)?)?;
        }
        counts[0] = product(0, &counts)?;
        Some(counts)
    }
}
