//! The allocator that keeps to the budget.

use super::limit;
use std::alloc::{self as system, Layout};
use std::fmt::{self, Display, Formatter};
use std::ptr::NonNull;

/// An allocation that was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AllocError {
    pub(crate) layout: Layout,
}

impl Display for AllocError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "Failed to allocate {} bytes of memory", self.layout.size())
    }
}

impl std::error::Error for AllocError {}

/// Something that hands out blocks.
pub unsafe trait Allocator {
    /// A new uninitialized block.
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError>;

    /// Frees a block.
    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout);

    /// A new block of zeros.
    fn allocate_zeroed(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        let block = self.allocate(layout)?;
        unsafe { (block.as_ptr() as *mut u8).write_bytes(0, layout.size()) };
        Ok(block)
    }

    /// Moves to a larger block. For a moment both exist, and both are charged.
    unsafe fn grow(
        &self,
        ptr: NonNull<u8>,
        old_layout: Layout,
        new_layout: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        move_block(self, ptr, old_layout, new_layout)
    }

    /// Moves to a smaller block. For a moment both exist, and both are charged.
    unsafe fn shrink(
        &self,
        ptr: NonNull<u8>,
        old_layout: Layout,
        new_layout: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        move_block(self, ptr, old_layout, new_layout)
    }
}

unsafe fn move_block<A: Allocator + ?Sized>(
    allocator: &A,
    block: NonNull<u8>,
    old: Layout,
    new: Layout,
) -> Result<NonNull<[u8]>, AllocError> {
    let moved = allocator.allocate(new)?;
    std::ptr::copy_nonoverlapping(block.as_ptr(), moved.as_ptr() as *mut u8, old.size().min(new.size()));
    allocator.deallocate(block, old);
    Ok(moved)
}

unsafe impl<A: Allocator + ?Sized> Allocator for &A {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        A::allocate(*self, layout)
    }

    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
        A::deallocate(*self, ptr, layout)
    }
}

/// The standard global allocator, with each block charged to the budget.
#[derive(Clone, Copy, Debug, Default)]
pub struct Global;

impl Global {
    pub(crate) fn charge(layout: Layout) -> Result<(), AllocError> {
        if limit::take(layout.size()) { Ok(()) } else { Err(AllocError { layout }) }
    }
}

unsafe impl Allocator for Global {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Global::charge(layout)?;
        system::Allocator::allocate(&system::Global, layout).map_err(|_| {
            limit::release(layout.size());
            AllocError { layout }
        })
    }

    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
        system::Allocator::deallocate(&system::Global, ptr, layout);
        limit::release(layout.size())
    }
}

/// Lets the standard containers, which do the work inside rune's, use one of rune's allocators.
pub(crate) struct Bridge<A>(pub A);

unsafe impl<A: Allocator> system::Allocator for Bridge<A> {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, system::AllocError> {
        self.0.allocate(layout).map_err(|_| system::AllocError)
    }

    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
        self.0.deallocate(ptr, layout)
    }

    unsafe fn grow(
        &self,
        ptr: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, system::AllocError> {
        self.0.grow(ptr, old, new).map_err(|_| system::AllocError)
    }

    unsafe fn shrink(
        &self,
        ptr: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, system::AllocError> {
        self.0.shrink(ptr, old, new).map_err(|_| system::AllocError)
    }
}
