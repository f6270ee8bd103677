//! The states in rank order, in constant time each and without `from_rank`.
//!
//! A state is reached with some points undecided, and leaves them all out. The states after it
//! branch off: each takes one of those points and leaves out the undecided ones at higher bits.
//! The lower that bit, the smaller the mask, so a stack of branches gives increasing masks. Each
//! state but the first is one branch.

/// For each bit of a mask, what deciding its point leaves undecided.
pub struct Cones<S, const WORDS: usize> {
    by_bit: [[Cone<S, WORDS>; 64]; WORDS],
    full: [u64; WORDS],
    next_bit: usize,
}

#[derive(Clone, Copy)]
struct Cone<S, const WORDS: usize> {
    /// The point and all that it needs.
    below: S,
    left_if_taken: [u64; WORDS],
    left_if_not_taken: [u64; WORDS],
}

impl<S: Copy, const WORDS: usize> Cones<S, WORDS> {
    /// Takes the empty state, and the mask of the full one.
    pub const fn new(empty: S, full: [u64; WORDS]) -> Self {
        let unused = Cone { below: empty, left_if_taken: full, left_if_not_taken: full };
        Self { by_bit: [[unused; 64]; WORDS], full, next_bit: 0 }
    }

    /// Adds the next point by bit: `EMPTY.with(point)`, its mask, and that of `FULL.without(point)`.
    pub const fn push(&mut self, below: S, below_mask: [u64; WORDS], not_above: [u64; WORDS]) {
        while self.full[self.next_bit / 64] >> (self.next_bit % 64) & 1 == 0 {
            self.next_bit += 1;
        }
        let (mut left_if_taken, mut word) = (self.full, 0);
        while word < WORDS {
            left_if_taken[word] &= !below_mask[word];
            word += 1;
        }
        self.by_bit[self.next_bit / 64][self.next_bit % 64] =
            Cone { below, left_if_taken, left_if_not_taken: not_above };
        self.next_bit += 1;
    }
}

/// The branches that are still to come. Their bits differ, so there is at most one for each point.
///
/// A cone has the type `C`, which is `S` unless the walk is only there to compile.
pub struct Walk<S, C, const WORDS: usize, const POINTS: usize> {
    undecided: [u64; WORDS],
    branches: [((S, C), [u64; WORDS]); POINTS],
    depth: usize,
}

impl<S: Copy, C: Copy, const WORDS: usize, const POINTS: usize> Walk<S, C, WORDS, POINTS> {
    /// Starts at the empty state.
    pub const fn new(empty: S, cones: &Cones<C, WORDS>) -> Self {
        let unused = ((empty, cones.by_bit[0][0].below), cones.full);
        Self { undecided: cones.full, branches: [unused; POINTS], depth: 0 }
    }

    /// Two states whose union is the one after `state`, which is where the walk stands.
    pub const fn step(&mut self, state: S, cones: &Cones<C, WORDS>) -> (S, C) {
        let mut top = WORDS;
        while top > 0 {
            top -= 1;
            while self.undecided[top] != 0 {
                let cone = &cones.by_bit[top][63 - self.undecided[top].leading_zeros() as usize];
                let (mut left, mut word) = (self.undecided, 0);
                while word <= top {
                    left[word] &= cone.left_if_taken[word];
                    self.undecided[word] &= cone.left_if_not_taken[word];
                    word += 1;
                }
                self.branches[self.depth] = ((state, cone.below), left);
                self.depth += 1;
            }
        }
        self.depth -= 1;
        let parts;
        (parts, self.undecided) = self.branches[self.depth];
        parts
    }
}
