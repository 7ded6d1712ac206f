//! Ranges as iterators.

use super::{FusedIterator, SizeHint};
use crate::intrinsics;
use crate::ops::{Range, RangeFrom, RangeInclusive};

/// Types whose values follow one another, so that a range of them can be iterated.
#[unstable(feature = "step_trait")]
pub trait Step: Copy + PartialOrd {
    /// Whether `self < other`.
    fn precedes(self, other: Self) -> bool;

    /// The next value.
    fn successor(self) -> Self;

    /// The previous value.
    fn predecessor(self) -> Self;

    /// The number of steps up to `end`, which does not precede `self`, if that fits a `usize`.
    fn steps_to(self, end: Self) -> Option<usize>;

    /// The value `count` steps on, if there is one.
    fn forward(self, count: usize) -> Option<Self>;

    /// The value `count` steps back, if there is one.
    fn backward(self, count: usize) -> Option<Self>;
}

macro_rules! step {
    ($T:ty, $Unsigned:ty) => {
        impl Step for $T {
            #[inline(always)]
            fn precedes(self, other: Self) -> bool {
                self < other
            }

            #[inline(always)]
            fn successor(self) -> Self {
                self + 1
            }

            #[inline(always)]
            fn predecessor(self) -> Self {
                self - 1
            }

            fn steps_to(self, end: Self) -> Option<usize> {
                let steps = intrinsics::wrapping_sub(end, self) as $Unsigned;
                if steps as usize as $Unsigned == steps { Some(steps as usize) } else { None }
            }

            fn forward(self, count: usize) -> Option<Self> {
                let next = intrinsics::wrapping_add(self, count as Self);
                if count as $Unsigned as usize == count && next >= self { Some(next) } else { None }
            }

            fn backward(self, count: usize) -> Option<Self> {
                let next = intrinsics::wrapping_sub(self, count as Self);
                if count as $Unsigned as usize == count && next <= self { Some(next) } else { None }
            }
        }
    };
}

#[boxlens::impls(u8)]
step!(u8, u8);
#[boxlens::impls(u16)]
step!(u16, u16);
#[boxlens::impls(u32)]
step!(u32, u32);
#[boxlens::impls(u64)]
step!(u64, u64);
#[boxlens::impls(u128)]
step!(u128, u128);
#[boxlens::impls(usize)]
step!(usize, usize);
#[boxlens::impls(i8)]
step!(i8, u8);
#[boxlens::impls(i16)]
step!(i16, u16);
#[boxlens::impls(i32)]
step!(i32, u32);
#[boxlens::impls(i64)]
step!(i64, u64);
#[boxlens::impls(i128)]
step!(i128, u128);
#[boxlens::impls(isize)]
step!(isize, usize);

/// The number of `char`s below `c`. The surrogates, which are not `char`s, leave a gap.
fn rank(c: char) -> usize {
    if c < '\u{e000}' { c as usize } else { c as usize - 0x800 }
}

fn char_with_rank(rank: usize) -> Option<char> {
    char::from_u32(u32::try_from(if rank < 0xd800 { rank } else { rank.checked_add(0x800)? }).ok()?)
}

impl Step for char {
    fn precedes(self, other: char) -> bool {
        self < other
    }

    fn successor(self) -> char {
        self.forward(1).expect("overflow in `Step::forward`")
    }

    fn predecessor(self) -> char {
        self.backward(1).expect("overflow in `Step::backward`")
    }

    fn steps_to(self, end: char) -> Option<usize> {
        Some(rank(end) - rank(self))
    }

    fn forward(self, count: usize) -> Option<char> {
        char_with_rank(rank(self).checked_add(count)?)
    }

    fn backward(self, count: usize) -> Option<char> {
        char_with_rank(rank(self).checked_sub(count)?)
    }
}

fn exactly(count: Option<usize>) -> SizeHint {
    match count {
        Some(exact) => (exact, count),
        None => (usize::MAX, None),
    }
}

impl<A: Step> Iterator for Range<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let current = self.start;
        if !current.precedes(self.end) {
            return None;
        }
        self.start = current.successor();
        Some(current)
    }

    fn size_hint(&self) -> SizeHint {
        exactly(if self.start.precedes(self.end) { self.start.steps_to(self.end) } else { Some(0) })
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        match self.start.forward(n) {
            Some(target) if target.precedes(self.end) => {
                self.start = target.successor();
                Some(target)
            }
            _ => {
                self.start = self.end;
                None
            }
        }
    }

    fn count(self) -> usize {
        self.size_hint().1.expect("count overflowed usize")
    }

    fn last(mut self) -> Option<A> {
        self.next_back()
    }

    fn __random_access(&self) -> bool {
        true
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<A: Step> DoubleEndedIterator for Range<A> {
    fn next_back(&mut self) -> Option<A> {
        if !self.start.precedes(self.end) {
            return None;
        }
        self.end = self.end.predecessor();
        Some(self.end)
    }

    fn nth_back(&mut self, n: usize) -> Option<A> {
        self.end = match self.end.backward(n) {
            Some(target) if self.start.precedes(target) => target,
            _ => self.start,
        };
        self.next_back()
    }
}

impl<A: Step> Iterator for RangeFrom<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let current = self.start;
        self.start = current.successor();
        Some(current)
    }

    fn size_hint(&self) -> SizeHint {
        exactly(None)
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        self.start = self.start.forward(n).expect("attempt to add with overflow");
        self.next()
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<A: Step> Iterator for RangeInclusive<A> {
    type Item = A;

    fn next(&mut self) -> Option<A> {
        let current = self.start;
        if self.exhausted || self.end.precedes(current) {
            return None;
        }
        if current.precedes(self.end) {
            self.start = current.successor()
        } else {
            self.exhausted = true
        }
        Some(current)
    }

    fn size_hint(&self) -> SizeHint {
        if self.exhausted || self.end.precedes(self.start) {
            return (0, Some(0));
        }
        exactly(match self.start.steps_to(self.end) {
            Some(steps) => Step::forward(steps, 1),
            None => None,
        })
    }

    fn nth(&mut self, n: usize) -> Option<A> {
        match self.start.forward(n) {
            Some(target) if !self.end.precedes(target) => self.start = target,
            _ => self.exhausted = true,
        }
        self.next()
    }

    fn count(self) -> usize {
        self.size_hint().1.expect("count overflowed usize")
    }

    fn last(mut self) -> Option<A> {
        self.next_back()
    }

    fn __trusted_len(&self) -> bool {
        true
    }
}

impl<A: Step> DoubleEndedIterator for RangeInclusive<A> {
    fn next_back(&mut self) -> Option<A> {
        let current = self.end;
        if self.exhausted || current.precedes(self.start) {
            return None;
        }
        if self.start.precedes(current) {
            self.end = current.predecessor()
        } else {
            self.exhausted = true
        }
        Some(current)
    }
}

impl<A: Step> FusedIterator for Range<A> {}
impl<A: Step> FusedIterator for RangeFrom<A> {}
impl<A: Step> FusedIterator for RangeInclusive<A> {}

// The ranges whose length fits a `usize` on every platform.
impl ExactSizeIterator for Range<u8> {}
impl ExactSizeIterator for Range<u16> {}
impl ExactSizeIterator for Range<u32> {}
impl ExactSizeIterator for Range<usize> {}
impl ExactSizeIterator for Range<i8> {}
impl ExactSizeIterator for Range<i16> {}
impl ExactSizeIterator for Range<i32> {}
impl ExactSizeIterator for Range<isize> {}
impl ExactSizeIterator for RangeInclusive<u8> {}
impl ExactSizeIterator for RangeInclusive<u16> {}
impl ExactSizeIterator for RangeInclusive<i8> {}
impl ExactSizeIterator for RangeInclusive<i16> {}
