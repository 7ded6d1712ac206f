//! `ManuallyDrop`: a value that is dropped only on request.

use crate::ops::{Deref, DerefMut};
use crate::{fmt, intrinsics};

/// A `T` whose destructor does not run by itself.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct ManuallyDrop<T: ?Sized> {
    value: T,
}

impl<T> ManuallyDrop<T> {
    /// Wraps `value`.
    #[inline(always)]
    #[boxlens::copies(T)]
    pub const fn new(value: T) -> ManuallyDrop<T> {
        ManuallyDrop { value }
    }

    /// Unwraps the value, which will be dropped as usual again.
    #[inline(always)]
    pub const fn into_inner(slot: ManuallyDrop<T>) -> T {
        slot.value
    }

    /// Moves the value out. `slot` must not be used afterwards.
    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T {
        intrinsics::read(&raw const slot.value)
    }
}

impl<T: ?Sized> ManuallyDrop<T> {
    /// Drops the value where it is. `slot` must not be used afterwards.
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) {
        intrinsics::drop_in_place(&raw mut slot.value)
    }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for ManuallyDrop<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The real type keeps its value in a second wrapper, which shows in its debug output.
        let value = fmt::from_fn(|f| f.debug_tuple("MaybeDangling").field(&&self.value).finish());
        f.debug_struct("ManuallyDrop").field("value", &value).finish()
    }
}
