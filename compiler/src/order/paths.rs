//! Where the paths of a graph lead, and how long they are. Nothing recurses, since graphs can be as
//! deep as they are large.

/// The edges of the longest path up to each point. Points of one level are unrelated.
///
/// `bottom_up` holds every point, each after all that it `needs`.
#[cfg(any(feature = "count", feature = "draw", feature = "expansion", feature = "lattice"))]
#[inline]
pub(crate) fn levels<Needs: Iterator<Item = usize>>(
    bottom_up: impl ExactSizeIterator<Item = usize>,
    needs: impl Fn(usize) -> Needs,
) -> Vec<usize> {
    let mut levels = vec![0; bottom_up.len()];
    for point in bottom_up {
        let mut level = 0;
        for need in needs(point) {
            level = level.max(levels[need] + 1);
        }
        levels[point] = level;
    }
    levels
}

/// The component of each point, and how many there are. Each is what the next of the `roots`, which
/// are all points, leads to through points that have none yet.
#[inline]
pub(crate) fn components<Next: Iterator<Item = usize>>(
    roots: impl ExactSizeIterator<Item = usize>,
    next: impl Fn(usize) -> Next,
) -> (Vec<usize>, usize) {
    let (mut search, mut component) = (Search::new(roots.len()), vec![0; roots.len()]);
    let mut found = 0;
    for root in roots {
        if !search.seen[root] {
            search.visit(root, &next, |point| component[point] = found);
            found += 1;
        }
    }
    (component, found)
}

/// Depth-first searches that share what they have seen, so that no point is visited twice. Along
/// edges both ways, each search that visits anything finds one connected component.
pub(crate) struct Search {
    pub seen: Vec<bool>,
    pending: Vec<usize>,
}

impl Search {
    pub fn new(points: usize) -> Self {
        Self { seen: vec![false; points], pending: Vec::new() }
    }

    /// Visits each new point that `start` leads to through new points, itself first. Of the `next`
    /// points, the last is followed first.
    #[inline]
    pub fn visit<Next: Iterator<Item = usize>>(
        &mut self,
        start: usize,
        next: impl Fn(usize) -> Next,
        mut visit: impl FnMut(usize),
    ) {
        self.pending.push(start);
        while let Some(point) = self.pending.pop() {
            if std::mem::replace(&mut self.seen[point], true) {
                continue;
            }
            visit(point);
            for other in next(point) {
                if !self.seen[other] {
                    self.pending.push(other);
                }
            }
        }
    }
}
