//! Where to cut a mask into chunks: a shortest path that trades bytes against time.
//!
//! The cuts are the gaps between bits, numbered by the bits below them. Each chunk that a table
//! could have is an edge from the cut above it to the cut below, and costs `bytes + price * time`.
//! Take three bits, and chunks that each take one unit of time:
//!
//! ```text
//! chunk   3..2  2..1  1..0  3..1  2..0  3..0
//! bytes      4     8     8     8    16    24
//! ```
//!
//! At a price of 0 or 4, the cheapest path is 3..1, 1..0, with 16 bytes. From a price of 8 on it is
//! 3..0, with 24 bytes and one step. [`Paths`] answers for one price, and [`fastest`] looks for the
//! highest price whose path still fits.

/// The widest chunk, so that its bits fit a 16-bit `usize`.
pub(crate) const MAX_WIDTH: usize = 15;

/// What saving an instruction is worth once tables outgrow the cache, in bytes. A miss costs more
/// than a step, so a higher price would buy slower lookups; a lower one leaves chunks of one bit.
const PRICE_PAST_CACHE: usize = 256;

/// One way to go down from a cut: a chunk of the bits `low..high`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub low: usize,
    pub high: usize,
    /// Whether the chunk's bits go through a table that numbers their valid patterns.
    #[cfg_attr(not(feature = "expansion"), expect(dead_code, reason = "only tables ask for it"))]
    pub is_coded: bool,
    pub bytes: usize,
    /// In any unit that all spans share, such as instructions.
    pub time: usize,
}

/// What tables may take, in bytes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Allowance {
    pub room: usize,
    /// The most that saving one unit of time is worth.
    pub price: usize,
    /// Past this size, a unit is worth at most [`PRICE_PAST_CACHE`].
    pub cache: usize,
}

impl Allowance {
    /// What a path that was bought at this price may take.
    fn room_at(self, price: usize) -> usize {
        if price <= PRICE_PAST_CACHE { self.room } else { self.room.min(self.cache) }
    }
}

/// The lowest bit of any chunk below `high`. No chunk spans two words of a mask.
pub(crate) fn lowest(high: usize, width: usize) -> usize {
    ((high - 1) / 64 * 64).max(high.saturating_sub(width))
}

/// The cheapest way from one cut down to cut 0.
#[derive(Clone, Copy)]
pub(crate) struct Way {
    /// Only cut 0 has none.
    pub first: Option<Span>,
    pub bytes: usize,
    pub time: usize,
    cost: u128,
}

/// From each cut down, the spans of least `bytes + price * time`.
pub(crate) struct Paths {
    price: usize,
    /// Whether the smaller of two equally cheap ways wins, and not the faster.
    pub ties_go_to_bytes: bool,
    ways: Vec<Option<Way>>,
}

impl Paths {
    /// With no span yet, so that only cut 0 has a way.
    pub fn new(cuts: usize, price: usize) -> Self {
        let mut ways = vec![None; cuts];
        ways[0] = Some(Way { first: None, bytes: 0, time: 0, cost: 0 });
        Self { price, ties_go_to_bytes: false, ways }
    }

    /// Takes `span` if it starts a cheaper way, or wins a tie. All spans from its lower
    /// cut must have been offered.
    pub fn offer(&mut self, span: &Span) {
        let ways = &mut self.ways[..];
        let Some(rest) = &ways[span.low] else { return };
        let (bytes, time) = (span.bytes.saturating_add(rest.bytes), span.time + rest.time);
        let tie =
            if self.ties_go_to_bytes { u32::MAX as u128 - time as u128 } else { time as u128 };
        let cost = ((bytes as u128 + self.price as u128 * time as u128) << 32) + tie;
        match &ways[span.high] {
            Some(best) if best.cost <= cost => {}
            _ => ways[span.high] = Some(Way { first: Some(*span), bytes, time, cost }),
        }
    }

    /// `None` if no spans lead down from this cut.
    pub fn way(&self, cut: usize) -> Option<Way> {
        self.ways[cut]
    }

    /// The spans of that way, from the highest down.
    pub fn spans(&self, mut cut: usize) -> Vec<Span> {
        let mut spans = Vec::new();
        while let Some(Way { first: Some(span), .. }) = self.ways[cut] {
            spans.push(span);
            cut = span.low;
        }
        spans
    }

    fn among(spans: &[Span], top: usize, price: usize) -> Self {
        let mut paths = Self::new(top + 1, price);
        for span in spans {
            paths.offer(span);
        }
        paths
    }

    fn fits(&self, cut: usize, room: usize) -> bool {
        self.ways[cut].is_some_and(|way| way.bytes <= room)
    }
}

/// The fastest path from the cut `top` down that is allowed. `spans` go by increasing `high`.
pub(crate) fn fastest(spans: &[Span], top: usize, allowance: Allowance) -> Option<Vec<Span>> {
    let mut quick = Paths::among(spans, top, allowance.price);
    if quick.fits(top, allowance.room_at(quick.price)) {
        return Some(quick.spans(top));
    }
    let mut small = Paths::among(spans, top, 0);
    if !small.fits(top, allowance.room) {
        return None;
    }
    // Prices within an eighth of each other nearly always give the same path.
    while quick.price - small.price > 1 + small.price / 8 {
        let middle = ((small.price + 1) * quick.price).isqrt().max(small.price + 1);
        let paths = Paths::among(spans, top, middle);
        if paths.fits(top, allowance.room_at(middle)) { small = paths } else { quick = paths }
    }
    spliced(quick.spans(top), &small, top, allowance.room_at(quick.price))
}

/// The fastest path within `room` that starts as `quick` does and ends as `small` does, or else
/// that of `small`. No price gives such a path: where many spans are alike, all flip at one price.
/// It saved `balanced` 3 to 5% of its loads on assembly lines of 75 and 111 tasks.
fn spliced(mut quick: Vec<Span>, small: &Paths, top: usize, room: usize) -> Option<Vec<Span>> {
    let (mut least_time, mut kept, mut cut) = (small.way(top)?.time, 0, top);
    let (mut bytes, mut time) = (0_usize, 0);
    for (index, span) in quick.iter().enumerate() {
        (bytes, time) = (bytes.saturating_add(span.bytes), time + span.time);
        let rest = small.way(span.low)?;
        if bytes.saturating_add(rest.bytes) <= room && time + rest.time < least_time {
            (least_time, kept, cut) = (time + rest.time, index + 1, span.low);
        }
    }
    quick.truncate(kept);
    quick.append(&mut small.spans(cut));
    Some(quick)
}

/// The bytes of a path, and its time.
pub(crate) fn totals(path: &[Span]) -> (usize, usize) {
    let (mut bytes, mut time) = (0_usize, 0);
    for span in path {
        (bytes, time) = (bytes.saturating_add(span.bytes), time + span.time);
    }
    (bytes, time)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_example_takes_one_step_where_price_and_room_allow() {
        let spans = [(1, 0, 8), (2, 1, 8), (2, 0, 16), (3, 2, 4), (3, 1, 8), (3, 0, 24)]
            .map(|(high, low, bytes)| Span { low, high, is_coded: false, bytes, time: 1 });
        let path = |price, room| {
            fastest(&spans, 3, Allowance { room, price, cache: room }).map(|path| totals(&path))
        };
        assert_eq!([path(0, 99), path(4, 99), path(8, 23)], [Some((16, 2)); 3]);
        assert_eq!([path(8, 24), path(8, 15)], [Some((24, 1)), None]);
    }
}
