//! Each derive reads and writes the bare mask, and lets no invalid one in.

mod stored;

use std::collections::BTreeSet;

use arbitrary::{Arbitrary, Unstructured};
use bincode::config::standard;
use downsets::State;
use downsets_derives_test::{
    Conditional, Framed, Own, Power, Register, Ruled, Sealed, SealedWithAll, Unranked,
    from_postcard,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

const VALID: [u8; 12] = [0, 1, 3, 7, 11, 15, 16, 17, 19, 23, 27, 31];

/// The wire form is that of the mask as a plain `u8`, as it has always been.
fn check<S: State<Mask = u8>>(
    read: impl Fn(u8) -> Option<S>,
    is_written_as: impl Fn(S, u8) -> bool,
) {
    for bits in 0..=u8::MAX {
        let state = read(bits);
        assert_eq!(state.map(S::bits), VALID.contains(&bits).then_some(bits));
        assert!(state.is_none_or(|state| is_written_as(state, bits)), "{state:?}");
    }
}

fn check_serde<S: State<Mask = u8> + Serialize + DeserializeOwned>() {
    check::<S>(
        |bits| serde_json::from_str(&bits.to_string()).ok(),
        |state, bits| serde_json::to_string(&state).unwrap() == bits.to_string(),
    );
    check::<S>(
        |bits| from_postcard(&[bits]),
        |state, bits| postcard::to_slice(&state, &mut [0; 4]).unwrap() == [bits],
    );
}

#[test]
fn serde_checks_however_it_is_written() {
    check_serde::<Power>();
    check_serde::<Sealed>();
    check_serde::<Conditional>();
    check_serde::<Framed>();
    check_serde::<Own>();
}

#[test]
fn errors_name_the_point_and_what_it_lacks() {
    let error = |text| serde_json::from_str::<Register>(text).unwrap_err().to_string();
    assert_eq!(error("513"), "invalid Register: `Radio` needs `Clock`, which is missing");
    assert_eq!(error("3"), "invalid Register: bit 1 is set, but is no point");
    assert_eq!(serde_json::to_string(&Register::FULL).unwrap(), "529");
    let error = borsh::from_slice::<Power>(&[2]).unwrap_err();
    assert_eq!(error.to_string(), "invalid Power: `Clock` needs `Rail`, which is missing");
}

macro_rules! check_the_others {
    ($test:ident, $State:ty) => {
        #[test]
        fn $test() {
            check::<$State>(
                |bits| borsh::from_slice(&[bits]).ok(),
                |state, bits| borsh::to_vec(&state).unwrap() == [bits],
            );
            check::<$State>(
                |bits| Some(bincode::decode_from_slice(&[bits], standard()).ok()?.0),
                |state, bits| {
                    let mut bytes = [0; 2];
                    bincode::encode_into_slice(state, &mut bytes, standard()).unwrap() == 1
                        && bytes[0] == bits
                },
            );
            check::<$State>(
                |bits| Some(bincode::borrow_decode_from_slice(&[bits], standard()).ok()?.0),
                |state, bits| {
                    bytemuck::bytes_of(&state) == [bits]
                        && zerocopy::IntoBytes::as_bytes(&state) == [bits]
                },
            );
            assert_eq!(<$State as bytemuck::Zeroable>::zeroed(), <$State>::EMPTY);
        }
    };
}

check_the_others!(the_other_derives_check, Power);
check_the_others!(they_do_so_beside_an_unknown_derive, Sealed);

#[test]
fn arbitrary_draws_every_state_and_nothing_else() {
    downsets::poset! {
        #[derive(arbitrary::Arbitrary)]
        struct Drawn { Rail; Clock: Rail; Radio: Clock; Adc: Clock, Rail; Led }
    }
    let draw = |byte| Drawn::arbitrary(&mut Unstructured::new(&[byte])).unwrap().bits();
    assert_eq!((0..=u8::MAX).map(draw).collect::<BTreeSet<_>>(), VALID.into());
}

const UNRANKED: [[u8; 2]; 6] = [[0, 0], [0, 1], [2, 1], [4, 0], [4, 1], [6, 1]];
const RULED: [[u8; 2]; 5] = [[0, 0], [0, 1], [2, 0], [4, 1], [6, 0]];

#[test]
fn the_derives_check_registers_rules_and_types_without_ranks() {
    macro_rules! check_kind {
        ($State:ty, $valid:expr) => {
            for bits in (0..64).map(|index| [index / 4, index % 4]) {
                let loaded: [Option<$State>; 4] = [
                    serde_json::from_str(&format!("{bits:?}")).ok(),
                    from_postcard(&bits),
                    borsh::from_slice(&bits).ok(),
                    bincode::decode_from_slice(&bits, standard()).ok().map(|(state, _)| state),
                ];
                let expected = $valid.contains(&bits).then_some(bits);
                assert_eq!(loaded.map(|state| state.map(<$State>::bits)), [expected; 4]);
                assert!(loaded[0].is_none_or(|state| bytemuck::bytes_of(&state) == bits));
            }
            assert_eq!(<$State as bytemuck::Zeroable>::zeroed(), <$State>::EMPTY);
        };
    }
    check_kind!(Unranked, UNRANKED);
    check_kind!(Ruled, RULED);
    check_kind!(SealedWithAll, RULED);
    let error = serde_json::from_str::<Ruled>("[4, 0]").unwrap_err().to_string();
    assert!(error.contains("`Pll` needs one of `Xtal`, `Rc`"), "{error}");
}

#[test]
fn arbitrary_does_so_with_rules_and_without_ranks() {
    macro_rules! drawn {
        ($points:tt $($setting:tt)*) => {{
            downsets::poset! {
                #[derive(arbitrary::Arbitrary)]
                struct Drawn: [u8; 2] $points $($setting)*
            }
            let draw = |seed: u32| {
                let bytes = [0, 3, 6, 9].map(|shift| (seed >> shift & 7) as u8);
                Drawn::arbitrary(&mut Unstructured::new(&bytes)).unwrap().bits()
            };
            (0..1 << 12).map(draw).collect::<BTreeSet<_>>()
        }};
    }
    let unranked = drawn!({ Rail = (1, 0); Clock = (0, 1): Rail; Led } ranks = false);
    let ruled = drawn!({ Rc = (1, 0); Xtal = (0, 1): !Rc; Pll: Rc | Xtal });
    let both = drawn!({ Rc = (1, 0); Xtal = (0, 1): !Rc; Pll: Rc | Xtal } ranks = false);
    assert_eq!([unranked, ruled, both], [UNRANKED.into(), RULED.into(), RULED.into()]);
}
