//! Cuts stages into jobs for several threads.
//!
//! The values are cut into blocks. A job changes one block and reads others, and waits for each
//! earlier job that changes what it uses or uses what it changes. So every value sees the steps
//! that it would see on one thread, in the same sequence.
//!
//! A sweep up through the example in [`dynamic`](super), in blocks of at most three values:
//!
//! ```text
//! job  block  pieces: the covers of   waits for
//! 0    0..3
//! 1    3..6   c, from 0..3            0
//! 2    6..9   d, from 3..6            1
//! 3    9..10  e, from 6..9            2
//! ```
//!
//! These four form a chain. In a large lattice, many jobs are ready at any time.

use std::ops::Range;

use super::diagram::{Diagram, Run};
use super::pairs::{self, Pair};
use super::stage::{Stage, Work};

/// There may be a block or a piece for each so many down-sets, and at least the second number of
/// them. More would keep blocks small enough for all threads, and take more memory.
const STATES_PER_PIECE: usize = 256;
const LEAST_ROOM: usize = 4096;

/// The covers of one point from another block. Each run starts at an index of its own block.
pub(super) struct Piece {
    pub point: u32,
    pub source: u32,
    pub pair: Pair,
}

pub(super) struct Job {
    pub block: usize,
    pub pieces: Vec<Piece>,
    /// Whether the work inside the block follows the pieces.
    pub goes_inside: bool,
    /// The jobs that must have ended.
    pub waits_for: Vec<usize>,
    /// The most jobs that must run one after another before this one.
    depth: usize,
}

pub(super) struct Jobs {
    /// In rank order.
    pub blocks: Vec<Run>,
    pub jobs: Vec<Job>,
    /// For each block, the last job that changed it, and those that have read it since.
    uses: Vec<(Option<usize>, Vec<usize>)>,
}

impl Jobs {
    /// With blocks of at most `most` down-sets, or larger ones if the jobs would take much memory.
    pub fn new<const UP: bool>(diagram: &Diagram, stage: Stage, mut most: usize) -> Self {
        let room = (diagram.len() / STATES_PER_PIECE).max(LEAST_ROOM);
        loop {
            match Self::within::<UP>(diagram, stage, most, room) {
                Some(jobs) => return jobs,
                None => most = most.saturating_mul(2),
            }
        }
    }

    /// `None` if there are more blocks and pieces than `room`.
    fn within<const UP: bool>(
        diagram: &Diagram,
        stage: Stage,
        most: usize,
        mut room: usize,
    ) -> Option<Self> {
        let is_large = |run: Run| diagram.node(run.node).count > most;
        let blocks = blocks(diagram, most, room);
        room -= blocks.len();
        let mut waiting: Vec<Vec<Piece>> = blocks.iter().map(|_| Vec::new()).collect();
        let mut jobs = Self { uses: vec![(None, Vec::new()); blocks.len()], blocks, jobs: vec![] };
        stage.descend::<UP>(diagram, diagram.whole(), &mut Vec::new(), |work| {
            match work {
                _ if room == 0 => {}
                Work::Inside(run) if is_large(run) => return false,
                Work::Inside(run) => {
                    let block = jobs.block_at(run.start);
                    jobs.add(block, std::mem::take(&mut waiting[block]), true);
                }
                Work::Across(run) => {
                    let targets = jobs.cut::<UP>(diagram, run, most, &mut waiting, &mut room);
                    // A sweep reads only finished values, so its pieces can wait for the rest of their
                    // block's work, and the block passes through the cache once.
                    if let Stage::Pass(_) = stage {
                        for block in targets {
                            jobs.add(block, std::mem::take(&mut waiting[block]), false);
                        }
                    }
                }
            }
            true
        });
        (room > 0).then_some(jobs)
    }

    /// Adds the covers across `run` to the pieces that are `waiting`. Returns the blocks of these.
    fn cut<const UP: bool>(
        &self,
        diagram: &Diagram,
        run: Run,
        most: usize,
        waiting: &mut [Vec<Piece>],
        room: &mut usize,
    ) -> Range<usize> {
        let (point, mut targets) = (diagram.node(run.node).point, None);
        pairs::split(diagram, diagram.halves(run), &mut Vec::new(), |mut pair| {
            if *room == 0 {
                return true;
            }
            if pair.iter().any(|run| diagram.node(run.node).count > most) {
                return false;
            }
            *room -= 1;
            let blocks = pair.map(|run| self.block_at(run.start));
            pair[0].start -= self.blocks[blocks[0]].start;
            pair[1].start -= self.blocks[blocks[1]].start;
            let (target, source) = (blocks[UP as usize], blocks[!UP as usize] as u32);
            waiting[target].push(Piece { point, source, pair });
            targets.get_or_insert(target..target).end = target + 1;
            true
        });
        targets.unwrap_or_default()
    }

    fn block_at(&self, rank: usize) -> usize {
        self.blocks.partition_point(|block| block.start <= rank) - 1
    }

    fn add(&mut self, block: usize, mut pieces: Vec<Piece>, goes_inside: bool) {
        if pieces.is_empty() && !goes_inside {
            return;
        }
        let number = self.jobs.len();
        let (writer, mut waits_for) =
            std::mem::replace(&mut self.uses[block], (Some(number), vec![]));
        waits_for.extend(writer);
        for piece in &pieces {
            let (writer, readers) = &mut self.uses[piece.source as usize];
            if readers.last() != Some(&number) {
                readers.push(number);
                waits_for.extend(*writer);
            }
        }
        pieces.shrink_to_fit();
        let depth = waits_for.iter().map(|&job| self.jobs[job].depth + 1).max().unwrap_or(0);
        self.jobs.push(Job { block, pieces, goes_inside, waits_for, depth });
    }

    /// The numbers of the jobs, each long after those that it waits for.
    pub fn sequence(&self) -> Vec<usize> {
        let mut sequence: Vec<usize> = (0..self.jobs.len()).collect();
        sequence.sort_by_key(|&job| self.jobs[job].depth);
        sequence
    }
}

/// The largest runs of at most `most` down-sets, in rank order. It stops at `room` of them.
fn blocks(diagram: &Diagram, most: usize, room: usize) -> Vec<Run> {
    let (mut blocks, mut pending) = (Vec::new(), vec![diagram.whole()]);
    while let Some(run) = pending.pop().filter(|_| blocks.len() < room) {
        if diagram.node(run.node).count > most {
            pending.extend(diagram.halves(run).into_iter().rev());
        } else {
            blocks.push(run);
        }
    }
    blocks
}
