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
            let suffix = if intrinsics::float_unary("trunc", wide) == wide { ".0" } else { "" };
            f.pad_number(sign, "", &[intrinsics::float_to_text(value, precision, false), suffix])
        }
        _ => f.pad_number(sign, "", &[intrinsics::float_to_text(value, precision, false)]),
    }
}

fn scientific_float<T>(
    value: T,
    sign: &str,
    precision: isize,
    marker: &str,
    f: &mut Formatter<'_>,
) -> Result {
    let text = intrinsics::float_to_text(value, precision, true);
    let split = intrinsics::find_bytes(text.as_bytes(), b"e", false) as usize;
    f.pad_number(sign, "", &[text.between(0, split), marker, text.between(split + 1, text.len())])
}
