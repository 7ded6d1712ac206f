//! The arithmetic of `NonZero`.

use super::{NonZero, ZeroablePrimitive};
use crate::ops::{BitOr, BitOrAssign, Neg};

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr<T> for NonZero<T> {
    type Output = Self;

    fn bitor(self, rhs: T) -> Self {
        NonZero(self.0 | rhs)
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOr for NonZero<T> {
    type Output = Self;

    fn bitor(self, rhs: Self) -> Self {
        NonZero(self.0 | rhs.0)
    }
}

impl<T: ZeroablePrimitive + BitOr<Output = T>> BitOrAssign<T> for NonZero<T> {
    fn bitor_assign(&mut self, rhs: T) {
        self.0 = self.0 | rhs;
    }
}

impl<T: ZeroablePrimitive + Neg<Output = T>> Neg for NonZero<T> {
    type Output = Self;

    fn neg(self) -> Self {
        NonZero(-self.0)
    }
}

macro_rules! by_sign {
    ($Unsigned:ty, $Signed:ty) => {
        impl NonZero<$Unsigned> {
            /// The first power of two that is not less, or `None` on overflow.
            pub const fn checked_next_power_of_two(self) -> Option<Self> {
                NonZero::new(self.0.checked_next_power_of_two()?)
            }

            /// The base 10 logarithm, rounded down.
            pub const fn ilog10(self) -> u32 {
                self.0.ilog10()
            }

            /// The square root, rounded down.
            pub const fn isqrt(self) -> Self {
                NonZero(self.0.isqrt())
            }

            /// `self / rhs`, rounded up.
            pub const fn div_ceil(self, rhs: Self) -> Self {
                NonZero(self.0.div_ceil(rhs.0))
            }
        }

        impl NonZero<$Signed> {
            /// The distance from zero.
            pub const fn abs(self) -> Self {
                NonZero(self.0.abs())
            }

            /// The distance from zero, which cannot overflow.
            pub const fn unsigned_abs(self) -> NonZero<$Unsigned> {
                NonZero(self.0.unsigned_abs())
            }

            /// Whether it is above zero.
            pub const fn is_positive(self) -> bool {
                self.0 > 0
            }

            /// Whether it is below zero.
            pub const fn is_negative(self) -> bool {
                self.0 < 0
            }
        }
    };
}

#[boxlens::impls(NonZero)]
by_sign!(u8, i8);
#[boxlens::impls(NonZero)]
by_sign!(u16, i16);
#[boxlens::impls(NonZero)]
by_sign!(u32, i32);
#[boxlens::impls(NonZero)]
by_sign!(u64, i64);
#[boxlens::impls(NonZero)]
by_sign!(u128, i128);
#[boxlens::impls(NonZero)]
by_sign!(usize, isize);
