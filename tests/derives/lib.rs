//! The same poset under the derives of other crates, in each way that people write them.

#![no_std]
#![forbid(unused_imports)]

pub mod stored;

use bincode::{Decode, Encode};
// A derive whose name the macro does not know, which makes it seal the mask.
use zerocopy::KnownLayout as Unknown;

/// As a framework passes serde on.
pub mod framework {
    pub use serde::{self, Deserialize};
}

macro_rules! power {
    ($(#[$attribute:meta])* $name:ident) => {
        downsets::poset! {
            $(#[$attribute])*
            pub struct $name { Rail; Clock: Rail; Radio: Clock; Adc: Clock, Rail; Led }
        }
    };
}

macro_rules! with_all {
    ($(#[$attribute:meta])* $name:ident) => {
        power! {
            #[derive(Clone, serde::Serialize, serde::Deserialize)]
            #[derive(borsh::BorshSerialize, borsh::BorshDeserialize, Encode, Decode)]
            #[derive(bytemuck::NoUninit, bytemuck::Zeroable, zerocopy::IntoBytes, zerocopy::Immutable)]
            $(#[$attribute])*
            $name
        }
    };
}

with_all!(Power);
with_all!(
    #[derive(Unknown)]
    Sealed
);

power! {
    #[cfg_attr(all(), cfg_attr(true, derive(serde::Serialize, serde::Deserialize), serde(transparent)))]
    #[cfg_attr(any(), derive(missing::BorshDeserialize, Pod, Decode, serde::Deserialize))]
    Conditional
}

power! {
    #[derive(serde::Serialize, framework::Deserialize)]
    #[serde(rename = "Other", crate = "framework::serde")]
    Framed
}

power! {
    /// Checked by its user.
    #[derive(serde::Serialize, serde::Deserialize)]
    #[serde(try_from = "u8")]
    Own
}

impl TryFrom<u8> for Own {
    type Error = &'static str;

    fn try_from(bits: u8) -> Result<Self, Self::Error> {
        Self::from_bits(bits).ok_or("own")
    }
}

downsets::poset! {
    #[derive(serde::Serialize, serde::Deserialize)]
    pub struct Register: u16 of #[derive(serde::Serialize, serde::Deserialize)] Domain {
        Rail = 0;
        Clock = 4: Rail;
        Radio = 9: Clock;
    }
}

/// Types that are no `downsets::State`.
macro_rules! kinds {
    ($($(#[$attribute:meta])* $name:ident $points:tt [$($setting:tt)*])*) => {$(
        downsets::poset! {
            #[derive(serde::Serialize, serde::Deserialize, borsh::BorshDeserialize, Decode)]
            #[derive(bytemuck::NoUninit, bytemuck::Zeroable)]
            $(#[$attribute])*
            pub struct $name: [u8; 2] $points $($setting)*
        }
    )*};
}

kinds! {
    Unranked { Rail = (1, 0); Clock = (0, 1): Rail; Led } [ranks = false]
    Ruled { Rc = (1, 0); Xtal = (0, 1): !Rc; Pll: Rc | Xtal } []
    #[derive(Unknown)]
    SealedWithAll { Rc = (1, 0); Xtal = (0, 1): !Rc; Pll: Rc | Xtal } [ranks = false]
}

/// Reads a state as firmware would.
pub fn from_postcard<'a, S: serde::Deserialize<'a>>(bytes: &'a [u8]) -> Option<S> {
    postcard::from_bytes(bytes).ok()
}
