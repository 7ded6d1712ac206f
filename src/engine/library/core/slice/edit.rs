//! Changing and rearranging the elements of a slice.

use crate::intrinsics;
use crate::ops::RangeBounds;

impl<T> [T] {
    /// Exchanges two elements.
    #[track_caller]
    #[boxlens::copies(T)]
    pub const fn swap(&mut self, a: usize, b: usize) {
        let (first, second) = (&raw mut self[a], &raw mut self[b]);
        if a != b {
            unsafe { intrinsics::swap(first, second, 1) }
        }
    }

    /// Reverses the order of the elements.
    #[boxlens::copies(T)]
    pub const fn reverse(&mut self) {
        let mut middle = self;
        while let [first, rest @ .., last] = middle {
            unsafe { intrinsics::swap::<T>(first, last, 1) };
            middle = rest;
        }
    }

    /// Moves the first `mid` elements to the end.
    pub fn rotate_left(&mut self, mid: usize) {
        assert!(mid <= self.len());
        let (front, back) = self.split_at_mut(mid);
        front.reverse();
        back.reverse();
        self.reverse();
    }

    /// Moves the last `k` elements to the front.
    pub fn rotate_right(&mut self, k: usize) {
        assert!(k <= self.len());
        self.rotate_left(self.len() - k)
    }

    /// Sets every element to `value`.
    #[boxlens::copies(T)]
    pub fn fill(&mut self, value: T)
    where
        T: Clone,
    {
        if intrinsics::is_primitive::<T>() {
            return unsafe { intrinsics::fill(self.as_mut_ptr(), &raw const value, self.len()) };
        }
        if let [rest @ .., last] = self {
            for element in rest {
                T::clone_from(element, &value);
            }
            *last = value;
        }
    }

    /// Sets each element to a result of `make`.
    pub fn fill_with<F: FnMut() -> T>(&mut self, mut make: F) {
        for element in self {
            *element = make();
        }
    }

    /// Copies `source`, which must be as long, over the elements.
    #[track_caller]
    pub const fn copy_from_slice(&mut self, source: &[T])
    where
        T: Copy,
    {
        unsafe { self.copy_bytes_of(source) }
    }

    /// Clones `source`, which must be as long, over the elements.
    #[track_caller]
    pub fn clone_from_slice(&mut self, source: &[T])
    where
        T: Clone,
    {
        if intrinsics::has_trivial_clone::<T>() {
            return unsafe { self.copy_bytes_of(source) };
        }
        assert!(self.len() == source.len(), "destination and source slices have different lengths");
        for index in 0..source.len() {
            T::clone_from(&mut self[index], &source[index]);
        }
    }

    #[track_caller]
    const unsafe fn copy_bytes_of(&mut self, source: &[T]) {
        let (from, to) = (source.len(), self.len());
        assert!(
            from == to,
            "copy_from_slice: source slice length ({from}) does not match destination slice length ({to})"
        );
        intrinsics::copy_nonoverlapping(source.as_ptr(), self.as_mut_ptr(), from)
    }

    /// Copies the elements in `source` to the positions from `destination` on.
    #[track_caller]
    pub fn copy_within<R: RangeBounds<usize>>(&mut self, source: R, destination: usize)
    where
        T: Copy,
    {
        let source = super::range(source, ..self.len());
        let count = source.end - source.start;
        assert!(destination <= self.len() - count, "dest is out of bounds");
        let first = self.as_mut_ptr();
        unsafe { intrinsics::copy::<T>(first.add(source.start), first.add(destination), count) }
    }

    /// Exchanges the elements with those of `other`, which must be as long.
    #[track_caller]
    pub fn swap_with_slice(&mut self, other: &mut [T]) {
        assert!(self.len() == other.len(), "destination and source slices have different lengths");
        unsafe { intrinsics::swap(self.as_mut_ptr(), other.as_mut_ptr(), other.len()) }
    }
}
