//! Cutting pieces off the ends of a slice, in one way for shared and mutable slices alike.

use super::between;
use crate::intrinsics::metadata;
use crate::ops::{Bound, RangeBounds};

/// `&[T]` or `&mut [T]`.
pub trait Part: Sized {
    type Element;

    /// Borrows the elements.
    fn elements(&self) -> &[Self::Element];

    /// Removes and returns the first `count` elements, of which there must be that many.
    fn cut_front(&mut self, count: usize) -> Self;

    /// Removes and returns the last `count` elements, of which there must be that many.
    fn cut_back(&mut self, count: usize) -> Self;

    /// Removes and returns the elements in a range that is open at one end.
    fn cut_range<R: RangeBounds<usize>>(&mut self, range: R) -> Option<Self> {
        let len = self.elements().len();
        match (range.start_bound(), range.end_bound()) {
            (Bound::Included(&start), _) if start <= len => Some(self.cut_back(len - start)),
            (_, Bound::Excluded(&end)) if end <= len => Some(self.cut_front(end)),
            (_, Bound::Included(&last)) if last < len => Some(self.cut_front(last + 1)),
            _ => None,
        }
    }
}

macro_rules! part {
    ($Slice:ty) => {
        impl<T> Part for $Slice {
            type Element = T;

            #[inline(always)]
            fn elements(&self) -> &[T] {
                self
            }

            fn cut_front(&mut self, count: usize) -> Self {
                let whole = &raw const **self;
                unsafe {
                    *self = &mut *between(whole, count, metadata(whole));
                    &mut *between(whole, 0, count)
                }
            }

            fn cut_back(&mut self, count: usize) -> Self {
                let whole = &raw const **self;
                let kept = metadata(whole) - count;
                unsafe {
                    *self = &mut *between(whole, 0, kept);
                    &mut *between(whole, kept, metadata(whole))
                }
            }
        }
    };
}

#[boxlens::impls(reference)]
part!(&[T]);
#[boxlens::impls(reference)]
part!(&mut [T]);

impl<T> [T] {
    /// Shortens the slice by a range that is open at one end, and returns that range's elements.
    pub fn split_off<'a, R: RangeBounds<usize>>(self: &mut &'a Self, range: R) -> Option<&'a Self> {
        self.cut_range(range)
    }

    /// The mutable form of `split_off`.
    pub fn split_off_mut<'a, R: RangeBounds<usize>>(
        self: &mut &'a mut Self,
        range: R,
    ) -> Option<&'a mut Self> {
        self.cut_range(range)
    }

    /// Shortens the slice by its first element, and returns that.
    pub fn split_off_first<'a>(self: &mut &'a Self) -> Option<&'a T> {
        self.cut_range(..1)?.first()
    }

    /// The mutable form of `split_off_first`.
    pub fn split_off_first_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        self.cut_range(..1)?.first_mut()
    }

    /// Shortens the slice by its last element, and returns that.
    pub fn split_off_last<'a>(self: &mut &'a Self) -> Option<&'a T> {
        self.cut_back(self.len().min(1)).first()
    }

    /// The mutable form of `split_off_last`.
    pub fn split_off_last_mut<'a>(self: &mut &'a mut Self) -> Option<&'a mut T> {
        self.cut_back(self.len().min(1)).first_mut()
    }
}
