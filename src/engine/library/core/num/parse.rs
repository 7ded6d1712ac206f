//! Reading numbers from text.

use crate::error::Error;
use crate::str::FromStr;
use crate::{fmt, intrinsics};

/// Why text is not an integer.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum IntErrorKind {
    Empty,
    InvalidDigit,
    PosOverflow,
    NegOverflow,
    Zero,
}

/// Text could not be read as an integer.
#[derive(Debug, Clone, PartialEq, Eq)]
#[boxlens::module(core::num::error)]
pub struct ParseIntError {
    pub(super) kind: IntErrorKind,
}

impl ParseIntError {
    /// What was wrong.
    pub const fn kind(&self) -> &IntErrorKind {
        &self.kind
    }
}

impl fmt::Display for ParseIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            IntErrorKind::Empty => "cannot parse integer from empty string",
            IntErrorKind::InvalidDigit => "invalid digit found in string",
            IntErrorKind::PosOverflow => "number too large to fit in target type",
            IntErrorKind::NegOverflow => "number too small to fit in target type",
            IntErrorKind::Zero => "number would be zero for non-zero type",
        })
    }
}

impl Error for ParseIntError {}

#[derive(Debug, Clone, PartialEq, Eq)]
enum FloatErrorKind {
    Empty,
    Invalid,
}

/// Text could not be read as a float.
#[derive(Debug, Clone, PartialEq, Eq)]
#[boxlens::module(core::num::dec2flt)]
pub struct ParseFloatError {
    kind: FloatErrorKind,
}

impl fmt::Display for ParseFloatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            FloatErrorKind::Empty => "cannot parse float from empty string",
            FloatErrorKind::Invalid => "invalid float literal",
        })
    }
}

impl Error for ParseFloatError {}

const fn parse_integer<T: Copy>(text: &str, radix: u32, is_signed: bool) -> Result<T, ParseIntError> {
    assert!(
        radix >= 2 && radix <= 36,
        "from_ascii_radix: radix must lie in the range `[2, 36]` - found {radix}"
    );
    let (is_negative, mut digits) = match text.as_bytes() {
        [] => return Err(ParseIntError { kind: IntErrorKind::Empty }),
        [b'+', rest @ ..] if rest.len() > 0 => (false, rest),
        [b'-', rest @ ..] if rest.len() > 0 && is_signed => (true, rest),
        digits => (false, digits),
    };
    let mut value = intrinsics::cast::<u32, T>(0);
    while let [byte, rest @ ..] = digits {
        let Some(digit) = (*byte as char).to_digit(radix) else {
            return Err(ParseIntError { kind: IntErrorKind::InvalidDigit });
        };
        let digit = intrinsics::cast::<u32, T>(digit);
        let (shifted, shift_overflowed) =
            intrinsics::mul_with_overflow(value, intrinsics::cast::<u32, T>(radix));
        let (next, overflowed) = if is_negative {
            intrinsics::sub_with_overflow(shifted, digit)
        } else {
            intrinsics::add_with_overflow(shifted, digit)
        };
        if shift_overflowed || overflowed {
            let kind = if is_negative { IntErrorKind::NegOverflow } else { IntErrorKind::PosOverflow };
            return Err(ParseIntError { kind });
        }
        value = next;
        digits = rest;
    }
    Ok(value)
}

macro_rules! integer {
    ($T:ty) => {
        impl $T {
            /// Reads an optional sign and then digits in base `radix`.
            pub const fn from_str_radix(text: &str, radix: u32) -> Result<Self, ParseIntError> {
                parse_integer(text, radix, Self::MIN < 0)
            }
        }

        impl FromStr for $T {
            type Err = ParseIntError;

            fn from_str(text: &str) -> Result<Self, ParseIntError> {
                Self::from_str_radix(text, 10)
            }
        }
    };
}

macro_rules! float {
    ($T:ty) => {
        impl FromStr for $T {
            type Err = ParseFloatError;

            fn from_str(text: &str) -> Result<Self, ParseFloatError> {
                let mut value: Self = 0.0;
                if unsafe { intrinsics::float_from_text(text, &raw mut value) } {
                    return Ok(value);
                }
                let kind = if text.is_empty() { FloatErrorKind::Empty } else { FloatErrorKind::Invalid };
                Err(ParseFloatError { kind })
            }
        }
    };
}

#[boxlens::impls(u8)]
integer!(u8);
#[boxlens::impls(u16)]
integer!(u16);
#[boxlens::impls(u32)]
integer!(u32);
#[boxlens::impls(u64)]
integer!(u64);
#[boxlens::impls(u128)]
integer!(u128);
#[boxlens::impls(usize)]
integer!(usize);
#[boxlens::impls(i8)]
integer!(i8);
#[boxlens::impls(i16)]
integer!(i16);
#[boxlens::impls(i32)]
integer!(i32);
#[boxlens::impls(i64)]
integer!(i64);
#[boxlens::impls(i128)]
integer!(i128);
#[boxlens::impls(isize)]
integer!(isize);
#[boxlens::impls(f32)]
float!(f32);
#[boxlens::impls(f64)]
float!(f64);
