//! Where to cut a diagram into chunks of bits: a shortest path that trades bytes against effort.
//!
//! How well the rows of a chunk overlap is known only by trying. So each chunk starts with a
//! hopeful guess, and only those on a shortest path are tried, until a path has no guess left.

use super::diagram::{Diagram, Level, Row};
use super::goal::{Goal, read_effort};
use super::nodes::ABSENT;
use super::rows::{Overlap, overlap};
use crate::lattice::cuts::{self, MAX_WIDTH};

/// After this much work, and more for each node, the best path with no guess will do.
const PATIENCE: usize = 6 << 20;
const PATIENCE_PER_NODE: usize = 300;
/// Rows can share a start, but more than these hardly ever fit 256.
const MAX_NARROW_ROWS: usize = 384;
/// What listing one entry or weighing one chunk is worth, in tries of a start.
const ENTRY_WORK: usize = 16;

/// The starts of a chunk's rows fit a byte, being multiples of a power of two, or are any number.
const NARROW: usize = 0;
const WIDE: usize = 1;

/// The levels `low..high` of the diagram, with their rows laid out.
pub(super) struct Chunk {
    pub low: usize,
    pub high: usize,
    pub overlap: Overlap,
}

/// From the highest bits down. `None` if no cuts meet the goal's limits, or cost less than
/// `rival`. Constants wrap after `max_sum`.
pub(super) fn cut(diagram: &Diagram, goal: Goal, max_sum: u64, rival: u64) -> Option<Vec<Chunk>> {
    let mut planner = Planner { diagram, goal, spans: spans(&diagram.levels, max_sum), work: 0 };
    let patience = PATIENCE + PATIENCE_PER_NODE * diagram.nodes();
    let path = loop {
        let hope = planner.within_limits(true);
        // Equal entries can share a slot, so a guess may be too high.
        let hope = hope.filter(|path| goal.cost(path.bytes * 7 / 8, path.effort) < rival);
        let Some(hope) = hope else { break planner.within_limits(false)? };
        if !planner.try_guesses(&hope) {
            break hope;
        }
        if planner.work > patience {
            match planner.within_limits(false) {
                Some(path) => break path,
                None if planner.work > 2 * patience => return None,
                None => {}
            }
        }
    };
    let chunk = |&Pick { high, depth, starts }: &Pick| {
        let span = &mut planner.spans[high][depth];
        match std::mem::replace(&mut span.layouts[starts], Layout::Impossible) {
            Layout::Tried(overlap) => Some(Chunk { low: span.low, high, overlap }),
            _ => None,
        }
    };
    path.picks.iter().map(chunk).collect()
}

/// Some adjacent levels that could be a chunk.
struct Span {
    low: usize,
    entries: usize,
    /// The greatest constant.
    most: u64,
    /// With narrow starts, and with wide ones.
    layouts: [Layout; 2],
}

enum Layout {
    Guess { slots: usize },
    Tried(Overlap),
    Impossible,
}

impl Layout {
    fn slots(&self, with_guesses: bool) -> Option<usize> {
        match self {
            Self::Guess { slots } if with_guesses => Some(*slots),
            Self::Tried(overlap) => Some(overlap.slots.len()),
            _ => None,
        }
    }
}

/// The paths from one node to a lower cut.
#[derive(Clone, Copy, Default)]
struct Paths {
    count: usize,
    most: u64,
    last_index: usize,
}

/// For each cut, the spans just below it, from the shortest up.
fn spans(levels: &[Level], max_sum: u64) -> Vec<Vec<Span>> {
    let mut spans: Vec<Vec<Span>> = (0..=levels.len()).map(|_| Vec::new()).collect();
    for low in (0..levels.len()).rev() {
        let targets = if low == 0 { 1 } else { levels[low - 1].nodes.len() };
        let mut paths = vec![Paths { count: 1, ..Paths::default() }; targets];
        for (level, high) in levels[low..].iter().zip(low + 1..) {
            let offset = level.bit - levels[low].bit;
            // No chunk spans two words of a mask.
            if offset >= MAX_WIDTH || level.bit / 64 != levels[low].bit / 64 {
                break;
            }
            let all;
            (paths, all) = paths_through(level, offset, &paths);
            let guess = || Layout::Guess { slots: all.count.max(all.last_index + 1) };
            let narrow = if paths.len() <= MAX_NARROW_ROWS { guess() } else { Layout::Impossible };
            let most = all.most.min(max_sum);
            spans[high].push(Span { low, entries: all.count, most, layouts: [narrow, guess()] });
        }
    }
    spans
}

/// The paths from each node of the level, and from all of them.
fn paths_through(level: &Level, offset: usize, below: &[Paths]) -> (Vec<Paths>, Paths) {
    let mut each = vec![Paths::default(); level.nodes.len()];
    let mut all = Paths::default();
    // An indexed loop with no call, since build scripts run unoptimised.
    let (nodes, found, edges) = (&level.nodes[..], &mut each[..], 2 * level.nodes.len());
    let mut index = 0;
    while index < edges {
        let (edge, own) = (&nodes[index / 2][index % 2], &mut found[index / 2]);
        if edge.to != ABSENT {
            let rest = &below[edge.to as usize];
            let sum = if edge.add > !rest.most { u64::MAX } else { edge.add + rest.most };
            own.count += rest.count;
            own.most = if sum > own.most { sum } else { own.most };
            own.last_index = (index % 2) << offset | rest.last_index;
            all.count += rest.count;
            all.most = if sum > all.most { sum } else { all.most };
            if own.last_index > all.last_index {
                all.last_index = own.last_index;
            }
        }
        index += 1;
    }
    (each, all)
}

/// The layout `starts` of `spans[high][depth]`.
#[derive(Clone, Copy)]
struct Pick {
    high: usize,
    depth: usize,
    starts: usize,
}

impl Pick {
    fn of(span: &cuts::Span) -> Self {
        let (high, low) = (span.high / 2, span.low / 2);
        Self { high, depth: high - 1 - low, starts: span.high % 2 }
    }
}

struct Path {
    picks: Vec<Pick>,
    bytes: usize,
    effort: usize,
}

/// The cutter sees each cut twice: with narrow starts below it, and with wide ones.
fn cut_of(high: usize, starts: usize) -> usize {
    2 * high + starts
}

struct Planner<'a> {
    diagram: &'a Diagram,
    goal: Goal,
    spans: Vec<Vec<Span>>,
    work: usize,
}

impl Planner<'_> {
    /// Moves the price of effort from the goal's until the shortest path meets both limits.
    fn within_limits(&mut self, with_guesses: bool) -> Option<Path> {
        let mut goal = self.goal;
        loop {
            let path = self.shortest(goal, with_guesses)?;
            let (too_slow, too_large) =
                (path.effort > goal.max_effort, path.bytes > goal.max_bytes);
            goal.price = match (too_slow, too_large) {
                (false, false) => return Some(path),
                (true, false) if (self.goal.price..goal.max_bytes as u64).contains(&goal.price) => {
                    goal.price * 3 / 2
                }
                (false, true) if (1..=self.goal.price).contains(&goal.price) => goal.price * 2 / 3,
                _ => return None,
            };
        }
    }

    fn shortest(&mut self, goal: Goal, with_guesses: bool) -> Option<Path> {
        let top = cut_of(self.diagram.levels.len(), NARROW);
        let mut paths = cuts::Paths::new(top + 2, goal.price as usize);
        // For each cut, the greatest start of its best way, which the chunk above must hold.
        let mut last_starts = vec![0; top + 2];
        for (high, spans) in self.spans.iter().enumerate().skip(1) {
            for starts in [NARROW, WIDE] {
                let cut = cut_of(high, starts);
                for span in spans {
                    let Some(slots) = span.layouts[starts].slots(with_guesses) else { continue };
                    for lower in [cut_of(span.low, NARROW), cut_of(span.low, WIDE)] {
                        let (bytes, time) = self.weigh(slots, span.most, last_starts[lower]);
                        let is_coded = false;
                        paths.offer(&cuts::Span { low: lower, high: cut, is_coded, bytes, time });
                    }
                }
                if let Some(cuts::Way { first: Some(best), .. }) = paths.way(cut)
                    && self.diagram.levels[high - 1].nodes.len() > 1
                {
                    let slots = spans[Pick::of(&best).depth].layouts[starts].slots(true)?;
                    last_starts[cut] = if starts == NARROW { 255 } else { slots.max(256) };
                }
            }
            self.work += 4 * ENTRY_WORK * spans.len();
        }
        let cuts::Way { bytes, time: effort, .. } = paths.way(top)?;
        Some(Path { picks: paths.spans(top).iter().map(Pick::of).collect(), bytes, effort })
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
            let span = &mut self.spans[high][depth];
            let Layout::Guess { slots } = span.layouts[starts] else { continue };
            let nodes = 0..self.diagram.levels[high - 1].nodes.len();
            let rows: Vec<Row> = nodes.map(|node| self.diagram.row(span.low, high, node)).collect();
            self.work += ENTRY_WORK * span.entries;
            let found = if starts == WIDE {
                overlap(&rows, 0, usize::MAX, &mut self.work)
            } else {
                let least_shift = (slots / 512).checked_ilog2().map_or(0, |log| log + 1);
                let mut shifts = least_shift..least_shift + 4;
                shifts.find_map(|shift| overlap(&rows, shift, 255, &mut self.work))
            };
            span.layouts[starts] = found.map_or(Layout::Impossible, Layout::Tried);
            any = true;
        }
        any
    }
}
