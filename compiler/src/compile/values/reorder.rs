//! From the ranks of a [`Lattice`] to those of the compiled type.
//!
//! Both number the down-sets by increasing mask, but they may give the points other bits. Take
//! `Radio`, which needs `Rail`, and `Led`:
//!
//! ```text
//! rank                          0   1      2           3      4         5
//! lattice: Rail, Radio, Led     -   Rail   Rail Radio  Led    Rail Led  all
//! type:    Led, Radio, Rail     -   Led    Rail        Rail   Rail      all
//!                                                      Led    Radio
//! its rank in the lattice       0   3      1           4      2         5
//! ```
//!
//! The last line says where the compiler finds the value of each of its own ranks.

use std::sync::Arc;

use super::numbers::invalid;
use crate::lattice::placement::Placement;
use crate::lattice::{Lattice, Set};
use crate::order::WideSet;
use crate::quoting::Quoted;
use crate::{Error, Poset};

/// A lattice of the poset that is being compiled.
pub(super) struct Matched<'a> {
    lattice: &'a Lattice,
    placement: &'a Placement,
    /// The lattice's number of the point at each bit of the type.
    points: Vec<usize>,
}

impl<'a> Matched<'a> {
    /// `None` if no lattice was named. Any others must rank as the first does.
    pub fn first_of(
        lattices: &'a [Arc<Lattice>],
        poset: &Poset,
        placement: &'a Placement,
    ) -> Result<Option<Self>, Error> {
        let Some((first, others)) = lattices.split_first() else { return Ok(None) };
        let first = Self::new(first, poset, placement)?;
        for other in others {
            if Self::new(other, poset, placement)?.lattice_bits() != first.lattice_bits() {
                return Err(invalid(
                    "two lattices rank the states differently; make the values of all tables with one",
                ));
            }
        }
        Ok(Some(first))
    }

    fn new(lattice: &'a Lattice, poset: &Poset, placement: &'a Placement) -> Result<Self, Error> {
        if poset.has_rules() {
            return Err(of_another_poset(
                "this one has choices or exclusions, and no `Lattice` has",
            ));
        }
        let matched =
            Self { lattice, placement, points: points_by_bit(lattice, poset, placement)? };
        matched.check_order()?;
        Ok(matched)
    }

    /// Edges that others imply may differ, so this compares ↓x.
    fn check_order(&self) -> Result<(), Error> {
        for (bit, &point) in self.points.iter().enumerate() {
            let (mut here, there) = (Set::new(), self.lattice.below(point));
            self.flip(&mut here, self.placement.order.below(bit), &self.placement.order.none());
            for (has, lacks, place) in [(&here, there, "this one"), (there, &here, "the lattice")] {
                if let Some(need) = has.points().find(|&need| !lacks.contains(need)) {
                    let [point, need] = [point, need].map(|at| Quoted(&self.lattice.names()[at]));
                    return Err(of_another_poset(&format!("{point} needs {need} only in {place}")));
                }
            }
        }
        Ok(())
    }

    /// For each bit of the type, the bit that its point has in the lattice.
    fn lattice_bits(&self) -> Vec<usize> {
        self.points.iter().map(|&point| self.lattice.bits()[point]).collect()
    }

    /// A table of points has their numbers, and nothing tells in which of the two posets.
    pub fn check_point_numbers(&self, table: &str) -> Result<(), Error> {
        if self.points == self.placement.points {
            return Ok(());
        }
        Err(invalid(format!(
            "the table {} has the numbers of points, and the lattice's poset numbers them \
             differently; make the lattice from the poset that is compiled",
            Quoted(table)
        )))
    }

    /// For each rank of the type, that of the lattice. `None` if they are the same.
    pub fn ranks(&self) -> Option<Vec<u32>> {
        if self.lattice_bits().is_sorted() {
            return None;
        }
        // This needs no layers, which the type's bit order may be too poor to have.
        let order = &self.placement.order;
        let (mut ranks, mut set, mut before) = (Vec::new(), Set::new(), order.none());
        for mask in order.down_sets(&order.all()) {
            self.flip(&mut set, &mask, &before);
            ranks.push(self.lattice.rank(&set).expect("the two have one order") as u32);
            before = mask;
        }
        Some(ranks)
    }

    /// Flips the points of the bits in which two masks differ. Neighbours in rank differ in few.
    fn flip(&self, set: &mut Set, mask: &WideSet, other: &WideSet) {
        for (index, (word, other)) in mask.words().iter().zip(other.words()).enumerate() {
            let mut different = word ^ other;
            while different != 0 {
                let point = self.points[64 * index + different.trailing_zeros() as usize];
                if !set.remove(point) {
                    set.insert(point);
                }
                different &= different - 1;
            }
        }
    }
}

/// The lattice's number of the point at each bit, by its name.
fn points_by_bit(
    lattice: &Lattice,
    poset: &Poset,
    placement: &Placement,
) -> Result<Vec<usize>, Error> {
    let mut in_lattice = vec![None; poset.len()];
    for (number, name) in lattice.names().iter().enumerate() {
        // `find` also knows the members of a merged cycle, which are no points.
        let point = poset.find(name).filter(|&point| poset.names()[point] == *name);
        let point = point
            .ok_or_else(|| of_another_poset(&format!("only the lattice has {}", Quoted(name))))?;
        in_lattice[point] = Some(number);
    }
    let lacking = |point: usize| {
        of_another_poset(&format!("the lattice lacks {}", Quoted(&poset.names()[point])))
    };
    placement.points.iter().map(|&point| in_lattice[point].ok_or_else(|| lacking(point))).collect()
}

fn of_another_poset(difference: &str) -> Error {
    invalid(format!("the lattice is of another poset: {difference}"))
}
