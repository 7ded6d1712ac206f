//! A box whose block is charged to the budget.

use super::alloc::{AllocError, Bridge};
use super::clone::TryClone;
use super::{Allocator, Error, Global, String, Vec};
use std::alloc::Layout;
use std::borrow::Cow;
use std::boxed::Box as StdBox;
use std::fmt::{self, Debug, Display, Formatter};
use std::mem::MaybeUninit;
use std::ops::{Deref, DerefMut};
use std::pin::Pin;

/// A pointer that owns a heap block and the value in it.
pub struct Box<T: ?Sized, A: Allocator = Global> {
    pub(super) inner: StdBox<T, Bridge<A>>,
}

impl<T> Box<T> {
    /// Allocates a block and moves `value` into it. If that is refused, `value` is dropped.
    pub fn try_new(value: T) -> Result<Box<T>, AllocError> {
        Box::try_new_in(value, Global)
    }

    /// Like `try_new`, and promises that the value never moves again.
    pub fn try_pin(value: T) -> Result<Pin<Box<T>>, AllocError> {
        Ok(Box::into_pin(Box::try_new(value)?))
    }
}

impl<T: ?Sized> Box<T> {
    /// Takes over the block of a standard box, and charges it to the budget. Nothing is copied.
    pub fn from_std(b: StdBox<T>) -> Result<Box<T>, Error> {
        Global::charge(Layout::for_value::<T>(&*b))?;
        Ok(unsafe { Box::from_raw_in(StdBox::into_raw(b), Global) })
    }
}

impl<T, A: Allocator> Box<T, A> {
    /// Like `try_new`, with a block from `alloc`.
    pub fn try_new_in(value: T, alloc: A) -> Result<Box<T, A>, AllocError> {
        let block = Box::<T, A>::try_new_uninit_in(alloc)?;
        unsafe {
            core::intrinsics::write(block.inner.ptr.pointer as *mut T, value);
            Ok(Box { inner: StdBox::retype(block.inner, 0) })
        }
    }

    /// Allocates room for a `T` and writes nothing to it.
    pub fn try_new_uninit_in(alloc: A) -> Result<Box<MaybeUninit<T>, A>, AllocError> {
        match StdBox::<T, Bridge<A>>::try_new_uninit_in(Bridge(alloc)) {
            Ok(inner) => Ok(Box { inner }),
            Err(_) => Err(AllocError { layout: Layout::new::<T>() }),
        }
    }

    /// Moves the value out and frees the block.
    pub fn into_inner(boxed: Box<T, A>) -> T {
        *boxed.inner
    }
}

impl<T, A: Allocator> Box<[T], A> {
    /// Allocates room for `len` elements and writes nothing to it.
    pub fn try_new_uninit_slice_in(len: usize, alloc: A) -> Result<Box<[MaybeUninit<T>], A>, Error> {
        let mut slots = Vec::<MaybeUninit<T>, A>::try_with_capacity_in(len, alloc)?;
        unsafe { slots.set_len(len) };
        slots.try_into_boxed_slice()
    }
}

impl<T, A: Allocator> Box<MaybeUninit<T>, A> {
    /// Treats the block as holding a value. Every field must have been written.
    pub unsafe fn assume_init(self) -> Box<T, A> {
        Box { inner: self.inner.assume_init() }
    }
}

impl<T, A: Allocator> Box<[MaybeUninit<T>], A> {
    /// Treats the block as holding values. Every element must have been written.
    pub unsafe fn assume_init(self) -> Box<[T], A> {
        Box { inner: self.inner.assume_init() }
    }
}

impl<T: ?Sized, A: Allocator> Box<T, A> {
    /// Takes ownership of the block and the value at `raw`.
    pub unsafe fn from_raw_in(raw: *mut T, alloc: A) -> Box<T, A> {
        Box { inner: StdBox::from_raw_in(raw, Bridge(alloc)) }
    }

    /// Gives up ownership, and hands back the allocator.
    pub fn into_raw_with_allocator(b: Box<T, A>) -> (*mut T, A) {
        let (raw, bridge) = StdBox::into_raw_with_allocator(b.inner);
        (raw, bridge.0)
    }

    /// Gives up ownership for good. The block is never freed, nor refunded.
    pub fn leak<'a>(b: Box<T, A>) -> &'a mut T
    where
        A: 'a,
    {
        StdBox::leak(b.inner)
    }

    /// Promises that the value never moves again.
    pub fn into_pin(boxed: Box<T, A>) -> Pin<Box<T, A>>
    where
        A: 'static,
    {
        unsafe { Pin::new_unchecked(boxed) }
    }
}

impl<T: ?Sized, A: Allocator> Deref for Box<T, A> {
    type Target = T;

    fn deref(&self) -> &T {
        &*self.inner
    }
}

impl<T: ?Sized, A: Allocator> DerefMut for Box<T, A> {
    fn deref_mut(&mut self) -> &mut T {
        &mut *self.inner
    }
}

impl<T: ?Sized, A: Allocator> AsRef<T> for Box<T, A> {
    fn as_ref(&self) -> &T {
        &*self.inner
    }
}

impl<T: ?Sized + Debug, A: Allocator> Debug for Box<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.inner, f)
    }
}

impl<T: ?Sized + Display, A: Allocator> Display for Box<T, A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.inner, f)
    }
}

impl<T: ?Sized + PartialEq, A: Allocator> PartialEq for Box<T, A> {
    fn eq(&self, other: &Self) -> bool {
        self.inner == other.inner
    }
}

impl<T: TryClone, A: Allocator + Clone> TryClone for Box<T, A> {
    fn try_clone(&self) -> Result<Box<T, A>, Error> {
        Ok(Box::try_new_in(T::try_clone(self)?, self.inner.alloc.0.clone())?)
    }
}

impl<T: TryClone, A: Allocator + Clone> TryClone for Box<[T], A> {
    fn try_clone(&self) -> Result<Box<[T], A>, Error> {
        Vec::try_from_slice_in(self, self.inner.alloc.0.clone())?.try_into_boxed_slice()
    }
}

impl TryClone for Box<str> {
    fn try_clone(&self) -> Result<Box<str>, Error> {
        Box::<str>::try_from(&**self)
    }
}

impl<T, const N: usize> TryFrom<[T; N]> for Box<[T]> {
    type Error = Error;

    fn try_from(array: [T; N]) -> Result<Box<[T]>, Error> {
        super::vec::try_from_array(array)?.try_into_boxed_slice()
    }
}

impl TryFrom<&[u8]> for Box<[u8]> {
    type Error = Error;

    fn try_from(bytes: &[u8]) -> Result<Box<[u8]>, Error> {
        Vec::try_from_slice_in(bytes, Global)?.try_into_boxed_slice()
    }
}

impl<T, A: Allocator> TryFrom<Vec<T, A>> for Box<[T], A> {
    type Error = Error;

    fn try_from(vec: Vec<T, A>) -> Result<Box<[T], A>, Error> {
        vec.try_into_boxed_slice()
    }
}

impl<T> TryFrom<StdBox<[T]>> for Box<[T]> {
    type Error = Error;

    fn try_from(slice: StdBox<[T]>) -> Result<Box<[T]>, Error> {
        Box::from_std(slice)
    }
}

impl<T, const N: usize> TryFrom<Box<[T]>> for Box<[T; N]> {
    type Error = Box<[T]>;

    fn try_from(slice: Box<[T]>) -> Result<Box<[T; N]>, Box<[T]>> {
        if slice.len() == N {
            Ok(Box { inner: unsafe { StdBox::retype(slice.inner, 0) } })
        } else {
            Err(slice)
        }
    }
}

impl TryFrom<&str> for Box<str> {
    type Error = Error;

    fn try_from(text: &str) -> Result<Box<str>, Error> {
        String::try_from(text)?.try_into_boxed_str()
    }
}

impl TryFrom<String> for Box<str> {
    type Error = Error;

    fn try_from(text: String) -> Result<Box<str>, Error> {
        text.try_into_boxed_str()
    }
}

impl TryFrom<std::string::String> for Box<str> {
    type Error = Error;

    fn try_from(text: std::string::String) -> Result<Box<str>, Error> {
        Box::from_std(text.into_boxed_str())
    }
}

impl TryFrom<Cow<'_, str>> for Box<str> {
    type Error = Error;

    fn try_from(text: Cow<'_, str>) -> Result<Box<str>, Error> {
        Box::<str>::try_from(&*text)
    }
}
