//! Conversions between vectors and other sequences.

use super::Vec;
use crate::alloc::Allocator;
use crate::borrow::Cow;
use crate::boxed::Box;
use crate::string::String;
use core::intrinsics;

impl<T, A: Allocator, const N: usize> Vec<[T; N], A> {
    /// The same block, as a vector of the arrays' elements.
    pub fn into_flattened(self) -> Vec<T, A> {
        let (start, len, capacity, alloc) = self.into_raw_parts_with_alloc();
        let len = len.checked_mul(N).expect("vec len overflow");
        unsafe { Vec::from_raw_parts_in(start as *mut T, len, capacity.saturating_mul(N), alloc) }
    }
}

impl<T: Clone> From<&[T]> for Vec<T> {
    fn from(slice: &[T]) -> Vec<T> {
        slice.to_vec()
    }
}

impl<T: Clone> From<&mut [T]> for Vec<T> {
    fn from(slice: &mut [T]) -> Vec<T> {
        slice.to_vec()
    }
}

impl<T: Clone, const N: usize> From<&[T; N]> for Vec<T> {
    fn from(array: &[T; N]) -> Vec<T> {
        array.to_vec()
    }
}

impl<T: Clone, const N: usize> From<&mut [T; N]> for Vec<T> {
    fn from(array: &mut [T; N]) -> Vec<T> {
        array.to_vec()
    }
}

impl<T, const N: usize> From<[T; N]> for Vec<T> {
    fn from(array: [T; N]) -> Vec<T> {
        <[T]>::into_vec(Box::<[T; N]>::new(array))
    }
}

impl<T: Clone> From<Cow<'_, [T]>> for Vec<T> {
    fn from(cow: Cow<'_, [T]>) -> Vec<T> {
        cow.into_owned()
    }
}

impl<T, A: Allocator> From<Box<[T], A>> for Vec<T, A> {
    fn from(slice: Box<[T], A>) -> Vec<T, A> {
        slice.into_vec()
    }
}

impl From<&str> for Vec<u8> {
    fn from(text: &str) -> Vec<u8> {
        text.as_bytes().to_vec()
    }
}

impl From<String> for Vec<u8> {
    fn from(text: String) -> Vec<u8> {
        text.into_bytes()
    }
}

impl<T, A: Allocator, const N: usize> TryFrom<Vec<T, A>> for [T; N] {
    type Error = Vec<T, A>;

    /// Moves the elements off the heap, and frees the block.
    fn try_from(mut vec: Vec<T, A>) -> Result<[T; N], Vec<T, A>> {
        if vec.len != N {
            return Err(vec);
        }
        vec.len = 0;
        Ok(unsafe { intrinsics::read(vec.ptr.pointer as *const [T; N]) })
    }
}
