//! The methods of `str` that allocate.

use crate::borrow::ToOwned;
use crate::boxed::Box;
use crate::string::String;
use core::intrinsics::{char_has_property, same_type};
use core::str::pattern::Pattern;

pub use core::str::*;

/// The same block as text. Its bytes must be valid UTF-8.
pub unsafe fn from_boxed_utf8_unchecked(v: Box<[u8]>) -> Box<str> {
    let len = v.len();
    Box::retype(v, len)
}

impl str {
    /// The same block, as a `String` with no spare capacity.
    pub fn into_string(self: Box<str>) -> String {
        String { vec: self.into_boxed_bytes().into_vec() }
    }

    /// The same block, as bytes.
    pub fn into_boxed_bytes(self: Box<str>) -> Box<[u8]> {
        Box::<[u8]>::from(self)
    }

    /// A new string with the text `n` times over.
    pub fn repeat(&self, n: usize) -> String {
        String { vec: self.as_bytes().repeat(n) }
    }

    /// A new string with `to` in the place of every match.
    pub fn replace<P: Pattern>(&self, from: P, to: &str) -> String {
        let cannot_shrink = known_len(&from).is_some_and(|len| len <= to.len());
        replace_matches(self, from, to, usize::MAX, if cannot_shrink { self.len() } else { 0 })
    }

    /// A new string with `to` in the place of the first `count` matches.
    pub fn replacen<P: Pattern>(&self, pat: P, to: &str, count: usize) -> String {
        replace_matches(self, pat, to, count, 32)
    }

    /// A new string in upper case, by Unicode's rules.
    pub fn to_uppercase(&self) -> String {
        if self.is_ascii() {
            return self.to_ascii_uppercase();
        }
        let mut text = String::with_capacity(self.len());
        self.chars().flat_map(char::to_uppercase).for_each(|ch| text.push(ch));
        text
    }

    /// A new string in lower case, by Unicode's rules.
    pub fn to_lowercase(&self) -> String {
        if self.is_ascii() {
            return self.to_ascii_lowercase();
        }
        let mut text = String::with_capacity(self.len());
        for (start, ch) in self.char_indices() {
            // Sigma has a form of its own for the end of a word.
            if ch == 'Σ'
                && meets_cased(self[..start].chars().rev())
                && !meets_cased(self[start + 2..].chars())
            {
                text.push('ς');
            } else {
                ch.to_lowercase().for_each(|lower| text.push(lower));
            }
        }
        text
    }

    /// A new string with `a` to `z` in upper case.
    pub fn to_ascii_uppercase(&self) -> String {
        String { vec: self.as_bytes().to_ascii_uppercase() }
    }

    /// A new string with `A` to `Z` in lower case.
    pub fn to_ascii_lowercase(&self) -> String {
        String { vec: self.as_bytes().to_ascii_lowercase() }
    }
}

impl ToOwned for str {
    type Owned = String;

    fn to_owned(&self) -> String {
        String::from(self)
    }

    fn clone_into(&self, target: &mut String) {
        target.clear();
        target.push_str(self)
    }
}

fn replace_matches<P: Pattern>(text: &str, pattern: P, to: &str, count: usize, capacity: usize) -> String {
    let mut result = String::with_capacity(capacity);
    let mut copied = 0;
    for (start, matched) in text.match_indices(pattern).take(count) {
        result.push_str(&text[copied..start]);
        result.push_str(to);
        copied = start + matched.len();
    }
    result.push_str(&text[copied..]);
    result
}

/// The length of every match of `pattern`, if it is one fixed text.
fn known_len<P>(pattern: &P) -> Option<usize> {
    let pattern = pattern as *const P;
    unsafe {
        if same_type::<P, char>() {
            Some((*(pattern as *const char)).len_utf8())
        } else if same_type::<P, &str>() {
            Some((*(pattern as *const &str)).len())
        } else if same_type::<P, &String>() {
            Some((*(pattern as *const &String)).len())
        } else {
            None
        }
    }
}

/// Whether the first character that matters to case has a case.
fn meets_cased(mut chars: impl Iterator<Item = char>) -> bool {
    chars
        .find(|&ch| !char_has_property(ch, "Case_Ignorable"))
        .is_some_and(|ch| char_has_property(ch, "Cased"))
}
