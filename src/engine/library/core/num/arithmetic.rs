//! Arithmetic methods that signed and unsigned integers share.

use crate::intrinsics;

macro_rules! arithmetic {
    ($T:ty) => {
        impl $T {
            /// `self + rhs`, or `None` on overflow.
            pub const fn checked_add(self, rhs: Self) -> Option<Self> {
                match intrinsics::add_with_overflow(self, rhs) {
                    (value, false) => Some(value),
                    _ => None,
                }
            }

            /// `self + rhs`, wrapping around on overflow.
            #[inline(always)]
            pub const fn wrapping_add(self, rhs: Self) -> Self {
                intrinsics::wrapping_add(self, rhs)
            }

            /// `self + rhs`, stopping at `MIN` or `MAX`.
            pub const fn saturating_add(self, rhs: Self) -> Self {
                intrinsics::saturating_add(self, rhs)
            }

            /// The wrapped `self + rhs`, and whether it overflowed.
            pub const fn overflowing_add(self, rhs: Self) -> (Self, bool) {
                intrinsics::add_with_overflow(self, rhs)
            }

            /// `self + rhs`, which must not overflow.
            pub const unsafe fn unchecked_add(self, rhs: Self) -> Self {
                self.checked_add(rhs).unwrap_unchecked()
            }

            /// `self - rhs`, or `None` on overflow.
            pub const fn checked_sub(self, rhs: Self) -> Option<Self> {
                match intrinsics::sub_with_overflow(self, rhs) {
                    (value, false) => Some(value),
                    _ => None,
                }
            }

            /// `self - rhs`, wrapping around on overflow.
            #[inline(always)]
            pub const fn wrapping_sub(self, rhs: Self) -> Self {
                intrinsics::wrapping_sub(self, rhs)
            }

            /// `self - rhs`, stopping at `MIN` or `MAX`.
            pub const fn saturating_sub(self, rhs: Self) -> Self {
                intrinsics::saturating_sub(self, rhs)
            }

            /// The wrapped `self - rhs`, and whether it overflowed.
            pub const fn overflowing_sub(self, rhs: Self) -> (Self, bool) {
                intrinsics::sub_with_overflow(self, rhs)
            }

            /// `self - rhs`, which must not overflow.
            pub const unsafe fn unchecked_sub(self, rhs: Self) -> Self {
                self.checked_sub(rhs).unwrap_unchecked()
            }

            /// `self * rhs`, or `None` on overflow.
            pub const fn checked_mul(self, rhs: Self) -> Option<Self> {
                match intrinsics::mul_with_overflow(self, rhs) {
                    (value, false) => Some(value),
                    _ => None,
                }
            }

            /// `self * rhs`, wrapping around on overflow.
            #[inline(always)]
            pub const fn wrapping_mul(self, rhs: Self) -> Self {
                intrinsics::wrapping_mul(self, rhs)
            }

            /// `self * rhs`, stopping at `MIN` or `MAX`.
            pub const fn saturating_mul(self, rhs: Self) -> Self {
                intrinsics::saturating_mul(self, rhs)
            }

            /// The wrapped `self * rhs`, and whether it overflowed.
            pub const fn overflowing_mul(self, rhs: Self) -> (Self, bool) {
                intrinsics::mul_with_overflow(self, rhs)
            }

            /// `self * rhs`, which must not overflow.
            pub const unsafe fn unchecked_mul(self, rhs: Self) -> Self {
                self.checked_mul(rhs).unwrap_unchecked()
            }

            /// Whether this is `MIN / -1`, the one division that overflows.
            const fn division_overflows(self, rhs: Self) -> bool {
                self < 0 && self == Self::MIN && rhs == !0
            }

            /// `self / rhs`, or `None` on overflow or if `rhs` is 0.
            pub const fn checked_div(self, rhs: Self) -> Option<Self> {
                if rhs == 0 || self.division_overflows(rhs) { None } else { Some(self / rhs) }
            }

            /// `self / rhs`, wrapping around on overflow.
            #[track_caller]
            pub const fn wrapping_div(self, rhs: Self) -> Self {
                if self.division_overflows(rhs) { self } else { self / rhs }
            }

            /// The wrapped `self / rhs`, and whether it overflowed.
            #[track_caller]
            pub const fn overflowing_div(self, rhs: Self) -> (Self, bool) {
                (self.wrapping_div(rhs), self.division_overflows(rhs))
            }

            /// `div_euclid`, or `None` on overflow or if `rhs` is 0.
            pub const fn checked_div_euclid(self, rhs: Self) -> Option<Self> {
                if rhs == 0 || self.division_overflows(rhs) { None } else { Some(self.div_euclid(rhs)) }
            }

            /// `self % rhs`, or `None` on overflow or if `rhs` is 0.
            pub const fn checked_rem(self, rhs: Self) -> Option<Self> {
                if rhs == 0 || self.division_overflows(rhs) { None } else { Some(self % rhs) }
            }

            /// `self % rhs`, wrapping around on overflow.
            #[track_caller]
            pub const fn wrapping_rem(self, rhs: Self) -> Self {
                if self.division_overflows(rhs) { 0 } else { self % rhs }
            }

            /// The wrapped `self % rhs`, and whether it overflowed.
            #[track_caller]
            pub const fn overflowing_rem(self, rhs: Self) -> (Self, bool) {
                (self.wrapping_rem(rhs), self.division_overflows(rhs))
            }

            /// `rem_euclid`, or `None` on overflow or if `rhs` is 0.
            pub const fn checked_rem_euclid(self, rhs: Self) -> Option<Self> {
                if rhs == 0 || self.division_overflows(rhs) { None } else { Some(self.rem_euclid(rhs)) }
            }

            /// `self / rhs`, stopping at `MAX`.
            #[track_caller]
            pub const fn saturating_div(self, rhs: Self) -> Self {
                if self.division_overflows(rhs) { Self::MAX } else { self / rhs }
            }

            /// The quotient that leaves a remainder that is not negative.
            #[track_caller]
            pub const fn div_euclid(self, rhs: Self) -> Self {
                let quotient = self / rhs;
                if self % rhs >= 0 {
                    quotient
                } else if rhs > 0 {
                    quotient - 1
                } else {
                    quotient + 1
                }
            }

            /// The remainder that is not negative.
            #[track_caller]
            pub const fn rem_euclid(self, rhs: Self) -> Self {
                let remainder = self % rhs;
                if remainder >= 0 {
                    remainder
                } else if rhs > 0 {
                    remainder + rhs
                } else {
                    remainder - rhs
                }
            }

            /// `-self`, or `None` on overflow.
            pub const fn checked_neg(self) -> Option<Self> {
                Self::checked_sub(0, self)
            }

            /// `-self`, wrapping around on overflow.
            pub const fn wrapping_neg(self) -> Self {
                intrinsics::wrapping_sub(0, self)
            }

            /// The wrapped `-self`, and whether it overflowed.
            pub const fn overflowing_neg(self) -> (Self, bool) {
                intrinsics::sub_with_overflow(0, self)
            }

            /// Raises to the power `exponent`.
            pub const fn pow(self, exponent: u32) -> Self {
                if exponent == 0 {
                    return 1;
                }
                let rest = if exponent == 1 { 1 } else { (self * self).pow(exponent / 2) };
                if exponent % 2 == 1 { rest * self } else { rest }
            }

            /// The wrapped power, and whether it overflowed.
            pub const fn overflowing_pow(self, exponent: u32) -> (Self, bool) {
                if exponent <= 1 {
                    return (if exponent == 0 { 1 } else { self }, false);
                }
                let (square, first) = self.overflowing_mul(self);
                let (rest, second) = square.overflowing_pow(exponent / 2);
                let (power, third) = rest.overflowing_mul(if exponent % 2 == 1 { self } else { 1 });
                (power, first || second || third)
            }

            /// The power, or `None` on overflow.
            pub const fn checked_pow(self, exponent: u32) -> Option<Self> {
                match self.overflowing_pow(exponent) {
                    (power, false) => Some(power),
                    _ => None,
                }
            }

            /// The power, wrapping around on overflow.
            pub const fn wrapping_pow(self, exponent: u32) -> Self {
                self.overflowing_pow(exponent).0
            }

            /// The power, stopping at `MIN` or `MAX`.
            pub const fn saturating_pow(self, exponent: u32) -> Self {
                match self.checked_pow(exponent) {
                    Some(power) => power,
                    None if self < 0 && exponent % 2 == 1 => Self::MIN,
                    None => Self::MAX,
                }
            }

            /// The logarithm rounded down, or `None` if there is none.
            pub const fn checked_ilog(self, base: Self) -> Option<u32> {
                if self <= 0 || base <= 1 {
                    return None;
                }
                let (mut rest, mut logarithm) = (self, 0);
                while rest >= base {
                    rest /= base;
                    logarithm += 1;
                }
                Some(logarithm)
            }

            /// The base 2 logarithm rounded down, or `None` if there is none.
            pub const fn checked_ilog2(self) -> Option<u32> {
                if self <= 0 { None } else { Some(Self::BITS - 1 - self.leading_zeros()) }
            }

            /// The base 10 logarithm rounded down, or `None` if there is none.
            pub const fn checked_ilog10(self) -> Option<u32> {
                self.checked_ilog(10)
            }

            /// The logarithm, rounded down.
            #[track_caller]
            pub const fn ilog(self, base: Self) -> u32 {
                assert!(base >= 2, "base of integer logarithm must be at least 2");
                self.checked_ilog(base).expect(NO_LOGARITHM)
            }

            /// The base 2 logarithm, rounded down.
            #[track_caller]
            pub const fn ilog2(self) -> u32 {
                self.checked_ilog2().expect(NO_LOGARITHM)
            }

            /// The base 10 logarithm, rounded down.
            #[track_caller]
            pub const fn ilog10(self) -> u32 {
                self.ilog(10)
            }

            /// The square root, rounded down.
            #[track_caller]
            pub const fn isqrt(self) -> Self {
                assert!(self >= 0, "argument of integer square root cannot be negative");
                if self < 2 {
                    return self;
                }
                // Newton's method falls steadily to the root from any guess above it.
                let mut root: Self = 1 << (self.ilog2() / 2 + 1);
                loop {
                    let better = (root + self / root) / 2;
                    if better >= root {
                        return root;
                    }
                    root = better;
                }
            }

            /// The average, rounded towards zero, without overflow.
            pub const fn midpoint(self, rhs: Self) -> Self {
                let floor = (self & rhs) + ((self ^ rhs) >> 1);
                if floor < 0 { floor + ((self ^ rhs) & 1) } else { floor }
            }
        }
    };
}

const NO_LOGARITHM: &str = "argument of integer logarithm must be positive";

#[boxlens::impls(u8)]
arithmetic!(u8);
#[boxlens::impls(u16)]
arithmetic!(u16);
#[boxlens::impls(u32)]
arithmetic!(u32);
#[boxlens::impls(u64)]
arithmetic!(u64);
#[boxlens::impls(u128)]
arithmetic!(u128);
#[boxlens::impls(usize)]
arithmetic!(usize);
#[boxlens::impls(i8)]
arithmetic!(i8);
#[boxlens::impls(i16)]
arithmetic!(i16);
#[boxlens::impls(i32)]
arithmetic!(i32);
#[boxlens::impls(i64)]
arithmetic!(i64);
#[boxlens::impls(i128)]
arithmetic!(i128);
#[boxlens::impls(isize)]
arithmetic!(isize);
