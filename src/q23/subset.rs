//! A point of Q₂₃ as text.

use core::fmt;

/// Prints as `{0,1,2}`.
pub(super) struct Subset(pub u8);

impl fmt::Display for Subset {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut separator = '{';
        for element in (0..5).filter(|element| self.0 >> element & 1 == 1) {
            write!(f, "{separator}{element}")?;
            separator = ',';
        }
        f.write_str("}")
    }
}
