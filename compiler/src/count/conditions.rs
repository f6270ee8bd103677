//! Points that a down-set must hold or avoid, and what follows from them.

use crate::order::paths::Search;
use crate::quoting::Quoted;
use crate::{Error, ErrorKind, Poset};

#[derive(Clone, Debug, Default)]
pub(crate) struct Conditions {
    pub with: Vec<usize>,
    pub without: Vec<usize>,
}

impl Conditions {
    /// Whether each point is still open, and the number of points that are forced in.
    pub fn open_points(&self, poset: &Poset) -> (Vec<bool>, usize) {
        let (forced, barred) = (below(poset, &self.with), above(poset, &self.without));
        let open = forced.iter().zip(barred).map(|(&forced, barred)| !forced && !barred).collect();
        (open, forced.into_iter().filter(|&forced| forced).count())
    }

    /// A point to avoid that a point to hold needs, if there is one. Then no down-set is left.
    pub fn conflict(&self, poset: &Poset) -> Option<usize> {
        if self.with.is_empty() || self.without.is_empty() {
            return None;
        }
        let forced = below(poset, &self.with);
        self.without.iter().copied().find(|&point| forced[point])
    }

    /// The error for conditions that no state meets.
    pub fn contradiction(&self, poset: &Poset) -> Error {
        if let Some(avoided) = self.conflict(poset) {
            return self.conflict_error(poset, avoided);
        }
        let term = |word, &point: &usize| format!("{word} {}", Quoted(&poset.names()[point]));
        let with = self.with.iter().map(|point| term("with", point));
        let terms = Vec::from_iter(with.chain(self.without.iter().map(|at| term("without", at))));
        let cause =
            format!("every down-set {} breaks a choice or an exclusion", terms.join(" and "));
        Error::new(ErrorKind::Input, cause)
    }

    fn conflict_error(&self, poset: &Poset, avoided: usize) -> Error {
        let barred = above(poset, &[avoided]);
        let held = self.with.iter().find(|&&point| barred[point]).map_or(avoided, |&held| held);
        let [held_name, avoided_name] = [held, avoided].map(|point| Quoted(&poset.names()[point]));
        let mut cause = format!("no down-set is with {held_name} and without {avoided_name}");
        if held != avoided {
            cause += ", which it needs";
        }
        Error::new(ErrorKind::Input, cause)
    }
}

/// Whether each point is in ↓`points`.
pub(super) fn below(poset: &Poset, points: &[usize]) -> Vec<bool> {
    reach(poset, points, Poset::needs)
}

/// Whether each point is in ↑`points`.
pub(super) fn above(poset: &Poset, points: &[usize]) -> Vec<bool> {
    reach(poset, points, Poset::needed_by)
}

fn reach(poset: &Poset, points: &[usize], edges: fn(&Poset, usize) -> &[usize]) -> Vec<bool> {
    let mut search = Search::new(poset.len());
    for &start in points {
        search.visit(start, |point| edges(poset, point).iter().copied(), |_| ());
    }
    search.seen
}

/// The steps of one call of [`below`] or [`above`], at most.
pub(super) fn reach_steps(poset: &Poset) -> u64 {
    4 * (poset.len() + poset.edge_count()) as u64
}
