//! Copying, comparing and hashing numbers, `bool` and `char`.

use crate::cmp::Ordering::{self, Equal, Greater, Less};
use crate::hash::{Hash, Hasher};
use crate::{intrinsics, slice};

macro_rules! partially_ordered {
    ($T:ty) => {
        impl Copy for $T {}

        impl Clone for $T {
            #[inline(always)]
            fn clone(&self) -> Self {
                *self
            }
        }

        impl Default for $T {
            #[inline(always)]
            fn default() -> Self {
                intrinsics::cast::<u8, Self>(0)
            }
        }

        impl PartialEq for $T {
            #[inline(always)]
            fn eq(&self, other: &Self) -> bool {
                *self == *other
            }

            #[inline(always)]
            fn ne(&self, other: &Self) -> bool {
                *self != *other
            }
        }

        impl PartialOrd for $T {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                if *self < *other {
                    Some(Less)
                } else if *self > *other {
                    Some(Greater)
                } else if *self == *other {
                    Some(Equal)
                } else {
                    None
                }
            }

            #[inline(always)]
            fn lt(&self, other: &Self) -> bool {
                *self < *other
            }

            #[inline(always)]
            fn le(&self, other: &Self) -> bool {
                *self <= *other
            }

            #[inline(always)]
            fn gt(&self, other: &Self) -> bool {
                *self > *other
            }

            #[inline(always)]
            fn ge(&self, other: &Self) -> bool {
                *self >= *other
            }
        }
    };
}

macro_rules! totally_ordered {
    ($T:ty, $write:ident($Written:ty)) => {
        partially_ordered!($T);

        impl Eq for $T {}

        impl Ord for $T {
            fn cmp(&self, other: &Self) -> Ordering {
                if *self < *other {
                    Less
                } else if *self == *other {
                    Equal
                } else {
                    Greater
                }
            }

            #[track_caller]
            fn clamp(self, min: Self, max: Self) -> Self {
                assert!(min <= max, "min > max. min = {min:?}, max = {max:?}");
                if self < min {
                    min
                } else if self > max {
                    max
                } else {
                    self
                }
            }
        }

        impl Hash for $T {
            fn hash<H: Hasher>(&self, state: &mut H) {
                state.$write(*self as $Written)
            }

            fn hash_slice<H: Hasher>(data: &[Self], state: &mut H) {
                state.write(unsafe { slice::from_raw_parts(data.as_ptr() as *const u8, size_of_val(data)) })
            }
        }
    };
}

#[boxlens::impls(u8)]
totally_ordered!(u8, write_u8(u8));
#[boxlens::impls(u16)]
totally_ordered!(u16, write_u16(u16));
#[boxlens::impls(u32)]
totally_ordered!(u32, write_u32(u32));
#[boxlens::impls(u64)]
totally_ordered!(u64, write_u64(u64));
#[boxlens::impls(u128)]
totally_ordered!(u128, write_u128(u128));
#[boxlens::impls(usize)]
totally_ordered!(usize, write_usize(usize));
#[boxlens::impls(i8)]
totally_ordered!(i8, write_i8(i8));
#[boxlens::impls(i16)]
totally_ordered!(i16, write_i16(i16));
#[boxlens::impls(i32)]
totally_ordered!(i32, write_i32(i32));
#[boxlens::impls(i64)]
totally_ordered!(i64, write_i64(i64));
#[boxlens::impls(i128)]
totally_ordered!(i128, write_i128(i128));
#[boxlens::impls(isize)]
totally_ordered!(isize, write_isize(isize));
#[boxlens::impls(bool)]
totally_ordered!(bool, write_u8(u8));
#[boxlens::impls(char)]
totally_ordered!(char, write_u32(u32));
#[boxlens::impls(f32)]
partially_ordered!(f32);
#[boxlens::impls(f64)]
partially_ordered!(f64);
