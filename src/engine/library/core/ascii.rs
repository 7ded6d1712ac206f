//! ASCII tests and case changes for bytes, characters and slices of them.

use crate::char::CharRun;
use crate::fmt;
use crate::str::from_utf8_unchecked;

macro_rules! ascii {
    ($T:ty) => {
        impl $T {
            /// Whether this is ASCII.
            pub const fn is_ascii(&self) -> bool {
                matches!(*self as char, '\0'..='\x7f')
            }

            /// Whether this is an ASCII letter.
            pub const fn is_ascii_alphabetic(&self) -> bool {
                matches!(*self as char, 'A'..='Z' | 'a'..='z')
            }

            /// Whether this is an ASCII upper case letter.
            pub const fn is_ascii_uppercase(&self) -> bool {
                matches!(*self as char, 'A'..='Z')
            }

            /// Whether this is an ASCII lower case letter.
            pub const fn is_ascii_lowercase(&self) -> bool {
                matches!(*self as char, 'a'..='z')
            }

            /// Whether this is an ASCII letter or digit.
            pub const fn is_ascii_alphanumeric(&self) -> bool {
                matches!(*self as char, '0'..='9' | 'A'..='Z' | 'a'..='z')
            }

            /// Whether this is a digit from 0 to 9.
            pub const fn is_ascii_digit(&self) -> bool {
                matches!(*self as char, '0'..='9')
            }

            /// Whether this is a hexadecimal digit.
            pub const fn is_ascii_hexdigit(&self) -> bool {
                matches!(*self as char, '0'..='9' | 'A'..='F' | 'a'..='f')
            }

            /// Whether this is visible ASCII other than a letter or a digit.
            pub const fn is_ascii_punctuation(&self) -> bool {
                matches!(*self as char, '!'..='/' | ':'..='@' | '['..='`' | '{'..='~')
            }

            /// Whether this is visible ASCII.
            pub const fn is_ascii_graphic(&self) -> bool {
                matches!(*self as char, '!'..='~')
            }

            /// Whether this is ASCII white space.
            pub const fn is_ascii_whitespace(&self) -> bool {
                matches!(*self as char, ' ' | '\t' | '\n' | '\x0c' | '\r')
            }

            /// Whether this is an ASCII control code.
            pub const fn is_ascii_control(&self) -> bool {
                matches!(*self as char, '\0'..='\x1f' | '\x7f')
            }

            /// The upper case of an ASCII letter. Anything else is unchanged.
            pub const fn to_ascii_uppercase(&self) -> Self {
                if self.is_ascii_lowercase() { (*self as u8 ^ CASE_BIT) as Self } else { *self }
            }

            /// The lower case of an ASCII letter. Anything else is unchanged.
            pub const fn to_ascii_lowercase(&self) -> Self {
                if self.is_ascii_uppercase() { (*self as u8 ^ CASE_BIT) as Self } else { *self }
            }

            /// Applies `to_ascii_uppercase` in place.
            pub const fn make_ascii_uppercase(&mut self) {
                *self = self.to_ascii_uppercase()
            }

            /// Applies `to_ascii_lowercase` in place.
            pub const fn make_ascii_lowercase(&mut self) {
                *self = self.to_ascii_lowercase()
            }

            /// Whether the two differ at most in ASCII case.
            pub const fn eq_ignore_ascii_case(&self, other: &Self) -> bool {
                self.to_ascii_lowercase() == other.to_ascii_lowercase()
            }
        }
    };
}

const CASE_BIT: u8 = 0x20;

#[boxlens::impls(u8)]
ascii!(u8);
#[boxlens::impls(char)]
ascii!(char);

impl [u8] {
    /// Whether every byte is ASCII.
    pub const fn is_ascii(&self) -> bool {
        self.iter().all(u8::is_ascii)
    }

    /// Whether the two differ at most in ASCII case.
    pub const fn eq_ignore_ascii_case(&self, other: &[u8]) -> bool {
        self.len() == other.len() && self.iter().zip(other).all(|(a, b)| a.eq_ignore_ascii_case(b))
    }

    /// Changes ASCII letters to upper case.
    pub const fn make_ascii_uppercase(&mut self) {
        self.iter_mut().for_each(u8::make_ascii_uppercase)
    }

    /// Changes ASCII letters to lower case.
    pub const fn make_ascii_lowercase(&mut self) {
        self.iter_mut().for_each(u8::make_ascii_lowercase)
    }

    /// The bytes without ASCII white space at the start.
    pub const fn trim_ascii_start(&self) -> &[u8] {
        let mut bytes = self;
        while let [first, rest @ ..] = bytes
            && first.is_ascii_whitespace()
        {
            bytes = rest;
        }
        bytes
    }

    /// The bytes without ASCII white space at the end.
    pub const fn trim_ascii_end(&self) -> &[u8] {
        let mut bytes = self;
        while let [rest @ .., last] = bytes
            && last.is_ascii_whitespace()
        {
            bytes = rest;
        }
        bytes
    }

    /// The bytes without ASCII white space at either end.
    pub const fn trim_ascii(&self) -> &[u8] {
        self.trim_ascii_start().trim_ascii_end()
    }

    /// Displays the bytes as a byte string literal would write them.
    pub fn escape_ascii(&self) -> impl fmt::Display {
        fmt::from_fn(move |f| self.iter().try_for_each(|byte| fmt::Display::fmt(&byte.escape_ascii(), f)))
    }
}

impl u8 {
    /// Displays the byte as a byte literal would write it.
    pub fn escape_ascii(self) -> impl fmt::Display {
        match self {
            b'\t' | b'\r' | b'\n' | b' '..=b'~' => (self as char).escape_default(),
            _ => CharRun::of_byte_escape(self),
        }
    }
}

impl str {
    /// Whether every character is ASCII.
    pub const fn is_ascii(&self) -> bool {
        crate::intrinsics::count_chars(self) == self.len()
    }

    /// Whether the two differ at most in ASCII case.
    pub const fn eq_ignore_ascii_case(&self, other: &str) -> bool {
        self.as_bytes().eq_ignore_ascii_case(other.as_bytes())
    }

    /// Changes ASCII letters to upper case.
    pub const fn make_ascii_uppercase(&mut self) {
        unsafe { self.as_bytes_mut().make_ascii_uppercase() }
    }

    /// Changes ASCII letters to lower case.
    pub const fn make_ascii_lowercase(&mut self) {
        unsafe { self.as_bytes_mut().make_ascii_lowercase() }
    }

    /// The text without ASCII white space at the start.
    pub const fn trim_ascii_start(&self) -> &str {
        unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_start()) }
    }

    /// The text without ASCII white space at the end.
    pub const fn trim_ascii_end(&self) -> &str {
        unsafe { from_utf8_unchecked(self.as_bytes().trim_ascii_end()) }
    }

    /// The text without ASCII white space at either end.
    pub const fn trim_ascii(&self) -> &str {
        self.trim_ascii_start().trim_ascii_end()
    }
}
