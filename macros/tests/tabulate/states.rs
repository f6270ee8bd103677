//! Every kind of state gets the right entry, and a recursive body the right earlier ones.

use downsets::q23::DownSet;
use downsets::{include_poset, poset, tabulate};

/// Checks a type's tables against its own `all`, and against a count of paths by a map.
macro_rules! check {
    ($module:ident: $State:ty, $($declaration:tt)*) => {
        mod $module {
            use super::*;

            $($declaration)*

            #[tabulate]
            const fn itself(state: $State) -> $State {
                state
            }

            /// The linear extensions, modulo 2⁶⁴.
            #[tabulate]
            const fn paths(state: $State) -> u64 {
                let (mut total, mut last_points) = (state.is_empty() as u64, state.removable());
                while let Some(point) = last_points.next() {
                    total = total.wrapping_add(paths(state.without(point)));
                }
                total
            }

            #[test]
            fn each_state_has_its_entry() {
                assert!(<$State>::all().map(itself).eq(<$State>::all()));
                let mut expected = std::collections::HashMap::from([(<$State>::EMPTY, 1u64)]);
                for state in <$State>::all().skip(1) {
                    let before = state.removable().map(|point| expected[&state.without(point)]);
                    expected.insert(state, before.fold(0, u64::wrapping_add));
                }
                assert!(<$State>::all().all(|state| paths(state) == expected[&state]));
            }
        }
    };
}

check!(no_points: S, poset! { struct S {} });
check!(one_point: S, poset! { struct S { A } });
check!(as_many_as_stages: S, poset! { struct S { A; B; C; D; E } });
check!(one_more: S, poset! { struct S { A; B; C; D; E; Top: A, B, C, D, E } });
check!(needs_at_higher_bits: S, poset! { struct S { A: D; B: A, F; C; D: G; E: C, D; F; G; H: C; I: F } });
check!(by_size: S, poset! { struct S { A: C; B: C, E; C; D: A; E } optimize = size, order = compact });
check!(with_gaps: S, poset! { struct S: u128 { A = 127; B = 3: A; C = 64; D = 63: C; E = 0: B, D } });
check!(in_registers: S, poset! { struct S: [u8; 10] { A = (9, 7); B = (0, 3): A; C = (8, 0); D = (7, 7): C; E = (8, 1): B, D } });
check!(with_rules: S, poset! { struct S { A: B | F, !E; B; C: A, !G; D: A | G; E; F: !B; G: E | B; H } });
check!(with_rules_in_registers: S, poset! { struct S: [u32; 3] { A = (2, 31); B = (0, 3): A | C; C = (1, 0): !A; D } });
check!(from_a_file: S, include_poset!(struct S, "../tests/release/posets/plan.dot", optimize = speed););
check!(self_contained: Power, include!("../../../compiler/tests/compile/snapshots/power.rs"););
check!(two_words: S, include_poset!(struct S, "tests/tabulate/ladder-80.txt"););
check!(array_mask: S, include_poset!(struct S, "tests/tabulate/ladder-140.txt", reverse = true););

/// e, and the number of points by recursion.
#[tabulate]
const fn e_and_size(n: DownSet) -> (u8, u32) {
    let mut points = n.removable();
    let steps = match points.next() {
        Some(point) => self::e_and_size(n.without(point)).1 + 1,
        None => 0,
    };
    (n.e(), steps)
}

#[test]
fn down_sets_of_q23_have_their_entries() {
    assert!(DownSet::all().all(|n| e_and_size(n) == (n.e(), n.mask().count_ones())));
}
