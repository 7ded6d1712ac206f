//! `Box`: the one owner of a value on the heap.

mod convert;
mod errors;
mod forward;
mod uninit;

use crate::alloc::{AllocError, Allocator, Global, blocks};
use crate::clone_to_uninit::clone_one;
use core::intrinsics::{self, align_of, align_of_val, size_of, size_of_val};
use core::marker::Unsize;
use core::mem::ManuallyDrop;
use core::ops::{CoerceUnsized, Deref, DerefMut};
use core::panic::UnwindSafe;
use core::pin::Pin;
use core::ptr::NonNull;

/// A pointer that owns a heap block and the value in it.
pub struct Box<T: ?Sized, A: Allocator = Global> {
    ptr: NonNull<T>,
    alloc: A,
}

impl<T> Box<T> {
    /// Allocates a block and moves `x` into it. `x` is built first, on the caller's stack.
    pub fn new(x: T) -> Box<T> {
        let block = blocks::allocate(&Global, size_of::<T>(), align_of::<T>(), false) as *mut T;
        unsafe { intrinsics::write(block, x) };
        Box { ptr: NonNull { pointer: block }, alloc: Global }
    }

    /// Like `new`, and promises that the value never moves again.
    pub fn pin(x: T) -> Pin<Box<T>> {
        Box::into_pin(Box::new(x))
    }

    /// Like `new`, but when memory runs out it drops `x` and returns an error.
    #[unstable(feature = "allocator_api")]
    pub fn try_new(x: T) -> Result<Box<T>, AllocError> {
        Box::try_new_in(x, Global)
    }
}

impl<T, A: Allocator> Box<T, A> {
    /// Like `new`, with a block from `alloc`.
    #[boxlens::copies(T, T, T, T)]
    #[unstable(feature = "allocator_api")]
    pub fn new_in(x: T, alloc: A) -> Box<T, A> {
        let block = blocks::allocate(&alloc, size_of::<T>(), align_of::<T>(), false) as *mut T;
        unsafe { intrinsics::write(block, x) };
        Box { ptr: NonNull { pointer: block }, alloc }
    }

    /// Like `try_new`, with a block from `alloc`.
    #[boxlens::copies(T, T, T, T)]
    #[unstable(feature = "allocator_api")]
    pub fn try_new_in(x: T, alloc: A) -> Result<Box<T, A>, AllocError> {
        let block = blocks::try_allocate(&alloc, size_of::<T>(), align_of::<T>(), false) as *mut T;
        if block.is_null() {
            return Err(AllocError);
        }
        unsafe { intrinsics::write(block, x) };
        Ok(Box { ptr: NonNull { pointer: block }, alloc })
    }

    /// Like `pin`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn pin_in(x: T, alloc: A) -> Pin<Box<T, A>>
    where
        A: 'static,
    {
        Box::into_pin(Box::new_in(x, alloc))
    }

    /// Moves the value out and frees the block.
    #[unstable(feature = "box_into_inner")]
    pub fn into_inner(boxed: Box<T, A>) -> T {
        *boxed
    }

    /// The same block, as a slice of one element.
    #[unstable(feature = "box_into_boxed_slice")]
    pub fn into_boxed_slice(boxed: Box<T, A>) -> Box<[T], A> {
        unsafe { Box::retype(boxed, 1) }
    }
}

impl<T: ?Sized> Box<T> {
    /// Takes ownership of the block and the value at `raw`.
    pub unsafe fn from_raw(raw: *mut T) -> Box<T> {
        Box::from_raw_in(raw, Global)
    }

    /// Like `from_raw`, from a `NonNull`.
    #[unstable(feature = "box_vec_non_null")]
    pub unsafe fn from_non_null(ptr: NonNull<T>) -> Box<T> {
        Box { ptr, alloc: Global }
    }

    /// Gives up ownership. Nothing frees the block unless it goes back through `from_raw`.
    pub fn into_raw(b: Box<T>) -> *mut T {
        let raw = b.ptr.pointer as *mut T;
        intrinsics::forget(b);
        raw
    }

    /// Like `into_raw`, as a `NonNull`.
    #[unstable(feature = "box_vec_non_null")]
    pub fn into_non_null(b: Box<T>) -> NonNull<T> {
        NonNull { pointer: Box::into_raw(b) }
    }
}

impl<T: ?Sized, A: Allocator> Box<T, A> {
    /// Like `from_raw`, for a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub unsafe fn from_raw_in(raw: *mut T, alloc: A) -> Box<T, A> {
        if raw as *mut u8 as usize == 0 {
            intrinsics::undefined_behavior("invalid-value", "a `Box` was made from a null pointer");
        }
        Box { ptr: NonNull { pointer: raw }, alloc }
    }

    /// Like `from_raw_in`, from a `NonNull`.
    #[unstable(feature = "allocator_api")]
    pub unsafe fn from_non_null_in(ptr: NonNull<T>, alloc: A) -> Box<T, A> {
        Box { ptr, alloc }
    }

    /// Like `into_raw`, and hands back the allocator too.
    #[unstable(feature = "allocator_api")]
    pub fn into_raw_with_allocator(b: Box<T, A>) -> (*mut T, A) {
        let parts = (b.ptr.pointer as *mut T, unsafe { intrinsics::read(&raw const b.alloc) });
        intrinsics::forget(b);
        parts
    }

    /// Like `into_raw_with_allocator`, as a `NonNull`.
    #[unstable(feature = "allocator_api")]
    pub fn into_non_null_with_allocator(b: Box<T, A>) -> (NonNull<T>, A) {
        let (raw, alloc) = Box::into_raw_with_allocator(b);
        (NonNull { pointer: raw }, alloc)
    }

    /// The address of the value.
    #[unstable(feature = "box_as_ptr")]
    pub fn as_ptr(b: &Box<T, A>) -> *const T {
        b.ptr.pointer
    }

    /// The address of the value, for writing.
    #[unstable(feature = "box_as_ptr")]
    pub fn as_mut_ptr(b: &mut Box<T, A>) -> *mut T {
        b.ptr.pointer as *mut T
    }

    /// The allocator that the block came from.
    #[unstable(feature = "allocator_api")]
    pub const fn allocator(b: &Box<T, A>) -> &A {
        &b.alloc
    }

    /// Gives up ownership for good: the value is never dropped, and the block never freed.
    pub fn leak<'a>(b: Box<T, A>) -> &'a mut T
    where
        A: 'a,
    {
        let raw = b.ptr.pointer as *mut T;
        intrinsics::forget(b);
        unsafe { &mut *raw }
    }

    /// Promises that the value never moves again. It stays in the same block.
    pub fn into_pin(boxed: Box<T, A>) -> Pin<Box<T, A>>
    where
        A: 'static,
    {
        unsafe { Pin::new_unchecked(boxed) }
    }

    /// The same block as a `U`. `metadata` is the length, if `U` is a slice.
    pub(crate) unsafe fn retype<U: ?Sized>(boxed: Box<T, A>, metadata: usize) -> Box<U, A> {
        let (raw, alloc) = Box::into_raw_with_allocator(boxed);
        Box { ptr: NonNull { pointer: intrinsics::from_raw_parts::<U>(raw as *const u8, metadata) }, alloc }
    }

    /// Moves the value's bytes to `destination` and frees the block.
    pub(crate) unsafe fn move_to(boxed: Box<T, A>, destination: *mut u8) {
        let value = boxed.ptr.pointer;
        intrinsics::copy_nonoverlapping(value as *const u8, destination, size_of_val(value));
        drop(Box::retype::<ManuallyDrop<T>>(boxed, intrinsics::metadata(value)));
    }
}

unsafe impl<#[may_dangle] T: ?Sized, A: Allocator> Drop for Box<T, A> {
    /// Frees the block. The compiler has already dropped the value, unless it was moved out.
    fn drop(&mut self) {
        let value = self.ptr.pointer;
        unsafe { blocks::free(&self.alloc, value as *mut u8, size_of_val(value), align_of_val(value)) }
    }
}

impl<T: ?Sized, A: Allocator> Deref for Box<T, A> {
    type Target = T;

    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized, A: Allocator> DerefMut for Box<T, A> {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: Default> Default for Box<T> {
    /// Allocates first, but the default value is still built on the stack.
    fn default() -> Box<T> {
        let block = Box::<T>::new_uninit();
        unsafe {
            intrinsics::write(block.ptr.pointer as *mut T, T::default());
            Box::retype(block, 0)
        }
    }
}

impl<T: Clone, A: Allocator + Clone> Clone for Box<T, A> {
    /// A `Copy` value goes straight from block to block; any other is cloned on the stack.
    fn clone(&self) -> Box<T, A> {
        let block = Box::<T, A>::new_uninit_in(self.alloc.clone());
        unsafe {
            clone_one(&**self, block.ptr.pointer as *mut T);
            Box::retype(block, 0)
        }
    }

    fn clone_from(&mut self, source: &Box<T, A>) {
        (**self).clone_from(&**source)
    }
}

impl<T: ?Sized + Unsize<U>, U: ?Sized, A: Allocator> CoerceUnsized<Box<U, A>> for Box<T, A> {}
unsafe impl<T: ?Sized + Send, A: Allocator + Send> Send for Box<T, A> {}
unsafe impl<T: ?Sized + Sync, A: Allocator + Sync> Sync for Box<T, A> {}
impl<T: ?Sized, A: Allocator> Unpin for Box<T, A> {}
impl<T: ?Sized + UnwindSafe, A: Allocator + UnwindSafe> UnwindSafe for Box<T, A> {}
