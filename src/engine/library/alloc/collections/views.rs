//! The iterators of maps and sets, built over a cursor that yields the addresses of each key and value.

use core::fmt::{self, Debug, Formatter};
use core::iter::FusedIterator;
use core::marker::PhantomData;

/// Borrows each key and value.
pub struct Iter<'a, C>(pub(crate) C, pub(crate) PhantomData<&'a C>);

impl<'a, K: 'a, V: 'a, C: Iterator<Item = (*mut K, *mut V)>> Iterator for Iter<'a, C> {
    type Item = (&'a K, &'a V);

    fn next(&mut self) -> Option<(&'a K, &'a V)> {
        borrow(self.0.next())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<'a, K: 'a, V: 'a, C: DoubleEndedIterator<Item = (*mut K, *mut V)>> DoubleEndedIterator for Iter<'a, C> {
    fn next_back(&mut self) -> Option<(&'a K, &'a V)> {
        borrow(self.0.next_back())
    }
}

impl<'a, K: 'a, V: 'a, C: ExactSizeIterator<Item = (*mut K, *mut V)>> ExactSizeIterator for Iter<'a, C> {}

impl<C: Clone> Clone for Iter<'_, C> {
    fn clone(&self) -> Self {
        Iter(self.0.clone(), PhantomData)
    }
}

impl<K: Debug, V: Debug, C: Clone + Iterator<Item = (*mut K, *mut V)>> Debug for Iter<'_, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.clone()).finish()
    }
}

/// Borrows each key, and each value for changing.
pub struct IterMut<'a, C>(pub(crate) C, pub(crate) PhantomData<&'a mut C>);

impl<'a, K: 'a, V: 'a, C: Iterator<Item = (*mut K, *mut V)>> Iterator for IterMut<'a, C> {
    type Item = (&'a K, &'a mut V);

    fn next(&mut self) -> Option<(&'a K, &'a mut V)> {
        borrow_mut(self.0.next())
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<'a, K: 'a, V: 'a, C: DoubleEndedIterator<Item = (*mut K, *mut V)>> DoubleEndedIterator
    for IterMut<'a, C>
{
    fn next_back(&mut self) -> Option<(&'a K, &'a mut V)> {
        borrow_mut(self.0.next_back())
    }
}

impl<'a, K: 'a, V: 'a, C: ExactSizeIterator<Item = (*mut K, *mut V)>> ExactSizeIterator for IterMut<'a, C> {}

impl<K: Debug, V: Debug, C: Clone + Iterator<Item = (*mut K, *mut V)>> Debug for IterMut<'_, C> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.remaining()).finish()
    }
}

/// The iterators that can show what they have left without giving it up, as `Debug` needs.
pub trait Remaining {
    type Cursor;

    fn remaining(&self) -> Iter<'_, Self::Cursor>;
}

impl<C: Clone> Remaining for Iter<'_, C> {
    type Cursor = C;

    fn remaining(&self) -> Iter<'_, C> {
        Iter(self.0.clone(), PhantomData)
    }
}

impl<C: Clone> Remaining for IterMut<'_, C> {
    type Cursor = C;

    fn remaining(&self) -> Iter<'_, C> {
        Iter(self.0.clone(), PhantomData)
    }
}

/// The first half of each pair.
#[derive(Clone)]
pub struct Keys<I>(pub(crate) I);

impl<K, V, I: Iterator<Item = (K, V)>> Iterator for Keys<I> {
    type Item = K;

    fn next(&mut self) -> Option<K> {
        if let Some((key, _)) = self.0.next() { Some(key) } else { None }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<K, V, I: DoubleEndedIterator<Item = (K, V)>> DoubleEndedIterator for Keys<I> {
    fn next_back(&mut self) -> Option<K> {
        Some(self.0.next_back()?.0)
    }
}

impl<K, V, I: ExactSizeIterator<Item = (K, V)>> ExactSizeIterator for Keys<I> {}

impl<K: Debug, V, I: Remaining> Debug for Keys<I>
where
    I::Cursor: Iterator<Item = (*mut K, *mut V)>,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(Keys(self.0.remaining())).finish()
    }
}

/// The second half of each pair.
#[derive(Clone)]
pub struct Values<I>(pub(crate) I);

impl<K, V, I: Iterator<Item = (K, V)>> Iterator for Values<I> {
    type Item = V;

    fn next(&mut self) -> Option<V> {
        if let Some((_, value)) = self.0.next() { Some(value) } else { None }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<K, V, I: DoubleEndedIterator<Item = (K, V)>> DoubleEndedIterator for Values<I> {
    fn next_back(&mut self) -> Option<V> {
        Some(self.0.next_back()?.1)
    }
}

impl<K, V, I: ExactSizeIterator<Item = (K, V)>> ExactSizeIterator for Values<I> {}

impl<K, V: Debug, I: Remaining> Debug for Values<I>
where
    I::Cursor: Iterator<Item = (*mut K, *mut V)>,
{
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(Values(self.0.remaining())).finish()
    }
}

impl<'a, K: 'a, V: 'a, C: Iterator<Item = (*mut K, *mut V)>> FusedIterator for Iter<'a, C> {}
impl<'a, K: 'a, V: 'a, C: Iterator<Item = (*mut K, *mut V)>> FusedIterator for IterMut<'a, C> {}
impl<K, V, I: Iterator<Item = (K, V)>> FusedIterator for Keys<I> {}
impl<K, V, I: Iterator<Item = (K, V)>> FusedIterator for Values<I> {}

/// Which parts of two sets an operation on them yields.
#[derive(Clone, Copy)]
pub(crate) struct Parts {
    pub left_only: bool,
    pub both: bool,
    pub right_only: bool,
}

impl Parts {
    pub const UNION: Parts = Parts { left_only: true, both: true, right_only: true };
    pub const INTERSECTION: Parts = Parts { left_only: false, both: true, right_only: false };
    pub const DIFFERENCE: Parts = Parts { left_only: true, both: false, right_only: false };
    pub const SYMMETRIC_DIFFERENCE: Parts = Parts { left_only: true, both: false, right_only: true };
}

pub(crate) fn borrow<'a, K, V>(entry: Option<(*mut K, *mut V)>) -> Option<(&'a K, &'a V)> {
    if let Some((key, value)) = entry { Some(unsafe { (&*key, &*value) }) } else { None }
}

fn borrow_mut<'a, K, V>(entry: Option<(*mut K, *mut V)>) -> Option<(&'a K, &'a mut V)> {
    if let Some((key, value)) = entry { Some(unsafe { (&*key, &mut *value) }) } else { None }
}

/// Moves out a key and a value that their collection no longer owns.
pub(crate) unsafe fn take<K, V>(entry: Option<(*mut K, *mut V)>) -> Option<(K, V)> {
    if let Some((key, value)) = entry { Some((key.read(), value.read())) } else { None }
}
