//! What checks a mask, and switches a point on or off, with no rank. It knows nothing of any
//! language, and all its bits are positions in the user's mask, gaps included.
//!
//! | Part | Serves | Grows with |
//! |---|---|---|
//! | [`Link`]s | every method, as a loop | the edges |
//! | [`Cones`] | `with` and `without`, in a few loads | the sizes of ↓x and ↑x, within a budget |
//! | [`Test`]s | `from_bits`, as straight code | the edges, within a budget |

mod links;
mod lists;
mod piece;
mod straight;

pub(super) use links::{Link, LinkKind};
pub(super) use lists::{Direction, Lists};
pub(super) use piece::Piece;
pub(super) use straight::{Straight, Test};

use super::Optimize;
use super::register::Register;
use super::tables::{RankLayout, Tables};
use crate::Poset;
use crate::lattice::placement::Placement;
use crate::lattice::wide_antichain;
use crate::order::WideSet;

/// Whole masks take no branch, so up to this size no form is tried that saves bytes. It covers
/// every poset of up to 64 points.
const FEW_BYTES: usize = 1 << 10;
/// Without ranks, cones may take this much, or `CONE_BYTES_PER_LINK` for each point and link.
const CONE_BYTES: usize = 4 << 10;
const CONE_BYTES_PER_LINK: usize = 16;
/// What `speed` may spend in place of `CONE_BYTES`: the whole masks of 512 points.
const CONE_BYTES_FOR_SPEED: usize = 64 << 10;
/// Up to this many points, a walk through the tables that rank is the fastest check, and a `rank`
/// that follows it costs nothing more.
const MOST_POINTS_CHECKED_BY_RANKS: usize = 64;

#[derive(Clone, Debug)]
pub(super) struct Switching {
    /// Whether the poset has choices or exclusions.
    pub has_rules: bool,
    /// Each point's links stand together, after those of all that it needs or chooses from.
    pub links: Vec<Link>,
    pub cones: Cones,
    pub check: Check,
}

/// Where ↓x and ↑x come from. Both follow the plain needs alone.
#[derive(Clone, Debug)]
pub(super) enum Cones {
    /// A whole mask for each point, from the lowest up. A gap has no entry.
    Masks {
        below: Vec<WideSet>,
        above: Vec<WideSet>,
    },
    Lists(Lists),
    /// No table but the links.
    Links,
}

/// How `from_bits` checks a mask.
#[derive(Clone, Debug)]
pub(super) enum Check {
    /// By the kernel that ranks.
    Ranks,
    Straight(Straight),
    /// With rules, by a loop over the links. Otherwise, adding all needs must change nothing.
    Loop,
}

/// What [`Switching::new`] works from.
pub(super) struct Subject<'a> {
    /// The poset that `placement` was made from.
    pub poset: &'a Poset,
    pub placement: &'a Placement,
    pub register: &'a Register,
    pub has_ranks: bool,
    /// Whether it has ranks, and its poset [`is_listable`].
    pub is_listable: bool,
}

impl Switching {
    /// `None` if even the smallest form takes more than `room` bytes.
    pub fn new(subject: &Subject, optimize: Optimize, room: usize) -> Option<Self> {
        let Subject { poset, placement, register, .. } = *subject;
        let (links, has_rules) = (links::find(poset, placement, register), poset.has_rules());
        let mut switching = Self { has_rules, links, cones: Cones::Links, check: Check::Loop };
        let left = room.checked_sub(if has_rules { switching.link_bytes(register) } else { 0 })?;
        switching.cones = subject.cones(switching.links.len(), optimize, left);
        (switching.bytes(register) <= room).then_some(switching)
    }

    /// Replaces the loop by a faster check, which takes no table of its own.
    pub fn speed_up_check(
        &mut self,
        ranks: Option<&Tables>,
        register: &Register,
        optimize: Optimize,
    ) {
        let has_steps = ranks.is_some_and(|ranks| !matches!(ranks.layout, RankLayout::ByPoint(_)));
        let is_small = register.positions.len() <= MOST_POINTS_CHECKED_BY_RANKS;
        // Linked steps are so fast that straight code before them would triple a checked `rank`.
        let wants_speed = optimize == Optimize::Speed
            && ranks.is_some_and(|ranks| matches!(ranks.layout, RankLayout::Linked { .. }));
        if has_steps && (is_small || wants_speed) && !register.is_array && !self.has_rules {
            self.check = Check::Ranks;
        } else if optimize != Optimize::Size
            && let Some(straight) = Straight::new(&self.links, register)
        {
            self.check = Check::Straight(straight);
        }
    }

    /// Whether generated code has the links as a table.
    pub fn reads_links(&self) -> bool {
        self.has_rules || matches!(self.cones, Cones::Links)
    }

    pub fn bytes(&self, register: &Register) -> usize {
        let cones = match &self.cones {
            Cones::Masks { .. } => register.cone_bytes(),
            Cones::Lists(lists) => lists.bytes(register),
            Cones::Links => 0,
        };
        cones + if self.reads_links() { self.link_bytes(register) } else { 0 }
    }

    /// Two positions for each link, and with rules its kind in the same type.
    fn link_bytes(&self, register: &Register) -> usize {
        self.links.len() * (2 + usize::from(self.has_rules)) * register.position_bytes()
    }
}

impl Subject<'_> {
    fn cones(&self, links: usize, optimize: Optimize, room: usize) -> Cones {
        let Self { placement, register, has_ranks, is_listable, .. } = *self;
        let (points, mask_bytes) = (register.positions.len(), register.cone_bytes());
        let is_small = mask_bytes <= FEW_BYTES;
        if optimize == Optimize::Size && !is_listable && !(has_ranks && is_small) {
            return Cones::Links;
        }
        let least = if optimize == Optimize::Speed { CONE_BYTES_FOR_SPEED } else { CONE_BYTES };
        let budget = match has_ranks {
            true => room,
            false => room.min(least.max(CONE_BYTES_PER_LINK * (points + links))),
        };
        let masks_fit = mask_bytes <= budget;
        let keeps_masks =
            is_small || optimize == Optimize::Speed || (is_listable && !register.is_array);
        // Lists take a loop, so they must save half of the bytes.
        let list_budget = if masks_fit { mask_bytes / 2 } else { budget };
        if !(masks_fit && keeps_masks)
            && let Some(lists) = Lists::new(&placement.order, register, list_budget)
        {
            return Cones::Lists(lists);
        }
        if !masks_fit && !is_listable {
            return Cones::Links;
        }
        let (mut below, mut above) = (Vec::new(), Vec::new());
        for bit in 0..points {
            below.push(register.spread(placement.order.below(bit)));
            above.push(register.spread(placement.order.above(bit)));
        }
        Cones::Masks { below, above }
    }
}

/// Whether a program could list the states, under constant evaluation too, and so read the cones
/// for each. They are then kept as whole masks. A type with rules lists its states by rank.
pub(super) fn is_listable(poset: &Poset) -> bool {
    !poset.has_rules() && wide_antichain(poset) <= 32
}
