//! Adding and removing elements anywhere in a queue.

use super::VecDeque;
use core::intrinsics;

impl<T> VecDeque<T> {
    /// Exchanges two elements.
    pub fn swap(&mut self, i: usize, j: usize) {
        assert!(i < self.len());
        assert!(j < self.len());
        if i != j {
            unsafe { intrinsics::swap(self.slot(i), self.slot(j), 1) }
        }
    }

    /// Puts `value` at `index`, and moves the elements on the shorter side.
    pub fn insert(&mut self, index: usize, value: T) {
        assert!(index <= self.len, "index out of bounds");
        self.reserve(1);
        if self.len - index < index {
            self.shift(index, index + 1, self.len - index);
        } else {
            self.head = self.wrap(self.capacity() - 1);
            self.shift(1, 0, index);
        }
        unsafe { intrinsics::write(self.slot(index), value) };
        self.len += 1;
    }

    /// Like `insert`, and returns the new element.
    pub fn insert_mut(&mut self, index: usize, value: T) -> &mut T {
        self.insert(index, value);
        &mut self[index]
    }

    /// Pops the first element if `predicate` accepts it.
    pub fn pop_front_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.front_mut()?) { self.pop_front() } else { None }
    }

    /// Pops the last element if `predicate` accepts it.
    pub fn pop_back_if(&mut self, predicate: impl FnOnce(&mut T) -> bool) -> Option<T> {
        if predicate(self.back_mut()?) { self.pop_back() } else { None }
    }

    /// Moves out the element at `index`, and moves the elements on the shorter side.
    pub fn remove(&mut self, index: usize) -> Option<T> {
        let element = unsafe { intrinsics::read(self.get(index)?) };
        self.close_gap(index, 1);
        Some(element)
    }

    /// Moves out the element at `index`, and puts the last element in its place.
    pub fn swap_remove_back(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, self.len - 1);
        self.pop_back()
    }

    /// Moves out the element at `index`, and puts the first element in its place.
    pub fn swap_remove_front(&mut self, index: usize) -> Option<T> {
        self.get(index)?;
        self.swap(index, 0);
        self.pop_front()
    }

    /// Drops all but the first `len` elements.
    pub fn truncate(&mut self, len: usize) {
        if len < self.len {
            let (front, back) = self.runs(len, self.len);
            self.len = len;
            unsafe {
                intrinsics::drop_in_place(front);
                intrinsics::drop_in_place(back);
            }
        }
    }

    /// Drops all the elements. The capacity stays.
    pub fn clear(&mut self) {
        self.truncate(0);
        self.head = 0;
    }

    /// Moves all the elements of `other` to the end.
    pub fn append(&mut self, other: &mut VecDeque<T>) {
        self.extend(other.drain(..))
    }

    /// Moves the elements from `at` onwards into a new queue.
    pub fn split_off(&mut self, at: usize) -> VecDeque<T> {
        assert!(at <= self.len, "`at` out of bounds");
        let mut tail = VecDeque::<T>::with_capacity(self.len - at);
        tail.extend(self.drain(at..));
        tail
    }

    /// Drops the elements that `f` refuses.
    pub fn retain<F: FnMut(&T) -> bool>(&mut self, mut f: F) {
        self.retain_mut(|element| f(element))
    }

    /// Like `retain`, and lets `f` change the elements.
    pub fn retain_mut<F: FnMut(&mut T) -> bool>(&mut self, mut f: F) {
        let mut kept = 0;
        for index in 0..self.len {
            if f(&mut self[index]) {
                self.swap(kept, index);
                kept += 1;
            }
        }
        self.truncate(kept)
    }

    /// Truncates to `new_len`, or grows to it with elements made by `generator`.
    pub fn resize_with(&mut self, new_len: usize, generator: impl FnMut() -> T) {
        self.truncate(new_len);
        self.extend(core::iter::repeat_with(generator).take(new_len - self.len))
    }

    /// Truncates to `new_len`, or grows to it with clones of `value`.
    pub fn resize(&mut self, new_len: usize, value: T)
    where
        T: Clone,
    {
        self.truncate(new_len);
        self.extend(core::iter::repeat_n(value, new_len - self.len))
    }

    /// Moves the first `n` elements to the end.
    pub fn rotate_left(&mut self, n: usize) {
        assert!(n <= self.len());
        for _ in 0..n {
            unsafe { intrinsics::copy(self.slot(0), self.slot(self.len), 1) };
            self.head = self.wrap(1);
        }
    }

    /// Moves the last `n` elements to the start.
    pub fn rotate_right(&mut self, n: usize) {
        assert!(n <= self.len());
        for _ in 0..n {
            self.head = self.wrap(self.capacity() - 1);
            unsafe { intrinsics::copy(self.slot(self.len), self.slot(0), 1) };
        }
    }

    /// Closes up over `count` elements that have been moved out, from the shorter side.
    pub(super) fn close_gap(&mut self, start: usize, count: usize) {
        self.len -= count;
        if self.len - start < start {
            self.shift(start + count, start, self.len - start);
        } else {
            self.shift(0, count, start);
            self.head = self.wrap(count);
        }
    }

    /// Moves `count` elements from index `from` to index `to`.
    fn shift(&mut self, from: usize, to: usize, count: usize) {
        for step in 0..count {
            let offset = if to < from { step } else { count - 1 - step };
            unsafe { intrinsics::copy(self.slot(from + offset), self.slot(to + offset), 1) };
        }
    }
}
