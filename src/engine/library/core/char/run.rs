//! The few characters that one character turns into when it is escaped or changes case.

use crate::fmt::{self, Write};
use crate::intrinsics::{char_change_case, char_has_property};
use crate::iter::{FusedIterator, SizeHint};

/// Yields, or displays, up to ten characters: as many as `\u{10ffff}` has.
#[derive(Debug, Clone)]
pub struct CharRun {
    chars: [char; 10],
    start: u8,
    end: u8,
}

impl CharRun {
    const EMPTY: CharRun = CharRun { chars: ['\0'; 10], start: 0, end: 0 };

    const fn then(mut self, c: char) -> CharRun {
        self.chars[self.end as usize] = c;
        self.end += 1;
        self
    }

    fn of_case([first, second, third]: [char; 3]) -> CharRun {
        let run = CharRun::EMPTY.then(first);
        match (second, third) {
            ('\0', _) => run,
            (_, '\0') => run.then(second),
            _ => run.then(second).then(third),
        }
    }

    /// A backslash, `x` and two hexadecimal digits.
    pub(crate) fn of_byte_escape(byte: u8) -> CharRun {
        CharRun::EMPTY.then('\\').then('x').then_hex(byte as u32, 2)
    }

    fn then_hex(mut self, code: u32, mut digits: u32) -> CharRun {
        while digits > 0 {
            digits -= 1;
            self = self.then(b"0123456789abcdef"[(code >> (digits * 4) & 15) as usize] as char);
        }
        self
    }
}

impl Iterator for CharRun {
    type Item = char;

    fn next(&mut self) -> Option<char> {
        if self.start == self.end {
            return None;
        }
        self.start += 1;
        Some(self.chars[self.start as usize - 1])
    }

    fn size_hint(&self) -> SizeHint {
        let len = (self.end - self.start) as usize;
        (len, Some(len))
    }
}

impl DoubleEndedIterator for CharRun {
    fn next_back(&mut self) -> Option<char> {
        if self.start == self.end {
            return None;
        }
        self.end -= 1;
        Some(self.chars[self.end as usize])
    }
}

impl ExactSizeIterator for CharRun {}
impl FusedIterator for CharRun {}

impl fmt::Display for CharRun {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // An escape is written in one piece and a change of case is not, which decides how a `String` grows.
        if self.chars[0] != '\\' {
            return self.clone().try_for_each(|c| f.write_char(c));
        }
        let bytes = self.chars.map(|c| c as u8);
        f.write_str(unsafe {
            crate::str::from_utf8_unchecked(&bytes[self.start as usize..self.end as usize])
        })
    }
}

impl char {
    /// The lower case form, which may be several characters.
    pub fn to_lowercase(self) -> CharRun {
        CharRun::of_case(char_change_case(self, false))
    }

    /// The upper case form, which may be several characters.
    pub fn to_uppercase(self) -> CharRun {
        CharRun::of_case(char_change_case(self, true))
    }

    /// The character as `\u{…}`.
    pub fn escape_unicode(self) -> CharRun {
        let digits = (self as u32 | 1).ilog2() / 4 + 1;
        CharRun::EMPTY.then('\\').then('u').then('{').then_hex(self as u32, digits).then('}')
    }

    /// The character as it could be written in a literal, using only printable ASCII.
    pub fn escape_default(self) -> CharRun {
        let letter = match self {
            '\t' => 't',
            '\r' => 'r',
            '\n' => 'n',
            '\\' | '\'' | '"' => self,
            ' '..='~' => return CharRun::EMPTY.then(self),
            _ => return self.escape_unicode(),
        };
        CharRun::EMPTY.then('\\').then(letter)
    }

    /// The character as `{:?}` writes it.
    pub fn escape_debug(self) -> CharRun {
        match self {
            '\0' => CharRun::EMPTY.then('\\').then('0'),
            _ if self.needs_debug_escape() => self.escape_default(),
            _ => CharRun::EMPTY.then(self),
        }
    }

    pub(crate) fn needs_debug_escape(self) -> bool {
        match self {
            '\\' | '\'' | '"' => true,
            ' '..='~' => false,
            _ => char_has_property(self, "Grapheme_Extend") || !char_has_property(self, "Printable"),
        }
    }
}
