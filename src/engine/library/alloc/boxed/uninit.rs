//! Boxes whose block is allocated before there is a value to put in it.

use super::Box;
use crate::alloc::{AllocError, Allocator, Global, blocks};
use crate::vec::Vec;
use core::intrinsics::{self, align_of, size_of};
use core::mem::MaybeUninit;
use core::ptr::NonNull;

impl<T> Box<T> {
    /// Allocates room for a `T` and writes nothing to it.
    pub fn new_uninit() -> Box<MaybeUninit<T>> {
        let block = blocks::allocate(&Global, size_of::<T>(), align_of::<T>(), false);
        Box { ptr: NonNull { pointer: block as *mut MaybeUninit<T> }, alloc: Global }
    }

    /// Allocates room for a `T`, filled with zero bytes.
    pub fn new_zeroed() -> Box<MaybeUninit<T>> {
        Box::<T>::new_zeroed_in(Global)
    }

    /// Like `new_uninit`, but returns an error when memory runs out.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit() -> Result<Box<MaybeUninit<T>>, AllocError> {
        try_block(Global, 1, false)
    }

    /// Like `new_zeroed`, but returns an error when memory runs out.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed() -> Result<Box<MaybeUninit<T>>, AllocError> {
        try_block(Global, 1, true)
    }
}

impl<T, A: Allocator> Box<T, A> {
    /// Like `new_uninit`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_uninit_in(alloc: A) -> Box<MaybeUninit<T>, A> {
        let block = blocks::allocate(&alloc, size_of::<T>(), align_of::<T>(), false);
        Box { ptr: NonNull { pointer: block as *mut MaybeUninit<T> }, alloc }
    }

    /// Like `new_zeroed`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_zeroed_in(alloc: A) -> Box<MaybeUninit<T>, A> {
        let block = blocks::allocate(&alloc, size_of::<T>(), align_of::<T>(), true);
        Box { ptr: NonNull { pointer: block as *mut MaybeUninit<T> }, alloc }
    }

    /// Like `try_new_uninit`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit_in(alloc: A) -> Result<Box<MaybeUninit<T>, A>, AllocError> {
        try_block(alloc, 1, false)
    }

    /// Like `try_new_zeroed`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed_in(alloc: A) -> Result<Box<MaybeUninit<T>, A>, AllocError> {
        try_block(alloc, 1, true)
    }
}

impl<T> Box<[T]> {
    /// Allocates room for `len` elements and writes nothing to it.
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        slice_block(Global, len, false)
    }

    /// Allocates room for `len` elements, filled with zero bytes.
    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        slice_block(Global, len, true)
    }

    /// Like `new_uninit_slice`, but returns an error when memory runs out.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit_slice(len: usize) -> Result<Box<[MaybeUninit<T>]>, AllocError> {
        try_slice_block(Global, len, false)
    }

    /// Like `new_zeroed_slice`, but returns an error when memory runs out.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed_slice(len: usize) -> Result<Box<[MaybeUninit<T>]>, AllocError> {
        try_slice_block(Global, len, true)
    }
}

impl<T, A: Allocator> Box<[T], A> {
    /// Like `new_uninit_slice`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_uninit_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A> {
        slice_block(alloc, len, false)
    }

    /// Like `new_zeroed_slice`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn new_zeroed_slice_in(len: usize, alloc: A) -> Box<[MaybeUninit<T>], A> {
        slice_block(alloc, len, true)
    }

    /// Like `try_new_uninit_slice`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_uninit_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError> {
        try_slice_block(alloc, len, false)
    }

    /// Like `try_new_zeroed_slice`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn try_new_zeroed_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, AllocError> {
        try_slice_block(alloc, len, true)
    }
}

impl<T, A: Allocator> Box<MaybeUninit<T>, A> {
    /// Treats the block as holding a value. Every field must have been written.
    pub unsafe fn assume_init(self) -> Box<T, A> {
        intrinsics::assert_initialized(self.ptr.pointer as *const T);
        Box::retype(self, 0)
    }

    /// Moves `value` into the block. The value passes through the stack on its way.
    #[boxlens::copies(T, T, T)]
    pub fn write(boxed: Box<MaybeUninit<T>, A>, value: T) -> Box<T, A> {
        unsafe {
            intrinsics::write(boxed.ptr.pointer as *mut T, value);
            Box::retype(boxed, 0)
        }
    }
}

impl<T, A: Allocator> Box<[MaybeUninit<T>], A> {
    /// Treats the block as holding values. Every element must have been written.
    pub unsafe fn assume_init(self) -> Box<[T], A> {
        let elements = self.ptr.pointer as *const [T];
        intrinsics::assert_initialized(elements);
        Box::retype(self, intrinsics::metadata(elements))
    }
}

/// A block with room for `count` values, typed as the first of them.
fn try_block<T, A: Allocator>(
    alloc: A,
    count: usize,
    zeroed: bool,
) -> Result<Box<MaybeUninit<T>, A>, AllocError> {
    let size = intrinsics::saturating_mul(size_of::<T>(), count);
    if size > blocks::MAX_SIZE {
        return Err(AllocError);
    }
    let block = blocks::try_allocate(&alloc, size, align_of::<T>(), zeroed) as *mut MaybeUninit<T>;
    if block.is_null() { Err(AllocError) } else { Ok(Box { ptr: NonNull { pointer: block }, alloc }) }
}

fn try_slice_block<T, A: Allocator>(
    alloc: A,
    len: usize,
    zeroed: bool,
) -> Result<Box<[MaybeUninit<T>], A>, AllocError> {
    Ok(unsafe { Box::retype(try_block::<T, A>(alloc, len, zeroed)?, len) })
}

fn slice_block<T, A: Allocator>(alloc: A, len: usize, zeroed: bool) -> Box<[MaybeUninit<T>], A> {
    let mut slots = Vec::<MaybeUninit<T>, A>::allocate(len, zeroed, alloc);
    unsafe { slots.set_len(len) };
    slots.into_boxed_slice()
}
