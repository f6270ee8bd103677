//! What deciding one point does to the points that are still open.
//!
//! Without rules, a point that goes off closes ↑x, and one that comes on closes ↓x. With rules,
//! choices are open too: each until one of its sources is on, or its owner is decided. If the owner
//! comes on first, the choice becomes a *demand*, of which only its open sources matter. Take
//! `pll: rc or xtal` and `xtal: !rc`:
//!
//! ```text
//! decision   closes                       leaves open           demands
//! pll on     pll, the choice              rc, xtal              one of rc, xtal
//! xtal on    xtal, the choice, rc (off)   pll
//! xtal off   xtal                         rc, pll, the choice
//! ```
//!
//! If `rc` goes off after the last line, the choice has no source left, and takes `pll` off. A
//! demand with no source left is a *dead end*. One with a single source does not force it on: so the
//! points that a decision puts on are always ↓x, which the layout by point relies on.

use super::spend;
use crate::Poset;
use crate::meter::{Meter, Metered};
use crate::order::{Order, PointSet, WideSet};

/// What some decisions leave to decide.
#[derive(Clone)]
pub(crate) struct Open {
    /// Points and choices. Choice `i` is element `points + i`.
    pub set: WideSet,
    /// Sets of open points, of which one each must come on. They are sorted, and none holds another.
    /// So forty points with the same choice leave two remainders, and not 2⁴⁰.
    demands: Vec<WideSet>,
}

impl Open {
    /// Appends words that are equal exactly for equal values.
    pub fn store(&self, words: &mut Vec<u64>) {
        words.extend_from_slice(self.set.words());
        for demand in &self.demands {
            words.extend_from_slice(demand.words());
        }
    }

    /// Becomes the value that stored these words.
    pub fn load(&mut self, words: &[u64]) {
        let (each, mut start) = (self.set.words().len(), 0);
        self.demands.clear();
        while start + each < words.len() {
            start += each;
            self.set.words_mut().copy_from_slice(&words[start..start + each]);
            self.demands.push(self.set.clone());
        }
        self.set.words_mut().copy_from_slice(&words[..each]);
    }

    /// Adds a demand unless another implies it, and drops those that it implies.
    fn demand(&mut self, sources: WideSet) {
        let (mut place, mut index) = (0, 0);
        while index < self.demands.len() {
            let (own, other) = (sources.words(), self.demands[index].words());
            if is_subset(other, own) {
                return;
            } else if is_subset(own, other) {
                self.demands.remove(index);
            } else {
                index += 1;
                place += (other < own) as usize;
            }
        }
        self.demands.insert(place, sources);
    }
}

fn is_subset(some: &[u64], all: &[u64]) -> bool {
    let mut word = 0;
    while word < some.len() && some[word] & !all[word] == 0 {
        word += 1;
    }
    word == some.len()
}

pub(crate) struct Branching<'a> {
    pub order: &'a Order<WideSet>,
    pub points: usize,
    /// Every point and choice.
    pub all: Open,
    rules: Option<RuleSets>,
}

/// Each set has room for the points and the choices.
struct RuleSets {
    /// What each point closes by going off and by coming on, before any choice runs out of sources.
    closes: Vec<[WideSet; 2]>,
    /// The points whose needs exclude each other.
    never_on: WideSet,
    /// The owner of each choice. A choice comes after those of its sources.
    owners: Vec<usize>,
    sources: Vec<WideSet>,
    /// For each point and choice, the others with which it shares a need or a rule.
    neighbours: Vec<WideSet>,
}

impl<'a> Branching<'a> {
    /// `rules` is the poset of `order`, if it has any.
    pub fn new(
        order: &'a Order<WideSet>,
        rules: Option<&Poset>,
        meter: &mut Meter,
    ) -> Metered<Self> {
        let mut all = order.all();
        let points = all.len();
        let whole =
            |set, rules| Self { order, points, all: Open { set, demands: Vec::new() }, rules };
        let Some(poset) = rules else { return Ok(whole(all, None)) };
        let (mut elements, mut links) = (points, poset.edge_count());
        for point in 0..points {
            elements += poset.choices(point).len();
            links += poset.excludes(point).len();
        }
        // More than the operations, so that the work also bounds the memory of the sets.
        spend(meter, elements, 16 * elements + 2 * links)?;
        all = WideSet::empty(elements);
        for element in 0..elements {
            all.insert(element);
        }
        Ok(whole(all, Some(RuleSets::new(poset, order, elements))))
    }

    /// Pays for operations on sets.
    pub fn spend(&self, meter: &mut Meter, operations: usize) -> Metered<()> {
        spend(meter, 64 * self.all.set.words().len(), operations)
    }

    /// The operations that rules add to a decision in `open`.
    pub fn cost_of_rules(&self, open: &Open) -> usize {
        let Some(rules) = &self.rules else { return 0 };
        rules.owners.len() + open.demands.len() * (open.demands.len() + 8)
    }

    /// The highest point of a set.
    #[cfg(feature = "expansion")]
    pub fn top(&self, open: &WideSet) -> Option<usize> {
        let has_room = self.points < 64 * open.words().len();
        if has_room { open.highest_below(self.points) } else { open.highest() }
    }

    /// Decides a point of `open`, and takes out all that this closes. Returns false at a dead end.
    pub fn decide(&self, open: &mut Open, point: usize, is_on: bool) -> bool {
        let cone = if is_on { self.order.below(point) } else { self.order.above(point) };
        let Some(rules) = &self.rules else {
            open.set.remove_all(cone);
            return true;
        };
        if is_on && rules.never_on.contains(point) {
            return false;
        }
        open.set.remove_all(&rules.closes[point][is_on as usize]);
        let mut demands = std::mem::take(&mut open.demands);
        if is_on {
            demands.retain(|sources| !cone.meets(sources));
        }
        // An owner that goes off can starve only later choices, so one pass finds all.
        let mut next = self.points;
        while let Some(element) = open.set.lowest_from(next) {
            let choice = element - self.points;
            let (owner, sources) = (rules.owners[choice], &rules.sources[choice]);
            if !open.set.contains(owner) {
                // It has come on, since going off would have closed the choice.
                open.set.remove(element);
                demands.push(sources.clone());
            } else if !open.set.meets(sources) {
                open.set.remove_all(&rules.closes[owner][0]);
            }
            next = element + 1;
        }
        for mut sources in demands {
            if !sources.meets(&open.set) {
                return false;
            }
            sources.retain_all(&open.set);
            open.demand(sources);
        }
        true
    }

    /// The pieces of `open` that no need or rule joins, from the highest point down, and the
    /// operations on sets that finding them took.
    #[cfg(feature = "expansion")]
    pub fn components(&self, open: &Open) -> (Vec<Open>, usize) {
        let mut components = Vec::new();
        let Some(rules) = &self.rules else {
            let (sets, cost) = self.order.components_and_cost(&open.set);
            for set in sets {
                components.push(Open { set, demands: Vec::new() });
            }
            return (components, cost);
        };
        let (mut unreached, mut cost) = (open.set.clone(), 0);
        while let Some(top) = self.top(&unreached) {
            let mut component = Open { set: unreached.clone(), demands: Vec::new() };
            cost += rules.reach(top, &open.demands, &mut unreached);
            component.set.remove_all(&unreached);
            for demand in &open.demands {
                if demand.meets(&component.set) {
                    component.demands.push(demand.clone());
                }
            }
            components.push(component);
        }
        (components, cost)
    }
}

/// Moves the elements of `from` that are in `wanted` to `to`.
#[cfg(feature = "expansion")]
fn move_common(wanted: &WideSet, from: &mut WideSet, to: &mut WideSet) {
    let (wanted, from, to, mut word) = (wanted.words(), from.words_mut(), to.words_mut(), 0);
    while word < wanted.len() {
        to[word] |= from[word] & wanted[word];
        from[word] &= !wanted[word];
        word += 1;
    }
}

impl RuleSets {
    fn new(poset: &Poset, order: &Order<WideSet>, elements: usize) -> Self {
        let none = WideSet::empty(elements);
        let mut rules = Self {
            closes: Vec::new(),
            never_on: none.clone(),
            owners: Vec::new(),
            sources: Vec::new(),
            neighbours: vec![none.clone(); elements],
        };
        for point in 0..poset.len() {
            let mut alone = none.clone();
            alone.insert(point);
            rules.closes.push([alone.clone(), alone]);
            for others in [poset.needs(point), poset.needed_by(point), poset.excludes(point)] {
                for &other in others {
                    rules.neighbours[point].insert(other);
                }
            }
        }
        for &owner in poset.bottom_up() {
            for sources in poset.choices(owner) {
                rules.add_choice(poset.len() + rules.owners.len(), owner, sources);
            }
        }
        rules.spread(poset, order);
        rules
    }

    /// Takes all that is connected with `start` out of `unreached`. Returns the operations.
    #[cfg(feature = "expansion")]
    fn reach(&self, start: usize, demands: &[WideSet], unreached: &mut WideSet) -> usize {
        // The elements that are reached, and whose neighbours may not be.
        let (mut rim, mut cost) = (WideSet::empty(self.neighbours.len()), 0);
        rim.insert(start);
        unreached.remove(start);
        while let Some(element) = rim.highest() {
            rim.remove(element);
            move_common(&self.neighbours[element], unreached, &mut rim);
            for demand in demands {
                if demand.contains(element) {
                    move_common(demand, unreached, &mut rim);
                }
            }
            cost += 2 + demands.len() / 2;
        }
        cost
    }

    fn add_choice(&mut self, element: usize, owner: usize, sources: &[usize]) {
        for &source in sources {
            self.closes[source][1].insert(element);
            self.neighbours[source].insert(element);
            self.neighbours[element].insert(source);
        }
        self.sources.push(self.neighbours[element].clone());
        self.owners.push(owner);
        self.closes[owner][0].insert(element);
        self.neighbours[owner].insert(element);
        self.neighbours[element].insert(owner);
    }

    /// Going off spreads to all that need a point. Coming on spreads to its needs, and sends what
    /// they exclude off.
    fn spread(&mut self, poset: &Poset, order: &Order<WideSet>) {
        for &point in poset.bottom_up().iter().rev() {
            let off = self.closes[point][0].clone();
            for &need in poset.needs(point) {
                self.closes[need][0].insert_all(&off);
            }
        }
        let mut excluded = vec![order.none(); poset.len()];
        for &point in poset.bottom_up() {
            let (mut on, mut banned) = (self.closes[point][1].clone(), order.none());
            for &other in poset.excludes(point) {
                on.insert_all(&self.closes[other][0]);
                banned.insert(other);
            }
            for &need in poset.needs(point) {
                on.insert_all(&self.closes[need][1]);
                banned.insert_all(&excluded[need]);
            }
            if banned.meets(order.below(point)) {
                self.never_on.insert(point);
            }
            (self.closes[point][1], excluded[point]) = (on, banned);
        }
    }
}
