//! Indexing a slice by position or by range.

use super::between;
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeBounds, RangeFrom, RangeFull, RangeInclusive, RangeTo,
    RangeToInclusive,
};
use crate::{fmt, intrinsics};

/// Types that select a part of the slice or string `T`.
pub trait SliceIndex<T: ?Sized> {
    type Output: ?Sized;

    /// The address of the part, or `None` if there is no such part.
    #[doc(hidden)]
    fn locate(self, slice: &T) -> Option<*mut Self::Output>;

    /// The part. Panics if there is none.
    #[track_caller]
    fn index(self, slice: &T) -> &Self::Output;

    /// The part, mutably. Panics if there is none.
    #[track_caller]
    fn index_mut(self, slice: &mut T) -> &mut Self::Output;
}

impl<T> SliceIndex<[T]> for usize {
    type Output = T;

    fn locate(self, slice: &[T]) -> Option<*mut T> {
        if self < slice.len() { Some(&raw const slice[self] as *mut T) } else { None }
    }

    #[track_caller]
    fn index(self, slice: &[T]) -> &T {
        &slice[self]
    }

    #[track_caller]
    fn index_mut(self, slice: &mut [T]) -> &mut T {
        &mut slice[self]
    }
}

/// A range of positions, in any of its spellings.
pub(crate) trait IndexRange {
    /// The first position, the position after the last, and the end as it was written.
    fn ends(&self, len: usize) -> (usize, usize, usize);
}

fn ends_of_bounds<R: RangeBounds<usize>>(range: &R, len: usize) -> (usize, usize, usize) {
    let start = match range.start_bound() {
        Bound::Included(&start) => start,
        Bound::Excluded(&start) => intrinsics::saturating_add(start, 1),
        Bound::Unbounded => 0,
    };
    match range.end_bound() {
        Bound::Included(&last) => (start, intrinsics::saturating_add(last, 1), last),
        Bound::Excluded(&end) => (start, end, end),
        Bound::Unbounded => (start, len, len),
    }
}

#[track_caller]
fn check_ends((start, end, written_end): (usize, usize, usize), len: usize) -> Range<usize> {
    if start > end || end > len {
        range_failed(start, end, written_end, len);
    }
    start..end
}

#[track_caller]
fn range_failed(start: usize, end: usize, written_end: usize, len: usize) -> ! {
    assert!(start <= len, "range start index {start} out of range for slice of length {len}");
    assert!(end <= len, "range end index {written_end} out of range for slice of length {len}");
    panic!("slice index starts at {start} but ends at {end}")
}

/// Turns any range into `start..end`, and panics as indexing a slice of `bounds.end` elements would.
#[track_caller]
#[unstable(feature = "slice_range")]
pub fn range<R: RangeBounds<usize>>(range: R, bounds: RangeTo<usize>) -> Range<usize> {
    check_ends(ends_of_bounds(&range, bounds.end), bounds.end)
}

macro_rules! index_by_range {
    ($Range:ty, |$range:ident, $len:ident| $ends:expr) => {
        impl IndexRange for $Range {
            fn ends(&self, $len: usize) -> (usize, usize, usize) {
                let $range = self;
                $ends
            }
        }

        impl<T> SliceIndex<[T]> for $Range {
            type Output = [T];

            fn locate(self, slice: &[T]) -> Option<*mut [T]> {
                let (start, end, _) = self.ends(slice.len());
                if start <= end && end <= slice.len() {
                    Some(unsafe { between::<T>(slice, start, end) })
                } else {
                    None
                }
            }

            #[track_caller]
            fn index(self, slice: &[T]) -> &[T] {
                let range = check_ends(self.ends(slice.len()), slice.len());
                unsafe { &*between::<T>(slice, range.start, range.end) }
            }

            #[track_caller]
            fn index_mut(self, slice: &mut [T]) -> &mut [T] {
                let range = check_ends(self.ends(slice.len()), slice.len());
                unsafe { &mut *between::<T>(slice, range.start, range.end) }
            }
        }
    };
}

#[boxlens::impls(Range)]
index_by_range!(Range<usize>, |range, _len| (range.start, range.end, range.end));
#[boxlens::impls(RangeFrom)]
index_by_range!(RangeFrom<usize>, |range, len| (range.start, len, len));
#[boxlens::impls(RangeTo)]
index_by_range!(RangeTo<usize>, |range, _len| (0, range.end, range.end));
#[boxlens::impls(RangeFull)]
index_by_range!(RangeFull, |_range, len| (0, len, len));
#[boxlens::impls(RangeInclusive)]
index_by_range!(RangeInclusive<usize>, |range, len| ends_of_bounds(range, len));
#[boxlens::impls(RangeToInclusive)]
index_by_range!(RangeToInclusive<usize>, |range, len| ends_of_bounds(range, len));
#[boxlens::impls(tuple)]
index_by_range!((Bound<usize>, Bound<usize>), |range, len| ends_of_bounds(range, len));

impl<T, I: SliceIndex<[T]>> Index<I> for [T] {
    type Output = I::Output;

    #[track_caller]
    #[inline(always)]
    fn index(&self, index: I) -> &I::Output {
        I::index(index, self)
    }
}

impl<T, I: SliceIndex<[T]>> IndexMut<I> for [T] {
    #[track_caller]
    #[inline(always)]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        I::index_mut(index, self)
    }
}

/// Why several parts of a slice cannot be borrowed mutably at once.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum GetDisjointMutError {
    IndexOutOfBounds,
    OverlappingIndices,
}

impl fmt::Display for GetDisjointMutError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            GetDisjointMutError::IndexOutOfBounds => "an index is out of bounds",
            GetDisjointMutError::OverlappingIndices => "there were overlapping indices",
        })
    }
}

impl crate::error::Error for GetDisjointMutError {}

/// The indices that `get_disjoint_mut` takes.
pub trait GetDisjointMutIndex: Clone {
    /// The positions that the index covers.
    fn positions(&self) -> Range<usize>;
}

impl GetDisjointMutIndex for usize {
    fn positions(&self) -> Range<usize> {
        *self..*self + 1
    }
}

impl GetDisjointMutIndex for Range<usize> {
    fn positions(&self) -> Range<usize> {
        self.clone()
    }
}

impl GetDisjointMutIndex for RangeInclusive<usize> {
    fn positions(&self) -> Range<usize> {
        *self.start()..*self.end() + 1
    }
}

/// The address that `locate` found, where the caller has promised that there is one.
pub(crate) fn promised<T: ?Sized>(part: Option<*mut T>) -> *mut T {
    match part {
        Some(part) => part,
        None => intrinsics::undefined_behavior(
            "out-of-bounds",
            "`get_unchecked` was given an index that is out of bounds",
        ),
    }
}

impl<T> [T] {
    /// An element or a subslice, or `None` if `index` is out of bounds.
    pub fn get<I: SliceIndex<[T]>>(&self, index: I) -> Option<&I::Output> {
        match index.locate(self) {
            Some(part) => Some(unsafe { &*part }),
            None => None,
        }
    }

    /// The mutable form of `get`.
    pub fn get_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> Option<&mut I::Output> {
        match index.locate(self) {
            Some(part) => Some(unsafe { &mut *part }),
            None => None,
        }
    }

    /// An element or a subslice, for an `index` that must be in bounds.
    pub unsafe fn get_unchecked<I: SliceIndex<[T]>>(&self, index: I) -> &I::Output {
        &*promised(index.locate(self))
    }

    /// The mutable form of `get_unchecked`.
    pub unsafe fn get_unchecked_mut<I: SliceIndex<[T]>>(&mut self, index: I) -> &mut I::Output {
        &mut *promised(index.locate(self))
    }

    /// Borrows several parts mutably at once, if they are in bounds and do not overlap.
    pub fn get_disjoint_mut<I: GetDisjointMutIndex + SliceIndex<[T]>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> Result<[&mut I::Output; N], GetDisjointMutError> {
        for (position, index) in indices.iter().enumerate() {
            if I::clone(index).locate(self).is_none() {
                return Err(GetDisjointMutError::IndexOutOfBounds);
            }
            let covered = index.positions();
            let mut earlier = indices[..position].iter().map(I::positions);
            if earlier.any(|other| other.start < covered.end && covered.start < other.end) {
                return Err(GetDisjointMutError::OverlappingIndices);
            }
        }
        Ok(unsafe { self.get_disjoint_unchecked_mut(indices) })
    }

    /// Like `get_disjoint_mut`, for parts that must be in bounds and must not overlap.
    pub unsafe fn get_disjoint_unchecked_mut<I: GetDisjointMutIndex + SliceIndex<[T]>, const N: usize>(
        &mut self,
        indices: [I; N],
    ) -> [&mut I::Output; N] {
        indices.map(|index| &mut *promised(index.locate(self)))
    }
}
