//! Races the methods on each component, and joins what the winners leave into one tree.

use crate::count::arithmetic::columns::Link;
use crate::count::arithmetic::exact::{Count, Exact};
use crate::count::methods::branch::{self, Brancher, Unlabelled};
use crate::count::methods::cover_graph::CoverGraph;
use crate::count::methods::heuristics::{Eliminating, Heuristics, Method};
use crate::count::methods::method::{Ready, Runner, Solution};
use crate::count::methods::race::race;
use crate::count::methods::tables::{Kind, Table, Tables};
use crate::count::tuning::COUNT;
use crate::meter::{Meter, Metered};
use crate::order::Order;
use crate::order::bits::Bits;
use crate::order::region::{Region, Scattered};

/// Every point needs a table of its own, to be decided in. And a plan serves several counts, so it
/// is worth more tries.
static RANKS: Heuristics = Heuristics {
    eliminate: Eliminating { max_folded: 1, rows_per_step: 1, ..COUNT.eliminate },
    ..COUNT
};

pub(super) enum Node {
    Table(Table),
    /// A whole component with these points, which is like a table of one row.
    Branching(Vec<u32>, Box<dyn Recount>),
}

/// The tree of `graph`, laid out as [`Tables`] are. It is empty if the graph is.
pub(super) fn nodes(graph: &CoverGraph, meter: &mut Meter) -> Metered<Vec<Node>> {
    let mut nodes = Vec::new();
    let Some(components) = graph.components() else {
        add_connected(graph, &mut nodes, meter)?;
        return Ok(nodes);
    };
    // Halves are joined, so that long numbers meet their like.
    let mut pending = vec![(0, components.len() as u32)];
    while let Some((first, end)) = pending.pop() {
        match end - first {
            0 => {}
            1 => add_connected(&graph.induced(components.of(first)), &mut nodes, meter)?,
            many => {
                nodes.push(one_row(Kind::Join, meter)?);
                pending.extend([(first, first + many / 2), (first + many / 2, end)]);
            }
        }
    }
    Ok(nodes)
}

fn one_row(kind: Kind, meter: &mut Meter) -> Metered<Node> {
    let mut links: Vec<Link> = Tables::unlinked(1, &RANKS.prices, meter)?;
    links[0] = [0, 0];
    Ok(Node::Table(Table { kind, links }))
}

enum Winner {
    Tables(Tables),
    Branching(Box<dyn Recount>),
}

fn add_connected(graph: &CoverGraph, nodes: &mut Vec<Node>, meter: &mut Meter) -> Metered<()> {
    if let [pivot] = graph.pivots[..] {
        nodes.push(one_row(Kind::Leaf(pivot), meter)?);
        return Ok(());
    }
    match race(graph, &RANKS.race, &|method, meter| set_up(method, graph, meter), meter)? {
        (Winner::Tables(tables), _) => {
            meter.hold(tables.bytes())?;
            nodes.extend(tables.0.into_iter().map(Node::Table));
        }
        (Winner::Branching(recount), held) => {
            meter.hold(held)?;
            let points = graph.pivots.iter().map(|pivot| pivot.point).collect();
            nodes.push(Node::Branching(points, recount));
        }
    }
    Ok(())
}

fn set_up<'a>(
    method: Method,
    graph: &'a CoverGraph,
    meter: &mut Meter,
) -> Metered<Option<Ready<'a, Winner>>> {
    if method == Method::Branch {
        let runner = match graph.len() {
            points if points > RANKS.branch.inline => brancher::<Scattered>(graph, meter),
            ..=128 => brancher::<Bits<2>>(graph, meter),
            _ => brancher::<Bits<4>>(graph, meter),
        };
        return Ok(Some((runner?, 0)));
    }
    let Some((mut runner, needed)) = method.set_up(graph, &RANKS, meter)? else { return Ok(None) };
    let runner: Runner<_> = Box::new(move |pause_at, meter| {
        Ok(runner(pause_at, meter)?.map(|solution| match solution {
            Solution::Eliminate(tables, _) | Solution::Sweep(tables) => Winner::Tables(tables),
            Solution::Branch(..) => unreachable!("branching is set up apart"),
        }))
    });
    Ok(Some((runner, needed)))
}

/// Branching that counts as it goes and keeps its memo, of which later counts use much.
fn brancher<R: Region + 'static>(
    graph: &CoverGraph,
    meter: &mut Meter,
) -> Metered<Runner<'static, Winner>> {
    let (order, _) = branch::closure::<R>(graph, meter)?;
    let (all, brancher) = (R::from_cone(&order.all()), Brancher::new(&RANKS));
    let mut own = Some(Box::new(Memoized { order, brancher, open: all, latest: None }));
    Ok(Box::new(move |pause_at, meter| {
        let Memoized { order, brancher, open, .. } = &mut **own.as_mut().expect("it wins once");
        let count = brancher.resume(open, (order, &Unlabelled), &mut Exact, pause_at, meter)?;
        Ok(count.and_then(|_| own.take()).map(|own| Winner::Branching(own)))
    }))
}

/// A component that is counted by branching, whatever its kind of region.
pub(super) trait Recount {
    /// `point` is a place in the component. The latest decision may be made again.
    fn decide(&mut self, point: usize, is_in: bool);

    fn count(&mut self, meter: &mut Meter) -> Metered<Count>;
}

struct Memoized<R: Region> {
    order: Order<R::Cone>,
    brancher: Brancher<R, Exact>,
    /// What all decisions but the latest leave.
    open: R,
    latest: Option<(usize, bool)>,
}

impl<R: Region> Memoized<R> {
    fn remainder(&self) -> R {
        match self.latest {
            Some((point, true)) => self.open.without(self.order.below(point)),
            Some((point, false)) => self.open.without(self.order.above(point)),
            None => self.open.clone(),
        }
    }
}

impl<R: Region> Recount for Memoized<R> {
    fn decide(&mut self, point: usize, is_in: bool) {
        if self.latest.is_some_and(|(latest, _)| latest != point) {
            self.open = self.remainder();
        }
        self.latest = Some((point, is_in));
    }

    fn count(&mut self, meter: &mut Meter) -> Metered<Count> {
        self.brancher.count(&self.remainder(), (&self.order, &Unlabelled), &mut Exact, meter)
    }
}
