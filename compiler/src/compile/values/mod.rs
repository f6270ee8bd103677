//! The user's own values, one for each state, packed by the shape of the lattice.
//!
//! | Module | From | To |
//! |---|---|---|
//! | `methods`, `table`, `file` | what the user gives | `numbers`, one for each rank |
//! | `reorder` | the ranks of a `Lattice` | those of the compiled type |
//! | `codes` | numbers | the smallest codes that stand for them |
//! | `sharing` | codes | a decision diagram over the bits, with equal runs shared |
//! | `merging` | that diagram | one with fewer nodes, as no lookup starts from an invalid mask |
//! | `spans`, `cuts`, `rows` | a diagram | chunks of bits, whose sparse rows overlap |
//! | `steps` | chunks | the steps of a lookup, over one array |
//! | `packer`, `goal` | those steps, and plain arrays | the `lookup` that costs least |
//!
//! Start with `packer`, which shows each layout on five points.

mod codes;
mod cuts;
mod diagram;
#[cfg(feature = "read")]
mod file;
mod goal;
mod kind;
pub(super) mod lookup;
mod merging;
mod names;
mod nodes;
mod numbers;
mod packer;
#[cfg(feature = "lattice")]
mod reorder;
mod rows;
mod sharing;
mod spans;
mod steps;
mod table;

use std::cmp::Reverse;
use std::sync::Arc;

#[cfg(feature = "read")]
pub use file::check_value_type;
pub(super) use kind::Kind;
pub use kind::TableValue;
pub(super) use table::GivenTables;

use self::codes::Codes;
use self::goal::Ranking;
use self::kind::{NO_POINT, SIGN};
use self::lookup::Lookup;
use self::numbers::Numbers;
use self::packer::Packer;
use super::Optimize;
use super::refusal::no_room;
use super::tables::{RankLayout, Tables};
use crate::compile::register::Register;
use crate::lattice::layers;
use crate::lattice::placement::Placement;
use crate::meter::Limits;
use crate::{Error, Poset};

/// With more points than this, every table is plain. Diagrams recurse once for each point, so more
/// would pack longer posets and need a deeper stack.
const MAX_DIAGRAM_POINTS: usize = 1024;

/// The packed tables of one poset.
#[derive(Clone, Debug, Default)]
pub(super) struct ValueTables {
    pub lookups: Vec<Lookup>,
    /// All that the lookups read, each once.
    pub arrays: Vec<Arc<[u8]>>,
    /// What a table of points has for none.
    pub no_point: u128,
    rank_bytes: usize,
}

/// The compiled poset whose states the tables are about.
pub(super) struct Subject<'a> {
    pub poset: &'a Poset,
    pub placement: &'a Placement,
    pub register: &'a Register,
    pub ranks: &'a Tables,
    /// Those of all other tables of the type.
    pub used_bytes: usize,
}

impl ValueTables {
    /// The memory of the `limits` is `max_table_bytes`.
    pub fn new(
        given: &GivenTables,
        subject: &Subject,
        optimize: Optimize,
        limits: Limits,
    ) -> Result<Self, Error> {
        let (tables, mut waiting) = (&given.tables, subject.codes_of_all(given)?);
        if given.is_empty() {
            return Ok(Self::default());
        }
        // A table can be read through one with as many different values, or more.
        waiting.sort_by_key(|(_, _, codes)| Reverse(codes.palette.len()));

        let layers = subject.layers(limits.work);
        let ranking = ranking(subject.ranks);
        let room = limits.memory.saturating_sub(subject.used_bytes as u64);
        let room = usize::try_from(room).unwrap_or(usize::MAX);
        let mut packer = Packer::new(layers, ranking, optimize, room);
        let mut packed = Vec::new();
        for (index, kind, codes) in waiting {
            let (name, scale) = (tables[index].name.clone(), codes.scale);
            let range = [codes.least, codes.least + codes.most * scale];
            let range = range.map(|number| if kind.is_signed() { number ^ SIGN } else { number });
            let route = packer.pack(codes).ok_or_else(|| no_room(&name, limits.memory))?;
            packed.push((index, Lookup { name, kind, range, scale, route }));
        }
        packed.sort_by_key(|&(index, _)| index);

        let lookups: Vec<_> = packed.into_iter().map(|(_, lookup)| lookup).collect();
        let mut arrays = Vec::new();
        lookups.iter().for_each(|lookup| lookup.route.add_arrays(&mut arrays));
        Ok(Self { lookups, arrays, no_point: subject.no_point(), rank_bytes: ranking.bytes })
    }

    pub fn bytes(&self) -> usize {
        self.arrays.iter().map(|array| array.len()).sum()
    }

    /// All that one lookup reads, with the tables that rank if it starts from a rank.
    pub fn lookup_bytes(&self, name: &str) -> Option<usize> {
        let route = &self.lookups.iter().find(|lookup| lookup.name == name)?.route;
        Some(route.bytes_beyond(&[]) + if route.uses_rank() { self.rank_bytes } else { 0 })
    }
}

impl Subject<'_> {
    /// The position after that of the last point.
    fn no_point(&self) -> u128 {
        self.register.span() as u128
    }

    /// Checks all that is given. Returns the index of each table, its kind and its codes.
    fn codes_of_all(&self, given: &GivenTables) -> Result<Vec<(usize, Kind, Codes)>, Error> {
        names::check(&given.tables)?;
        #[cfg(feature = "lattice")]
        let lattice = reorder::Matched::first_of(&given.lattices, self.poset, self.placement)?;
        let mut all_numbers = Vec::new();
        for table in &given.tables {
            let numbers = table.numbers(self.poset, self.ranks.count)?;
            #[cfg(feature = "lattice")]
            if let (Some(lattice), Kind::Point) = (&lattice, numbers.kind) {
                lattice.check_point_numbers(&table.name)?;
            }
            all_numbers.push(numbers);
        }
        // Only a table shows that the states are few enough to list.
        #[cfg(feature = "lattice")]
        let places = lattice.filter(|_| !given.is_empty()).and_then(|lattice| lattice.ranks());
        #[cfg(not(feature = "lattice"))]
        let places: Option<Vec<u32>> = None;
        let codes = |(index, numbers): (_, &Numbers)| {
            (index, numbers.kind, self.codes(numbers, places.as_deref()))
        };
        Ok(all_numbers.iter().enumerate().map(codes).collect())
    }

    /// `places` says where the value of each rank is, unless at that rank. A point becomes the
    /// position of its bit.
    fn codes(&self, numbers: &Numbers, places: Option<&[u32]>) -> Codes {
        let mut bits = vec![0; self.poset.len()];
        for (bit, &point) in self.placement.points.iter().enumerate() {
            bits[point] = self.register.positions[bit] as u128;
        }
        let (has_points, none) = (numbers.kind == Kind::Point, self.no_point());
        let value = |rank: usize| {
            let place = if let Some(places) = places { places[rank] as usize } else { rank };
            match numbers.get(place) {
                number if !has_points => number,
                NO_POINT => none,
                point => bits[point as usize],
            }
        };
        Codes::new(numbers.len(), &value)
    }

    /// `None` if they are too many to find, which leaves the plain layouts.
    fn layers(&self, max_work: u64) -> Option<&[layers::Layer]> {
        let limits = Limits { work: max_work, ..Limits::NONE };
        let is_shallow = self.poset.len() <= MAX_DIAGRAM_POINTS;
        is_shallow.then(|| self.placement.layers(limits))?.ok()?
    }
}

fn ranking(tables: &Tables) -> Ranking {
    let columns = tables.layout.columns();
    let bytes = columns.iter().map(|(_, column)| column.values.len() * column.entry_bytes).sum();
    let effort = match &tables.layout {
        RankLayout::ByPoint(_) => tables.layout.loads()[0],
        RankLayout::Factored(steps) => tables.layout.loads()[0] + 3 * steps.len(),
        RankLayout::Linked { steps, .. } => tables.layout.loads()[0] + steps.len(),
    };
    Ranking { bytes, effort }
}
