//! The interfaces of memory allocators.

mod layout;

pub use layout::{Layout, LayoutError, LayoutError as LayoutErr};

use crate::error::Error;
use crate::ptr::NonNull;
use crate::{fmt, intrinsics};

/// An allocator that can serve the whole program through `#[global_allocator]`.
pub unsafe trait GlobalAlloc {
    /// A new block, or null.
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;

    /// Frees a block that was allocated with `layout`.
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);

    /// A new block of zeros, or null.
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let block = self.alloc(layout);
        if !block.is_null() {
            intrinsics::write_bytes(block, 0, layout.size());
        }
        block
    }

    /// Moves the contents to a block of `new_size` bytes, or returns null and leaves the old block alone.
    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let block = self.alloc(Layout::from_size_align_unchecked(new_size, layout.align()));
        if !block.is_null() {
            intrinsics::copy_nonoverlapping::<u8>(ptr, block, layout.size().min(new_size));
            self.dealloc(ptr, layout);
        }
        block
    }
}

/// An allocator could not provide the memory.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[unstable(feature = "allocator_api")]
pub struct AllocError;

impl fmt::Display for AllocError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("memory allocation failed")
    }
}

impl Error for AllocError {}

/// What an `Allocator` answers a request with.
type Block = Result<NonNull<[u8]>, AllocError>;

/// An allocator that a single `Box` or `Vec` can be given.
#[unstable(feature = "allocator_api")]
pub unsafe trait Allocator {
    /// A new block.
    fn allocate(&self, layout: Layout) -> Block;

    /// Frees a block that was allocated with `layout`.
    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout);

    /// A new block of zeros.
    fn allocate_zeroed(&self, layout: Layout) -> Block {
        let block = self.allocate(layout)?;
        unsafe { intrinsics::write_bytes(block.as_ptr() as *mut u8, 0, block.len()) };
        Ok(block)
    }

    /// Moves the contents to a larger block.
    unsafe fn grow(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
        relocate(self, ptr, old_layout, self.allocate(new_layout)?, old_layout.size())
    }

    /// Moves the contents to a larger block whose other bytes are zero.
    unsafe fn grow_zeroed(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
        relocate(self, ptr, old_layout, self.allocate_zeroed(new_layout)?, old_layout.size())
    }

    /// Moves as much of the contents as fits to a smaller block.
    unsafe fn shrink(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
        relocate(self, ptr, old_layout, self.allocate(new_layout)?, new_layout.size())
    }

    /// Borrows the allocator. A reference to an allocator is one too.
    fn by_ref(&self) -> &Self
    where
        Self: Sized,
    {
        self
    }
}

/// Copies `kept` bytes from the old block to the new one, and frees the old one.
unsafe fn relocate<A: ?Sized + Allocator>(
    allocator: &A,
    old: NonNull<u8>,
    old_layout: Layout,
    new: NonNull<[u8]>,
    kept: usize,
) -> Block {
    intrinsics::copy_nonoverlapping::<u8>(old.as_ptr(), new.as_ptr() as *mut u8, kept);
    A::deallocate(allocator, old, old_layout);
    Ok(new)
}

macro_rules! allocator_by_reference {
    ($Reference:ty) => {
        unsafe impl<A: ?Sized + Allocator> Allocator for $Reference {
            fn allocate(&self, layout: Layout) -> Block {
                A::allocate(self, layout)
            }

            unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
                A::deallocate(self, ptr, layout)
            }

            fn allocate_zeroed(&self, layout: Layout) -> Block {
                A::allocate_zeroed(self, layout)
            }

            unsafe fn grow(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
                A::grow(self, ptr, old_layout, new_layout)
            }

            unsafe fn grow_zeroed(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
                A::grow_zeroed(self, ptr, old_layout, new_layout)
            }

            unsafe fn shrink(&self, ptr: NonNull<u8>, old_layout: Layout, new_layout: Layout) -> Block {
                A::shrink(self, ptr, old_layout, new_layout)
            }
        }
    };
}

#[boxlens::impls(reference)]
allocator_by_reference!(&A);
#[boxlens::impls(reference)]
allocator_by_reference!(&mut A);
