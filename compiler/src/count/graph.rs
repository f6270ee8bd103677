//! The cover graph of the points that are still open, in linear space.

use super::arithmetic::Pivot;

/// The cost of a point or an edge in a few passes over a graph.
pub(super) const PASS_STEPS: u64 = 40;

/// A generous bound on a graph of this size and all the arrays beside it that are linear in it.
pub(super) fn working_bytes(points: usize, edges: usize) -> u64 {
    200 * points as u64 + 24 * edges as u64
}

/// A list of points for each point, in one block. Each is in increasing order.
#[derive(Clone, Debug)]
pub(super) struct Lists {
    /// List `i` is `items[bounds[i]..bounds[i + 1]]`.
    bounds: Vec<usize>,
    items: Vec<u32>,
}

impl Lists {
    pub fn with_capacity(lists: usize, items: usize) -> Self {
        let mut bounds = Vec::with_capacity(lists + 1);
        bounds.push(0);
        Self { bounds, items: Vec::with_capacity(items) }
    }

    /// Adds a list after the others.
    pub fn push(&mut self, list: impl IntoIterator<Item = u32>) {
        let start = self.items.len();
        self.items.extend(list);
        self.items[start..].sort_unstable();
        self.bounds.push(self.items.len());
    }

    pub fn len(&self) -> usize {
        self.bounds.len() - 1
    }

    /// All lists, end to end.
    pub fn items(&self) -> &[u32] {
        &self.items
    }

    /// The length of all lists together.
    pub fn total(&self) -> usize {
        self.items.len()
    }

    #[inline]
    pub fn of(&self, point: u32) -> &[u32] {
        &self.items[self.bounds[point as usize]..self.bounds[point as usize + 1]]
    }

    /// `count` lists, from pairs of a list and an item. The items must increase.
    pub fn grouping(count: usize, pairs: impl Iterator<Item = (u32, u32)> + Clone) -> Self {
        // Shifted by two, so that filling the lists moves each start into place.
        let mut bounds = vec![0; count + 2];
        pairs.clone().for_each(|(list, _)| bounds[list as usize + 2] += 1);
        for index in 2..bounds.len() {
            bounds[index] += bounds[index - 1];
        }
        let mut items = vec![0; bounds[count + 1]];
        pairs.for_each(|(list, item)| {
            let next = &mut bounds[list as usize + 1];
            items[*next] = item;
            *next += 1;
        });
        bounds.pop();
        Self { bounds, items }
    }

    /// For each point, the lists that hold it, in increasing order.
    pub fn transpose(&self) -> Self {
        let pairs = |list| self.of(list).iter().map(move |&item| (item, list));
        Self::grouping(self.len(), (0..self.len() as u32).flat_map(pairs))
    }
}

/// A poset by its covers, with each point numbered after all that it needs.
#[derive(Clone, Debug)]
pub(super) struct Graph {
    /// What each point stands for. Its gain is 1 or −1.
    pub pivots: Vec<Pivot>,
    pub needs: Lists,
    pub needed_by: Lists,
}

impl Graph {
    pub fn new(pivots: Vec<Pivot>, needs: Lists) -> Self {
        Self { pivots, needed_by: needs.transpose(), needs }
    }

    pub fn len(&self) -> usize {
        self.pivots.len()
    }

    /// The number of points and edges, which is the cost of one pass over the graph.
    pub fn size(&self) -> u64 {
        (self.len() + self.needs.total()) as u64
    }

    /// Whether a connected graph has not many more edges than a tree. Elimination is then all but
    /// sure to be the best method.
    pub fn is_sparse(&self) -> bool {
        self.needs.total() + 1 - self.len() < self.len() / 4 * 3
    }

    pub fn points(&self) -> std::ops::Range<u32> {
        0..self.len() as u32
    }

    #[inline]
    pub fn neighbours(&self, point: u32) -> impl Iterator<Item = u32> {
        self.needs.of(point).iter().chain(self.needed_by.of(point)).copied()
    }

    /// The length of the longest path up to each point. Points of one level are unrelated.
    pub fn levels(&self) -> Vec<u32> {
        let mut levels = Vec::with_capacity(self.len());
        for point in self.points() {
            let above_needs = self.needs.of(point).iter().map(|&need| levels[need as usize] + 1);
            levels.push(above_needs.max().unwrap_or(0));
        }
        levels
    }

    /// The connected components, each in increasing order. `None` if there is just one.
    pub fn components(&self) -> Option<Lists> {
        // A union-find forest whose roots are the lowest points of their trees.
        let mut parents: Vec<u32> = self.points().collect();
        let mut trees = self.len();
        for point in self.points() {
            let mut own = point;
            for &need in self.needs.of(point) {
                let other = root(&mut parents, need);
                trees -= usize::from(own != other);
                parents[own.max(other) as usize] = own.min(other);
                own = own.min(other);
            }
        }
        if trees == 1 {
            return None;
        }
        let (mut component, mut unused) = (Vec::with_capacity(self.len()), 0..);
        for parent in parents {
            component.extend(component.get(parent as usize).copied().or_else(|| unused.next()));
        }
        Some(Lists::grouping(trees, component.iter().copied().zip(self.points())))
    }

    /// The graph of `members` alone, which are in increasing order.
    pub fn induced(&self, members: &[u32]) -> Self {
        let renumber = |point| members.binary_search(point).ok().map(|index| index as u32);
        let mut needs = Lists::with_capacity(members.len(), members.len());
        for &member in members {
            needs.push(self.needs.of(member).iter().filter_map(renumber));
        }
        Self::new(members.iter().map(|&member| self.pivots[member as usize]).collect(), needs)
    }
}

/// The root of `point`'s tree. Halves the path there, which keeps all searches short.
fn root(parents: &mut [u32], mut point: u32) -> u32 {
    while parents[point as usize] != point {
        parents[point as usize] = parents[parents[point as usize] as usize];
        point = parents[point as usize];
    }
    point
}
