//! The three layouts, and what each stores and reads.

use super::by_point::ByPoint;
use super::chunk::Chunk;
use super::column::{Columns, bytes};
use super::factored::{self, FactoredStep};
use super::guided::Guided;
use super::linked::{self, LinkedStep};

/// About the most that stays in a core's nearest cache. More gives fewer steps, but slower ones.
pub(super) const CACHE_BYTES: usize = 60 << 10;

/// Steps go from the highest bits down.
#[derive(Clone, Debug)]
pub(in crate::compile) enum RankLayout {
    ByPoint(ByPoint),
    Factored(Vec<FactoredStep>),
    Linked { steps: Vec<LinkedStep>, guided: Option<Guided> },
}

impl RankLayout {
    #[cfg(feature = "compile")]
    pub fn name(&self) -> &'static str {
        match self {
            Self::ByPoint(_) => "by point",
            Self::Factored(_) => "factored",
            Self::Linked { .. } => "linked",
        }
    }

    pub fn guided(&self) -> Option<&Guided> {
        if let Self::Linked { guided, .. } = self { guided.as_ref() } else { None }
    }

    /// All but those of [`guided`](Self::guided).
    pub fn columns(&self) -> Columns<'_> {
        match self {
            Self::ByPoint(by_point) => by_point.columns(),
            Self::Factored(steps) => factored::columns(steps),
            Self::Linked { steps, guided } => linked::columns(steps, guided.is_none()),
        }
    }

    pub fn guided_columns(&self) -> Columns<'_> {
        let mut columns = Vec::new();
        for step in self.guided().map_or(&[][..], |guided| &guided.steps) {
            let mut add = |name, column| columns.push((format!("{name}_{}", step.low), column));
            add("guides", &step.guides);
            add("firsts", &step.firsts);
            add("found", &step.bits);
            if let Some([starts, shifts]) = &step.next {
                add("starts", starts);
                add("shifts", shifts);
            }
        }
        columns
    }

    /// Of all columns.
    pub fn bytes(&self) -> usize {
        bytes(&self.columns()) + bytes(&self.guided_columns())
    }

    /// How many times as long as usual a load takes. A linked step waits for the one before it, so
    /// it feels each miss: loads measured 0.2 to 0.3 ns in the cache, and 0.5 to 0.7 ns past it.
    /// Factored steps load side by side, and took 0.3 ns at any size.
    pub(super) fn slowdown(&self) -> usize {
        let Self::Linked { steps, .. } = self else { return 1 };
        let mut rows = 0;
        for LinkedStep { offsets, next, .. } in steps {
            rows += offsets.bytes() + next.bytes();
        }
        if rows > CACHE_BYTES { 2 } else { 1 }
    }

    /// The [`loads`](Self::loads), each by its [`slowdown`](Self::slowdown): an estimate of time.
    pub(super) fn waits(&self) -> [usize; 2] {
        let ([rank, from_rank], slowdown) = (self.loads(), self.slowdown());
        [rank * slowdown, from_rank * slowdown]
    }

    /// The most entries that `rank` reads, and `from_rank`. A guide that misses is not counted.
    pub fn loads(&self) -> [usize; 2] {
        // A factored step reads its row, two divisors and two offsets, and a linked one an offset and
        // the next row. A guided one reads a guide, three firsts, its bits, and two for the next row.
        let coding = |chunk: &Chunk| usize::from(chunk.coding.is_some());
        let probes = |chunk: &Chunk| chunk.search().concat().len();
        let (mut rank, mut search) = (0, 0);
        match self {
            Self::ByPoint(by_point) => rank = by_point.loads,
            Self::Factored(steps) => {
                for FactoredStep { chunk, raises, .. } in steps {
                    rank += 5 + coding(chunk) + raises.len();
                    search += probes(chunk);
                }
            }
            Self::Linked { steps, .. } => {
                for LinkedStep { chunk, .. } in steps {
                    rank += 2 + coding(chunk);
                    search += probes(chunk);
                }
            }
        }
        [rank, self.guided().map_or(rank + search, |guided| 7 * guided.steps.len() - 2)]
    }
}
