//! Choices and exclusions, which rule out some of the down-sets of the plain needs.

use super::Poset;
use crate::quoting::Quoted;
use crate::{Error, ErrorKind};

/// The search for points that can never be on stops after this many visits of a point or an edge.
const SEARCH_STEPS: usize = 50_000_000;
const MOST_WARNINGS: usize = 100;

impl Poset {
    /// The most pairs of points that may exclude each other. A list of n points, of which at most
    /// one is on, is n(n − 1)/2 pairs.
    pub const MAX_EXCLUSIONS: usize = 2_000_000;

    /// Whether there is a choice or an exclusion, even one that changes nothing.
    pub fn has_rules(&self) -> bool {
        !(self.choices.is_empty() && self.excludes.is_empty())
    }

    /// The lists of which `point` needs at least one point each, in the order they were given.
    /// Each has two points or more, in increasing order.
    pub fn choices(&self, point: usize) -> &[Vec<usize>] {
        self.choices.get(point).map_or(&[], Vec::as_slice)
    }

    /// The points that are never on together with `point`, in increasing order.
    pub fn excludes(&self, point: usize) -> &[usize] {
        self.excludes.get(point).map_or(&[], Vec::as_slice)
    }

    /// The same poset, in which at most one of these points is on.
    ///
    /// ```
    /// let poset = downsets_compiler::Poset::builder().edge("std", "unix").edge("std", "wasm").build()?;
    /// assert_eq!(poset.with_exclusive(&["unix", "wasm"])?.excludes(1), [2]);
    /// # Ok::<(), downsets_compiler::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If a name is unknown or stands twice, or past [`MAX_EXCLUSIONS`](Self::MAX_EXCLUSIONS).
    pub fn with_exclusive(mut self, names: &[impl AsRef<str>]) -> Result<Self, Error> {
        let mut points = Vec::new();
        for name in names {
            points.push(self.point(name.as_ref())?);
        }
        self.add_exclusive(&[Exclusive { points, line: None }])?;
        Ok(self)
    }

    pub(super) fn add_exclusive(&mut self, lists: &[Exclusive]) -> Result<(), Error> {
        // Each pair is kept at both of its points.
        let mut entries: usize = self.excludes.iter().map(Vec::len).sum();
        for Exclusive { points, line } in lists {
            if points.len() < 2 {
                continue;
            }
            entries = entries.saturating_add(points.len().saturating_mul(points.len() - 1));
            if entries / 2 > Self::MAX_EXCLUSIONS {
                let limit = Self::MAX_EXCLUSIONS;
                let cause = format!("too many pairs exclude each other: the limit is {limit}");
                return Err(Error::new(ErrorKind::Limit, cause).on_line(*line));
            }
            self.excludes.resize(self.len(), Vec::new());
            for (index, &point) in points.iter().enumerate() {
                if points[..index].contains(&point) {
                    let cause = format!("{} cannot exclude itself", Quoted(&self.names[point]));
                    return Err(Error::new(ErrorKind::Input, cause).on_line(*line));
                }
                self.excludes[point].extend_from_slice(&points[..index]);
                self.excludes[point].extend_from_slice(&points[index + 1..]);
            }
        }
        self.excludes.iter_mut().for_each(super::sort_and_dedup);
        Ok(())
    }

    /// Fails if there is a rule, and names one. `what` is the subject of "cannot take rules".
    #[doc(hidden)]
    pub fn refuse_rules(&self, what: &str) -> Result<(), Error> {
        let name = |point: usize| Quoted(&self.names[point]);
        for point in 0..self.choices.len().max(self.excludes.len()) {
            let rule = match (self.choices(point), self.excludes(point)) {
                ([choice, ..], _) => {
                    let more = if choice.len() > 2 { ", …" } else { "" };
                    format!("needs one of {}, {}{more}", name(choice[0]), name(choice[1]))
                }
                (_, [other, ..]) => format!("excludes {}", name(*other)),
                _ => continue,
            };
            let cause =
                format!("{what} cannot take choices or exclusions, and {} {rule}", name(point));
            return Err(Error::new(ErrorKind::Input, cause));
        }
        Ok(())
    }

    /// The points that can never be on, because two of their plain needs, direct or not, exclude
    /// each other or one excludes the point. Each comes with its warning. A point that needs such
    /// a point is covered by that one's warning.
    #[doc(hidden)]
    pub fn never_on(&self) -> Vec<(usize, Error)> {
        let culprits = self.excluded_needs();
        let mut warnings = Vec::new();
        for (point, culprit) in culprits.iter().enumerate() {
            if let Some(culprit) = *culprit
                && warnings.len() < MOST_WARNINGS
                && self.needs[point].iter().all(|&need| culprits[need].is_none())
            {
                warnings.push((point, self.never_on_warning(point, culprit)));
            }
        }
        warnings
    }

    /// For each point, one at or below it that another such excludes. Each pass tries 64 points.
    fn excluded_needs(&self) -> Vec<Option<usize>> {
        let mut suspects = Vec::new();
        let mut steps = self.len() + self.edge_count() + 1;
        for (point, others) in self.excludes.iter().enumerate() {
            steps += others.len();
            if !others.is_empty() {
                suspects.push(point);
            }
        }
        let mut culprits = vec![None; self.excludes.len()];
        for suspects in suspects.chunks(64).take(1 + SEARCH_STEPS / steps) {
            let (mut needed, mut banned) = (vec![0_u64; self.len()], vec![0_u64; self.len()]);
            for (bit, &suspect) in suspects.iter().enumerate() {
                needed[suspect] = 1 << bit;
                for &other in &self.excludes[suspect] {
                    banned[other] |= 1 << bit;
                }
            }
            for &point in &self.bottom_up {
                for &need in &self.needs[point] {
                    needed[point] |= needed[need];
                    banned[point] |= banned[need];
                }
                let both = needed[point] & banned[point];
                if both != 0 && culprits[point].is_none() {
                    culprits[point] = Some(suspects[both.trailing_zeros() as usize]);
                }
            }
        }
        culprits
    }

    fn never_on_warning(&self, point: usize, culprit: usize) -> Error {
        let mut is_needed = vec![false; self.len()];
        is_needed[point] = true;
        for &above in self.bottom_up.iter().rev() {
            for &need in &self.needs[above] {
                is_needed[need] |= is_needed[above];
            }
        }
        let rival = self.excludes[culprit].iter().find(|&&other| is_needed[other]);
        let rival = *rival.expect("a culprit is excluded by a need");
        let name = |point: usize| Quoted(&self.names[point]);
        let reason = if point == culprit || point == rival {
            format!("{}, which it excludes", name(if point == rival { culprit } else { rival }))
        } else {
            format!("{} and {}, which exclude each other", name(culprit), name(rival))
        };
        let others = if self.needed_by[point].is_empty() { "" } else { ", nor can what needs it" };
        let cause = format!("{} can never be on{others}: it needs {reason}", name(point));
        Error::new(ErrorKind::Input, cause).on_line(self.lines[point])
    }
}

#[cfg(feature = "read")]
impl Poset {
    /// The same points, each with a choice of all that it needed.
    pub(crate) fn with_needs_as_choices(mut self) -> Result<Self, Error> {
        self.needed_by.iter_mut().for_each(Vec::clear);
        for point in 0..self.len() {
            let (needs, choices) = (self.needs[point].len(), self.choices(point).len());
            if choices > 0 && needs + choices > 1 {
                let name = Quoted(&self.names[point]);
                let cause = format!("{name} needs a choice and more, so its list is no \"any of\"");
                return Err(Error::new(ErrorKind::Input, cause).on_line(self.lines[point]));
            } else if needs > 1 {
                self.choices.resize(self.len(), Vec::new());
                self.choices[point].push(std::mem::take(&mut self.needs[point]));
            } else if needs == 1 {
                self.needed_by[self.needs[point][0]].push(point);
            }
        }
        Ok(self)
    }
}

/// Points of which at most one is on. An exclusion is a list of two.
#[derive(Clone, Debug)]
pub(super) struct Exclusive {
    pub points: Vec<usize>,
    pub line: Option<usize>,
}
