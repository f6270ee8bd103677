//! What deciding one point does to the points that are still open.
//!
//! Without rules, a point that goes off closes ↑x, and one that comes on closes ↓x. With rules,
//! what is *open* is a set of points and of choices. A choice is open until one of its sources is
//! on, or its owner is off; choice `i` is element `points + i`. Take `pll: rc or xtal` and
//! `xtal: !rc`:
//!
//! ```text
//! decision   closes                           leaves open
//! pll on     pll                              rc, xtal, the choice
//! xtal on    xtal, the choice, rc (off)       pll
//! xtal off   xtal                             rc, pll, the choice
//! ```
//!
//! If `rc` goes off after the last line, the choice has no source left. It takes `pll` off with it,
//! and had `pll` been on, this would be a *dead end*. A choice with one source left does not force
//! that source on: so the points that a decision puts on are always ↓x, which lookups rely on.

use super::spend;
use crate::Poset;
use crate::meter::{Meter, Metered};
use crate::order::{Order, PointSet, WideSet};

pub(crate) struct Branching<'a> {
    pub order: &'a Order<WideSet>,
    pub points: usize,
    /// Every point and choice.
    pub all: WideSet,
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
        let Some(poset) = rules else { return Ok(Self { order, points, all, rules: None }) };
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
        Ok(Self { order, points, all, rules: Some(RuleSets::new(poset, order, elements)) })
    }

    /// Pays for operations on sets, and for what this many decisions take beyond a plain one.
    pub fn spend(&self, meter: &mut Meter, operations: usize, decisions: usize) -> Metered<()> {
        let choices = self.rules.as_ref().map_or(0, |rules| rules.owners.len());
        spend(meter, self.points + choices, operations + decisions * choices)
    }

    /// The highest point of a set.
    #[cfg(feature = "expansion")]
    pub fn top(&self, open: &WideSet) -> Option<usize> {
        let has_room = self.points < 64 * open.words().len();
        if has_room { open.highest_below(self.points) } else { open.highest() }
    }

    /// Decides a point of `open`, and takes out all that this closes. Returns false at a dead end.
    pub fn decide(&self, open: &mut WideSet, point: usize, is_on: bool) -> bool {
        let Some(rules) = &self.rules else {
            open.remove_all(if is_on { self.order.below(point) } else { self.order.above(point) });
            return true;
        };
        if is_on && rules.never_on.contains(point) {
            return false;
        }
        open.remove_all(&rules.closes[point][is_on as usize]);
        // An owner that goes off can starve only later choices, so one pass finds all.
        let mut next = self.points;
        while let Some(element) = open.lowest_from(next) {
            let choice = element - self.points;
            if !open.meets(&rules.sources[choice]) {
                // An open choice whose owner is closed has an owner that is on.
                if !open.contains(rules.owners[choice]) {
                    return false;
                }
                open.remove_all(&rules.closes[rules.owners[choice]][0]);
            }
            next = element + 1;
        }
        true
    }

    /// The pieces of `open` that no need or rule joins, from the highest point down, and the
    /// operations on sets that finding them took.
    #[cfg(feature = "expansion")]
    pub fn components(&self, open: &WideSet) -> (Vec<WideSet>, usize) {
        let Some(rules) = &self.rules else { return self.order.components_and_cost(open) };
        let (mut components, mut unreached, mut cost) = (Vec::new(), open.clone(), 0);
        while let Some(top) = self.top(&unreached) {
            let mut component = unreached.clone();
            // The elements that are reached, and whose neighbours may not be.
            let mut rim = WideSet::empty(rules.neighbours.len());
            rim.insert(top);
            unreached.remove(top);
            while let Some(element) = rim.highest() {
                rim.remove(element);
                move_common(&rules.neighbours[element], &mut unreached, &mut rim);
                cost += 2;
            }
            component.remove_all(&unreached);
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
