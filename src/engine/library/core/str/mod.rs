//! String slices: text that is always valid UTF-8.

mod chars;
mod index;
pub mod pattern;
mod search;
mod split;
mod utf8;

pub use chars::{Bytes, CharIndices, Chars, EncodeUtf16, EscapeDebug, EscapeDefault, EscapeUnicode};
pub use split::{
    Lines, MatchIndices, Matches, RMatchIndices, RMatches, RSplit, RSplitN, RSplitTerminator, Split,
    SplitAsciiWhitespace, SplitInclusive, SplitN, SplitTerminator, SplitWhitespace,
};
pub use utf8::{
    Utf8Chunk, Utf8Chunks, Utf8Error, from_utf8, from_utf8_mut, from_utf8_unchecked, from_utf8_unchecked_mut,
};

use crate::cmp::Ordering;
use crate::error::Error;
use crate::{fmt, intrinsics};

impl str {
    /// The length in bytes, which is more than the number of characters unless all are ASCII.
    #[inline(always)]
    pub const fn len(&self) -> usize {
        intrinsics::metadata::<str>(self)
    }

    /// Whether there are no bytes.
    pub const fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The bytes of the text.
    #[inline(always)]
    pub const fn as_bytes(&self) -> &[u8] {
        unsafe { &*(self as *const str as *const [u8]) }
    }

    /// The bytes of the text, which must be left as valid UTF-8.
    #[inline(always)]
    pub const unsafe fn as_bytes_mut(&mut self) -> &mut [u8] {
        &mut *(self as *mut str as *mut [u8])
    }

    /// The address of the first byte.
    #[inline(always)]
    pub const fn as_ptr(&self) -> *const u8 {
        self as *const str as *const u8
    }

    /// The address of the first byte, for writing.
    #[inline(always)]
    pub const fn as_mut_ptr(&mut self) -> *mut u8 {
        self as *mut str as *mut u8
    }

    /// The bytes as text, if they are valid UTF-8.
    pub const fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
        from_utf8(bytes)
    }

    /// The bytes as text. They must be valid UTF-8.
    pub const unsafe fn from_utf8_unchecked(bytes: &[u8]) -> &str {
        from_utf8_unchecked(bytes)
    }

    /// Reads a value from the text.
    pub fn parse<F: FromStr>(&self) -> Result<F, F::Err> {
        F::from_str(self)
    }
}

/// Types that `parse` can read.
pub trait FromStr: Sized {
    type Err;

    /// Reads a value from `text`.
    fn from_str(text: &str) -> Result<Self, Self::Err>;
}

/// Text is neither `true` nor `false`.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct ParseBoolError;

impl fmt::Display for ParseBoolError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("provided string was not `true` or `false`")
    }
}

impl Error for ParseBoolError {}

impl FromStr for bool {
    type Err = ParseBoolError;

    fn from_str(text: &str) -> Result<bool, ParseBoolError> {
        match text {
            "true" => Ok(true),
            "false" => Ok(false),
            _ => Err(ParseBoolError),
        }
    }
}

impl Eq for str {}

impl PartialEq for str {
    fn eq(&self, other: &str) -> bool {
        self.len() == other.len()
            && unsafe { intrinsics::compare_bytes(self.as_ptr(), other.as_ptr(), self.len()) } == 0
    }
}

impl PartialOrd for str {
    fn partial_cmp(&self, other: &str) -> Option<Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl Ord for str {
    fn cmp(&self, other: &str) -> Ordering {
        crate::slice::compare_byte_slices(self.as_bytes(), other.as_bytes())
    }
}

impl AsRef<str> for str {
    fn as_ref(&self) -> &str {
        self
    }
}

impl AsRef<[u8]> for str {
    fn as_ref(&self) -> &[u8] {
        self.as_bytes()
    }
}

impl AsMut<str> for str {
    fn as_mut(&mut self) -> &mut str {
        self
    }
}
