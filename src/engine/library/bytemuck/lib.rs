//! A model of the `bytemuck` crate's zeroed allocation: values that never pass through the stack.

use std::marker::PhantomData;
use std::mem::{ManuallyDrop, MaybeUninit};

pub use allocation::*;

/// The types for which all zero bytes are a valid value.
pub unsafe trait Zeroable: Sized {
    /// That value, on the stack.
    fn zeroed() -> Self {
        unsafe { std::mem::zeroed() }
    }
}

macro_rules! zeroable {
    ($($type:ty)*) => { $(unsafe impl Zeroable for $type {})* };
}

zeroable!(() bool char u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

unsafe impl<T: Zeroable, const N: usize> Zeroable for [T; N] {}
unsafe impl<A: Zeroable, B: Zeroable> Zeroable for (A, B) {}
unsafe impl<A: Zeroable, B: Zeroable, C: Zeroable> Zeroable for (A, B, C) {}
unsafe impl<T> Zeroable for *const T {}
unsafe impl<T> Zeroable for *mut T {}
unsafe impl<T: ?Sized> Zeroable for Option<Box<T>> {}
unsafe impl<T: ?Sized> Zeroable for Option<&T> {}
unsafe impl<T: ?Sized> Zeroable for PhantomData<T> {}
unsafe impl<T> Zeroable for MaybeUninit<T> {}
unsafe impl<T: Zeroable> Zeroable for ManuallyDrop<T> {}
unsafe impl<T: Zeroable> Zeroable for std::cell::Cell<T> {}

/// The `Zeroable` types for which any bytes at all are a valid value.
pub unsafe trait Pod: Zeroable + Copy + 'static {}

macro_rules! pod {
    ($($type:ty)*) => { $(unsafe impl Pod for $type {})* };
}

pod!(() u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64);

unsafe impl<T: Pod, const N: usize> Pod for [T; N] {}

/// Zeroed values on the heap.
pub mod allocation {
    use super::Zeroable;

    /// A zeroed value in a new block. Panics if memory runs out.
    pub fn zeroed_box<T: Zeroable>() -> Box<T> {
        try_zeroed_box().unwrap()
    }

    /// Like `zeroed_box`, but returns an error when memory runs out.
    pub fn try_zeroed_box<T: Zeroable>() -> Result<Box<T>, ()> {
        Ok(unsafe { Box::<T>::try_new_zeroed().map_err(drop)?.assume_init() })
    }

    /// `length` zeroed elements in a new block. Panics if memory runs out.
    pub fn zeroed_slice_box<T: Zeroable>(length: usize) -> Box<[T]> {
        try_zeroed_slice_box(length).unwrap()
    }

    /// Like `zeroed_slice_box`, but returns an error when memory runs out.
    pub fn try_zeroed_slice_box<T: Zeroable>(length: usize) -> Result<Box<[T]>, ()> {
        Ok(unsafe { Box::<[T]>::try_new_zeroed_slice(length).map_err(drop)?.assume_init() })
    }

    /// Like `zeroed_slice_box`, as a vector.
    pub fn zeroed_vec<T: Zeroable>(length: usize) -> Vec<T> {
        try_zeroed_vec(length).unwrap()
    }

    /// Like `zeroed_vec`, but returns an error when memory runs out.
    pub fn try_zeroed_vec<T: Zeroable>(length: usize) -> Result<Vec<T>, ()> {
        Ok(try_zeroed_slice_box::<T>(length)?.into_vec())
    }
}
