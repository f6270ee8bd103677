//! The toolbox: sets of points, a partial order as such sets, and the algorithms on its edges.
//!
//! Every user's build script compiles this file and [`PointSet`]. The rest waits for a feature.

#[cfg(feature = "count")]
pub(crate) mod bits;
#[cfg(any(feature = "count", feature = "draw", feature = "expansion", feature = "lattice"))]
pub(crate) mod covers;
#[cfg(any(feature = "count", feature = "expansion", feature = "lattice"))]
pub(crate) mod elimination;
#[cfg(any(feature = "count", feature = "draw", feature = "expansion", feature = "lattice"))]
pub(crate) mod lists;
#[cfg(feature = "poset")]
pub(crate) mod paths;
#[cfg(feature = "count")]
pub(crate) mod region;
mod set;
#[cfg(feature = "poset")]
mod wide_set;

pub use set::PointSet;
#[cfg(feature = "poset")]
pub use wide_set::WideSet;

/// ↓x and ↑x of every point x. A sub-poset is a set of points, passed as `within`.
#[derive(Clone, Debug)]
pub struct Order<S> {
    below: Vec<S>,
    above: Vec<S>,
    /// Whether most edges lead to a higher-numbered point, so that high points have large ↓x.
    rising: bool,
}

impl<S: PointSet> Order<S> {
    /// The order in which each point `needs` the listed ones. `bottom_up` holds every point, each
    /// after all that it needs.
    pub fn from_edges(needs: &[Vec<usize>], bottom_up: &[usize]) -> Self {
        let mut below = vec![S::empty(needs.len()); needs.len()];
        let mut above = below.clone();
        let mut rise = 0_isize;
        for &point in bottom_up {
            let mut closure = below[point].clone();
            closure.insert(point);
            for &before in &needs[point] {
                closure.insert_all(&below[before]);
                rise += if before < point { 1 } else { -1 };
            }
            below[point] = closure;
        }
        for &point in bottom_up.iter().rev() {
            above[point].insert(point);
            let closure = above[point].clone();
            for &before in &needs[point] {
                above[before].insert_all(&closure);
            }
        }
        Self { below, above, rising: rise >= 0 }
    }

    /// The set of no points.
    pub fn none(&self) -> S {
        S::empty(self.below.len())
    }

    /// The set of all points.
    pub fn all(&self) -> S {
        let mut all = self.none();
        (0..self.below.len()).for_each(|point| all.insert(point));
        all
    }

    /// ↓x, which holds x.
    pub fn below(&self, point: usize) -> &S {
        &self.below[point]
    }

    /// ↑x, which holds x.
    pub fn above(&self, point: usize) -> &S {
        &self.above[point]
    }

    /// ↓V, the least down-set that holds `points`.
    pub fn down_closure(&self, points: &S) -> S {
        self.union_over(&self.below, points)
    }

    /// ↑V, the least up-set that holds `points`.
    pub fn up_closure(&self, points: &S) -> S {
        self.union_over(&self.above, points)
    }

    fn union_over(&self, cones: &[S], points: &S) -> S {
        let mut union = self.none();
        let mut uncovered = points.clone();
        while let Some(point) = uncovered.highest() {
            union.insert_all(&cones[point]);
            uncovered.remove_all(&cones[point]);
        }
        union
    }

    /// P − M↕N, where M↕N = ↑(M ∖ N) ∪ ↓N: the points of `within` that are still open once the
    /// points of M, `fixed`, are known to be in a down-set exactly if they are in N, `chosen`.
    pub fn remainder(&self, within: &S, fixed: &S, chosen: &S) -> S {
        let mut left_out = fixed.clone();
        left_out.remove_all(chosen);
        let mut remainder = within.clone();
        remainder.remove_all(&self.up_closure(&left_out));
        remainder.remove_all(&self.down_closure(chosen));
        remainder
    }

    /// Theorem 1, Formula (4): d(P) = Σ d(P − M↕N) over the down-sets N of M, `fixed`.
    ///
    /// Yields each N with its remainder P − M↕N.
    pub fn split(&self, within: &S, fixed: &S) -> impl Iterator<Item = (S, S)> {
        self.down_sets(fixed).map(move |chosen| {
            let remainder = self.remainder(within, fixed, &chosen);
            (chosen, remainder)
        })
    }

    /// The down-sets of the sub-poset `within`, in increasing order of their masks.
    pub fn down_sets(&self, within: &S) -> DownSets<'_, S> {
        DownSets { order: self, pending: vec![(self.none(), within.clone())] }
    }

    /// The connected components of the sub-poset `within`, from the highest point down.
    pub fn components(&self, within: &S) -> impl Iterator<Item = S> {
        self.components_and_cost(within).0.into_iter()
    }

    /// The [`components`](Self::components), and the operations on sets that finding them took.
    ///
    /// It covers `within` by sets ↓x, or by sets ↑x, and merges those that meet. So it visits few of
    /// the points.
    pub fn components_and_cost(&self, within: &S) -> (Vec<S>, usize) {
        let cones = if self.rising { &self.below } else { &self.above };
        let (mut components, mut cost) = (Vec::<S>::new(), 0);
        let mut uncovered = within.clone();
        while let Some(point) = uncovered.highest() {
            let mut merged = cones[point].clone();
            merged.retain_all(within);
            uncovered.remove_all(&merged);
            cost += 6 + components.len();
            let (mut index, mut place) = (components.len(), components.len());
            while index > 0 {
                index -= 1;
                if components[index].meets(&merged) {
                    merged.insert_all(&components.remove(index));
                    place = index;
                }
            }
            components.insert(place, merged);
        }
        (components, cost)
    }
}

/// The iterator of [`Order::down_sets`]: Theorem 1 on the highest open point, again and again.
#[derive(Clone, Debug)]
pub struct DownSets<'a, S> {
    order: &'a Order<S>,
    /// The points chosen and the points still open, on each branch not yet taken.
    pending: Vec<(S, S)>,
}

impl<S: PointSet> Iterator for DownSets<'_, S> {
    type Item = S;

    fn next(&mut self) -> Option<S> {
        let (chosen, mut open) = self.pending.pop()?;
        while let Some(point) = open.highest() {
            let mut with_point = self.order.below[point].clone();
            with_point.retain_all(&open);
            with_point.insert_all(&chosen);
            let mut still_open = open.clone();
            still_open.remove_all(&with_point);
            self.pending.push((with_point, still_open));
            open.remove_all(&self.order.above[point]);
        }
        Some(chosen)
    }
}
