//! The traits that lead into and out of iterators.

use super::SizeHint;

/// Types that a `for` loop can run over.
pub trait IntoIterator {
    type Item;
    type IntoIter: Iterator<Item = Self::Item>;

    /// Starts iterating.
    fn into_iter(self) -> Self::IntoIter;

    /// The number of items that every value of this type yields, which lets `flatten` know its length.
    #[doc(hidden)]
    fn __fixed_len() -> Option<usize>
    where
        Self: Sized,
    {
        None
    }
}

impl<I: Iterator> IntoIterator for I {
    type Item = I::Item;
    type IntoIter = I;

    fn into_iter(self) -> I {
        self
    }
}

/// Types that `collect` can build.
pub trait FromIterator<A>: Sized {
    /// Builds a value from the items.
    fn from_iter<T: IntoIterator<Item = A>>(iter: T) -> Self;
}

/// Collections that items can be added to.
pub trait Extend<A> {
    /// Adds the items.
    fn extend<T: IntoIterator<Item = A>>(&mut self, iter: T);

    /// Adds one item.
    #[unstable(feature = "extend_one")]
    fn extend_one(&mut self, item: A) {
        self.extend(Some(item))
    }

    /// Makes room for `additional` more items.
    #[unstable(feature = "extend_one")]
    fn extend_reserve(&mut self, _additional: usize) {}
}

/// Types that `sum` can produce.
pub trait Sum<A = Self>: Sized {
    /// Adds up the items.
    fn sum<I: Iterator<Item = A>>(iter: I) -> Self;
}

/// Types that `product` can produce.
pub trait Product<A = Self>: Sized {
    /// Multiplies the items.
    fn product<I: Iterator<Item = A>>(iter: I) -> Self;
}

/// Iterators that know how many items are left.
pub trait ExactSizeIterator: Iterator {
    /// The number of items left.
    fn len(&self) -> usize {
        let (lower, upper) = self.size_hint();
        assert_eq!(upper, Some(lower));
        lower
    }
}

/// Iterators that keep returning `None` once they have returned it.
pub trait FusedIterator: Iterator {}

impl<I: ?Sized + Iterator> Iterator for &mut I {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        I::next(self)
    }

    fn size_hint(&self) -> SizeHint {
        I::size_hint(self)
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        I::nth(self, n)
    }

    fn __trusted_len(&self) -> bool {
        I::__trusted_len(self)
    }
}

impl<I: ?Sized + DoubleEndedIterator> DoubleEndedIterator for &mut I {
    fn next_back(&mut self) -> Option<I::Item> {
        I::next_back(self)
    }
}

impl<I: ?Sized + ExactSizeIterator> ExactSizeIterator for &mut I {}
impl<I: ?Sized + FusedIterator> FusedIterator for &mut I {}

impl Extend<()> for () {
    fn extend<I: IntoIterator<Item = ()>>(&mut self, iter: I) {
        for () in iter {}
    }
}

impl FromIterator<()> for () {
    fn from_iter<I: IntoIterator<Item = ()>>(iter: I) {
        for () in iter {}
    }
}

impl<A, B, Left: Extend<A>, Right: Extend<B>> Extend<(A, B)> for (Left, Right) {
    fn extend<I: IntoIterator<Item = (A, B)>>(&mut self, iter: I) {
        let iter = iter.into_iter();
        let (expected, _) = iter.size_hint();
        if expected > 0 {
            self.0.extend_reserve(expected);
            self.1.extend_reserve(expected);
        }
        for (a, b) in iter {
            self.0.extend_one(a);
            self.1.extend_one(b);
        }
    }
}

impl<A, B, Left: Default + Extend<A>, Right: Default + Extend<B>> FromIterator<(A, B)> for (Left, Right) {
    fn from_iter<I: IntoIterator<Item = (A, B)>>(iter: I) -> Self {
        let mut both = (Left::default(), Right::default());
        <Self as Extend<(A, B)>>::extend(&mut both, iter);
        both
    }
}
