//! Adding and removing text anywhere in a string.

use super::String;
use core::fmt::{self, Debug, Formatter};
use core::intrinsics;
use core::iter::FusedIterator;
use core::ops::{Range, RangeBounds};
use core::slice;
use core::str::Chars;

impl String {
    /// Removes the last character.
    pub fn pop(&mut self) -> Option<char> {
        let ch = self.chars().next_back()?;
        self.vec.len -= ch.len_utf8();
        Some(ch)
    }

    /// Keeps only the first `new_len` bytes. The capacity stays.
    #[track_caller]
    pub fn truncate(&mut self, new_len: usize) {
        if new_len <= self.len() {
            assert!(self.is_char_boundary(new_len));
            self.vec.len = new_len;
        }
    }

    /// Removes the character that starts at byte `idx`.
    #[track_caller]
    pub fn remove(&mut self, idx: usize) -> char {
        let Some(ch) = self[idx..].chars().next() else {
            panic!("cannot remove a char from the end of a string")
        };
        self.replace_bytes(idx..idx + ch.len_utf8(), "");
        ch
    }

    /// Puts a character at byte `idx`.
    #[track_caller]
    pub fn insert(&mut self, idx: usize, ch: char) {
        self.insert_str(idx, ch.encode_utf8(&mut [0; 4]))
    }

    /// Puts a copy of `string` at byte `idx`.
    #[track_caller]
    pub fn insert_str(&mut self, idx: usize, string: &str) {
        assert!(self.is_char_boundary(idx));
        self.replace_bytes(idx..idx, string)
    }

    /// Moves the text from byte `at` onwards into a new string.
    #[track_caller]
    pub fn split_off(&mut self, at: usize) -> String {
        assert!(self.is_char_boundary(at));
        String { vec: self.vec.split_off(at) }
    }

    /// Puts a copy of `replace_with` in the place of the bytes in `range`.
    #[track_caller]
    pub fn replace_range<R: RangeBounds<usize>>(&mut self, range: R, replace_with: &str) {
        let range = slice::range(range, ..self.len());
        assert!(self.is_char_boundary(range.start), "start of range should be a character boundary");
        assert!(self.is_char_boundary(range.end), "end of range should be a character boundary");
        self.replace_bytes(range, replace_with)
    }

    /// Appends a copy of its own bytes in `src`.
    #[track_caller]
    pub fn extend_from_within<R: RangeBounds<usize>>(&mut self, src: R) {
        let range = self.char_range(src);
        self.vec.extend_from_within(range)
    }

    /// Removes the characters that `f` refuses.
    pub fn retain<F: FnMut(char) -> bool>(&mut self, mut f: F) {
        let text = self.as_str() as *const str;
        self.vec.len = 0;
        for (start, ch) in unsafe { (*text).char_indices() } {
            if f(ch) {
                unsafe { intrinsics::copy(self.vec.slot(start), self.vec.slot(self.vec.len), ch.len_utf8()) };
                self.vec.len += ch.len_utf8();
            }
        }
    }

    /// Removes the bytes in `range`, and yields their characters.
    #[track_caller]
    pub fn drain<R: RangeBounds<usize>>(&mut self, range: R) -> Drain<'_> {
        let range = self.char_range(range);
        Drain { string: self as *mut String, range: range.clone(), chars: self[range].chars() }
    }

    #[track_caller]
    fn char_range<R: RangeBounds<usize>>(&self, range: R) -> Range<usize> {
        let Range { start, end } = slice::range(range, ..self.len());
        assert!(self.is_char_boundary(start));
        assert!(self.is_char_boundary(end));
        start..end
    }

    fn replace_bytes(&mut self, range: Range<usize>, text: &str) {
        let tail = self.len() - range.end;
        let new_end = range.start + text.len();
        self.vec.reserve(new_end.saturating_sub(range.end));
        unsafe {
            intrinsics::copy(self.vec.slot(range.end), self.vec.slot(new_end), tail);
            intrinsics::copy_nonoverlapping(text.as_ptr(), self.vec.slot(range.start), text.len());
        }
        self.vec.len = new_end + tail;
    }
}

/// The iterator of `String::drain`. The text goes when it is dropped.
pub struct Drain<'a> {
    string: *mut String,
    range: Range<usize>,
    chars: Chars<'a>,
}

impl Drain<'_> {
    /// The text not yet taken.
    pub fn as_str(&self) -> &str {
        self.chars.as_str()
    }
}

impl Iterator for Drain<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.chars.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.chars.size_hint()
    }
}

impl DoubleEndedIterator for Drain<'_> {
    fn next_back(&mut self) -> Option<char> {
        self.chars.next_back()
    }
}

impl FusedIterator for Drain<'_> {}

impl Debug for Drain<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Drain").field(&self.as_str()).finish()
    }
}

impl Drop for Drain<'_> {
    fn drop(&mut self) {
        unsafe { (*self.string).replace_bytes(self.range.clone(), "") }
    }
}

unsafe impl Send for Drain<'_> {}
unsafe impl Sync for Drain<'_> {}
