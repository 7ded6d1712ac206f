//! `Vec`: a growable array on the heap.

mod capacity;
mod collect;
mod convert;
mod drain;
mod edit;
mod into_iter;
mod traits;

use crate::alloc::{Allocator, Global, blocks};
use crate::boxed::Box;
use core::intrinsics::{self, align_of, size_of};
use core::marker::PhantomData;
use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut};
use core::panic::UnwindSafe;
use core::ptr::NonNull;

pub use collect::{InPlaceSource, from_block, from_elem, from_elem_in, write_elements};
pub use drain::{Drain, ExtractIf, Splice};
pub use into_iter::IntoIter;

/// A block with room for `cap` elements, of which the first `len` are in use.
pub struct Vec<T, A: Allocator = Global> {
    cap: Cap,
    ptr: NonNull<T>,
    len: usize,
    alloc: A,
    owns: PhantomData<T>,
}

/// A capacity never passes `isize::MAX`, which leaves the values above free for an enclosing enum.
#[boxlens::valid_range(0, 0x7fff_ffff_ffff_ffff)]
pub(crate) struct Cap(pub usize);

impl<T> Vec<T> {
    /// An empty vector. It allocates nothing until the first element arrives.
    pub const fn new() -> Vec<T> {
        Vec {
            cap: Cap(0),
            ptr: NonNull { pointer: align_of::<T>() as *const T },
            len: 0,
            alloc: Global,
            owns: PhantomData,
        }
    }

    /// An empty vector with room for exactly `capacity` elements.
    pub fn with_capacity(capacity: usize) -> Vec<T> {
        Vec::allocate(capacity, false, Global)
    }

    /// Takes ownership of a block with room for `capacity` elements, `length` of them initialized.
    pub unsafe fn from_raw_parts(ptr: *mut T, length: usize, capacity: usize) -> Vec<T> {
        Vec::from_raw_parts_in(ptr, length, capacity, Global)
    }

    /// Gives up ownership, and returns the pointer, the length and the capacity.
    pub fn into_raw_parts(self) -> (*mut T, usize, usize) {
        let (ptr, length, capacity, _) = self.into_raw_parts_with_alloc();
        (ptr, length, capacity)
    }
}

impl<T, A: Allocator> Vec<T, A> {
    /// Like `new`, with blocks from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub const fn new_in(alloc: A) -> Vec<T, A> {
        Vec {
            cap: Cap(0),
            ptr: NonNull { pointer: align_of::<T>() as *const T },
            len: 0,
            alloc,
            owns: PhantomData,
        }
    }

    /// Like `with_capacity`, with blocks from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn with_capacity_in(capacity: usize, alloc: A) -> Vec<T, A> {
        Vec::allocate(capacity, false, alloc)
    }

    /// Like `from_raw_parts`, for a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub unsafe fn from_raw_parts_in(ptr: *mut T, length: usize, capacity: usize, alloc: A) -> Vec<T, A> {
        if length > capacity {
            intrinsics::undefined_behavior("other", "a `Vec` was made with a length beyond its capacity");
        }
        let cap = Cap(if size_of::<T>() == 0 { 0 } else { capacity });
        Vec { cap, ptr: NonNull { pointer: ptr }, len: length, alloc, owns: PhantomData }
    }

    /// Like `from_raw_parts_in`, from a `NonNull`.
    #[unstable(feature = "allocator_api")]
    pub unsafe fn from_parts_in(ptr: NonNull<T>, length: usize, capacity: usize, alloc: A) -> Vec<T, A> {
        Vec::from_raw_parts_in(ptr.as_ptr(), length, capacity, alloc)
    }

    /// Like `into_raw_parts`, and hands back the allocator too.
    #[unstable(feature = "allocator_api")]
    pub fn into_raw_parts_with_alloc(self) -> (*mut T, usize, usize, A) {
        let parts =
            (self.slot(0), self.len, self.capacity(), unsafe { intrinsics::read(&raw const self.alloc) });
        intrinsics::forget(self);
        parts
    }

    /// Like `into_raw_parts_with_alloc`, with a `NonNull`.
    #[unstable(feature = "allocator_api")]
    pub fn into_parts_with_alloc(self) -> (NonNull<T>, usize, usize, A) {
        let (ptr, length, capacity, alloc) = self.into_raw_parts_with_alloc();
        (NonNull { pointer: ptr }, length, capacity, alloc)
    }

    /// The allocator that the block comes from.
    #[unstable(feature = "allocator_api")]
    pub fn allocator(&self) -> &A {
        &self.alloc
    }

    /// The number of elements.
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no elements.
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// Declares that the first `new_len` elements are initialized. Nothing is written or dropped.
    pub unsafe fn set_len(&mut self, new_len: usize) {
        if new_len > self.capacity() {
            intrinsics::undefined_behavior(
                "out-of-bounds",
                "`set_len` was given a length beyond the capacity",
            );
        }
        self.len = new_len;
    }

    /// The address of the first element.
    pub const fn as_ptr(&self) -> *const T {
        self.ptr.pointer
    }

    /// The address of the first element, for writing.
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self.ptr.pointer as *mut T
    }

    /// All the elements.
    pub const fn as_slice(&self) -> &[T] {
        unsafe { &*intrinsics::from_raw_parts::<[T]>(self.ptr.pointer as *const u8, self.len) }
    }

    /// All the elements, for changing.
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        unsafe { &mut *intrinsics::from_raw_parts::<[T]>(self.ptr.pointer as *const u8, self.len) }
    }

    /// The unused room after the last element.
    pub fn spare_capacity_mut(&mut self) -> &mut [MaybeUninit<T>] {
        unsafe { &mut *(self.slots(self.len, self.capacity()) as *mut [MaybeUninit<T>]) }
    }

    /// Moves `value` to the end. If the block is full, it grows to twice its size first.
    #[boxlens::copies(T)]
    pub fn push(&mut self, value: T) {
        let len = self.len;
        if len == self.cap.0 {
            self.reserve(1);
        }
        unsafe { intrinsics::write(intrinsics::offset_add(self.ptr.pointer, len) as *mut T, value) };
        self.len = len + 1;
    }

    /// Moves the last element out. The capacity stays.
    pub fn pop(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(unsafe { intrinsics::read(intrinsics::offset_add(self.ptr.pointer, self.len)) })
    }

    /// Gives back any spare capacity, and keeps the elements where they are.
    pub fn into_boxed_slice(mut self) -> Box<[T], A> {
        self.shrink_to_fit();
        let (start, len, _, alloc) = self.into_raw_parts_with_alloc();
        unsafe { Box::from_raw_in(intrinsics::from_raw_parts::<[T]>(start as *const u8, len), alloc) }
    }

    /// Gives up ownership for good. The block, spare capacity included, is never freed.
    pub fn leak<'a>(self) -> &'a mut [T]
    where
        A: 'a,
    {
        let elements = self.slots(0, self.len);
        intrinsics::forget(self);
        unsafe { &mut *elements }
    }

    /// The address of the element at `index`, which is at most the capacity.
    pub(crate) fn slot(&self, index: usize) -> *mut T {
        unsafe { intrinsics::offset_add(self.ptr.pointer, index) as *mut T }
    }

    /// The slots from `start` up to `end`, initialized or not.
    pub(crate) fn slots(&self, start: usize, end: usize) -> *mut [T] {
        intrinsics::from_raw_parts(self.slot(start) as *const u8, end - start)
    }
}

/// Frees a vector's block when dropped, so that it happens even if an element's destructor panics.
struct FreeBlock<'a, T, A: Allocator>(&'a Vec<T, A>);

impl<T, A: Allocator> Drop for FreeBlock<'_, T, A> {
    fn drop(&mut self) {
        let vec = self.0;
        unsafe {
            blocks::free(&vec.alloc, vec.ptr.pointer as *mut u8, vec.cap.0 * size_of::<T>(), align_of::<T>())
        }
    }
}

unsafe impl<#[may_dangle] T, A: Allocator> Drop for Vec<T, A> {
    /// Drops the elements from first to last, then frees the block.

    fn drop(&mut self) {
        let _free_block = FreeBlock(&*self);
        if intrinsics::needs_drop::<T>() {
            unsafe {
                intrinsics::drop_in_place(intrinsics::from_raw_parts::<[T]>(
                    self.ptr.pointer as *const u8,
                    self.len,
                ))
            }
        }
    }
}

impl<T, A: Allocator> Deref for Vec<T, A> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        unsafe { &*intrinsics::from_raw_parts::<[T]>(self.ptr.pointer as *const u8, self.len) }
    }
}

impl<T, A: Allocator> DerefMut for Vec<T, A> {
    fn deref_mut(&mut self) -> &mut [T] {
        unsafe { &mut *intrinsics::from_raw_parts::<[T]>(self.ptr.pointer as *const u8, self.len) }
    }
}

unsafe impl<T: Send, A: Allocator + Send> Send for Vec<T, A> {}
unsafe impl<T: Sync, A: Allocator + Sync> Sync for Vec<T, A> {}
impl<T: UnwindSafe, A: Allocator + UnwindSafe> UnwindSafe for Vec<T, A> {}
