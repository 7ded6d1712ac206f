//! Arrays: building them, converting them and comparing them.

mod default;
mod iter;

pub use iter::IntoIter;

use crate::borrow::{Borrow, BorrowMut};
use crate::cmp::Ordering;
use crate::error::Error;
use crate::mem::{ManuallyDrop, MaybeUninit};
use crate::ops::{Index, IndexMut};
use crate::slice::{Iter, IterMut};
use crate::{fmt, intrinsics};

/// Elements that nothing else owns for the moment, and that must be dropped if a closure panics.
struct Guarded<T> {
    first: *mut T,
    count: usize,
}

impl<T> Drop for Guarded<T> {
    fn drop(&mut self) {
        unsafe { intrinsics::drop_in_place(crate::ptr::slice_from_raw_parts_mut(self.first, self.count)) }
    }
}

/// Writes `make(0)`, `make(1)` and so on to the `len` uninitialized elements from `first` on.
pub(crate) unsafe fn initialize<T, F: FnMut(usize) -> T>(first: *mut T, len: usize, mut make: F) {
    let mut written = Guarded { first, count: 0 };
    while written.count < len {
        intrinsics::write(first.add(written.count), make(written.count));
        written.count += 1;
    }
    intrinsics::forget(written)
}

/// An array whose elements are `make(0)`, `make(1)` and so on.
#[boxlens::copies([T; N], [T; N], [T; N], T, T, T, T, T, T, T, T)]
pub fn from_fn<T, const N: usize, F: FnMut(usize) -> T>(make: F) -> [T; N] {
    let mut array = MaybeUninit::<[T; N]>::uninit();
    unsafe {
        initialize(&raw mut array as *mut T, N, make);
        intrinsics::read(&raw const array as *const [T; N])
    }
}

/// An array of clones of `value`, with `value` itself last.
pub fn repeat<T: Clone, const N: usize>(value: T) -> [T; N] {
    let mut values = crate::iter::repeat_n(value, N);
    from_fn(|_| values.next().unwrap())
}

/// One value as an array.
pub const fn from_ref<T>(value: &T) -> &[T; 1] {
    unsafe { &*(value as *const T as *const [T; 1]) }
}

/// One value as a mutable array.
pub const fn from_mut<T>(value: &mut T) -> &mut [T; 1] {
    unsafe { &mut *(value as *mut T as *mut [T; 1]) }
}

impl<T, const N: usize> [T; N] {
    /// An array of `f` of each element.
    pub fn map<F: FnMut(T) -> U, U>(self, mut f: F) -> [U; N] {
        let mut source = ManuallyDrop::new(self);
        let mut rest = Guarded { first: &raw mut source as *mut T, count: N };
        from_fn(|_| unsafe {
            let element = rest.first;
            rest.first = element.add(1);
            rest.count -= 1;
            f(intrinsics::read(element))
        })
    }

    /// The array as a slice.
    pub const fn as_slice(&self) -> &[T] {
        self
    }

    /// The array as a mutable slice.
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        self
    }

    /// An array of references to the elements.
    pub fn each_ref(&self) -> [&T; N] {
        from_fn(|index| &self[index])
    }

    /// An array of mutable references to the elements.
    pub fn each_mut(&mut self) -> [&mut T; N] {
        let mut elements = self.iter_mut();
        from_fn(|_| elements.next().unwrap())
    }
}

impl<T: Copy, const N: usize> Copy for [T; N] {}

impl<T: Clone, const N: usize> Clone for [T; N] {
    fn clone(&self) -> Self {
        if intrinsics::has_trivial_clone::<T>() {
            unsafe { intrinsics::read::<Self>(self) }
        } else {
            clone_elements(self)
        }
    }

    fn clone_from(&mut self, source: &Self) {
        self.clone_from_slice(source)
    }
}

#[boxlens::copies([T; N], T)]
fn clone_elements<T: Clone, const N: usize>(array: &[T; N]) -> [T; N] {
    from_fn(|index| T::clone(&array[index]))
}

impl<T, const N: usize> AsRef<[T]> for [T; N] {
    fn as_ref(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> AsMut<[T]> for [T; N] {
    fn as_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, const N: usize> Borrow<[T]> for [T; N] {
    fn borrow(&self) -> &[T] {
        self
    }
}

impl<T, const N: usize> BorrowMut<[T]> for [T; N] {
    fn borrow_mut(&mut self) -> &mut [T] {
        self
    }
}

impl<T, I, const N: usize> Index<I> for [T; N]
where
    [T]: Index<I>,
{
    type Output = <[T] as Index<I>>::Output;

    #[track_caller]
    fn index(&self, index: I) -> &Self::Output {
        <[T] as Index<I>>::index(self, index)
    }
}

impl<T, I, const N: usize> IndexMut<I> for [T; N]
where
    [T]: IndexMut<I>,
{
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut Self::Output {
        <[T] as IndexMut<I>>::index_mut(self, index)
    }
}

impl<'a, T, const N: usize> IntoIterator for &'a [T; N] {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }

    fn __fixed_len() -> Option<usize> {
        Some(N)
    }
}

impl<'a, T, const N: usize> IntoIterator for &'a mut [T; N] {
    type Item = &'a mut T;
    type IntoIter = IterMut<'a, T>;

    fn into_iter(self) -> IterMut<'a, T> {
        self.iter_mut()
    }

    fn __fixed_len() -> Option<usize> {
        Some(N)
    }
}

/// A slice does not have the length of the array that it was to be converted to.
#[derive(Debug, Clone, Copy)]
pub struct TryFromSliceError(());

impl fmt::Display for TryFromSliceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("could not convert slice to array")
    }
}

impl Error for TryFromSliceError {}

impl<'a, T, const N: usize> TryFrom<&'a [T]> for &'a [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a [T]) -> Result<Self, TryFromSliceError> {
        slice.as_array().ok_or(TryFromSliceError(()))
    }
}

impl<'a, T, const N: usize> TryFrom<&'a mut [T]> for &'a mut [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &'a mut [T]) -> Result<Self, TryFromSliceError> {
        slice.as_mut_array().ok_or(TryFromSliceError(()))
    }
}

impl<T: Copy, const N: usize> TryFrom<&[T]> for [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &[T]) -> Result<Self, TryFromSliceError> {
        <&Self>::try_from(slice).copied()
    }
}

impl<T: Copy, const N: usize> TryFrom<&mut [T]> for [T; N] {
    type Error = TryFromSliceError;

    fn try_from(slice: &mut [T]) -> Result<Self, TryFromSliceError> {
        Self::try_from(&*slice)
    }
}

macro_rules! equal_as_slices {
    ($Left:ty, $Right:ty) => {
        impl<A: PartialEq<B>, B, const N: usize> PartialEq<$Right> for $Left {
            fn eq(&self, other: &$Right) -> bool {
                <[A] as PartialEq<[B]>>::eq(&self[..], &other[..])
            }
        }
    };
}

impl<A: PartialEq<B>, B, const N: usize> PartialEq<[B; N]> for [A; N] {
    fn eq(&self, other: &[B; N]) -> bool {
        <[A] as PartialEq<[B]>>::eq(self, other)
    }
}

#[boxlens::impls(array, slice)]
equal_as_slices!([A; N], [B]);
#[boxlens::impls(array, slice)]
equal_as_slices!([A; N], &[B]);
#[boxlens::impls(array, slice)]
equal_as_slices!([A; N], &mut [B]);
#[boxlens::impls(array, slice)]
equal_as_slices!([A], [B; N]);
#[boxlens::impls(array, slice)]
equal_as_slices!(&[A], [B; N]);
#[boxlens::impls(array, slice)]
equal_as_slices!(&mut [A], [B; N]);

impl<T: Eq, const N: usize> Eq for [T; N] {}

impl<T: PartialOrd, const N: usize> PartialOrd for [T; N] {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        <[T] as PartialOrd>::partial_cmp(self, other)
    }
}

impl<T: Ord, const N: usize> Ord for [T; N] {
    fn cmp(&self, other: &Self) -> Ordering {
        <[T] as Ord>::cmp(self, other)
    }
}
