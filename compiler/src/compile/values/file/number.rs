//! Numbers in text, as a table holds them. No value is wrapped, cut off or rounded to another integer.

use crate::compile::values::kind::{Kind, SIGN};
use crate::lattice::all_ones;
pub(super) use crate::read::number::{Integer, is_number, is_written_as_integer};
use crate::read::number::{could_be_grouped, plain, without_sign};

impl Integer {
    pub(super) fn as_index(self) -> Option<usize> {
        usize::try_from(self.magnitude).ok().filter(|_| !self.is_negative)
    }

    /// As a table holds it, if the type has this value.
    pub(super) fn as_number(self, kind: Kind) -> Option<u128> {
        let most = if kind == Kind::Bool { 1 } else { all_ones(kind.bytes()) };
        match (kind.is_signed(), self.is_negative) {
            (false, false) => (self.magnitude <= most).then_some(self.magnitude),
            (false, true) => None,
            (true, false) => (self.magnitude <= most / 2).then(|| SIGN + self.magnitude),
            (true, true) => (self.magnitude - 1 <= most / 2).then(|| SIGN - self.magnitude),
        }
    }
}

/// The nearest float. `None` if that is 0 or infinite and the number is not, or if the number is
/// written as an integer and the float is another.
pub(super) fn float_bits(text: &str, bytes: usize) -> Option<u128> {
    let text = plain(text);
    let (bits, float) = match bytes {
        4 => text.parse::<f32>().map(|float| (float.to_bits().into(), float.into())).ok()?,
        _ => text.parse::<f64>().map(|float| (float.to_bits().into(), float)).ok()?,
    };
    let mantissa = text.split(['e', 'E']).next()?;
    let is_lost =
        (float == 0.0 || float.is_infinite()) && mantissa.contains(|c| matches!(c, '1'..='9'));
    let is_other = is_written_as_integer(&text)
        && format!("{:.0}", float.abs()).trim_start_matches('0')
            != without_sign(&text).1.trim_start_matches('0');
    (!is_lost && !is_other).then_some(bits)
}

/// Among small integers, `1.500` is as likely one thousand five hundred.
pub(super) fn first_doubtful_group(texts: &[&str]) -> Option<usize> {
    let is_doubtful = texts.iter().all(|text| could_be_grouped(text))
        && !texts.iter().all(|text| text.contains('.'));
    texts.iter().position(|text| text.contains('.')).filter(|_| is_doubtful)
}
