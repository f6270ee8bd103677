//! Drops the edges that others imply, in linear space.

use super::lists::Lists;
use super::paths::levels;
use super::{PointSet, WideSet};

/// The cost of a search's visit to a point, apart from its edges.
const VISIT_STEPS: u64 = 10;

/// The cover graph of some of the points of a poset, numbered by level and then as they were.
pub(crate) struct ByLevel {
    /// The old number of each point.
    pub points: Vec<u32>,
    /// What each point covers.
    pub needs: Lists,
    pub needed_by: Lists,
}

impl ByLevel {
    /// Keeps the points that are `open`. `needs` may list others, which count for nothing, and
    /// `bottom_up` holds every point after all that it needs. `pay` is told of the steps, and may
    /// stop the search.
    pub fn new<'a, E>(
        bottom_up: &[usize],
        needs: impl Fn(usize) -> &'a [usize],
        open: &[bool],
        pay: &mut impl FnMut(u64) -> Result<(), E>,
    ) -> Result<Self, E> {
        let open_needs = |point| needs(point).iter().copied().filter(|&need| open[need]);
        let old_levels = levels(bottom_up.iter().copied(), open_needs);
        // The points that are not open form a last group.
        let (mut groups, mut edges) = (vec![open.len() as u32; open.len()], 0);
        for point in 0..open.len() {
            if open[point] {
                groups[point] = old_levels[point] as u32;
                edges += needs(point).len();
            }
        }
        let groups = Lists::grouping(open.len() + 1, &groups);
        let points = groups.entries()[..open.len() - groups.of(open.len() as u32).len()].to_vec();
        let (mut number, mut levels) = (vec![0; open.len()], vec![0; points.len()]);
        let mut unsorted = Lists::with_capacity(points.len(), edges);
        for new in 0..points.len() {
            let old = points[new] as usize;
            (number[old], levels[new]) = (new as u32, old_levels[old] as u32);
            for need in open_needs(old) {
                unsorted.add(number[need]);
            }
            unsorted.end_list();
        }
        let needed_by = unsorted.transpose();
        let needs = needed_by.transpose();
        Ok(match covered_by(&needs, &levels, pay)? {
            Some(needed_by) => Self { points, needs: needed_by.transpose(), needed_by },
            None => Self { points, needs, needed_by },
        })
    }
}

/// What covers each point, or `None` if no edge can be implied.
///
/// An edge to the next level leaves no room for a point between, so a graded poset takes no search.
/// Otherwise there is one for every 64 points that have an edge in doubt, over what those reach.
fn covered_by<E>(
    needs: &Lists,
    levels: &[u32],
    pay: &mut impl FnMut(u64) -> Result<(), E>,
) -> Result<Option<Lists>, E> {
    let skips_a_level = |point: u32| match needs.of(point) {
        [lowest, ..] => levels[*lowest as usize] + 1 < levels[point as usize],
        [] => false,
    };
    if !(0..needs.len() as u32).any(skips_a_level) {
        return Ok(None);
    }
    let needs = without_tree_shortcuts(needs);
    let needed_by = needs.transpose();
    // The lower ends of edges in doubt, and the highest of their upper ends.
    let (mut lowers, mut last_uppers) = (Vec::new(), Vec::new());
    for lower in 0..needs.len() as u32 {
        // An implied edge also has a sibling at both of its ends.
        let mut uppers = needed_by.of(lower);
        while let [_, .., upper] = *uppers {
            if levels[upper as usize] > levels[lower as usize] + 1 && needs.of(upper).len() > 1 {
                lowers.push(lower);
                last_uppers.push(upper);
                break;
            }
            uppers = &uppers[..uppers.len() - 1];
        }
    }
    if lowers.is_empty() {
        return Ok(Some(needed_by));
    }
    let mut batch = Batch::new(needs.len());
    let mut covered_by = Lists::with_capacity(needs.len(), needs.total());
    let mut done = 0;
    for lower in 0..needs.len() as u32 {
        let mut own = 0;
        if done < lowers.len() && lowers[done] == lower {
            if done % 64 == 0 {
                let end = lowers.len().min(done + 64);
                batch.search(&needed_by, &lowers[done..end], &last_uppers[done..end], pay)?;
            }
            own = 1 << (done % 64);
            done += 1;
        }
        for &upper in needed_by.of(lower) {
            if batch.far[upper as usize] & own == 0 {
                covered_by.add(upper);
            }
        }
        covered_by.end_list();
    }
    Ok(Some(covered_by))
}

/// Drops the edges that a spanning forest implies. That is quick, and finds nearly all of them in
/// a chain or a tree with shortcuts, where the full search has the farthest to go.
fn without_tree_shortcuts(needs: &Lists) -> Lists {
    // A point's parent is its highest need. The roots hang from one more point.
    let root = needs.len();
    let parent = |point: usize| needs.of(point as u32).last().map_or(root, |&last| last as usize);
    let mut size = vec![1_u32; root + 1];
    for point in (0..root).rev() {
        size[parent(point)] += size[point];
    }
    // Each subtree gets the range `start..start + size`, of which `next` is the unused rest.
    let (mut start, mut next) = (vec![0; root], vec![0; root + 1]);
    let mut kept = Lists::with_capacity(root, needs.total());
    for point in 0..root {
        let parent = parent(point);
        start[point] = next[parent];
        next[parent] += size[point];
        next[point] = start[point] + 1;
        for &need in needs.of(point as u32) {
            let is_ancestor = start[point].wrapping_sub(start[need as usize]) < size[need as usize];
            if need as usize == parent || !is_ancestor {
                kept.add(need);
            }
        }
        kept.end_list();
    }
    kept
}

/// Follows the edges up from 64 points at once, and visits only what they reach.
struct Batch {
    /// For each point, a mask of the members of the batch below it.
    reached: Vec<u64>,
    /// Those of them that reach it by two edges or more.
    far: Vec<u64>,
    pending: WideSet,
    visited: Vec<u32>,
}

impl Batch {
    fn new(points: usize) -> Self {
        let (reached, far) = (vec![0; points], vec![0; points]);
        Self { reached, far, pending: WideSet::empty(points), visited: Vec::new() }
    }

    /// Starts from `lowers`, and goes no higher than `last_uppers` do.
    fn search<E>(
        &mut self,
        needed_by: &Lists,
        lowers: &[u32],
        last_uppers: &[u32],
        pay: &mut impl FnMut(u64) -> Result<(), E>,
    ) -> Result<(), E> {
        while let Some(point) = self.visited.pop() {
            (self.reached[point as usize], self.far[point as usize]) = (0, 0);
        }
        let mut last = 0;
        for &upper in last_uppers {
            last = last.max(upper);
        }
        for (bit, &lower) in lowers.iter().enumerate() {
            self.pass_on(needed_by.of(lower), last, 1 << bit, 0);
        }
        let mut point = lowers[0] as usize;
        pay(needed_by.len() as u64 / 64)?;
        while let Some(next) = self.pending.lowest_from(point) {
            point = next;
            self.pending.remove(point);
            self.visited.push(point as u32);
            let (uppers, below) = (needed_by.of(point as u32), self.reached[point]);
            let edges = self.pass_on(uppers, last, below, below);
            pay(VISIT_STEPS + 2 * edges)?;
        }
        Ok(())
    }

    /// Adds to the masks of the `uppers` up to `last`, and says how many those were.
    #[inline]
    fn pass_on(&mut self, uppers: &[u32], last: u32, reached: u64, far: u64) -> u64 {
        let mut edges = 0;
        for &upper in uppers {
            if upper > last {
                break;
            }
            self.pending.insert(upper as usize);
            self.reached[upper as usize] |= reached;
            self.far[upper as usize] |= far;
            edges += 1;
        }
        edges
    }
}
