//! Conversions between types.

use crate::error::Error;
use crate::fmt;

/// Returns its argument.
#[inline(always)]
pub const fn identity<T>(x: T) -> T {
    x
}

/// A cheap conversion from one shared reference to another.
pub trait AsRef<T: ?Sized> {
    /// Views the value as a `T`.
    fn as_ref(&self) -> &T;
}

/// A cheap conversion from one mutable reference to another.
pub trait AsMut<T: ?Sized> {
    /// Views the value as a mutable `T`.
    fn as_mut(&mut self) -> &mut T;
}

/// A conversion that consumes a `T` and cannot fail.
pub trait From<T>: Sized {
    /// Converts `value`.
    fn from(value: T) -> Self;
}

/// `From`, seen from the type that is consumed.
pub trait Into<T>: Sized {
    /// Converts `self`.
    fn into(self) -> T;
}

/// A conversion that consumes a `T` and can fail.
pub trait TryFrom<T>: Sized {
    type Error;

    /// Converts `value`, or says why it cannot.
    fn try_from(value: T) -> Result<Self, Self::Error>;
}

/// `TryFrom`, seen from the type that is consumed.
pub trait TryInto<T>: Sized {
    type Error;

    /// Converts `self`, or says why it cannot.
    fn try_into(self) -> Result<T, Self::Error>;
}

impl<T: ?Sized + AsRef<U>, U: ?Sized> AsRef<U> for &T {
    fn as_ref(&self) -> &U {
        T::as_ref(*self)
    }
}

impl<T: ?Sized + AsRef<U>, U: ?Sized> AsRef<U> for &mut T {
    fn as_ref(&self) -> &U {
        T::as_ref(&**self)
    }
}

impl<T: ?Sized + AsMut<U>, U: ?Sized> AsMut<U> for &mut T {
    fn as_mut(&mut self) -> &mut U {
        T::as_mut(&mut **self)
    }
}

impl<T> From<T> for T {
    #[inline(always)]
    fn from(value: T) -> T {
        value
    }
}

impl<T, U: From<T>> Into<U> for T {
    #[track_caller]
    fn into(self) -> U {
        U::from(self)
    }
}

impl<T, U: Into<T>> TryFrom<U> for T {
    type Error = Infallible;

    fn try_from(value: U) -> Result<T, Infallible> {
        Ok(U::into(value))
    }
}

impl<T, U: TryFrom<T>> TryInto<U> for T {
    type Error = U::Error;

    fn try_into(self) -> Result<U, U::Error> {
        U::try_from(self)
    }
}

/// The error of a conversion that cannot fail: it has no values.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Infallible {}

impl fmt::Display for Infallible {
    fn fmt(&self, _f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {}
    }
}

impl Error for Infallible {}
