//! Traits without methods, and types without data, that state facts about other types.

use crate::cell::UnsafeCell;
use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};

/// Types whose size is known at compile time.
pub trait Sized {}

/// Types that are duplicated by copying their bytes, so that using a value does not move it.
pub trait Copy: Clone {}

/// Types that can be viewed as the unsized type `T`, as an array can be viewed as a slice.
#[unstable(feature = "unsize")]
pub trait Unsize<T: ?Sized> {}

/// The tuple types.
#[unstable(feature = "tuple_trait")]
pub trait Tuple {}

/// The function pointer types.
#[unstable(feature = "fn_ptr_trait")]
pub trait FnPtr: Copy {}

/// Types that can be moved to another thread.
pub unsafe auto trait Send {}

/// Types that several threads can use through shared references.
pub unsafe auto trait Sync {}

/// Types that can be moved even after they are pinned.
pub auto trait Unpin {}

impl<T: ?Sized> !Send for *const T {}
impl<T: ?Sized> !Send for *mut T {}
unsafe impl<T: ?Sized + Sync> Send for &T {}

impl<T: ?Sized> !Sync for *const T {}
impl<T: ?Sized> !Sync for *mut T {}
impl<T: ?Sized> !Sync for UnsafeCell<T> {}

impl<T: ?Sized> Unpin for &T {}
impl<T: ?Sized> Unpin for &mut T {}
impl<T: ?Sized> Unpin for *const T {}
impl<T: ?Sized> Unpin for *mut T {}

/// A field that keeps its owner from being `Unpin`.
#[derive(Debug, Default, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PhantomPinned;

impl !Unpin for PhantomPinned {}

/// A field of no size that makes its owner act as if it held a `T`.
pub struct PhantomData<T: ?Sized>;

unsafe impl<T: ?Sized + Send> Send for PhantomData<T> {}
unsafe impl<T: ?Sized + Sync> Sync for PhantomData<T> {}
impl<T: ?Sized + Unpin> Unpin for PhantomData<T> {}
impl<T: ?Sized> Copy for PhantomData<T> {}
impl<T: ?Sized> Eq for PhantomData<T> {}

impl<T: ?Sized> Clone for PhantomData<T> {
    fn clone(&self) -> Self {
        PhantomData
    }
}

impl<T: ?Sized> Default for PhantomData<T> {
    fn default() -> Self {
        PhantomData
    }
}

impl<T: ?Sized> PartialEq for PhantomData<T> {
    fn eq(&self, _other: &Self) -> bool {
        true
    }
}

impl<T: ?Sized> PartialOrd for PhantomData<T> {
    fn partial_cmp(&self, _other: &Self) -> Option<Ordering> {
        Some(Ordering::Equal)
    }
}

impl<T: ?Sized> Ord for PhantomData<T> {
    fn cmp(&self, _other: &Self) -> Ordering {
        Ordering::Equal
    }
}

impl<T: ?Sized> Hash for PhantomData<T> {
    fn hash<H: Hasher>(&self, _state: &mut H) {}
}

impl<T: ?Sized> fmt::Debug for PhantomData<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "PhantomData<{}>", crate::any::type_name::<T>())
    }
}
