//! The operator traits for numbers and `bool`. The operators in these bodies are the built-in ones.

use crate::iter::{Product, Sum};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul,
    MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};

macro_rules! binary {
    ($T:ty, $operator:tt, $Trait:ident::$method:ident, $Assign:ident::$assign:ident) => {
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
    ($T:ty, $operator:tt, $Trait:ident::$method:ident) => {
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
    ($T:ty, $operator:tt, $Trait:ident::$method:ident, $Assign:ident::$assign:ident) => {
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

macro_rules! accumulate {
    ($T:ty, $operator:tt, $Trait:ident::$method:ident, $start:expr) => {
        impl $Trait<$T> for $T {
            fn $method<I: Iterator<Item = $T>>(iter: I) -> $T {
                iter.fold($start, |total: $T, item: $T| total $operator item)
            }
        }

        impl<'a> $Trait<&'a $T> for $T {
            fn $method<I: Iterator<Item = &'a $T>>(iter: I) -> $T {
                iter.fold($start, |total: $T, item: &$T| total $operator *item)
            }
        }
    };
}

macro_rules! arithmetic {
    ($T:ty, $zero:expr, $one:expr) => {
        binary!($T, +, Add::add, AddAssign::add_assign);
        binary!($T, -, Sub::sub, SubAssign::sub_assign);
        binary!($T, *, Mul::mul, MulAssign::mul_assign);
        binary!($T, /, Div::div, DivAssign::div_assign);
        binary!($T, %, Rem::rem, RemAssign::rem_assign);
        accumulate!($T, +, Sum::sum, $zero);
        accumulate!($T, *, Product::product, $one);
    };
}

macro_rules! logic {
    ($T:ty) => {
        binary!($T, &, BitAnd::bitand, BitAndAssign::bitand_assign);
        binary!($T, |, BitOr::bitor, BitOrAssign::bitor_assign);
        binary!($T, ^, BitXor::bitxor, BitXorAssign::bitxor_assign);
        unary!($T, !, Not::not);
    };
}

macro_rules! integer {
    ($T:ty) => {
        arithmetic!($T, 0, 1);
        logic!($T);
        shift!($T, <<, Shl::shl, ShlAssign::shl_assign);
        shift!($T, >>, Shr::shr, ShrAssign::shr_assign);

        impl ShiftAmount for $T {
            fn places(self) -> i128 {
                self as i128
            }
        }
    };
}

macro_rules! signed_integer {
    ($T:ty) => {
        integer!($T);
        unary!($T, -, Neg::neg);
    };
}

macro_rules! float {
    ($T:ty) => {
        arithmetic!($T, -0.0, 1.0);
        unary!($T, -, Neg::neg);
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
signed_integer!(i8);
#[boxlens::impls(i16)]
signed_integer!(i16);
#[boxlens::impls(i32)]
signed_integer!(i32);
#[boxlens::impls(i64)]
signed_integer!(i64);
#[boxlens::impls(i128)]
signed_integer!(i128);
#[boxlens::impls(isize)]
signed_integer!(isize);
#[boxlens::impls(f32)]
float!(f32);
#[boxlens::impls(f64)]
float!(f64);
#[boxlens::impls(bool)]
logic!(bool);
