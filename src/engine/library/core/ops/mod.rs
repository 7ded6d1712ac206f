//! The traits behind operators, calls, `?` and destructors.

mod control_flow;
mod function;
mod operators;
mod range;

pub use control_flow::{ControlFlow, FromResidual, Try};
pub use function::{Fn, FnMut, FnOnce};
pub use operators::{
    Add, AddAssign, BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Div, DivAssign, Mul,
    MulAssign, Neg, Not, Rem, RemAssign, Shl, ShlAssign, Shr, ShrAssign, Sub, SubAssign,
};
pub use range::{Bound, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

use crate::marker::Unsize;

/// Code that runs when a value's owner is done with it.
pub trait Drop {
    /// Runs before the value's fields are dropped.
    fn drop(&mut self);
}

/// Reading through `*pointer`.
pub trait Deref {
    type Target: ?Sized;

    /// Returns a reference to what is pointed at.
    fn deref(&self) -> &Self::Target;
}

/// Writing through `*pointer`.
pub trait DerefMut: Deref {
    /// Returns a mutable reference to what is pointed at.
    fn deref_mut(&mut self) -> &mut Self::Target;
}

impl<T: ?Sized> Deref for &T {
    type Target = T;

    fn deref(&self) -> &T {
        *self
    }
}

impl<T: ?Sized> Deref for &mut T {
    type Target = T;

    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> DerefMut for &mut T {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

/// Reading `container[index]`.
pub trait Index<Idx: ?Sized> {
    type Output: ?Sized;

    /// Returns a reference to the element.
    #[track_caller]
    fn index(&self, index: Idx) -> &Self::Output;
}

/// Writing `container[index]`.
pub trait IndexMut<Idx: ?Sized>: Index<Idx> {
    /// Returns a mutable reference to the element.
    #[track_caller]
    fn index_mut(&mut self, index: Idx) -> &mut Self::Output;
}

/// Pointers that coerce to `T` by unsizing what they point at.
#[unstable(feature = "coerce_unsized")]
pub trait CoerceUnsized<T: ?Sized> {}

impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a U> for &'a T {}
impl<'a, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<&'a mut U> for &'a mut T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*const U> for *const T {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<*mut U> for *mut T {}
