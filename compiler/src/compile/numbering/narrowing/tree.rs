//! A tree of tables that is counted again after each few decisions.
//!
//! A table's *inside* is its usual values: for each row, the ways to decide the points of its
//! subtree. Its *outside* is the ways to decide all other points. At any table, the sum of inside
//! times outside is the count. A decision spoils only the insides above it, and no outside there.
//! So a count is taken at the lowest table above all new decisions, and costs the way there from
//! the table of the count before.

use std::ops::RangeInclusive;

use num_bigint::BigUint;

use super::plan::Node;
use crate::count::arithmetic::Arithmetic;
use crate::count::arithmetic::columns::{Columns, Link, NONE};
use crate::count::arithmetic::exact::Exact;
use crate::count::arithmetic::exact_columns::Counts;
use crate::count::methods::tables::{Kind, TABLE_STEPS, Table};
use crate::meter::{BLOCK_OVERHEAD, Meter, Metered, bytes_of};

/// An outside costs as much as a few insides. So the path goes down through a large table only once
/// this many counts in a row have had their changes there.
const PATIENCE: usize = 4;
/// The most rows of a table that is not large.
const FEW_ROWS: usize = 1 << 10;

struct Entry {
    node: Node,
    /// The root is its own.
    parent: usize,
    /// The subtree is this entry and those after it, up to here.
    end: usize,
    /// Whether the table's pivot is in.
    decision: Option<bool>,
    /// Whether the inside is known to be spoilt, and so are all above it.
    is_stale: bool,
    inside: Option<Counts>,
}

pub(super) struct Tree {
    entries: Vec<Entry>,
    /// For each point, its entry, and its place in that if that is a whole component.
    homes: Vec<(u32, u32)>,
    /// Tables from the root down, with their outsides.
    path: Vec<(usize, Counts)>,
    /// Spans the entries with decisions since the last count.
    changed: Option<RangeInclusive<usize>>,
    /// The same for the latest counts, the oldest first.
    recent: [RangeInclusive<usize>; PATIENCE],
    /// The memory of all insides and outsides.
    kept: u64,
    /// Once more is kept, this is `None`: only insides of one row are kept from then on, and the
    /// path grows no more.
    allowance: Option<u64>,
    one: Counts,
}

impl Tree {
    pub fn new(
        nodes: Vec<Node>,
        points: usize,
        allowance: u64,
        meter: &mut Meter,
    ) -> Metered<Self> {
        meter.hold(bytes_of::<Entry>(nodes.len()) + bytes_of::<(u32, u32)>(points))?;
        meter.hold(BLOCK_OVERHEAD * nodes.len() as u64)?;
        let entry =
            |node| Entry { node, parent: 0, end: 0, decision: None, is_stale: true, inside: None };
        let mut entries: Vec<Entry> = nodes.into_iter().map(entry).collect();
        link_subtrees(&mut entries);
        let homes = homes(&entries, points);
        let one = Exact.column(&[&Exact.one()], meter)?;
        let path = vec![(0, Exact.column(&[&Exact.one()], meter)?)];
        Ok(Self {
            entries,
            homes,
            path,
            changed: None,
            recent: [const { 0..=0 }; PATIENCE],
            kept: 0,
            allowance: Some(allowance),
            one,
        })
    }

    pub fn keeps_values(&self) -> bool {
        self.allowance.is_some()
    }

    /// The latest decision may be made again the other way.
    pub fn decide(&mut self, point: usize, is_in: bool) {
        let (index, place) = self.homes[point];
        let index = index as usize;
        match &mut self.entries[index] {
            Entry { node: Node::Branching(_, recount), .. } => {
                recount.decide(place as usize, is_in)
            }
            Entry { decision, .. } if *decision == Some(is_in) => return,
            Entry { decision, .. } => *decision = Some(is_in),
        }
        self.changed = Some(span(self.changed.take().unwrap_or(index..=index), index..=index));
        let mut above = index;
        while !std::mem::replace(&mut self.entries[above].is_stale, true) {
            above = self.entries[above].parent;
        }
    }

    pub fn count(&mut self, meter: &mut Meter) -> Metered<BigUint> {
        if self.entries.is_empty() {
            return Ok(BigUint::ONE);
        }
        if let Some(changed) = self.changed.take() {
            self.move_above(changed, meter)?;
        }
        let (table, _) = self.path[self.path.len() - 1];
        self.fill(table, meter)?;
        let (outside, rows) = (&self.path[self.path.len() - 1].1, self.rows(table) as u32);
        meter.scoped(|meter| {
            let pairs = Vec::from_iter((0..rows).map(|row| [row; 2]));
            let terms = Exact.join([outside, self.inside(table)], &pairs, meter)?;
            let sum = terms.regroup(1, (0..rows).map(|row| (row, 0)), meter)?;
            meter.spend(4 * TABLE_STEPS)?;
            Ok(Exact::first(&sum).into())
        })
    }

    /// Moves the end of the path above all that has `changed`, and as far down as is worth it.
    fn move_above(&mut self, changed: RangeInclusive<usize>, meter: &mut Meter) -> Metered<()> {
        self.recent.rotate_left(1);
        self.recent[PATIENCE - 1] = changed.clone();
        let recent = self.recent.iter().cloned().fold(changed.clone(), span);
        let spans = |entries: &[Entry], index: usize, changed: &RangeInclusive<usize>| {
            index <= *changed.start() && *changed.end() < entries[index].end
        };
        while let Some((_, outside)) =
            self.path.pop_if(|(index, _)| !spans(&self.entries, *index, &changed))
        {
            self.forget(&outside, meter);
        }
        while self.keeps_values() {
            let (table, _) = self.path[self.path.len() - 1];
            let leads_on = |&input: &usize| {
                let is_large = self.rows(table).max(self.rows(input)) > FEW_ROWS;
                spans(&self.entries, input, if is_large { &recent } else { &changed })
            };
            let Some(input) = self.inputs_of(table).find(leads_on) else { break };
            let sibling = self.inputs_of(table).find(|&other| other != input);
            if let Some(sibling) = sibling {
                self.fill(sibling, meter)?;
            }
            let outside = self.outside(input, sibling, meter)?;
            self.keep(&outside);
            self.path.push((input, outside));
        }
        Ok(())
    }

    /// The outside of an `input` of the last table of the path.
    fn outside(&self, input: usize, sibling: Option<usize>, meter: &mut Meter) -> Metered<Counts> {
        meter.spend(2 * TABLE_STEPS)?;
        let (table, outside) = &self.path[self.path.len() - 1];
        let links = (0..).zip(self.links(*table));
        let Some(sibling) = sibling else {
            let moves = links.flat_map(|(row, link)| link.map(|to| (row, to)));
            return outside.regroup(self.rows(input), moves.filter(|&(_, to)| to != NONE), meter);
        };
        let side = usize::from(input < sibling);
        let pairs = Vec::from_iter(links.clone().map(|(row, link)| [row, link[1 - side]]));
        let terms = Exact.join([outside, self.inside(sibling)], &pairs, meter)?;
        let moves = links.map(|(row, link)| (row, link[side]));
        let outside = terms.regroup(self.rows(input), moves, meter);
        meter.release(Exact::column_bytes(&terms));
        outside
    }

    /// Brings the inside of `table` up to date, and those below it that it needs.
    fn fill(&mut self, table: usize, meter: &mut Meter) -> Metered<()> {
        let (mut missing, mut index) = (Vec::new(), table);
        while index < self.entries[table].end {
            if self.entries[index].is_stale || self.entries[index].inside.is_none() {
                self.drop_inside(index, meter);
                missing.push(index);
                index += 1;
            } else {
                index = self.entries[index].end;
            }
        }
        for index in missing.into_iter().rev() {
            let inside = self.evaluate(index, meter)?;
            self.keep(&inside);
            (self.entries[index].inside, self.entries[index].is_stale) = (Some(inside), false);
            for input in self.inputs_of(index) {
                if !self.keeps_values() && self.rows(input) > 1 {
                    self.drop_inside(input, meter);
                }
            }
        }
        Ok(())
    }

    fn evaluate(&mut self, index: usize, meter: &mut Meter) -> Metered<Counts> {
        meter.spend(TABLE_STEPS)?;
        let (kind, links) = match &mut self.entries[index].node {
            Node::Branching(_, recount) => return Exact.column(&[&recount.count(meter)?], meter),
            Node::Table(Table { kind, .. }) => (*kind, self.stored_links(index)),
        };
        let (pivot, input) = match kind {
            Kind::Leaf(pivot) => (pivot, &self.one),
            Kind::Sum(pivot) => (pivot, self.inside(index + 1)),
            Kind::Join => {
                let inputs = [self.entries[index + 1].end, index + 1];
                return Exact.join(inputs.map(|input| self.inside(input)), links, meter);
            }
            Kind::Weights(_) => unreachable!("no leaf is folded"),
        };
        match self.entries[index].decision {
            None => Exact.sum(pivot, input, links, meter),
            Some(_) => Exact.sum(pivot, input, &Vec::from_iter(self.links(index)), meter),
        }
    }

    /// The links of a table, without those that its decision rules out.
    fn links(&self, index: usize) -> impl Iterator<Item = Link> + Clone {
        let decision = self.entries[index].decision;
        self.stored_links(index).iter().map(move |&[without, with]| match decision {
            None => [without, with],
            Some(false) => [without, NONE],
            Some(true) => [NONE, with],
        })
    }

    fn stored_links(&self, index: usize) -> &[Link] {
        match &self.entries[index].node {
            Node::Table(table) => &table.links,
            Node::Branching(..) => &[[0, 0]],
        }
    }

    fn rows(&self, index: usize) -> usize {
        self.stored_links(index).len()
    }

    fn inputs_of(&self, index: usize) -> impl Iterator<Item = usize> + use<> {
        let count = inputs(&self.entries[index].node);
        let far = if count == 2 { self.entries[index + 1].end } else { 0 };
        [index + 1, far].into_iter().take(count)
    }

    fn inside(&self, index: usize) -> &Counts {
        self.entries[index].inside.as_ref().expect("it has been filled in")
    }

    fn keep(&mut self, column: &Counts) {
        self.kept += Exact::column_bytes(column);
        self.allowance = self.allowance.filter(|&allowance| self.kept <= allowance);
    }

    fn forget(&mut self, column: &Counts, meter: &mut Meter) {
        self.kept -= Exact::column_bytes(column);
        meter.release(Exact::column_bytes(column));
    }

    fn drop_inside(&mut self, index: usize, meter: &mut Meter) {
        if let Some(inside) = self.entries[index].inside.take() {
            self.forget(&inside, meter);
        }
    }
}

/// Sets each entry's `parent` and `end`. A table's inputs follow it, each with its own subtree.
fn link_subtrees(entries: &mut [Entry]) {
    for index in (0..entries.len()).rev() {
        let mut end = index + 1;
        for _ in 0..inputs(&entries[index].node) {
            entries[end].parent = index;
            end = entries[end].end;
        }
        entries[index].end = end;
    }
}

/// As [`Tree::homes`].
fn homes(entries: &[Entry], points: usize) -> Vec<(u32, u32)> {
    let mut homes = vec![(0, 0); points];
    for (index, entry) in (0..).zip(entries) {
        match &entry.node {
            Node::Table(Table { kind: Kind::Leaf(pivot) | Kind::Sum(pivot), .. }) => {
                homes[pivot.point as usize] = (index, 0);
            }
            Node::Table(_) => {}
            Node::Branching(points, _) => {
                (0..).zip(points).for_each(|(at, &point)| homes[point as usize] = (index, at));
            }
        }
    }
    homes
}

fn span(first: RangeInclusive<usize>, second: RangeInclusive<usize>) -> RangeInclusive<usize> {
    *first.start().min(second.start())..=*first.end().max(second.end())
}

fn inputs(node: &Node) -> usize {
    match node {
        Node::Table(Table { kind: Kind::Join, .. }) => 2,
        Node::Table(Table { kind: Kind::Sum(_), .. }) => 1,
        _ => 0,
    }
}
