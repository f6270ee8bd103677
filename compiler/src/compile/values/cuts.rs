//! Where to cut a diagram into chunks of bits: a shortest path that trades bytes against effort.
//!
//! How well the rows of a chunk overlap is known only by trying, and trying every span would take
//! too long. So each starts with a hopeful guess, and only those on a shortest path are tried, until
//! a path has no guess left. Take the table `next` of the example in `packer`:
//!
//! ```text
//! span    rows  entries  guess  tried
//! edcba      1       10     32     32   one row has holes up to its last index, 11111
//! edc        1        4      8      8
//! ba         4       10     10     12   two holes are left
//! ```
//!
//! If a slot took a byte and a step nothing, `edc`, `ba` would be hoped to take 18. Trying those two
//! makes it 20. If that is still the shortest path it is the answer, and `edcba` is never laid out.
//!
//! The entries of a chunk hold the starts of the rows below, so its bytes depend on whether those
//! are [narrow or wide](Starts). The search therefore sees each cut twice, once for each.

use super::diagram::Diagram;
use super::goal::{Goal, read_effort};
use super::rows::Overlap;
use super::spans::{self, ENTRY_WORK, Fit, LevelSpan, MAX_NARROW_START, Starts};
use crate::lattice::cuts::{Paths, Span, Way};

/// After this much work, and more for each node, the best path with no guess will do. More patience
/// finds smaller tables for values that almost have a structure, and makes their builds longer.
const PATIENCE: usize = 6 << 20;
const PATIENCE_PER_NODE: usize = 300;

const BOTH_STARTS: [Starts; 2] = [Starts::Narrow, Starts::Wide];

/// The levels `low..high` of the diagram, with their rows laid out.
pub(super) struct Chunk {
    pub low: usize,
    pub high: usize,
    pub overlap: Overlap,
}

/// From the highest bits down. `None` if no cuts meet the goal's limits, or cost less than
/// `rival`. Constants wrap after `max_sum`.
pub(super) fn cut(diagram: &Diagram, goal: Goal, max_sum: u64, rival: u64) -> Option<Vec<Chunk>> {
    let mut planner =
        Planner { diagram, goal, spans: spans::all(&diagram.levels, max_sum), work: 0 };
    let path = planner.best_tried_path(rival)?;
    path.picks.iter().map(|&pick| planner.take_chunk(pick)).collect()
}

/// The span `spans[high][depth]`, with these starts.
#[derive(Clone, Copy)]
struct Pick {
    high: usize,
    depth: usize,
    starts: Starts,
}

impl Pick {
    fn of(span: &Span) -> Self {
        let (high, low) = (span.high / 2, span.low / 2);
        Self { high, depth: high - 1 - low, starts: BOTH_STARTS[span.high % 2] }
    }
}

/// The search's number for the cut above `levels` levels, with these starts just below it.
fn cut_of(levels: usize, starts: Starts) -> usize {
    2 * levels + starts as usize
}

struct Path {
    picks: Vec<Pick>,
    bytes: usize,
    effort: usize,
}

struct Planner<'a> {
    diagram: &'a Diagram,
    goal: Goal,
    spans: Vec<Vec<LevelSpan>>,
    /// In tries of a start. It is counted and not timed, so that every build has the same tables.
    work: usize,
}

impl Planner<'_> {
    /// Tries the guesses of the shortest path until it has none, or hope or patience runs out.
    fn best_tried_path(&mut self, rival: u64) -> Option<Path> {
        let (goal, patience) = (self.goal, PATIENCE + PATIENCE_PER_NODE * self.diagram.nodes());
        // Equal entries can share a slot, so a guess may also be a little too high.
        let may_win = |path: &Path| goal.cost(path.bytes * 7 / 8, path.effort) < rival;
        while let Some(hope) = self.within_limits(true).filter(may_win) {
            if !self.try_guesses(&hope) {
                return Some(hope);
            }
            if self.work > patience {
                let tried = self.within_limits(false);
                if tried.is_some() || self.work > 2 * patience {
                    return tried;
                }
            }
        }
        self.within_limits(false)
    }

    /// Moves the price of effort from the goal's until the shortest path meets both limits: up if
    /// it is too slow, or down if it is too large, but never back.
    fn within_limits(&mut self, with_guesses: bool) -> Option<Path> {
        let Goal { price: first_price, max_effort, max_bytes } = self.goal;
        let mut price = first_price;
        loop {
            let path = self.shortest(price, with_guesses)?;
            let (too_slow, too_large) = (path.effort > max_effort, path.bytes > max_bytes);
            price = match (too_slow, too_large) {
                (false, false) => return Some(path),
                (true, false) if (first_price..max_bytes as u64).contains(&price) => price * 3 / 2,
                (false, true) if (1..=first_price).contains(&price) => price * 2 / 3,
                _ => return None,
            };
        }
    }

    fn shortest(&mut self, price: u64, with_guesses: bool) -> Option<Path> {
        let top = cut_of(self.diagram.levels.len(), Starts::Narrow);
        let mut paths = Paths::new(top + 2, price as usize);
        // Sums tie all the time: at a price of 8, chunks of three and of four bits cost the same.
        paths.ties_go_to_bytes = true;
        // For each cut, the greatest start of its best way, which the chunk above must hold.
        let mut last_starts = vec![0; top + 2];
        for high in 1..self.spans.len() {
            for starts in BOTH_STARTS {
                self.offer_spans(&mut paths, high, starts, &last_starts, with_guesses);
                last_starts[cut_of(high, starts)] = self.last_start(&paths, high, starts);
            }
            // Weighing a span, which is done four times, takes about as long as listing an entry.
            self.work += 4 * ENTRY_WORK * self.spans[high].len();
        }
        let Way { bytes, time: effort, .. } = paths.way(top)?;
        Some(Path { picks: paths.spans(top).iter().map(Pick::of).collect(), bytes, effort })
    }

    /// Offers each span just below the cut `high`, above either kind of starts.
    fn offer_spans(
        &self,
        paths: &mut Paths,
        high: usize,
        starts: Starts,
        last_starts: &[usize],
        with_guesses: bool,
    ) {
        for span in &self.spans[high] {
            let Some(slots) = span.slots(starts, with_guesses) else { continue };
            for lower_starts in BOTH_STARTS {
                let (low, high) = (cut_of(span.low, lower_starts), cut_of(high, starts));
                let (bytes, time) = self.weigh(slots, span.most, last_starts[low]);
                paths.offer(&Span { low, high, is_coded: false, bytes, time });
            }
        }
    }

    /// A bound on the starts of the best chunk below a cut. A single row starts at 0.
    fn last_start(&self, paths: &Paths, high: usize, starts: Starts) -> usize {
        let best = paths.way(cut_of(high, starts)).and_then(|way| way.first);
        let Some(best) = best.filter(|_| self.diagram.levels[high - 1].nodes.len() > 1) else {
            return 0;
        };
        match starts {
            Starts::Narrow => MAX_NARROW_START,
            Starts::Wide => {
                let slots = self.spans[high][Pick::of(&best).depth].slots(starts, true);
                slots.expect("it was offered").max(MAX_NARROW_START + 1)
            }
        }
    }

    /// The bytes and the effort of a chunk with constants up to `most`, and starts to `last_start`.
    fn weigh(&self, slots: usize, most: u64, last_start: usize) -> (usize, usize) {
        let bits = |most: u64| if most == 0 { 0 } else { self.goal.entry_bits(slots, most.into()) };
        let (add, next) = (bits(most), bits(last_start as u64));
        (slots.saturating_mul(add + next) / 8, 1 + read_effort(add) + read_effort(next))
    }

    /// Replaces each guess on the path by the truth. Returns whether there was any.
    fn try_guesses(&mut self, path: &Path) -> bool {
        let mut any = false;
        for &Pick { high, depth, starts } in &path.picks {
            any |= self.spans[high][depth].try_guess(self.diagram, high, starts, &mut self.work);
        }
        any
    }

    fn take_chunk(&mut self, Pick { high, depth, starts }: Pick) -> Option<Chunk> {
        let span = &mut self.spans[high][depth];
        match std::mem::replace(&mut span.fits[starts as usize], Fit::Impossible) {
            Fit::Tried(overlap) => Some(Chunk { low: span.low, high, overlap }),
            _ => None,
        }
    }
}
