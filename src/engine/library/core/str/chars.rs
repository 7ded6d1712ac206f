//! Iterating over the characters and bytes of a string.

use crate::char::CharRun;
use crate::fmt::{self, Write};
use crate::iter::{Copied, FlatMap, FusedIterator, SizeHint};
use crate::{intrinsics, slice};

/// Made by `chars`.
#[derive(Clone)]
#[boxlens::module(core::str::iter)]
pub struct Chars<'a> {
    rest: &'a str,
}

impl<'a> Chars<'a> {
    /// The text that is left.
    pub fn as_str(&self) -> &'a str {
        self.rest
    }
}

impl Iterator for Chars<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        match self.rest.as_bytes() {
            [] => None,
            [ascii @ 0..0x80, rest @ ..] => {
                self.rest = unsafe { &*(rest as *const [u8] as *const str) };
                Some(*ascii as char)
            }
            _ => {
                let c = self.rest.char_at(0);
                self.rest = self.rest.between(c.len_utf8(), self.rest.len());
                Some(c)
            }
        }
    }

    fn size_hint(&self) -> SizeHint {
        ((self.rest.len() + 3) / 4, Some(self.rest.len()))
    }

    fn count(self) -> usize {
        intrinsics::count_chars(self.rest)
    }

    fn last(mut self) -> Option<char> {
        self.next_back()
    }
}

impl DoubleEndedIterator for Chars<'_> {
    fn next_back(&mut self) -> Option<char> {
        if self.rest.len() == 0 {
            return None;
        }
        let start = self.rest.floor_char_boundary(self.rest.len() - 1);
        let c = self.rest.char_at(start);
        self.rest = self.rest.between(0, start);
        Some(c)
    }
}

impl FusedIterator for Chars<'_> {}

impl fmt::Debug for Chars<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Chars(")?;
        f.debug_list().entries(self.clone()).finish()?;
        f.write_str(")")
    }
}

/// Made by `char_indices`.
#[derive(Debug, Clone)]
#[boxlens::module(core::str::iter)]
pub struct CharIndices<'a> {
    front_offset: usize,
    iter: Chars<'a>,
}

impl<'a> CharIndices<'a> {
    /// The text that is left.
    pub fn as_str(&self) -> &'a str {
        self.iter.rest
    }

    /// The byte position of the next character.
    pub fn offset(&self) -> usize {
        self.front_offset
    }
}

impl Iterator for CharIndices<'_> {
    type Item = (usize, char);

    fn next(&mut self) -> Option<(usize, char)> {
        let Some(c) = self.iter.next() else { return None };
        let position = self.front_offset;
        self.front_offset += c.len_utf8();
        Some((position, c))
    }

    fn size_hint(&self) -> SizeHint {
        self.iter.size_hint()
    }
}

impl DoubleEndedIterator for CharIndices<'_> {
    fn next_back(&mut self) -> Option<(usize, char)> {
        let c = self.iter.next_back()?;
        Some((self.front_offset + self.iter.rest.len(), c))
    }
}

impl FusedIterator for CharIndices<'_> {}

/// Made by `bytes`.
pub type Bytes<'a> = Copied<slice::Iter<'a, u8>>;

/// Made by `encode_utf16`.
#[derive(Clone)]
pub struct EncodeUtf16<'a> {
    chars: Chars<'a>,
    pending: Option<u16>,
}

impl Iterator for EncodeUtf16<'_> {
    type Item = u16;

    fn next(&mut self) -> Option<u16> {
        if let Some(unit) = self.pending.take() {
            return Some(unit);
        }
        let mut buffer = [0; 2];
        let units = self.chars.next()?.encode_utf16(&mut buffer);
        self.pending = units.get(1).copied();
        Some(units[0])
    }

    fn size_hint(&self) -> SizeHint {
        let (bytes, pending) = (self.chars.rest.len(), self.pending.is_some() as usize);
        (bytes.div_ceil(3) + pending, Some(bytes + pending))
    }
}

/// Yields, or displays, the escaped form of each character.
#[derive(Clone)]
pub struct Escaped<'a>(FlatMap<Chars<'a>, CharRun, fn(char) -> CharRun>);

pub use {Escaped as EscapeDebug, Escaped as EscapeDefault, Escaped as EscapeUnicode};

impl Iterator for Escaped<'_> {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        self.0.next()
    }
}

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.clone().try_for_each(|c| f.write_char(c))
    }
}

impl str {
    /// Iterates over the characters.
    pub fn chars(&self) -> Chars<'_> {
        Chars { rest: self }
    }

    /// Iterates over the characters with their byte positions.
    pub fn char_indices(&self) -> CharIndices<'_> {
        CharIndices { front_offset: 0, iter: self.chars() }
    }

    /// Iterates over the bytes.
    pub fn bytes(&self) -> Bytes<'_> {
        self.as_bytes().iter().copied()
    }

    /// Iterates over the text as UTF-16.
    pub fn encode_utf16(&self) -> EncodeUtf16<'_> {
        EncodeUtf16 { chars: self.chars(), pending: None }
    }

    /// Applies `char::escape_debug` to each character.
    pub fn escape_debug(&self) -> Escaped<'_> {
        self.escape_with(char::escape_debug)
    }

    /// Applies `char::escape_default` to each character.
    pub fn escape_default(&self) -> Escaped<'_> {
        self.escape_with(char::escape_default)
    }

    /// Applies `char::escape_unicode` to each character.
    pub fn escape_unicode(&self) -> Escaped<'_> {
        self.escape_with(char::escape_unicode)
    }

    fn escape_with(&self, escape: fn(char) -> CharRun) -> Escaped<'_> {
        Escaped(self.chars().flat_map(escape))
    }
}
