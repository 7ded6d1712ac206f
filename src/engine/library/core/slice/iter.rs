//! Iterating over the elements of a slice.

use super::part::Part;
use crate::iter::{FusedIterator, SizeHint};

/// Yields a reference to each element.
#[derive(Debug)]
pub struct Iter<'a, T>(&'a [T]);

/// Yields a mutable reference to each element.
#[derive(Debug)]
pub struct IterMut<'a, T>(&'a mut [T]);

impl<T> [T] {
    /// Iterates over references to the elements.
    pub const fn iter(&self) -> Iter<'_, T> {
        Iter(self)
    }

    /// Iterates over mutable references to the elements.
    pub const fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut(self)
    }
}

impl<'a, T> Iter<'a, T> {
    /// The elements that are left.
    pub fn as_slice(&self) -> &'a [T] {
        self.0
    }

    #[inline(always)]
    fn rest(&mut self) -> &'a [T] {
        self.0
    }
}

impl<'a, T> IterMut<'a, T> {
    /// The elements that are left.
    pub fn as_slice(&self) -> &[T] {
        self.0
    }

    /// The elements that are left, mutably.
    pub fn into_slice(self) -> &'a mut [T] {
        self.0
    }

    /// The elements that are left. The caller must remove from `self` any that it keeps.
    #[inline(always)]
    fn rest(&mut self) -> &'a mut [T] {
        unsafe { &mut *(&raw mut *self.0) }
    }
}

impl<T> Clone for Iter<'_, T> {
    fn clone(&self) -> Self {
        Iter(self.0)
    }
}

macro_rules! element_iterator {
    ($Iter:ident, $Item:ty, $Slice:ty) => {
        impl<'a, T> Iterator for $Iter<'a, T> {
            type Item = $Item;

            fn next(&mut self) -> Option<$Item> {
                let [first, rest @ ..] = self.rest() else { return None };
                self.0 = rest;
                Some(first)
            }

            fn size_hint(&self) -> SizeHint {
                (self.0.len(), Some(self.0.len()))
            }

            fn nth(&mut self, n: usize) -> Option<$Item> {
                let skipped = n.min(self.0.len());
                self.0.cut_front(skipped);
                self.next()
            }

            fn count(self) -> usize {
                self.0.len()
            }

            fn last(mut self) -> Option<$Item> {
                self.next_back()
            }

            fn __random_access(&self) -> bool {
                true
            }

            fn __trusted_len(&self) -> bool {
                true
            }
        }

        impl<'a, T> DoubleEndedIterator for $Iter<'a, T> {
            fn next_back(&mut self) -> Option<$Item> {
                let [rest @ .., last] = self.rest() else { return None };
                self.0 = rest;
                Some(last)
            }

            fn nth_back(&mut self, n: usize) -> Option<$Item> {
                let skipped = n.min(self.0.len());
                self.0.cut_back(skipped);
                self.next_back()
            }
        }

        impl<T> ExactSizeIterator for $Iter<'_, T> {
            fn len(&self) -> usize {
                self.0.len()
            }
        }

        impl<T> FusedIterator for $Iter<'_, T> {}

        impl<T> Default for $Iter<'_, T> {
            fn default() -> Self {
                $Iter(super::empty())
            }
        }

        impl<'a, T> IntoIterator for $Slice {
            type Item = $Item;
            type IntoIter = $Iter<'a, T>;

            fn into_iter(self) -> $Iter<'a, T> {
                $Iter(self)
            }
        }
    };
}

#[boxlens::impls(Iter, slice)]
element_iterator!(Iter, &'a T, &'a [T]);
#[boxlens::impls(IterMut, slice)]
element_iterator!(IterMut, &'a mut T, &'a mut [T]);
