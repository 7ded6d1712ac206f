//! Adapters that count the items they take.

use super::map_hint;
use crate::iter::{FusedIterator, Repeat, RepeatWith, SizeHint};
use crate::mem;
use ::alloc::vec::InPlaceSource;

/// Made by `Iterator::enumerate`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::enumerate)]
pub struct Enumerate<I> {
    pub(crate) iter: I,
    pub(crate) count: usize,
}

impl<I: Iterator> Iterator for Enumerate<I> {
    type Item = (usize, I::Item);

    #[boxlens::copies(I::Item, I::Item, I::Item, I::Item)]
    fn next(&mut self) -> Option<(usize, I::Item)> {
        let Some(item) = self.iter.next() else { return None };
        let position = self.count;
        self.count += 1;
        Some((position, item))
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }

    fn nth(&mut self, n: usize) -> Option<(usize, I::Item)> {
        let item = self.iter.nth(n)?;
        self.count += n + 1;
        Some((self.count - 1, item))
    }

    fn __random_access(&self) -> bool {
        self.iter.__random_access()
    }

    fn __trusted_len(&self) -> bool {
        self.iter.__trusted_len()
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Enumerate<I> {
    fn next_back(&mut self) -> Option<(usize, I::Item)> {
        let item = self.iter.next_back()?;
        Some((self.count + self.iter.len(), item))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Enumerate<I> {}
impl<I: FusedIterator> FusedIterator for Enumerate<I> {}

/// Made by `Iterator::skip`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::skip)]
pub struct Skip<I> {
    pub(crate) iter: I,
    pub(crate) n: usize,
}

impl<I: Iterator> Iterator for Skip<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 { self.iter.next() } else { self.iter.nth(mem::replace(&mut self.n, 0)) }
    }

    fn size_hint(&self) -> SizeHint {
        map_hint(self.iter.size_hint(), |len| len.saturating_sub(self.n))
    }

    fn __random_access(&self) -> bool {
        self.iter.__random_access()
    }

    fn __trusted_len(&self) -> bool {
        self.iter.__random_access()
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Skip<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.iter.len() > self.n { self.iter.next_back() } else { None }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Skip<I> {}
impl<I: FusedIterator> FusedIterator for Skip<I> {}

/// Made by `Iterator::take`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::take)]
pub struct Take<I> {
    pub(crate) iter: I,
    pub(crate) n: usize,
}

impl<I: Iterator> Iterator for Take<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        self.n -= 1;
        self.iter.next()
    }

    fn size_hint(&self) -> SizeHint {
        let (lower, upper) = self.iter.size_hint();
        (lower.min(self.n), Some(upper.unwrap_or(self.n).min(self.n)))
    }

    fn __trusted_len(&self) -> bool {
        self.iter.__trusted_len()
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        self.iter.__in_place_source()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for Take<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        if self.n == 0 {
            return None;
        }
        let beyond = self.iter.len().saturating_sub(self.n);
        self.n -= 1;
        self.iter.nth_back(beyond)
    }
}

impl<T: Clone> DoubleEndedIterator for Take<Repeat<T>> {
    fn next_back(&mut self) -> Option<T> {
        self.next()
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Take<I> {}
impl<T: Clone> ExactSizeIterator for Take<Repeat<T>> {}
impl<T, F: FnMut() -> T> ExactSizeIterator for Take<RepeatWith<F>> {}
impl<I: FusedIterator> FusedIterator for Take<I> {}

/// Made by `Iterator::step_by`.
#[derive(Debug, Clone)]
#[boxlens::module(core::iter::adapters::step_by)]
pub struct StepBy<I> {
    iter: I,
    step_minus_one: usize,
    first_take: bool,
}

impl<I> StepBy<I> {
    pub(crate) fn new(iter: I, step: usize) -> Self {
        assert!(step != 0);
        StepBy { iter, step_minus_one: step - 1, first_take: true }
    }

    /// How many items are passed over before the next one that is yielded.
    #[inline(always)]
    fn gap(&self) -> usize {
        if self.first_take { 0 } else { self.step_minus_one }
    }
}

impl<I: Iterator> Iterator for StepBy<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        let gap = self.gap();
        self.first_take = false;
        self.iter.nth(gap)
    }

    fn size_hint(&self) -> SizeHint {
        map_hint(self.iter.size_hint(), |len| {
            len.saturating_sub(self.gap()).div_ceil(self.step_minus_one + 1)
        })
    }

    fn __trusted_len(&self) -> bool {
        self.iter.__random_access()
    }
}

impl<I: DoubleEndedIterator + ExactSizeIterator> DoubleEndedIterator for StepBy<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        let after_next = self.iter.len().checked_sub(self.gap() + 1)?;
        self.iter.nth_back(after_next % (self.step_minus_one + 1))
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for StepBy<I> {}
