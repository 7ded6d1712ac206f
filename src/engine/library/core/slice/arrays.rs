//! Viewing parts of a slice as arrays, or as elements of another type.

use super::{from_raw_parts, from_raw_parts_mut};

impl<T> [T] {
    /// How many elements precede the first address that suits a `U`, and how many `U`s then fit.
    fn aligned_span<U>(&self) -> (usize, usize) {
        let skipped = self.as_ptr().align_offset(align_of::<U>());
        if size_of::<T>() == 0 || size_of::<U>() == 0 || skipped > self.len() {
            return (self.len(), 0);
        }
        let mut count = (self.len() - skipped) * size_of::<T>() / size_of::<U>();
        while count * size_of::<U>() % size_of::<T>() != 0 {
            count -= 1;
        }
        (skipped, count)
    }

    /// The slice as an array, if it has `N` elements.
    pub const fn as_array<const N: usize>(&self) -> Option<&[T; N]> {
        if self.len() == N { Some(unsafe { &*self.as_ptr().cast::<[T; N]>() }) } else { None }
    }

    /// The first `N` elements.
    pub const fn first_chunk<const N: usize>(&self) -> Option<&[T; N]> {
        Some(self.split_first_chunk::<N>()?.0)
    }

    /// The last `N` elements.
    pub const fn last_chunk<const N: usize>(&self) -> Option<&[T; N]> {
        Some(self.split_last_chunk::<N>()?.1)
    }

    /// The first `N` elements and the rest.
    pub const fn split_first_chunk<const N: usize>(&self) -> Option<(&[T; N], &[T])> {
        let (chunk, rest) = self.split_at_checked(N)?;
        Some((chunk.as_array()?, rest))
    }

    /// The rest and the last `N` elements.
    pub const fn split_last_chunk<const N: usize>(&self) -> Option<(&[T], &[T; N])> {
        let (rest, chunk) = self.split_at(self.len().checked_sub(N)?);
        Some((rest, chunk.as_array()?))
    }

    /// The slice as arrays. `N` must divide its length.
    pub const unsafe fn as_chunks_unchecked<const N: usize>(&self) -> &[[T; N]] {
        from_raw_parts(self.as_ptr().cast::<[T; N]>(), self.len() / N)
    }

    /// As many arrays as fit, and the elements after them.
    #[track_caller]
    pub const fn as_chunks<const N: usize>(&self) -> (&[[T; N]], &[T]) {
        assert!(N != 0, "chunk size must be non-zero");
        let (whole, remainder) = self.split_at(self.len() / N * N);
        (unsafe { whole.as_chunks_unchecked() }, remainder)
    }

    /// The elements left over, and as many arrays as fit after them.
    #[track_caller]
    pub const fn as_rchunks<const N: usize>(&self) -> (&[T], &[[T; N]]) {
        assert!(N != 0, "chunk size must be non-zero");
        let (remainder, whole) = self.split_at(self.len() % N);
        (remainder, unsafe { whole.as_chunks_unchecked() })
    }

    /// The aligned middle of the slice as `U`s, and the elements on either side.
    pub unsafe fn align_to<U>(&self) -> (&[T], &[U], &[T]) {
        let (skipped, count) = self.aligned_span::<U>();
        let (before, rest) = self.split_at(skipped);
        if count == 0 {
            return (before, super::empty(), rest);
        }
        let (middle, after) = rest.split_at(count * size_of::<U>() / size_of::<T>());
        (before, from_raw_parts(middle.as_ptr().cast::<U>(), count), after)
    }

    /// The slice as an array, mutably, if it has `N` elements.
    pub const fn as_mut_array<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        if self.len() == N { Some(unsafe { &mut *self.as_mut_ptr().cast::<[T; N]>() }) } else { None }
    }

    /// The first `N` elements, mutably.
    pub const fn first_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        Some(self.split_first_chunk_mut::<N>()?.0)
    }

    /// The last `N` elements, mutably.
    pub const fn last_chunk_mut<const N: usize>(&mut self) -> Option<&mut [T; N]> {
        Some(self.split_last_chunk_mut::<N>()?.1)
    }

    /// The first `N` elements and the rest, mutably.
    pub const fn split_first_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T; N], &mut [T])> {
        let (chunk, rest) = self.split_at_mut_checked(N)?;
        Some((chunk.as_mut_array()?, rest))
    }

    /// The rest and the last `N` elements, mutably.
    pub const fn split_last_chunk_mut<const N: usize>(&mut self) -> Option<(&mut [T], &mut [T; N])> {
        let (rest, chunk) = self.split_at_mut(self.len().checked_sub(N)?);
        Some((rest, chunk.as_mut_array()?))
    }

    /// The slice as arrays, mutably. `N` must divide its length.
    pub const unsafe fn as_chunks_unchecked_mut<const N: usize>(&mut self) -> &mut [[T; N]] {
        from_raw_parts_mut(self.as_mut_ptr().cast::<[T; N]>(), self.len() / N)
    }

    /// As many arrays as fit, and the elements after them, mutably.
    #[track_caller]
    pub const fn as_chunks_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]) {
        assert!(N != 0, "chunk size must be non-zero");
        let (whole, remainder) = self.split_at_mut(self.len() / N * N);
        (unsafe { whole.as_chunks_unchecked_mut() }, remainder)
    }

    /// The elements left over, and as many arrays as fit after them, mutably.
    #[track_caller]
    pub const fn as_rchunks_mut<const N: usize>(&mut self) -> (&mut [T], &mut [[T; N]]) {
        assert!(N != 0, "chunk size must be non-zero");
        let (remainder, whole) = self.split_at_mut(self.len() % N);
        (remainder, unsafe { whole.as_chunks_unchecked_mut() })
    }

    /// The aligned middle of the slice as `U`s, and the elements on either side, mutably.
    pub unsafe fn align_to_mut<U>(&mut self) -> (&mut [T], &mut [U], &mut [T]) {
        let (skipped, count) = self.aligned_span::<U>();
        let (before, rest) = self.split_at_mut(skipped);
        if count == 0 {
            return (before, super::empty(), rest);
        }
        let (middle, after) = rest.split_at_mut(count * size_of::<U>() / size_of::<T>());
        (before, from_raw_parts_mut(middle.as_mut_ptr().cast::<U>(), count), after)
    }
}

impl<T, const N: usize> [[T; N]] {
    /// The elements of all the arrays as one slice.
    pub const fn as_flattened(&self) -> &[T] {
        unsafe { from_raw_parts(self.as_ptr().cast::<T>(), self.len() * N) }
    }

    /// The elements of all the arrays as one mutable slice.
    pub const fn as_flattened_mut(&mut self) -> &mut [T] {
        unsafe { from_raw_parts_mut(self.as_mut_ptr().cast::<T>(), self.len() * N) }
    }
}
