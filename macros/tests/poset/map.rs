//! `Map`, against a `BTreeMap`.

use std::collections::{BTreeMap, HashSet};

use downsets::{Map, State};

use crate::power::{Domain, Power};

#[test]
fn each_state_has_its_own_value() {
    let mut map = Map::<Power, String>::default();
    let mut model: BTreeMap<_, _> = Power::all().map(|state| (state, String::new())).collect();
    for (point, state) in
        Power::FULL.steps_to(Power::EMPTY).chain(Power::EMPTY.steps_to(Power::FULL))
    {
        map[state] += point.name();
        *model.get_mut(&state).unwrap() += point.name();
    }
    assert!(model.iter().all(|(&state, text)| map[state] == *text));
    assert_eq!(format!("{map:?}"), format!("{model:?}"));
    assert!(map.values().eq(model.values()));
    assert!(map.clone().into_iter().rev().eq(model.into_iter().rev()));
    assert_eq!(HashSet::from([map.clone(), map, Map::default()]).len(), 2);
}

#[test]
fn iterators_keep_states_and_values_together() {
    let mut map = Map::from_fn(Power::bits);
    for (state, bits) in &mut map {
        *bits += state.bits();
    }
    map.values_mut().for_each(|bits| *bits /= 2);
    let mut entries = map.iter();
    assert_eq!(entries.next_back(), Some((Power::FULL, &31)));
    assert_eq!(entries.nth(3), Some((Domain::Radio.into(), &7)));
    assert_eq!(entries.len(), 7);
    assert!(entries.all(|(state, &bits)| state.bits() == bits));
}

#[test]
fn it_is_a_plain_array_in_generic_code_too() {
    fn sizes<S: State>() -> Map<S, u8> {
        Map::from_fn(|state: S| state.len() as u8)
    }
    const SIZES: Map<Power, u8> = Map::from_array([0, 1, 2, 3, 3, 4, 1, 2, 3, 4, 4, 5]);
    let map = sizes::<Power>();
    assert_eq!([map, map], [SIZES; 2]);
    assert_eq!((size_of_val(&map), map.into_array()[11]), (12, 5));
}

#[test]
fn a_type_with_rules_has_an_entry_for_each_valid_state_alone() {
    downsets::poset! { struct Clocks: [u8; 2] { Rc = (1, 0); Xtal = (0, 1): !Rc; Pll: Rc | Xtal } }
    static ZEROS: Map<Clocks, u8> = Map::from_array([0; 5]);

    let mut masks = Map::from_fn(Clocks::bits);
    assert_eq!(masks.as_slice(), [[0, 0], [2, 0], [6, 0], [0, 1], [4, 1]]);
    assert!(masks.iter().rev().all(|(state, &bits)| state.bits() == bits && masks[state] == bits));
    let last = Clocks::from_bits([4, 1]).unwrap();
    masks[last] = [9, 9];
    assert_eq!((masks.into_array()[4], ZEROS[last]), ([9, 9], 0));
}
