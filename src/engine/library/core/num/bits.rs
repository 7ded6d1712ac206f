//! The limits of the integer types, and their methods that work on bits and bytes.

use crate::intrinsics;

macro_rules! bits {
    ($T:ty, $bits:literal bits, $bytes:literal bytes, $min:expr, $max:expr) => {
        impl $T {
            /// The smallest value.
            pub const MIN: Self = $min;

            /// The largest value.
            pub const MAX: Self = $max;

            /// The size in bits.
            pub const BITS: u32 = $bits;

            /// Superseded by `MIN`.
            pub const fn min_value() -> Self {
                Self::MIN
            }

            /// Superseded by `MAX`.
            pub const fn max_value() -> Self {
                Self::MAX
            }

            /// The number of bits that are 1.
            pub const fn count_ones(self) -> u32 {
                intrinsics::count_ones(self)
            }

            /// The number of bits that are 0.
            pub const fn count_zeros(self) -> u32 {
                intrinsics::count_ones(!self)
            }

            /// The number of 0 bits at the high end.
            pub const fn leading_zeros(self) -> u32 {
                intrinsics::leading_zeros(self)
            }

            /// The number of 0 bits at the low end.
            pub const fn trailing_zeros(self) -> u32 {
                intrinsics::trailing_zeros(self)
            }

            /// The number of 1 bits at the high end.
            pub const fn leading_ones(self) -> u32 {
                intrinsics::leading_zeros(!self)
            }

            /// The number of 1 bits at the low end.
            pub const fn trailing_ones(self) -> u32 {
                intrinsics::trailing_zeros(!self)
            }

            /// Shifts left, bringing the lost bits back in on the right.
            pub const fn rotate_left(self, places: u32) -> Self {
                intrinsics::rotate_left(self, places)
            }

            /// Shifts right, bringing the lost bits back in on the left.
            pub const fn rotate_right(self, places: u32) -> Self {
                intrinsics::rotate_right(self, places)
            }

            /// The bytes in reverse order.
            pub const fn swap_bytes(self) -> Self {
                intrinsics::swap_bytes(self)
            }

            /// The bits in reverse order.
            pub const fn reverse_bits(self) -> Self {
                intrinsics::reverse_bits(self)
            }

            /// Converts to big-endian byte order.
            pub const fn to_be(self) -> Self {
                intrinsics::swap_bytes(self)
            }

            /// Converts to little-endian byte order, which is the native one.
            pub const fn to_le(self) -> Self {
                self
            }

            /// Converts from big-endian byte order.
            pub const fn from_be(value: Self) -> Self {
                intrinsics::swap_bytes(value)
            }

            /// Converts from little-endian byte order, which is the native one.
            pub const fn from_le(value: Self) -> Self {
                value
            }

            /// The bytes as they lie in memory.
            pub const fn to_ne_bytes(self) -> [u8; $bytes] {
                unsafe { intrinsics::transmute(self) }
            }

            /// The bytes, least significant first.
            pub const fn to_le_bytes(self) -> [u8; $bytes] {
                self.to_ne_bytes()
            }

            /// The bytes, most significant first.
            pub const fn to_be_bytes(self) -> [u8; $bytes] {
                self.swap_bytes().to_ne_bytes()
            }

            /// Reads bytes as they lie in memory.
            pub const fn from_ne_bytes(bytes: [u8; $bytes]) -> Self {
                unsafe { intrinsics::transmute(bytes) }
            }

            /// Reads bytes, least significant first.
            pub const fn from_le_bytes(bytes: [u8; $bytes]) -> Self {
                Self::from_ne_bytes(bytes)
            }

            /// Reads bytes, most significant first.
            pub const fn from_be_bytes(bytes: [u8; $bytes]) -> Self {
                Self::from_ne_bytes(bytes).swap_bytes()
            }

            /// `self << (places % BITS)`.
            pub const fn wrapping_shl(self, places: u32) -> Self {
                intrinsics::wrapping_shl(self, places)
            }

            /// `self << places`, unless `places` is `BITS` or more.
            pub const fn checked_shl(self, places: u32) -> Option<Self> {
                if places < $bits { Some(self << places) } else { None }
            }

            /// The wrapping shift, and whether `places` is `BITS` or more.
            pub const fn overflowing_shl(self, places: u32) -> (Self, bool) {
                (intrinsics::wrapping_shl(self, places), places >= $bits)
            }

            /// Shifts by any number of places, even out of the value altogether.
            pub const fn unbounded_shl(self, places: u32) -> Self {
                if places < $bits { self << places } else { self << ($bits - 1) << 1 }
            }

            /// `self >> (places % BITS)`.
            pub const fn wrapping_shr(self, places: u32) -> Self {
                intrinsics::wrapping_shr(self, places)
            }

            /// `self >> places`, unless `places` is `BITS` or more.
            pub const fn checked_shr(self, places: u32) -> Option<Self> {
                if places < $bits { Some(self >> places) } else { None }
            }

            /// The wrapping shift, and whether `places` is `BITS` or more.
            pub const fn overflowing_shr(self, places: u32) -> (Self, bool) {
                (intrinsics::wrapping_shr(self, places), places >= $bits)
            }

            /// Shifts by any number of places, even out of the value altogether.
            pub const fn unbounded_shr(self, places: u32) -> Self {
                if places < $bits { self >> places } else { self >> ($bits - 1) >> 1 }
            }
        }
    };
}

#[boxlens::impls(u8)]
bits!(u8, 8 bits, 1 bytes, 0, !0);
#[boxlens::impls(u16)]
bits!(u16, 16 bits, 2 bytes, 0, !0);
#[boxlens::impls(u32)]
bits!(u32, 32 bits, 4 bytes, 0, !0);
#[boxlens::impls(u64)]
bits!(u64, 64 bits, 8 bytes, 0, !0);
#[boxlens::impls(u128)]
bits!(u128, 128 bits, 16 bytes, 0, !0);
#[boxlens::impls(usize)]
bits!(usize, 64 bits, 8 bytes, 0, !0);
#[boxlens::impls(i8)]
bits!(i8, 8 bits, 1 bytes, 1 << 7, !(1 << 7));
#[boxlens::impls(i16)]
bits!(i16, 16 bits, 2 bytes, 1 << 15, !(1 << 15));
#[boxlens::impls(i32)]
bits!(i32, 32 bits, 4 bytes, 1 << 31, !(1 << 31));
#[boxlens::impls(i64)]
bits!(i64, 64 bits, 8 bytes, 1 << 63, !(1 << 63));
#[boxlens::impls(i128)]
bits!(i128, 128 bits, 16 bytes, 1 << 127, !(1 << 127));
#[boxlens::impls(isize)]
bits!(isize, 64 bits, 8 bytes, 1 << 63, !(1 << 63));
