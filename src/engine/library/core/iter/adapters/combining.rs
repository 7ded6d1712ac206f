//! Adapters over two iterators.

use super::add_hints;
use crate::fmt;
use crate::iter::{FusedIterator, SizeHint};
use ::alloc::vec::InPlaceSource;

/// Made by `Iterator::chain`. A side is dropped when it has been used up.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::chain)]
pub struct Chain<A, B> {
    pub(crate) a: Option<A>,
    pub(crate) b: Option<B>,
}

/// Yields the items of `a`, then those of `b`.
pub fn chain<A: IntoIterator, B: IntoIterator<Item = A::Item>>(
    a: A,
    b: B,
) -> Chain<A::IntoIter, B::IntoIter> {
    a.into_iter().chain(b)
}

/// Takes an item from the iterator in `slot`, and empties the slot if there is none.
pub(super) fn take_or_clear<I, T>(slot: &mut Option<I>, take: fn(&mut I) -> Option<T>) -> Option<T> {
    let Some(iter) = slot else { return None };
    let item = take(iter);
    if let None = item {
        *slot = None;
    }
    item
}

pub(super) fn hint_of<I: Iterator>(slot: &Option<I>) -> SizeHint {
    match slot {
        Some(iter) => I::size_hint(iter),
        None => (0, Some(0)),
    }
}

impl<A: Iterator, B: Iterator<Item = A::Item>> Iterator for Chain<A, B> {
    type Item = A::Item;

    fn next(&mut self) -> Option<A::Item> {
        match take_or_clear(&mut self.a, A::next) {
            None => B::next(self.b.as_mut()?),
            item => item,
        }
    }

    fn size_hint(&self) -> SizeHint {
        add_hints(hint_of(&self.a), hint_of(&self.b))
    }

    fn __trusted_len(&self) -> bool {
        self.a.as_ref().is_none_or(A::__trusted_len) && self.b.as_ref().is_none_or(B::__trusted_len)
    }
}

impl<A: DoubleEndedIterator, B: DoubleEndedIterator<Item = A::Item>> DoubleEndedIterator for Chain<A, B> {
    fn next_back(&mut self) -> Option<A::Item> {
        match take_or_clear(&mut self.b, B::next_back) {
            None => A::next_back(self.a.as_mut()?),
            item => item,
        }
    }
}

impl<A: FusedIterator, B: FusedIterator<Item = A::Item>> FusedIterator for Chain<A, B> {}

/// Made by `Iterator::zip`.
#[derive(Clone)]
#[boxlens::module(core::iter::adapters::zip)]
pub struct Zip<A, B> {
    pub(crate) a: A,
    pub(crate) b: B,
    /// The room in which the real one keeps an index and a length, so that the sizes agree.
    pub(crate) progress: [usize; 2],
}

impl<A: fmt::Debug, B: fmt::Debug> fmt::Debug for Zip<A, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Zip").field("a", &self.a).field("b", &self.b).finish()
    }
}

/// Yields pairs until either side ends.
pub fn zip<A: IntoIterator, B: IntoIterator>(a: A, b: B) -> Zip<A::IntoIter, B::IntoIter> {
    a.into_iter().zip(b)
}

impl<A: Iterator, B: Iterator> Iterator for Zip<A, B> {
    type Item = (A::Item, B::Item);

    #[boxlens::copies(A::Item, A::Item, A::Item, A::Item, B::Item, B::Item)]
    fn next(&mut self) -> Option<(A::Item, B::Item)> {
        if let Some(a) = self.a.next()
            && let Some(b) = self.b.next()
        {
            Some((a, b))
        } else {
            None
        }
    }

    fn size_hint(&self) -> SizeHint {
        let (a, b) = (self.a.size_hint(), self.b.size_hint());
        let upper = match (a.1, b.1) {
            (Some(a), Some(b)) => Some(a.min(b)),
            (known, None) | (None, known) => known,
        };
        (a.0.min(b.0), upper)
    }

    fn __random_access(&self) -> bool {
        self.a.__random_access() && self.b.__random_access()
    }

    fn __trusted_len(&self) -> bool {
        self.a.__trusted_len() && self.b.__trusted_len()
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.a.__in_place_source()
    }
}

impl<A: DoubleEndedIterator + ExactSizeIterator, B: DoubleEndedIterator + ExactSizeIterator>
    DoubleEndedIterator for Zip<A, B>
{
    fn next_back(&mut self) -> Option<(A::Item, B::Item)> {
        let (a, b) = (self.a.len(), self.b.len());
        Some((self.a.nth_back(a.saturating_sub(b))?, self.b.nth_back(b.saturating_sub(a))?))
    }
}

impl<A: ExactSizeIterator, B: ExactSizeIterator> ExactSizeIterator for Zip<A, B> {}
impl<A: FusedIterator, B: FusedIterator> FusedIterator for Zip<A, B> {}
