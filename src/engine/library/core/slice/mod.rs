//! Slices: views of values that lie one after another.

mod arrays;
mod chunks;
mod compare;
mod edit;
mod index;
mod iter;
mod part;
mod search;
pub(crate) mod sort;
mod split;

pub use chunks::{
    ArrayWindows, Chunks, ChunksExact, ChunksExactMut, ChunksMut, RChunks, RChunksExact, RChunksExactMut,
    RChunksMut, Windows,
};
pub(crate) use compare::compare_byte_slices;
pub use index::{GetDisjointMutError, SliceIndex, range};
pub(crate) use index::{IndexRange, promised};
pub use iter::{Iter, IterMut};
pub use split::{
    ChunkBy, ChunkByMut, RSplit, RSplitMut, RSplitN, RSplitNMut, Split, SplitInclusive, SplitInclusiveMut,
    SplitMut, SplitN, SplitNMut,
};

use crate::intrinsics;
use crate::ops::Range;

/// The `len` values that start at `data`, which must all be alive and initialized.
#[inline(always)]
pub const unsafe fn from_raw_parts<'a, T>(data: *const T, len: usize) -> &'a [T] {
    &*intrinsics::from_raw_parts::<[T]>(data as *const u8, len)
}

/// The mutable form of `from_raw_parts`.
#[inline(always)]
pub const unsafe fn from_raw_parts_mut<'a, T>(data: *mut T, len: usize) -> &'a mut [T] {
    &mut *intrinsics::from_raw_parts::<[T]>(data as *const u8, len)
}

/// One value as a slice.
pub const fn from_ref<T>(value: &T) -> &[T] {
    unsafe { from_raw_parts::<T>(value, 1) }
}

/// One value as a mutable slice.
pub const fn from_mut<T>(value: &mut T) -> &mut [T] {
    unsafe { from_raw_parts_mut::<T>(value, 1) }
}

pub(crate) const fn empty<'a, T>() -> &'a mut [T] {
    unsafe { from_raw_parts_mut(intrinsics::align_of::<T>() as *mut T, 0) }
}

/// The elements from `start` up to `end`, which must be in order and in bounds.
#[inline(always)]
const unsafe fn between<T>(slice: *const [T], start: usize, end: usize) -> *mut [T] {
    intrinsics::from_raw_parts::<[T]>(
        intrinsics::offset_add(slice as *const T, start) as *const u8,
        end - start,
    )
}

impl<T> [T] {
    /// The number of elements.
    #[inline(always)]
    pub const fn len(&self) -> usize {
        intrinsics::metadata::<[T]>(self)
    }

    /// Whether there are no elements.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The address of the first element.
    #[inline(always)]
    pub const fn as_ptr(&self) -> *const T {
        self as *const [T] as *const T
    }

    /// The address of the first element, for writing.
    #[inline(always)]
    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut [T] as *mut T
    }

    /// The address of the first element, and the address just past the last.
    pub const fn as_ptr_range(&self) -> Range<*const T> {
        self.as_ptr()..unsafe { self.as_ptr().add(self.len()) }
    }

    /// The mutable form of `as_ptr_range`.
    pub const fn as_mut_ptr_range(&mut self) -> Range<*mut T> {
        self.as_mut_ptr()..unsafe { self.as_mut_ptr().add(self.len()) }
    }

    /// The position of `element`, if it points at one of these elements.
    pub fn element_offset(&self, element: &T) -> Option<usize> {
        assert!(size_of::<T>() != 0, "elements are zero-sized");
        let distance = (element as *const T).addr().wrapping_sub(self.as_ptr().addr());
        (distance % size_of::<T>() == 0 && distance < size_of_val(self)).then_some(distance / size_of::<T>())
    }

    /// The first element.
    pub const fn first(&self) -> Option<&T> {
        if let [first, ..] = self { Some(first) } else { None }
    }

    /// The last element.
    pub const fn last(&self) -> Option<&T> {
        if let [.., last] = self { Some(last) } else { None }
    }

    /// The first element and the rest.
    pub const fn split_first(&self) -> Option<(&T, &[T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }

    /// The last element and the rest.
    pub const fn split_last(&self) -> Option<(&T, &[T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }

    /// The elements before `mid` and the rest.
    #[track_caller]
    pub const fn split_at(&self, mid: usize) -> (&[T], &[T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { self.split_at_unchecked(mid) }
    }

    /// Like `split_at`, or `None` if `mid` is past the end.
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&[T], &[T])> {
        if mid <= self.len() { Some(unsafe { self.split_at_unchecked(mid) }) } else { None }
    }

    /// Like `split_at`, for a `mid` that must not be past the end.
    pub const unsafe fn split_at_unchecked(&self, mid: usize) -> (&[T], &[T]) {
        (&*between::<T>(self, 0, mid), &*between::<T>(self, mid, self.len()))
    }

    /// The first element, mutably.
    pub const fn first_mut(&mut self) -> Option<&mut T> {
        if let [first, ..] = self { Some(first) } else { None }
    }

    /// The last element, mutably.
    pub const fn last_mut(&mut self) -> Option<&mut T> {
        if let [.., last] = self { Some(last) } else { None }
    }

    /// The first element and the rest, mutably.
    pub const fn split_first_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [first, rest @ ..] = self { Some((first, rest)) } else { None }
    }

    /// The last element and the rest, mutably.
    pub const fn split_last_mut(&mut self) -> Option<(&mut T, &mut [T])> {
        if let [rest @ .., last] = self { Some((last, rest)) } else { None }
    }

    /// The elements before `mid` and the rest, mutably.
    #[track_caller]
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        assert!(mid <= self.len(), "mid > len");
        unsafe { self.split_at_mut_unchecked(mid) }
    }

    /// Like `split_at_mut`, or `None` if `mid` is past the end.
    pub const fn split_at_mut_checked(&mut self, mid: usize) -> Option<(&mut [T], &mut [T])> {
        if mid <= self.len() { Some(unsafe { self.split_at_mut_unchecked(mid) }) } else { None }
    }

    /// Like `split_at_mut`, for a `mid` that must not be past the end.
    pub const unsafe fn split_at_mut_unchecked(&mut self, mid: usize) -> (&mut [T], &mut [T]) {
        (&mut *between::<T>(self, 0, mid), &mut *between::<T>(self, mid, self.len()))
    }
}

impl<T> Default for &[T] {
    fn default() -> Self {
        empty()
    }
}

impl<T> Default for &mut [T] {
    fn default() -> Self {
        empty()
    }
}

impl<T> AsRef<[T]> for [T] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T> AsMut<[T]> for [T] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}
