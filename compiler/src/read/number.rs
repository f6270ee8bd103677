//! Numbers as text. No value is wrapped, cut off or rounded to another integer.

use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Integer {
    pub is_negative: bool,
    pub magnitude: u128,
}

impl Integer {
    /// Also takes `3.0` and `1.5e3`, as NumPy and spreadsheets write integers.
    pub fn parse(text: &str) -> Option<Self> {
        let text = plain(text);
        let (has_minus, unsigned) = without_sign(&text);
        let magnitude = match integer_digits(unsigned) {
            Some((digits, radix)) => u128::from_str_radix(digits, radix).ok()?,
            None => whole_decimal(unsigned)?,
        };
        Some(Self { is_negative: has_minus && magnitude > 0, magnitude })
    }

    /// If the type has this value.
    pub fn to<T: TryFrom<u128> + TryFrom<i128>>(self) -> Option<T> {
        match self.is_negative {
            true => T::try_from(0_i128.checked_sub_unsigned(self.magnitude)?).ok(),
            false => T::try_from(self.magnitude).ok(),
        }
    }
}

pub(crate) fn is_number(text: &str) -> bool {
    is_written_as_integer(text) || plain(text).parse::<f64>().is_ok()
}

pub(crate) fn is_written_as_integer(text: &str) -> bool {
    integer_digits(without_sign(&plain(text)).1).is_some()
}

/// Whether some countries write an integer so: up to three digits, and groups of three after `.`.
pub(crate) fn could_be_grouped(text: &str) -> bool {
    let (first, rest) =
        without_sign(text).1.split_once('.').unwrap_or((without_sign(text).1, "000"));
    let is_leading = (1..=3).contains(&first.len()) && (text == "0" || !first.starts_with('0'));
    is_leading
        && rest.len() == 3
        && [first, rest].concat().bytes().all(|byte| byte.is_ascii_digit())
}

/// With an ASCII minus, and no `_` between digits.
pub(crate) fn plain(text: &str) -> Cow<'_, str> {
    let is_between_digits = |group: &str| !group.is_empty() && !group.ends_with(['-', '+', '.']);
    match text.contains(['_', '\u{2212}']) && text.split('_').all(is_between_digits) {
        true => text.replace('_', "").replace('\u{2212}', "-").into(),
        false => text.into(),
    }
}

pub(crate) fn without_sign(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text))
}

/// The digits and their radix.
fn integer_digits(text: &str) -> Option<(&str, u32)> {
    let (digits, radix) = match text.split_at_checked(2) {
        Some(("0x" | "0X", digits)) => (digits, 16),
        Some(("0o", digits)) => (digits, 8),
        Some(("0b", digits)) => (digits, 2),
        _ => (text, 10),
    };
    (!digits.is_empty() && digits.chars().all(|c| c.is_digit(radix))).then_some((digits, radix))
}

/// The exact value of a decimal, if it is an integer.
fn whole_decimal(text: &str) -> Option<u128> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits = format!("{whole}{fraction}");
    if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    let significant = digits.trim_end_matches('0');
    let exponent = i64::from(exponent.parse::<i32>().ok()?);
    if significant.is_empty() {
        return Some(0);
    }
    let zeros = u32::try_from(exponent + whole.len() as i64 - significant.len() as i64).ok()?;
    significant.parse::<u128>().ok()?.checked_mul(10_u128.checked_pow(zeros)?)
}
