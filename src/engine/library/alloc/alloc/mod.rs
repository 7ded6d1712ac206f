//! The global allocator, and what happens when it has no memory left.

pub(crate) mod blocks;

use core::intrinsics;
use core::ptr::NonNull;

pub use core::alloc::*;

/// The allocator that `Box`, `Vec` and the rest use unless they are given another.
#[unstable(feature = "allocator_api")]
#[derive(Clone, Copy, Debug, Default)]
pub struct Global;

/// Asks the global allocator for an uninitialized block. Returns null if there is none.
pub unsafe fn alloc(layout: Layout) -> *mut u8 {
    if intrinsics::has_global_allocator() {
        return intrinsics::global_allocator().alloc(layout);
    }
    intrinsics::allocate(layout.size(), layout.align(), false, true)
}

/// Asks the global allocator for a block of zeros. Returns null if there is none.
pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    if intrinsics::has_global_allocator() {
        return intrinsics::global_allocator().alloc_zeroed(layout);
    }
    intrinsics::allocate(layout.size(), layout.align(), true, true)
}

/// Changes a block's size, and may move it. Returns null, with the old block intact, if it cannot.
pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
    if intrinsics::has_global_allocator() {
        return intrinsics::global_allocator().realloc(ptr, layout, new_size);
    }
    intrinsics::reallocate(ptr, layout.size(), layout.align(), new_size, true)
}

/// Frees a block. `layout` must be the one it was allocated with.
pub unsafe fn dealloc(ptr: *mut u8, layout: Layout) {
    if intrinsics::has_global_allocator() {
        return intrinsics::global_allocator().dealloc(ptr, layout);
    }
    intrinsics::deallocate(ptr, layout.size(), layout.align(), true)
}

#[doc(hidden)]
pub static mut ERROR_HOOK: Option<fn(Layout)> = None;

/// Ends the program because an allocation failed. No destructor runs.
pub fn handle_alloc_error(layout: Layout) -> ! {
    if let Some(hook) = unsafe { ERROR_HOOK } {
        hook(layout);
        intrinsics::abort("an allocation failed, and the hook for that returned");
    }
    if intrinsics::panic_on_allocation_failure() {
        panic!("memory allocation of {} bytes failed", layout.size());
    }
    intrinsics::abort_on_allocation_failure(layout.size())
}

/// The free functions above as a `GlobalAlloc`, so that `Global` and `System` can share `Adapter`.
struct Registered;

unsafe impl GlobalAlloc for Registered {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        alloc(layout)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        alloc_zeroed(layout)
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        realloc(ptr, layout, new_size)
    }

    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout) {
        dealloc(ptr, layout)
    }
}

/// Adds to a `GlobalAlloc` what `Allocator` promises beyond it: empty blocks and changes of alignment.
#[doc(hidden)]
pub struct Adapter<G>(pub G);

impl<G: GlobalAlloc> Adapter<G> {
    /// A new block.
    pub fn allocate(&self, layout: Layout, zeroed: bool) -> Result<NonNull<[u8]>, AllocError> {
        let start = match layout.size() {
            0 => layout.align() as *mut u8,
            _ if zeroed => unsafe { self.0.alloc_zeroed(layout) },
            _ => unsafe { self.0.alloc(layout) },
        };
        block_or_error(start, layout.size())
    }

    /// Frees a block, unless it is empty.
    pub unsafe fn deallocate(&self, block: NonNull<u8>, layout: Layout) {
        if layout.size() != 0 {
            self.0.dealloc(block.as_ptr(), layout);
        }
    }

    /// The block with a new layout. `zeroed` asks for zeros in the bytes that it gains.
    pub unsafe fn resize(
        &self,
        block: NonNull<u8>,
        old: Layout,
        new: Layout,
        zeroed: bool,
    ) -> Result<NonNull<[u8]>, AllocError> {
        if old.size() == 0 || new.size() == 0 || old.align() != new.align() {
            let moved = self.allocate(new, zeroed)?;
            intrinsics::copy_nonoverlapping(
                block.as_ptr(),
                moved.as_ptr() as *mut u8,
                old.size().min(new.size()),
            );
            self.deallocate(block, old);
            return Ok(moved);
        }
        let start = self.0.realloc(block.as_ptr(), old, new.size());
        if zeroed && !start.is_null() {
            start.add(old.size()).write_bytes(0, new.size() - old.size());
        }
        block_or_error(start, new.size())
    }
}

fn block_or_error(start: *mut u8, size: usize) -> Result<NonNull<[u8]>, AllocError> {
    match NonNull::new(start) {
        Some(start) => Ok(NonNull::slice_from_raw_parts(start, size)),
        None => Err(AllocError),
    }
}

unsafe impl Allocator for Global {
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(Registered).allocate(layout, false)
    }

    fn allocate_zeroed(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(Registered).allocate(layout, true)
    }

    unsafe fn deallocate(&self, ptr: NonNull<u8>, layout: Layout) {
        Adapter(Registered).deallocate(ptr, layout)
    }

    unsafe fn grow(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(Registered).resize(ptr, old, new, false)
    }

    unsafe fn grow_zeroed(
        &self,
        ptr: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(Registered).resize(ptr, old, new, true)
    }

    unsafe fn shrink(&self, ptr: NonNull<u8>, old: Layout, new: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Adapter(Registered).resize(ptr, old, new, false)
    }
}
