//! Equality and ordering.

use Ordering::{Equal, Greater, Less};

/// The `==` and `!=` operators.
pub trait PartialEq<Rhs: ?Sized = Self> {
    /// Computes `self == other`.
    fn eq(&self, other: &Rhs) -> bool;

    /// Computes `self != other`.
    fn ne(&self, other: &Rhs) -> bool {
        !Self::eq(self, other)
    }
}

/// Equality under which every value equals itself.
pub trait Eq: PartialEq<Self> {
    /// Where `derive(Eq)` checks that every field is `Eq`.
    #[doc(hidden)]
    fn assert_fields_are_eq(&self) {}
}

/// The `<`, `<=`, `>` and `>=` operators.
pub trait PartialOrd<Rhs: ?Sized = Self>: PartialEq<Rhs> {
    /// Compares two values, or returns `None` if neither comes first and they are not equal.
    fn partial_cmp(&self, other: &Rhs) -> Option<Ordering>;

    /// Computes `self < other`.
    fn lt(&self, other: &Rhs) -> bool {
        matches!(Self::partial_cmp(self, other), Some(Less))
    }

    /// Computes `self <= other`.
    fn le(&self, other: &Rhs) -> bool {
        matches!(Self::partial_cmp(self, other), Some(Less | Equal))
    }

    /// Computes `self > other`.
    fn gt(&self, other: &Rhs) -> bool {
        matches!(Self::partial_cmp(self, other), Some(Greater))
    }

    /// Computes `self >= other`.
    fn ge(&self, other: &Rhs) -> bool {
        matches!(Self::partial_cmp(self, other), Some(Greater | Equal))
    }
}

/// An order in which any two values can be compared.
pub trait Ord: Eq + PartialOrd<Self> {
    /// Compares two values.
    fn cmp(&self, other: &Self) -> Ordering;

    /// The greater value; `other` if they are equal.
    fn max(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self { self } else { other }
    }

    /// The lesser value; `self` if they are equal.
    fn min(self, other: Self) -> Self
    where
        Self: Sized,
    {
        if other < self { other } else { self }
    }

    /// The value in `min..=max` that is nearest to `self`.
    fn clamp(self, min: Self, max: Self) -> Self
    where
        Self: Sized,
    {
        assert!(min <= max);
        if self < min {
            min
        } else if self > max {
            max
        } else {
            self
        }
    }
}

/// The result of a comparison.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(i8)]
pub enum Ordering {
    Less = -1,
    Equal = 0,
    Greater = 1,
}

impl Ordering {
    /// Whether this is `Equal`.
    pub const fn is_eq(self) -> bool {
        matches!(self, Equal)
    }

    /// Whether this is not `Equal`.
    pub const fn is_ne(self) -> bool {
        !matches!(self, Equal)
    }

    /// Whether this is `Less`.
    pub const fn is_lt(self) -> bool {
        matches!(self, Less)
    }

    /// Whether this is `Greater`.
    pub const fn is_gt(self) -> bool {
        matches!(self, Greater)
    }

    /// Whether this is `Less` or `Equal`.
    pub const fn is_le(self) -> bool {
        !matches!(self, Greater)
    }

    /// Whether this is `Greater` or `Equal`.
    pub const fn is_ge(self) -> bool {
        !matches!(self, Less)
    }

    /// Swaps `Less` and `Greater`.
    pub const fn reverse(self) -> Ordering {
        match self {
            Less => Greater,
            Equal => Equal,
            Greater => Less,
        }
    }

    /// Breaks a tie with `other`.
    pub const fn then(self, other: Ordering) -> Ordering {
        if let Equal = self { other } else { self }
    }

    /// Breaks a tie by calling `f`.
    pub fn then_with<F: FnOnce() -> Ordering>(self, f: F) -> Ordering {
        if let Equal = self { f() } else { self }
    }
}

/// A value that sorts in the opposite order.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Reverse<T>(pub T);

impl<T: PartialOrd> PartialOrd for Reverse<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        T::partial_cmp(&other.0, &self.0)
    }
}

impl<T: Ord> Ord for Reverse<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        T::cmp(&other.0, &self.0)
    }
}

/// The lesser value; `a` if they are equal.
pub fn min<T: Ord>(a: T, b: T) -> T {
    T::min(a, b)
}

/// The greater value; `b` if they are equal.
pub fn max<T: Ord>(a: T, b: T) -> T {
    T::max(a, b)
}

/// The lesser value according to `compare`.
pub fn min_by<T, F: FnOnce(&T, &T) -> Ordering>(a: T, b: T, compare: F) -> T {
    if let Greater = compare(&a, &b) { b } else { a }
}

/// The greater value according to `compare`.
pub fn max_by<T, F: FnOnce(&T, &T) -> Ordering>(a: T, b: T, compare: F) -> T {
    if let Greater = compare(&a, &b) { a } else { b }
}

/// The value with the lesser key.
pub fn min_by_key<T, F: FnMut(&T) -> K, K: Ord>(a: T, b: T, mut key: F) -> T {
    if key(&b) < key(&a) { b } else { a }
}

/// The value with the greater key.
pub fn max_by_key<T, F: FnMut(&T) -> K, K: Ord>(a: T, b: T, mut key: F) -> T {
    if key(&b) < key(&a) { a } else { b }
}

macro_rules! references_are_equal {
    ($Left:ty, $Right:ty) => {
        impl<A: ?Sized + PartialEq<B>, B: ?Sized> PartialEq<$Right> for $Left {
            fn eq(&self, other: &$Right) -> bool {
                A::eq(&**self, &**other)
            }

            fn ne(&self, other: &$Right) -> bool {
                A::ne(&**self, &**other)
            }
        }
    };
}

#[boxlens::impls(reference)]
references_are_equal!(&A, &B);
#[boxlens::impls(reference)]
references_are_equal!(&A, &mut B);
#[boxlens::impls(reference)]
references_are_equal!(&mut A, &B);
#[boxlens::impls(reference)]
references_are_equal!(&mut A, &mut B);

macro_rules! references_are_ordered {
    ($Left:ty, $Right:ty) => {
        impl<A: ?Sized + PartialOrd<B>, B: ?Sized> PartialOrd<$Right> for $Left {
            fn partial_cmp(&self, other: &$Right) -> Option<Ordering> {
                A::partial_cmp(&**self, &**other)
            }

            fn lt(&self, other: &$Right) -> bool {
                A::lt(&**self, &**other)
            }

            fn le(&self, other: &$Right) -> bool {
                A::le(&**self, &**other)
            }

            fn gt(&self, other: &$Right) -> bool {
                A::gt(&**self, &**other)
            }

            fn ge(&self, other: &$Right) -> bool {
                A::ge(&**self, &**other)
            }
        }

        impl<A: ?Sized + Eq> Eq for $Left {}

        impl<A: ?Sized + Ord> Ord for $Left {
            fn cmp(&self, other: &Self) -> Ordering {
                A::cmp(&**self, &**other)
            }
        }
    };
}

#[boxlens::impls(reference)]
references_are_ordered!(&A, &B);
#[boxlens::impls(reference)]
references_are_ordered!(&mut A, &mut B);
