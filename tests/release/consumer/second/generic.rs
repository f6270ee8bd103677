//! Code that is generic over `State`, and holds a `Map`.

use std::collections::HashSet;

use downsets::*;

/// Names that the user has taken, beside the glob import.
struct Requests<S: State>(Map<S, u32>);
struct RequestError;

impl<S: State> Requests<S> {
    const fn new(counts: S::Array<u32>) -> Self {
        Self(Map::from_array(counts))
    }

    fn request(&mut self, state: S) -> Result<u32, RequestError> {
        self.0[state] = self.0[state].checked_add(1).ok_or(RequestError)?;
        Ok(self.0[state])
    }
}

fn copied<S: State<Array<u32>: Copy>>(map: &Map<S, u32>) -> Map<S, u32> {
    *map
}

/// Uses every item of the trait, with no other bound.
pub fn use_state<S: State>() {
    let mut all: S::All = S::all();
    assert_eq!((all.next(), all.next_back()), (Some(S::EMPTY), Some(S::FULL)));
    let (count, last): (u128, S::Rank) = (S::COUNT.into(), S::FULL.rank());
    assert_eq!((count - 1, S::from_rank(last)), (last.into(), Some(S::FULL)));
    assert_eq!(S::from_rank(S::Rank::from(0)), Some(S::default()));

    let top: S::Point = S::FULL.removable().next_back().unwrap();
    let (least, most) = (S::EMPTY.with(top), S::FULL.without(top));
    assert_eq!(S::point_named(S::point_name(top)), Some(top));
    assert!(S::POINTS.iter().map(|&point| S::point_index(point)).is_sorted());
    assert!(S::needs(top).eq((least & most).iter()) && S::dependents(top).next().is_none());
    assert!(most.addable().eq([top]) && S::between(most, S::FULL).eq([most, least | most]));
    assert!(most.is_subset(S::FULL) && !least.is_empty() && most.len() + 1 == S::POINTS.len());

    let (mut state, bits): (S, S::Mask) = (most, most.bits());
    assert!(state.insert(top) && state.contains(top) && state.remove(top));
    assert_eq!([S::closure_of(bits), S::within(bits), S::from_bits(bits).unwrap()], [state; 3]);
    assert_eq!(state.convert::<S>(), Some(state));
}

/// Uses every method and trait of a map, with no other bound.
pub fn use_map<S: State>() {
    let mut sizes: Map<S, u32> = Map::from_fn(|state: S| state.len() as u32);
    assert!(sizes.iter().all(|(state, &size)| state.len() == size as usize));
    assert!(sizes.values().eq(sizes.as_slice()) && sizes != Map::default());
    sizes.iter_mut().for_each(|(_, size)| *size += 1);
    sizes.values_mut().for_each(|size| *size *= 2);
    sizes.as_mut_slice()[0] = 7;
    for (state, size) in &mut sizes {
        *size += u32::from(state.is_empty());
    }
    assert_eq!((&sizes).into_iter().next(), Some((S::EMPTY, &8)));
    assert_eq!(HashSet::from([sizes.clone(), sizes.clone()]).len(), 1);
    assert!(format!("{sizes:?}").contains(": 8"));
    let full = 2 * S::POINTS.len() as u32 + 2;
    assert_eq!(sizes.clone().into_iter().next_back(), Some((S::FULL, full)));

    let array: S::Array<u32> = sizes.into_array();
    assert_eq!(Requests::<S>::new(array).request(S::FULL).ok(), Some(full + 1));
}

#[test]
fn the_down_sets_of_the_paper_are_states() {
    use_state::<q23::DownSet>();
    use_map::<q23::DownSet>();
    assert_eq!(<q23::DownSet as State>::FINGERPRINT, 0x7a4b_79a6_66f3_d4ba);
}

#[test]
fn names_on_a_concrete_type_are_not_ambiguous() {
    poset! { struct Old { Rail; Clock: Rail; Buzzer } }
    poset! { struct New of Part { Rail; Pll: Rail; Clock: Pll } }
    static ZEROS: Map<New, u32> = Map::from_array([0; New::COUNT as usize]);

    assert_eq!(Old::from(OldItem::Clock).convert(), Some(New::FULL));
    assert_eq!(Old::FULL.convert::<New>(), None);
    assert_eq!((New::POINTS, New::point_index(Part::Clock)), (Part::ALL, 2));
    assert_eq!((New::point_name(Part::Pll), New::point_named("Pll")), ("Pll", Some(Part::Pll)));
    assert_eq!((New::closure_of(0b100), New::within(0b110)), (New::FULL, New::EMPTY));
    assert_eq!(copied(&ZEROS)[New::FULL], 0);
}

mod stored_wide {
    include!("../../stored/second/wide.rs");

    #[test]
    fn a_stored_type_with_an_array_mask_is_a_state() {
        super::use_state::<Wide>();
        let stored = include_str!("../../stored/wide_declared.txt");
        assert!(stored.starts_with(&format!("{:016x} {}\n", Wide::FINGERPRINT, Wide::COUNT)));
        let state = Wide::from_rank(Wide::COUNT / 40 + 1).unwrap();
        assert!(stored.contains(&format!("\n{} {:x?}\n", state.rank(), state.bits())));
        assert_eq!(format!("{:x}", Wide::FULL), "f".repeat(35));
    }
}
