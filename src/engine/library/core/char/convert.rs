//! Conversions to and from `char`.

use crate::error::Error;
use crate::fmt;
use crate::str::FromStr;

impl From<u8> for char {
    fn from(byte: u8) -> char {
        byte as char
    }
}

/// A number is not the code of a character.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct CharTryFromError(());

impl TryFrom<u32> for char {
    type Error = CharTryFromError;

    fn try_from(code: u32) -> Result<char, CharTryFromError> {
        char::from_u32(code).ok_or(CharTryFromError(()))
    }
}

impl fmt::Display for CharTryFromError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("converted integer out of range for `char`")
    }
}

impl Error for CharTryFromError {}

/// A character's code does not fit the integer type that it was to be converted to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct TryFromCharError(());

macro_rules! narrow_code {
    ($T:ty) => {
        impl TryFrom<char> for $T {
            type Error = TryFromCharError;

            fn try_from(c: char) -> Result<Self, TryFromCharError> {
                if c as Self as u32 == c as u32 { Ok(c as Self) } else { Err(TryFromCharError(())) }
            }
        }
    };
}

#[boxlens::impls(u8)]
narrow_code!(u8);
#[boxlens::impls(u16)]
narrow_code!(u16);
#[boxlens::impls(usize)]
narrow_code!(usize);

impl fmt::Display for TryFromCharError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad("unicode code point out of range")
    }
}

impl Error for TryFromCharError {}

#[derive(Debug, Clone, PartialEq, Eq)]
enum CharErrorKind {
    EmptyString,
    TooManyChars,
}

/// Text is not exactly one character.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct ParseCharError {
    kind: CharErrorKind,
}

impl FromStr for char {
    type Err = ParseCharError;

    fn from_str(text: &str) -> Result<char, ParseCharError> {
        let mut chars = text.chars();
        match (chars.next(), chars.next()) {
            (Some(c), None) => Ok(c),
            (None, _) => Err(ParseCharError { kind: CharErrorKind::EmptyString }),
            _ => Err(ParseCharError { kind: CharErrorKind::TooManyChars }),
        }
    }
}

impl fmt::Display for ParseCharError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self.kind {
            CharErrorKind::EmptyString => "cannot parse char from empty string",
            CharErrorKind::TooManyChars => "too many characters in string",
        })
    }
}

impl Error for ParseCharError {}
