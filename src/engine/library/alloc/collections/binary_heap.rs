//! `BinaryHeap`: a priority queue in a vector.

use super::TryReserveError;
use crate::vec::{self, Vec};
use core::fmt::{self, Debug, Formatter};
use core::ops::{Deref, DerefMut};

pub use crate::vec::{Drain, IntoIter};
pub use core::slice::Iter;

/// A queue that gives out its greatest element first. Element `i` is no less than `2i + 1` and `2i + 2`.
#[derive(Clone)]
pub struct BinaryHeap<T> {
    data: Vec<T>,
}

impl<T> BinaryHeap<T> {
    /// An empty heap. It allocates nothing until the first element arrives.
    pub const fn new() -> BinaryHeap<T> {
        BinaryHeap { data: Vec::new() }
    }

    /// An empty heap with room for exactly `capacity` elements.
    pub fn with_capacity(capacity: usize) -> BinaryHeap<T> {
        BinaryHeap { data: Vec::with_capacity(capacity) }
    }

    /// The greatest element.
    pub fn peek(&self) -> Option<&T> {
        self.data.first()
    }

    /// The number of elements.
    pub fn len(&self) -> usize {
        self.data.len()
    }

    /// Whether there are no elements.
    pub fn is_empty(&self) -> bool {
        self.data.is_empty()
    }

    /// How many elements fit before the block has to grow.
    pub fn capacity(&self) -> usize {
        self.data.capacity()
    }

    /// Makes room for `additional` more elements.
    pub fn reserve(&mut self, additional: usize) {
        self.data.reserve(additional)
    }

    /// Makes room for `additional` more elements and no more.
    pub fn reserve_exact(&mut self, additional: usize) {
        self.data.reserve_exact(additional)
    }

    /// Like `reserve`, but returns an error when memory runs out.
    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.data.try_reserve(additional)
    }

    /// Like `reserve_exact`, but returns an error when memory runs out.
    pub fn try_reserve_exact(&mut self, additional: usize) -> Result<(), TryReserveError> {
        self.data.try_reserve_exact(additional)
    }

    /// Gives back spare capacity, but keeps room for `min_capacity` elements.
    pub fn shrink_to(&mut self, min_capacity: usize) {
        self.data.shrink_to(min_capacity)
    }

    /// Gives back all spare capacity.
    pub fn shrink_to_fit(&mut self) {
        self.data.shrink_to_fit()
    }

    /// Drops all the elements. The capacity stays.
    pub fn clear(&mut self) {
        self.data.clear()
    }

    /// The elements, in the order they are stored.
    pub fn as_slice(&self) -> &[T] {
        &self.data
    }

    /// The elements, in the order they are stored.
    pub fn iter(&self) -> Iter<'_, T> {
        self.data.iter()
    }

    /// Moves out the elements, in the order they are stored.
    pub fn drain(&mut self) -> Drain<'_, T> {
        self.data.drain(..)
    }

    /// The vector inside.
    pub fn into_vec(self) -> Vec<T> {
        self.data
    }
}

impl<T: Ord> BinaryHeap<T> {
    /// Adds an element.
    #[boxlens::copies(T, T, T)]
    pub fn push(&mut self, item: T) {
        self.data.push(item);
        let last = self.len() - 1;
        sift_up(&mut self.data, last)
    }

    /// Moves out the greatest element.
    pub fn pop(&mut self) -> Option<T> {
        if self.is_empty() {
            return None;
        }
        let greatest = self.data.swap_remove(0);
        // The last element probably belongs near the bottom, so it goes all the way down and then rises.
        let elements = self.data.as_mut_slice();
        let mut index = 0;
        while let Some(child) = greater_child(elements, index) {
            elements.swap(index, child);
            index = child;
        }
        sift_up(elements, index);
        Some(greatest)
    }

    /// The greatest element, for changing. It finds its new place when the guard is dropped.
    pub fn peek_mut(&mut self) -> Option<PeekMut<'_, T>> {
        if self.is_empty() { None } else { Some(PeekMut(self)) }
    }

    /// Moves all the elements of `other` here.
    pub fn append(&mut self, other: &mut BinaryHeap<T>) {
        if self.len() < other.len() {
            core::mem::swap(self, other);
        }
        let start = self.len();
        self.data.append(&mut other.data);
        self.restore_from(start)
    }

    /// Drops the elements that `f` refuses.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, f: F) {
        self.data.retain(f);
        self.restore_from(0)
    }

    /// The same block, in ascending order.
    pub fn into_sorted_vec(mut self) -> Vec<T> {
        for end in (1..self.len()).rev() {
            self.data.swap(0, end);
            sift_down(&mut self.data[..end], 0);
        }
        self.data
    }

    /// Puts the elements from `start` on in their places: one by one, or all anew if that is cheaper.
    fn restore_from(&mut self, start: usize) {
        let (len, added) = (self.len(), self.len() - start);
        if start < added || (added > 0 && 2 * len < added * (start.ilog2() as usize).min(11)) {
            (0..len / 2).rev().for_each(|index| sift_down(&mut self.data, index))
        } else {
            (start..len).for_each(|index| sift_up(&mut self.data, index))
        }
    }
}

fn sift_up<T: Ord>(elements: &mut [T], mut index: usize) {
    while index > 0 && elements[index] > elements[(index - 1) / 2] {
        elements.swap(index, (index - 1) / 2);
        index = (index - 1) / 2;
    }
}

fn sift_down<T: Ord>(elements: &mut [T], mut index: usize) {
    while let Some(child) = greater_child(elements, index)
        && elements[index] < elements[child]
    {
        elements.swap(index, child);
        index = child;
    }
}

fn greater_child<T: Ord>(elements: &[T], index: usize) -> Option<usize> {
    let (left, right) = (2 * index + 1, 2 * index + 2);
    if right < elements.len() && elements[left] <= elements[right] {
        Some(right)
    } else if left < elements.len() {
        Some(left)
    } else {
        None
    }
}

/// The greatest element of a heap, for changing.
pub struct PeekMut<'a, T: Ord + 'a>(&'a mut BinaryHeap<T>);

impl<'a, T: Ord> PeekMut<'a, T> {
    /// Moves the element out of the heap.
    pub fn pop(this: PeekMut<'a, T>) -> T {
        this.0.pop().unwrap()
    }
}

impl<T: Ord> Deref for PeekMut<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0.data[0]
    }
}

impl<T: Ord> DerefMut for PeekMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.0.data[0]
    }
}

impl<T: Ord> Drop for PeekMut<'_, T> {
    fn drop(&mut self) {
        sift_down(&mut self.0.data, 0)
    }
}

impl<T> Default for BinaryHeap<T> {
    fn default() -> BinaryHeap<T> {
        BinaryHeap::new()
    }
}

impl<T: Debug> Debug for BinaryHeap<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&self.data, f)
    }
}

impl<T: Ord> From<Vec<T>> for BinaryHeap<T> {
    fn from(data: Vec<T>) -> BinaryHeap<T> {
        let mut heap = BinaryHeap { data };
        heap.restore_from(0);
        heap
    }
}

impl<T: Ord, const N: usize> From<[T; N]> for BinaryHeap<T> {
    fn from(elements: [T; N]) -> BinaryHeap<T> {
        BinaryHeap::from_iter(elements)
    }
}

impl<T> From<BinaryHeap<T>> for Vec<T> {
    fn from(heap: BinaryHeap<T>) -> Vec<T> {
        heap.data
    }
}

impl<T: Ord> FromIterator<T> for BinaryHeap<T> {
    fn from_iter<I: IntoIterator<Item = T>>(iter: I) -> BinaryHeap<T> {
        BinaryHeap::from(Vec::<T>::from_iter(iter))
    }
}

impl<T: Ord> Extend<T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, iter: I) {
        let start = self.len();
        self.data.extend(iter);
        self.restore_from(start)
    }
}

impl<'a, T: Ord + Copy + 'a> Extend<&'a T> for BinaryHeap<T> {
    fn extend<I: IntoIterator<Item = &'a T>>(&mut self, iter: I) {
        self.extend(iter.into_iter().copied())
    }
}

impl<T> IntoIterator for BinaryHeap<T> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;

    fn into_iter(self) -> vec::IntoIter<T> {
        self.data.into_iter()
    }
}

impl<'a, T> IntoIterator for &'a BinaryHeap<T> {
    type Item = &'a T;
    type IntoIter = Iter<'a, T>;

    fn into_iter(self) -> Iter<'a, T> {
        self.iter()
    }
}
