//! The lattice at run time: ranks, and computations with one value for each down-set.
//!
//! A sweep visits each *cover* of the lattice: a down-set, and the same with one more point. It
//! lists neither sets nor covers, and never ranks. Take five points on the bits 0 to 4, where b
//! needs a, d needs c, and e needs b and d:
//!
//! ```text
//! rank    0   1   2    3   4    5     6    7     8      9
//! set     -   a   ab   c   ac   abc   cd   acd   abcd   abcde
//! ```
//!
//! The down-sets that agree on their high bits are a *run* of ranks. The points that those bits
//! leave open are a *node* of the diagram, and runs with the same open points share it. A node
//! names its highest open point, and the nodes of its two halves:
//!
//! ```text
//! node  open    point  without  with  count  its runs
//! 5     abcde   e      4        0     10     0..10
//! 4     abcd    d      3        2     9      0..9
//! 3     abc     c      2        2     6      0..6
//! 2     ab      b      1        0     3      0..3, 3..6, 6..9
//! 1     a       a      0        0     2      0..2, 3..5, 6..8
//! 0     none                          1
//! ```
//!
//! To sweep node 4, sweep its first half 0..6, carry that into the second half 6..9 along the covers
//! that add d, and sweep the second half. To find those covers, compare the nodes of the halves, 3
//! and 2. Only the first has c open, and d needs c, so only its half with c takes part: 3..6, of node
//! 2. Now both nodes are equal, and the covers are 3 → 6, 4 → 7 and 5 → 8: one loop over two slices.
//!
//! | Module | Job |
//! |---|---|
//! | `lattice`, `builder`, `set` | what users hold |
//! | `diagram`, `leaves` | the nodes, and the smallest of them as tables of bits |
//! | `stage` | when the covers across each run have their turn, in a sweep or a sum |
//! | `pairs` | finds those covers |
//! | `stepper`, `loops` | takes them to the user's step |
//! | `replays` | remembers the covers of runs that come again |
//! | `parallel`, `jobs`, `threads` | the same on several threads |
//! | `cursor` | the sets themselves, in rank order |
//! | `ranks` | the rank of a set |
//!
//! Where a comment says what a special path gains, that is the time without it over the time with
//! it, for a step that adds, on plans of 28 to 70 tasks and on the built-in families.

mod builder;
mod cursor;
mod diagram;
mod jobs;
mod lattice;
mod leaves;
mod loops;
mod pairs;
mod parallel;
mod ranks;
mod replays;
mod set;
mod stage;
mod stepper;
mod threads;

pub use builder::LatticeBuilder;
pub use cursor::Iter;
pub use lattice::Lattice;
pub use parallel::Parallel;
pub use set::{Points, Set};
