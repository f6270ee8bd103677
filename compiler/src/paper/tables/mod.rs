//! The arrays that the runtime reads, whichever way they reach it.

mod formula;
mod rank;
mod slots;
mod table;

pub use table::{Table, Values};

use super::q23::LEVEL_SETS;
use super::{Class, Levels, Q23};

/// Every table. The same bytes on every run and every host.
pub fn tables() -> Vec<Table> {
    let q23 = Q23::enumerate();
    let classes = q23.classes();
    let mut tables = down_set_tables(&q23, &classes);
    tables.append(&mut class_tables(&q23, &classes));
    tables.append(&mut slots::tables(&q23));
    tables.append(&mut rank::tables(&q23));
    tables.append(&mut formula::tables(&q23));
    tables.push(small_trimmed_counts());
    tables
}

fn down_set_tables(q23: &Q23, classes: &[Class]) -> Vec<Table> {
    let mut class_by_upper = [0; LEVEL_SETS];
    for (index, class) in classes.iter().enumerate() {
        for &upper in &class.members {
            class_by_upper[upper as usize] = index as u32;
        }
    }
    let subsets = &q23.poset.subsets;
    // A set of lower points is a down-set whose rank is its mask, and T₁ is its σ.
    vec![
        Table::new(
            "POINTS",
            "The subset of {0, …, 4} that each bit of a mask stands for.",
            subsets.len(),
            &|point| subsets[point].into(),
        ),
        Table::new(
            "MASKS",
            "D(Q₂₃): the mask of each down-set, by rank.",
            q23.masks.len(),
            &|rank| q23.masks[rank] as u32,
        ),
        Table::new("T0", "T₀(Y) = 2^e(Y), by the set Y of lower points.", LEVEL_SETS, &|lower| {
            1 << q23.e[lower]
        }),
        Table::new(
            "T1",
            "T₁(Y) = Σ T₀(Z) over Z ⊆ Y, by the set Y of lower points.",
            LEVEL_SETS,
            &|lower| q23.sigma[lower],
        ),
        Table::new("E_BY_LOWER", "e(N), by the lower points of N.", LEVEL_SETS, &|lower| {
            q23.e[lower]
        }),
        Table::new("T_BY_UPPER", "t(N), by the upper points of N.", LEVEL_SETS, &|upper| {
            q23.t[q23.row(upper).start]
        }),
        Table::new(
            "CLASS_BY_UPPER",
            "The index of the class of N, by the upper points of N.",
            LEVEL_SETS,
            &|upper| class_by_upper[upper],
        ),
    ]
}

fn class_tables(q23: &Q23, classes: &[Class]) -> Vec<Table> {
    let (mut codes, mut first_types, mut type_classes, mut type_sums) =
        (vec![], vec![], vec![], vec![]);
    for (index, class) in classes.iter().enumerate() {
        codes.push(class.code.clone());
        first_types.push(type_sums.len() as u32);
        for &sum in &class.sigma_sums {
            type_classes.push(index as u32);
            type_sums.push(sum);
        }
    }
    let column = |name, doc, cell: &dyn Fn(&Class) -> u32| {
        Table::new(name, doc, classes.len(), &|index| cell(&classes[index]))
    };
    vec![
        Table { name: "CLASS_CODE", doc: "The code of each class.", values: Values::Text(codes) },
        column("CLASS_MASK", "The mask of the representative R of each class.", &|class| {
            q23.masks[class.rank] as u32
        }),
        column("CLASS_UPPER_COUNT", "#U, the number of upper points of each class.", &|class| {
            class.members[0].count_ones()
        }),
        column("CLASS_IOTA", "ι(R), the number of members of each class.", &|class| {
            class.members.len() as u32
        }),
        column("CLASS_DELTA", "δ(R), the number of lower points outside R, by class.", &|class| {
            class.delta() as u32
        }),
        column("CLASS_T", "t(R), by class.", &|class| q23.t[class.rank]),
        column("CLASS_SIGMA", "σ(R), by class.", &|class| q23.sigma[class.rank]),
        column("CLASS_BELOW", "#↓R, by class.", &|class| q23.below[class.rank]),
        column(
            "CLASS_INNER_SUM",
            "Σ σ(A + R) over A ⊆ Δ(R), the inner sum of (24), by class.",
            &|class| class.sigma_sums.iter().sum(),
        ),
        Table::of(
            "CLASS_FIRST_TYPE",
            "The index of the isomorphism type of R, by class.",
            first_types,
        ),
        Table::of("TYPE_CLASS", "The index of the class of each isomorphism type.", type_classes),
        Table::of(
            "TYPE_SIGMA_SUM",
            "Σ σ(A + R) over the sets A of k isolated points, by isomorphism type.",
            type_sums,
        ),
    ]
}

fn small_trimmed_counts() -> Table {
    Table::new(
        "SMALL_TRIMMED_COUNTS",
        "b₋⁻(3) and b₋⁻(4), with which Theorem 2 starts.",
        2,
        &|index| {
            let n = index as u32 + 3;
            let order = Levels::new(n, 2, n - 2).order;
            order.down_sets(&order.all()).count() as u32
        },
    )
}
