//! Iterators that make their own items.

use super::{Map, SizeHint};
use crate::fmt;
use crate::marker::PhantomData;

/// Yields nothing.
pub struct Empty<T>(PhantomData<fn() -> T>);

/// An iterator that yields nothing.
pub const fn empty<T>() -> Empty<T> {
    Empty(PhantomData)
}

impl<T> Default for Empty<T> {
    fn default() -> Self {
        empty()
    }
}

impl<T> crate::fmt::Debug for Empty<T> {
    fn fmt(&self, f: &mut crate::fmt::Formatter<'_>) -> crate::fmt::Result {
        f.write_str("Empty")
    }
}

impl<T> Iterator for Empty<T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        None
    }

    fn size_hint(&self) -> SizeHint {
        (0, Some(0))
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<T> DoubleEndedIterator for Empty<T> {
    fn next_back(&mut self) -> Option<T> {
        None
    }
}

impl<T> ExactSizeIterator for Empty<T> {}

impl<T> Clone for Empty<T> {
    fn clone(&self) -> Self {
        empty()
    }
}

impl<T> fmt::Debug for Empty<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Empty")
    }
}

/// Yields one value.
pub type Once<T> = crate::option::IntoIter<T>;

/// An iterator that yields `value`.
pub fn once<T>(value: T) -> Once<T> {
    Some(value).into_iter()
}

/// Yields the result of one call.
pub type OnceWith<F> = Map<Once<F>, fn(F) -> <F as FnOnce<()>>::Output>;

/// An iterator that calls `make` when its one item is asked for.
pub fn once_with<A, F: FnOnce() -> A>(make: F) -> OnceWith<F> {
    Map { iter: once(make), f: |make: F| make() }
}

/// Yields clones of one value for ever.
#[derive(Debug, Clone)]
pub struct Repeat<A> {
    element: A,
}

/// An iterator that yields clones of `element` for ever.
pub fn repeat<A: Clone>(element: A) -> Repeat<A> {
    Repeat { element }
}

impl<A: Clone> Iterator for Repeat<A> {
    type Item = A;

    #[boxlens::copies(A, A, A, A)]
    fn next(&mut self) -> Option<A> {
        Some(A::clone(&self.element))
    }

    fn size_hint(&self) -> SizeHint {
        (usize::MAX, None)
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<A: Clone> DoubleEndedIterator for Repeat<A> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

/// Yields clones of one value, and the value itself last.
#[derive(Debug, Clone)]
pub struct RepeatN<A> {
    count: usize,
    element: Option<A>,
}

/// An iterator that yields `element` `count` times.
pub fn repeat_n<A: Clone>(element: A, count: usize) -> RepeatN<A> {
    RepeatN { count, element: (count > 0).then_some(element) }
}

impl<A: Clone> Iterator for RepeatN<A> {
    type Item = A;

    #[boxlens::copies(A, A, A, A, A, A, A)]
    fn next(&mut self) -> Option<A> {
        self.count = self.count.checked_sub(1)?;
        if self.count == 0 { self.element.take() } else { self.element.clone() }
    }

    fn size_hint(&self) -> SizeHint {
        (self.count, Some(self.count))
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<A: Clone> DoubleEndedIterator for RepeatN<A> {
    fn next_back(&mut self) -> Option<A> {
        self.next()
    }
}

impl<A: Clone> ExactSizeIterator for RepeatN<A> {}

/// Yields the results of a closure for ever.
#[derive(Clone, Copy)]
pub struct RepeatWith<F> {
    make: F,
}

/// An iterator that calls `make` for every item.
pub fn repeat_with<A, F: FnMut() -> A>(make: F) -> RepeatWith<F> {
    RepeatWith { make }
}

impl<A, F: FnMut() -> A> Iterator for RepeatWith<F> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        Some((self.make)())
    }

    fn size_hint(&self) -> SizeHint {
        (usize::MAX, None)
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

/// Has a closure for its `next`.
#[derive(Clone)]
pub struct FromFn<F>(F);

/// An iterator whose `next` is `next`.
pub fn from_fn<T, F: FnMut() -> Option<T>>(next: F) -> FromFn<F> {
    FromFn(next)
}

impl<T, F: FnMut() -> Option<T>> Iterator for FromFn<F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        (self.0)()
    }
}

/// Computes each item from the one before.
#[derive(Clone)]
pub struct Successors<T, F> {
    next: Option<T>,
    successor: F,
}

/// An iterator that starts with `first` and applies `successor` until that returns `None`.
pub fn successors<T, F: FnMut(&T) -> Option<T>>(first: Option<T>, successor: F) -> Successors<T, F> {
    Successors { next: first, successor }
}

impl<T, F: FnMut(&T) -> Option<T>> Iterator for Successors<T, F> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let item = self.next.take()?;
        self.next = (self.successor)(&item);
        Some(item)
    }

    fn size_hint(&self) -> SizeHint {
        if self.next.is_some() { (1, None) } else { (0, Some(0)) }
    }
}
