//! `NonZero`: an integer that is never 0, so that `Option` of it needs no extra room.

use super::{IntErrorKind, ParseIntError, TryFromIntError};
use crate::str::FromStr;
use crate::{fmt, intrinsics};

/// The integer types.
pub trait ZeroablePrimitive: Copy {}

/// An integer that is never 0.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
#[boxlens::valid_range(1, 0xffff_ffff_ffff_ffff_ffff_ffff_ffff_ffff)]
pub struct NonZero<T: ZeroablePrimitive>(pub(super) T);

pub type NonZeroU8 = NonZero<u8>;
pub type NonZeroU16 = NonZero<u16>;
pub type NonZeroU32 = NonZero<u32>;
pub type NonZeroU64 = NonZero<u64>;
pub type NonZeroU128 = NonZero<u128>;
pub type NonZeroUsize = NonZero<usize>;
pub type NonZeroI8 = NonZero<i8>;
pub type NonZeroI16 = NonZero<i16>;
pub type NonZeroI32 = NonZero<i32>;
pub type NonZeroI64 = NonZero<i64>;
pub type NonZeroI128 = NonZero<i128>;
pub type NonZeroIsize = NonZero<isize>;

impl<T: ZeroablePrimitive> NonZero<T> {
    /// Wraps `value`, unless it is 0.
    pub const fn new(value: T) -> Option<Self> {
        if intrinsics::count_ones(value) == 0 { None } else { Some(NonZero(value)) }
    }

    /// Wraps `value`, which must not be 0.
    pub const unsafe fn new_unchecked(value: T) -> Self {
        match NonZero::new(value) {
            Some(value) => value,
            None => intrinsics::undefined_behavior("invalid-value", "`NonZero::new_unchecked` was given 0"),
        }
    }

    /// The integer.
    pub const fn get(self) -> T {
        self.0
    }

    /// The number of 0 bits at the high end.
    pub const fn leading_zeros(self) -> u32 {
        intrinsics::leading_zeros(self.0)
    }

    /// The number of 0 bits at the low end.
    pub const fn trailing_zeros(self) -> u32 {
        intrinsics::trailing_zeros(self.0)
    }

    /// `self * other`, or `None` on overflow.
    pub const fn checked_mul(self, other: Self) -> Option<Self> {
        match intrinsics::mul_with_overflow(self.0, other.0) {
            (product, false) => Some(NonZero(product)),
            _ => None,
        }
    }

    /// `self * other`, stopping at `MIN` or `MAX`.
    pub const fn saturating_mul(self, other: Self) -> Self {
        NonZero(intrinsics::saturating_mul(self.0, other.0))
    }
}

impl<T: ZeroablePrimitive + FromStr<Err = ParseIntError>> FromStr for NonZero<T> {
    type Err = ParseIntError;

    fn from_str(text: &str) -> Result<Self, ParseIntError> {
        NonZero::new(T::from_str(text)?).ok_or(ParseIntError { kind: IntErrorKind::Zero })
    }
}

macro_rules! formatted_as_integer {
    ($($Trait:ident),*) => {
        $(impl<T: ZeroablePrimitive + fmt::$Trait> fmt::$Trait for NonZero<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Trait::fmt(&self.0, f)
            }
        })*
    };
}

#[boxlens::impls(NonZero)]
formatted_as_integer!(Debug, Display, Binary, Octal, LowerHex, UpperHex);

macro_rules! non_zero {
    ($T:ty) => {
        impl NonZero<$T> {
            /// The smallest value.
            pub const MIN: Self = NonZero(if <$T>::MIN == 0 { 1 } else { <$T>::MIN });
            /// The largest value.
            pub const MAX: Self = NonZero(<$T>::MAX);
            /// The size in bits.
            pub const BITS: u32 = <$T>::BITS;

            /// `self + other`, or `None` on overflow.
            pub const fn checked_add(self, other: $T) -> Option<Self> {
                NonZero::new(self.0.checked_add(other)?)
            }

            /// `self + other`, stopping at `MAX`.
            pub const fn saturating_add(self, other: $T) -> Self {
                NonZero(self.0.saturating_add(other))
            }

            /// The power, or `None` on overflow.
            pub const fn checked_pow(self, exponent: u32) -> Option<Self> {
                NonZero::new(self.0.checked_pow(exponent)?)
            }

            /// The power, stopping at `MIN` or `MAX`.
            pub const fn saturating_pow(self, exponent: u32) -> Self {
                NonZero(self.0.saturating_pow(exponent))
            }

            /// The number of 1 bits.
            pub const fn count_ones(self) -> NonZero<u32> {
                NonZero(self.0.count_ones())
            }

            /// The base 2 logarithm, rounded down.
            pub const fn ilog2(self) -> u32 {
                self.0.ilog2()
            }

            /// Whether exactly one bit is set.
            pub const fn is_power_of_two(self) -> bool {
                self.0.count_ones() == 1
            }
        }

        impl TryFrom<$T> for NonZero<$T> {
            type Error = TryFromIntError;

            fn try_from(value: $T) -> Result<Self, TryFromIntError> {
                NonZero::new(value).ok_or(TryFromIntError(()))
            }
        }
    };
}

#[boxlens::impls(NonZero)]
non_zero!(u8);
#[boxlens::impls(NonZero)]
non_zero!(u16);
#[boxlens::impls(NonZero)]
non_zero!(u32);
#[boxlens::impls(NonZero)]
non_zero!(u64);
#[boxlens::impls(NonZero)]
non_zero!(u128);
#[boxlens::impls(NonZero)]
non_zero!(usize);
#[boxlens::impls(NonZero)]
non_zero!(i8);
#[boxlens::impls(NonZero)]
non_zero!(i16);
#[boxlens::impls(NonZero)]
non_zero!(i32);
#[boxlens::impls(NonZero)]
non_zero!(i64);
#[boxlens::impls(NonZero)]
non_zero!(i128);
#[boxlens::impls(NonZero)]
non_zero!(isize);

macro_rules! integer {
    ($T:ty) => {
        impl ZeroablePrimitive for $T {}

        impl From<NonZero<$T>> for $T {
            fn from(value: NonZero<$T>) -> $T {
                value.0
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
