//! Branches on one point of a part after another, and remembers the parts that are done.
//!
//! It keeps its own stack, since a chain of branches can be as long as the poset.

use super::assignment::{Assignment, Status};
use super::graph::RuleGraph;
use super::parts::{Part, Remainder, Splitter};
use super::precedence::{self, Places};
use crate::count::arithmetic::columns::Columns;
use crate::count::arithmetic::{Pivot, product};
use crate::count::conditions::Conditions;
use crate::count::methods;
use crate::count::methods::cover_graph::{PASS_STEPS, working_bytes};
use crate::count::methods::heuristics::{Heuristics, Strategy};
use crate::count::methods::memo::Memo;
use crate::meter::{Meter, Metered};

/// Some states, or `None` if there are none: an arithmetic has no zero.
type Family<V> = Option<V>;

enum Outcome<V> {
    Done(Family<V>),
    OutOfTurn,
}

/// One way to decide a point, with the parts that it leaves.
struct Branch<V> {
    /// The assignment before it.
    mark: usize,
    /// The parts that are still to be counted.
    parts: Vec<Part>,
    /// The states of the other parts, or `None` once the branch is known to have none.
    factors: Option<Vec<V>>,
}

impl<V> Branch<V> {
    fn take(&mut self, family: Family<V>, meter: &mut Meter) {
        if let (Some(factors), Some(factor)) = (&mut self.factors, family) {
            factors.push(factor);
        } else {
            self.factors = None;
            self.parts.drain(..).for_each(|part| meter.release(part.bytes()));
        }
    }
}

/// A part that is being counted.
struct Frame<V> {
    part: Part,
    pivot: u32,
    /// Its states without the pivot, once that branch is done.
    without: Option<Family<V>>,
    /// The branch that left this part.
    outer: Branch<V>,
}

pub(crate) struct Search<'a, A: Columns> {
    graph: &'a RuleGraph,
    heuristics: &'static Heuristics,
    arithmetic: &'a mut A,
    assignment: Assignment<'a>,
    splitter: Splitter<'a>,
    memo: Memo<Part, Family<A::Value>>,
    narrow: Places,
    /// Found when it is first needed.
    shallow: Option<Places>,
}

impl<'a, A: Columns> Search<'a, A> {
    pub fn new(
        graph: &'a RuleGraph,
        heuristics: &'static Heuristics,
        arithmetic: &'a mut A,
        meter: &mut Meter,
    ) -> Metered<Self> {
        let (assignment, splitter) = (Assignment::new(graph), Splitter::new(graph));
        let memo = Memo::new(heuristics.prices.look_up);
        let narrow = precedence::narrow(graph, heuristics, meter)?;
        Ok(Self {
            graph,
            heuristics,
            arithmetic,
            assignment,
            splitter,
            memo,
            narrow,
            shallow: None,
        })
    }

    /// The states that meet `conditions`. The memo stays, so later calls cost less.
    ///
    /// Each strategy is far worse than another on some poset, so they take ever longer turns. A turn
    /// starts from the top, but finds in the memo every part that any strategy has finished.
    pub fn states(
        &mut self,
        conditions: &Conditions,
        meter: &mut Meter,
    ) -> Metered<Family<A::Value>> {
        let decisions = self.graph.decisions(conditions);
        let mut turn = self.heuristics.rules.first_turn;
        loop {
            for &strategy in self.heuristics.rules.strategies {
                if strategy == Strategy::Shallow && self.shallow.is_none() {
                    self.shallow = Some(precedence::shallow(self.graph, self.heuristics, meter)?);
                }
                if let Outcome::Done(family) = self.run(&decisions, strategy, turn, meter)? {
                    return Ok(family);
                }
            }
            turn = turn.saturating_mul(2);
        }
    }

    /// The states that agree with `decisions`, unless they take more steps than a `turn` has.
    fn run(
        &mut self,
        decisions: &[(u32, bool)],
        strategy: Strategy,
        turn: u64,
        meter: &mut Meter,
    ) -> Metered<Outcome<A::Value>> {
        let mut branch = self.open(&Part::whole(self.graph), decisions, meter)?;
        let end = meter.work().saturating_add(turn);
        let mut frames: Vec<Frame<A::Value>> = Vec::new();
        while meter.work() <= end {
            if let Some(part) = branch.parts.pop() {
                if let Some(known) = self.memo.get(&part, meter)? {
                    meter.release(part.bytes());
                    branch.take(known.clone(), meter);
                } else if let Some(pivot) = self.pivot(&part, strategy) {
                    let inner = self.open(&part, &[(pivot, false)], meter)?;
                    let outer = std::mem::replace(&mut branch, inner);
                    frames.push(Frame { part, pivot, without: None, outer });
                } else {
                    let family = Some(self.plain(&part, meter)?);
                    branch.take(self.remember(part, family, meter)?, meter);
                }
                continue;
            }
            let family = self.close(branch, meter)?;
            let Some(frame) = frames.pop() else { return Ok(Outcome::Done(family)) };
            if let Some(without) = frame.without {
                let family = self.either(frame.pivot, without, family, meter)?;
                branch = frame.outer;
                branch.take(self.remember(frame.part, family, meter)?, meter);
            } else {
                branch = self.open(&frame.part, &[(frame.pivot, true)], meter)?;
                frames.push(Frame { without: Some(family), ..frame });
            }
        }
        self.abandon(branch, frames, meter);
        Ok(Outcome::OutOfTurn)
    }

    /// The point to branch on, or `None` if the part is large and has no rule.
    fn pivot(&self, part: &Part, strategy: Strategy) -> Option<u32> {
        let points = part.points(self.graph).iter().copied();
        let places =
            self.shallow.as_ref().filter(|_| strategy == Strategy::Shallow).unwrap_or(&self.narrow);
        let place = |&point: &u32| places[point as usize];
        let mut ruled = points.clone().filter(|&point| self.assignment.is_ruled(point));
        match strategy {
            _ if part.len() <= self.heuristics.rules.small => points.min_by_key(place),
            Strategy::RulesFirst => ruled.min_by_key(place),
            Strategy::Narrow | Strategy::Shallow => ruled.next().and(points.min_by_key(place)),
        }
    }

    /// Makes `decisions` within `part`, and splits what they leave of it.
    fn open(
        &mut self,
        part: &Part,
        decisions: &[(u32, bool)],
        meter: &mut Meter,
    ) -> Metered<Branch<A::Value>> {
        let mark = self.assignment.mark();
        let is_possible = self.assignment.decide(decisions).is_ok();
        let Remainder { isolated, parts } = match is_possible {
            true => self.splitter.split(part, &self.assignment),
            false => Remainder::default(),
        };
        let prices = &self.heuristics.rules;
        let visits =
            std::mem::take(&mut self.assignment.visits) + std::mem::take(&mut self.splitter.visits);
        meter.spend(prices.branch.of(part.len()) + prices.visit * visits)?;
        meter.hold(parts.iter().map(Part::bytes).sum())?;

        let (one, mut factors) = (self.arithmetic.one(), Vec::new());
        for point in isolated {
            factors.push(self.arithmetic.choose(self.label(point), &one, &one, meter)?);
        }
        Ok(Branch { mark, parts, factors: is_possible.then_some(factors) })
    }

    /// The states of a branch whose parts are all counted. Takes its decisions back.
    fn close(&mut self, branch: Branch<A::Value>, meter: &mut Meter) -> Metered<Family<A::Value>> {
        let mut family = None;
        if let Some(factors) = branch.factors {
            let (mut states, mut gain) = (product(factors, self.arithmetic, meter)?, 0);
            for (point, status) in self.assignment.since(branch.mark) {
                gain += i32::from(status.is_in());
                if status == Status::LastSource {
                    states = self.arithmetic.force(self.label(point).point, states, meter)?;
                }
            }
            family = Some(self.arithmetic.shift(gain, &states));
        }
        self.assignment.undo(branch.mark);
        Ok(family)
    }

    /// The states without the pivot and those with it, which have counted it towards their size.
    fn either(
        &mut self,
        pivot: u32,
        without: Family<A::Value>,
        with: Family<A::Value>,
        meter: &mut Meter,
    ) -> Metered<Family<A::Value>> {
        let pivot = Pivot { gain: 0, ..self.label(pivot) };
        Ok(match (without, with) {
            (without, None) => without,
            (None, Some(with)) => Some(self.arithmetic.force(pivot.point, with, meter)?),
            (Some(without), Some(with)) => {
                Some(self.arithmetic.choose(pivot, &without, &with, meter)?)
            }
        })
    }

    /// The down-sets of a part with no rule.
    fn plain(&mut self, part: &Part, meter: &mut Meter) -> Metered<A::Value> {
        let graph = self.graph.covers.induced(part.points(self.graph));
        meter.spend(PASS_STEPS * graph.size())?;
        meter.has_room(working_bytes(graph.len(), graph.needs.total()))?;
        methods::of_graph(&graph, self.heuristics, self.arithmetic, meter)
    }

    fn remember(
        &mut self,
        part: Part,
        family: Family<A::Value>,
        meter: &mut Meter,
    ) -> Metered<Family<A::Value>> {
        meter.hold(family.as_ref().map_or(0, A::heap_bytes))?;
        self.memo.insert(part, family.clone(), meter)?;
        Ok(family)
    }

    fn abandon(
        &mut self,
        mut branch: Branch<A::Value>,
        frames: Vec<Frame<A::Value>>,
        meter: &mut Meter,
    ) {
        branch.take(None, meter);
        for mut frame in frames {
            meter.release(frame.part.bytes());
            frame.outer.take(None, meter);
        }
        self.assignment.undo(0);
    }

    fn label(&self, point: u32) -> Pivot {
        self.graph.covers.pivots[point as usize]
    }
}
