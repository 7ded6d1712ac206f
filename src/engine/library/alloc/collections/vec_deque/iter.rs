//! The iterators that borrow a queue.

use super::VecDeque;
use core::fmt::{self, Debug, Formatter};
use core::ops::{Range, RangeBounds};
use core::slice;

/// The iterator of `iter` and `range`.
pub type Iter<'a, T> = Runs<slice::Iter<'a, T>>;
/// The iterator of `iter_mut` and `range_mut`.
pub type IterMut<'a, T> = Runs<slice::IterMut<'a, T>>;

impl<T> VecDeque<T> {
    /// The elements, from front to back.
    pub fn iter(&self) -> Iter<'_, T> {
        let (front, back) = self.as_slices();
        Runs { front: front.iter(), back: back.iter() }
    }

    /// The elements, for changing.
    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        self.range_mut(..)
    }

    /// The elements whose indexes lie in `range`.
    pub fn range<R: RangeBounds<usize>>(&self, range: R) -> Iter<'_, T> {
        let range = slice::range(range, ..self.len);
        let (front, back) = self.runs(range.start, range.end);
        unsafe { Runs { front: (*front).iter(), back: (*back).iter() } }
    }

    /// Like `range`, for changing.
    pub fn range_mut<R: RangeBounds<usize>>(&mut self, range: R) -> IterMut<'_, T> {
        let range = slice::range(range, ..self.len);
        let (front, back) = self.runs(range.start, range.end);
        unsafe { Runs { front: (*front).iter_mut(), back: (*back).iter_mut() } }
    }

    /// Moves out the elements in `range`. Those that are not asked for are dropped.
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T> {
        let remaining = slice::range(range, ..self.len);
        let len = core::mem::replace(&mut self.len, remaining.start);
        Drain { deque: self, len, count: remaining.end - remaining.start, remaining }
    }
}

/// The elements up to the end of the block, and then those that wrapped around.
#[derive(Clone)]
pub struct Runs<I> {
    front: I,
    back: I,
}

impl<I: ExactSizeIterator> Iterator for Runs<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        match self.front.next() {
            None => self.back.next(),
            element => element,
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let len = self.front.len() + self.back.len();
        (len, Some(len))
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<I: ExactSizeIterator + DoubleEndedIterator> DoubleEndedIterator for Runs<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        match self.back.next_back() {
            None => self.front.next_back(),
            element => element,
        }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Runs<I> {}

/// The iterator of `VecDeque::drain`. Until it is dropped, the queue ends where the drained range starts.
pub struct Drain<'a, T: 'a> {
    deque: &'a mut VecDeque<T>,
    len: usize,
    count: usize,
    remaining: Range<usize>,
}

impl<T> Iterator for Drain<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(unsafe { self.deque.slot(self.remaining.next()?).read() })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }
}

impl<T> DoubleEndedIterator for Drain<'_, T> {
    fn next_back(&mut self) -> Option<T> {
        Some(unsafe { self.deque.slot(self.remaining.next_back()?).read() })
    }
}

impl<T> ExactSizeIterator for Drain<'_, T> {}

impl<T> Drop for Drain<'_, T> {
    fn drop(&mut self) {
        while self.next().is_some() {}
        let start = core::mem::replace(&mut self.deque.len, self.len);
        self.deque.close_gap(start, self.count);
        if self.deque.len == 0 {
            self.deque.head = 0;
        }
    }
}

impl<T: Debug> Debug for Runs<slice::Iter<'_, T>> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&self.front.as_slice()).field(&self.back.as_slice()).finish()
    }
}

impl<T: Debug> Debug for Runs<slice::IterMut<'_, T>> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IterMut").field(&self.front.as_slice()).field(&self.back.as_slice()).finish()
    }
}

impl<I: Default> Default for Runs<I> {
    fn default() -> Self {
        Runs { front: I::default(), back: I::default() }
    }
}

impl<I: ExactSizeIterator> core::iter::FusedIterator for Runs<I> {}
