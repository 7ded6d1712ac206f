//! Making a string from UTF-8 bytes or UTF-16 units.

use super::String;
use crate::borrow::Cow;
use crate::vec::Vec;
use core::char::{REPLACEMENT_CHARACTER, decode_utf16};
use core::error::Error;
use core::fmt::{self, Display, Formatter};
use core::str::{Utf8Error, from_utf8};

impl String {
    /// The same block as text, if its bytes are valid UTF-8.
    pub fn from_utf8(vec: Vec<u8>) -> Result<String, FromUtf8Error> {
        match from_utf8(&vec) {
            Ok(_) => Ok(String { vec }),
            Err(error) => Err(FromUtf8Error { bytes: vec, error }),
        }
    }

    /// The same block as text. Its bytes must be valid UTF-8.
    pub unsafe fn from_utf8_unchecked(bytes: Vec<u8>) -> String {
        String { vec: bytes }
    }

    /// Borrows valid UTF-8, and otherwise copies it with U+FFFD for each invalid sequence.
    pub fn from_utf8_lossy(v: &[u8]) -> Cow<'_, str> {
        if let Ok(text) = from_utf8(v) {
            return Cow::Borrowed(text);
        }
        let mut text = String::with_capacity(v.len());
        for chunk in v.utf8_chunks() {
            text.push_str(chunk.valid());
            if !chunk.invalid().is_empty() {
                text.push(REPLACEMENT_CHARACTER);
            }
        }
        Cow::Owned(text)
    }

    /// Decodes UTF-16, which must have no lone surrogate.
    pub fn from_utf16(v: &[u16]) -> Result<String, FromUtf16Error> {
        let mut text = String::with_capacity(v.len());
        for decoded in decode_utf16(v.iter().copied()) {
            text.push(decoded.map_err(|_| FromUtf16Error(()))?);
        }
        Ok(text)
    }

    /// Decodes UTF-16, with U+FFFD for each lone surrogate.
    pub fn from_utf16_lossy(v: &[u16]) -> String {
        decode_utf16(v.iter().copied()).map(|decoded| decoded.unwrap_or(REPLACEMENT_CHARACTER)).collect()
    }
}

/// Bytes that are not UTF-8, handed back by `String::from_utf8`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FromUtf8Error {
    bytes: Vec<u8>,
    error: Utf8Error,
}

impl FromUtf8Error {
    /// The bytes.
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// The vector that was passed in.
    pub fn into_bytes(self) -> Vec<u8> {
        self.bytes
    }

    /// Where the bytes go wrong.
    pub fn utf8_error(&self) -> Utf8Error {
        self.error
    }
}

impl Display for FromUtf8Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&self.error, f)
    }
}

impl Error for FromUtf8Error {}

/// The error of `String::from_utf16`.
#[derive(Debug)]
pub struct FromUtf16Error(());

impl Display for FromUtf16Error {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.pad("invalid utf-16: lone surrogate found")
    }
}

impl Error for FromUtf16Error {}
