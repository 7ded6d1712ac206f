//! Adapters that change when items are taken, and leave the items as they are.

use super::add_hints;
use super::combining::{hint_of, take_or_clear};
use crate::fmt;
use crate::iter::{FusedIterator, SizeHint};

/// Made by `Iterator::rev`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::rev)]
pub struct Rev<I> {
    pub(crate) iter: I,
}

impl<I: DoubleEndedIterator> Iterator for Rev<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.iter.next_back()
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        self.iter.nth_back(n)
    }

    fn __trusted_len(&self) -> bool {
        self.iter.__trusted_len()
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Rev<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.iter.next()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> ExactSizeIterator for Rev<I> {}
impl<I: DoubleEndedIterator + FusedIterator> FusedIterator for Rev<I> {}

/// Made by `Iterator::fuse`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::fuse)]
pub struct Fuse<I> {
    pub(crate) iter: Option<I>,
}

impl<I: Iterator> Iterator for Fuse<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        take_or_clear(&mut self.iter, I::next)
    }

    fn size_hint(&self) -> SizeHint {
        hint_of(&self.iter)
    }

    fn __trusted_len(&self) -> bool {
        self.iter.as_ref().is_none_or(I::__trusted_len)
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Fuse<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        take_or_clear(&mut self.iter, I::next_back)
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Fuse<I> {}
impl<I: Iterator> FusedIterator for Fuse<I> {}

/// Made by `Iterator::cycle`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::cycle)]
pub struct Cycle<I> {
    pub(crate) orig: I,
    pub(crate) iter: I,
}

impl<I: Iterator + Clone> Iterator for Cycle<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if let Some(item) = self.iter.next() {
            return Some(item);
        }
        self.iter = I::clone(&self.orig);
        self.iter.next()
    }

    fn size_hint(&self) -> SizeHint {
        match self.orig.size_hint() {
            (0, Some(0)) => (0, Some(0)),
            (0, _) => (0, None),
            _ => (usize::MAX, None),
        }
    }
}

/// Made by `Iterator::peekable`.
#[boxlens::module(core::iter::adapters::peekable)]
pub struct Peekable<I: Iterator> {
    pub(crate) iter: I,
    /// What `iter.next()` returned, if it has been called ahead of time.
    pub(crate) peeked: Option<Option<I::Item>>,
}

impl<I: Iterator> Peekable<I> {
    /// Borrows the next item without taking it.
    pub fn peek(&mut self) -> Option<&I::Item> {
        self.look_ahead().as_ref()
    }

    /// Mutably borrows the next item without taking it.
    pub fn peek_mut(&mut self) -> Option<&mut I::Item> {
        self.look_ahead().as_mut()
    }

    /// Takes the next item if it satisfies `predicate`.
    pub fn next_if(&mut self, predicate: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if predicate(self.peek()?) { self.next() } else { None }
    }

    /// Takes the next item if it equals `expected`.
    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item>
    where
        I::Item: PartialEq<T>,
    {
        self.next_if(|item| *item == *expected)
    }

    fn look_ahead(&mut self) -> &mut Option<I::Item> {
        self.peeked.get_or_insert_with(|| self.iter.next())
    }
}

impl<I: Iterator> Iterator for Peekable<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        match self.peeked.take() {
            Some(item) => item,
            None => self.iter.next(),
        }
    }

    fn size_hint(&self) -> SizeHint {
        match self.peeked {
            Some(None) => (0, Some(0)),
            Some(Some(_)) => add_hints((1, Some(1)), self.iter.size_hint()),
            None => self.iter.size_hint(),
        }
    }

    fn __trusted_len(&self) -> bool {
        self.iter.__trusted_len()
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        match &mut self.peeked {
            Some(None) => None,
            Some(first) => self.iter.next_back().or_else(|| first.take()),
            None => self.iter.next_back(),
        }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: FusedIterator> FusedIterator for Peekable<I> {}

impl<I: Iterator + Clone> Clone for Peekable<I>
where
    I::Item: Clone,
{
    fn clone(&self) -> Self {
        Peekable { iter: I::clone(&self.iter), peeked: self.peeked.clone() }
    }
}

impl<I: Iterator + fmt::Debug> fmt::Debug for Peekable<I>
where
    I::Item: fmt::Debug,
{
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Peekable").field("iter", &self.iter).field("peeked", &self.peeked).finish()
    }
}
