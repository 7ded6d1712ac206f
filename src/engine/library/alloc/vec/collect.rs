//! Filling a vector: from `vec!`, and from iterators.

use super::{IntoIter, Vec};
use crate::alloc::{Allocator, Global, blocks, handle_alloc_error};
use crate::boxed::Box;
use core::intrinsics::{self, align_of, same_type, size_of};
use core::mem::MaybeUninit;
use core::slice;

const LARGEST_CHECKED_FOR_ZERO: usize = 256;

/// `vec![elem; n]`.
#[doc(hidden)]
pub fn from_elem<T: Clone>(elem: T, n: usize) -> Vec<T> {
    from_elem_in(elem, n, Global)
}

/// `n` clones of `elem`. Zeros come ready from the allocator.
#[doc(hidden)]
pub fn from_elem_in<T: Clone, A: Allocator>(elem: T, n: usize, alloc: A) -> Vec<T, A> {
    let zeroed = intrinsics::is_primitive::<T>()
        && size_of::<T>() <= LARGEST_CHECKED_FOR_ZERO
        && unsafe { intrinsics::is_zero(&raw const elem) };
    let mut vec = Vec::allocate(n, zeroed, alloc);
    if zeroed {
        vec.len = n
    } else {
        vec.fill_up_to(n, elem)
    }
    vec
}

/// The first half of `vec![a, b]`. The compiler builds `elements` straight in the block.
#[doc(hidden)]
pub fn write_elements<T>(block: Box<MaybeUninit<T>>, elements: T) -> Box<MaybeUninit<T>> {
    unsafe { intrinsics::write(block.ptr.pointer as *mut T, elements) };
    block
}

/// The second half of `vec![a, b]`.
#[doc(hidden)]
pub fn from_block<T, const N: usize>(block: Box<MaybeUninit<[T; N]>>) -> Vec<T> {
    let start = block.ptr.pointer as *mut T;
    intrinsics::forget(block);
    unsafe { Vec::from_raw_parts_in(start, N, N, Global) }
}

/// The vector that a chain of iterator adapters reads from, whose block `collect` may write the results to.
#[doc(hidden)]
pub struct InPlaceSource {
    pub(super) block: *mut u8,
    pub(super) capacity: usize,
    pub(super) element_size: usize,
    pub(super) align: usize,
    pub(super) iterator: *mut u8,
    pub(super) release_block: unsafe fn(*mut u8),
}

impl<T> FromIterator<T> for Vec<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> Vec<T> {
        let mut items = iter.into_iter();
        if same_type::<I::IntoIter, IntoIter<T>>() {
            return unsafe { (*(&raw mut items as *mut IntoIter<T>)).take_vec() };
        }
        if let Some(source) = items.__in_place_source() {
            if size_of::<T>() != 0 && size_of::<T>() <= source.element_size && align_of::<T>() == source.align
            {
                return collect_in_place(&mut items, source);
            }
        }
        if !items.__trusted_len() {
            return collect_by_growing(&mut items);
        }
        let mut vec = Vec::with_capacity(trusted_len(&items));
        vec.push_all(&mut items);
        vec
    }
}

#[boxlens::copies(I::Item, I::Item, I::Item, I::Item, I::Item)]
fn collect_by_growing<I: Iterator>(items: &mut I) -> Vec<I::Item> {
    let mut vec = Vec::new();
    vec.push_all(items);
    vec
}

/// Writes each result over source elements that have already been read, and takes over their block.
fn collect_in_place<I: Iterator>(items: &mut I, source: InPlaceSource) -> Vec<I::Item> {
    // While its capacity is 0 this vector drops its elements on a panic, but leaves the block to the source.
    let mut vec = unsafe { Vec::from_raw_parts(source.block as *mut I::Item, 0, 0) };
    while let Some(item) = items.next() {
        unsafe { intrinsics::write(vec.slot(vec.len), item) };
        vec.len += 1;
    }
    unsafe { (source.release_block)(source.iterator) };
    let old_size = source.capacity * source.element_size;
    let size = old_size - old_size % size_of::<I::Item>();
    if size != old_size {
        let block =
            unsafe { blocks::try_resize(&Global, source.block, old_size, align_of::<I::Item>(), size) };
        if block.is_null() {
            handle_alloc_error(blocks::layout(size, align_of::<I::Item>()));
        }
        vec.ptr.pointer = block as *const I::Item;
    }
    vec.cap.0 = size / size_of::<I::Item>();
    vec
}

/// The length of an iterator whose hint is exact, where no upper bound means more than `usize::MAX`.
#[boxlens::copies(I::Item, I::Item, I::Item)]
pub(crate) fn trusted_len<I: Iterator>(items: &I) -> usize {
    match items.size_hint().1 {
        Some(len) => len,
        None => blocks::capacity_overflow(),
    }
}

impl<T, A: Allocator> Vec<T, A> {
    pub(super) fn extend_from_iterator<I: Iterator<Item = T>>(&mut self, items: &mut I) {
        if items.__trusted_len() {
            self.reserve(trusted_len(items));
        }
        self.push_all(items)
    }

    /// Pushes every item. A full block grows by at least as many as the iterator still promises.
    fn push_all<I: Iterator<Item = T>>(&mut self, items: &mut I) {
        loop {
            // The item goes to the block from where `next` left it, so that it is on the stack only once.
            let next = items.next();
            let Some(item) = &next else { return };
            let len = self.len;
            if len == self.cap.0 {
                self.reserve(intrinsics::saturating_add(items.size_hint().0, 1));
            }
            unsafe {
                intrinsics::copy_nonoverlapping(
                    item,
                    intrinsics::offset_add(self.ptr.pointer, len) as *mut T,
                    1,
                )
            };
            intrinsics::forget(next);
            self.len = len + 1;
        }
    }
}

impl<T, A: Allocator> Extend<T> for Vec<T, A> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let mut items = iter.into_iter();
        if same_type::<I::IntoIter, IntoIter<T>>() {
            let source = unsafe { &mut *(&raw mut items as *mut IntoIter<T>) };
            unsafe { self.append_bits(source.buffer.slot(source.next), source.buffer.len - source.next) };
            source.next = source.buffer.len;
            return;
        }
        self.extend_from_iterator(&mut items)
    }

    fn extend_one(&mut self, item: T) {
        self.push(item)
    }

    fn extend_reserve(&mut self, additional: usize) {
        self.reserve(additional)
    }
}

impl<'a, T: Copy + 'a, A: Allocator> Extend<&'a T> for Vec<T, A> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        let items = iter.into_iter();
        if same_type::<I::IntoIter, slice::Iter<'a, T>>() {
            return self
                .extend_from_slice(unsafe { (*(&raw const items as *const slice::Iter<'a, T>)).as_slice() });
        }
        self.extend_from_iterator(&mut items.copied())
    }

    fn extend_one(&mut self, item: &'a T) {
        self.push(*item)
    }

    fn extend_reserve(&mut self, additional: usize) {
        self.reserve(additional)
    }
}
