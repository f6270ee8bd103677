//! Decides the bits of a mask under choices and exclusions, in linear memory.
//!
//! Without rules, every decision on an open bit leads to some state. With them it may not, and the
//! cause can lie in the lowest bits. A list would then try every value of the bits between, and
//! print nothing. So after each decision it looks for sources that meet the open choices.

use crate::Poset;
use crate::meter::bytes_of;

#[derive(Clone)]
struct Choice {
    owner: usize,
    sources: Vec<usize>,
}

/// How far the trail and the demands had come.
#[derive(Clone, Copy)]
struct Mark {
    trail: usize,
    demands: usize,
}

/// A choice for which the search is trying one source after another.
struct Attempt {
    choice: usize,
    tried: usize,
    before: Mark,
    /// The demands that were met before it.
    met: usize,
}

#[derive(Clone)]
pub(super) struct Lookahead {
    /// The point at each bit. All else here is about bits.
    points: Vec<usize>,
    poset: Poset,
    choices: Vec<Choice>,
    /// The choices that each bit has, and those of which it is a source.
    owned: Vec<Vec<usize>>,
    served: Vec<Vec<usize>>,
    /// `None` for a bit that is open.
    values: Vec<Option<bool>>,
    /// The bits that are not, each decided one before those that it forced.
    trail: Vec<usize>,
    /// The choices of the bits that are on.
    demands: Vec<usize>,
}

impl Lookahead {
    pub fn new(poset: &Poset, points: Vec<usize>) -> Self {
        let poset = poset.renumbered(&points);
        let (mut choices, mut owned) = (Vec::new(), vec![Vec::new(); poset.len()]);
        let mut served = owned.clone();
        for (owner, owned) in owned.iter_mut().enumerate() {
            for sources in poset.choices(owner) {
                owned.push(choices.len());
                sources.iter().for_each(|&source| served[source].push(choices.len()));
                choices.push(Choice { owner, sources: sources.clone() });
            }
        }
        let values = vec![None; poset.len()];
        let (trail, demands) = (Vec::new(), Vec::new());
        Self { points, poset, choices, owned, served, values, trail, demands }
    }

    /// About what [`new`](Self::new) takes.
    pub fn bytes(poset: &Poset) -> u64 {
        let words = |point: usize| {
            let choices = poset.choices(point).iter().map(|sources| 16 + 3 * sources.len());
            48 + poset.names()[point].len() / 4
                + poset.excludes(point).len()
                + choices.sum::<usize>()
        };
        bytes_of::<usize>(2 * poset.edge_count() + (0..poset.len()).map(words).sum::<usize>())
    }

    pub fn point(&self, bit: usize) -> usize {
        self.points[bit]
    }

    /// The highest open bit below `end`.
    pub fn open_below(&self, end: usize) -> Option<usize> {
        self.values[..end].iter().rposition(Option::is_none)
    }

    /// Gives a bit its value, and all others the values that this forces. Returns false if they
    /// contradict the earlier ones; they then stay until they are undone.
    pub fn decide(&mut self, bit: usize, is_on: bool) -> bool {
        let mut forced = vec![(bit, is_on)];
        while let Some((bit, is_on)) = forced.pop() {
            match self.values[bit] {
                Some(value) if value == is_on => continue,
                Some(_) => return false,
                None => self.values[bit] = Some(is_on),
            }
            self.trail.push(bit);
            if is_on {
                self.demands.extend(&self.owned[bit]);
                forced.extend(self.poset.needs(bit).iter().map(|&need| (need, true)));
                forced.extend(self.poset.excludes(bit).iter().map(|&other| (other, false)));
                continue;
            }
            forced.extend(self.poset.needed_by(bit).iter().map(|&user| (user, false)));
            for Choice { owner, sources } in self.served[bit].iter().map(|&c| &self.choices[c]) {
                if sources.iter().all(|&source| self.values[source] == Some(false)) {
                    forced.push((*owner, false));
                }
            }
        }
        true
    }

    fn mark(&self) -> Mark {
        Mark { trail: self.trail.len(), demands: self.demands.len() }
    }

    fn undo(&mut self, mark: Mark) {
        self.trail.drain(mark.trail..).for_each(|bit| self.values[bit] = None);
        self.demands.truncate(mark.demands);
    }

    fn is_unmet(&self, choice: usize) -> bool {
        let Choice { owner, sources } = &self.choices[choice];
        let is_on = |&bit: &usize| self.values[bit] == Some(true);
        is_on(owner) && !sources.iter().any(is_on)
    }

    /// Whether some state agrees with the decisions. Once every choice is met, the open bits can
    /// all stay off.
    fn has_state(&mut self) -> bool {
        let (start, mut attempts, mut met) = (self.mark(), Vec::<Attempt>::new(), 0);
        // The choice that failed last goes first. Otherwise it would fail again for each
        // combination of the sources of choices that have nothing to do with it.
        let mut failed = None;
        loop {
            met += self.demands[met..].iter().take_while(|&&c| !self.is_unmet(c)).count();
            let next = failed.filter(|&c| self.is_unmet(c)).or(self.demands.get(met).copied());
            let Some(choice) = next else {
                self.undo(start);
                return true;
            };
            attempts.push(Attempt { choice, tried: 0, before: self.mark(), met });
            loop {
                let Some(attempt) = attempts.last_mut() else { return false };
                self.undo(attempt.before);
                met = attempt.met;
                attempt.tried += 1;
                match self.choices[attempt.choice].sources.get(attempt.tried - 1).copied() {
                    Some(source) if self.decide(source, true) => break,
                    Some(_) => {}
                    None => failed = attempts.pop().map(|attempt| attempt.choice),
                }
            }
        }
    }

    /// Decides a bit only if that leaves some state.
    fn try_to_decide(&mut self, bit: usize, is_on: bool) -> bool {
        let before = self.mark();
        let is_possible = self.decide(bit, is_on) && self.has_state();
        if !is_possible {
            self.undo(before);
        }
        is_possible
    }

    /// The points that are on, in increasing order.
    pub fn state(&self) -> Vec<usize> {
        let on = self.trail.iter().filter(|&&bit| self.values[bit] == Some(true));
        let mut points: Vec<_> = on.map(|&bit| self.points[bit]).collect();
        points.sort_unstable();
        points
    }

    /// Every state, in increasing order of masks.
    pub fn into_list(mut self) -> impl Iterator<Item = Vec<usize>> + Clone {
        // The bits that were decided to be off, each with what was known before.
        let (mut left_off, mut has_begun) = (Vec::<(usize, Mark)>::new(), false);
        std::iter::from_fn(move || {
            let mut end = self.values.len();
            if std::mem::replace(&mut has_begun, true) {
                // As in counting in binary, the lowest bit that was left off comes on, if it can.
                (end, _) = std::iter::from_fn(|| left_off.pop()).find(|&(bit, before)| {
                    self.undo(before);
                    self.try_to_decide(bit, true)
                })?;
            }
            while let Some(bit) = self.open_below(end) {
                let before = self.mark();
                if self.try_to_decide(bit, false) {
                    left_off.push((bit, before));
                } else {
                    self.decide(bit, true);
                }
                end = bit;
            }
            Some(self.state())
        })
    }
}
