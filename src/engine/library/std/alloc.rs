//! Allocators, with the operating system's among them.

use ::alloc::alloc::Adapter;
use core::intrinsics;
use core::ptr::NonNull;

pub use crate::alloc_error_hook::{set_alloc_error_hook, take_alloc_error_hook};
pub use ::alloc::alloc::*;

/// The operating system's allocator. Calling it directly goes past the global allocator and its limit.
#[derive(Clone, Copy, Debug, Default)]
pub struct System;

unsafe impl GlobalAlloc for System {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        intrinsics::allocate(layout.size(), layout.align(), false, false)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        intrinsics::allocate(layout.size(), layout.align(), true, false)
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        intrinsics::reallocate(ptr, layout.size(), layout.align(), new_size, false)
    }

    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        intrinsics::deallocate(ptr, layout.size(), layout.align(), false)
    }
}

unsafe impl Allocator for System {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(System).allocate(layout, false)
    }

    fn allocate_zeroed(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(System).allocate(layout, true)
    }

    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
        Adapter(System).deallocate(ptr, layout)
    }

    unsafe fn grow(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(System).resize(ptr, old, new, false)
    }

    unsafe fn grow_zeroed(
        &self,
        ptr: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(System).resize(ptr, old, new, true)
    }

    unsafe fn shrink(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(System).resize(ptr, old, new, false)
    }
}
