//! The iterators that take elements out of a borrowed vector.

use super::Vec;
use super::edit::Gap;
use crate::alloc::{Allocator, Global};
use core::fmt::{self, Debug, Formatter};
use core::intrinsics;
use core::iter::FusedIterator;
use core::ops::{Range, RangeBounds};

impl<T, A: Allocator> Vec<T, A> {
    /// Moves out the elements in `range`. Those that are not asked for are dropped.
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_, T, A> {
        let remaining = core::slice::range(range, ..self.len);
        Drain { gap: Gap::open(self, remaining.start, remaining.end), remaining }
    }

    /// Like `drain`, and puts the items of `replace_with` where the elements were.
    pub fn splice<R: RangeBounds<usize>, I: IntoIterator<Item = T>>(
        &mut self,
        range: R,
        replace_with: I,
    ) -> Splice<'_, I::IntoIter, A> {
        Splice { drain: self.drain(range), replace_with: replace_with.into_iter() }
    }

    /// Moves out the elements in `range` that `filter` accepts, as they are asked for.
    pub fn extract_if<F: FnMut(&mut T) -> bool, R: RangeBounds<usize>>(
        &mut self,
        range: R,
        filter: F,
    ) -> ExtractIf<'_, T, F, A> {
        let range = core::slice::range(range, ..self.len);
        ExtractIf { gap: Gap::open(self, range.start, range.start), stop: range.end, filter }
    }
}

/// The iterator of `Vec::drain`.
pub struct Drain<'a, T: 'a, A: Allocator + 'a = Global> {
    gap: Gap<'a, T, A>,
    remaining: Range<usize>,
}

impl<T, A: Allocator> Drain<'_, T, A> {
    /// The elements not yet taken.
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.gap.vec.slots(self.remaining.start, self.remaining.end) }
    }

    fn drop_remaining(&mut self) {
        let elements = self.gap.vec.slots(self.remaining.start, self.remaining.end);
        self.remaining = 0..0;
        unsafe { intrinsics::drop_in_place(elements) }
    }
}

impl<T, A: Allocator> Iterator for Drain<'_, T, A> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        Some(unsafe { intrinsics::read(self.gap.vec.slot(self.remaining.next()?)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.remaining.size_hint()
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<T, A: Allocator> DoubleEndedIterator for Drain<'_, T, A> {
    fn next_back(&mut self) -> Option<T> {
        Some(unsafe { intrinsics::read(self.gap.vec.slot(self.remaining.next_back()?)) })
    }
}

impl<T, A: Allocator> ExactSizeIterator for Drain<'_, T, A> {}
impl<T, A: Allocator> FusedIterator for Drain<'_, T, A> {}

impl<T: Debug, A: Allocator> Debug for Drain<'_, T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_slice()).finish()
    }
}

impl<T, A: Allocator> Drop for Drain<'_, T, A> {
    fn drop(&mut self) {
        self.drop_remaining()
    }
}

/// The iterator of `Vec::splice`. The replacement goes in when it is dropped.
pub struct Splice<'a, I: Iterator + 'a, A: Allocator + 'a = Global> {
    drain: Drain<'a, I::Item, A>,
    replace_with: I,
}

impl<I: Iterator, A: Allocator> Iterator for Splice<'_, I, A> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        self.drain.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.drain.size_hint()
    }
}

impl<I: Iterator, A: Allocator> DoubleEndedIterator for Splice<'_, I, A> {
    fn next_back(&mut self) -> Option<I::Item> {
        self.drain.next_back()
    }
}

impl<I: Iterator, A: Allocator> ExactSizeIterator for Splice<'_, I, A> {}

impl<I: Iterator, A: Allocator> Drop for Splice<'_, I, A> {
    /// Moves the tail at most twice: for the items that the hint promises, then for the rest.
    fn drop(&mut self) {
        self.drain.drop_remaining();
        let gap = &mut self.drain.gap;
        if gap.next == gap.end {
            return gap.vec.extend_from_iterator(&mut self.replace_with);
        }
        if !fill(gap, &mut self.replace_with) {
            return;
        }
        gap.widen(self.replace_with.size_hint().0);
        if !fill(gap, &mut self.replace_with) {
            return;
        }
        let rest: Vec<I::Item> = self.replace_with.by_ref().collect();
        gap.widen(rest.len);
        fill(gap, &mut rest.into_iter());
    }
}

/// Moves items into the hole, and returns whether there were enough to fill it.
fn fill<I: Iterator, A: Allocator>(gap: &mut Gap<'_, I::Item, A>, items: &mut I) -> bool {
    while gap.vec.len < gap.next {
        let Some(item) = items.next() else { return false };
        gap.vec.push(item);
    }
    true
}

/// The iterator of `Vec::extract_if`.
pub struct ExtractIf<'a, T, F, A: Allocator = Global> {
    gap: Gap<'a, T, A>,
    stop: usize,
    filter: F,
}

impl<T, F: FnMut(&mut T) -> bool, A: Allocator> Iterator for ExtractIf<'_, T, F, A> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        while self.gap.next < self.stop {
            let element = self.gap.vec.slot(self.gap.next);
            if (self.filter)(unsafe { &mut *element }) {
                self.gap.next += 1;
                return Some(unsafe { intrinsics::read(element) });
            }
            self.gap.keep_next();
        }
        None
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.stop - self.gap.next))
    }
}
