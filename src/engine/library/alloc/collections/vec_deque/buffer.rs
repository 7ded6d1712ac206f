//! A queue's block, which grows and shrinks exactly as a vector's does.

use super::VecDeque;
use crate::collections::TryReserveError;
use crate::vec::{Cap, Vec};
use core::intrinsics::{self, align_of, size_of};
use core::marker::PhantomData;
use core::mem::ManuallyDrop;
use core::ptr::NonNull;

/// A block with room for `cap` elements. It knows nothing of which slots are in use.
pub(super) struct Buffer<T> {
    cap: Cap,
    ptr: NonNull<T>,
    owns: PhantomData<T>,
}

impl<T> Buffer<T> {
    pub const fn new() -> Buffer<T> {
        Buffer { cap: Cap(0), ptr: NonNull { pointer: align_of::<T>() as *const T }, owns: PhantomData }
    }

    pub fn from_vec(vec: Vec<T>) -> Buffer<T> {
        let buffer = Buffer { cap: Cap(vec.cap.0), ptr: vec.ptr, owns: PhantomData };
        intrinsics::forget(vec);
        buffer
    }

    /// A second owner of the block, with a length of `len`.
    pub unsafe fn to_vec(&self, len: usize) -> Vec<T> {
        Vec::from_raw_parts(self.slot(0), len, self.cap.0.max(len))
    }

    pub fn slot(&self, index: usize) -> *mut T {
        unsafe { intrinsics::offset_add(self.ptr.pointer, index) as *mut T }
    }

    /// Lets `resize` treat the block as a vector of `len` elements.
    fn resize_as_vec<R>(&mut self, len: usize, resize: impl FnOnce(&mut Vec<T>) -> R) -> R {
        let mut vec = ManuallyDrop::new(unsafe { self.to_vec(len) });
        let outcome = resize(&mut vec);
        self.ptr = vec.ptr;
        self.cap = Cap(vec.cap.0);
        outcome
    }
}

unsafe impl<#[may_dangle] T> Drop for Buffer<T> {
    fn drop(&mut self) {
        drop(unsafe { self.to_vec(0) })
    }
}

impl<T> VecDeque<T> {
    /// How many elements fit before the block has to grow.
    pub fn capacity(&self) -> usize {
        if size_of::<T>() == 0 { usize::MAX } else { self.buf.cap.0 }
    }

    /// Makes room for `additional` more elements. A block that grows at least doubles.
    pub fn reserve(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            self.grow(|vec| vec.reserve(additional))
        }
    }

    /// Makes room for `additional` more elements and no more.
    pub fn reserve_exact(&mut self, additional: usize) {
        self.grow(|vec| vec.reserve_exact(additional))
    }

    /// Like `reserve`, but returns an error when memory runs out.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.grow(|vec| vec.try_reserve(additional))
    }

    /// Like `reserve_exact`, but returns an error when memory runs out.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.grow(|vec| vec.try_reserve_exact(additional))
    }

    /// Gives back all spare capacity.
    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0)
    }

    /// Gives back spare capacity, but keeps room for `min_capacity` elements.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        if self.len.max(min_capacity) < self.buf.cap.0 {
            self.move_to_start();
            self.buf.resize_as_vec(self.len, |vec| vec.shrink_to(min_capacity))
        }
    }

    /// Moves the elements so that they do not wrap, and returns them.
    pub fn make_contiguous(&mut self) -> &mut [T] {
        if self.len > self.capacity() - self.head {
            self.move_to_start();
        }
        self.as_mut_slices().0
    }

    pub(super) fn move_to_start(&mut self) {
        let (front, back) = self.runs(0, self.len);
        unsafe {
            intrinsics::copy(front as *mut T, self.buf.slot(back.len()), front.len());
            self.head = 0;
            if back.len() > 0 {
                self.as_mut_slices().0.rotate_left(back.len());
            }
        }
    }

    /// After the block has grown, elements that wrapped no longer follow on. The shorter run moves.
    fn grow<R>(&mut self, reserve: impl FnOnce(&mut Vec<T>) -> R) -> R {
        let old_capacity = self.capacity();
        let outcome = self.buf.resize_as_vec(self.len, reserve);
        let gained = self.capacity() - old_capacity;
        let front_len = old_capacity - self.head;
        if gained > 0 && self.len > front_len {
            let back_len = self.len - front_len;
            if back_len < front_len && back_len <= gained {
                unsafe { intrinsics::copy(self.buf.slot(0), self.buf.slot(old_capacity), back_len) };
            } else {
                unsafe {
                    intrinsics::copy(self.buf.slot(self.head), self.buf.slot(self.head + gained), front_len)
                };
                self.head += gained;
            }
        }
        outcome
    }
}
