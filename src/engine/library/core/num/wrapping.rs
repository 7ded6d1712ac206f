//! `Wrapping` and `Saturating`: integers whose operators never panic on overflow.

use super::ZeroablePrimitive as Integer;
use crate::iter::{Product, Sum};
use crate::ops::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul,
    MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
use crate::{fmt, intrinsics};

/// An integer whose arithmetic wraps around.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Wrapping<T>(pub T);

/// An integer whose arithmetic stops at its limits.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Saturating<T>(pub T);

macro_rules! binary {
    ($Wrapper:ident, $Trait:ident::$method:ident, $compute:expr, $Left:ty, $Right:ty) => {
        impl<T: Integer + $Trait<Output = T>> $Trait<$Right> for $Left {
            type Output = $Wrapper<T>;

            fn $method(self, rhs: $Right) -> $Wrapper<T> {
                $Wrapper($compute(self.0, rhs.0))
            }
        }
    };
}

macro_rules! operator {
    ($Wrapper:ident, $Trait:ident::$method:ident, $Assign:ident::$assign:ident, $compute:expr) => {
        binary!($Wrapper, $Trait::$method, $compute, $Wrapper<T>, $Wrapper<T>);
        binary!($Wrapper, $Trait::$method, $compute, $Wrapper<T>, &$Wrapper<T>);
        binary!($Wrapper, $Trait::$method, $compute, &$Wrapper<T>, $Wrapper<T>);
        binary!($Wrapper, $Trait::$method, $compute, &$Wrapper<T>, &$Wrapper<T>);

        impl<T: Integer + $Trait<Output = T>> $Assign for $Wrapper<T> {
            fn $assign(&mut self, rhs: Self) {
                self.0 = $compute(self.0, rhs.0)
            }
        }

        impl<T: Integer + $Trait<Output = T>> $Assign<T> for $Wrapper<T> {
            fn $assign(&mut self, rhs: T) {
                self.0 = $compute(self.0, rhs)
            }
        }

        impl<T: Integer + $Trait<Output = T>> $Assign<&T> for $Wrapper<T> {
            fn $assign(&mut self, rhs: &T) {
                self.0 = $compute(self.0, *rhs)
            }
        }

        impl<T: Integer + $Trait<Output = T>> $Assign<&$Wrapper<T>> for $Wrapper<T> {
            fn $assign(&mut self, rhs: &Self) {
                self.0 = $compute(self.0, rhs.0)
            }
        }
    };
}

macro_rules! unary {
    ($Wrapper:ident, $sub:ident, $Operand:ty) => {
        impl<T: Integer + Not<Output = T>> Not for $Operand {
            type Output = $Wrapper<T>;

            fn not(self) -> $Wrapper<T> {
                $Wrapper(!self.0)
            }
        }

        impl<T: Integer> Neg for $Operand {
            type Output = $Wrapper<T>;

            fn neg(self) -> $Wrapper<T> {
                $Wrapper(intrinsics::$sub(intrinsics::cast::<u8, T>(0), self.0))
            }
        }
    };
}

macro_rules! wrapper {
    ($Wrapper:ident, $add:ident, $sub:ident, $mul:ident, $($Format:ident),*) => {
        operator!($Wrapper, Add::add, AddAssign::add_assign, intrinsics::$add);
        operator!($Wrapper, Sub::sub, SubAssign::sub_assign, intrinsics::$sub);
        operator!($Wrapper, Mul::mul, MulAssign::mul_assign, intrinsics::$mul);
        operator!($Wrapper, Div::div, DivAssign::div_assign, T::div);
        operator!($Wrapper, Rem::rem, RemAssign::rem_assign, T::rem);
        operator!($Wrapper, BitAnd::bitand, BitAndAssign::bitand_assign, T::bitand);
        operator!($Wrapper, BitOr::bitor, BitOrAssign::bitor_assign, T::bitor);
        operator!($Wrapper, BitXor::bitxor, BitXorAssign::bitxor_assign, T::bitxor);
        unary!($Wrapper, $sub, $Wrapper<T>);
        unary!($Wrapper, $sub, &$Wrapper<T>);

        impl<T: Integer> Sum for $Wrapper<T> {
            fn sum<I: Iterator<Item = Self>>(iter: I) -> Self {
                $Wrapper(iter.fold(intrinsics::cast::<u8, T>(0), |sum, item| intrinsics::$add(sum, item.0)))
            }
        }

        impl<T: Integer> Product for $Wrapper<T> {
            fn product<I: Iterator<Item = Self>>(iter: I) -> Self {
                $Wrapper(iter.fold(intrinsics::cast::<u8, T>(1), |product, item| intrinsics::$mul(product, item.0)))
            }
        }

        impl<'a, T: Integer> Sum<&'a $Wrapper<T>> for $Wrapper<T> {
            fn sum<I: Iterator<Item = &'a Self>>(iter: I) -> Self {
                iter.copied().sum()
            }
        }

        impl<'a, T: Integer> Product<&'a $Wrapper<T>> for $Wrapper<T> {
            fn product<I: Iterator<Item = &'a Self>>(iter: I) -> Self {
                iter.copied().product()
            }
        }

        $(impl<T: fmt::$Format> fmt::$Format for $Wrapper<T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::$Format::fmt(&self.0, f)
            }
        })*
    };
}

#[boxlens::impls(Wrapping)]
wrapper!(
    Wrapping,
    wrapping_add,
    wrapping_sub,
    wrapping_mul,
    Debug,
    Display,
    Binary,
    Octal,
    LowerHex,
    UpperHex
);
#[boxlens::impls(Saturating)]
wrapper!(
    Saturating,
    saturating_add,
    saturating_sub,
    saturating_mul,
    Debug,
    Display,
    Binary,
    Octal,
    LowerHex,
    UpperHex
);

macro_rules! shift {
    ($Trait:ident::$method:ident, $Assign:ident::$assign:ident, $compute:ident) => {
        impl<T: Integer> $Trait<usize> for Wrapping<T> {
            type Output = Self;

            fn $method(self, places: usize) -> Self {
                Wrapping(intrinsics::$compute(self.0, places as u32))
            }
        }

        impl<T: Integer> $Assign<usize> for Wrapping<T> {
            fn $assign(&mut self, places: usize) {
                self.0 = intrinsics::$compute(self.0, places as u32)
            }
        }
    };
}

#[boxlens::impls(Wrapping)]
shift!(Shl::shl, ShlAssign::shl_assign, wrapping_shl);
#[boxlens::impls(Wrapping)]
shift!(Shr::shr, ShrAssign::shr_assign, wrapping_shr);
