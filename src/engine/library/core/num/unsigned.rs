//! Methods that only the unsigned integers have.

macro_rules! unsigned {
    ($T:ty, $Signed:ty) => {
        impl $T {
            /// The distance from `other`.
            pub const fn abs_diff(self, other: Self) -> Self {
                if self < other { other - self } else { self - other }
            }

            /// `self / rhs`, rounded up.
            #[track_caller]
            pub const fn div_ceil(self, rhs: Self) -> Self {
                self / rhs + (self % rhs > 0) as Self
            }

            /// Whether `rhs` divides this exactly.
            pub const fn is_multiple_of(self, rhs: Self) -> bool {
                if rhs == 0 { self == 0 } else { self % rhs == 0 }
            }

            /// Rounds up to a multiple of `rhs`.
            pub const fn next_multiple_of(self, rhs: Self) -> Self {
                match self % rhs {
                    0 => self,
                    remainder => self + (rhs - remainder),
                }
            }

            /// Rounds up to a multiple of `rhs`, or `None` on overflow or if `rhs` is 0.
            pub const fn checked_next_multiple_of(self, rhs: Self) -> Option<Self> {
                match self.checked_rem(rhs)? {
                    0 => Some(self),
                    remainder => self.checked_add(rhs - remainder),
                }
            }

            /// Whether exactly one bit is set.
            pub const fn is_power_of_two(self) -> bool {
                self.count_ones() == 1
            }

            /// Rounds up to a power of two.
            pub const fn next_power_of_two(self) -> Self {
                self.just_below_next_power_of_two() + 1
            }

            /// Rounds up to a power of two, or `None` on overflow.
            pub const fn checked_next_power_of_two(self) -> Option<Self> {
                self.just_below_next_power_of_two().checked_add(1)
            }

            const fn just_below_next_power_of_two(self) -> Self {
                if self <= 1 { 0 } else { Self::MAX >> (self - 1).leading_zeros() }
            }

            /// The same bits as a signed number.
            pub const fn cast_signed(self) -> $Signed {
                self as $Signed
            }

            /// `self + rhs`, wrapping around on overflow.
            pub const fn wrapping_add_signed(self, rhs: $Signed) -> Self {
                self.wrapping_add(rhs as Self)
            }

            /// The wrapped `self + rhs`, and whether it overflowed.
            pub const fn overflowing_add_signed(self, rhs: $Signed) -> (Self, bool) {
                let (sum, carried) = self.overflowing_add(rhs as Self);
                (sum, carried != (rhs < 0))
            }

            /// `self + rhs`, or `None` on overflow.
            pub const fn checked_add_signed(self, rhs: $Signed) -> Option<Self> {
                match self.overflowing_add_signed(rhs) {
                    (sum, false) => Some(sum),
                    _ => None,
                }
            }

            /// `self + rhs`, stopping at 0 or `MAX`.
            pub const fn saturating_add_signed(self, rhs: $Signed) -> Self {
                self.checked_add_signed(rhs).unwrap_or(if rhs < 0 { 0 } else { Self::MAX })
            }
        }
    };
}

#[boxlens::impls(u8)]
unsigned!(u8, i8);
#[boxlens::impls(u16)]
unsigned!(u16, i16);
#[boxlens::impls(u32)]
unsigned!(u32, i32);
#[boxlens::impls(u64)]
unsigned!(u64, i64);
#[boxlens::impls(u128)]
unsigned!(u128, i128);
#[boxlens::impls(usize)]
unsigned!(usize, isize);
