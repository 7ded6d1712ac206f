//! The weak pointers of `Rc` and `Arc`. Both include this file.

use super::{Inner, Owner, Weak, observe_counts};
use crate::alloc::{Allocator, Global, blocks};
use core::fmt::{self, Debug, Formatter};
use core::intrinsics::{self, align_of_val, size_of_val};
use core::marker::Unsize;
use core::ops::CoerceUnsized;
use core::ptr::NonNull;

/// The address in a `Weak` that never had a block.
const NO_BLOCK: usize = !0;
/// The size of the two counts.
const HEADER_SIZE: usize = 16;

impl<T> Weak<T> {
    /// A weak pointer to nothing. It allocates nothing.
    pub const fn new() -> Weak<T> {
        Weak { ptr: NonNull { pointer: NO_BLOCK as *const Inner<T> }, alloc: Global }
    }
}

impl<T, A: Allocator> Weak<T, A> {
    /// Like `new`, with `alloc` for its allocator.
    #[unstable(feature = "allocator_api")]
    pub fn new_in(alloc: A) -> Weak<T, A> {
        Weak { ptr: NonNull { pointer: NO_BLOCK as *const Inner<T> }, alloc }
    }
}

impl<T: ?Sized> Weak<T> {
    /// The address of the value, which keeps this weak count until it goes back through `from_raw`.
    pub fn into_raw(self) -> *const T {
        let value = self.as_ptr();
        intrinsics::forget(self);
        value
    }

    /// The weak pointer that `into_raw` gave up.
    pub unsafe fn from_raw(ptr: *const T) -> Weak<T> {
        let inner = if ptr as *const u8 as usize == NO_BLOCK { ptr as *mut Inner<T> } else { inner_of(ptr) };
        Weak { ptr: NonNull { pointer: inner }, alloc: Global }
    }
}

impl<T: ?Sized, A: Allocator> Weak<T, A> {
    /// A new owner, if the value is still alive.
    pub fn upgrade(&self) -> Option<Owner<T, A>>
    where
        A: Clone,
    {
        if self.strong_count() == 0 {
            return None;
        }
        let inner = self.ptr.pointer as *mut Inner<T>;
        unsafe { (*inner).strong += 1 };
        Some(Owner::from_inner(inner, self.alloc.clone()))
    }

    /// How many owners the value has.
    pub fn strong_count(&self) -> usize {
        observe_counts();
        if self.has_block() { unsafe { (*self.ptr.pointer).strong } } else { 0 }
    }

    /// How many weak pointers there are, or 0 once the value is gone.
    pub fn weak_count(&self) -> usize {
        if self.strong_count() == 0 { 0 } else { unsafe { (*self.ptr.pointer).weak - 1 } }
    }

    /// Whether both point to one block, or both to none.
    pub fn ptr_eq(&self, other: &Self) -> bool {
        self.ptr.pointer as *const u8 == other.ptr.pointer as *const u8
    }

    /// The address of the value, alive or not.
    pub fn as_ptr(&self) -> *const T {
        if self.has_block() {
            unsafe { &raw const (*self.ptr.pointer).value }
        } else {
            self.ptr.pointer as *const T
        }
    }

    fn has_block(&self) -> bool {
        self.ptr.pointer as *const u8 as usize != NO_BLOCK
    }
}

/// Takes one from the weak count. The last frees the block.
pub(super) unsafe fn release<T: ?Sized, A: Allocator>(inner: *mut Inner<T>, alloc: &A) {
    (*inner).weak -= 1;
    if (*inner).weak == 0 {
        blocks::free(alloc, inner as *mut u8, size_of_val(inner), align_of_val(inner));
    }
}

/// The block that holds the value at `value`.
pub(super) unsafe fn inner_of<T: ?Sized>(value: *const T) -> *mut Inner<T> {
    let offset = HEADER_SIZE.max(align_of_val(value));
    intrinsics::from_raw_parts((value as *const u8).sub(offset), intrinsics::metadata(value))
}

impl<T: ?Sized, A: Allocator + Clone> Clone for Weak<T, A> {
    fn clone(&self) -> Self {
        if self.has_block() {
            unsafe { (*(self.ptr.pointer as *mut Inner<T>)).weak += 1 };
        }
        Weak { ptr: self.ptr, alloc: self.alloc.clone() }
    }
}

unsafe impl<#[may_dangle] T: ?Sized, A: Allocator> Drop for Weak<T, A> {
    fn drop(&mut self) {
        if self.has_block() {
            unsafe { release(self.ptr.pointer as *mut Inner<T>, &self.alloc) }
        }
    }
}

impl<T> Default for Weak<T> {
    fn default() -> Weak<T> {
        Weak::new()
    }
}

impl<T: ?Sized, A: Allocator> Debug for Weak<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("(Weak)")
    }
}

impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Weak<U, A>> for Weak<T, A> {}
