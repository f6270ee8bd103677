//! Small posets up to isomorphism. Each interval \[x, y\] of D(P) is the lattice D(y ∖ x).

use crate::order::Order;
use crate::paper::levels::inclusion;

/// A set of points of a [`Shape`]. B(4), the largest, has 16 points.
pub type Mask = u16;

/// A bijection between two shapes: the image of each point.
pub type Bijection = Vec<usize>;

/// A poset of at most 16 points, in which a point comes after all that are below it.
pub struct Shape {
    order: Order<u64>,
    points: usize,
}

/// Whether a bijection keeps the order or turns it upside down.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Direction {
    Keep,
    Reverse,
}

impl Shape {
    /// The given points of a Boolean lattice, in which point `i` is the set with mask `i`.
    pub fn of_subsets(subsets: Mask) -> Self {
        let subsets: Vec<u8> = points_of(subsets).map(|subset| subset as u8).collect();
        Self { order: inclusion(&subsets), points: subsets.len() }
    }

    pub fn all(&self) -> Mask {
        self.order.all() as Mask
    }

    /// The points of `set` that have none of its points above them.
    pub fn maximal(&self, set: Mask) -> Mask {
        points_of(set).fold(set, |maximal, point| maximal & !self.strictly_below(point))
    }

    /// In increasing order.
    pub fn down_sets(&self) -> Vec<Mask> {
        self.order.down_sets(&self.order.all()).map(|down_set| down_set as Mask).collect()
    }

    /// Equal for shapes that are isomorphic or dually isomorphic.
    pub fn invariant(&self) -> Vec<(u32, u32)> {
        let degrees = |direction| {
            let mut all: Vec<_> = (0..self.points).map(|x| self.degree(x, direction)).collect();
            all.sort_unstable();
            all
        };
        degrees(Direction::Keep).min(degrees(Direction::Reverse))
    }

    /// Every isomorphism onto `other`, and every dual isomorphism.
    pub fn isomorphisms(&self, other: &Self) -> Vec<(Direction, Bijection)> {
        let mut found = Vec::new();
        if self.points == other.points {
            self.extend(other, Direction::Keep, &mut Vec::new(), &mut found);
            self.extend(other, Direction::Reverse, &mut Vec::new(), &mut found);
        }
        found
    }

    /// Finds the isomorphisms that begin with `images`.
    fn extend(
        &self,
        other: &Self,
        direction: Direction,
        images: &mut Bijection,
        found: &mut Vec<(Direction, Bijection)>,
    ) {
        let point = images.len();
        if point == self.points {
            return found.push((direction, images.clone()));
        }
        let degree = self.degree(point, Direction::Keep);
        let below = image(self.strictly_below(point), images);
        let taken = images.iter().fold(0, |taken, image| taken | 1 << image);
        for candidate in points_of(other.all() & !taken) {
            if other.cones(candidate, direction).0 == below | 1 << candidate
                && other.degree(candidate, direction) == degree
            {
                images.push(candidate);
                self.extend(other, direction, images, found);
                images.pop();
            }
        }
    }

    /// ↓x and ↑x, in this poset or in its dual.
    fn cones(&self, point: usize, direction: Direction) -> (Mask, Mask) {
        let (below, above) = (*self.order.below(point) as Mask, *self.order.above(point) as Mask);
        match direction {
            Direction::Keep => (below, above),
            Direction::Reverse => (above, below),
        }
    }

    fn strictly_below(&self, point: usize) -> Mask {
        self.cones(point, Direction::Keep).0 & !(1 << point)
    }

    fn degree(&self, point: usize, direction: Direction) -> (u32, u32) {
        let (below, above) = self.cones(point, direction);
        (below.count_ones(), above.count_ones())
    }
}

pub fn image(set: Mask, bijection: &[usize]) -> Mask {
    points_of(set).fold(0, |image, point| image | 1 << bijection[point])
}

fn points_of(mut set: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let point = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(point)
    })
}
