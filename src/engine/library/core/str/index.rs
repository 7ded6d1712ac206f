//! Taking parts of a string by byte position.

use crate::intrinsics;
use crate::ops::{
    Bound, Index, IndexMut, Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive,
};
use crate::slice::{IndexRange, SliceIndex, promised};

impl str {
    /// Whether a character starts at `index`, or the text ends there.
    pub const fn is_char_boundary(&self, index: usize) -> bool {
        if index < self.len() { self.as_bytes()[index] & 0xc0 != 0x80 } else { index == self.len() }
    }

    /// The last character boundary that is not after `index`.
    pub const fn floor_char_boundary(&self, mut index: usize) -> usize {
        if index >= self.len() {
            return self.len();
        }
        while !self.is_char_boundary(index) {
            index -= 1;
        }
        index
    }

    /// The first character boundary that is not before `index`, or else the length.
    pub const fn ceil_char_boundary(&self, mut index: usize) -> usize {
        if index >= self.len() {
            return self.len();
        }
        while !self.is_char_boundary(index) {
            index += 1;
        }
        index
    }

    /// A part of the text, or `None` if the range is out of bounds or splits a character.
    pub fn get<I: SliceIndex<str>>(&self, index: I) -> Option<&I::Output> {
        Some(unsafe { &*index.locate(self)? })
    }

    /// The mutable form of `get`.
    pub fn get_mut<I: SliceIndex<str>>(&mut self, index: I) -> Option<&mut I::Output> {
        Some(unsafe { &mut *index.locate(self)? })
    }

    /// A part of the text, for a range that must be valid.
    pub unsafe fn get_unchecked<I: SliceIndex<str>>(&self, index: I) -> &I::Output {
        &*promised(index.locate(self))
    }

    /// The mutable form of `get_unchecked`.
    pub unsafe fn get_unchecked_mut<I: SliceIndex<str>>(&mut self, index: I) -> &mut I::Output {
        &mut *promised(index.locate(self))
    }

    /// The text before byte `mid`, and the rest.
    pub const fn split_at(&self, mid: usize) -> (&str, &str) {
        match self.split_at_checked(mid) {
            Some(parts) => parts,
            None => slicing_failed(self, (0, mid, mid)),
        }
    }

    /// Like `split_at`, or `None` if `mid` is not a character boundary.
    pub const fn split_at_checked(&self, mid: usize) -> Option<(&str, &str)> {
        if self.is_char_boundary(mid) {
            Some((self.between(0, mid), self.between(mid, self.len())))
        } else {
            None
        }
    }

    /// The mutable form of `split_at`.
    pub const fn split_at_mut(&mut self, mid: usize) -> (&mut str, &mut str) {
        let (front, back) = self.split_at(mid);
        unsafe { (&mut *(front as *const str as *mut str), &mut *(back as *const str as *mut str)) }
    }

    /// The text from `start` up to `end`, which the library has found to be boundaries.
    pub(crate) const fn between(&self, start: usize, end: usize) -> &str {
        unsafe {
            &*intrinsics::from_raw_parts::<str>(
                intrinsics::offset_add(self as *const str as *const u8, start),
                end - start,
            )
        }
    }

    /// At most the first `count` characters.
    pub(crate) fn first_chars(&self, count: usize) -> &str {
        match self.char_indices().nth(count) {
            Some((end, _)) => self.between(0, end),
            None => self,
        }
    }
}

fn locate(text: &str, (start, end, _): (usize, usize, usize)) -> Option<*mut str> {
    let is_valid = start <= end && text.is_char_boundary(start) && text.is_char_boundary(end);
    if is_valid { Some(text.between(start, end) as *const str as *mut str) } else { None }
}

#[track_caller]
fn locate_or_panic(text: &str, ends: (usize, usize, usize)) -> *mut str {
    match locate(text, ends) {
        Some(part) => part,
        None => slicing_failed(text, ends),
    }
}

#[track_caller]
const fn slicing_failed(text: &str, (start, end, written_end): (usize, usize, usize)) -> ! {
    let shown = text.between(0, text.floor_char_boundary(256));
    let ellipsis = if shown.len() < text.len() { "[...]" } else { "" };
    assert!(start <= text.len(), "start byte index {start} is out of bounds of `{shown}`{ellipsis}");
    assert!(end <= text.len(), "end byte index {written_end} is out of bounds of `{shown}`{ellipsis}");
    assert!(start <= end, "begin > end ({start} > {end}) when slicing `{shown}`{ellipsis}");
    let (side, index) = if text.is_char_boundary(start) { ("end", end) } else { ("start", start) };
    let bytes = text.floor_char_boundary(index)..text.ceil_char_boundary(index);
    let c = text.char_at(bytes.start);
    panic!(
        "{side} byte index {index} is not a char boundary; it is inside {c:?} (bytes {bytes:?}) of `{shown}`{ellipsis}"
    )
}

macro_rules! index_by_range {
    ($Range:ty) => {
        impl SliceIndex<str> for $Range {
            type Output = str;

            fn locate(self, text: &str) -> Option<*mut str> {
                locate(text, self.ends(text.len()))
            }

            #[track_caller]
            fn index(self, text: &str) -> &str {
                unsafe { &*locate_or_panic(text, self.ends(text.len())) }
            }

            #[track_caller]
            fn index_mut(self, text: &mut str) -> &mut str {
                unsafe { &mut *locate_or_panic(text, self.ends(text.len())) }
            }
        }
    };
}

#[boxlens::impls(Range)]
index_by_range!(Range<usize>);
#[boxlens::impls(RangeFrom)]
index_by_range!(RangeFrom<usize>);
#[boxlens::impls(RangeTo)]
index_by_range!(RangeTo<usize>);
#[boxlens::impls(RangeFull)]
index_by_range!(RangeFull);
#[boxlens::impls(RangeInclusive)]
index_by_range!(RangeInclusive<usize>);
#[boxlens::impls(RangeToInclusive)]
index_by_range!(RangeToInclusive<usize>);
#[boxlens::impls(tuple)]
index_by_range!((Bound<usize>, Bound<usize>));

impl<I: SliceIndex<str>> Index<I> for str {
    type Output = I::Output;

    #[track_caller]
    fn index(&self, index: I) -> &I::Output {
        I::index(index, self)
    }
}

impl<I: SliceIndex<str>> IndexMut<I> for str {
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut I::Output {
        I::index_mut(index, self)
    }
}
