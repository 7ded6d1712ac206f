//! The operator traits for numbers and `bool`. The operators in these bodies are the built-in ones.

use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul,
    MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

macro_rules! binary {
    ($T:ty, ($operator:tt, $Trait:ident::$method:ident, $Assign:ident::$assign:ident)) => {
        impl $Trait<$T> for $T {
            type Output = $T;

            #[track_caller]
            fn $method(self, rhs: $T) -> $T {
                self $operator rhs
            }
        }

        impl $Trait<&$T> for $T {
            type Output = $T;

            #[track_caller]
            fn $method(self, rhs: &$T) -> $T {
                self $operator *rhs
            }
        }

        impl $Trait<$T> for &$T {
            type Output = $T;

            #[track_caller]
            fn $method(self, rhs: $T) -> $T {
                *self $operator rhs
            }
        }

        impl $Trait<&$T> for &$T {
            type Output = $T;

            #[track_caller]
            fn $method(self, rhs: &$T) -> $T {
                *self $operator *rhs
            }
        }

        impl $Assign<$T> for $T {
            #[track_caller]
            fn $assign(&mut self, rhs: $T) {
                *self = *self $operator rhs
            }
        }

        impl $Assign<&$T> for $T {
            #[track_caller]
            fn $assign(&mut self, rhs: &$T) {
                *self = *self $operator *rhs
            }
        }
    };
}

macro_rules! unary {
    ($T:ty, ($operator:tt, $Trait:ident::$method:ident)) => {
        impl $Trait for $T {
            type Output = $T;

            fn $method(self) -> $T {
                $operator self
            }
        }

        impl $Trait for &$T {
            type Output = $T;

            fn $method(self) -> $T {
                $operator *self
            }
        }
    };
}

/// An integer or a reference to one. Any of them can be the right side of any integer's shift.
pub trait ShiftAmount {
    /// The number of places.
    fn places(self) -> i128;
}

impl<T: ShiftAmount + Copy> ShiftAmount for &T {
    fn places(self) -> i128 {
        T::places(*self)
    }
}

macro_rules! shift {
    ($T:ty, ($operator:tt, $Trait:ident::$method:ident, $Assign:ident::$assign:ident)) => {
        impl<Rhs: ShiftAmount> $Trait<Rhs> for $T {
            type Output = $T;

            fn $method(self, rhs: Rhs) -> $T {
                self $operator rhs.places()
            }
        }

        impl<Rhs: ShiftAmount> $Trait<Rhs> for &$T {
            type Output = $T;

            fn $method(self, rhs: Rhs) -> $T {
                *self $operator rhs.places()
            }
        }

        impl<Rhs: ShiftAmount> $Assign<Rhs> for $T {
            fn $assign(&mut self, rhs: Rhs) {
                *self = *self $operator rhs.places()
            }
        }
    };
}

macro_rules! shift_amount {
    ($T:ty, ($Trait:ident)) => {
        impl $Trait for $T {
            fn places(self) -> i128 {
                self as i128
            }
        }
    };
}

/// Calls a macro once for each of a family of types. Each call below makes the impls of one operator, so a
/// program pays only for the operators that it uses through their traits.
macro_rules! for_each {
    (integer, $($call:tt)*) => {
        for_each!([u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize], $($call)*);
    };
    (number, $($call:tt)*) => {
        for_each!(integer, $($call)*);
        for_each!([f32 f64], $($call)*);
    };
    (logical, $($call:tt)*) => {
        for_each!(integer, $($call)*);
        for_each!([bool], $($call)*);
    };
    ([$($T:ident)*], $make:ident! $arguments:tt) => {
        $($make!($T, $arguments);)*
    };
}

#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64)]
for_each!(number, binary!(+, Add::add, AddAssign::add_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64)]
for_each!(number, binary!(-, Sub::sub, SubAssign::sub_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64)]
for_each!(number, binary!(*, Mul::mul, MulAssign::mul_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64)]
for_each!(number, binary!(/, Div::div, DivAssign::div_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, f32, f64)]
for_each!(number, binary!(%, Rem::rem, RemAssign::rem_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool)]
for_each!(logical, binary!(&, BitAnd::bitand, BitAndAssign::bitand_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool)]
for_each!(logical, binary!(|, BitOr::bitor, BitOrAssign::bitor_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool)]
for_each!(logical, binary!(^, BitXor::bitxor, BitXorAssign::bitxor_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, bool)]
for_each!(logical, unary!(!, Not::not));
#[boxlens::impls(i8, i16, i32, i64, i128, isize, f32, f64)]
for_each!([i8 i16 i32 i64 i128 isize f32 f64], unary!(-, Neg::neg));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize)]
for_each!(integer, shift!(<<, Shl::shl, ShlAssign::shl_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize)]
for_each!(integer, shift!(>>, Shr::shr, ShrAssign::shr_assign));
#[boxlens::impls(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize)]
for_each!(integer, shift_amount!(ShiftAmount));
