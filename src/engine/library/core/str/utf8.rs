//! Checking that bytes are UTF-8, and decoding them.

use crate::error::Error;
use crate::{fmt, intrinsics};

/// Bytes are not valid UTF-8.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[boxlens::module(core::str::error)]
pub struct Utf8Error {
    valid_up_to: usize,
    error_len: Option<u8>,
}

impl Utf8Error {
    /// The number of valid bytes before the error.
    pub const fn valid_up_to(&self) -> usize {
        self.valid_up_to
    }

    /// The number of invalid bytes, or `None` if the bytes end in the middle of a character.
    pub const fn error_len(&self) -> Option<usize> {
        match self.error_len {
            Some(len) => Some(len as usize),
            None => None,
        }
    }
}

impl fmt::Display for Utf8Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.error_len {
            Some(len) => write!(f, "invalid utf-8 sequence of {len} bytes from index {}", self.valid_up_to),
            None => write!(f, "incomplete utf-8 byte sequence from index {}", self.valid_up_to),
        }
    }
}

impl Error for Utf8Error {}

/// The bytes as text, if they are valid UTF-8.
pub const fn from_utf8(bytes: &[u8]) -> Result<&str, Utf8Error> {
    let valid_up_to = intrinsics::valid_utf8_prefix(bytes);
    if valid_up_to == bytes.len() {
        return Ok(unsafe { from_utf8_unchecked(bytes) });
    }
    Err(Utf8Error { valid_up_to, error_len: broken_sequence_len(bytes.split_at(valid_up_to).1) })
}

/// The mutable form of `from_utf8`.
pub const fn from_utf8_mut(bytes: &mut [u8]) -> Result<&mut str, Utf8Error> {
    from_utf8(bytes)?;
    Ok(unsafe { from_utf8_unchecked_mut(bytes) })
}

/// The bytes as text. They must be valid UTF-8.
#[inline(always)]
pub const unsafe fn from_utf8_unchecked(bytes: &[u8]) -> &str {
    &*(bytes as *const [u8] as *const str)
}

/// The mutable form of `from_utf8_unchecked`.
#[inline(always)]
pub const unsafe fn from_utf8_unchecked_mut(bytes: &mut [u8]) -> &mut str {
    &mut *(bytes as *mut [u8] as *mut str)
}

/// How many bytes of an invalid sequence could still have begun a character, or `None` if all of them could.
const fn broken_sequence_len(bytes: &[u8]) -> Option<u8> {
    // The narrower ranges for the second byte rule out overlong forms, surrogates and values past `char::MAX`.
    let (lowest, highest) = match bytes[0] {
        0xe0 => (0xa0, 0xbf),
        0xed => (0x80, 0x9f),
        0xf0 => (0x90, 0xbf),
        0xf4 => (0x80, 0x8f),
        0xc2..=0xf3 => (0x80, 0xbf),
        _ => return Some(1),
    };
    match *bytes {
        [_, second, ..] if second < lowest || second > highest => Some(1),
        [_] | [_, _] | [_, _, 0x80..=0xbf] => None,
        [_, _, 0x80..=0xbf, ..] => Some(3),
        _ => Some(2),
    }
}

impl str {
    /// The character that starts at byte `index`.
    pub(crate) const fn char_at(&self, index: usize) -> char {
        let bytes = self.as_bytes();
        let first = bytes[index];
        if first < 0x80 {
            return first as char;
        }
        let len = intrinsics::leading_zeros(!first) as usize;
        let (mut code, mut offset) = ((first & (0x7f >> len)) as u32, 1);
        while offset < len {
            code = code << 6 | (bytes[index + offset] & 0x3f) as u32;
            offset += 1;
        }
        unsafe { intrinsics::transmute::<u32, char>(code) }
    }
}

/// Valid text, and the invalid bytes that follow it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Utf8Chunk<'a> {
    valid: &'a str,
    invalid: &'a [u8],
}

impl<'a> Utf8Chunk<'a> {
    /// The text.
    pub fn valid(&self) -> &'a str {
        self.valid
    }

    /// The invalid bytes, which only the last chunk can lack.
    pub fn invalid(&self) -> &'a [u8] {
        self.invalid
    }
}

/// Made by `utf8_chunks`.
#[derive(Clone)]
pub struct Utf8Chunks<'a> {
    rest: &'a [u8],
}

impl [u8] {
    /// Iterates over the valid and invalid stretches of the bytes.
    pub fn utf8_chunks(&self) -> Utf8Chunks<'_> {
        Utf8Chunks { rest: self }
    }
}

impl<'a> Iterator for Utf8Chunks<'a> {
    type Item = Utf8Chunk<'a>;

    fn next(&mut self) -> Option<Utf8Chunk<'a>> {
        if self.rest.is_empty() {
            return None;
        }
        let (valid, rest) = self.rest.split_at(intrinsics::valid_utf8_prefix(self.rest));
        let broken_len = if rest.is_empty() { None } else { broken_sequence_len(rest) };
        let (invalid, rest) = rest.split_at(match broken_len {
            Some(len) => len as usize,
            None => rest.len(),
        });
        self.rest = rest;
        Some(Utf8Chunk { valid: unsafe { from_utf8_unchecked(valid) }, invalid })
    }
}
