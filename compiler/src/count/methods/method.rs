//! The ways to count a connected poset, each as a job that can pause.

use super::branch::{self, Brancher, GraphLabels};
use super::cover_graph::CoverGraph;
use super::eliminate::{self, Pendants};
use super::heuristics::{Heuristics, Method};
use super::sweep::{MAX_WORDS, Route, Sweep};
use super::tables::Tables;
use crate::count::arithmetic::circuit::{Circuit, Term};
use crate::count::arithmetic::columns::Columns;
use crate::meter::{Meter, Metered};
use crate::order::Order;
use crate::order::bits::Bits;
use crate::order::region::{Region, Scattered};

/// The count of a connected poset, with only the arithmetic left to do.
pub(crate) enum Solution {
    Branch(Circuit, Term),
    Eliminate(Tables, Pendants),
    Sweep(Tables),
}

impl Solution {
    pub fn evaluate<A: Columns>(
        self,
        graph: &CoverGraph,
        arithmetic: &mut A,
        meter: &mut Meter,
    ) -> Metered<A::Value> {
        match self {
            Self::Branch(circuit, term) => circuit.replay(term, arithmetic, meter),
            Self::Eliminate(tables, pendants) => {
                tables.evaluate(&pendants.weights(graph, arithmetic, meter)?, arithmetic, meter)
            }
            Self::Sweep(tables) => tables.evaluate(&[], arithmetic, meter),
        }
    }

    pub fn bytes(&self) -> u64 {
        match self {
            Self::Branch(circuit, _) => circuit.bytes(),
            Self::Eliminate(tables, _) | Self::Sweep(tables) => tables.bytes(),
        }
    }
}

/// Goes on until it has a solution, or the meter has passed the given number of steps.
pub(crate) type Runner<'a, S = Solution> =
    Box<dyn FnMut(u64, &mut Meter) -> Metered<Option<S>> + 'a>;

/// A method that is ready to run, and the steps that it is sure to need.
pub(crate) type Ready<'a, S = Solution> = (Runner<'a, S>, u64);

impl Method {
    /// `None` if the method has no hope.
    pub fn set_up<'a>(
        self,
        graph: &'a CoverGraph,
        heuristics: &'static Heuristics,
        meter: &mut Meter,
    ) -> Metered<Option<Ready<'a>>> {
        let runner = match self {
            Self::Eliminate => return eliminator(graph, heuristics, meter),
            Self::Sweep => match Route::new(graph, &heuristics.sweep, meter)? {
                None => return Ok(None),
                Some(route) => match route.width.div_ceil(64) {
                    ..=1 => sweeper::<1>(graph, &route, heuristics, meter),
                    2..=4 => sweeper::<4>(graph, &route, heuristics, meter),
                    _ => sweeper::<MAX_WORDS>(graph, &route, heuristics, meter),
                },
            },
            Self::Branch => match graph.len() {
                points if points > heuristics.branch.inline => {
                    brancher::<Scattered>(graph, heuristics, meter)
                }
                ..=128 => brancher::<Bits<2>>(graph, heuristics, meter),
                _ => brancher::<Bits<4>>(graph, heuristics, meter),
            },
        };
        Ok(Some((runner?, 0)))
    }
}

fn eliminator(
    graph: &CoverGraph,
    heuristics: &'static Heuristics,
    meter: &mut Meter,
) -> Metered<Option<Ready<'static>>> {
    let mut pendants = Pendants::new(graph, heuristics.eliminate.max_folded, meter)?;
    let Some((mut elimination, rows)) = eliminate::set_up(graph, &pendants, heuristics, meter)?
    else {
        return Ok(None);
    };
    let runner: Runner = Box::new(move |pause_at, meter| {
        let tables = elimination.resume(pause_at, meter)?;
        Ok(tables.map(|tables| Solution::Eliminate(tables, std::mem::take(&mut pendants))))
    });
    Ok(Some((runner, rows.saturating_mul(heuristics.eliminate.handicap_per_row))))
}

fn sweeper<const WORDS: usize>(
    graph: &CoverGraph,
    route: &Route,
    heuristics: &'static Heuristics,
    meter: &mut Meter,
) -> Metered<Runner<'static>> {
    let mut sweep = Sweep::<WORDS>::new(graph, route, &heuristics.prices, meter)?;
    Ok(Box::new(move |pause_at, meter| Ok(sweep.resume(pause_at, meter)?.map(Solution::Sweep))))
}

fn brancher<'a, R: Region + 'a>(
    graph: &'a CoverGraph,
    heuristics: &'static Heuristics,
    meter: &mut Meter,
) -> Metered<Runner<'a>> {
    let (order, labels): (Order<_>, GraphLabels<R>) = branch::closure(graph, meter)?;
    let new_circuit = || Circuit::new(heuristics.prices.gate);
    let (mut brancher, mut circuit) = (Brancher::new(heuristics), new_circuit());
    let all = R::from_cone(&order.all());
    Ok(Box::new(move |pause_at, meter| {
        let term = brancher.resume(&all, (&order, &labels), &mut circuit, pause_at, meter)?;
        Ok(term.map(|term| Solution::Branch(std::mem::replace(&mut circuit, new_circuit()), term)))
    }))
}
