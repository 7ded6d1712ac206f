//! `VecDeque`: a queue in a ring buffer.

mod buffer;
mod edit;
mod iter;
#[path = "../sequence.rs"]
mod sequence;

use self::VecDeque as Sequence;
use crate::vec::{self, Vec};
use buffer::Buffer;
use core::cmp::Ordering;
use core::intrinsics;
use core::mem;
use core::ops::{Index, IndexMut};

pub use iter::{Drain, Iter, IterMut};
pub use sequence::IntoIter;

/// A queue whose `len` elements start at slot `head`, and wrap around the end of the block.
pub struct VecDeque<T> {
    head: usize,
    len: usize,
    buf: Buffer<T>,
}

impl<T> VecDeque<T> {
    /// An empty queue. It allocates nothing until the first element arrives.
    pub const fn new() -> VecDeque<T> {
        VecDeque { head: 0, len: 0, buf: Buffer::new() }
    }

    /// An empty queue with room for exactly `capacity` elements.
    pub fn with_capacity(capacity: usize) -> VecDeque<T> {
        VecDeque::from(Vec::<T>::with_capacity(capacity))
    }

    /// Adds an element at the end.
    #[boxlens::copies(T)]
    pub fn push_back(&mut self, value: T) {
        self.reserve(1);
        unsafe { intrinsics::write(self.slot(self.len), value) };
        self.len += 1;
    }

    /// Adds an element at the start.
    #[boxlens::copies(T)]
    pub fn push_front(&mut self, value: T) {
        self.reserve(1);
        self.head = self.wrap(self.capacity() - 1);
        self.len += 1;
        unsafe { intrinsics::write(self.slot(0), value) };
    }

    /// Moves the first element out.
    pub fn pop_front(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        let first = self.slot(0);
        self.head = self.wrap(1);
        self.len -= 1;
        Some(unsafe { intrinsics::read(first) })
    }

    /// Moves the last element out.
    pub fn pop_back(&mut self) -> Option<T> {
        if self.len == 0 {
            return None;
        }
        self.len -= 1;
        Some(unsafe { intrinsics::read(self.slot(self.len)) })
    }

    /// The element at `index`, counted from the front.
    pub fn get(&self, index: usize) -> Option<&T> {
        if index < self.len { Some(unsafe { &*self.slot(index) }) } else { None }
    }

    /// The element at `index`, for changing.
    pub fn get_mut(&mut self, index: usize) -> Option<&mut T> {
        if index < self.len { Some(unsafe { &mut *self.slot(index) }) } else { None }
    }

    /// The elements up to the end of the block, and those that wrapped around.
    pub fn as_slices(&self) -> (&[T], &[T]) {
        let (front, back) = self.runs(0, self.len);
        unsafe { (&*front, &*back) }
    }

    /// Like `as_slices`, for changing.
    pub fn as_mut_slices(&mut self) -> (&mut [T], &mut [T]) {
        let (front, back) = self.runs(0, self.len);
        unsafe { (&mut *front, &mut *back) }
    }

    /// In a sorted queue: the index of `x`, or else where it belongs.
    pub fn binary_search(&self, x: &T) -> Result<usize, usize>
    where
        T: Ord,
    {
        self.binary_search_by(|element| <T as Ord>::cmp(element, x))
    }

    /// Like `binary_search`, where `f` compares an element with the one that is wanted.
    pub fn binary_search_by<'a, F: FnMut(&'a T) -> Ordering>(&'a self, mut f: F) -> Result<usize, usize> {
        let (front, back) = self.as_slices();
        if back.first().is_none_or(|first| f(first).is_gt()) {
            return front.binary_search_by(f);
        }
        back.binary_search_by(f).map(|index| index + front.len()).map_err(|index| index + front.len())
    }

    /// Like `binary_search`, in a queue that is sorted by the keys that `f` gives.
    pub fn binary_search_by_key<'a, B: Ord, F: FnMut(&'a T) -> B>(
        &'a self,
        b: &B,
        mut f: F,
    ) -> Result<usize, usize> {
        self.binary_search_by(|element| B::cmp(&f(element), b))
    }

    /// The number of elements at the front that `pred` accepts, if it accepts no later ones.
    pub fn partition_point<P: FnMut(&T) -> bool>(&self, mut pred: P) -> usize {
        let (Ok(index) | Err(index)) =
            self.binary_search_by(|element| if pred(element) { Ordering::Less } else { Ordering::Greater });
        index
    }

    /// The slot `index` places after the head, where `index` is at most the capacity.
    fn wrap(&self, index: usize) -> usize {
        let until_end = self.capacity() - self.head;
        if index < until_end { self.head + index } else { index - until_end }
    }

    fn slot(&self, index: usize) -> *mut T {
        self.buf.slot(self.wrap(index))
    }

    /// The elements from `start` up to `end`, before and after the wrap.
    fn runs(&self, start: usize, end: usize) -> (*mut [T], *mut [T]) {
        let first = self.wrap(start);
        let front_len = (end - start).min(self.capacity() - first);
        let run = |slot: usize, len: usize| core::ptr::slice_from_raw_parts_mut(self.buf.slot(slot), len);
        (run(first, front_len), run(0, end - start - front_len))
    }
}

unsafe impl<#[may_dangle] T> Drop for VecDeque<T> {
    fn drop(&mut self) {
        self.truncate(0)
    }
}

impl<T> Index<usize> for VecDeque<T> {
    type Output = T;

    #[track_caller]
    fn index(&self, index: usize) -> &T {
        self.get(index).expect("Out of bounds access")
    }
}

impl<T> IndexMut<usize> for VecDeque<T> {
    #[track_caller]
    fn index_mut(&mut self, index: usize) -> &mut T {
        self.get_mut(index).expect("Out of bounds access")
    }
}

impl<T> From<Vec<T>> for VecDeque<T> {
    /// Keeps the block.
    fn from(vec: Vec<T>) -> VecDeque<T> {
        VecDeque { head: 0, len: vec.len(), buf: Buffer::from_vec(vec) }
    }
}

impl<T> From<VecDeque<T>> for Vec<T> {
    /// Keeps the block, and moves the elements to its start.
    fn from(mut deque: VecDeque<T>) -> Vec<T> {
        deque.move_to_start();
        let vec = unsafe { deque.buf.to_vec(deque.len) };
        intrinsics::forget(deque);
        vec
    }
}

impl<T> FromIterator<T> for VecDeque<T> {
    /// A vector's own iterator hands over its block with the elements where they are.
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> VecDeque<T> {
        let mut items = iter.into_iter();
        if intrinsics::same_type::<I::IntoIter, vec::IntoIter<T>>() {
            let source = unsafe { &mut *(&raw mut items as *mut vec::IntoIter<T>) };
            let (vec, taken) = (mem::take(&mut source.buffer), mem::take(&mut source.next));
            let len = vec.len() - taken;
            return VecDeque { head: if len == 0 { 0 } else { taken }, len, buf: Buffer::from_vec(vec) };
        }
        VecDeque::from(Vec::<T>::from_iter(items))
    }
}

impl<T> Extend<T> for VecDeque<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let mut items = iter.into_iter();
        while let Some(item) = items.next() {
            self.reserve(items.size_hint().0.saturating_add(1));
            self.push_back(item);
        }
    }

    fn extend_one(&mut self, item: T) {
        self.push_back(item)
    }

    fn extend_reserve(&mut self, additional: usize) {
        self.reserve(additional)
    }
}

impl<T: PartialEq<U>, U> PartialEq<&[U]> for VecDeque<T> {
    fn eq(&self, other: &&[U]) -> bool {
        self.len == other.len() && self.iter().eq(other.iter())
    }
}

impl<T: PartialEq<U>, U> PartialEq<Vec<U>> for VecDeque<T> {
    fn eq(&self, other: &Vec<U>) -> bool {
        *self == other.as_slice()
    }
}

impl<T: PartialEq<U>, U, const N: usize> PartialEq<[U; N]> for VecDeque<T> {
    fn eq(&self, other: &[U; N]) -> bool {
        *self == other.as_slice()
    }
}

impl<T: PartialEq<U>, U, const N: usize> PartialEq<&[U; N]> for VecDeque<T> {
    fn eq(&self, other: &&[U; N]) -> bool {
        *self == other.as_slice()
    }
}

impl<T: PartialEq<U>, U> PartialEq<&mut [U]> for VecDeque<T> {
    fn eq(&self, other: &&mut [U]) -> bool {
        *self == &**other
    }
}

impl<T: PartialEq<U>, U, const N: usize> PartialEq<&mut [U; N]> for VecDeque<T> {
    fn eq(&self, other: &&mut [U; N]) -> bool {
        *self == other.as_slice()
    }
}
