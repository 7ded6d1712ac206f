//! A vector whose block is charged to the budget.

use super::alloc::{AllocError, Bridge};
use super::clone::TryClone;
use super::{Allocator, Box, Error, Global};
use std::alloc::Layout;
use std::collections::{TryReserveError, TryReserveErrorKind};
use std::fmt::{self, Debug, Formatter};
use std::ops::{Deref, DerefMut, Index, IndexMut};
use std::slice;
use std::vec::{IntoIter, Vec as StdVec};

/// A growable array on the heap.
pub struct Vec<T, A: Allocator = Global> {
    pub(super) inner: StdVec<T, Bridge<A>>,
}

/// `try_vec![elem; n]`.
#[doc(hidden)]
pub fn try_from_elem<T: TryClone>(elem: T, n: usize) -> Result<Vec<T>, Error> {
    let mut vec = Vec::try_with_capacity(n)?;
    vec.try_resize(n, elem)?;
    Ok(vec)
}

/// `try_vec![a, b]`.
#[doc(hidden)]
pub fn try_from_array<T, const N: usize>(elements: [T; N]) -> Result<Vec<T>, Error> {
    let mut vec = Vec::<T>::try_with_capacity(N)?;
    vec.inner.extend(elements);
    Ok(vec)
}

impl<T> Vec<T> {
    /// An empty vector. It allocates nothing until the first element arrives.
    pub const fn new() -> Vec<T> {
        Vec::new_in(Global)
    }

    /// An empty vector with room for exactly `capacity` elements.
    pub fn try_with_capacity(capacity: usize) -> Result<Vec<T>, Error> {
        Vec::try_with_capacity_in(capacity, Global)
    }
}

impl<T, A: Allocator> Vec<T, A> {
    /// Like `new`, with blocks from `alloc`.
    pub const fn new_in(alloc: A) -> Vec<T, A> {
        Vec { inner: StdVec::new_in(Bridge(alloc)) }
    }

    /// Like `try_with_capacity`, with blocks from `alloc`.
    pub fn try_with_capacity_in(capacity: usize, alloc: A) -> Result<Vec<T, A>, Error> {
        let mut vec = Vec::new_in(alloc);
        vec.try_reserve_exact(capacity)?;
        Ok(vec)
    }

    /// How many elements fit before the block has to grow.
    pub fn capacity(&self) -> usize {
        self.inner.capacity()
    }

    /// All the elements.
    pub fn as_slice(&self) -> &[T] {
        &self.inner
    }

    /// Declares that the first `new_len` elements are initialized.
    pub unsafe fn set_len(&mut self, new_len: usize) {
        self.inner.set_len(new_len)
    }

    /// Makes room for `additional` more elements. A block that grows at least doubles.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), Error> {
        self.inner.try_reserve(additional).map_err(refusal)
    }

    /// Makes room for `additional` more elements and no more.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), Error> {
        self.inner.try_reserve_exact(additional).map_err(refusal)
    }

    /// Moves `value` to the end. If there is no room to be had, `value` is dropped.
    pub fn try_push(&mut self, value: T) -> Result<(), Error> {
        self.try_reserve(1)?;
        Ok(self.inner.push(value))
    }

    /// Puts `element` at `index`, and moves the later elements up by one.
    pub fn try_insert(&mut self, index: usize, element: T) -> Result<(), Error> {
        self.try_reserve(1)?;
        Ok(self.inner.insert(index, element))
    }

    /// Appends a clone of each element of `other`.
    pub fn try_extend_from_slice(&mut self, other: &[T]) -> Result<(), Error>
    where
        T: TryClone,
    {
        self.try_reserve(other.len())?;
        other.iter().try_for_each(|element| self.try_push(T::try_clone(element)?))
    }

    /// Truncates to `new_len`, or grows to it with clones of `value`.
    pub fn try_resize(&mut self, new_len: usize, value: T) -> Result<(), Error>
    where
        T: TryClone,
    {
        self.truncate(new_len);
        self.try_reserve(new_len - self.len())?;
        if core::intrinsics::is_primitive::<T>() {
            unsafe {
                core::intrinsics::fill(self.inner.slot(self.len()), &raw const value, new_len - self.len());
                self.set_len(new_len);
            }
        }
        while self.len() + 1 < new_len {
            self.inner.push(T::try_clone(&value)?);
        }
        if self.len() < new_len {
            self.inner.push(value);
        }
        Ok(())
    }

    /// Moves the last element out.
    pub fn pop(&mut self) -> Option<T> {
        self.inner.pop()
    }

    /// Moves out the element at `index`, and moves the later elements down by one.
    pub fn remove(&mut self, index: usize) -> T {
        self.inner.remove(index)
    }

    /// Drops all but the first `len` elements.
    pub fn truncate(&mut self, len: usize) {
        self.inner.truncate(len)
    }

    /// Drops all the elements. The capacity stays, and is still charged.
    pub fn clear(&mut self) {
        self.inner.clear()
    }

    /// Gives back all spare capacity, by moving to a smaller block.
    pub fn try_shrink_to_fit(&mut self) -> Result<(), Error> {
        if self.len() >= self.inner.cap.0 || self.inner.resize_block(self.len()) {
            return Ok(());
        }
        Err(Error::from(AllocError { layout: Layout::for_value(self.as_slice()) }))
    }

    /// The elements as a boxed slice, with no spare capacity.
    pub fn try_into_boxed_slice(mut self) -> Result<Box<[T], A>, Error> {
        self.try_shrink_to_fit()?;
        Ok(Box { inner: self.inner.into_boxed_slice() })
    }

    pub(super) fn try_from_slice_in(elements: &[T], alloc: A) -> Result<Vec<T, A>, Error>
    where
        T: TryClone,
    {
        let mut vec = Vec::try_with_capacity_in(elements.len(), alloc)?;
        vec.try_extend_from_slice(elements)?;
        Ok(vec)
    }
}

fn refusal(error: TryReserveError) -> Error {
    match error.kind() {
        TryReserveErrorKind::CapacityOverflow => Error::CapacityOverflow,
        TryReserveErrorKind::AllocError { layout, .. } => Error::from(AllocError { layout }),
    }
}

impl<T, A: Allocator> Deref for Vec<T, A> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.inner
    }
}

impl<T, A: Allocator> DerefMut for Vec<T, A> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.inner
    }
}

impl<T> Default for Vec<T> {
    fn default() -> Vec<T> {
        Vec::new()
    }
}

impl<T: Debug, A: Allocator> Debug for Vec<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.inner, f)
    }
}

impl<T: PartialEq<U>, U, A: Allocator, B: Allocator> PartialEq<Vec<U, B>> for Vec<T, A> {
    fn eq(&self, other: &Vec<U, B>) -> bool {
        self.inner == other.inner
    }
}

impl<T: PartialEq<U>, U, A: Allocator, const N: usize> PartialEq<[U; N]> for Vec<T, A> {
    fn eq(&self, other: &[U; N]) -> bool {
        self.inner == *other
    }
}

impl<T: TryClone, A: Allocator + Clone> TryClone for Vec<T, A> {
    fn try_clone(&self) -> Result<Vec<T, A>, Error> {
        Vec::try_from_slice_in(self, self.inner.alloc.0.clone())
    }
}

impl<T, A: Allocator> From<Box<[T], A>> for Vec<T, A> {
    fn from(slice: Box<[T], A>) -> Vec<T, A> {
        Vec { inner: slice.inner.into_vec() }
    }
}

impl<T, const N: usize> TryFrom<[T; N]> for Vec<T> {
    type Error = Error;

    fn try_from(elements: [T; N]) -> Result<Vec<T>, Error> {
        try_from_array(elements)
    }
}

impl<T: TryClone> TryFrom<&[T]> for Vec<T> {
    type Error = Error;

    fn try_from(elements: &[T]) -> Result<Vec<T>, Error> {
        Vec::try_from_slice_in(elements, Global)
    }
}

impl<T, A: Allocator> IntoIterator for Vec<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, Bridge<A>>;

    fn into_iter(self) -> IntoIter<T, Bridge<A>> {
        self.inner.into_iter()
    }
}

impl<'a, T, A: Allocator> IntoIterator for &'a Vec<T, A> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> slice::Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T, A: Allocator> IntoIterator for &'a mut Vec<T, A> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> slice::IterMut<'a, T> {
        self.iter_mut()
    }
}

impl<T, A: Allocator, I: slice::SliceIndex<[T]>> Index<I> for Vec<T, A> {
    type Output = I::Output;

    fn index(&self, index: I) -> &I::Output {
        I::index(index, &**self)
    }
}

impl<T, A: Allocator, I: slice::SliceIndex<[T]>> IndexMut<I> for Vec<T, A> {
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        I::index_mut(index, &mut **self)
    }
}
