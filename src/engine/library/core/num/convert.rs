//! `From` and `TryFrom` between the number types.

use crate::error::Error;
use crate::fmt;

/// A number does not fit the type that it was to be converted to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[boxlens::module(core::num::error)]
pub struct TryFromIntError(pub(crate) ());

impl fmt::Display for TryFromIntError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("out of range integral type conversion attempted")
    }
}

impl Error for TryFromIntError {}

impl From<crate::convert::Infallible> for TryFromIntError {
    fn from(never: crate::convert::Infallible) -> Self {
        match never {}
    }
}

macro_rules! conversions {
    ($T:ty, always [$($Narrower:ty),*], sometimes [$($Other:ty),*]) => {
        $(impl From<$Narrower> for $T {
            #[inline(always)]
            fn from(value: $Narrower) -> Self {
                crate::intrinsics::cast::<$Narrower, Self>(value)
            }
        })*

        $(impl TryFrom<$Other> for $T {
            type Error = TryFromIntError;

            fn try_from(value: $Other) -> Result<Self, TryFromIntError> {
                let converted = value as Self;
                let is_same = converted as $Other == value && (converted < 0) == (value < 0);
                if is_same { Ok(converted) } else { Err(TryFromIntError(())) }
            }
        })*
    };
}

#[boxlens::impls(u8)]
conversions!(u8, always [bool], sometimes [u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize]);
#[boxlens::impls(u16)]
conversions!(u16, always [bool, u8], sometimes [u32, u64, u128, usize, i8, i16, i32, i64, i128, isize]);
#[boxlens::impls(u32)]
conversions!(u32, always [bool, char, u8, u16], sometimes [u64, u128, usize, i8, i16, i32, i64, i128, isize]);
#[boxlens::impls(u64)]
conversions!(u64, always [bool, char, u8, u16, u32], sometimes [u128, usize, i8, i16, i32, i64, i128, isize]);
#[boxlens::impls(u128)]
conversions!(u128, always [bool, char, u8, u16, u32, u64], sometimes [usize, i8, i16, i32, i64, i128, isize]);
#[boxlens::impls(usize)]
conversions!(usize, always [bool, u8, u16], sometimes [u32, u64, u128, i8, i16, i32, i64, i128, isize]);
#[boxlens::impls(i8)]
conversions!(i8, always [bool], sometimes [u8, u16, u32, u64, u128, usize, i16, i32, i64, i128, isize]);
#[boxlens::impls(i16)]
conversions!(i16, always [bool, u8, i8], sometimes [u16, u32, u64, u128, usize, i32, i64, i128, isize]);
#[boxlens::impls(i32)]
conversions!(i32, always [bool, u8, u16, i8, i16], sometimes [u32, u64, u128, usize, i64, i128, isize]);
#[boxlens::impls(i64)]
conversions!(i64, always [bool, u8, u16, u32, i8, i16, i32], sometimes [u64, u128, usize, i128, isize]);
#[boxlens::impls(i128)]
conversions!(i128, always [bool, u8, u16, u32, u64, i8, i16, i32, i64], sometimes [u128, usize, isize]);
#[boxlens::impls(isize)]
conversions!(isize, always [bool, u8, i8, i16], sometimes [u16, u32, u64, u128, usize, i32, i64, i128]);
#[boxlens::impls(f32)]
conversions!(f32, always [bool, u8, u16, i8, i16], sometimes []);
#[boxlens::impls(f64)]
conversions!(f64, always [bool, u8, u16, u32, i8, i16, i32, f32], sometimes []);
