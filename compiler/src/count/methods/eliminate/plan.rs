//! Turns a sequence of elimination into a tree of steps.

use std::cmp::Reverse;

use crate::count::arithmetic::Pivot;
use crate::count::methods::cover_graph::CoverGraph;
use crate::count::methods::heuristics::Eliminating;
use crate::meter::{Meter, Metered, bytes_of};
use crate::order::PointSet;
use crate::order::bits::Bits;
use crate::order::lists::Lists;

/// Some of the points of a context, each by its [slot](Contexts::slots).
pub(super) type Slots = Bits<1>;

/// What gathering and sorting one member of a context costs, in steps of the meter.
const MEMBER_STEPS: u64 = 20;

/// The context of each point. Points go by their position in the sequence, from here on.
pub(super) struct Contexts {
    sequence: Vec<u32>,
    position: Vec<u32>,
    /// Each in increasing order, so its first member is the parent in the elimination tree.
    members: Lists,
    /// The tables have at least this many rows in all.
    pub fewest_rows: u64,
}

impl Contexts {
    /// `None` if some table would be too large to build.
    pub fn new(
        graph: &CoverGraph,
        sequence: Vec<u32>,
        choices: &Eliminating,
        meter: &mut Meter,
    ) -> Metered<Option<Self>> {
        let mut position = vec![0; graph.len()];
        (0..).zip(&sequence).for_each(|(index, &point)| position[point as usize] = index);
        let members = Lists::with_capacity(graph.len(), 2 * graph.len());
        let mut contexts = Self { sequence, position, members, fewest_rows: 0 };
        Ok(contexts.fill(graph, choices.max_antichain, meter)?.then_some(contexts))
    }

    fn fill(
        &mut self,
        graph: &CoverGraph,
        max_antichain: usize,
        meter: &mut Meter,
    ) -> Metered<bool> {
        let levels = graph.levels();
        let mut on_level = vec![0; graph.len()];
        // The children of each point, as a linked list.
        let (mut last_child, mut sibling) = (vec![None; graph.len()], vec![None; graph.len()]);
        let mut context = Vec::new();
        for own in graph.points() {
            let neighbours = graph.neighbours(self.sequence[own as usize]);
            context.extend(
                neighbours.map(|point| self.position[point as usize]).filter(|&at| at > own),
            );
            let children = std::iter::successors(last_child[own as usize], |&child: &u32| {
                sibling[child as usize]
            });
            children.for_each(|child| context.extend(&self.members.of(child)[1..]));
            meter.spend(MEMBER_STEPS * (1 + context.len() as u64))?;
            context.sort();
            context.dedup();

            let level = |member: u32| levels[self.sequence[member as usize] as usize];
            let antichain = most_on_one_level(context.iter().copied().map(level), &mut on_level);
            if antichain > max_antichain {
                return Ok(false);
            }
            self.fewest_rows = self.fewest_rows.saturating_add(1 << antichain);

            if let Some(&parent) = context.first() {
                sibling[own as usize] = last_child[parent as usize].replace(own);
            }
            meter.hold(2 * bytes_of::<u32>(context.len()))?;
            self.members.push(context.drain(..));
        }
        Ok(true)
    }

    /// A bit for each point, such that a point and its context all have different ones. A row then
    /// passes from table to table through a mask, with no bits to move.
    fn slots(&self) -> Vec<Slots> {
        let mut slots = vec![Slots::EMPTY; self.sequence.len()];
        for own in (0..self.sequence.len()).rev() {
            let taken = union(&slots, self.members.of(own as u32).iter().copied());
            slots[own] = Slots::single(taken.first_absent().expect("rows are wider than contexts"));
        }
        slots
    }
}

fn union(slots: &[Slots], members: impl Iterator<Item = u32>) -> Slots {
    members.fold(Slots::EMPTY, |union, member| union | slots[member as usize])
}

/// Makes one table from those of earlier steps.
pub(super) struct Step {
    /// The slots of the points that tell its rows apart.
    pub context: Slots,
    pub operation: Operation,
}

pub(super) enum Operation {
    /// The weights that its pendant trees give this point.
    Weights(u32),
    /// Sums a point out of the table `input`, or out of a table of ones.
    Sum { pivot: Pivot, slot: Slots, cones: Cones, input: Option<usize> },
    /// Multiplies two tables, row by row.
    Join([usize; 2]),
}

/// The slots of the points of a context that lie below and above its point.
#[derive(Clone, Copy)]
pub(super) struct Cones {
    pub below: Slots,
    pub above: Slots,
}

impl Cones {
    /// Whether the point may be out, and whether it may be in, when the slots of `row` are in.
    #[inline]
    pub fn allow(&self, row: Slots) -> [bool; 2] {
        [row & self.above == Slots::EMPTY, self.below.is_subset(row)]
    }
}

/// The steps for a connected graph, each after its inputs. The last gives the count.
pub(super) fn steps(
    graph: &CoverGraph,
    is_weighted: &[bool],
    contexts: &Contexts,
    choices: &Eliminating,
    meter: &mut Meter,
) -> Metered<Vec<Step>> {
    meter.hold(bytes_of::<[Step; 4]>(graph.len()))?;
    meter.spend(MEMBER_STEPS * (graph.size() + contexts.members.total() as u64))?;
    let slots = contexts.slots();
    let cones = cones(graph, contexts, &slots);
    let mut steps = Vec::with_capacity(2 * graph.len());
    let mut inputs = vec![Vec::new(); graph.len()];
    for (own, &point) in contexts.sequence.iter().enumerate() {
        if is_weighted[point as usize] {
            inputs[own].push(steps.len());
            steps.push(Step { context: slots[own], operation: Operation::Weights(point) });
        }
        let input = join_all(&mut steps, std::mem::take(&mut inputs[own]), choices.join_candidates);
        let members = contexts.members.of(own as u32);
        if let Some(&parent) = members.first() {
            inputs[parent as usize].push(steps.len());
        }
        let (pivot, slot, cones) = (graph.pivots[point as usize], slots[own], cones[own]);
        let operation = Operation::Sum { pivot, slot, cones, input };
        steps.push(Step { context: union(&slots, members.iter().copied()), operation });
    }
    Ok(steps)
}

/// How each point lies to its context, by an edge or through earlier points. With these, every
/// row that is reached from the last step extends to a down-set, so none is built in vain.
fn cones(graph: &CoverGraph, contexts: &Contexts, slots: &[Slots]) -> Vec<Cones> {
    let mut cones = vec![Cones { below: Slots::EMPTY, above: Slots::EMPTY }; graph.len()];
    for (own, &point) in (0..).zip(&contexts.sequence) {
        let later = |edges: &Lists| {
            let positions = edges.of(point).iter().map(|&other| contexts.position[other as usize]);
            union(slots, positions.filter(|&position| position > own))
        };
        let below = cones[own as usize].below | later(&graph.needs);
        let above = cones[own as usize].above | later(&graph.needed_by);
        cones[own as usize] = Cones { below, above };
        let mut later = Slots::EMPTY;
        for &member in contexts.members.of(own).iter().rev() {
            let (slot, cones) = (slots[member as usize], &mut cones[member as usize]);
            if slot.is_subset(below) {
                cones.above.insert_all(&(above & later));
            } else if slot.is_subset(above) {
                cones.below.insert_all(&(below & later));
            }
            later.insert_all(&slot);
        }
    }
    cones
}

/// Joins tables into one, so that each product is taken over as few rows as can be.
fn join_all(steps: &mut Vec<Step>, mut inputs: Vec<usize>, candidates: usize) -> Option<usize> {
    if inputs.len() <= 1 {
        return inputs.pop();
    }
    inputs.sort_by_key(|&input| Reverse((steps[input].context.len(), steps[input].context.0)));
    let mut groups: Vec<Vec<usize>> =
        inputs.chunk_by(|&a, &b| steps[a].context == steps[b].context).map(Vec::from).collect();
    let mut joined = None;
    while let Some(group) = groups.pop() {
        let table = join_in_rounds(steps, group);
        let fits =
            |wider: &&mut Vec<usize>| steps[table].context.is_subset(steps[wider[0]].context);
        match groups.iter_mut().rev().take(candidates).find(fits) {
            Some(wider) => wider.push(table),
            None => joined = Some(joined.map_or(table, |joined| join(steps, [joined, table]))),
        }
    }
    joined
}

/// Joins from the narrow end of `group`, pair by pair, so that long numbers meet their like.
fn join_in_rounds(steps: &mut Vec<Step>, mut group: Vec<usize>) -> usize {
    while group.len() > 1 {
        let pairs = group.rchunks(2).rev();
        group =
            pairs.map(|pair| pair.try_into().map_or(pair[0], |pair| join(steps, pair))).collect();
    }
    group[0]
}

fn join(steps: &mut Vec<Step>, inputs: [usize; 2]) -> usize {
    let context = steps[inputs[0]].context | steps[inputs[1]].context;
    steps.push(Step { context, operation: Operation::Join(inputs) });
    steps.len() - 1
}

/// Points of one level are unrelated, so each subset of them takes a row. `on_level` is scratch
/// space, all zeros before and after.
fn most_on_one_level(levels: impl Iterator<Item = usize> + Clone, on_level: &mut [usize]) -> usize {
    levels.clone().for_each(|level| on_level[level] += 1);
    levels.map(|level| std::mem::take(&mut on_level[level])).max().unwrap_or(0)
}
