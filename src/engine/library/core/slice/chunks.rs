//! Iterating over a slice in pieces of a fixed size.

use super::part::Part;
use crate::fmt;
use crate::iter::{FusedIterator, SizeHint};

/// Made by `chunks`.
pub type Chunks<'a, T> = Chunked<&'a [T], (), false>;
/// Made by `chunks_mut`.
pub type ChunksMut<'a, T> = Chunked<&'a mut [T], (), false>;
/// Made by `chunks_exact`.
pub type ChunksExact<'a, T> = Chunked<&'a [T], &'a [T], false>;
/// Made by `chunks_exact_mut`.
pub type ChunksExactMut<'a, T> = Chunked<&'a mut [T], &'a mut [T], false>;
/// Made by `rchunks`.
pub type RChunks<'a, T> = Chunked<&'a [T], (), true>;
/// Made by `rchunks_mut`.
pub type RChunksMut<'a, T> = Chunked<&'a mut [T], (), true>;
/// Made by `rchunks_exact`.
pub type RChunksExact<'a, T> = Chunked<&'a [T], &'a [T], true>;
/// Made by `rchunks_exact_mut`.
pub type RChunksExactMut<'a, T> = Chunked<&'a mut [T], &'a mut [T], true>;

/// Yields pieces of `size` elements, starting at the front or, if `FROM_BACK`, at the back.
#[derive(Debug, Clone)]
pub struct Chunked<S, R, const FROM_BACK: bool> {
    rest: S,
    size: usize,
    /// The short last piece, where that is left out of the iteration, and otherwise `()`.
    remainder: R,
}

impl<S: Part, const FROM_BACK: bool> Chunked<S, (), FROM_BACK> {
    #[track_caller]
    fn new(rest: S, size: usize) -> Self {
        assert!(size != 0, "chunk size must be non-zero");
        Chunked { rest, size, remainder: () }
    }

    /// Leaves the short last piece out of the iteration.
    fn exact(self) -> Chunked<S, S, FROM_BACK> {
        let Chunked { mut rest, size, .. } = self;
        let left_out = rest.elements().len() % size;
        let remainder = cut(&mut rest, left_out, !FROM_BACK);
        Chunked { rest, size, remainder }
    }
}

impl<S: Part, const FROM_BACK: bool> Chunked<S, S, FROM_BACK> {
    /// The elements that do not fill a piece.
    pub fn remainder(&self) -> S
    where
        S: Copy,
    {
        self.remainder
    }

    /// The elements that do not fill a piece, mutably.
    pub fn into_remainder(self) -> S {
        self.remainder
    }
}

#[inline(always)]
fn cut<S: Part>(slice: &mut S, count: usize, from_back: bool) -> S {
    if from_back { slice.cut_back(count) } else { slice.cut_front(count) }
}

impl<S: Part, R, const FROM_BACK: bool> Iterator for Chunked<S, R, FROM_BACK> {
    type Item = S;

    fn next(&mut self) -> Option<S> {
        match self.rest.elements().len() {
            0 => None,
            len => Some(cut(&mut self.rest, if len < self.size { len } else { self.size }, FROM_BACK)),
        }
    }

    fn size_hint(&self) -> SizeHint {
        let count = self.rest.elements().len().div_ceil(self.size);
        (count, Some(count))
    }

    fn __random_access(&self) -> bool {
        true
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<S: Part, R, const FROM_BACK: bool> DoubleEndedIterator for Chunked<S, R, FROM_BACK> {
    fn next_back(&mut self) -> Option<S> {
        match self.rest.elements().len() {
            0 => None,
            len => Some(cut(&mut self.rest, (len - 1) % self.size + 1, !FROM_BACK)),
        }
    }
}

impl<S: Part, R, const FROM_BACK: bool> ExactSizeIterator for Chunked<S, R, FROM_BACK> {}
impl<S: Part, R, const FROM_BACK: bool> FusedIterator for Chunked<S, R, FROM_BACK> {}

/// Made by `windows`.
#[boxlens::module(core::slice::iter)]
pub struct Windows<'a, T> {
    rest: &'a [T],
    size: usize,
}

/// Made by `array_windows`.
pub struct ArrayWindows<'a, T, const N: usize>(Windows<'a, T>);

impl<T> Clone for Windows<'_, T> {
    fn clone(&self) -> Self {
        Windows { rest: self.rest, size: self.size }
    }
}

impl<T: fmt::Debug> fmt::Debug for Windows<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Windows").field("v", &self.rest).field("size", &self.size).finish()
    }
}

impl<'a, T> Iterator for Windows<'a, T> {
    type Item = &'a [T];

    fn next(&mut self) -> Option<&'a [T]> {
        if self.rest.len() < self.size {
            return None;
        }
        let window = unsafe { super::from_raw_parts(self.rest.as_ptr(), self.size) };
        if let [_, later @ ..] = self.rest {
            self.rest = later;
        }
        Some(window)
    }

    fn size_hint(&self) -> SizeHint {
        let count = self.rest.len().saturating_sub(self.size - 1);
        (count, Some(count))
    }

    fn __random_access(&self) -> bool {
        true
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<'a, T> DoubleEndedIterator for Windows<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        let window = &self.rest[self.rest.len().checked_sub(self.size)?..];
        self.rest.cut_back(1);
        Some(window)
    }
}

impl<T> ExactSizeIterator for Windows<'_, T> {}
impl<T> FusedIterator for Windows<'_, T> {}

impl<'a, T, const N: usize> Iterator for ArrayWindows<'a, T, N> {
    type Item = &'a [T; N];

    fn next(&mut self) -> Option<&'a [T; N]> {
        self.0.next()?.as_array()
    }

    fn size_hint(&self) -> SizeHint {
        self.0.size_hint()
    }
}

impl<'a, T, const N: usize> DoubleEndedIterator for ArrayWindows<'a, T, N> {
    fn next_back(&mut self) -> Option<&'a [T; N]> {
        self.0.next_back()?.as_array()
    }
}

impl<T, const N: usize> ExactSizeIterator for ArrayWindows<'_, T, N> {}

impl<T> [T] {
    /// Iterates over every run of `size` neighbours.
    #[track_caller]
    pub fn windows(&self, size: usize) -> Windows<'_, T> {
        assert!(size != 0, "window size must be non-zero");
        Windows { rest: self, size }
    }

    /// Iterates over every run of `N` neighbours, as arrays.
    #[track_caller]
    pub fn array_windows<const N: usize>(&self) -> ArrayWindows<'_, T, N> {
        ArrayWindows(self.windows(N))
    }

    /// Iterates over pieces of `size` elements; the last may be shorter.
    #[track_caller]
    pub fn chunks(&self, size: usize) -> Chunks<'_, T> {
        Chunked::new(self, size)
    }

    /// Iterates over mutable pieces of `size` elements; the last may be shorter.
    #[track_caller]
    pub fn chunks_mut(&mut self, size: usize) -> ChunksMut<'_, T> {
        Chunked::new(self, size)
    }

    /// Iterates over pieces of `size` elements, leaving out a shorter last one.
    #[track_caller]
    pub fn chunks_exact(&self, size: usize) -> ChunksExact<'_, T> {
        Chunked::new(self, size).exact()
    }

    /// Iterates over mutable pieces of `size` elements, leaving out a shorter last one.
    #[track_caller]
    pub fn chunks_exact_mut(&mut self, size: usize) -> ChunksExactMut<'_, T> {
        Chunked::new(self, size).exact()
    }

    /// Iterates from the back over pieces of `size` elements; the last may be shorter.
    #[track_caller]
    pub fn rchunks(&self, size: usize) -> RChunks<'_, T> {
        Chunked::new(self, size)
    }

    /// Iterates from the back over mutable pieces of `size` elements; the last may be shorter.
    #[track_caller]
    pub fn rchunks_mut(&mut self, size: usize) -> RChunksMut<'_, T> {
        Chunked::new(self, size)
    }

    /// Iterates from the back over pieces of `size` elements, leaving out a shorter last one.
    #[track_caller]
    pub fn rchunks_exact(&self, size: usize) -> RChunksExact<'_, T> {
        Chunked::new(self, size).exact()
    }

    /// Iterates from the back over mutable pieces of `size` elements, leaving out a shorter last one.
    #[track_caller]
    pub fn rchunks_exact_mut(&mut self, size: usize) -> RChunksExactMut<'_, T> {
        Chunked::new(self, size).exact()
    }
}
