//! `char`: one Unicode scalar value.

mod convert;
mod run;
mod utf16;

pub use convert::{CharTryFromError, ParseCharError, TryFromCharError};
pub use run::{
    CharRun, CharRun as EscapeDebug, CharRun as EscapeDefault, CharRun as EscapeUnicode,
    CharRun as ToLowercase, CharRun as ToUppercase,
};

pub use utf16::{DecodeUtf16, DecodeUtf16Error, decode_utf16};

use crate::intrinsics::{self, char_has_property};

/// The same as `char::MAX`.
pub const MAX: char = '\u{10ffff}';

/// The same as `char::REPLACEMENT_CHARACTER`.
pub const REPLACEMENT_CHARACTER: char = '\u{fffd}';

/// The same as `char::from_u32`.
pub const fn from_u32(code: u32) -> Option<char> {
    <char>::from_u32(code)
}

/// The same as `char::from_digit`.
pub const fn from_digit(digit: u32, radix: u32) -> Option<char> {
    <char>::from_digit(digit, radix)
}

impl char {
    /// The character with the lowest code.
    pub const MIN: char = '\0';

    /// The character with the highest code.
    pub const MAX: char = MAX;

    /// The character that stands in for text that could not be decoded.
    pub const REPLACEMENT_CHARACTER: char = REPLACEMENT_CHARACTER;

    /// The character with this code, if there is one.
    pub const fn from_u32(code: u32) -> Option<char> {
        match code {
            0..0xd800 | 0xe000..=0x10ffff => Some(unsafe { Self::from_u32_unchecked(code) }),
            _ => None,
        }
    }

    /// The character with this code, which must exist.
    pub const unsafe fn from_u32_unchecked(code: u32) -> char {
        intrinsics::transmute(code)
    }

    /// The character that writes `digit` in base `radix`.
    pub const fn from_digit(digit: u32, radix: u32) -> Option<char> {
        assert!(radix <= 36, "from_digit: radix is too high (maximum 36)");
        match digit {
            _ if digit >= radix => None,
            0..10 => Some((b'0' + digit as u8) as char),
            _ => Some((b'a' + digit as u8 - 10) as char),
        }
    }

    /// The value of this digit in base `radix`.
    pub const fn to_digit(self, radix: u32) -> Option<u32> {
        assert!(
            radix >= 2 && radix <= 36,
            "to_digit: invalid radix -- radix must be in the range 2 to 36 inclusive"
        );
        let digit = match self {
            '0'..='9' => self as u32 - '0' as u32,
            'a'..='z' => self as u32 - 'a' as u32 + 10,
            'A'..='Z' => self as u32 - 'A' as u32 + 10,
            _ => return None,
        };
        if digit < radix { Some(digit) } else { None }
    }

    /// Whether this is a digit in base `radix`.
    pub const fn is_digit(self, radix: u32) -> bool {
        self.to_digit(radix).is_some()
    }

    /// The number of bytes that this takes in UTF-8.
    pub const fn len_utf8(self) -> usize {
        match self as u32 {
            0..0x80 => 1,
            0x80..0x800 => 2,
            0x800..0x10000 => 3,
            _ => 4,
        }
    }

    /// The number of units that this takes in UTF-16.
    pub const fn len_utf16(self) -> usize {
        if self < '\u{10000}' { 1 } else { 2 }
    }

    /// Writes the character to the start of `buffer`, and returns that part as text.
    pub const fn encode_utf8(self, buffer: &mut [u8]) -> &mut str {
        let len = self.len_utf8();
        if len > buffer.len() {
            buffer_too_short(self, len, buffer.len());
        }
        let (mut code, mut index) = (self as u32, len - 1);
        while index > 0 {
            buffer[index] = 0x80 | (code & 0x3f) as u8;
            code >>= 6;
            index -= 1;
        }
        // The first byte of a longer sequence starts with as many 1 bits as the sequence has bytes.
        buffer[0] = code as u8 | if len == 1 { 0 } else { (0xff00u32 >> len) as u8 };
        unsafe { &mut *intrinsics::from_raw_parts::<str>(buffer as *mut [u8] as *const u8, len) }
    }

    /// Writes the character to the start of `buffer` as UTF-16, and returns that part.
    pub const fn encode_utf16(self, buffer: &mut [u16]) -> &mut [u16] {
        match (self as u32).checked_sub(0x10000) {
            Some(code) => {
                (buffer[0], buffer[1]) = (0xd800 | (code >> 10) as u16, 0xdc00 | (code & 0x3ff) as u16)
            }
            None => buffer[0] = self as u16,
        }
        &mut buffer[..self.len_utf16()]
    }

    /// Whether this is a letter in any script.
    pub fn is_alphabetic(self) -> bool {
        char_has_property(self, "Alphabetic")
    }

    /// Whether this is a number in any script.
    pub fn is_numeric(self) -> bool {
        char_has_property(self, "N")
    }

    /// Whether this is a letter or a number.
    pub fn is_alphanumeric(self) -> bool {
        self.is_alphabetic() || self.is_numeric()
    }

    /// Whether this is a lower case letter.
    pub const fn is_lowercase(self) -> bool {
        char_has_property(self, "Lowercase")
    }

    /// Whether this is an upper case letter.
    pub const fn is_uppercase(self) -> bool {
        char_has_property(self, "Uppercase")
    }

    /// Whether this is white space.
    pub const fn is_whitespace(self) -> bool {
        match self {
            ' ' | '\t'..='\r' => true,
            '\0'..='\x7f' => false,
            _ => char_has_property(self, "White_Space"),
        }
    }

    /// Whether this is a control code.
    pub fn is_control(self) -> bool {
        char_has_property(self, "Cc")
    }
}

const fn buffer_too_short(c: char, needed: usize, available: usize) -> ! {
    panic!("encode_utf8: need {needed} bytes to encode U+{:04X} but buffer has just {available}", c as u32)
}
