//! Sizes of types, and moving values in and out of memory.

mod manually_drop;
mod maybe_uninit;

pub use crate::intrinsics::transmute;
pub use crate::offset_of;
pub use manually_drop::ManuallyDrop;
pub use maybe_uninit::MaybeUninit;

use crate::hash::{Hash, Hasher};
use crate::marker::PhantomData;
use crate::{fmt, intrinsics};

/// The bytes that a `T` occupies, padding included.
#[inline(always)]
pub const fn size_of<T>() -> usize {
    intrinsics::size_of::<T>()
}

/// The bytes that `value` occupies, not counting anything it points to.
pub const fn size_of_val<T: ?Sized>(value: &T) -> usize {
    intrinsics::size_of_val::<T>(value)
}

/// The number that the address of every `T` is a multiple of.
#[inline(always)]
pub const fn align_of<T>() -> usize {
    intrinsics::align_of::<T>()
}

/// The number that the address of `value` must be a multiple of.
pub const fn align_of_val<T: ?Sized>(value: &T) -> usize {
    intrinsics::align_of_val::<T>(value)
}

pub use {align_of as min_align_of, align_of_val as min_align_of_val};

/// Whether dropping a `T` runs any code.
pub const fn needs_drop<T: ?Sized>() -> bool {
    intrinsics::needs_drop::<T>()
}

/// Takes ownership of a value and lets it go out of scope.
pub fn drop<T>(_value: T) {}

/// Takes ownership of a value and never drops it.
pub const fn forget<T>(value: T) {
    intrinsics::forget(value)
}

/// Copies a value.
#[unstable(feature = "mem_copy_fn")]
pub const fn copy<T: Copy>(value: &T) -> T {
    *value
}

/// Exchanges two values.
#[boxlens::copies(T)]
pub const fn swap<T>(a: &mut T, b: &mut T) {
    unsafe { intrinsics::swap::<T>(a, b, 1) }
}

/// Moves `value` into `place`, and returns what was there.
pub const fn replace<T>(place: &mut T, value: T) -> T {
    unsafe {
        let old = intrinsics::read::<T>(place);
        intrinsics::write::<T>(place, value);
        old
    }
}

/// Moves the value out of `place`, leaving the type's default.
pub fn take<T: Default>(place: &mut T) -> T {
    replace(place, T::default())
}

/// A `T` whose bytes are all zero, which must be a valid `T`.
#[inline(always)]
pub const unsafe fn zeroed<T>() -> T {
    MaybeUninit::<T>::zeroed().assume_init()
}

/// A `T` that was never initialized. This is undefined behaviour for nearly every type: use `MaybeUninit`.
#[inline(always)]
pub unsafe fn uninitialized<T>() -> T {
    MaybeUninit::<T>::uninit().assume_init()
}

/// Reads the first bytes of `source` as a `Dst`.
#[track_caller]
pub const unsafe fn transmute_copy<Src, Dst>(source: &Src) -> Dst {
    assert!(size_of::<Src>() >= size_of::<Dst>(), "cannot transmute_copy if Dst is larger than Src");
    crate::ptr::read_unaligned(source as *const Src as *const Dst)
}

/// Which variant of the enum `T` a value is.
pub struct Discriminant<T>(isize, PhantomData<fn() -> T>);

/// The variant of `value`, without its fields.
pub const fn discriminant<T>(value: &T) -> Discriminant<T> {
    Discriminant(intrinsics::discriminant_value(value) as isize, PhantomData)
}

impl<T> Copy for Discriminant<T> {}
impl<T> Eq for Discriminant<T> {}

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_isize(self.0)
    }
}

impl<T> fmt::Debug for Discriminant<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Discriminant").field(&self.0).finish()
    }
}

/// Like `size_of_val`, through a raw pointer.
#[unstable(feature = "layout_for_ptr")]
pub const unsafe fn size_of_val_raw<T: ?Sized>(value: *const T) -> usize {
    intrinsics::size_of_val(value)
}

/// Like `align_of_val`, through a raw pointer.
#[unstable(feature = "layout_for_ptr")]
pub const unsafe fn align_of_val_raw<T: ?Sized>(value: *const T) -> usize {
    intrinsics::align_of_val(value)
}
