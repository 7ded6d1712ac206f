//! Formatting of integers and floats. The machine makes the digits; signs and padding are added here.

use super::formatter::{DEBUG_LOWER_HEX, DEBUG_UPPER_HEX};
use super::{Formatter, Result};
use crate::intrinsics;
use crate::mem::MaybeUninit;

/// Room for the longest number: a `u128` in base 2.
type Digits = MaybeUninit<[u8; 128]>;

#[inline(always)]
fn digits_of<T>(value: T, radix: u32, uppercase: bool, buffer: &mut Digits) -> &str {
    let start = buffer as *mut Digits as *mut u8;
    unsafe {
        &*intrinsics::from_raw_parts::<str>(
            start,
            intrinsics::integer_to_text(value, radix, uppercase, start),
        )
    }
}

pub(crate) fn decimal<T>(value: T, is_nonnegative: bool, f: &mut Formatter<'_>) -> Result {
    let mut buffer = Digits::uninit();
    f.pad_integral(is_nonnegative, "", digits_of(value, 10, false, &mut buffer))
}

/// Writes the two's complement of `value` in a base that is a power of two.
pub(crate) fn bits<T>(value: T, radix: u32, uppercase: bool, prefix: &str, f: &mut Formatter<'_>) -> Result {
    let mut buffer = Digits::uninit();
    f.pad_integral(true, prefix, digits_of(value, radix, uppercase, &mut buffer))
}

/// Writes an integer for `{:?}`, `{:x?}` or `{:X?}`.
pub(crate) fn debug_integer<T>(value: T, is_nonnegative: bool, f: &mut Formatter<'_>) -> Result {
    if f.options.flags & (DEBUG_LOWER_HEX | DEBUG_UPPER_HEX) == 0 {
        return decimal(value, is_nonnegative, f);
    }
    bits(value, 16, f.options.flags & DEBUG_UPPER_HEX != 0, "0x", f)
}

/// Drops the last `count` decimal digits, rounding half to even.
fn round_off(value: u128, count: u32) -> u128 {
    let unit = 10u128.pow(count);
    let (kept, lost) = (value / unit, value % unit);
    kept + (lost * 2 > unit || (lost * 2 == unit && kept % 2 == 1)) as u128
}

/// Rounds a number with `decimals` digits after its point to the precision, or else drops its trailing zeros.
fn fit_precision(mut value: u128, mut decimals: u32, precision: Option<usize>) -> (u128, u32) {
    match precision {
        Some(wanted) if wanted < decimals as usize => {
            return (round_off(value, decimals - wanted as u32), wanted as u32);
        }
        Some(_) => {}
        None => {
            while decimals > 0 && value % 10 == 0 {
                value /= 10;
                decimals -= 1;
            }
        }
    }
    (value, decimals)
}

/// Writes the digits of `value`, at least one of them before a point that is followed by `decimals`.
fn with_point<R>(
    value: u128,
    decimals: u32,
    precision: Option<usize>,
    write: impl FnOnce([&str; 4]) -> R,
) -> R {
    let mut buffer = Digits::uninit();
    let digits = digits_of(value, 10, false, &mut buffer);
    let (whole, fraction) = digits.split_at(digits.len() - decimals as usize);
    let zero_count = precision.map_or(0, |precision| precision - fraction.len());
    // Zero to that precision is "0." and then exactly the zeros that are needed.
    let zeros = intrinsics::float_to_text(0.0f64, zero_count as isize, false).get(2..).unwrap_or("");
    write([whole, if fraction.len() + zero_count > 0 { "." } else { "" }, fraction, zeros])
}

/// Writes an integer in scientific notation.
pub(crate) fn scientific_integer(
    magnitude: u128,
    is_negative: bool,
    marker: &str,
    f: &mut Formatter<'_>,
) -> Result {
    let mut exponent = magnitude.checked_ilog10().unwrap_or(0);
    let (mut mantissa, decimals) = fit_precision(magnitude, exponent, f.precision());
    if mantissa.checked_ilog10().unwrap_or(0) > decimals {
        mantissa /= 10;
        exponent += 1;
    }
    let mut buffer = Digits::uninit();
    let exponent = digits_of(exponent, 10, false, &mut buffer);
    with_point(mantissa, decimals, f.precision(), |[whole, point, fraction, zeros]| {
        f.pad_number(f.sign(is_negative), "", &[whole, point, fraction, zeros, marker, exponent])
    })
}

/// Writes `value`, whose last `decimals` digits follow the point, and then `unit`, aligned as text is.
pub(crate) fn quantity(value: u128, decimals: u32, unit: &str, f: &mut Formatter<'_>) -> Result {
    let (value, decimals) = fit_precision(value, decimals, f.precision());
    with_point(value, decimals, f.precision(), |[whole, point, fraction, zeros]| {
        f.pad_parts(&[f.sign(false), whole, point, fraction, zeros, unit])
    })
}

/// The ways of writing a float.
pub(crate) enum FloatStyle {
    Plain,
    Debug,
    Scientific(&'static str),
}

pub(crate) fn float<T: Copy>(value: T, style: FloatStyle, f: &mut Formatter<'_>) -> Result {
    let wide = intrinsics::cast::<T, f64>(value);
    if wide != wide {
        return f.pad_number("", "", &["NaN"]);
    }
    let sign = f.sign(unsafe { intrinsics::transmute::<f64, i64>(wide) } < 0);
    let magnitude = if wide < 0.0 { -wide } else { wide };
    if magnitude == 1.0 / 0.0 {
        return f.pad_number(sign, "", &["inf"]);
    }
    let precision = match f.options.precision {
        Some(precision) => precision as isize,
        None => -1,
    };
    match style {
        FloatStyle::Scientific(marker) => scientific_float(value, sign, precision, marker, f),
        FloatStyle::Debug if precision < 0 => {
            // The bounds are rounded to `T`, so that `1e-4f32` itself is written plainly.
            let smallest_plain = intrinsics::cast::<T, f64>(intrinsics::cast::<f64, T>(1e-4));
            if magnitude >= 1e16 || (magnitude != 0.0 && magnitude < smallest_plain) {
                return scientific_float(value, sign, precision, "e", f);
            }
            let text = intrinsics::float_to_text(value, precision, false);
            match split_before(text, b".") {
                ("0", "") => f.pad_number(sign, "", &["0.", "0"]),
                (whole, "") => {
                    let (digits, zeros) = split_trailing_zeros(whole);
                    f.pad_number(sign, "", &[digits, zeros, ".", "0"])
                }
                _ => plain_float(text, sign, true, f),
            }
        }
        _ => plain_float(intrinsics::float_to_text(value, precision, false), sign, precision < 0, f),
    }
}

/// The text is written in the same pieces as by the real library, since they decide how a `String` grows.
fn plain_float(text: &str, sign: &str, is_shortest: bool, f: &mut Formatter<'_>) -> Result {
    let (whole, rest) = split_before(text, b".");
    if rest.len() == 0 {
        let (digits, zeros) = if is_shortest { split_trailing_zeros(whole) } else { (whole, "") };
        return f.pad_number(sign, "", &[digits, zeros]);
    }
    let (bytes, end) = (text.as_bytes(), text.len());
    if bytes[0] != b'0' {
        return f.pad_number(sign, "", &[whole, ".", text.between(whole.len() + 1, end)]);
    }
    let mut first = 2;
    while first < end && bytes[first] == b'0' {
        first += 1;
    }
    f.pad_number(sign, "", &["0.", text.between(2, first), text.between(first, end)])
}

/// Splits where `marker` starts, or else at the end.
fn split_before<'a>(text: &'a str, marker: &[u8]) -> (&'a str, &'a str) {
    let found = intrinsics::find_bytes(text.as_bytes(), marker, false);
    let split = if found < 0 { text.len() } else { found as usize };
    (text.between(0, split), text.between(split, text.len()))
}

fn split_trailing_zeros(digits: &str) -> (&str, &str) {
    let mut split = digits.len();
    while split > 0 && digits.as_bytes()[split - 1] == b'0' {
        split -= 1;
    }
    (digits.between(0, split), digits.between(split, digits.len()))
}

fn scientific_float<T>(
    value: T,
    sign: &str,
    precision: isize,
    marker: &str,
    f: &mut Formatter<'_>,
) -> Result {
    let (mantissa, exponent) = split_before(intrinsics::float_to_text(value, precision, true), b"e");
    if mantissa.as_bytes()[0] == b'0' {
        let (start, zeros) = mantissa.split_at(mantissa.len().min(2));
        return match (zeros, marker) {
            ("", "e") => f.pad_number(sign, "", &["0e0"]),
            ("", _) => f.pad_number(sign, "", &["0E0"]),
            _ => f.pad_number(sign, "", &[start, zeros, if marker == "e" { "e0" } else { "E0" }]),
        };
    }
    let (whole, rest) = split_before(mantissa, b".");
    let (point, fraction) = rest.split_at(rest.len().min(1));
    let (marker, digits) = match exponent.strip_prefix("e-") {
        Some(digits) => (if marker == "e" { "e-" } else { "E-" }, digits),
        None => (marker, exponent.between(1, exponent.len())),
    };
    f.pad_number(sign, "", &[whole, point, fraction, marker, digits])
}
