//! Arithmetic whose overflow never passes unnoticed: it panics, or is carried.

macro_rules! strict {
    ($T:ty) => {
        impl $T {
            /// `self + rhs`, which panics on overflow in every profile.
            #[track_caller]
            pub const fn strict_add(self, rhs: Self) -> Self {
                self.checked_add(rhs).expect("attempt to add with overflow")
            }

            /// `self - rhs`, which panics on overflow in every profile.
            #[track_caller]
            pub const fn strict_sub(self, rhs: Self) -> Self {
                self.checked_sub(rhs).expect("attempt to subtract with overflow")
            }

            /// `self * rhs`, which panics on overflow in every profile.
            #[track_caller]
            pub const fn strict_mul(self, rhs: Self) -> Self {
                self.checked_mul(rhs).expect("attempt to multiply with overflow")
            }

            /// `self << rhs`, which panics on overflow in every profile.
            #[track_caller]
            pub const fn strict_shl(self, rhs: u32) -> Self {
                self.checked_shl(rhs).expect("attempt to shift left with overflow")
            }

            /// `self >> rhs`, which panics on overflow in every profile.
            #[track_caller]
            pub const fn strict_shr(self, rhs: u32) -> Self {
                self.checked_shr(rhs).expect("attempt to shift right with overflow")
            }

            /// The same as `self / rhs`.
            #[track_caller]
            pub const fn strict_div(self, rhs: Self) -> Self {
                self / rhs
            }

            /// The same as `self % rhs`.
            #[track_caller]
            pub const fn strict_rem(self, rhs: Self) -> Self {
                self % rhs
            }

            /// `-self`, which panics on overflow in every profile.
            #[track_caller]
            pub const fn strict_neg(self) -> Self {
                self.checked_neg().expect("attempt to negate with overflow")
            }

            /// The power, which panics on overflow in every profile.
            #[track_caller]
            pub const fn strict_pow(self, exponent: u32) -> Self {
                self.checked_pow(exponent).expect("attempt to multiply with overflow")
            }
        }
    };
}

macro_rules! carrying {
    ($T:ty) => {
        impl $T {
            /// The wrapped `self + rhs + carry`, and the next carry.
            pub const fn carrying_add(self, rhs: Self, carry: bool) -> (Self, bool) {
                let (sum, first) = self.overflowing_add(rhs);
                let (sum, second) = sum.overflowing_add(carry as Self);
                (sum, first || second)
            }

            /// The wrapped `self - rhs - borrow`, and the next borrow.
            pub const fn borrowing_sub(self, rhs: Self, borrow: bool) -> (Self, bool) {
                let (difference, first) = self.overflowing_sub(rhs);
                let (difference, second) = difference.overflowing_sub(borrow as Self);
                (difference, first || second)
            }
        }
    };
}

#[boxlens::impls(u8)]
strict!(u8);
#[boxlens::impls(u16)]
strict!(u16);
#[boxlens::impls(u32)]
strict!(u32);
#[boxlens::impls(u64)]
strict!(u64);
#[boxlens::impls(u128)]
strict!(u128);
#[boxlens::impls(usize)]
strict!(usize);
#[boxlens::impls(i8)]
strict!(i8);
#[boxlens::impls(i16)]
strict!(i16);
#[boxlens::impls(i32)]
strict!(i32);
#[boxlens::impls(i64)]
strict!(i64);
#[boxlens::impls(i128)]
strict!(i128);
#[boxlens::impls(isize)]
strict!(isize);

#[boxlens::impls(u8)]
carrying!(u8);
#[boxlens::impls(u16)]
carrying!(u16);
#[boxlens::impls(u32)]
carrying!(u32);
#[boxlens::impls(u64)]
carrying!(u64);
#[boxlens::impls(u128)]
carrying!(u128);
#[boxlens::impls(usize)]
carrying!(usize);
