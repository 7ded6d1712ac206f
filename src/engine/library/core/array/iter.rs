//! Moving the elements out of an array, one at a time.

use crate::iter::{FusedIterator, SizeHint};
use crate::mem::MaybeUninit;
use crate::{fmt, intrinsics, slice};

/// Owns an array and yields its elements. Those in `start..end` are still there.
pub struct IntoIter<T, const N: usize> {
    start: usize,
    end: usize,
    data: [MaybeUninit<T>; N],
}

impl<T, const N: usize> IntoIterator for [T; N] {
    type Item = T;
    type IntoIter = IntoIter<T, N>;

    #[boxlens::copies(Self, Self, Self)]
    fn into_iter(self) -> IntoIter<T, N> {
        IntoIter { start: 0, end: N, data: unsafe { intrinsics::transmute(self) } }
    }

    fn __fixed_len() -> Option<usize> {
        Some(N)
    }
}

impl<T, const N: usize> IntoIter<T, N> {
    /// The elements that are left.
    pub fn as_slice(&self) -> &[T] {
        unsafe { slice::from_raw_parts(self.slot(self.start), self.end - self.start) }
    }

    /// The elements that are left, mutably.
    pub fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { slice::from_raw_parts_mut(self.slot(self.start) as *mut T, self.end - self.start) }
    }

    #[inline(always)]
    unsafe fn slot(&self, index: usize) -> *const T {
        intrinsics::offset_add(&raw const self.data as *const T, index)
    }
}

impl<T, const N: usize> Iterator for IntoIter<T, N> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        if self.start == self.end {
            return None;
        }
        self.start += 1;
        Some(unsafe { intrinsics::read(self.slot(self.start - 1)) })
    }

    fn size_hint(&self) -> SizeHint {
        (self.end - self.start, Some(self.end - self.start))
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<T, const N: usize> DoubleEndedIterator for IntoIter<T, N> {
    fn next_back(&mut self) -> Option<T> {
        if self.start == self.end {
            return None;
        }
        self.end -= 1;
        Some(unsafe { intrinsics::read(self.slot(self.end)) })
    }
}

impl<T, const N: usize> ExactSizeIterator for IntoIter<T, N> {}
impl<T, const N: usize> FusedIterator for IntoIter<T, N> {}

impl<T, const N: usize> Drop for IntoIter<T, N> {
    fn drop(&mut self) {
        if intrinsics::needs_drop::<T>() {
            unsafe { intrinsics::drop_in_place::<[T]>(self.as_mut_slice()) }
        }
    }
}

impl<T: Clone, const N: usize> Clone for IntoIter<T, N> {
    fn clone(&self) -> Self {
        let mut copy = IntoIter { start: 0, end: 0, data: [const { MaybeUninit::<T>::uninit() }; N] };
        for element in self.as_slice() {
            copy.data[copy.end].write(T::clone(element));
            copy.end += 1;
        }
        copy
    }
}

impl<T: fmt::Debug, const N: usize> fmt::Debug for IntoIter<T, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("IntoIter").field(&self.as_slice()).finish()
    }
}
