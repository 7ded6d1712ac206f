//! How containers get and return blocks. An empty block never reaches the allocator, and the usual allocator
//! is called without the layers of its trait.

use super::{Allocator, Global, Layout, handle_alloc_error};
use core::intrinsics::{self, has_global_allocator, same_type};
use core::ptr::NonNull;

/// The most bytes that one block may have.
pub const MAX_SIZE: usize = 0x7fff_ffff_ffff_ffff;

/// A new block. If there is none, the program ends.
pub fn allocate<A: Allocator>(allocator: &A, size: usize, align: usize, zeroed: bool) -> *mut u8 {
    let block = try_allocate(allocator, size, align, zeroed);
    if block as usize == 0 {
        handle_alloc_error(layout(size, align));
    }
    block
}

/// A new block, or null.
pub fn try_allocate<A: Allocator>(allocator: &A, size: usize, align: usize, zeroed: bool) -> *mut u8 {
    if size == 0 {
        align as *mut u8
    } else if same_type::<A, Global>() && !has_global_allocator() {
        unsafe { intrinsics::allocate(size, align, zeroed, true) }
    } else {
        allocate_through_trait(allocator, layout(size, align), zeroed)
    }
}

/// The block at a new size, or null with the old block intact.
pub unsafe fn try_resize<A: Allocator>(
    allocator: &A,
    block: *mut u8,
    size: usize,
    align: usize,
    new_size: usize,
) -> *mut u8 {
    if size == 0 || new_size == 0 {
        free(allocator, block, size, align);
        try_allocate(allocator, new_size, align, false)
    } else if same_type::<A, Global>() && !has_global_allocator() {
        intrinsics::reallocate(block, size, align, new_size, true)
    } else {
        resize_through_trait(allocator, block, layout(size, align), layout(new_size, align))
    }
}

/// Gives a block back.
pub unsafe fn free<A: Allocator>(allocator: &A, block: *mut u8, size: usize, align: usize) {
    if size == 0 {
        return;
    }
    if same_type::<A, Global>() && !has_global_allocator() {
        intrinsics::deallocate(block, size, align, true)
    } else {
        allocator.deallocate(NonNull { pointer: block }, layout(size, align))
    }
}

/// A layout from a size and an alignment that are known to suit each other.
pub fn layout(size: usize, align: usize) -> Layout {
    unsafe { Layout::from_size_align_unchecked(size, align) }
}

/// Panics because a container was asked to hold more than `MAX_SIZE` bytes.
pub fn capacity_overflow() -> ! {
    panic!("capacity overflow")
}

fn allocate_through_trait<A: Allocator>(allocator: &A, layout: Layout, zeroed: bool) -> *mut u8 {
    start_or_null(if zeroed { allocator.allocate_zeroed(layout) } else { allocator.allocate(layout) })
}

unsafe fn resize_through_trait<A: Allocator>(
    allocator: &A,
    block: *mut u8,
    old: Layout,
    new: Layout,
) -> *mut u8 {
    let block = NonNull::new_unchecked(block);
    start_or_null(if new.size() > old.size() {
        allocator.grow(block, old, new)
    } else {
        allocator.shrink(block, old, new)
    })
}

fn start_or_null<E>(result: Result<NonNull<[u8]>, E>) -> *mut u8 {
    match result {
        Ok(block) => block.as_ptr() as *mut u8,
        Err(_) => core::ptr::null_mut(),
    }
}
