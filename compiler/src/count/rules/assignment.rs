//! The points that are decided, with all that the needs and the rules force at once.

use super::graph::RuleGraph;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Status {
    Open,
    Out,
    In,
    /// In, as the last source that a choice had left. No need says so.
    LastSource,
}

impl Status {
    #[inline]
    pub fn is_in(self) -> bool {
        matches!(self, Self::In | Self::LastSource)
    }
}

/// How many sources of a choice are in, and how many are out.
#[derive(Clone, Copy, Default)]
struct Tally {
    on: u32,
    off: u32,
}

/// A point is forced both ways.
pub(super) struct Conflict;

pub(super) struct Assignment<'a> {
    graph: &'a RuleGraph,
    statuses: Vec<Status>,
    tallies: Vec<Tally>,
    /// The decided points, the oldest first.
    trail: Vec<u32>,
    /// The edges that were looked at since the caller last took this.
    pub visits: u64,
}

impl<'a> Assignment<'a> {
    pub fn new(graph: &'a RuleGraph) -> Self {
        let statuses = vec![Status::Open; graph.points()];
        let tallies = vec![Tally::default(); graph.owners.len()];
        Self { graph, statuses, tallies, trail: Vec::new(), visits: 0 }
    }

    #[inline]
    pub fn is_open(&self, point: u32) -> bool {
        self.statuses[point as usize] == Status::Open
    }

    /// Whether a choice can still be broken. It then has two open members or more.
    #[inline]
    pub fn is_unmet(&self, choice: u32) -> bool {
        let owner = self.graph.owners[choice as usize];
        self.tallies[choice as usize].on == 0 && self.statuses[owner as usize] != Status::Out
    }

    /// Whether a rule still binds an open point.
    pub fn is_ruled(&self, point: u32) -> bool {
        self.graph.choices.of(point).iter().any(|&choice| self.is_unmet(choice))
            || self.graph.excludes.of(point).iter().any(|&rival| self.is_open(rival))
    }

    /// What to give to [`since`](Self::since) and [`undo`](Self::undo) later.
    pub fn mark(&self) -> usize {
        self.trail.len()
    }

    pub fn since(&self, mark: usize) -> impl Iterator<Item = (u32, Status)> {
        self.trail[mark..].iter().map(|&point| (point, self.statuses[point as usize]))
    }

    pub fn undo(&mut self, mark: usize) {
        while self.trail.len() > mark
            && let Some(point) = self.trail.pop()
        {
            self.tally(point, |count| *count -= 1);
            self.statuses[point as usize] = Status::Open;
        }
    }

    /// Puts each point in or out, and then whatever that forces. A conflict leaves it half done.
    pub fn decide(&mut self, decisions: &[(u32, bool)]) -> Result<(), Conflict> {
        let mut next = self.mark();
        for &(point, is_in) in decisions {
            self.set(point, if is_in { Status::In } else { Status::Out })?;
        }
        while let Some(&point) = self.trail.get(next) {
            next += 1;
            self.follow(point)?;
        }
        Ok(())
    }

    fn follow(&mut self, point: u32) -> Result<(), Conflict> {
        let RuleGraph { covers, excludes, choices, .. } = self.graph;
        if self.statuses[point as usize].is_in() {
            covers.needs.of(point).iter().try_for_each(|&need| self.set(need, Status::In))?;
            excludes.of(point).iter().try_for_each(|&rival| self.set(rival, Status::Out))?;
        } else {
            covers.needed_by.of(point).iter().try_for_each(|&user| self.set(user, Status::Out))?;
        }
        choices.of(point).iter().try_for_each(|&choice| self.follow_choice(choice))
    }

    fn follow_choice(&mut self, choice: u32) -> Result<(), Conflict> {
        if !self.is_unmet(choice) {
            return Ok(());
        }
        let (owner, sources) = (self.graph.owners[choice as usize], self.graph.sources.of(choice));
        match sources.len() - self.tallies[choice as usize].off as usize {
            0 => self.set(owner, Status::Out),
            1 if !self.is_open(owner) => {
                self.visits += sources.len() as u64;
                let last = sources.iter().find(|&&source| self.is_open(source));
                self.set(*last.expect("one source is neither in nor out"), Status::LastSource)
            }
            _ => Ok(()),
        }
    }

    #[inline]
    fn set(&mut self, point: u32, status: Status) -> Result<(), Conflict> {
        self.visits += 1;
        match self.statuses[point as usize] {
            Status::Open => {
                self.statuses[point as usize] = status;
                self.trail.push(point);
                self.tally(point, |count| *count += 1);
                Ok(())
            }
            known if known.is_in() == status.is_in() => Ok(()),
            _ => Err(Conflict),
        }
    }

    /// Changes the count that a decided point is part of, in each choice that it is a source of.
    #[inline]
    fn tally(&mut self, point: u32, change: impl Fn(&mut u32)) {
        let is_in = self.statuses[point as usize].is_in();
        for &choice in self.graph.choices.of(point) {
            self.visits += 1;
            if self.graph.owners[choice as usize] != point {
                let Tally { on, off } = &mut self.tallies[choice as usize];
                change(if is_in { on } else { off });
            }
        }
    }
}
