//! Why a mask is no down-set.

use core::fmt;

use super::direct::shadow;
use super::subset::Subset;
use super::tables::{self, at};
use super::{ALL_POINTS, LEVEL_POINTS};

/// A mask that is no down-set of Q₂₃.
///
/// ```
/// let error = downsets::q23::DownSet::try_from(0b1_0000000101).unwrap_err();
/// assert_eq!(error.unmet_need(), Some((10, 1)));
/// assert_eq!(
///     error.to_string(),
///     "0x00405 is no down-set: it has the upper point {0,1,2} (bit 10) \
///      but lacks the lower point {0,2} (bit 1)",
/// );
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct MaskError {
    mask: u32,
}

impl MaskError {
    pub(super) const fn new(mask: u32) -> Self {
        Self { mask }
    }

    /// The bits of the first upper point that lacks a lower point, and of the first that it lacks.
    /// `None` if the fault is a bit above 19.
    #[must_use]
    pub const fn unmet_need(self) -> Option<(u8, u8)> {
        let mut upper = if self.mask > ALL_POINTS { 0 } else { self.mask >> LEVEL_POINTS };
        while upper != 0 {
            let point = upper.trailing_zeros();
            let lacking = shadow(1 << point) as u32 & !self.mask;
            if lacking != 0 {
                return Some(((LEVEL_POINTS + point) as u8, lacking.trailing_zeros() as u8));
            }
            upper &= upper - 1;
        }
        None
    }
}

impl fmt::Display for MaskError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#07x} is no down-set: ", self.mask)?;
        let Some((upper, lower)) = self.unmet_need() else {
            return f.write_str("Q₂₃ has 20 points, so only bits 0 to 19 can be set");
        };
        let name = |bit: u8| Subset(at(&tables::POINTS, bit.into()));
        write!(f, "it has the upper point {} (bit {upper}) ", name(upper))?;
        write!(f, "but lacks the lower point {} (bit {lower})", name(lower))
    }
}

impl core::error::Error for MaskError {}

#[cfg(test)]
mod tests {
    #[test]
    fn the_need_is_found_at_compile_time() {
        assert_eq!(const { super::MaskError::new(0x405).unmet_need() }, Some((10, 1)));
    }
}
