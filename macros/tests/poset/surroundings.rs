//! The expansion beside names, lints and attributes that could break it.

#[deny(missing_docs, warnings, clippy::pedantic)]
#[forbid(unused_imports, deprecated)]
#[no_implicit_prelude]
pub mod hostile {
    //! Shadows what generated code is likely to use.
    #![allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]

    struct Option;
    struct Some;
    struct u8;
    struct usize;
    const bits: () = ();
    mod core {}
    mod phf {}
    macro_rules! include_bytes {
        () => {};
    }

    ::downsets::poset! { pub struct Point of State { None; Some: None; r#type; name: r#type } }
    ::downsets::poset! { pub struct Nothing {} optimize = speed }
    ::downsets::poset! { struct Unused { A } derive = [Display, FromStr, TryFrom, BitOr, Hex] }
    ::downsets::include_poset!(pub struct Iterator, "../examples/shed.dot");
}

#[test]
fn shadowed_names_do_no_harm() {
    use hostile::{Nothing, NothingItem, Point, State};

    assert_eq!(format!("{:?}", Point::FULL), "Point(None | Some | type | name)");
    assert_eq!(State::from_name("type"), Some(State::r#type));
    assert_eq!((Nothing::COUNT, NothingItem::from_name("")), (1, None));
    assert_eq!(hostile::Iterator::all().count(), 12);
}

#[test]
fn it_works_in_a_function_and_in_a_macro() {
    macro_rules! chain {
        ($visibility:vis $name:ident, $limit:literal: $first:ident $second:ident) => {
            downsets::poset! {
                $visibility struct $name { $second: $first; $first }
                max_work = $limit
            }
        };
    }
    chain!(Pair, 9000: Low High);
    assert!(Pair::all().map(Pair::bits).eq([0b00, 0b10, 0b11]));
    assert_eq!(Pair::from(PairItem::High), Pair::FULL);
}

/// Another macro wraps each fragment in a group that has no brackets.
#[test]
fn attributes_and_visibility_may_be_fragments_of_another_macro() {
    macro_rules! pair {
        ($(#[$outer:meta])* $visibility:vis $name:ident $point:ident, $derive:path, $inner:meta) => {
            downsets::poset! {
                $(#[$outer])* $visibility struct $name
                of #[cfg_attr(test, $inner, derive($derive))] $point { Low; #[default] High: Low }
            }
        };
    }
    pair!(#[doc = "Two."] #[derive(Clone, Debug)] pub(crate) Pair Half, Default, derive(Copy));
    assert_eq!(Pair::from(Half::default()), Pair::FULL);
}

use std::default::Default as Imported;

downsets::poset! {
    #[cfg(test)]
    #[must_use]
    pub(crate) struct Mode of #[derive(Imported)] Switch {
        #[deprecated]
        Old;
        /// The usual one.
        #[default]
        New: Old;
    }
}

downsets::poset! {
    #[cfg(not(test))]
    struct Mode of Switch {}
}

#[test]
fn attributes_reach_their_items() {
    assert_eq!(Mode::from(Switch::default()), Mode::FULL);
}
