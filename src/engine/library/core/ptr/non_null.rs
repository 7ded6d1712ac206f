//! `NonNull`: a raw pointer that is never null, so that `Option` of it needs no extra room.

use crate::cmp::Ordering;
use crate::hash::{Hash, Hasher};
use crate::marker::Unsize;
use crate::mem::MaybeUninit;
use crate::num::NonZero;
use crate::ops::CoerceUnsized;
use crate::{fmt, intrinsics, ptr};

/// A `*mut T` that is never null.
#[repr(transparent)]
#[boxlens::valid_range(1, 0xffff_ffff_ffff_ffff)]
pub struct NonNull<T: ?Sized> {
    pointer: *const T,
}

impl<T: ?Sized> NonNull<T> {
    /// Wraps `pointer`, unless it is null.
    pub const fn new(pointer: *mut T) -> Option<Self> {
        if pointer as *const u8 as usize == 0 { None } else { Some(NonNull { pointer }) }
    }

    /// Wraps `pointer`, which must not be null.
    pub const unsafe fn new_unchecked(pointer: *mut T) -> Self {
        if pointer as *const u8 as usize == 0 {
            intrinsics::undefined_behavior(
                "invalid-value",
                "`NonNull::new_unchecked` was given a null pointer",
            );
        }
        NonNull { pointer }
    }

    /// Points at what `reference` refers to.
    pub const fn from_ref(reference: &T) -> Self {
        NonNull { pointer: reference }
    }

    /// Points at what `reference` refers to, for writing.
    pub const fn from_mut(reference: &mut T) -> Self {
        NonNull { pointer: reference }
    }

    /// The raw pointer.
    #[inline(always)]
    pub const fn as_ptr(self) -> *mut T {
        self.pointer as *mut T
    }

    /// A reference to the value, which must be alive.
    #[inline(always)]
    pub const unsafe fn as_ref<'a>(&self) -> &'a T {
        &*self.pointer
    }

    /// A mutable reference to the value, which must be alive.
    #[inline(always)]
    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T {
        &mut *(self.pointer as *mut T)
    }

    /// The same address as a pointer to `U`.
    pub const fn cast<U>(self) -> NonNull<U> {
        NonNull { pointer: self.pointer as *const U }
    }

    /// The address as a number.
    pub fn addr(self) -> NonZero<usize> {
        unsafe { NonZero::new_unchecked(self.pointer.addr()) }
    }

    /// The same pointer with another address.
    pub fn with_addr(self, addr: NonZero<usize>) -> Self {
        NonNull { pointer: self.pointer.with_addr(addr.get()) }
    }

    /// The same pointer with the address that `f` makes of this one.
    pub fn map_addr(self, f: impl FnOnce(NonZero<usize>) -> NonZero<usize>) -> Self {
        self.with_addr(f(self.addr()))
    }

    /// The address as a number, which may be made into a pointer again.
    pub fn expose_provenance(self) -> NonZero<usize> {
        self.addr()
    }

    /// Moves by `count` bytes, staying inside the allocation.
    pub const unsafe fn byte_offset(self, count: isize) -> Self {
        NonNull { pointer: self.pointer.byte_offset(count) }
    }

    /// Moves forwards by `count` bytes, staying inside the allocation.
    pub const unsafe fn byte_add(self, count: usize) -> Self {
        NonNull { pointer: self.pointer.byte_add(count) }
    }

    /// Moves backwards by `count` bytes, staying inside the allocation.
    pub const unsafe fn byte_sub(self, count: usize) -> Self {
        NonNull { pointer: self.pointer.byte_sub(count) }
    }

    /// The distance in bytes from `origin`, in the same allocation.
    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: NonNull<U>) -> isize {
        self.pointer.byte_offset_from(origin.pointer)
    }

    /// Runs the value's destructor, leaving its memory allocated.
    pub unsafe fn drop_in_place(self) {
        intrinsics::drop_in_place(self.as_ptr())
    }
}

impl<T> NonNull<T> {
    /// An aligned pointer to nothing, for values of no size and for buffers not yet allocated.
    pub const fn dangling() -> Self {
        NonNull { pointer: intrinsics::align_of::<T>() as *const T }
    }

    /// A pointer to `addr` that may not be used to reach memory.
    pub const fn without_provenance(addr: NonZero<usize>) -> Self {
        NonNull { pointer: addr.get() as *const T }
    }

    /// The distance in values from `origin`, which must not come later.
    pub const unsafe fn offset_from_unsigned(self, origin: NonNull<T>) -> usize {
        self.pointer.offset_from_unsigned(origin.pointer)
    }

    /// Moves by `count` values, staying inside the allocation.
    pub const unsafe fn offset(self, count: isize) -> Self {
        NonNull { pointer: intrinsics::offset(self.pointer, count) }
    }

    /// Moves forwards by `count` values, staying inside the allocation.
    #[inline(always)]
    pub const unsafe fn add(self, count: usize) -> Self {
        NonNull { pointer: intrinsics::offset_add(self.pointer, count) }
    }

    /// Moves backwards by `count` values, staying inside the allocation.
    pub const unsafe fn sub(self, count: usize) -> Self {
        NonNull { pointer: self.pointer.sub(count) }
    }

    /// The distance in values from `origin`, in the same allocation.
    pub const unsafe fn offset_from(self, origin: NonNull<T>) -> isize {
        intrinsics::offset_from(self.pointer, origin.pointer)
    }

    /// Copies the value out, leaving the memory as it is.
    pub const unsafe fn read(self) -> T {
        intrinsics::read(self.pointer)
    }

    /// Moves `value` here, without reading or dropping what was there.
    #[inline(always)]
    pub const unsafe fn write(self, value: T) {
        intrinsics::write(self.pointer as *mut T, value)
    }

    /// Like `read`, at an address that need not be aligned.
    pub const unsafe fn read_unaligned(self) -> T {
        self.pointer.read_unaligned()
    }

    /// Like `write`, at an address that need not be aligned.
    pub const unsafe fn write_unaligned(self, value: T) {
        self.as_ptr().write_unaligned(value)
    }

    /// Like `read`, and never optimized away.
    pub unsafe fn read_volatile(self) -> T {
        self.pointer.read_volatile()
    }

    /// Like `write`, and never optimized away.
    pub unsafe fn write_volatile(self, value: T) {
        self.as_ptr().write_volatile(value)
    }

    /// Sets every byte of `count` values to `byte`.
    pub const unsafe fn write_bytes(self, byte: u8, count: usize) {
        intrinsics::write_bytes(self.as_ptr(), byte, count)
    }

    /// Moves `value` here, and returns what was there.
    pub const unsafe fn replace(self, value: T) -> T {
        ptr::replace(self.as_ptr(), value)
    }

    /// Exchanges the value with the one at `other`.
    pub const unsafe fn swap(self, other: NonNull<T>) {
        ptr::swap(self.as_ptr(), other.as_ptr())
    }

    /// Copies `count` values to `destination`, which may overlap them.
    pub const unsafe fn copy_to(self, destination: NonNull<T>, count: usize) {
        intrinsics::copy(self.pointer, destination.as_ptr(), count)
    }

    /// Copies `count` values to `destination`, which must not overlap them.
    pub const unsafe fn copy_to_nonoverlapping(self, destination: NonNull<T>, count: usize) {
        intrinsics::copy_nonoverlapping(self.pointer, destination.as_ptr(), count)
    }

    /// Copies `count` values here from `source`, which may overlap them.
    pub const unsafe fn copy_from(self, source: NonNull<T>, count: usize) {
        source.copy_to(self, count)
    }

    /// Copies `count` values here from `source`, which must not overlap them.
    pub const unsafe fn copy_from_nonoverlapping(self, source: NonNull<T>, count: usize) {
        source.copy_to_nonoverlapping(self, count)
    }

    /// How many values further on the address is a multiple of `align`, or `usize::MAX` if it never is.
    pub fn align_offset(self, align: usize) -> usize {
        self.pointer.align_offset(align)
    }

    /// Whether the address suits a `T`.
    pub fn is_aligned(self) -> bool {
        self.pointer.is_aligned()
    }
}

impl<T> NonNull<[T]> {
    /// A pointer to `len` values starting at `data`.
    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self {
        NonNull { pointer: intrinsics::from_raw_parts::<[T]>(data.pointer as *const u8, len) }
    }

    /// The number of elements.
    pub const fn len(self) -> usize {
        intrinsics::metadata(self.pointer)
    }

    /// Whether there are no elements.
    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }

    /// A pointer to the first element.
    #[unstable(feature = "slice_ptr_get")]
    pub const fn as_non_null_ptr(self) -> NonNull<T> {
        self.cast()
    }

    /// The elements, which need not be initialized, for writing.
    #[unstable(feature = "ptr_as_uninit")]
    pub const unsafe fn as_uninit_slice_mut<'a>(self) -> &'a mut [MaybeUninit<T>] {
        &mut *(self.pointer as *mut [MaybeUninit<T>])
    }

    /// A raw pointer to the first element.
    #[unstable(feature = "slice_ptr_get")]
    pub const fn as_mut_ptr(self) -> *mut T {
        self.pointer as *mut T
    }
}

impl<T: ?Sized> !Send for NonNull<T> {}
impl<T: ?Sized> !Sync for NonNull<T> {}
impl<T: ?Sized> Copy for NonNull<T> {}
impl<T: ?Sized> Eq for NonNull<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> {}

impl<T: ?Sized> Clone for NonNull<T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool {
        ptr::eq(self.pointer, other.pointer)
    }
}

impl<T: ?Sized> PartialOrd for NonNull<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl<T: ?Sized> Ord for NonNull<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        Ord::cmp(&self.pointer, &other.pointer)
    }
}

impl<T: ?Sized> Hash for NonNull<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        ptr::hash(self.pointer, state)
    }
}

impl<T: ?Sized> From<&T> for NonNull<T> {
    fn from(reference: &T) -> Self {
        NonNull { pointer: reference }
    }
}

impl<T: ?Sized> From<&mut T> for NonNull<T> {
    fn from(reference: &mut T) -> Self {
        NonNull { pointer: reference }
    }
}

impl<T: ?Sized> fmt::Debug for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.pointer, f)
    }
}

impl<T: ?Sized> fmt::Pointer for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.pointer, f)
    }
}
