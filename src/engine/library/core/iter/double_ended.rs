//! Iterating from the back.

use super::Rev;
use crate::ops::Try;

/// Iterators that can also yield items from the back.
pub trait DoubleEndedIterator: Iterator {
    /// The last item that is left.
    fn next_back(&mut self) -> Option<Self::Item>;

    /// Skips `n` items at the back and returns the one before them.
    fn nth_back(&mut self, mut n: usize) -> Option<Self::Item> {
        while n > 0 {
            self.next_back()?;
            n -= 1;
        }
        self.next_back()
    }

    /// Like `fold`, from the back.
    fn rfold<B, F: FnMut(B, Self::Item) -> B>(self, start: B, f: F) -> B
    where
        Self: Sized,
    {
        Rev { iter: self }.fold(start, f)
    }

    /// Like `try_fold`, from the back.
    fn try_rfold<B, F: FnMut(B, Self::Item) -> R, R: Try<Output = B>>(&mut self, start: B, f: F) -> R
    where
        Self: Sized,
    {
        Rev { iter: self }.try_fold(start, f)
    }

    /// The last item that satisfies `predicate`.
    fn rfind<P: FnMut(&Self::Item) -> bool>(&mut self, predicate: P) -> Option<Self::Item>
    where
        Self: Sized,
    {
        Rev { iter: self }.find(predicate)
    }
}
