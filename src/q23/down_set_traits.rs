//! The standard conversions, operators and formats of a [`DownSet`].

use core::fmt;
use core::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign};

use super::subset::Subset;
use super::{DownSet, MaskError, POINTS};

impl Default for DownSet {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl TryFrom<u32> for DownSet {
    type Error = MaskError;

    fn try_from(mask: u32) -> Result<Self, MaskError> {
        Self::new(mask).ok_or(MaskError::new(mask))
    }
}

impl From<DownSet> for u32 {
    fn from(down_set: DownSet) -> Self {
        down_set.mask()
    }
}

impl BitOr for DownSet {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl BitOrAssign for DownSet {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = self.union(other);
    }
}

impl BitAnd for DownSet {
    type Output = Self;

    #[inline]
    fn bitand(self, other: Self) -> Self {
        self.intersection(other)
    }
}

impl BitAndAssign for DownSet {
    #[inline]
    fn bitand_assign(&mut self, other: Self) {
        *self = self.intersection(other);
    }
}

impl fmt::Debug for DownSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "DownSet({:#07x})", self.mask())
    }
}

/// The points as subsets, such as `{0,1} {0,2}`, or `∅`.
impl fmt::Display for DownSet {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = "";
        for (bit, &subset) in POINTS.iter().enumerate() {
            if self.mask() >> bit & 1 == 1 {
                write!(f, "{separator}{}", Subset(subset))?;
                separator = " ";
            }
        }
        if separator.is_empty() { f.write_str("∅") } else { Ok(()) }
    }
}

macro_rules! format_as_mask {
    ($($format:ident),*) => {$(
        impl fmt::$format for DownSet {
            #[inline]
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$format::fmt(&self.mask(), f)
            }
        }
    )*};
}

format_as_mask!(Binary, Octal, LowerHex, UpperHex);
