//! The `Iterator` trait.

use super::{
    Chain, Cloned, Copied, Cycle, Enumerate, Filter, FilterMap, FlatMap, Flatten, Fuse, Inspect, Map,
    MapWhile, Peekable, Product, Rev, Scan, SizeHint, Skip, SkipWhile, StepBy, Sum, Take, TakeWhile, Zip,
    consume,
};
use crate::cmp::{self, Ordering};
use crate::ops::Try;

/// A source of values, one at a time.
pub trait Iterator {
    type Item;

    /// The next item, or `None` at the end.
    fn next(&mut self) -> Option<Self::Item>;

    /// The fewest and the most items that are left.
    fn size_hint(&self) -> SizeHint {
        (0, None)
    }

    /// Whether `size_hint` is exact for certain, so that a collection can allocate just that much.
    #[doc(hidden)]
    fn __trusted_len(&self) -> bool {
        false
    }

    /// Whether any item can be reached directly, which keeps the length trusted after `skip` and `step_by`.
    #[doc(hidden)]
    fn __random_access(&self) -> bool {
        false
    }

    /// The buffer of the `Vec` that the items come from, if `collect` may reuse it.
    #[doc(hidden)]
    fn __in_place_source(&mut self) -> Option<::alloc::vec::InPlaceSource> {
        None
    }

    /// Skips `n` items and returns the next.
    fn nth(&mut self, mut n: usize) -> Option<Self::Item> {
        while n > 0 {
            self.next()?;
            n -= 1;
        }
        self.next()
    }

    /// Counts the items.
    fn count(self) -> usize
    where
        Self: Sized,
    {
        self.fold(0, |count, _| count + 1)
    }

    /// The last item.
    fn last(self) -> Option<Self::Item>
    where
        Self: Sized,
    {
        self.fold(None, |_, item| Some(item))
    }

    /// Borrows the iterator, so that an adapter does not consume it.
    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }

    /// Yields `f` of each item.
    fn map<B, F: FnMut(Self::Item) -> B>(self, f: F) -> Map<Self, F>
    where
        Self: Sized,
    {
        Map { iter: self, f }
    }

    /// Yields the items that satisfy `predicate`.
    fn filter<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> Filter<Self, P>
    where
        Self: Sized,
    {
        Filter { iter: self, predicate }
    }

    /// Yields what `f` returns in `Some`.
    fn filter_map<B, F: FnMut(Self::Item) -> Option<B>>(self, f: F) -> FilterMap<Self, F>
    where
        Self: Sized,
    {
        FilterMap { iter: self, f }
    }

    /// Yields each item with its position.
    fn enumerate(self) -> Enumerate<Self>
    where
        Self: Sized,
    {
        Enumerate { iter: self, count: 0 }
    }

    /// Yields these items, then those of `other`.
    fn chain<U: IntoIterator<Item = Self::Item>>(self, other: U) -> Chain<Self, U::IntoIter>
    where
        Self: Sized,
    {
        Chain { a: Some(self), b: Some(other.into_iter()) }
    }

    /// Yields pairs until either side ends.
    fn zip<U: IntoIterator>(self, other: U) -> Zip<Self, U::IntoIter>
    where
        Self: Sized,
    {
        Zip { a: self, b: other.into_iter(), progress: [0; 2] }
    }

    /// Yields the first item and every `step`th after it.
    fn step_by(self, step: usize) -> StepBy<Self>
    where
        Self: Sized,
    {
        StepBy::new(self, step)
    }

    /// Lets the next item be looked at without taking it.
    fn peekable(self) -> Peekable<Self>
    where
        Self: Sized,
    {
        Peekable { iter: self, peeked: None }
    }

    /// Leaves out items until one fails `predicate`.
    fn skip_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> SkipWhile<Self, P>
    where
        Self: Sized,
    {
        SkipWhile { iter: self, flag: false, predicate }
    }

    /// Yields items until one fails `predicate`.
    fn take_while<P: FnMut(&Self::Item) -> bool>(self, predicate: P) -> TakeWhile<Self, P>
    where
        Self: Sized,
    {
        TakeWhile { iter: self, flag: false, predicate }
    }

    /// Yields what `f` returns until that is `None`.
    fn map_while<B, F: FnMut(Self::Item) -> Option<B>>(self, f: F) -> MapWhile<Self, F>
    where
        Self: Sized,
    {
        MapWhile { iter: self, f }
    }

    /// Leaves out the first `n` items.
    fn skip(self, n: usize) -> Skip<Self>
    where
        Self: Sized,
    {
        Skip { iter: self, n }
    }

    /// Yields at most `n` items.
    fn take(self, n: usize) -> Take<Self>
    where
        Self: Sized,
    {
        Take { iter: self, n }
    }

    /// Like `map_while`, with a state that `f` can change.
    fn scan<St, B, F: FnMut(&mut St, Self::Item) -> Option<B>>(self, state: St, f: F) -> Scan<Self, St, F>
    where
        Self: Sized,
    {
        Scan { iter: self, state, f }
    }

    /// Yields all the items of `f` of each item.
    fn flat_map<U: IntoIterator, F: FnMut(Self::Item) -> U>(self, f: F) -> FlatMap<Self, U, F>
    where
        Self: Sized,
    {
        FlatMap::<Self, U, F>::new(Map { iter: self, f })
    }

    /// Yields all the items of each item.
    fn flatten(self) -> Flatten<Self>
    where
        Self: Sized,
        Self::Item: IntoIterator,
    {
        Flatten::<Self>::new(self)
    }

    /// Ends for good at the first `None`.
    fn fuse(self) -> Fuse<Self>
    where
        Self: Sized,
    {
        Fuse { iter: Some(self) }
    }

    /// Shows each item to `f` on its way through.
    fn inspect<F: FnMut(&Self::Item)>(self, f: F) -> Inspect<Self, F>
    where
        Self: Sized,
    {
        Inspect { iter: self, f }
    }

    /// Yields the items from the back.
    fn rev(self) -> Rev<Self>
    where
        Self: Sized + DoubleEndedIterator,
    {
        Rev { iter: self }
    }

    /// Yields copies of what the items refer to.
    fn copied<'a, T: Copy + 'a>(self) -> Copied<Self>
    where
        Self: Sized + Iterator<Item = &'a T>,
    {
        Copied { it: self }
    }

    /// Yields clones of what the items refer to.
    fn cloned<'a, T: Clone + 'a>(self) -> Cloned<Self>
    where
        Self: Sized + Iterator<Item = &'a T>,
    {
        Cloned { it: self }
    }

    /// Starts again whenever it ends.
    fn cycle(self) -> Cycle<Self>
    where
        Self: Sized + Clone,
    {
        Cycle { orig: Self::clone(&self), iter: self }
    }

    /// Builds a collection from the items.
    fn collect<B: FromIterator<Self::Item>>(self) -> B
    where
        Self: Sized,
    {
        B::from_iter(self)
    }

    /// Builds two collections: the items that satisfy `f`, and the rest.
    fn partition<B: Default + Extend<Self::Item>, F: FnMut(&Self::Item) -> bool>(self, f: F) -> (B, B)
    where
        Self: Sized,
    {
        consume::partition(self, f)
    }

    /// Builds two collections from the halves of pairs.
    fn unzip<A, B, FromA: Default + Extend<A>, FromB: Default + Extend<B>>(self) -> (FromA, FromB)
    where
        Self: Sized + Iterator<Item = (A, B)>,
    {
        FromIterator::<(A, B)>::from_iter(self)
    }

    /// Combines `start` with each item in turn.
    #[boxlens::copies(B)]
    fn fold<B, F: FnMut(B, Self::Item) -> B>(mut self, start: B, mut f: F) -> B
    where
        Self: Sized,
    {
        let mut accumulated = start;
        while let Some(item) = self.next() {
            accumulated = f(accumulated, item);
        }
        accumulated
    }

    /// Like `fold`, stopping at the first failure.
    fn try_fold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, start: B, mut f: F) -> R
    where
        Self: Sized,
    {
        let mut accumulated = start;
        while let Some(item) = self.next() {
            accumulated = f(accumulated, item)?;
        }
        R::from_output(accumulated)
    }

    /// Like `fold`, starting with the first item.
    fn reduce<F: FnMut(Self::Item, Self::Item) -> Self::Item>(mut self, f: F) -> Option<Self::Item>
    where
        Self: Sized,
    {
        let first = self.next()?;
        Some(self.fold(first, f))
    }

    /// Calls `f` with each item.
    #[boxlens::frame(96)]
    fn for_each<F: FnMut(Self::Item)>(mut self, mut f: F)
    where
        Self: Sized,
    {
        while let Some(item) = self.next() {
            f(item);
        }
    }

    /// Like `for_each`, stopping at the first failure.
    fn try_for_each<F: FnMut(Self::Item) -> R, R: Try<Output = ()>>(&mut self, mut f: F) -> R
    where
        Self: Sized,
    {
        self.try_fold((), |(), item| f(item))
    }

    /// Whether every item satisfies `f`.
    fn all<F: FnMut(Self::Item) -> bool>(&mut self, mut f: F) -> bool
    where
        Self: Sized,
    {
        while let Some(item) = self.next() {
            if !f(item) {
                return false;
            }
        }
        true
    }

    /// Whether some item satisfies `f`.
    fn any<F: FnMut(Self::Item) -> bool>(&mut self, f: F) -> bool
    where
        Self: Sized,
    {
        self.position(f).is_some()
    }

    /// The first item that satisfies `predicate`.
    fn find<P: FnMut(&Self::Item) -> bool>(&mut self, mut predicate: P) -> Option<Self::Item>
    where
        Self: Sized,
    {
        consume::find(self, &mut predicate)
    }

    /// The first `Some` that `f` returns.
    fn find_map<B, F: FnMut(Self::Item) -> Option<B>>(&mut self, mut f: F) -> Option<B>
    where
        Self: Sized,
    {
        consume::find_map(self, &mut f)
    }

    /// The position of the first item that satisfies `predicate`.
    fn position<P: FnMut(Self::Item) -> bool>(&mut self, predicate: P) -> Option<usize>
    where
        Self: Sized,
    {
        consume::position(self, predicate)
    }

    /// The position of the last item that satisfies `predicate`.
    fn rposition<P: FnMut(Self::Item) -> bool>(&mut self, predicate: P) -> Option<usize>
    where
        Self: Sized + ExactSizeIterator + DoubleEndedIterator,
    {
        let len = self.len();
        Some(len - consume::position(&mut Rev { iter: self }, predicate)? - 1)
    }

    /// The greatest item; the last, if several are equal.
    fn max(self) -> Option<Self::Item>
    where
        Self: Sized,
        Self::Item: Ord,
    {
        self.max_by(<Self::Item as Ord>::cmp)
    }

    /// The least item; the first, if several are equal.
    fn min(self) -> Option<Self::Item>
    where
        Self: Sized,
        Self::Item: Ord,
    {
        self.min_by(<Self::Item as Ord>::cmp)
    }

    /// The greatest item according to `compare`.
    fn max_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, mut compare: F) -> Option<Self::Item>
    where
        Self: Sized,
    {
        self.reduce(|a, b| cmp::max_by(a, b, &mut compare))
    }

    /// The least item according to `compare`.
    fn min_by<F: FnMut(&Self::Item, &Self::Item) -> Ordering>(self, mut compare: F) -> Option<Self::Item>
    where
        Self: Sized,
    {
        self.reduce(|a, b| cmp::min_by(a, b, &mut compare))
    }

    /// The item with the greatest key.
    fn max_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, mut key: F) -> Option<Self::Item>
    where
        Self: Sized,
    {
        Some(self.map(|item| (key(&item), item)).max_by(|a, b| B::cmp(&a.0, &b.0))?.1)
    }

    /// The item with the least key.
    fn min_by_key<B: Ord, F: FnMut(&Self::Item) -> B>(self, mut key: F) -> Option<Self::Item>
    where
        Self: Sized,
    {
        Some(self.map(|item| (key(&item), item)).min_by(|a, b| B::cmp(&a.0, &b.0))?.1)
    }

    /// Adds up the items.
    fn sum<S: Sum<Self::Item>>(self) -> S
    where
        Self: Sized,
    {
        S::sum(self)
    }

    /// Multiplies the items.
    fn product<P: Product<Self::Item>>(self) -> P
    where
        Self: Sized,
    {
        P::product(self)
    }

    /// Compares with `other` in dictionary order.
    fn cmp<I: IntoIterator<Item = Self::Item>>(self, other: I) -> Ordering
    where
        Self: Sized,
        Self::Item: Ord,
    {
        consume::compare(self, other.into_iter(), |a, b| Some(Ord::cmp(a, b))).unwrap()
    }

    /// Compares with `other` in dictionary order, if the items can be compared.
    fn partial_cmp<I: IntoIterator>(self, other: I) -> Option<Ordering>
    where
        Self: Sized,
        Self::Item: PartialOrd<I::Item>,
    {
        consume::compare(self, other.into_iter(), |a, b| PartialOrd::partial_cmp(a, b))
    }

    /// Whether `other` yields equal items.
    fn eq<I: IntoIterator>(self, other: I) -> bool
    where
        Self: Sized,
        Self::Item: PartialEq<I::Item>,
    {
        consume::equal(self, other.into_iter())
    }

    /// Whether `other` yields different items.
    fn ne<I: IntoIterator>(self, other: I) -> bool
    where
        Self: Sized,
        Self::Item: PartialEq<I::Item>,
    {
        !consume::equal(self, other.into_iter())
    }

    /// Whether this comes before `other` in dictionary order.
    fn lt<I: IntoIterator>(self, other: I) -> bool
    where
        Self: Sized,
        Self::Item: PartialOrd<I::Item>,
    {
        Iterator::partial_cmp(self, other).is_some_and(Ordering::is_lt)
    }

    /// Whether this comes after `other` in dictionary order.
    fn gt<I: IntoIterator>(self, other: I) -> bool
    where
        Self: Sized,
        Self::Item: PartialOrd<I::Item>,
    {
        Iterator::partial_cmp(self, other).is_some_and(Ordering::is_gt)
    }

    /// Whether this does not come after `other` in dictionary order.
    fn le<I: IntoIterator>(self, other: I) -> bool
    where
        Self: Sized,
        Self::Item: PartialOrd<I::Item>,
    {
        Iterator::partial_cmp(self, other).is_some_and(Ordering::is_le)
    }

    /// Whether this does not come before `other` in dictionary order.
    fn ge<I: IntoIterator>(self, other: I) -> bool
    where
        Self: Sized,
        Self::Item: PartialOrd<I::Item>,
    {
        Iterator::partial_cmp(self, other).is_some_and(Ordering::is_ge)
    }

    /// Whether no item is less than the one before it.
    fn is_sorted(self) -> bool
    where
        Self: Sized,
        Self::Item: PartialOrd,
    {
        self.is_sorted_by(|a, b| *a <= *b)
    }

    /// Whether `in_order` holds for every two neighbours.
    fn is_sorted_by<F: FnMut(&Self::Item, &Self::Item) -> bool>(self, in_order: F) -> bool
    where
        Self: Sized,
    {
        consume::is_sorted(self, in_order)
    }

    /// Whether no key is less than the one before it.
    fn is_sorted_by_key<F: FnMut(Self::Item) -> K, K: PartialOrd>(self, key: F) -> bool
    where
        Self: Sized,
    {
        self.map(key).is_sorted()
    }
}
