//! How a vector's block is allocated, grown and shrunk.

use super::{Cap, Vec};
use crate::alloc::{Allocator, blocks};
use crate::collections::TryReserveError;
use core::intrinsics::{self, align_of, size_of};
use core::marker::PhantomData;
use core::ptr::NonNull;

impl<T> Vec<T> {
    /// Like `with_capacity`, but returns an error when memory runs out.
    #[unstable(feature = "try_with_capacity")]
    pub fn try_with_capacity(capacity: usize) -> Result<Vec<T>, TryReserveError> {
        Vec::try_with_capacity_in(capacity, crate::alloc::Global)
    }
}

impl<T, A: Allocator> Vec<T, A> {
    /// Like `try_with_capacity`, with blocks from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn try_with_capacity_in(capacity: usize, alloc: A) -> Result<Vec<T, A>, TryReserveError> {
        let mut vec = Vec::new_in(alloc);
        vec.try_reserve_exact(capacity)?;
        Ok(vec)
    }

    /// How many elements fit before the block has to grow.
    pub const fn capacity(&self) -> usize {
        if size_of::<T>() == 0 { !0 } else { self.cap.0 }
    }

    /// Makes room for `additional` more elements. A block that grows at least doubles.
    pub fn reserve(&mut self, additional: usize) {
        if additional > self.capacity() - self.len {
            let capacity = self.grown_capacity(additional);
            if !self.resize_block(capacity) {
                TryReserveError::for_array::<T>(capacity).raise();
            }
        }
    }

    /// Makes room for `additional` more elements and no more.
    pub fn reserve_exact(&mut self, additional: usize) {
        let capacity = intrinsics::saturating_add(self.len, additional);
        if additional > self.capacity() - self.len && !self.resize_block(capacity) {
            TryReserveError::for_array::<T>(capacity).raise();
        }
    }

    /// Like `reserve`, but returns an error when memory runs out.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_grow(additional, self.grown_capacity(additional))
    }

    /// Like `reserve_exact`, but returns an error when memory runs out.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.try_grow(additional, intrinsics::saturating_add(self.len, additional))
    }

    /// Gives back all spare capacity.
    pub fn shrink_to_fit(&mut self) {
        self.shrink_to(0)
    }

    /// Gives back spare capacity, but keeps room for `min_capacity` elements.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        let capacity = if min_capacity > self.len { min_capacity } else { self.len };
        if capacity < self.cap.0 && !self.resize_block(capacity) {
            TryReserveError::for_array::<T>(capacity).raise();
        }
    }

    /// An empty vector with room for exactly `capacity` elements.
    pub(crate) fn allocate(capacity: usize, zeroed: bool, alloc: A) -> Vec<T, A> {
        let size = intrinsics::saturating_mul(capacity, size_of::<T>());
        if size > blocks::MAX_SIZE {
            blocks::capacity_overflow();
        }
        let block = blocks::allocate(&alloc, size, align_of::<T>(), zeroed) as *const T;
        let cap = Cap(if size == 0 { 0 } else { capacity });
        Vec { cap, ptr: NonNull { pointer: block }, len: 0, alloc, owns: PhantomData }
    }

    /// The largest of what is needed, twice the present capacity, and the smallest block worth having.
    pub(super) fn grown_capacity(&self, additional: usize) -> usize {
        let needed = intrinsics::saturating_add(self.len, additional);
        let smallest = if size_of::<T>() == 1 {
            8
        } else if size_of::<T>() <= 1024 {
            4
        } else {
            1
        };
        let doubled = if self.cap.0 * 2 > smallest { self.cap.0 * 2 } else { smallest };
        if needed > doubled { needed } else { doubled }
    }

    fn try_grow(&mut self, additional: usize, capacity: usize) -> Result<(), TryReserveError> {
        if additional <= self.capacity() - self.len || self.resize_block(capacity) {
            return Ok(());
        }
        Err(TryReserveError::for_array::<T>(capacity))
    }

    /// Returns false, with the old block intact, if there is no block of that capacity.
    fn resize_block(&mut self, capacity: usize) -> bool {
        let size = intrinsics::saturating_mul(capacity, size_of::<T>());
        if size_of::<T>() == 0 || size > blocks::MAX_SIZE {
            return false;
        }
        let old_size = self.cap.0 * size_of::<T>();
        let block = unsafe {
            blocks::try_resize(&self.alloc, self.ptr.pointer as *mut u8, old_size, align_of::<T>(), size)
        };
        if block as usize == 0 {
            return false;
        }
        self.ptr = NonNull { pointer: block as *const T };
        self.cap = Cap(capacity);
        true
    }
}
