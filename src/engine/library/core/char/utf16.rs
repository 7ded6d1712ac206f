//! Decoding UTF-16.

use crate::error::Error;
use crate::fmt;
use crate::iter::Peekable;

/// Made by `decode_utf16`.
pub struct DecodeUtf16<I: Iterator<Item = u16>> {
    units: Peekable<I>,
}

/// One half of a surrogate pair came without the other.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DecodeUtf16Error {
    code: u16,
}

/// Iterates over the characters that `units` encode.
pub fn decode_utf16<I: IntoIterator<Item = u16>>(units: I) -> DecodeUtf16<I::IntoIter> {
    DecodeUtf16 { units: units.into_iter().peekable() }
}

impl char {
    /// Iterates over the characters that `units` encode.
    pub fn decode_utf16<I: IntoIterator<Item = u16>>(units: I) -> DecodeUtf16<I::IntoIter> {
        decode_utf16(units)
    }
}

impl<I: Iterator<Item = u16>> Iterator for DecodeUtf16<I> {
    type Item = Result<char, DecodeUtf16Error>;

    fn next(&mut self) -> Option<Self::Item> {
        let unit = self.units.next()?;
        let mut code = unit as u32;
        if let 0xd800..0xdc00 = unit
            && let Some(low) = self.units.next_if(|next| matches!(*next, 0xdc00..0xe000))
        {
            code = 0x10000 + ((code - 0xd800) << 10) + (low as u32 - 0xdc00);
        }
        Some(char::from_u32(code).ok_or(DecodeUtf16Error { code: unit }))
    }
}

impl DecodeUtf16Error {
    /// The unit that had no partner.
    pub fn unpaired_surrogate(&self) -> u16 {
        self.code
    }
}

impl fmt::Display for DecodeUtf16Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "unpaired surrogate found: {:x}", self.code)
    }
}

impl Error for DecodeUtf16Error {}
