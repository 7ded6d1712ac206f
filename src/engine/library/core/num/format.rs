//! The formatting traits for numbers.

use crate::fmt::number::{self, FloatStyle};
use crate::fmt::{Binary, Debug, Display, Formatter, LowerExp, LowerHex, Octal, Result, UpperExp, UpperHex};

macro_rules! integer {
    ($T:ty) => {
        impl Display for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::decimal(*self, *self >= 0, f)
            }
        }

        impl Debug for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::debug_integer(*self, *self >= 0, f)
            }
        }

        impl Binary for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::bits(*self, 2, false, "0b", f)
            }
        }

        impl Octal for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::bits(*self, 8, false, "0o", f)
            }
        }

        impl LowerHex for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::bits(*self, 16, false, "0x", f)
            }
        }

        impl UpperHex for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::bits(*self, 16, true, "0x", f)
            }
        }

        impl LowerExp for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::scientific_integer(self.abs_diff(0) as u128, *self < 0, "e", f)
            }
        }

        impl UpperExp for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::scientific_integer(self.abs_diff(0) as u128, *self < 0, "E", f)
            }
        }
    };
}

macro_rules! float {
    ($T:ty) => {
        impl Display for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::float(*self, FloatStyle::Plain, f)
            }
        }

        impl Debug for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::float(*self, FloatStyle::Debug, f)
            }
        }

        impl LowerExp for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::float(*self, FloatStyle::Scientific("e"), f)
            }
        }

        impl UpperExp for $T {
            fn fmt(&self, f: &mut Formatter<'_>) -> Result {
                number::float(*self, FloatStyle::Scientific("E"), f)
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
