//! Sums and products of numbers.

use crate::iter::{Product, Sum};

macro_rules! accumulate {
    ($T:ty, $zero:expr, $one:expr) => {
        impl Sum<$T> for $T {
            #[boxlens::frame(272)]
            fn sum<I: Iterator<Item = $T>>(mut iter: I) -> $T {
                let mut total: $T = $zero;
                while let Some(item) = iter.next() {
                    total += item;
                }
                total
            }
        }

        impl<'a> Sum<&'a $T> for $T {
            fn sum<I: Iterator<Item = &'a $T>>(mut iter: I) -> $T {
                let mut total: $T = $zero;
                while let Some(item) = iter.next() {
                    total += *item;
                }
                total
            }
        }

        impl Product<$T> for $T {
            fn product<I: Iterator<Item = $T>>(mut iter: I) -> $T {
                let mut total: $T = $one;
                while let Some(item) = iter.next() {
                    total *= item;
                }
                total
            }
        }

        impl<'a> Product<&'a $T> for $T {
            fn product<I: Iterator<Item = &'a $T>>(mut iter: I) -> $T {
                let mut total: $T = $one;
                while let Some(item) = iter.next() {
                    total *= *item;
                }
                total
            }
        }
    };
}

#[boxlens::impls(u8)]
accumulate!(u8, 0, 1);
#[boxlens::impls(u16)]
accumulate!(u16, 0, 1);
#[boxlens::impls(u32)]
accumulate!(u32, 0, 1);
#[boxlens::impls(u64)]
accumulate!(u64, 0, 1);
#[boxlens::impls(u128)]
accumulate!(u128, 0, 1);
#[boxlens::impls(usize)]
accumulate!(usize, 0, 1);
#[boxlens::impls(i8)]
accumulate!(i8, 0, 1);
#[boxlens::impls(i16)]
accumulate!(i16, 0, 1);
#[boxlens::impls(i32)]
accumulate!(i32, 0, 1);
#[boxlens::impls(i64)]
accumulate!(i64, 0, 1);
#[boxlens::impls(i128)]
accumulate!(i128, 0, 1);
#[boxlens::impls(isize)]
accumulate!(isize, 0, 1);
#[boxlens::impls(f32)]
accumulate!(f32, -0.0, 1.0);
#[boxlens::impls(f64)]
accumulate!(f64, -0.0, 1.0);
