//! `derive = [Serde]`: what loads has exactly the points that were stored.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Debug;

use downsets_derives_test::stored::*;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_test::{Configure, Token};

trait Stored:
    Copy + Debug + PartialEq + Serialize + DeserializeOwned + IntoIterator<Item: ToString>
{
    fn names(self) -> BTreeSet<String> {
        self.into_iter().map(|point| point.to_string()).collect()
    }

    fn json(self) -> String {
        serde_json::to_string(&self).unwrap()
    }

    fn postcard(self) -> Vec<u8> {
        postcard::to_slice(&self, &mut [0; 64]).unwrap().to_vec()
    }
}

impl<S> Stored for S where
    S: Copy + Debug + PartialEq + Serialize + DeserializeOwned + IntoIterator<Item: ToString>
{
}

fn assert_round_trips<S: Stored>(states: impl IntoIterator<Item = S>) {
    for state in states {
        assert_eq!(serde_json::from_str::<BTreeSet<String>>(&state.json()).unwrap(), state.names());
        // A reader lends no text, and a slice does.
        assert_eq!(serde_json::from_reader::<_, S>(state.json().as_bytes()).unwrap(), state);
        assert_eq!(serde_json::from_str::<S>(&state.json()).unwrap(), state);
        assert_eq!(postcard::from_bytes(&state.postcard()), Ok(state));
    }
}

#[test]
fn every_kind_of_type_loads_what_it_stored() {
    assert_round_trips(first::Grants::all());
    assert_round_trips(wider::Grants::all());
    assert_round_trips(in_bytes::Grants::all());
    assert_round_trips(moved::Grants::all());
    assert_round_trips(with_rules::Grants::all());
    assert_round_trips(built::Grants::all());
    assert_round_trips((0..16).filter_map(|bits| without_ranks::Grants::from_bits([bits, 0])));
    assert_round_trips((0..16).filter_map(|bits| with_all::Grants::from_bits([bits, 0x80])));
    assert_round_trips(Odd::all());
    assert_round_trips(Sealed::all());
    assert_round_trips(Nothing::all());
    assert_round_trips(Wide::all().step_by(Wide::COUNT as usize / 20).chain([Wide::FULL]));
}

/// Users keep these bytes, so no release may change them.
#[test]
fn the_stored_forms_are_the_documented_ones() {
    use moved::{Grants, Right};

    let admin = Grants::from(Right::Admin);
    assert_eq!(admin.json(), r#"["Admin","Login"]"#);
    let compact = |mask| {
        [
            Token::Tuple { len: 2 },
            Token::U64(Grants::FINGERPRINT),
            Token::Bytes(mask),
            Token::TupleEnd,
        ]
    };
    serde_test::assert_tokens(
        &Configure::compact(admin),
        &compact(&[0, 0, 0x80, 0, 0, 0, 0, 0x80]),
    );
    let billing = first::Grants::from(first::Right::Billing).postcard();
    assert_eq!(postcard::take_from_bytes(&billing), Ok((first::Grants::FINGERPRINT, &[1, 3][..])));

    let by_right = BTreeMap::from([(Right::Audit, 1)]);
    assert_eq!(serde_json::to_string(&by_right).unwrap(), r#"{"Audit":1}"#);
    assert_eq!(serde_json::from_str::<BTreeMap<_, _>>(r#"{"Audit":1}"#).unwrap(), by_right);
    assert_eq!(postcard::to_slice(&Right::Audit, &mut [0; 8]).unwrap(), b"\x05Audit");
}

/// How many of the first version's ten states load as `S`, from JSON and from postcard.
fn survivors<S: Stored>() -> [usize; 2] {
    let mut survivors = [0; 2];
    for old in first::Grants::all() {
        let loaded: [Option<S>; 2] =
            [serde_json::from_str(&old.json()).ok(), postcard::from_bytes(&old.postcard()).ok()];
        for (count, new) in survivors.iter_mut().zip(loaded) {
            assert!(new.is_none_or(|new| new.names() == old.names()), "{old:?} became {new:?}");
            *count += usize::from(new.is_some());
        }
    }
    survivors
}

#[test]
fn after_an_edit_a_state_loads_unchanged_or_not_at_all() {
    assert_eq!(survivors::<wider::Grants>(), [10, 10]);
    assert_eq!(survivors::<in_bytes::Grants>(), [10, 10]);
    assert_eq!(survivors::<without_ranks::Grants>(), [10, 10]);
    assert_eq!(survivors::<built::Grants>(), [10, 10]);
    assert_eq!(survivors::<swapped::Grants>(), [10, 0]);
    assert_eq!(survivors::<appended::Grants>(), [10, 0]);
    assert_eq!(survivors::<moved::Grants>(), [10, 0]);
    assert_eq!(survivors::<shrunk::Grants>(), [6, 0]);
    assert_eq!(survivors::<stricter::Grants>(), [8, 0]);
    assert_eq!(survivors::<with_rules::Grants>(), [6, 0]);
    assert_eq!(survivors::<with_all::Grants>(), [6, 0]);
    assert_eq!(survivors::<built_with_all::Grants>(), [6, 0]);

    // A narrower mask, and a point whose place in the enum has changed.
    assert_eq!(postcard::from_bytes(&wider::Grants::FULL.postcard()), Ok(first::Grants::FULL));
    let mut room = [0; 8];
    let stored = postcard::to_slice(&first::Right::Billing, &mut room).unwrap();
    assert_eq!(postcard::from_bytes(stored), Ok(swapped::Right::Billing));
}

#[test]
fn a_generated_file_takes_requests_and_stores_what_the_macros_load() {
    use built_with_all::{Grants, GrantsItem};

    let mut wants = downsets::Requests::<Grants>::new();
    assert!(wants.request(GrantsItem::Audit).is_err());
    assert_eq!(wants.request(GrantsItem::Admin).unwrap().count(), 2);
    assert_eq!(wants.request(GrantsItem::Audit).unwrap().count(), 1);
    let loaded: with_all::Grants = postcard::from_bytes(&wants.state().postcard()).unwrap();
    assert_eq!(loaded.json(), r#"["Admin","Audit","Login"]"#);
    assert_eq!((loaded.convert(), wants.state().convert()), (Some(wants.state()), Some(loaded)));
}

#[test]
fn a_readable_error_says_why() {
    fn assert_refused<S: Stored>(text: &str, cause: &str) {
        let error = serde_json::from_str::<S>(text).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
    let billing = r#"["Login", "Billing"]"#;
    assert_refused::<shrunk::Grants>(billing, "Grants has no point named `Billing` at line 1");
    assert_refused::<stricter::Grants>(billing, "`Billing` needs `Audit`, which is missing");
    assert_refused::<with_rules::Grants>(r#"["Audit"]"#, "`Audit` needs one of `Billing`, `Admin`");
    assert_refused::<with_all::Grants>(r#"["Admin", "Billing", "Login"]"#, "excludes");
    assert_refused::<first::Grants>(r#"["login"]"#, "no point named `login`");
    assert_refused::<first::Grants>("3", "expected a list of names of points of Grants");
    assert_refused::<first::Grants>("[0]", "expected the name of a point of Grants");

    // Neither the sequence nor a repeat changes a set.
    let loaded = serde_json::from_str::<first::Grants>(r#"["Billing", "Login", "Billing"]"#);
    assert_eq!(loaded.unwrap().json(), r#"["Login","Billing"]"#);
}

#[test]
fn a_compact_error_says_why() {
    use first::Grants;
    use serde_test::{Compact, assert_de_tokens, assert_de_tokens_error};

    let (start, own) = (Token::Tuple { len: 2 }, Token::U64(Grants::FINGERPRINT));
    let refused =
        |tokens: &[Token], why: &str| assert_de_tokens_error::<Compact<Grants>>(tokens, why);
    let with_mask = |mask| [start, own, Token::Bytes(mask), Token::TupleEnd];
    refused(&with_mask(&[2]), "invalid Grants: `Billing` needs `Login`, which is missing");
    refused(&with_mask(&[0x11])[..3], "invalid Grants: bit 4 is set, but is no point");
    refused(&with_mask(&[1, 0, 1])[..3], "invalid Grants: bit 16 is set, but is no point");
    refused(
        &[start, own, Token::TupleEnd],
        "invalid length 1, expected the fingerprint and a mask of Grants",
    );
    refused(
        &[start, Token::U64(7)],
        &format!(
            "invalid Grants: it was stored for other points, bits or needs \
             (the fingerprint is 0x0000000000000007, not {:#018x})",
            Grants::FINGERPRINT
        ),
    );

    let (list, end) = (Token::Seq { len: None }, Token::SeqEnd);
    let as_numbers = [start, own, list, Token::U8(15), Token::U8(0), end, Token::TupleEnd];
    assert_de_tokens(&Configure::compact(Grants::FULL), &as_numbers);
}

#[test]
fn damaged_bytes_give_an_error_or_the_state_of_their_mask() {
    let stored = moved::Grants::FULL.postcard();
    let mask_start = stored.len() - 8;
    for bit in 0..8 * stored.len() {
        let mut damaged = stored.clone();
        damaged[bit / 8] ^= 1 << (bit % 8);
        let word =
            |at: usize| u16::from_le_bytes([0, 1].map(|byte| damaged[mask_start + 2 * at + byte]));
        let expected = moved::Grants::from_bits([0, 1, 2, 3].map(word));
        let loaded = postcard::from_bytes(&damaged).ok();
        if bit / 8 < mask_start - 1 {
            assert_eq!(loaded, None, "bit {bit} of the fingerprint");
        } else if bit / 8 >= mask_start {
            assert_eq!(loaded, expected, "bit {bit}");
        }
    }
    let cut = |length| postcard::from_bytes::<moved::Grants>(&stored[..length]);
    assert!((0..stored.len()).all(|length| cut(length).is_err()));
}
