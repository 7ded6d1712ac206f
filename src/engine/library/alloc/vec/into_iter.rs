//! Iterating over a vector, by value and by reference.

use super::{InPlaceSource, Vec};
use crate::alloc::{Allocator, Global};
use core::fmt::{self, Debug, Formatter};
use core::intrinsics::{self, align_of, size_of};
use core::iter::FusedIterator;
use core::slice;

/// Moves the elements out of a vector, and frees its block when dropped.
pub struct IntoIter<T, A: Allocator = Global> {
    /// The elements before `next` have been moved out.
    pub(crate) buffer: Vec<T, A>,
    pub(crate) next: usize,
}

impl<T, A: Allocator> IntoIter<T, A> {
    /// The elements not yet taken.
    pub fn as_slice(&self) -> &[T] {
        unsafe { &*self.buffer.slots(self.next, self.buffer.len) }
    }

    /// The elements not yet taken, for changing.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *self.buffer.slots(self.next, self.buffer.len) }
    }

    fn drop_remaining(&mut self) {
        let remaining = self.buffer.slots(self.next, self.buffer.len);
        self.buffer.len = 0;
        self.next = 0;
        unsafe { intrinsics::drop_in_place(remaining) }
    }

    /// Drops the remaining elements of the iterator at `this`, and makes it forget its block.
    unsafe fn release_block(this: *mut u8) {
        let this = &mut *(this as *mut IntoIter<T, A>);
        this.drop_remaining();
        this.buffer.cap.0 = 0;
    }
}

impl<T> IntoIter<T> {
    /// The remaining elements as a vector. It takes over the block unless that would be mostly empty.
    pub(super) fn take_vec(&mut self) -> Vec<T> {
        let (start, count) = (self.buffer.slot(self.next), self.buffer.len - self.next);
        let keeps_block = self.next == 0 || count >= self.buffer.cap.0 / 2;
        self.buffer.len = 0;
        self.next = 0;
        let mut vec = if keeps_block { core::mem::replace(&mut self.buffer, Vec::new()) } else { Vec::new() };
        vec.reserve(count);
        if start != vec.slot(0) {
            unsafe { intrinsics::copy(start, vec.slot(0), count) };
        }
        vec.len = count;
        vec
    }
}

impl<T, A: Allocator> Iterator for IntoIter<T, A> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        let index = self.next;
        if index == self.buffer.len {
            return None;
        }
        self.next = index + 1;
        Some(unsafe { intrinsics::read(intrinsics::offset_add(self.buffer.ptr.pointer, index)) })
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let count = self.buffer.len - self.next;
        (count, Some(count))
    }

    fn nth(&mut self, n: usize) -> Option<T> {
        let end = self.next + n.min(self.buffer.len - self.next);
        let skipped = self.buffer.slots(self.next, end);
        self.next = end;
        unsafe { intrinsics::drop_in_place(skipped) };
        self.next()
    }

    fn count(self) -> usize {
        self.buffer.len - self.next
    }

    fn last(mut self) -> Option<T> {
        self.next_back()
    }

    fn __trusted_len(&self) -> bool {
        true
    }

    fn __in_place_source(&mut self) -> Option<InPlaceSource> {
        if !intrinsics::same_type::<A, Global>() {
            return None;
        }
        Some(InPlaceSource {
            block: self.buffer.ptr.pointer as *mut u8,
            capacity: self.buffer.cap.0,
            element_size: size_of::<T>(),
            align: align_of::<T>(),
            iterator: self as *mut IntoIter<T, A> as *mut u8,
            release_block: IntoIter::<T, A>::release_block,
        })
    }
}

impl<T, A: Allocator> DoubleEndedIterator for IntoIter<T, A> {
    fn next_back(&mut self) -> Option<T> {
        if self.next == self.buffer.len { None } else { self.buffer.pop() }
    }

    fn nth_back(&mut self, n: usize) -> Option<T> {
        self.buffer.truncate(self.buffer.len.saturating_sub(n).max(self.next));
        self.next_back()
    }
}

impl<T, A: Allocator> ExactSizeIterator for IntoIter<T, A> {}
impl<T, A: Allocator> FusedIterator for IntoIter<T, A> {}

unsafe impl<#[may_dangle] T, A: Allocator> Drop for IntoIter<T, A> {
    fn drop(&mut self) {
        self.drop_remaining()
    }
}

impl<T: Clone, A: Allocator + Clone> Clone for IntoIter<T, A> {
    fn clone(&self) -> IntoIter<T, A> {
        self.as_slice().to_vec_in(self.buffer.alloc.clone()).into_iter()
    }
}

impl<T> Default for IntoIter<T> {
    fn default() -> IntoIter<T> {
        Vec::new().into_iter()
    }
}

impl<T, A: Allocator> AsRef<[T]> for IntoIter<T, A> {
    fn as_ref(&self) -> &[T] {
        self.as_slice()
    }
}

impl<T: Debug, A: Allocator> Debug for IntoIter<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}

impl<T, A: Allocator> IntoIterator for Vec<T, A> {
    type Item = T;
    type IntoIter = IntoIter<T, A>;

    fn into_iter(self) -> IntoIter<T, A> {
        IntoIter { buffer: self, next: 0 }
    }
}

impl<'a, T, A: Allocator> IntoIterator for &'a Vec<T, A> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> slice::Iter<'a, T> {
        self.as_slice().iter()
    }
}

impl<'a, T, A: Allocator> IntoIterator for &'a mut Vec<T, A> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> slice::IterMut<'a, T> {
        self.as_mut_slice().iter_mut()
    }
}
