//! Methods that only the signed integers have.

macro_rules! signed {
    ($T:ty, $Unsigned:ty) => {
        impl $T {
            /// The distance from zero.
            pub const fn abs(self) -> Self {
                if self < 0 { -self } else { self }
            }

            /// The distance from zero, or `None` for `MIN`.
            pub const fn checked_abs(self) -> Option<Self> {
                if self < 0 { self.checked_neg() } else { Some(self) }
            }

            /// The distance from zero; `MIN` stays `MIN`.
            pub const fn wrapping_abs(self) -> Self {
                if self < 0 { self.wrapping_neg() } else { self }
            }

            /// The distance from zero; `MIN` becomes `MAX`.
            pub const fn saturating_abs(self) -> Self {
                if self < 0 { self.saturating_neg() } else { self }
            }

            /// `wrapping_abs`, and whether it overflowed.
            pub const fn overflowing_abs(self) -> (Self, bool) {
                (self.wrapping_abs(), self == Self::MIN)
            }

            /// The distance from zero, in a type that can always hold it.
            pub const fn unsigned_abs(self) -> $Unsigned {
                self.wrapping_abs() as $Unsigned
            }

            /// The distance from `other`.
            pub const fn abs_diff(self, other: Self) -> $Unsigned {
                (if self < other { other.wrapping_sub(self) } else { self.wrapping_sub(other) }) as $Unsigned
            }

            /// `-self`; `MIN` becomes `MAX`.
            pub const fn saturating_neg(self) -> Self {
                Self::saturating_sub(0, self)
            }

            /// -1, 0 or 1, according to the sign.
            pub const fn signum(self) -> Self {
                (self > 0) as Self - (self < 0) as Self
            }

            /// Whether this is above zero.
            pub const fn is_positive(self) -> bool {
                self > 0
            }

            /// Whether this is below zero.
            pub const fn is_negative(self) -> bool {
                self < 0
            }

            /// The square root rounded down, or `None` below zero.
            pub const fn checked_isqrt(self) -> Option<Self> {
                if self < 0 { None } else { Some(self.isqrt()) }
            }

            /// The same bits as an unsigned number.
            pub const fn cast_unsigned(self) -> $Unsigned {
                self as $Unsigned
            }

            /// `self + rhs`, wrapping around on overflow.
            pub const fn wrapping_add_unsigned(self, rhs: $Unsigned) -> Self {
                self.wrapping_add(rhs as Self)
            }

            /// `self + rhs`, or `None` on overflow.
            pub const fn checked_add_unsigned(self, rhs: $Unsigned) -> Option<Self> {
                let result = self.wrapping_add_unsigned(rhs);
                if result >= self { Some(result) } else { None }
            }

            /// `self + rhs`, stopping at `MAX`.
            pub const fn saturating_add_unsigned(self, rhs: $Unsigned) -> Self {
                self.checked_add_unsigned(rhs).unwrap_or(Self::MAX)
            }

            /// `self - rhs`, wrapping around on overflow.
            pub const fn wrapping_sub_unsigned(self, rhs: $Unsigned) -> Self {
                self.wrapping_sub(rhs as Self)
            }

            /// `self - rhs`, or `None` on overflow.
            pub const fn checked_sub_unsigned(self, rhs: $Unsigned) -> Option<Self> {
                let result = self.wrapping_sub_unsigned(rhs);
                if result <= self { Some(result) } else { None }
            }

            /// `self - rhs`, stopping at `MIN`.
            pub const fn saturating_sub_unsigned(self, rhs: $Unsigned) -> Self {
                self.checked_sub_unsigned(rhs).unwrap_or(Self::MIN)
            }
        }
    };
}

#[boxlens::impls(i8)]
signed!(i8, u8);
#[boxlens::impls(i16)]
signed!(i16, u16);
#[boxlens::impls(i32)]
signed!(i32, u32);
#[boxlens::impls(i64)]
signed!(i64, u64);
#[boxlens::impls(i128)]
signed!(i128, u128);
#[boxlens::impls(isize)]
signed!(isize, usize);
