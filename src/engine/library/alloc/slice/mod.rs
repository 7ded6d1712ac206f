//! The methods of slices that allocate.

mod join;
mod sort;

use crate::alloc::{Allocator, Global, blocks};
use crate::borrow::ToOwned;
use crate::boxed::Box;
use crate::vec::Vec;
use core::cmp::Ordering;

pub use core::slice::*;
pub use join::{Concat, Join};

impl<T> [T] {
    /// Clones the elements into a vector with no spare capacity.
    pub fn to_vec(&self) -> Vec<T>
    where
        T: Clone,
    {
        self.to_vec_in(Global)
    }

    /// Like `to_vec`, with a block from `alloc`.
    #[unstable(feature = "allocator_api")]
    pub fn to_vec_in<A: Allocator>(&self, alloc: A) -> Vec<T, A>
    where
        T: Clone,
    {
        let mut vec = Vec::allocate(self.len(), false, alloc);
        if core::intrinsics::has_trivial_clone::<T>() {
            vec.extend_from_slice(self)
        } else {
            clone_elements(self, &mut vec)
        }
        vec
    }

    /// The same block, as a vector with no spare capacity.
    pub fn into_vec<A: Allocator>(self: Box<Self, A>) -> Vec<T, A> {
        let len = self.len();
        let (elements, alloc) = Box::into_raw_with_allocator(self);
        unsafe { Vec::from_raw_parts_in(elements as *mut T, len, len, alloc) }
    }

    /// A vector with the elements `n` times over.
    pub fn repeat(&self, n: usize) -> Vec<T>
    where
        T: Copy,
    {
        let Some(total) = self.len().checked_mul(n) else { blocks::capacity_overflow() };
        let mut vec = Vec::<T>::with_capacity(total);
        if total > 0 {
            vec.extend_from_slice(self);
        }
        while vec.len() < total {
            unsafe { vec.append_bits(vec.as_ptr(), vec.len().min(total - vec.len())) };
        }
        vec
    }

    /// The strings or slices end to end, in one new block.
    pub fn concat<Item: ?Sized>(&self) -> <Self as Concat<Item>>::Output
    where
        Self: Concat<Item>,
    {
        <Self as Concat<Item>>::concat(self)
    }

    /// Like `concat`, with `sep` between each two.
    pub fn join<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        <Self as Join<Separator>>::join(self, sep)
    }

    /// The old name of `join`.
    pub fn connect<Separator>(&self, sep: Separator) -> <Self as Join<Separator>>::Output
    where
        Self: Join<Separator>,
    {
        <Self as Join<Separator>>::join(self, sep)
    }

    /// Sorts, and keeps equal elements in their order. A large slice needs a scratch block.
    pub fn sort(&mut self)
    where
        T: Ord,
    {
        sort::stable_sort(self, &mut |a: &T, b: &T| *a < *b)
    }

    /// Like `sort`, in the order that `compare` gives.
    pub fn sort_by<F: FnMut(&T, &T) -> Ordering>(&mut self, mut compare: F) {
        sort::stable_sort(self, &mut |a: &T, b: &T| matches!(compare(a, b), Ordering::Less))
    }

    /// Like `sort`, in the order of the keys.
    pub fn sort_by_key<K: Ord, F: FnMut(&T) -> K>(&mut self, mut f: F) {
        sort::stable_sort(self, &mut |a: &T, b: &T| f(a) < f(b))
    }

    /// Like `sort_by_key`, but computes each key once and keeps them all on the heap.
    pub fn sort_by_cached_key<K: Ord, F: FnMut(&T) -> K>(&mut self, f: F) {
        if self.len() > 1 {
            sort::sort_by_cached_key(self, f)
        }
    }
}

impl [u8] {
    /// A new vector with `a` to `z` in upper case.
    pub fn to_ascii_uppercase(&self) -> Vec<u8> {
        let mut bytes = self.to_vec();
        bytes.make_ascii_uppercase();
        bytes
    }

    /// A new vector with `A` to `Z` in lower case.
    pub fn to_ascii_lowercase(&self) -> Vec<u8> {
        let mut bytes = self.to_vec();
        bytes.make_ascii_lowercase();
        bytes
    }
}

impl<T: Clone> ToOwned for [T] {
    type Owned = Vec<T>;

    fn to_owned(&self) -> Vec<T> {
        self.to_vec_in(Global)
    }

    fn clone_into(&self, target: &mut Vec<T>) {
        target.overwrite_with(self)
    }
}

/// Clones `elements` one by one into reserved slots.
#[boxlens::copies(T, T, T)]
#[boxlens::frame(272)]
fn clone_elements<T: Clone, A: Allocator>(elements: &[T], target: &mut Vec<T, A>) {
    for element in elements {
        unsafe { core::intrinsics::write(target.slot(target.len), T::clone(element)) };
        target.len += 1;
    }
}
