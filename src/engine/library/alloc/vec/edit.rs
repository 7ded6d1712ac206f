//! Adding and removing elements anywhere in a vector.

use super::Vec;
use crate::alloc::Allocator;
use core::intrinsics;
use core::ops::RangeBounds;

impl<T, A: Allocator> Vec<T, A> {
    /// Like `push`, and returns the new element.
    pub fn push_mut(&mut self, value: T) -> &mut T {
        self.push(value);
        unsafe { &mut *self.slot(self.len - 1) }
    }

    /// Like `push`, but hands `value` back instead of growing.
    #[unstable(feature = "vec_push_within_capacity")]
    pub fn push_within_capacity(&mut self, value: T) -> Result<&mut T, T> {
        if self.len == self.capacity() { Err(value) } else { Ok(self.push_mut(value)) }
    }

    /// Pops the last element if `predicate` accepts it.
    pub fn pop_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.last_mut()?) { self.pop() } else { None }
    }

    /// Puts `element` at `index`, and moves the later elements up by one.
    #[boxlens::copies(T)]
    #[track_caller]
    pub fn insert(&mut self, index: usize, element: T) {
        let len = self.len;
        if index > len {
            panic!("insertion index (is {index}) should be <= len (is {len})");
        }
        self.reserve(1);
        unsafe {
            intrinsics::copy(self.slot(index), self.slot(index + 1), len - index);
            intrinsics::write(self.slot(index), element);
        }
        self.len = len + 1;
    }

    /// Like `insert`, and returns the new element.
    #[track_caller]
    pub fn insert_mut(&mut self, index: usize, element: T) -> &mut T {
        self.insert(index, element);
        unsafe { &mut *self.slot(index) }
    }

    /// Moves out the element at `index`, and moves the later elements down by one.
    #[boxlens::copies(T, T)]
    #[track_caller]
    pub fn remove(&mut self, index: usize) -> T {
        let len = self.len;
        if index >= len {
            panic!("removal index (is {index}) should be < len (is {len})");
        }
        self.len = len - 1;
        unsafe {
            let element = intrinsics::read(self.slot(index));
            intrinsics::copy(self.slot(index + 1), self.slot(index), len - index - 1);
            element
        }
    }

    /// Moves out the element at `index`, and puts the last element in its place.
    pub fn swap_remove(&mut self, index: usize) -> T {
        let len = self.len;
        if index >= len {
            panic!("swap_remove index (is {index}) should be < len (is {len})");
        }
        self.len = len - 1;
        unsafe {
            let element = intrinsics::read(self.slot(index));
            intrinsics::copy(self.slot(len - 1), self.slot(index), 1);
            element
        }
    }

    /// Drops all but the first `len` elements. The capacity stays.
    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let removed = self.slots(len, self.len);
            self.len = len;
            unsafe { intrinsics::drop_in_place(removed) }
        }
    }

    /// Drops all the elements. The capacity stays.
    pub fn clear(&mut self) {
        self.truncate(0)
    }

    /// Moves all the elements of `other` to the end. `other` keeps its block.
    pub fn append(&mut self, other: &mut Vec<T, A>) {
        unsafe { self.append_bits(other.ptr.pointer, other.len) };
        other.len = 0;
    }

    /// Moves the elements from `at` onwards into a new vector.
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> Vec<T, A>
    where
        A: Clone,
    {
        let len = self.len;
        if at > len {
            panic!("`at` split index (is {at}) should be <= len (is {len})");
        }
        let mut tail = Vec::allocate(len - at, false, self.alloc.clone());
        unsafe { tail.append_bits(self.slot(at), len - at) };
        self.len = at;
        tail
    }

    /// Truncates to `new_len`, or grows to it with elements made by `f`.
    pub fn resize_with<F: FnMut() -> T>(&mut self, new_len: usize, f: F) {
        self.truncate(new_len);
        self.extend(core::iter::repeat_with(f).take(new_len - self.len))
    }

    /// Drops the elements that `f` refuses.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.sieve(|element, _| f(element))
    }

    /// Like `retain`, and lets `f` change the elements.
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        self.sieve(|element, _| f(element))
    }

    /// Drops each element that `same_bucket` pairs with the kept one before it.
    pub fn dedup_by<F: FnMut(&mut T, &mut T) -> bool>(&mut self, mut same_bucket: F) {
        self.sieve(|element, previous| match previous {
            Some(previous) => !same_bucket(element, previous),
            None => true,
        })
    }

    /// Drops each element whose key equals that of the one before it.
    pub fn dedup_by_key<F: FnMut(&mut T) -> K, K: PartialEq>(&mut self, mut key: F) {
        self.dedup_by(|a, b| key(a) == key(b))
    }

    /// Appends a bitwise copy of `count` elements.
    pub(crate) unsafe fn append_bits(&mut self, source: *const T, count: usize) {
        self.reserve(count);
        intrinsics::copy_nonoverlapping(
            source,
            intrinsics::offset_add(self.ptr.pointer, self.len) as *mut T,
            count,
        );
        self.len += count;
    }

    /// Shows `keep` each element with the last one kept, and drops those it refuses.
    fn sieve(&mut self, mut keep: impl FnMut(&mut T, Option<&mut T>) -> bool) {
        let mut gap = Gap::open(self, 0, 0);
        while gap.next < gap.end {
            let element = gap.vec.slot(gap.next);
            let kept = gap.vec.len;
            let previous = if kept == 0 { None } else { Some(unsafe { &mut *gap.vec.slot(kept - 1) }) };
            if keep(unsafe { &mut *element }, previous) {
                gap.keep_next();
            } else {
                gap.next += 1;
                unsafe { intrinsics::drop_in_place(element) }
            }
        }
    }
}

impl<T: Clone, A: Allocator> Vec<T, A> {
    /// Truncates to `new_len`, or grows to it with clones of `value`.
    pub fn resize(&mut self, new_len: usize, value: T) {
        if new_len <= self.len {
            return self.truncate(new_len);
        }
        self.reserve(new_len - self.len);
        self.fill_up_to(new_len, value)
    }

    /// Appends a clone of each element of `other`.
    pub fn extend_from_slice(&mut self, other: &[T]) {
        let count = intrinsics::metadata(other as *const [T]);
        if intrinsics::has_trivial_clone::<T>() {
            return unsafe { self.append_bits(other as *const [T] as *const T, count) };
        }
        self.extend_from_iterator(&mut other.iter().cloned())
    }

    /// Appends a clone of each of its own elements in `src`.
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = core::slice::range(src, ..self.len);
        self.reserve(range.end - range.start);
        let elements = self.slots(range.start, range.end);
        self.extend_from_slice(unsafe { &*elements })
    }

    /// Fills reserved slots up to `new_len` with clones of `value`. The last gets `value` itself.
    #[boxlens::copies(T, T)]
    pub(super) fn fill_up_to(&mut self, new_len: usize, value: T) {
        if intrinsics::has_trivial_clone::<T>() {
            return self.fill_with_copies(new_len, &value);
        }
        while self.len + 1 < new_len {
            unsafe { intrinsics::write(self.slot(self.len), value.clone()) };
            self.len += 1;
        }
        if self.len < new_len {
            unsafe { intrinsics::write(self.slot(self.len), value) };
            self.len += 1;
        }
    }

    #[boxlens::copies(T)]
    fn fill_with_copies(&mut self, new_len: usize, value: &T) {
        unsafe { intrinsics::fill(self.slot(self.len), value, new_len - self.len) };
        self.len = new_len;
    }
}

impl<T: PartialEq, A: Allocator> Vec<T, A> {
    /// Drops each element that equals the one before it.
    pub fn dedup(&mut self) {
        self.dedup_by(|a, b| *a == *b)
    }
}

/// A vector with a hole between its length and `next`. Dropping it moves `next..end` down to close the hole,
/// so the vector is whole again even after a panic.
pub(super) struct Gap<'a, T, A: Allocator> {
    pub vec: &'a mut Vec<T, A>,
    pub next: usize,
    pub end: usize,
}

impl<'a, T, A: Allocator> Gap<'a, T, A> {
    pub fn open(vec: &'a mut Vec<T, A>, start: usize, next: usize) -> Gap<'a, T, A> {
        let end = vec.len;
        vec.len = start;
        Gap { vec, next, end }
    }

    /// Moves the element after the hole to the place before it.
    pub fn keep_next(&mut self) {
        if self.next != self.vec.len {
            unsafe { intrinsics::copy(self.vec.slot(self.next), self.vec.slot(self.vec.len), 1) };
        }
        self.next += 1;
        self.vec.len += 1;
    }

    /// Makes the hole wider by `extra` slots.
    pub fn widen(&mut self, extra: usize) {
        self.vec.reserve(self.end - self.vec.len + extra);
        unsafe {
            intrinsics::copy(self.vec.slot(self.next), self.vec.slot(self.next + extra), self.end - self.next)
        };
        self.next += extra;
        self.end += extra;
    }
}

impl<T, A: Allocator> Drop for Gap<'_, T, A> {
    fn drop(&mut self) {
        let count = self.end - self.next;
        if self.next != self.vec.len {
            unsafe { intrinsics::copy(self.vec.slot(self.next), self.vec.slot(self.vec.len), count) };
        }
        self.vec.len += count;
    }
}
